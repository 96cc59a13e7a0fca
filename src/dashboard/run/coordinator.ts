import { agePatterns, type AgeQuery } from '../../analysis/ages/agePatterns.ts';
import { analyse, type Progress } from '../../analysis/analyse.ts';
import { Analysis, type Query } from '../../analysis/analysis.ts';
import { areaChanges } from '../../analysis/change/areaChanges.ts';
import { change, type ChangeQuery } from '../../analysis/change/change.ts';
import type { Fit } from '../../analysis/sampling/fit.ts';
import type { InequalityQuery } from '../../analysis/priorities/inequality.ts';
import { bestInequality, type Refit } from '../../analysis/priorities/inequalityRefit.ts';
import { periodPosition } from '../../analysis/input/period.ts';
import { thinned } from '../../analysis/estimates/rateDraws.ts';
import type { Settings } from '../../analysis/input/settings.ts';
import { shortlist } from '../../analysis/priorities/shortlist.ts';
import { periodsOf, timeline, type PeriodPair } from '../../analysis/change/timeline.ts';
import { connectChains } from '../../analysis/sampling/workers.ts';
import { compare, zoneEstimates } from '../../analysis/priorities/zones.ts';
import type { Pair } from '../../analysis/priorities/zoning.ts';
import { areaLifeTable, exportedLifeTable } from '../../export/lifeTables/areaLifeTable.ts';
import { exportedTables } from '../../export/disclosure/exportedEstimates.ts';
import type { Disclosure } from '../../export/exportInput.ts';
import type { Reading } from '../../export/project/savedReading.ts';
import { methodComparison } from '../../export/lifeTables/methodComparison.ts';
import { slideFacts } from '../../export/story/slideFacts.ts';
import type { SlideFacts } from '../../export/story/slideParts.ts';
import type { Slide } from '../../export/story/story.ts';
import type { AgePatterns } from '../../measures/results/ageResults.ts';
import type { AreaChanges, Change } from '../../measures/results/changeResults.ts';
import type { Checks } from '../../measures/results/checks.ts';
import type { AreaDetail, Estimates } from '../../measures/results/estimates.ts';
import type { Inequality } from '../../measures/inequality/inequality.ts';
import type { AreaLifeTable, MethodComparison } from '../../measures/results/methodResults.ts';
import type { Comparison, Shortlist, ShortlistOptions, Zone, Zones } from '../../measures/results/priorityResults.ts';
import { InputError } from '../../messages/problems.ts';
import type { YearRange } from '../../study/counts.ts';
import type { Problem } from '../../study/problem.ts';
import type { Study } from '../../study/study.ts';
import type { Changes, Opened, PageProject, Refusable } from '../project/projectTransfer.ts';
import { jobs, type JobName } from './jobs.ts';

/** A fit as plain data, for a side job to start from. */
export interface Snapshot {
  study: Study;
  settings: Settings;
  fit: Fit;
  reading?: Reading;
}

export type JobReport = (fraction: number, result?: unknown) => void;
export type JobOutcome = { result: unknown } | { problems: readonly Problem[] };

const SNAPSHOT_DRAWS = 1000;

export type RunEvent = { kind: 'progress'; progress: Progress } | { kind: 'preview' };

/** Runs one analysis and answers questions about its latest draws. It lives in a worker, so the page never waits. */
export class Coordinator {
  private analysis?: Analysis;
  private reading: Reading = {};
  private years?: YearRange;

  /** Resolves with the warnings, or with the errors if the study is refused. */
  async run(
    study: Study,
    settings: Settings,
    ports: MessagePort[],
    report: (event: RunEvent) => void,
  ): Promise<readonly Problem[]> {
    try {
      const fitted = await analyse(study, settings, {
        hosts: ports.map(connectChains),
        onProgress: (progress) => report({ kind: 'progress', progress }),
        onPreview: (analysis) => {
          this.adopt(analysis);
          report({ kind: 'preview' });
        },
      });
      const { warnings } = fitted;
      this.adopt(fitted);
      return warnings;
    } catch (error) {
      if (error instanceof InputError) return error.problems;
      throw error;
    }
  }

  async saveProject(project: PageProject, counts: boolean): Promise<Refusable<Blob>> {
    const { packProject } = await import('../project/projectTransfer.ts');
    return packProject(project, this.analysis?.fit, counts);
  }

  /** Takes its draws from a saved project, in place of `run`. */
  async openProject(file: Blob, name: string, changes?: Changes): Promise<Refusable<Opened>> {
    const { unpackProject } = await import('../project/projectTransfer.ts');
    return unpackProject(file, name, changes, (analysis) => (this.analysis = analysis));
  }

  snapshot(): Snapshot | null {
    if (!this.analysis) return null;
    const { study, settings } = this.analysis;
    const fit = thinned(this.analysis.fit, SNAPSHOT_DRAWS);
    // A row is a view of a whole batch, all of which would be sent with it.
    const [draws, headline] = [fit.draws, fit.headline].map((table) => table.map((row) => row.slice()));
    return { study, settings, fit: { ...fit, draws, headline }, reading: this.reading };
  }

  /** Runs a side job on another coordinator's snapshot. */
  async runJob(
    name: JobName,
    { study, settings, fit, reading }: Snapshot,
    input: unknown,
    ports: MessagePort[],
    report: JobReport,
  ): Promise<JobOutcome> {
    try {
      const context = {
        analysis: new Analysis(study, settings, fit, { reading }),
        hosts: ports.map(connectChains),
        report,
      };
      return { result: await jobs[name](context, input as never) };
    } catch (error) {
      if (error instanceof InputError) return { problems: error.problems };
      throw error;
    }
  }

  /** The estimates on view. Their reading and period hold for every question that follows. */
  show(query: Query, reading: Reading, years?: YearRange): Estimates | null {
    this.reading = reading;
    this.years = years;
    if (this.analysis) this.adopt(this.analysis);
    return this.estimates(query);
  }

  estimates(query: Query): Estimates | null {
    return this.analysis?.estimates(query) ?? null;
  }

  /** Each sex's estimates, with small counts hidden. */
  exported(query: Query, disclosure: Disclosure): Estimates[] {
    return this.analysis ? exportedTables({ analysis: this.analysis, query, disclosure }) : [];
  }

  /** Copies the whole fit straight to another worker. Returns the cause if it cannot, as when memory is short. */
  sendFit(port: MessagePort): string | null {
    try {
      port.postMessage({ settings: this.analysis!.settings, fit: this.analysis!.fit });
      return null;
    } catch (error) {
      return String(error);
    }
  }

  detail(area: number, query: Query): AreaDetail | null {
    return this.analysis?.detail(area, query) ?? null;
  }

  slideFacts(slide: Slide, query: Query, disclosure: Disclosure): SlideFacts | null {
    return this.analysis ? slideFacts(slide, { analysis: this.analysis, query, disclosure }) : null;
  }

  shortlist(options: ShortlistOptions, query: Query): Refusable<Shortlist> | null {
    return this.refusable((analysis) => shortlist(analysis, options, query));
  }

  zones(zones: Zone[], query: Query): Refusable<Zones> | null {
    return this.refusable((analysis) => zoneEstimates(analysis, zones, query));
  }

  compare({ a, b }: Pair, query: Query): Refusable<Comparison> | null {
    return this.refusable((analysis) => compare(analysis, a, b, query));
  }

  inequality(query: InequalityQuery, refit?: Refit): Refusable<Inequality> | null {
    return this.refusable((analysis) => bestInequality(analysis, query, refit));
  }

  methodComparison(query: Query): Refusable<MethodComparison> | null {
    return this.refusable((analysis) => methodComparison(analysis, query));
  }

  lifeTable(area: number, query: Query): Refusable<AreaLifeTable | null> | null {
    return this.refusable((analysis) => areaLifeTable(analysis, area, query));
  }

  lifeTableCsv(area: number, query: Query, disclosure: Disclosure): Refusable<string | null> | null {
    return this.refusable((analysis) => exportedLifeTable(analysis, area, query, disclosure));
  }

  agePatterns(query: AgeQuery): Refusable<AgePatterns> | null {
    return this.refusable((analysis) => agePatterns(analysis, query));
  }

  timeline(query: Query): Refusable<Estimates[]> | null {
    return this.refusable((analysis) => timeline(analysis, query));
  }

  areaChanges(query: Query & PeriodPair): Refusable<AreaChanges> | null {
    return this.refusable((analysis) => areaChanges(analysis, query));
  }

  change(query: ChangeQuery): Refusable<Change> | null {
    return this.refusable((analysis) => change(analysis, query));
  }

  /** Takes a fit, to be read as the page last asked. */
  private adopt(analysis: Analysis): void {
    const { periods, years } = analysis.settings;
    const wanted = periodPosition({ periods, years: this.years ?? years });
    const shown = wanted === periodPosition({ periods, years }) ? analysis : periodsOf(analysis)[wanted];
    this.analysis = shown.withReading(this.reading);
  }

  /** An error thrown from here would end the fit, so choices that are refused come back as problems. */
  private refusable<Value>(work: (analysis: Analysis) => Value): Refusable<Value> | null {
    try {
      return this.analysis ? { value: work(this.analysis) } : null;
    } catch (error) {
      if (error instanceof InputError) return { problems: error.problems };
      throw error;
    }
  }

  checks(): Checks | null {
    return this.analysis?.checks() ?? null;
  }
}
