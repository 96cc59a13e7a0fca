import { bisectRight, range, sum } from 'd3';
import { refuse } from '../../messages/refusal.ts';
import { fifthsOf } from '../../measures/inequality/fifths.ts';
import { regionLeveller } from '../../measures/pooling/people.ts';
import { problem } from '../../messages/problems.ts';
import type { Tree } from '../../models/mediation/chowLiu.ts';
import type { MediationData } from '../../models/mediation/data.ts';
import { FIFTHS, hasFactor, type Behaviour, type Person } from '../../study/behaviour.ts';
import { cellIndex, cellPlace, type Counts } from '../../study/counts.ts';
import type { Problem } from '../../study/problem.ts';
import { regroup } from '../../study/regroup.ts';
import type { Study } from '../../study/study.ts';
import { checkBehaviour } from './behaviourChecks.ts';
import { areaTotals } from '../sampling/fit.ts';
import type { MediationSettings } from './mediate.ts';
import { orderingValues } from '../input/ordering.ts';
import { periodCounts } from '../input/period.ts';
import { surveyMixes } from './surveyMixes.ts';

/** Fewer deaths than this among the records, for each risk factor, earn a warning. */
const FEW_DEATHS = 5;

export interface Prepared {
  data: MediationData;
  /** Null where nobody of the ages analysed lives. */
  fifths: (number | null)[];
  tree: Tree;
  respondents: number;
  problems: Problem[];
}

/** The counts in the analysis's age groups. Areas differ in age within a wide group, which indirect standardisation allows for. */
function inAgeGroups(fine: Counts, ages: readonly number[]): Pick<MediationData, 'counts' | 'ageing'> {
  const grouped = (deaths: Float64Array): Counts =>
    regroup({ ...fine, deaths, withheld: undefined }, { ages }, { band: (x) => bisectRight(ages, fine.ages[x]) - 1 });
  const expected = (counts: Counts): Float64Array =>
    regionLeveller(counts)(counts.deaths.map((dead, cell) => (dead > 0 ? dead / counts.population[cell] : 0))).map(
      (rate, cell) => rate * counts.population[cell] || 0,
    );
  const deaths = fine.deaths.map((dead, cell) => (fine.population[cell] > 0 ? dead : 0));
  const counts = grouped(deaths);
  const [byBand, byGroup] = [grouped(expected({ ...fine, deaths })).deaths, expected(counts)];
  return {
    counts: { ...counts, population: counts.population.map((people, cell) => Math.max(people, counts.deaths[cell])) },
    ageing: byBand.map((dead, cell) => (dead > 0 ? dead / byGroup[cell] : 1)),
  };
}

/** Checks a mediation analysis's input, and puts it in the form that the models take. */
export function prepareMediation(study: Study, behaviour: Behaviour, settings: MediationSettings): Prepared {
  const { by, poorest = 'low', years, cause } = settings;
  const { factors, ages, followUp, makeUp } = behaviour;
  if (poorest !== 'low' && poorest !== 'high') refuse('mediation.refused.poorest', { poorest });
  checkBehaviour(behaviour, study.counts);
  const fine = periodCounts(study.counts, { years, cause });
  const { counts, ageing } = inAgeGroups(fine, ages);
  if (sum(counts.deaths) === 0) refuse('mediation.refused.noDeaths', { age: ages[0] });

  const residents = areaTotals(periodCounts(study.counts, { years }), 'all').population;
  const analysed = areaTotals(counts, 'all').population;
  const fifths = fifthsOf(orderingValues(study, { years }, by), residents, poorest).map((fifth, area) =>
    analysed[area] > 0 ? fifth : null,
  );
  if (range(FIFTHS).some((fifth) => !fifths.includes(fifth))) refuse('mediation.refused.fifths', { name: by });

  // A cause of death that strikes one sex leaves the other out of the counts.
  const sexes = study.counts.sexes.map((sex) => counts.sexes.indexOf(sex));
  const usable = <One extends Person & { area: number | null }>(people: readonly One[]): One[] =>
    people
      .filter(({ sex, area }) => sexes[sex] >= 0 && (area === null || fifths[area] !== null))
      .map((one) => ({ ...one, sex: sexes[one.sex] }));
  const [respondents, records] = [usable(behaviour.respondents), usable(behaviour.records)];
  for (const fifth of range(FIFTHS)) {
    if (!respondents.some(({ area }) => area !== null && fifths[area] === fifth))
      refuse('mediation.refused.unasked', { fifth: fifth + 1 });
  }
  const deaths = records.filter(({ died }) => died).length;
  if (records.length === 0) refuse('mediation.refused.noRecords');
  if (deaths === 0 || deaths === records.length) refuse('mediation.refused.oneOutcome');
  const constantIn = (people: readonly Person[]): string[] =>
    factors.filter((_, j) => new Set(people.map(({ combination }) => hasFactor(combination, j))).size < 2);
  for (const name of constantIn(respondents)) refuse('mediation.refused.constant', { name });

  const problems = constantIn(records).map((name) => problem('warning', 'mediation.warning.constant', { name }));
  const lost = {
    respondents: behaviour.respondents.length - respondents.length,
    records: behaviour.records.length - records.length,
  };
  if (lost.respondents + lost.records > 0) problems.push(problem('warning', 'mediation.warning.leftOut', lost));
  if (deaths < FEW_DEATHS * factors.length)
    problems.push(problem('warning', 'mediation.warning.fewDeaths', { deaths }));
  if (fine.withheld?.some(({ cell }) => fine.ages[cellPlace(fine, cell).band] >= ages[0]))
    problems.push(problem('warning', 'mediation.warning.withheld'));

  const groups = makeUp?.groups.length ?? 0;
  const { tree, ...survey } = surveyMixes(counts, respondents, factors.length, groups, (cell) => {
    const { sex, band, area } = cellPlace(counts, cell);
    const at = groups * cellIndex(counts, 0, sexes.indexOf(sex), band, area);
    return makeUp?.people.subarray(at, at + groups) ?? [];
  });
  const cities = fifths.map(() => 0);
  study.groups?.forEach(({ areas }, group) => areas.forEach((area) => (cities[area] = group)));
  const data = {
    ...survey,
    counts,
    ageing,
    links: study.links,
    fifths: fifths.map((fifth) => fifth ?? 0),
    cities,
    factors: factors.length,
    followUp,
    records: records.map(({ sex, band, area, combination, died }) => ({
      cell: cellIndex(counts, 0, sex, band, area),
      combination,
      died,
    })),
  };
  return { data, fifths, tree, respondents: respondents.length, problems };
}
