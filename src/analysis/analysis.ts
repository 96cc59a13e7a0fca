import { refuse } from '../messages/refusal.ts';
import type { RawMethod } from '../lifetable/rawTable.ts';
import type { Checks, Diagnostics, Disagreement, ModelScores } from '../measures/results/checks.ts';
import { column, rowsOf } from '../measures/draws/drawTable.ts';
import type { AreaDetail, Estimates } from '../measures/results/estimates.ts';
import { findMeasure, measuresFor, ratioOnly } from '../measures/measures.ts';
import { ColumnSummaries } from '../measures/draws/posterior.ts';
import type { ReportingRule } from '../measures/reportingRule.ts';
import { formatNumber } from '../messages/numbers.ts';
import { problem } from '../messages/problems.ts';
import type { ModelName } from '../models/models.ts';
import { reportedSexes, type Counts, type Sex, type YearRange } from '../study/counts.ts';
import type { Problem } from '../study/problem.ts';
import type { Study } from '../study/study.ts';
import { closeSurvey, type Survey } from '../study/survey.ts';
import { causeNotes } from './input/causeNotes.ts';
import { homeNotes } from './nursingHomes/homeShares.ts';
import { disagreements } from './checks/disagreements.ts';
import { estimatesOf } from './estimates/estimatesOf.ts';
import { expectedDeaths } from './checks/expectedDeaths.ts';
import { CHAINS, watchedColumns, type Fit } from './sampling/fit.ts';
import { modelScores } from './checks/modelScores.ts';
import { fittedCounts, periodCounts, periodPosition, rangeLabel, yearsCovered } from './input/period.ts';
import { Posteriors, type Reported } from './estimates/posteriors.ts';
import { bandRates } from './estimates/rateDraws.ts';
import { diagnose } from './sampling/sample.ts';
import { deathsWithoutPeople } from './input/screening.ts';
import { chosenSex, completeSettings, DEFAULT_WORST, requireWhole, type Settings } from './input/settings.ts';

/** Which results to give. The defaults are the headline measure, everyone (or the one sex there is) and the worst 5. */
export interface Query {
  /** A rate's identifier can go on to give its ages and standard, as in `asr:0-74:who`. */
  measure?: string;
  sex?: Sex;
  worst?: number;
  /** How the raw life tables are worked out: adjusted Chiang if absent. */
  rawMethod?: RawMethod;
  /** Flags or withholds the areas whose estimates are too uncertain. */
  rule?: ReportingRule;
}

/** The part of a query that holds for everything read from a fit, whatever the measure. */
export type Reading = Pick<Query, 'rawMethod' | 'rule'>;

const TRACES = 3;

/** A fitted study. Any measure, sex and k can be read from it without fitting again. */
export class Analysis {
  readonly study: Study;
  readonly settings: Settings;
  readonly fit: Fit;
  /** As analysed: the years pooled and the ages closed. */
  readonly counts: Counts;
  readonly survey?: Survey;
  /** What a query means where it says nothing. */
  readonly reading: Reading;

  private readonly running: boolean;
  private readonly headline: ColumnSummaries;
  private readonly posteriors: Posteriors;
  private readonly disagreeing = new Map<Sex, Disagreement[]>();
  /** The last that `withReading` gave. Results are cached by analysis, so the same reading must give the same one. */
  private readonly reread: { key?: string; analysis?: Analysis } = {};
  private diagnosed?: Diagnostics;

  constructor(
    study: Study,
    settings: Settings,
    fit: Fit,
    known: { summaries?: ColumnSummaries; running?: boolean; reading?: Reading } = {},
  ) {
    this.study = study;
    this.settings = settings;
    this.fit = settings.periods ? { ...fit, layout: { ...fit.layout, period: periodPosition(settings) } } : fit;
    this.counts = periodCounts(study.counts, settings);
    this.survey = study.survey && closeSurvey(study.survey, this.counts);
    this.reading = known.reading ?? {};
    this.running = known.running ?? false;
    this.headline = known.summaries ?? new ColumnSummaries(fit.headline, CHAINS);
    this.posteriors = new Posteriors(this, this.headline);
  }

  /** The same fit, read in another of `settings.periods`. Its draws are the same ones, in the same order. */
  inPeriod(years: YearRange): Analysis {
    if (!this.settings.periods) refuse('models.onePeriod');
    const settings = completeSettings({ ...this.settings, years });
    const other = new Analysis(this.study, settings, this.fit, {
      summaries: this.headline,
      running: this.running,
      reading: this.reading,
    });
    other.diagnosed = this.diagnostics;
    return other;
  }

  /** The same fit, with this raw method and reporting rule in everything that is read from it. */
  withReading({ rawMethod, rule }: Reading): Analysis {
    const reading = { ...(rawMethod && { rawMethod }), ...(rule && { rule }) };
    const key = JSON.stringify(reading);
    if (key === JSON.stringify(this.reading)) return this;
    if (key !== this.reread.key) {
      const analysis = Object.assign(Object.create(Analysis.prototype) as Analysis, this, { reading });
      Object.assign(this.reread, { key, analysis });
    }
    return this.reread.analysis!;
  }

  /** As `withReading`, but what the query leaves unsaid stays as it is. */
  under({ rawMethod = this.reading.rawMethod, rule = this.reading.rule }: Reading): Analysis {
    return this.withReading({ rawMethod, rule });
  }

  /** Each period that was fitted, in order. Without `settings.periods`, that is this one alone. */
  get periods(): Analysis[] {
    return this.settings.periods?.map((years) => this.inPeriod(years)) ?? [this];
  }

  get model(): ModelName {
    return this.settings.model;
  }

  get sexes(): Sex[] {
    return reportedSexes(this.counts);
  }

  /** The identifiers of the measures on offer, the headline first. */
  get measures(): string[] {
    return measuresFor(this).map((measure) => measure.id);
  }

  get diagnostics(): Diagnostics {
    return (this.diagnosed ??= diagnose(
      { fit: this.fit, summaries: this.headline },
      { ess: this.settings.ess, watched: this.watched().map((watched) => watched.column) },
    ));
  }

  /** What the user should be told about the data as fitted, and about the run. */
  get warnings(): Problem[] {
    const { converged, draws, divergences, largestRhat, leastBulkEss, leastTailEss } = this.diagnostics;
    const warnings = this.study.countsRemoved
      ? [problem('note', 'project.noCounts.note')]
      : deathsWithoutPeople(this.counts);
    if (!this.study.countsRemoved) warnings.push(...causeNotes(this.study.counts, this.counts));
    warnings.push(...homeNotes(this.study, this.settings));
    if (this.model === 'hybrid' && yearsCovered(this.study, this.settings) === undefined)
      warnings.push(problem('warning', 'hybrid.oneYear'));
    if (!converged && !this.running) {
      const ess = Math.floor(Math.min(leastBulkEss, leastTailEss));
      warnings.push(problem('warning', 'analysis.notConverged', { draws, rhat: formatNumber(largestRhat, 3), ess }));
    }
    if (divergences > draws / 200) warnings.push(problem('warning', 'analysis.divergences', { draws, divergences }));
    return warnings;
  }

  estimates(query: Query = {}): Estimates {
    const reported = this.reported(query);
    const { worst = DEFAULT_WORST, rawMethod = this.reading.rawMethod } = query;
    requireWhole('worst', worst, 1, 1_000_000);
    const state = this.running ? 'running' : this.diagnostics.converged ? 'converged' : 'not-converged';
    return estimatesOf(this, reported, { worst, state, rawMethod, disagreements: this.disagreements(reported.sex) });
  }

  /** @internal The draws behind `estimates`, for whatever else must agree with its rows. */
  reported(query: Query = {}): Reported {
    const measure = findMeasure(this, query.measure);
    const sex = chosenSex(this.sexes, query.sex);
    return this.posteriors.of(measure, sex, query.rule ?? this.reading.rule);
  }

  /** More about the area at this position in the study. Null where nobody lives, or it is withheld. */
  detail(area: number, query: Query = {}): AreaDetail | null {
    const { sex, posterior } = this.reported(query);
    const detail = posterior.detail(area);
    return detail && { ...detail, rates: ratioOnly(this) ? [] : bandRates(this.fit, this.counts, sex, area) };
  }

  /** Every area's value in a few draws, taken at even steps through them all. NaN where it has no estimate. */
  plausibleMaps(count: number, query: Query = {}): Float64Array[] {
    const { posterior } = this.reported(query);
    const total = this.fit.headline.length;
    const length = Math.min(count, total);
    return Array.from({ length }, (_, k) => posterior.draw(Math.floor((k * total) / length)));
  }

  checks(): Checks {
    const watched = this.watched();
    const summaries = this.headline.of(watched.map((entry) => entry.column));
    const named = (period: number): { period?: string } =>
      this.settings.periods ? { period: rangeLabel(this.settings.periods[period]) } : {};
    const areas = watched.map(({ area, sex, measure, period }, k) => {
      const { rhat, bulkEss, tailEss } = summaries[k];
      return { area, sex, measure, ...named(period), rhat, bulkEss, tailEss };
    });
    // A trace shows an area's figure, and a disagreement says on which side of it the area lies.
    const shown = ({ area, ...query }: Query & { area: number }): boolean =>
      this.reading.rule?.action !== 'withhold' || !this.reported(query).withheld.has(area);
    const worstMixed = [...watched.keys()]
      .filter((k) => shown(watched[k]))
      .sort((a, b) => areas[b].rhat - areas[a].rhat)
      .slice(0, TRACES);
    const traces = worstMixed.map((k) => {
      const draws = column(this.fit.headline, watched[k].column);
      const { area, sex, measure } = watched[k];
      return { area, sex, measure, ...named(watched[k].period), chains: rowsOf(draws, draws.length / CHAINS) };
    });
    return {
      diagnostics: this.diagnostics,
      areas,
      traces,
      disagreements: this.sexes.flatMap((sex) => this.disagreements(sex)).filter(shown),
      ...(this.study.countsRemoved
        ? { countsRemoved: true, deathsByArea: [], deathsByBand: [] }
        : expectedDeaths(this.fit, this.counts)),
    };
  }

  /** For comparing this model with others fitted to the same counts. */
  scores(): ModelScores {
    if (this.study.countsRemoved) refuse('project.noCounts.note');
    return modelScores(this.fit, this.counts);
  }

  private watched(): ReturnType<typeof watchedColumns> {
    const periods = this.settings.periods ? fittedCounts(this.study.counts, this.settings) : [this.counts];
    return watchedColumns({ survey: this.survey, model: this.model }, periods);
  }

  private disagreements(sex: Sex): Disagreement[] {
    if (this.running || this.study.countsRemoved) return [];
    if (!this.disagreeing.has(sex)) this.disagreeing.set(sex, disagreements(this.fit, this.counts, sex));
    return this.disagreeing.get(sex)!;
  }
}
