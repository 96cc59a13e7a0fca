import { watchedMeasures } from '../../measures/measures.ts';
import { measureEvaluator } from '../../measures/pooling/rateMixer.ts';
import { drawSize, healthReader, rateReader, type DrawLayout } from '../../models/draws.ts';
import { models, type ModelName } from '../../models/models.ts';
import type { ModelData } from '../../models/surface.ts';
import type { Sampled } from '../../sampler/target.ts';
import { reportedSexes } from '../../study/counts.ts';

/** A model of mortality, whose headline is each watched measure in each period. */
export function mortalityJob({ model, data }: { model: ModelName; data: ModelData }): Sampled<DrawLayout> {
  const { target, layout, record } = models[model](data);
  const inPeriods = (data.periods ?? [data]).map(({ counts }, period) => ({
    ratesOf: rateReader({ ...layout, period }),
    healthOf: healthReader({ ...layout, period }),
    evaluators: watchedMeasures({ counts, survey: data.survey, model }).map((measure) =>
      measureEvaluator(counts, measure),
    ),
  }));
  const block = reportedSexes(data.counts).length * (data.counts.areas.length + 1);
  return {
    target,
    layout,
    drawSize: drawSize(layout),
    headlineSize: inPeriods.length * inPeriods[0].evaluators.length * block,
    record(position, draw, headline) {
      record(position, draw);
      let at = 0;
      for (const { ratesOf, healthOf, evaluators } of inPeriods) {
        const [rates, health] = [ratesOf(draw), healthOf(draw)];
        for (const evaluate of evaluators) {
          headline.set(evaluate(rates, health), at);
          at += block;
        }
      }
    },
  };
}
