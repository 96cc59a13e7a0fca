import type { Measure } from '../../measures/measures.ts';
import { ColumnSummaries, Posterior } from '../../measures/draws/posterior.ts';
import { measureEvaluator } from '../../measures/pooling/rateMixer.ts';
import { fails, ruleFor, type ReportingRule } from '../../measures/reportingRule.ts';
import type { Sex } from '../../study/counts.ts';
import type { Analysis } from '../analysis.ts';
import { CHAINS, columnsOf, headlineBlocks } from '../sampling/fit.ts';
import { chiangFigures, hybridDraws } from './hybrid.ts';
import { mapRates } from './rateDraws.ts';

/** Measures' draws are kept at hand up to about this many numbers: several for a city, and one for a nation. */
const CACHED_NUMBERS = 4_000_000;

/** One measure's draws for one sex, as they may be shown. */
export interface Reported {
  measure: Measure;
  sex: Sex;
  /** It has nothing of a withheld area. */
  posterior: Posterior;
  /** The areas to which the hybrid gives adjusted Chiang. */
  chiang: ReadonlySet<number>;
  /** As it bears on this measure. */
  rule?: ReportingRule;
  /** The areas that fail the rule, and the same or none as it withholds or flags. */
  failing: ReadonlySet<number>;
  withheld: ReadonlySet<number>;
}

interface Entry {
  whole: Reported;
  latest?: Reported;
}

/** The one place where draws become an area's figures, and so where the hybrid and the reporting rule are applied. */
export class Posteriors {
  private readonly analysis: Analysis;
  private readonly headline: ColumnSummaries;
  private readonly known = new Map<string, Entry>();

  constructor(analysis: Analysis, headline: ColumnSummaries) {
    this.analysis = analysis;
    this.headline = headline;
  }

  of(measure: Measure, sex: Sex, given?: ReportingRule): Reported {
    const rule = ruleFor(measure.id, given);
    const entry = this.entry(measure, sex);
    if (!rule) return entry.whole;
    if (entry.latest && JSON.stringify(entry.latest.rule) === JSON.stringify(rule)) return entry.latest;
    const { posterior } = entry.whole;
    const failing = new Set(
      [...posterior.columns.areas.keys()].filter((area) => {
        const summary = posterior.summary(area);
        return summary && fails(rule, summary);
      }),
    );
    const withholds = rule.action === 'withhold' && failing.size > 0;
    const rest = withholds && { withheld: failing, posterior: posterior.without(failing) };
    return (entry.latest = { ...entry.whole, rule, failing, ...rest });
  }

  private entry(measure: Measure, sex: Sex): Entry {
    const { known } = this;
    const { fit, counts } = this.analysis;
    const key = `${measure.id} ${sex}`;
    const kept = known.get(key);
    known.delete(key);
    // The oldest make way before the new one is computed, so that the two are not held together.
    const others = Math.floor(CACHED_NUMBERS / (fit.draws.length * counts.areas.length));
    while (known.size > others) known.delete([...known.keys()][0]);
    const entry = kept ?? { whole: this.whole(measure, sex) };
    known.set(key, entry);
    return entry;
  }

  private whole(measure: Measure, sex: Sex): Reported {
    const { analysis } = this;
    const { counts, fit, settings } = analysis;
    const block = headlineBlocks(analysis, fit.layout.period).find(
      (known) => known.measure === measure.id && known.sex === sex,
    );
    const sampled = block
      ? { summaries: this.headline, columns: block.columns }
      : {
          summaries: new ColumnSummaries(mapRates(fit, measureEvaluator(counts, measure, [sex])), CHAINS),
          columns: columnsOf(counts, sex),
        };
    const figures = chiangFigures(analysis, measure, sex);
    const { summaries, columns } =
      figures.size > 0
        ? hybridDraws({ table: sampled.summaries.table, columns: sampled.columns }, figures, settings.seed, sex)
        : sampled;
    const posterior = new Posterior(summaries, columns, measure.higherIsWorse);
    return { measure, sex, posterior, chiang: new Set(figures.keys()), failing: new Set(), withheld: new Set() };
  }
}
