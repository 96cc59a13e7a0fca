import { refuse } from '../../messages/refusal.ts';
import { LONGEST_FOLLOW_UP, MOST_RISK_FACTORS, type Behaviour, type Person } from '../../study/behaviour.ts';
import type { Counts } from '../../study/counts.ts';

const isBelow = (value: number, limit: number): boolean => Number.isInteger(value) && value >= 0 && value < limit;

/** Refuses behaviour that does not belong to these counts, which would otherwise be misread in silence. */
export function checkBehaviour(behaviour: Behaviour, { sexes, areas, ages: bands }: Counts): void {
  const { factors, ages, followUp, makeUp } = behaviour;
  if (factors.length < 1 || factors.length > MOST_RISK_FACTORS)
    refuse('mediation.refused.factors', { found: factors.length, most: MOST_RISK_FACTORS });
  if (ages.length === 0 || ages.some((age, k) => !bands.includes(age) || age <= ages[k - 1]))
    refuse('mediation.refused.ages', { groups: ages.join(', '), ages: bands.join(', ') });
  if (!(followUp > 0 && followUp <= LONGEST_FOLLOW_UP))
    refuse('mediation.refused.followUp', { years: followUp, most: LONGEST_FOLLOW_UP });

  const fits = ({ sex, band, combination }: Person): boolean =>
    isBelow(sex, sexes.length) && isBelow(band, ages.length) && isBelow(combination, 2 ** factors.length);
  behaviour.respondents.forEach((respondent, k) => {
    const { area, weight, group } = respondent;
    const placed = area === null || isBelow(area, areas.length);
    const grouped = !makeUp || group === undefined || isBelow(group, makeUp.groups.length);
    if (!(fits(respondent) && placed && grouped && weight > 0 && weight < Infinity))
      refuse('mediation.refused.respondent', { number: k + 1 });
  });
  behaviour.records.forEach((record, k) => {
    if (!(fits(record) && isBelow(record.area, areas.length) && typeof record.died === 'boolean'))
      refuse('mediation.refused.record', { number: k + 1 });
  });
  if (!makeUp) return;
  const size = sexes.length * ages.length * areas.length * makeUp.groups.length;
  if (makeUp.people.length !== size || !makeUp.people.every((people) => people >= 0 && people < Infinity))
    refuse('mediation.refused.makeUp');
}
