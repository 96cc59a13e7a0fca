import { hasFactor } from '../../study/behaviour.ts';

/** The share of some people with each combination of risk factors. It sums to 1. */
export type Mix = Float64Array;

/** Some people's average of a value that each combination has, such as its risk: Jonker (2016), equation 7.5. */
export function averageOver(mix: ArrayLike<number>, values: ArrayLike<number>): number {
  let total = 0;
  for (let k = 0; k < mix.length; k++) total += mix[k] * values[k];
  return total;
}

/** The mix of several groups together, whose sizes need not sum to 1: equation 7.13. */
export function blend(mixes: readonly ArrayLike<number>[], sizes: ArrayLike<number>): Mix {
  const blended = new Float64Array(mixes[0].length);
  let everyone = 0;
  mixes.forEach((mix, group) => {
    everyone += sizes[group];
    for (let k = 0; k < blended.length; k++) blended[k] += sizes[group] * mix[k];
  });
  for (let k = 0; k < blended.length; k++) blended[k] /= everyone;
  return blended;
}

export function prevalence(mix: Mix, factor: number): number {
  let total = 0;
  for (let k = 0; k < mix.length; k++) if (hasFactor(k, factor)) total += mix[k];
  return total;
}

/** Takes one risk factor from its prevalence `now` to `target`, in place. People change at random, and keep their other risk factors. */
export function movePrevalence(mix: Mix, factor: number, now: number, target: number): void {
  if (target === now) return;
  const falls = target < now;
  const movers = falls ? 1 - target / now : (target - now) / (1 - now);
  const bit = 1 << factor;
  for (let k = bit; k < mix.length; k = (k + 1) | bit) {
    const leaving = falls ? movers * mix[k] : -movers * mix[k - bit];
    mix[k] -= leaving;
    mix[k - bit] += leaving;
  }
}
