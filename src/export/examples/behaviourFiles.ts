import { range } from 'd3';
import type { BehaviourFile } from '../../intake/records/choices.ts';
import { bandLabel } from '../../study/ages.ts';
import { hasFactor, type Behaviour, type Person } from '../../study/behaviour.ts';
import type { Study } from '../../study/study.ts';
import { cellText, type Cell } from '../csv/csv.ts';

const lines = (rows: readonly Cell[][]): string => rows.map((cells) => `${cells.map(cellText).join(',')}\n`).join('');

/** The headings of each file, with rows that show the form. They name no real area, so none is read by mistake. */
export const behaviourTemplates: Record<BehaviourFile, string> = {
  respondents: lines([
    ['area', 'sex', 'age', 'smoking', 'obesity', 'inactivity', 'weight', 'education'],
    ['AREA-1', 'female', 47, 'no', 'yes', 'no', 1.25, 'low'],
    ['AREA-2', 'male', 68, 'yes', 'no', 'yes', 0.8, 'high'],
  ]),
  records: lines([
    ['area', 'sex', 'age', 'smoking', 'obesity', 'inactivity', 'died'],
    ['AREA-1', 'male', 79, 'yes', 'no', 'yes', 'yes'],
    ['AREA-2', 'female', 52, 'no', 'yes', 'no', 'no'],
  ]),
  'make-up': lines([
    ['area', 'sex', 'age', 'education', 'people'],
    ['AREA-1', 'female', '35-54', 'low', 310],
    ['AREA-1', 'female', '35-54', 'high', 420],
  ]),
};

/** Simulated people as the files that `readBehaviour` reads. Real people are never written out. */
export function simulatedBehaviourFiles(
  { areas, counts: { sexes } }: Pick<Study, 'areas' | 'counts'>,
  { factors, ages, respondents, records, makeUp, simulated }: Behaviour,
): Record<'respondents' | 'records', string> & Partial<Record<BehaviourFile, string>> {
  if (!simulated) throw new Error('Only simulated people can be written to files.');
  const who = (area: number | null, sex: number, band: number): Cell[] => [
    area === null ? '' : areas[area].id,
    sexes[sex],
    bandLabel(ages, band),
  ];
  const cells = ({ area, sex, band, combination }: Person & { area: number | null }): Cell[] => [
    ...who(area, sex, band),
    ...factors.map((_, factor) => Number(hasFactor(combination, factor))),
  ];
  const headings = ['area', 'sex', 'age'];
  const strata = range(sexes.length * ages.length * areas.length);
  return {
    respondents: lines([
      [...headings, ...factors, 'weight', 'education'],
      ...respondents.map((one) => [...cells(one), one.weight, makeUp?.groups[one.group ?? -1]]),
    ]),
    records: lines([
      [...headings, ...factors, 'died', 'simulated'],
      ...records.map((one) => [...cells(one), Number(one.died), 'yes']),
    ]),
    'make-up':
      makeUp &&
      lines([
        [...headings, 'education', 'people'],
        ...strata.flatMap((stratum) => {
          const row = Math.floor(stratum / areas.length);
          const place = who(stratum % areas.length, Math.floor(row / ages.length), row % ages.length);
          const people = makeUp.people.subarray(stratum * makeUp.groups.length);
          return makeUp.groups.map((name, group) => [...place, name, Number(people[group].toFixed(4))]);
        }),
      ]),
  };
}
