import { log } from '../../kernels/maths.ts';
import { dot, sum } from '../crude.ts';
import type { Graph, Scalar, Vector } from '../graph.ts';
import { combine, constant } from '../linear.ts';
import type { Evidence } from '../priors/fieldGuess.ts';
import { independentField } from '../priors/independentField.ts';
import { halfNormalSd, normalParameter } from '../priors/scales.ts';
import type { Course } from './courses.ts';

/** A direction over sexes and bands in which the region's log rates move, and the scale of a usual year's departure from its trend. */
export interface Movement {
  loadings: Float64Array;
  scale: number;
}

/** Tails this heavy let a year such as an epidemic's stand out in full. */
const DEGREES_OF_FREEDOM = 2;
/** Of a movement's trend over ten years. */
const TREND_SD = 0.4;
/** Of one band's own trend over ten years, and of its own departure in one period. */
const [BAND_TREND_SD, BAND_NOISE_SD] = [0.15, 0.05];

/** The series that the coefficients make departs from a straight line by Student's t, independently in each period. */
function shockPrior(graph: Graph, courses: readonly Course[], sizes: Scalar[], scale: number, decades: number): void {
  const line = courses[0].values;
  const offset = graph.parameter({ centre: 0, spread: scale / Math.sqrt(line.length) });
  const trend = normalParameter(graph, 0, TREND_SD * decades, scale / Math.sqrt(line.length));
  const width = DEGREES_OF_FREEDOM * scale * scale;
  graph.addDensity([...sizes, offset, trend], (inputs, slopes) => {
    const count = courses.length;
    let total = 0;
    slopes.fill(0);
    for (let t = 0; t < line.length; t++) {
      let departure = -inputs[count] - inputs[count + 1] * line[t];
      for (let k = 0; k < count; k++) departure += inputs[k] * courses[k].values[t];
      const pull = (-(DEGREES_OF_FREEDOM + 1) * departure) / (width + departure * departure);
      for (let k = 0; k < count; k++) slopes[k] += pull * courses[k].values[t];
      slopes[count] -= pull;
      slopes[count + 1] -= pull * line[t];
      total -= ((DEGREES_OF_FREEDOM + 1) / 2) * log(width + departure * departure);
    }
    return total;
  });
}

/**
 * For each course, how the region's log rates follow it, laid out [sex][band]: a few movements that span all bands, and noise in
 * each. `decades` is the straight line's unit.
 */
export function regionChange(
  graph: Graph,
  courses: readonly Course[],
  evidence: readonly Evidence[],
  movements: readonly Movement[],
  decades: number,
): Vector[] {
  const one = graph.scalar(1);
  const broad = evidence.map(({ values }) => graph.vector(values.length));
  for (const { loadings, scale } of movements) {
    const direction = constant(graph, loadings);
    const sizes = evidence.map(({ values, precisions }, k) => {
      const weights = precisions.map((precision, cell) => precision * loadings[cell]);
      const precision = dot(weights, loadings) + 1 / scale ** 2;
      const size = graph.parameter({ centre: dot(weights, values) / precision, spread: 1 / Math.sqrt(precision) });
      broad[k] = combine(graph, one, broad[k], size, direction);
      return size;
    });
    shockPrior(graph, courses, sizes, scale, decades);
  }

  const logSdUpTo = (scale: number): Scalar => {
    const logSd = graph.parameter({ centre: log(scale / 2), spread: 0.3 });
    halfNormalSd(graph, logSd, scale);
    return logSd;
  };
  const logSds = [logSdUpTo(BAND_TREND_SD * decades), logSdUpTo(BAND_NOISE_SD / Math.sqrt(courses.length + 1))];
  return evidence.map((own, k) => {
    // `independentField` takes the evidence to be centred.
    const mean = dot(own.values, own.precisions) / sum(own.precisions);
    const explained = combine(
      graph,
      one,
      broad[k],
      one,
      constant(
        graph,
        own.values.map(() => -mean),
      ),
    );
    return combine(graph, one, broad[k], one, independentField(graph, own, logSds[Math.min(k, 1)], explained));
  });
}
