import type { RawMethod } from '../lifetable/rawTable.ts';
import type { Checks, Diagnostics, Disagreement, ModelScores } from '../measures/checks.ts';
import { column, rowsOf } from '../measures/drawTable.ts';
import type { AreaDetail, AreaEstimate, Estimates, Flag } from '../measures/estimates.ts';
import { findMeasure, measuresFor, ratioOnly, type Measure } from '../measures/measures.ts';
import { ColumnSummaries, Posterior } from '../measures/posterior.ts';
import { measureEvaluator } from '../measures/rateMixer.ts';
import type { ReportingRule } from '../measures/reportingRule.ts';
import { formatNumber } from '../messages/numbers.ts';
import { InputError, problem } from '../messages/problems.ts';
import { sum } from '../models/crude.ts';
import type { ModelName } from '../models/models.ts';
import { reportedSexes, type Counts, type Sex, type YearRange } from '../study/counts.ts';
import type { Problem } from '../study/problem.ts';
import type { Study } from '../study/study.ts';
import { asCounts, closeSurvey, type Survey } from '../study/survey.ts';
import { causeNotes } from './causeNotes.ts';
import { disagreements } from './disagreements.ts';
import { expectedDeaths } from './expectedDeaths.ts';
import { areaTotals, CHAINS, columnsOf, headlineBlocks, watchedColumns, type Fit } from './fit.ts';
import { modelScores } from './modelScores.ts';
import { fittedCounts, periodCounts, periodLabel, periodPosition } from './period.ts';
import { bandRates, mapRates } from './rateDraws.ts';
import { deathsWithoutPeople } from './screening.ts';
import { completeSettings, DEFAULT_WORST, requireWhole, type Settings } from './settings.ts';
import { shortfall } from './stopping.ts';
import { trueValues } from './truth.ts';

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

/** The fewest person-years, for one sex, at which Jonker et al. trust a smoothed estimate. */
const SMALL_POPULATION = 2000;
/** And the fewest respondents, for a health expectancy. */
const FEW_RESPONDENTS = 45;
/** Measures' draws are kept at hand up to about this many numbers: several for a city, and one for a nation. */
const CACHED_NUMBERS = 4_000_000;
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
  private readonly posteriors = new Map<string, Posterior>();
  private readonly disagreeing = new Map<Sex, Disagreement[]>();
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
  }

  /** The same fit, read in another of `settings.periods`. Its draws are the same ones, in the same order. */
  inPeriod(years: YearRange): Analysis {
    if (!this.settings.periods) throw new InputError(problem('error', 'models.onePeriod'));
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
    return Object.assign(Object.create(Analysis.prototype) as Analysis, this, { reading });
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
    if (this.diagnosed) return this.diagnosed;
    const { fit } = this;
    const summaries = this.headline.of(this.watched().map((watched) => watched.column));
    return (this.diagnosed = {
      converged: summaries.every((summary) => shortfall(summary, this.settings.ess) <= 1),
      chains: CHAINS,
      warmup: fit.warmup,
      draws: fit.draws.length,
      divergences: fit.divergences,
      gradientsPerDraw: fit.gradients / fit.draws.length,
      largestRhat: summaries.reduce((most, { rhat }) => Math.max(most, rhat), 0),
      leastBulkEss: summaries.reduce((least, { bulkEss }) => Math.min(least, bulkEss), Infinity),
      leastTailEss: summaries.reduce((least, { tailEss }) => Math.min(least, tailEss), Infinity),
    });
  }

  /** What the user should be told about the data as fitted, and about the run. */
  get warnings(): Problem[] {
    const { converged, draws, divergences, largestRhat, leastBulkEss, leastTailEss } = this.diagnostics;
    const warnings = this.study.countsRemoved
      ? [problem('note', 'project.noCounts.note')]
      : deathsWithoutPeople(this.counts);
    if (!this.study.countsRemoved) warnings.push(...causeNotes(this.study.counts, this.counts));
    if (!converged && !this.running) {
      const ess = Math.floor(Math.min(leastBulkEss, leastTailEss));
      warnings.push(problem('warning', 'analysis.notConverged', { draws, rhat: formatNumber(largestRhat, 3), ess }));
    }
    if (divergences > draws / 200) warnings.push(problem('warning', 'analysis.divergences', { draws, divergences }));
    return warnings;
  }

  estimates(query: Query = {}): Estimates {
    const { measure, sex, posterior } = this.resolve(query);
    requireWhole('worst', query.worst ?? DEFAULT_WORST, 1, 1_000_000);
    const worst = Math.min(query.worst ?? DEFAULT_WORST, posterior.ranked);
    const state = this.running ? 'running' : this.diagnostics.converged ? 'converged' : 'not-converged';
    const { countsRemoved } = this.study;
    const rawMethod = query.rawMethod ?? this.reading.rawMethod;
    const raw = countsRemoved ? undefined : measure.raw(this.counts, sex, rawMethod);
    const truth = trueValues(this.study, this.settings, measure, sex);
    const { deaths, population, withheld = [] } = areaTotals(this.counts, sex);
    const respondents = measure.health && areaTotals(asCounts(measure.health.responses, this.counts), sex).population;
    const residuals = new Map(this.disagreements(sex).map(({ area, residual }) => [area, residual]));
    const suppressed = new Set(withheld.map((part) => part.cell));

    const areas = this.study.areas.map(({ id, name }, area): AreaEstimate => {
      const personYears = population[area];
      const flags: Flag[] = raw ? [...raw.areas[area].failures] : ['counts-removed'];
      if (personYears < SMALL_POPULATION) flags.unshift(personYears > 0 ? 'small-population' : 'no-population');
      if (respondents && personYears > 0 && respondents[area] < FEW_RESPONDENTS) flags.push('few-respondents');
      if (suppressed.has(area)) flags.push('suppressed-counts');
      if (residuals.has(area)) flags.push(residuals.get(area)! > 0 ? 'own-data-worse' : 'own-data-better');
      if (state === 'not-converged') flags.push('not-converged');
      if (truth) flags.push('simulated');
      const figures = { smoothed: posterior.smoothed(area, worst), raw: raw?.areas[area].summary ?? null };
      return {
        id,
        name,
        personYears,
        deaths: deaths[area],
        ...figures,
        ...(respondents && { respondents: respondents[area] }),
        ...(truth && { truth: truth[area] }),
        flags,
      };
    });
    return {
      measure: measure.id,
      ...(this.counts.cause !== undefined && { cause: this.counts.cause }),
      higherIsWorse: measure.higherIsWorse,
      fromAge: measure.fromAge,
      sex,
      period: periodLabel(this.study.counts, this.settings.years),
      worst,
      state,
      simulated: truth !== undefined,
      ...(countsRemoved && { countsRemoved }),
      ...(rawMethod && { rawMethod }),
      region: {
        smoothed: posterior.region,
        raw: raw?.region.summary ?? null,
        personYears: sum(population),
        deaths: sum(deaths),
      },
      areas,
    };
  }

  /** More about the area at this position in the study. Null where nobody lives. */
  detail(area: number, query: Query = {}): AreaDetail | null {
    const { sex, posterior } = this.resolve(query);
    const detail = posterior.detail(area);
    return detail && { ...detail, rates: ratioOnly(this) ? [] : bandRates(this.fit, this.counts, sex, area) };
  }

  /** Every area's value in a few draws, taken at even steps through them all. NaN where nobody lives. */
  plausibleMaps(count: number, query: Query = {}): Float64Array[] {
    const { posterior } = this.resolve(query);
    const total = this.fit.headline.length;
    const length = Math.min(count, total);
    return Array.from({ length }, (_, k) => posterior.draw(Math.floor((k * total) / length)));
  }

  checks(): Checks {
    const watched = this.watched();
    const summaries = this.headline.of(watched.map((entry) => entry.column));
    const areas = watched.map(({ area, sex, measure }, k) => {
      const { rhat, bulkEss, tailEss } = summaries[k];
      return { area, sex, measure, rhat, bulkEss, tailEss };
    });
    const worstMixed = [...watched.keys()].sort((a, b) => areas[b].rhat - areas[a].rhat).slice(0, TRACES);
    const traces = worstMixed.map((k) => {
      const draws = column(this.fit.headline, watched[k].column);
      const { area, sex, measure } = watched[k];
      return { area, sex, measure, chains: rowsOf(draws, draws.length / CHAINS) };
    });
    return {
      diagnostics: this.diagnostics,
      areas,
      traces,
      disagreements: this.sexes.flatMap((sex) => this.disagreements(sex)),
      ...(this.study.countsRemoved
        ? { countsRemoved: true, deathsByArea: [], deathsByBand: [] }
        : expectedDeaths(this.fit, this.counts)),
    };
  }

  /** For comparing this model with others fitted to the same counts. */
  scores(): ModelScores {
    if (this.study.countsRemoved) throw new InputError(problem('error', 'project.noCounts.note'));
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

  private resolve(query: Query): { measure: Measure; sex: Sex; posterior: Posterior } {
    const { counts, sexes, posteriors } = this;
    const measure = findMeasure(this, query.measure);
    const sex = query.sex ?? sexes[sexes.length - 1];
    if (!sexes.includes(sex))
      throw new InputError(problem('error', 'analysis.unknownSex', { sex, sexes: sexes.join(', ') }));
    const key = `${measure.id} ${sex}`;
    const known = posteriors.get(key);
    posteriors.delete(key);
    // The oldest make way before the new one is computed, so that the two are not held together.
    const others = Math.floor(CACHED_NUMBERS / (this.fit.draws.length * counts.areas.length));
    while (posteriors.size > others) posteriors.delete([...posteriors.keys()][0]);
    const posterior = known ?? this.posteriorOf(measure, sex);
    posteriors.set(key, posterior);
    return { measure, sex, posterior };
  }

  private posteriorOf(measure: Measure, sex: Sex): Posterior {
    const { counts } = this;
    const block = headlineBlocks(this, this.fit.layout.period).find(
      (known) => known.measure === measure.id && known.sex === sex,
    );
    if (block) return new Posterior(this.headline, block.columns, measure.higherIsWorse);
    const summaries = new ColumnSummaries(mapRates(this.fit, measureEvaluator(counts, measure, [sex])), CHAINS);
    return new Posterior(summaries, columnsOf(counts, sex), measure.higherIsWorse);
  }
}
