import { log } from '../../kernels/maths.ts';
import type { Graph, Vector } from '../graph.ts';
import { centre, combine } from '../linear.ts';
import { bym2 } from '../priors/bym2.ts';
import { pooled, type Evidence } from '../priors/fieldGuess.ts';
import { independentField, sharedNoise } from '../priors/independentField.ts';
import type { Neighbourhood } from '../priors/neighbourhood.ts';
import { halfNormalSd, logNormalSd } from '../priors/scales.ts';
import type { Course } from './courses.ts';

/** Of the areas' trends over ten years, in log rates. */
const USUAL_TREND_SD = 0.07;
/** Of half the difference between men's trend and women's. */
const SEX_TREND_SD = 0.03;
/** For a step of one year. */
const WALK_SD = 0.03;

/**
 * For each sex and course, how far each area's level follows it. The trends are a BYM2 field, and on top of its trend each area takes
 * an independent random walk. The sexes share both, and differ a little in their trends. `evidence` is laid out [course][sex].
 */
export function areaChange(
  graph: Graph,
  map: Neighbourhood,
  courses: readonly Course[],
  evidence: readonly Evidence[][],
  decades: number,
): Vector[][] {
  const joint = evidence.map(pooled);
  const plan = bym2(graph, map)(joint[0]);
  const trendLogSd = graph.parameter(plan.logSd);
  logNormalSd(graph, trendLogSd, USUAL_TREND_SD * decades);
  const walkLogSd = graph.parameter({ centre: log(WALK_SD / 2), spread: 0.3 });
  halfNormalSd(graph, walkLogSd, WALK_SD);

  const [trend, ...waves] = joint.map((own, k) => {
    if (k === 0) return centre(graph, plan.build(trendLogSd), own.precisions);
    const logSize = log(courses[k].walkSd);
    const logSd = graph.derive([walkLogSd], (inputs, slopes) => (slopes[0] = 1) * inputs[0] + logSize);
    return centre(graph, independentField(graph, own, logSd), own.precisions);
  });
  if (evidence[0].length === 1) return [[trend, ...waves]];
  const signs = [-1, 1];
  const signed = evidence[0].map((own, sex) => ({ ...own, values: own.values.map((value) => signs[sex] * value) }));
  const apart = sharedNoise(graph, signed, SEX_TREND_SD * decades);
  return signs.map((sign) => [combine(graph, graph.scalar(1), trend, graph.scalar(sign), apart), ...waves]);
}
