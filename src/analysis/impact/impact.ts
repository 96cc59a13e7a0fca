import normalQuantile from '@stdlib/stats-base-dists-normal-quantile';
import { mean, quantileSorted } from 'd3';
import { axisLength } from '../../lifetable/impact.ts';
import { NORMAL_95 } from '../../lifetable/rawTable.ts';
import type { Gain, Impact, ImpactAxis, ImpactFigures } from '../../measures/results/impactResults.ts';
import { problem } from '../../messages/problems.ts';
import { rateReader } from '../../models/draws.ts';
import { reportedSexes, type Counts } from '../../study/counts.ts';
import type { Problem } from '../../study/problem.ts';
import { poolAreas } from '../../study/regroup.ts';
import type { Analysis } from '../analysis.ts';
import { FIGURES, impactEvaluator } from './impactDraw.ts';
import { planImpact, type ImpactData, type ImpactPeriod, type ImpactPlan } from './impactPlan.ts';
import { thinned } from '../estimates/rateDraws.ts';
import type { Scenario } from './scenario.ts';

/** Each draw needs two projections for every area and sex, so a large map gets fewer draws. */
const DRAWS = { least: 100, most: 1000, projections: 30_000 };

function arranged(plan: ImpactPlan, axis: ImpactAxis, draws: number, gainAt: (place: number) => Gain): Impact {
  const { counts, ages, startYear, span } = plan;
  const steps = axisLength(axis, ages.length, plan);
  const areas = counts.areas.length;
  const first = { year: startYear, age: ages[0], cohort: startYear - ages.at(-1)! }[axis];
  const sexes = reportedSexes(counts).map((sex, position) => {
    const figures = (row: number): ImpactFigures => {
      const place = (position * (areas + 1 + steps) + row) * FIGURES;
      return { lifeYearsGained: gainAt(place), deathsPostponed: gainAt(place + 1), expectancyGain: gainAt(place + 2) };
    };
    return {
      sex,
      areas: counts.areas.map((id, area) => ({ id, ...figures(area) })),
      total: figures(areas),
      series: Array.from({ length: steps }, (_, step) => ({ at: first + step, ...figures(areas + 1 + step) })),
    };
  });
  return { axis, sexes, draws, span, firstAge: ages[0] };
}

/** A band with nobody in it has no rate, and an open band with no deaths would live for ever: both take the region's. */
function rawRates(counts: Counts, inhabited: boolean[]): { rates: Float64Array; borrowed: number } {
  const region = poolAreas(counts);
  const [areas, bands] = [counts.areas.length, counts.ages.length];
  const borrowers = new Set<number>();
  const rates = counts.deaths.map((deaths, cell) => {
    const row = Math.floor(cell / areas);
    const people = counts.population[cell];
    if (people > 0 && (deaths > 0 || row % bands < bands - 1)) return deaths / people;
    if (inhabited[cell % areas]) borrowers.add(cell % areas);
    return region.population[row] > 0 ? region.deaths[row] / region.population[row] : 0;
  });
  return { rates, borrowed: borrowers.size };
}

export function spanNotes({ span }: Impact): Problem[] {
  return span === undefined ? [problem('note', 'impact.oneYear')] : [];
}

/** A scenario's impact at the rates as counted, with no model. */
export function rawImpact(
  data: ImpactData,
  scenario: Scenario,
  { by = 'year', ...period }: ImpactPeriod & { by?: ImpactAxis } = {},
): Impact & { problems: Problem[] } {
  const plan = planImpact(data, period, scenario);
  const { rates, borrowed } = rawRates(plan.counts, plan.inhabited);
  const evaluate = impactEvaluator(plan, by);
  const central = evaluate(rates, 0);
  const ends = scenario.riskLimits ? [-NORMAL_95, NORMAL_95].map((deviate) => evaluate(rates, deviate)) : [];
  const impact = arranged(plan, by, 0, (place) => {
    const reached = ends.length > 0 ? [central, ...ends].map((values) => values[place]) : [NaN];
    return { estimate: central[place], lower: Math.min(...reached), upper: Math.max(...reached) };
  });
  const warnings = borrowed > 0 ? [problem('warning', 'impact.borrowed', { count: borrowed })] : [];
  return { ...impact, problems: [...spanNotes(impact), ...warnings] };
}

/** A scenario's impact in each of a share of the posterior draws. `report` is told the share that is done. */
export function posteriorImpact(
  analysis: Analysis,
  scenario: Scenario,
  axis: ImpactAxis = 'year',
  report?: (fraction: number) => void,
): Impact {
  const plan = planImpact(analysis.study, analysis.settings, scenario);
  const affordable = DRAWS.projections / (plan.chosen.length * plan.counts.sexes.length);
  // In two steps, so that a side job, whose fit has had the first, uses the same draws as a slide or the command.
  const { draws, layout } = thinned(thinned(analysis.fit, DRAWS.most), Math.max(DRAWS.least, affordable));
  const [ratesOf, evaluate] = [rateReader(layout), impactEvaluator(plan, axis)];
  const table = draws.map((draw, k) => {
    if (k % Math.ceil(draws.length / 25) === 0) report?.(k / draws.length);
    // Even steps through the risk's distribution. They are independent of the draws, whose order means nothing.
    return evaluate(ratesOf(draw), normalQuantile((k + 0.5) / draws.length, 0, 1));
  });
  const values = new Float64Array(draws.length);
  return arranged(plan, axis, draws.length, (place) => {
    table.forEach((row, k) => (values[k] = row[place]));
    values.sort();
    const [lower, upper] = [0.025, 0.975].map((share) => quantileSorted(values as unknown as number[], share) ?? NaN);
    return { estimate: mean(values) ?? NaN, lower, upper };
  });
}
