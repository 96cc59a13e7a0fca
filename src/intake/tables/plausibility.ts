import { rawTable } from '../../lifetable/rawTable.ts';
import { formatYears } from '../../messages/numbers.ts';
import { problem } from '../../messages/problems.ts';
import { bandLabel } from '../../study/ages.ts';
import { withoutCauses } from '../../study/causes.ts';
import { areaColumn, cellPlace, type Counts, type CountsShape, type Sex } from '../../study/counts.ts';
import type { Problem } from '../../study/problem.ts';
import { ofSex, poolAreas, poolYears } from '../../study/regroup.ts';
import { excerpt } from '../../messages/refusal.ts';

export const PLAUSIBLE_YEARS = [62, 92];
/** From this age on, a small area can well have more deaths than person-years. */
const OLD_AGE = 75;
/** A few people can move in and die between two head counts, but hardly this many. */
const MANY_DEATHS = 10;

/** A cell as a row of the plain form would start, for a message. */
export function cellLabel(shape: CountsShape, cell: number): string {
  const { year, sex, band, area } = cellPlace(shape, cell);
  const parts = [excerpt(shape.areas[area]), shape.sexes[sex], bandLabel(shape.ages, band)];
  return [...parts, ...shape.years.slice(year, year + 1)].join(', ');
}

/** The whole region's raw life expectancy at birth, from counts with one period. NaN where its table has no end. */
export function regionExpectancy(counts: Counts, sex: Sex): number {
  const region = areaColumn(ofSex(poolAreas(counts), sex), 0);
  return rawTable(counts.ages, region, region).rows[0].expectancy;
}

/** Warnings about counts that can be read but can hardly be true. */
export function implausibilities(counts: Counts, file: string): Problem[] {
  const problems: Problem[] = [];
  const pooled = poolYears(withoutCauses(counts));
  const isYoung = (cell: number): boolean =>
    pooled.ages[(Math.floor(cell / pooled.areas.length) % pooled.ages.length) + 1] <= OLD_AGE;
  const cell = pooled.population.findIndex((people, i) =>
    people > 0 ? pooled.deaths[i] > people && isYoung(i) : pooled.deaths[i] >= MANY_DEATHS,
  );
  if (cell >= 0) {
    const values = { cell: cellLabel(pooled, cell), deaths: pooled.deaths[cell], population: pooled.population[cell] };
    problems.push(problem('warning', 'tables.plausible.moreDeathsThanPeople', values, { file }));
  }
  // With one band there is no life table to judge.
  const years = counts.ages.length > 1 ? regionExpectancy(pooled, 'all') : NaN;
  if (years < PLAUSIBLE_YEARS[0] || (years > PLAUSIBLE_YEARS[1] && counts.cause === undefined)) {
    const { cause, factor } = likelyCause(pooled, years);
    problems.push(problem('warning', `tables.plausible.${cause}`, { years: formatYears(years), factor }, { file }));
  }
  return problems;
}

/** Tries the usual slips, to see which of them would bring life expectancy back to what people have. */
function likelyCause(
  pooled: Counts,
  years: number,
): { cause: 'swapped' | 'thousands' | 'shortLives' | 'longLives'; factor: number } {
  const region = poolAreas({ ...pooled, withheld: undefined });
  const sum = (cells: Float64Array): number => cells.reduce((total, value) => total + value, 0);
  if (sum(region.deaths) > sum(region.population))
    return { cause: sum(region.deaths) > 30 * sum(region.population) ? 'swapped' : 'thousands', factor: 1 } as const;
  const isShort = years < PLAUSIBLE_YEARS[0];
  const distance = (factor: number): number => {
    const population = region.population.map((people) => (isShort ? people * factor : people / factor));
    return Math.abs(regionExpectancy({ ...region, population }, 'all') - 80);
  };
  const factor = [2, 3, 4, 5, 10, 20, 1000].reduce((best, next) => (distance(next) < distance(best) ? next : best));
  return { cause: isShort ? (factor === 1000 ? 'thousands' : 'shortLives') : 'longLives', factor } as const;
}
