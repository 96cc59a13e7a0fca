import { exp } from '../kernels/maths.ts';
import { bandMiddle, type AgeBands } from '../study/ages.ts';
import { crudeLayers, dot, type Layer } from './crude.ts';
import type { Graph } from './graph.ts';
import { constant } from './linear.ts';
import type { Factor, ModelData } from './surface.ts';

/** Of a coefficient, for one SD of the share. The thesis's flat prior has no posterior in a band with no deaths. */
const COEFFICIENT_SD = 1;

/** The bands that homes affect: those from 65, or with most of their years there. */
export function homeBands(ages: AgeBands): number[] {
  return [...ages.keys()].filter((band) => bandMiddle(ages, band) >= 65);
}

/** A Poisson regression of one band's deaths on the share, by Newton's method. */
function crudeCoefficient({ deaths, population }: Layer, band: number, homes: Float64Array): [number, number] {
  const [died, people] = [deaths, population].map((cells) =>
    cells.subarray(band * homes.length, (band + 1) * homes.length),
  );
  const ones = homes.map(() => 1);
  let [coefficient, precision] = [0, 1];
  for (let round = 0; round < 10; round++) {
    const weights = people.map((count, i) => count * exp(coefficient * homes[i]) + 1e-9);
    const mean = dot(weights, homes) / dot(weights, ones);
    const squares = homes.map((share) => (share - mean) ** 2);
    precision = (dot(died, ones) * dot(weights, squares)) / dot(weights, ones) + 1 / COEFFICIENT_SD ** 2;
    const slope = dot(died, homes) - mean * dot(died, ones) - coefficient / COEFFICIENT_SD ** 2;
    coefficient += Math.max(-0.3, Math.min(0.3, slope / precision));
  }
  return [coefficient, precision];
}

/** The crude figures that guide the sampler, net of what nursing homes seem to do. */
export function layersNetOfHomes({ counts, homes }: ModelData): Layer[] {
  const layers = crudeLayers(counts);
  if (!homes) return layers;
  const population = counts.population.slice();
  layers.forEach((layer, sex) => {
    for (const band of homeBands(counts.ages)) {
      const [coefficient] = crudeCoefficient(layer, band, homes);
      const row = (sex * counts.ages.length + band) * homes.length;
      homes.forEach((share, i) => (population[row + i] *= exp(coefficient * share)));
    }
  });
  return crudeLayers({ ...counts, population });
}

/** Chapter 4 of Jonker's thesis: β4[age] × the area's standardised share of deaths in homes, for one sex. */
export function homeFactor(graph: Graph, ages: AgeBands, layer: Layer, homes: Float64Array): Factor {
  const bands = homeBands(ages);
  const coefficients = graph.parameters(
    bands.map((band) => {
      const [centre, precision] = crudeCoefficient(layer, band, homes);
      return { centre, spread: 1 / Math.sqrt(precision) };
    }),
  );
  const loadings = graph.vector(ages.length);
  graph.add({
    forward: () => loadings.value.set(coefficients.value, bands[0]),
    density: () => -dot(coefficients.value, coefficients.value) / (2 * COEFFICIENT_SD ** 2),
    backward() {
      bands.forEach((band, k) => {
        coefficients.adjoint[k] += loadings.adjoint[band] - coefficients.value[k] / COEFFICIENT_SD ** 2;
      });
    },
  });
  return { scores: constant(graph, homes), loadings };
}
