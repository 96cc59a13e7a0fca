import { exp } from '../../kernels/maths.ts';
import type { AgeBands } from '../../study/ages.ts';
import { tiltLoadings } from '../ageEvidence.ts';
import { lessMean, sum, type Layer } from '../crude.ts';
import type { Graph } from '../graph.ts';
import { plusWeighted, stretch } from '../linear.ts';
import type { Evidence } from '../priors/fieldGuess.ts';
import type { Neighbourhood } from '../priors/neighbourhood.ts';
import type { Surface } from '../surface.ts';
import { areaChange } from './areaChange.ts';
import { coursesOver, yearsInUnit, type Course } from './courses.ts';
import { regionChange, type Movement } from './regionChange.ts';

/** Each period's deaths in some groups of cells, and those expected had nothing changed. */
type Tally = { deaths: Float64Array; expected: Float64Array }[];

function evidenceOn({ values: course }: Course, tally: Tally): Evidence {
  const [scores, precisions] = [0, 1e-9].map((start) => tally[0].deaths.map(() => start));
  tally.forEach(({ deaths, expected }, t) =>
    deaths.forEach((count, k) => {
      scores[k] += course[t] * (count - expected[k]);
      precisions[k] += (course[t] ** 2 * (count + expected[k])) / 2;
    }),
  );
  return { values: scores.map((score, k) => score / precisions[k]), precisions };
}

/** By sex and band, against the rates of all periods together. */
function regionTally(pooled: readonly Layer[], periods: readonly Layer[][]): Tally {
  return periods.map((layers) => ({
    deaths: Float64Array.from(layers.flatMap(({ bands }) => [...bands.precisions])),
    expected: Float64Array.from(
      layers.flatMap(({ population, areas: { values } }, sex) =>
        Array.from(pooled[sex].bands.values, (logRate, x) => {
          return exp(logRate) * sum(population.subarray(x * values.length, (x + 1) * values.length));
        }),
      ),
    ),
  }));
}

/** By area, for one sex, against the period's own rates and the area's level in all periods together. */
function areaTally(pooled: Layer, periods: readonly Layer[]): Tally {
  const size = pooled.areas.values.length;
  return periods.map((layer) => {
    const [deaths, expected] = [0, 1].map(() => new Float64Array(size));
    layer.deaths.forEach((count, cell) => {
      const [x, i] = [Math.floor(cell / size), cell % size];
      deaths[i] += count;
      expected[i] += layer.population[cell] * exp(layer.bands.values[x] + pooled.areas.values[i]);
    });
    return { deaths, expected };
  });
}

/** Everyone together, the old against the middle-aged, and men against women. */
function movementsOf(ages: AgeBands, layers: readonly Layer[]): Movement[] {
  const over = (of: (layer: Layer, sex: number) => ArrayLike<number>): Float64Array =>
    Float64Array.from(layers.flatMap((layer, sex) => Array.from(of(layer, sex))));
  const male = over((_, sex) => ages.map(() => sex));
  const deaths = over(({ bands }) => bands.precisions);
  return [
    { loadings: male.map(() => 1), scale: 0.04 },
    { loadings: over((layer) => tiltLoadings(ages, layer)), scale: 0.03 },
    ...(layers.length > 1 ? [{ loadings: lessMean(male, deaths), scale: 0.02 }] : []),
  ];
}

/**
 * Lets surfaces move: the schedule, and the scores of the first factor. What was given is then their death-weighted mean over the periods.
 * `periods` and the result are laid out [period][sex], and `years` holds each period's middle.
 */
export function overTime(
  graph: Graph,
  map: Neighbourhood,
  surfaces: readonly Surface[],
  data: { ages: AgeBands; years: readonly number[]; pooled: readonly Layer[]; periods: readonly Layer[][] },
): Surface[][] {
  const { ages, years, pooled, periods } = data;
  const bands = regionTally(pooled, periods);
  const areas = pooled.map((layer, sex) =>
    areaTally(
      layer,
      periods.map((layers) => layers[sex]),
    ),
  );
  const courses = coursesOver(
    years,
    Float64Array.from(bands, ({ expected }) => sum(expected) + 0.5),
  );
  const decades = yearsInUnit(years, courses) / 10;
  const ofBands = courses.map((course) => evidenceOn(course, bands));
  const ofAreas = courses.map((course) => areas.map((tally) => evidenceOn(course, tally)));
  const region = regionChange(graph, courses, ofBands, movementsOf(ages, pooled), decades);
  const levels = areaChange(graph, map, courses, ofAreas, decades);

  return years.map((_, t) => {
    const weights = courses.map(({ values }) => values[t]);
    return surfaces.map(({ schedule, factors: [level, ...others] }, sex) => {
      const moves = region.map((change) => stretch(change, sex * ages.length, ages.length));
      return {
        schedule: plusWeighted(graph, schedule, moves, weights),
        factors: [{ ...level, scores: plusWeighted(graph, level.scores, levels[sex], weights) }, ...others],
      };
    });
  });
}
