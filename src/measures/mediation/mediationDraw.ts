import { range, sum } from 'd3';
import { FIFTHS, RICHEST } from '../../study/behaviour.ts';
import { reportedSexes, type Counts } from '../../study/counts.ts';
import { whatIfTargets, type WhatIfTarget } from '../results/mediationResults.ts';
import { averageOver, blend, movePrevalence, prevalence, type Mix } from './mixes.ts';

/**
 * A headline row holds the log odds ratios of the risk factors and of the fifths. From `gradientsAt` it holds, for each reported sex
 * and poorer fifth, the direct effect, then the effect and its product form for all factors and for each.
 * A draw holds, for each area, then each fifth, then the region: its deaths, those avoided by each what-if, and each prevalence.
 */
export interface MediationLayout {
  factors: number;
  gradientsAt: number;
  gradientSize: number;
  headlineSize: number;
  prevalencesAt: number;
  placeSize: number;
  drawSize: number;
}

export function mediationLayout(counts: Counts, factors: number): MediationLayout {
  const gradientsAt = factors + counts.sexes.length * RICHEST;
  const prevalencesAt = 1 + whatIfTargets.length * (1 + factors);
  const [gradientSize, placeSize] = [3 + 2 * factors, prevalencesAt + factors];
  const headlineSize = gradientsAt + reportedSexes(counts).length * RICHEST * gradientSize;
  const drawSize = (counts.areas.length + FIFTHS + 1) * placeSize;
  return { factors, gradientsAt, gradientSize, headlineSize, prevalencesAt, placeSize, drawSize };
}

/** One draw of the combined model. */
export interface MediationState {
  /** For each cell. The log odds are those of someone with no risk factor. */
  mixes: readonly Mix[];
  logOdds: Float64Array;
  /** The odds ratio of each combination. */
  ratios: Float64Array;
  /** The fifths' log odds ratios, laid out [sex][poorer fifth]. */
  direct: Float64Array;
}

/** The log odds ratio between two mixes, and its product form: for all risk factors, and then for each moved alone. */
export function pathwayEffects(poorer: Mix, richest: Mix, ratios: Float64Array): number[] {
  const odds = averageOver(poorer, ratios);
  const alone = range(Math.round(Math.log2(ratios.length))).map((factor) => {
    const [now, target, moved] = [prevalence(poorer, factor), prevalence(richest, factor), poorer.slice()];
    movePrevalence(moved, factor, now, target);
    return [Math.log(odds / averageOver(moved, ratios)), (now - target) * Math.log(ratios[1 << factor])];
  });
  return [Math.log(odds / averageOver(richest, ratios)), sum(alone, ([, product]) => product), ...alone.flat()];
}

const loweredTo = (target: WhatIfTarget, now: number, richest: number): number =>
  target === 'richest' ? Math.min(now, richest) : target === 'half' ? now / 2 : 0;

/** Returns a function that writes what follows from one draw, as `MediationLayout` describes. */
export function mediationDraw(
  { factors, gradientsAt, gradientSize, prevalencesAt, placeSize, drawSize }: MediationLayout,
  { counts, fifths, ageing }: { counts: Counts; fifths: readonly number[]; ageing: Float64Array },
): (state: MediationState, draw: Float32Array, headline: Float32Array) => void {
  const { deaths, population } = counts;
  const [sexes, bands, areas] = [counts.sexes.length, counts.ages.length, counts.areas.length];
  const rows = range(sexes * bands);
  const members = range(FIFTHS).map((fifth) => range(areas).filter((area) => fifths[area] === fifth));
  // The trace of people gives a mix to a fifth that has nobody of some age.
  const sizes = rows.map((row) => members.map((own) => own.map((area) => population[row * areas + area] + 1e-9)));
  const dead = rows.map((row) => sum(deaths.subarray(row * areas, (row + 1) * areas)) + 1e-9);
  const deadOfSex = range(sexes).map((sex) => sum(dead.slice(sex * bands, (sex + 1) * bands)));
  const placesOf = range(areas).map((area) => [area, areas + fifths[area], areas + FIFTHS]);
  const people = new Float64Array(areas + FIFTHS + 1);
  population.forEach((count, cell) => placesOf[cell % areas].forEach((place) => (people[place] += count)));
  const [risks, lowered] = [0, 1].map(() => new Float64Array(1 << factors));
  const [shares, excesses] = [0, 1].map(() => new Float64Array(factors));
  const totals = new Float64Array(drawSize);

  const writeGradients = (ofFifths: Mix[][], { ratios, direct }: MediationState, headline: Float32Array): void => {
    headline.fill(0, gradientsAt);
    for (const row of rows) {
      const sex = Math.floor(row / bands);
      for (let fifth = 0; fifth < RICHEST; fifth++) {
        const effects = pathwayEffects(ofFifths[row][fifth], ofFifths[row][RICHEST], ratios);
        [direct[sex * RICHEST + fifth], ...effects].forEach((value, k) => {
          const at = (reported: number): number => gradientsAt + (reported * RICHEST + fifth) * gradientSize + k;
          headline[at(sex)] += (value * dead[row]) / deadOfSex[sex];
          if (sexes > 1) headline[at(sexes)] += (value * dead[row]) / sum(deadOfSex);
        });
      }
    }
  };

  const addCell = (cell: number, { mixes, logOdds, ratios }: MediationState, richest: number[]): void => {
    const [mix, count, at] = [mixes[cell], population[cell], (cell % areas) * placeSize];
    const odds = ageing[cell] * Math.exp(logOdds[cell]);
    for (let k = 0; k < risks.length; k++) risks[k] = (odds * ratios[k]) / (1 + odds * ratios[k]);
    const risk = averageOver(mix, risks);
    for (let factor = 0; factor < factors; factor++) {
      const bit = 1 << factor;
      let now = 0;
      let excess = 0;
      for (let k = bit; k < risks.length; k = (k + 1) | bit) {
        now += mix[k];
        excess += mix[k] * (risks[k] - risks[k - bit]);
      }
      shares[factor] = now;
      excesses[factor] = excess;
      totals[at + prevalencesAt + factor] += count * now;
    }
    totals[at] += count * risk;
    whatIfTargets.forEach((target, t) => {
      const first = at + 1 + t * (1 + factors);
      lowered.set(mix);
      for (let factor = 0; factor < factors; factor++) {
        const level = loweredTo(target, shares[factor], richest[factor]);
        if (level === shares[factor]) continue;
        totals[first + 1 + factor] += count * excesses[factor] * (1 - level / shares[factor]);
        movePrevalence(lowered, factor, shares[factor], level);
      }
      totals[first] += count * (risk - averageOver(lowered, risks));
    });
  };

  return (state, draw, headline) => {
    const ofFifths = rows.map((row) =>
      members.map((own, fifth) =>
        blend(
          own.map((area) => state.mixes[row * areas + area]),
          sizes[row][fifth],
        ),
      ),
    );
    writeGradients(ofFifths, state, headline);
    totals.fill(0);
    for (const row of rows) {
      const richest = range(factors).map((factor) => prevalence(ofFifths[row][RICHEST], factor));
      for (let area = 0; area < areas; area++) addCell(row * areas + area, state, richest);
    }
    for (const [area, ...wider] of placesOf)
      for (const place of wider)
        for (let k = 0; k < placeSize; k++) totals[place * placeSize + k] += totals[area * placeSize + k];
    for (let at = 0; at < drawSize; at++)
      draw[at] = at % placeSize < prevalencesAt ? totals[at] : totals[at] / people[Math.floor(at / placeSize)];
  };
}
