import type { AgeBands } from '../study/ages.ts';
import { chanceOfDying, fractionLived } from './conventions.ts';
import { passage } from './methods.ts';
import type { RawTable } from './rawTable.ts';

/** A stretch of ages that has one death rate and one state of health. */
export interface Segment {
  band: number;
  surveyBand: number;
  start: number;
  /** Infinite for the last. */
  width: number;
  fraction: number;
  /** How much of its band it is. */
  share: number;
}

/** Cuts the ages from `from` on wherever a band of the life table or of the survey starts. Oldest first. */
export function segmentsOf(ages: AgeBands, surveyAges: AgeBands, from = surveyAges[0]): Segment[] {
  const starts = [...new Set([from, ...ages, ...surveyAges])].filter((start) => start >= from).sort((a, b) => a - b);
  const segments = starts.map((start, k) => {
    const band = ages.findLastIndex((age) => age <= start);
    const width = (starts[k + 1] ?? Infinity) - start;
    const share = width === Infinity ? 1 : width / (ages[band + 1] - ages[band]);
    return {
      band,
      surveyBand: surveyAges.findLastIndex((age) => age <= start),
      start,
      width,
      fraction: fractionLived(starts, k),
      share,
    };
  });
  return segments.reverse();
}

/**
 * Sullivan's method, for many populations at once: the years lived in each segment, weighted by its health. It also gives
 * the years unweighted. `rates` and `health` are laid out [band][population], each in its own bands.
 */
export function healthExpectancies(
  segments: readonly Segment[],
  rates: Float64Array,
  health: Float64Array,
  weighted: Float64Array,
  whole: Float64Array,
): void {
  const columns = weighted.length;
  weighted.fill(0);
  whole.fill(0);
  for (const { band, surveyBand, width, fraction } of segments) {
    for (let i = 0; i < columns; i++) {
      const rate = rates[band * columns + i];
      const q = width === Infinity ? 1 : chanceOfDying(rate, width, fraction);
      const years = width === Infinity ? 1 / rate : width * (1 - q + fraction * q);
      weighted[i] = years * health[surveyBand * columns + i] + (1 - q) * weighted[i];
      whole[i] = years + (1 - q) * whole[i];
    }
  }
}

/** A survey band's mean health, and the variance of that mean. Both are NaN where nobody was asked. */
export interface Prevalence {
  mean: number;
  variance: number;
}

/** Traditional Sullivan by the table's method, with the variance from both the survey and the deaths. NaN if a band that counts has no respondents. */
export function rawSullivan(
  segments: readonly Segment[],
  table: RawTable,
  health: readonly Prevalence[],
): { expectancy: number; se: number } {
  let expectancy = 0;
  let variance = 0;
  // The years still to be lived in each survey band.
  let years = health.map(() => 0);
  for (const { band, surveyBand, start, width, share } of segments) {
    const { rate, exposure } = table.rows[band];
    const { mean } = health[surveyBand];
    const stretch = passage(table.method, rate, start, start + width);
    const { chanceOfDying: q, yearsLived: lived } = stretch;
    const own = stretch.variance(exposure * share, expectancy, mean);
    variance = own + (1 - q) ** 2 * variance;
    expectancy = lived * mean + (1 - q) * expectancy;
    years = years.map((ahead, k) => (1 - q) * ahead + (k === surveyBand ? lived : 0));
  }
  years.forEach((lived, k) => (variance += lived > 0 ? lived * lived * health[k].variance : 0));
  return { expectancy, se: Math.sqrt(variance) };
}
