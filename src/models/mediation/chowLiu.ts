import { range } from 'd3';
import { exp, log } from '../../kernels/maths.ts';
import { hasFactor } from '../../study/behaviour.ts';
import { sum } from '../crude.ts';

/** For each risk factor, the one that it is conditioned on: null for the root. */
export type Tree = (number | null)[];

/** Between two risk factors, from the number of people with each combination: Jonker (2016), equation A.2. */
export function mutualInformation(people: ArrayLike<number>, a: number, b: number): number {
  const table = [0, 0, 0, 0];
  const everyone = sum(people);
  for (let k = 0; k < people.length; k++)
    table[Number(hasFactor(k, a)) + 2 * Number(hasFactor(k, b))] += people[k] / everyone;
  return sum(
    table.map((both, k) => (both > 0 ? both * log(both / ((both + table[k ^ 1]) * (both + table[k ^ 2]))) : 0)),
  );
}

/** The tree that keeps the most mutual information (Chow and Liu, 1968), by Prim's algorithm. */
export function chowLiuTree(people: ArrayLike<number>, factors: number): Tree {
  const parents: Tree = range(factors).map(() => null);
  for (const joined = [0]; joined.length < factors;) {
    const [best] = range(factors)
      .filter((child) => !joined.includes(child))
      .flatMap((child) => joined.map((parent) => ({ child, parent, gain: mutualInformation(people, child, parent) })))
      .sort((a, b) => b.gain - a.gain);
    parents[best.child] = best.parent;
    joined.push(best.child);
  }
  return parents;
}

/** The weighted respondents of one sex, age group and group of the make-up, by combination. */
export interface Stratum {
  sex: number;
  band: number;
  /** Null for those whose group is not known. */
  group: number | null;
  people: Float64Array;
}

type Row = Omit<Stratum, 'people'> & { parentHas: boolean; yes: number; all: number; logOdds: number };

/** The terms of each conditional log odds, with their prior SDs. Small strata borrow from those that share a term with them. */
const TERMS: [key: (row: Row) => string, sd: number][] = [
  [({ parentHas }) => `${parentHas}`, 5],
  [({ sex, band }) => `${sex} ${band}`, 0.7],
  [({ group }) => `${group}`, 0.7],
  [({ sex, group }) => `${sex} ${group}`, 0.25],
  [({ band, group }) => `${band} ${group}`, 0.25],
  [({ parentHas, sex, band }) => `${parentHas} ${sex} ${band}`, 0.25],
];
const SWEEPS = 60;

const chanceAt = (logOdds: number): number => 1 / (1 + exp(-logOdds));

/** Sets each row's log odds to its posterior mode, by Newton's method on one effect at a time. */
function smooth(rows: readonly Row[]): void {
  const effects = TERMS.flatMap(([key, sd]) =>
    [...new Set(rows.map(key))].map((level) => ({ own: rows.filter((row) => key(row) === level), sd, value: 0 })),
  );
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (const effect of effects) {
      let curvature = 1 / (effect.sd * effect.sd);
      let slope = -effect.value * curvature;
      for (const { yes, all, logOdds } of effect.own) {
        const chance = chanceAt(logOdds);
        slope += yes - all * chance;
        curvature += all * chance * (1 - chance);
      }
      const step = Math.max(-1, Math.min(1, slope / curvature));
      effect.value += step;
      for (const row of effect.own) row.logOdds += step;
    }
  }
}

/** Respondents' worth of trust in the tree, for each combination. */
const TREE_WEIGHT = 10;

/**
 * Each stratum's mix: the product of the tree's conditional chances. A tree misses some ties between risk factors, so each
 * combination is then scaled towards the number of respondents who have it in all strata together.
 */
export function chowLiuMixes(strata: readonly Stratum[], tree: Tree): Float64Array[] {
  const mixes = strata.map(({ people }) => people.map(() => 1));
  tree.forEach((parent, factor) => {
    const side = (k: number): number => Number(parent !== null && hasFactor(k, parent));
    const rows = strata.map(({ people, ...stratum }) => {
      const pair = [false, true].map((parentHas) => ({ ...stratum, parentHas, yes: 0, all: 0, logOdds: 0 }));
      people.forEach((count, k) => {
        pair[side(k)].all += count;
        if (hasFactor(k, factor)) pair[side(k)].yes += count;
      });
      return pair;
    });
    smooth(rows.flat());
    mixes.forEach((mix, s) =>
      mix.forEach((_, k) => (mix[k] *= chanceAt((hasFactor(k, factor) ? 1 : -1) * rows[s][side(k)].logOdds))),
    );
  });
  const sizes = strata.map(({ people }) => sum(people));
  const scales = mixes[0].map(
    (_, k) =>
      (TREE_WEIGHT + sum(strata.map(({ people }) => people[k]))) /
      (TREE_WEIGHT + sum(mixes.map((mix, s) => sizes[s] * mix[k]))),
  );
  return mixes.map((mix) => {
    const scaled = mix.map((share, k) => share * scales[k]);
    const whole = sum(scaled);
    return scaled.map((share) => share / whole);
  });
}
