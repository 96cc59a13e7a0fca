import { range } from 'd3';
import { exp, log } from '../../kernels/maths.ts';
import { FIFTHS } from '../../study/behaviour.ts';
import { dot, sum } from '../crude.ts';
import type { Graph, Vector } from '../graph.ts';
import { centre, scaled } from '../linear.ts';
import type { ProperFields } from '../priors/properCar.ts';
import { halfNormalSd } from '../priors/scales.ts';
import { cellPlaces, type MediationData } from './data.ts';
import { combinationOdds, contrasts, gather, normalPrior } from './effects.ts';
import type { Tilts } from './likelihoods.ts';

/** Of any log odds ratio: 95% of the prior lies between odds ratios of 1/10 and 10. */
export const EFFECT_SD = 1.175;
const AREA_SD_SCALE = 0.5;

/** A unit field over the areas, times an SD with a half-normal prior. Its mean is left to the intercepts. */
export function areaEffect(graph: Graph, field: Vector, guess: number, weights: Float64Array): Vector {
  const logSd = graph.parameter({ centre: log(guess), spread: 0.2 });
  halfNormalSd(graph, logSd, AREA_SD_SCALE);
  const sd = graph.derive([logSd], (inputs, slopes) => (slopes[0] = exp(inputs[0])));
  return scaled(graph, sd, centre(graph, field, weights));
}

/** Sums of a value of each cell, in classes of cells. */
export function sumsBy(size: number, classes: readonly number[], value: (cell: number) => number): Float64Array {
  const sums = new Float64Array(size);
  classes.forEach((own, cell) => (sums[own] += value(cell)));
  return sums;
}

/**
 * How each cell's mix departs from its Chow–Liu prior. The log odds of each risk factor move by an effect of sex and age, one of sex
 * and fifth, and a Leroux effect of the area. The survey's respondents inform them.
 */
export function areaMixes(graph: Graph, data: MediationData, fields: ProperFields): Tilts {
  const { factors, counts, respondents, exposed } = data;
  const [sexes, bands, areas] = [counts.sexes.length, counts.ages.length, counts.areas.length];
  const places = cellPlaces(data);
  const classesOf = (key: 'sexAge' | 'sexFifth' | 'stratum' | 'area'): number[] => places.map((place) => place[key]);
  const spreads = (size: number, key: 'sexAge' | 'sexFifth'): number[] =>
    [...sumsBy(size, classesOf(key), (cell) => respondents[cell])].map((people) => 1 / Math.sqrt(1 + people / 6));
  const strata = sexes * bands * FIFTHS;
  const inAreas = sumsBy(areas, classesOf('area'), (cell) => respondents[cell] + 0.01);

  const byFactor = range(factors).map(() => {
    const ofAge = graph.parameters(spreads(sexes * bands, 'sexAge').map((spread) => ({ centre: 0, spread })));
    const ofFifth = contrasts(graph, spreads(sexes * FIFTHS, 'sexFifth'), FIFTHS);
    normalPrior(graph, ofAge, EFFECT_SD);
    normalPrior(graph, ofFifth, EFFECT_SD);
    const ofStratum = gather(graph, strata, [
      { from: ofAge, at: (stratum) => Math.floor(stratum / FIFTHS) },
      { from: ofFifth, at: (stratum) => Math.floor(stratum / (FIFTHS * bands)) * FIFTHS + (stratum % FIFTHS) },
    ]);
    return { stratum: ofStratum, area: areaEffect(graph, fields.field(), 0.3, inAreas) };
  });

  const tiltsOf = (key: 'stratum' | 'area', rows: number): Vector => {
    const parts = byFactor.map((effects) => effects[key]);
    const counted = parts.map((_, j) => sumsBy(rows, classesOf(key), (cell) => exposed[cell * factors + j]));
    graph.add({
      density() {
        parts.forEach(({ adjoint }, j) => {
          for (let row = 0; row < rows; row++) adjoint[row] += counted[j][row];
        });
        return sum(parts.map(({ value }, j) => dot(value, counted[j])));
      },
    });
    return combinationOdds(graph, parts, rows);
  };
  return { strata: tiltsOf('stratum', strata), areas: tiltsOf('area', areas) };
}
