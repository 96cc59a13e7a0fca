import { exp, log } from '../../kernels/maths.ts';
import { sum, type Layer } from '../crude.ts';
import type { Graph } from '../graph.ts';
import type { CellSurface } from '../surface.ts';
import { logChanceBetween, publishedPart } from './withheld.ts';

/**
 * deaths ~ binomial(person-years, rate), in every cell of one sex. Where deaths exceed person-years, they are the trials.
 * Suppressed counts are small, and are taken to be Poisson.
 */
export function binomialDeaths(graph: Graph, layer: Layer, { schedule, effects }: CellSurface): void {
  const { heap, shift } = graph;
  const { numbers, kernels } = heap;
  const { deaths, population } = publishedPart(layer);
  const areas = effects[0].value.length;
  const successes = heap.store(deaths);
  const trials = heap.store(population.map((people, cell) => Math.max(people, deaths[cell])));
  const bandDeaths = effects.map((_, x) => sum(deaths.subarray(x * areas, (x + 1) * areas)));
  const excess = heap.reserve(1);
  const out = new Float64Array(2);
  graph.add({
    density() {
      let total = 0;
      for (let x = 0, row = 0; x < effects.length; x++, row += areas) {
        const level = schedule.value[x];
        total += kernels.binomialBand(areas, exp(level), effects[x].at, shift, successes + row, trials + row, excess);
        total += bandDeaths[x] * level;
        schedule.adjoint[x] += numbers[excess];
      }
      for (const { cell, least, most, population: people } of layer.withheld) {
        const [x, area] = [Math.floor(cell / areas), cell % areas];
        const rate = 1 / (1 + exp(-schedule.value[x] - effects[x].value[area]));
        total += logChanceBetween(least, most, log(people * rate), out);
        const pull = (out[0] - out[1]) * (1 - rate);
        schedule.adjoint[x] += pull;
        effects[x].adjoint[area] += pull;
      }
      return total;
    },
  });
}
