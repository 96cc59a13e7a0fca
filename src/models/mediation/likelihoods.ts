import { exp, log } from '../../kernels/maths.ts';
import type { Graph, Scalar, Vector } from '../graph.ts';
import { cellPlaces, type MediationData } from './data.ts';

/** The odds of dying in a year are those of a cell times the ratio of a combination. */
export interface Odds {
  /** On the log scale, for someone with no risk factor. */
  cells: Vector;
  /** From `combinationOdds`. */
  ratios: Vector;
}

/** A cell's mix is its prior times these two rows of `combinationOdds`, scaled to sum to 1. */
export interface Tilts {
  strata: Vector;
  areas: Vector;
}

/** Each cell's deaths are binomial, and everyone in it has the same risk. */
export function plainTotals(graph: Graph, { counts, ageing }: MediationData, { value, adjoint }: Vector): void {
  const { deaths, population } = counts;
  graph.add({
    density() {
      let total = 0;
      for (let cell = 0; cell < deaths.length; cell++) {
        const odds = ageing[cell] * exp(value[cell]);
        total += deaths[cell] * value[cell] - population[cell] * log(1 + odds);
        adjoint[cell] += deaths[cell] - (population[cell] * odds) / (1 + odds);
      }
      return total;
    },
  });
}

/**
 * Each cell's deaths are binomial, at the risk averaged over its mix (equations 7.8 to 7.10). This also holds the divisor of the
 * survey's multinomial likelihood (7.11), whose other part is linear in the log tilts.
 */
export function averagedTotals(graph: Graph, data: MediationData, { cells, ratios }: Odds, tilts: Tilts): void {
  const { heap, shift } = graph;
  const { numbers } = heap;
  const { mixtureRisks, mixtureSlopes } = heap.kernels;
  const { ageing, respondents } = data;
  const { deaths, population } = data.counts;
  const size = ratios.value.length;
  const [priors, work, out] = [heap.store(data.priorMixes), heap.reserve(2 * size), heap.reserve(2)];
  const places = cellPlaces(data);
  const ofStratum = Int32Array.from(places, ({ stratum }) => tilts.strata.at + stratum * size);
  const ofArea = Int32Array.from(places, ({ area }) => tilts.areas.at + area * size);
  graph.add({
    density() {
      let total = 0;
      for (let cell = 0; cell < deaths.length; cell++) {
        const first = ofStratum[cell];
        const second = ofArea[cell];
        const odds = ageing[cell] * exp(cells.value[cell]);
        mixtureRisks(size, odds, ratios.at, priors + cell * size, first, second, work, out);
        const people = numbers[out];
        const dying = numbers[out + 1];
        const risk = dying / people;
        const survivors = population[cell] - deaths[cell];
        if (deaths[cell] > 0) total += deaths[cell] * log(risk);
        total += survivors * log(1 - risk) - respondents[cell] * log(people);
        const alongDeaths = deaths[cell] / dying - survivors / (people - dying);
        const alongPeople = -alongDeaths * risk - respondents[cell] / people;
        const into = ratios.at + shift;
        cells.adjoint[cell] += mixtureSlopes(size, alongPeople, alongDeaths, into, first + shift, second + shift, work);
      }
      return total;
    },
  });
}

/** Each record survives every year of its follow-up at the yearly odds, times exp(`offset`). */
export function recordOutcomes(graph: Graph, data: MediationData, { cells, ratios }: Odds, offset: Scalar): void {
  const { followUp } = data;
  const size = ratios.value.length;
  // Records that are alike are counted together, so that the cost has a bound however many there are.
  const tally = new Map<number, { survived: number; died: number }>();
  for (const { cell, combination, died } of data.records) {
    const key = cell * size + (combination % size);
    if (!tally.has(key)) tally.set(key, { survived: 0, died: 0 });
    tally.get(key)![died ? 'died' : 'survived']++;
  }
  const keys = Int32Array.from(tally.keys()).sort();
  const survived = Float64Array.from(keys, (key) => tally.get(key)!.survived);
  const died = Float64Array.from(keys, (key) => tally.get(key)!.died);
  const bits = 31 - Math.clz32(size);
  graph.add({
    density() {
      let [total, alongAll, last, level] = [0, 0, -1, 0];
      for (let n = 0; n < keys.length; n++) {
        const cell = keys[n] >> bits;
        const combination = keys[n] & (size - 1);
        if (cell !== last) level = exp(cells.value[(last = cell)] + offset.value);
        const odds = level * ratios.value[combination];
        const hazard = followUp * log(1 + odds);
        let alongHazard = -survived[n];
        total -= survived[n] * hazard;
        if (died[n] > 0) {
          const survival = exp(-hazard);
          total += died[n] * log(1 - survival);
          alongHazard += (died[n] * survival) / (1 - survival);
        }
        const slope = (alongHazard * followUp * odds) / (1 + odds);
        cells.adjoint[cell] += slope;
        ratios.adjoint[combination] += slope;
        alongAll += slope;
      }
      offset.adjoint += alongAll;
      return total;
    },
  });
}
