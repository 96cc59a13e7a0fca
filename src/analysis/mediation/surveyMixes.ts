import { mean, range, rollup, sum } from 'd3';
import { blend } from '../../measures/mediation/mixes.ts';
import { chowLiuMixes, chowLiuTree, type Stratum, type Tree } from '../../models/mediation/chowLiu.ts';
import type { MediationData } from '../../models/mediation/data.ts';
import { hasFactor, type Respondent } from '../../study/behaviour.ts';
import { cellIndex, type Counts } from '../../study/counts.ts';

/**
 * Weights that sum to the effective sample size (Kish, 1965). The model knows each respondent's area, sex and age, so the part of a
 * weight that only balances those is taken out first.
 */
export function effectiveWeights(respondents: readonly Respondent[]): Respondent[] {
  const within = (people: readonly Respondent[], key: (one: Respondent) => unknown): Respondent[] => {
    const means = rollup(people, (own) => mean(own, ({ weight }) => weight)!, key);
    return people.map((one) => ({ ...one, weight: one.weight / means.get(key(one))! }));
  };
  const relative = within(
    within(respondents, ({ area }) => area),
    ({ sex, band }) => `${sex} ${band}`,
  );
  const scale = sum(relative, ({ weight }) => weight) / sum(relative, ({ weight }) => weight * weight);
  return relative.map((one) => ({ ...one, weight: scale * one.weight }));
}

/** The survey as the models see it. `makeUp` gives the people of each group in a cell. */
export function surveyMixes(
  counts: Counts,
  people: readonly Respondent[],
  factors: number,
  groups: number,
  makeUp: (cell: number) => ArrayLike<number>,
): Pick<MediationData, 'priorMixes' | 'respondents' | 'exposed'> & { tree: Tree } {
  const [bands, cells, width] = [counts.ages.length, counts.deaths.length, 1 << factors];
  const strata = counts.sexes.flatMap((_, sex) =>
    range(bands).flatMap((band) =>
      [...range(groups), null].map((group): Stratum => ({ sex, band, group, people: new Float64Array(width) })),
    ),
  );
  const everyone = new Float64Array(width);
  const [respondents, exposed] = [new Float64Array(cells), new Float64Array(cells * factors)];
  for (const { sex, band, area, group, combination, weight } of effectiveWeights(people)) {
    strata[(sex * bands + band) * (groups + 1) + Math.min(groups, group ?? groups)].people[combination] += weight;
    everyone[combination] += weight;
    if (area === null) continue;
    const cell = cellIndex(counts, 0, sex, band, area);
    respondents[cell] += weight;
    for (let j = 0; j < factors; j++) if (hasFactor(combination, j)) exposed[cell * factors + j] += weight;
  }

  const tree = chowLiuTree(everyone, factors);
  const mixes = chowLiuMixes(strata, tree);
  const priorMixes = new Float64Array(cells * width);
  for (let cell = 0; cell < cells; cell++) {
    const first = Math.floor(cell / counts.areas.length) * (groups + 1);
    const own = Array.from(makeUp(cell));
    // With no make-up, a cell is taken to be like the respondents of its sex and age.
    const sizes = sum(own) > 0 ? [...own, 0] : range(groups + 1).map((g) => sum(strata[first + g].people) + 1e-9);
    priorMixes.set(blend(mixes.slice(first, first + groups + 1), sizes), cell * width);
  }
  return { tree, priorMixes, respondents, exposed };
}
