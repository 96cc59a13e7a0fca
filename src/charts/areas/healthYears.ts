import type { Estimates } from '../../measures/results/estimates.ts';
import { t } from '../../messages/catalogue.ts';

/** One life expectancy, split by health. The parts are rounded as they are written, so that they add up to the whole. */
export interface HealthYears {
  place: string;
  healthy: number;
  unhealthy: number;
  whole: number;
}

/** An area's years and then the region's, from the estimates of `hle` and `unhealthy-years`. None where nobody lives. */
export function healthYears(healthy: Estimates, unhealthy: Estimates, area: number): HealthYears[] {
  const [good, poor] = [healthy, unhealthy].map(({ areas }) => areas[area].smoothed);
  if (!good || !poor) return [];
  const split = (place: string, ...parts: { estimate: number }[]): HealthYears => {
    const [first, second] = parts.map(({ estimate }) => Math.round(10 * estimate));
    return { place, healthy: first / 10, unhealthy: second / 10, whole: (first + second) / 10 };
  };
  return [
    split(t('charts.healthYears.here'), good, poor),
    split(t('charts.region'), healthy.region.smoothed, unhealthy.region.smoothed),
  ];
}
