import { extent, range, sum } from 'd3';
import { shareOf } from '../../measures/draws/drawSummary.ts';
import { column } from '../../measures/draws/drawTable.ts';
import { firstFew, refuse } from '../../messages/refusal.ts';
import { inequalityEvaluator, PLACES } from '../../measures/inequality/inequality.ts';
import type { Contrast, Inequality, PopulationPart, Statistic } from '../../measures/inequality/inequality.ts';
import { findMeasure, type Measure } from '../../measures/measures.ts';
import { toSummary } from '../../measures/draws/posterior.ts';
import { TENTHS, tenthsOf, withFifths } from '../../measures/inequality/tenths.ts';
import { subjectOf } from '../../measures/results/subject.ts';
import { takesCovariates } from '../../models/models.ts';
import { drawSummariser } from '../../sampler/convergence.ts';
import type { Sex } from '../../study/counts.ts';
import type { Analysis, Query } from '../analysis.ts';
import { areaTotals, CHAINS } from '../sampling/fit.ts';
import { inhabitedSexes } from '../input/inhabited.ts';
import { orderingValues } from '../input/ordering.ts';
import { mapRates } from '../estimates/rateDraws.ts';
import type { Settings } from '../input/settings.ts';
import { trueRates } from '../estimates/truth.ts';

export interface InequalityQuery extends Pick<Query, 'measure' | 'sex' | 'rule'> {
  /** The covariate that orders the areas. The measure itself does if it is absent. */
  by?: string;
}

/** The settings with this covariate in the model, beside any others. A published model gives way to the standard one. */
export function withCovariate(settings: Settings, by: string): Settings {
  const model = takesCovariates(settings.model) ? settings.model : 'standard';
  return { ...settings, model, adjust: [...new Set([...(settings.adjust ?? []), by])] };
}

function ofOneSex(analysis: Analysis, sex: Sex, measures: readonly Measure[], by?: string): Inequality[] {
  const { study, settings, counts, fit } = analysis;
  const subject = subjectOf(analysis.estimates({ sex }));
  const people = areaTotals(counts, sex).population;
  if (!people.some((count) => count > 0)) refuse('inequality.refused.nobody', { sex });
  const covariate = by === undefined ? undefined : orderingValues(study, settings, by);
  const tenths = covariate && tenthsOf(covariate, people);
  const spans = tenths && withFifths(tenths).map((part) => extent(part, ({ area }) => covariate[area]));
  const evaluate = inequalityEvaluator(counts, sex, measures, people, tenths);
  const table = mapRates(fit, evaluate);
  const known = trueRates(study, settings);
  const truth = known && evaluate(known.rates, known.health);
  const summarise = drawSummariser(table.length, CHAINS);

  return measures.map(({ id, higherIsWorse, fromAge }, k) => {
    const drawsAt = (place: number): Float32Array => column(table, k * PLACES.count + place);
    const statistic = (place: number): Statistic => {
      const value = truth?.[k * PLACES.count + place];
      return { ...toSummary(summarise(drawsAt(place))), ...(Number.isFinite(value) && { truth: value }) };
    };
    const part = (place: number): PopulationPart => ({
      ...statistic(place),
      ...(spans && { from: spans[place][0], to: spans[place][1] }),
    });
    const contrast = (place: number, level = 0): Contrast => ({
      ...statistic(place),
      pHigher: shareOf(drawsAt(place), (value) => value > level),
    });
    return {
      ...subject,
      measure: id,
      higherIsWorse,
      fromAge,
      by: by ?? null,
      model: settings.model,
      adjusted: by !== undefined && Boolean(settings.adjust?.includes(by)),
      tenths: range(TENTHS).map(part),
      fifths: range(PLACES.fifths, PLACES.gap).map(part),
      gap: contrast(PLACES.gap),
      slopeIndex: tenths ? contrast(PLACES.slope) : null,
      relativeIndex: tenths && drawsAt(PLACES.relative).every(Number.isFinite) ? contrast(PLACES.relative, 1) : null,
    };
  });
}

/** A tenth of the people can lie within one area, and then has that area's figure. */
export function refuseWithheldTenth(analysis: Analysis, { measure, sex, rule }: InequalityQuery): void {
  if ((rule ?? analysis.reading.rule)?.action !== 'withhold') return;
  const reported = analysis.reported({ measure, sex, rule });
  const people = areaTotals(analysis.counts, reported.sex).population;
  const tenth = sum(people) / TENTHS;
  const large = [...reported.withheld].filter((area) => people[area] >= tenth);
  if (large.length > 0)
    refuse('hybrid.rule.tenth', { areas: firstFew(large.map((area) => analysis.study.areas[area].name)) });
}

/** Inequality in a fit as it stands. For a covariate, fit with it in `Settings.adjust`, or the gradient is flattened. */
export function inequality(analysis: Analysis, query: InequalityQuery = {}): Inequality {
  const { measure, sex, by } = query;
  refuseWithheldTenth(analysis, query);
  const found = findMeasure(analysis, measure);
  if (found.otherCauses) refuse('rates.refused.unpooled');
  return ofOneSex(analysis, sex ?? analysis.sexes.at(-1)!, [found], by)[0];
}

/** The same for every measure and sex, which share most of the work. `others` are rates with options of their own. */
export function everyInequality(analysis: Analysis, by: string, others: readonly string[] = []): Inequality[] {
  const measures = [...new Set([...analysis.measures, ...others])]
    .map((id) => findMeasure(analysis, id))
    .filter((measure) => !measure.otherCauses);
  return inhabitedSexes(analysis.counts).flatMap((sex) => ofOneSex(analysis, sex, measures, by));
}
