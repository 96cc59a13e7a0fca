import { analyse } from '../../analysis/analyse.ts';
import type { Analysis, Query } from '../../analysis/analysis.ts';
import type { ChainHost } from '../../analysis/sampling/chainRunner.ts';
import { explain as regress, type ExplainQuery } from '../../analysis/explain/explain.ts';
import { refitWith, type Refit, type RefitRequest } from '../../analysis/priorities/inequalityRefit.ts';
import { posteriorImpact } from '../../analysis/impact/impact.ts';
import { testInteraction } from '../../analysis/ages/interaction.ts';
import { compareModels } from '../../analysis/checks/modelScores.ts';
import { uncorrected as withoutCorrection } from '../../analysis/nursingHomes/uncorrected.ts';
import type { WhatIf } from '../../export/project/savedScenario.ts';
import type { InteractionTest } from '../../measures/results/ageResults.ts';
import type { ModelComparison } from '../../measures/results/checks.ts';
import type { Estimates } from '../../measures/results/estimates.ts';
import type { Explanation } from '../../measures/results/explanation.ts';
import type { Impact, ImpactAxis } from '../../measures/results/impactResults.ts';
import { givesAgeRates } from '../../measures/measures.ts';
import { isExtensible, sampledModels } from '../../models/models.ts';
import { FACTORS, ROUNDS, trials, type Trial } from '../../simulation/enough.ts';
import { mediation } from './mediationJob.ts';

export interface JobContext<Result> {
  /** The finished fit, thinned to at most about 1,000 draws. */
  analysis: Analysis;
  hosts: readonly ChainHost[];
  /** The share done, and the result so far if there is one. */
  report: (fraction: number, result?: Result) => void;
}

export interface ComparedModel extends ModelComparison {
  adjusted: boolean;
  current: boolean;
  converged: boolean;
}

/** Every model of rates by age, without covariates, beside the fit as it stands. The slowest joins only on request. */
async function compare(
  { analysis, hosts, report }: JobContext<ComparedModel[]>,
  { converged, slow = false }: { converged: boolean; slow?: boolean },
): Promise<ComparedModel[]> {
  const { study, settings } = analysis;
  const adjusted = Boolean(settings.adjust?.length);
  const sampled = settings.model === 'hybrid' ? 'standard' : settings.model;
  const extended = settings.nursingHomes !== undefined || settings.periods !== undefined;
  const others = sampledModels
    .filter((model) => !extended || isExtensible(model))
    .filter(
      (model) => givesAgeRates(model) && (slow || model !== 'age-space-varying') && (adjusted || model !== sampled),
    );
  const scored = [{ ...analysis.scores(), model: settings.model, adjusted, current: true, converged }];
  for (const [done, model] of others.entries()) {
    const other = await analyse(
      study,
      { ...settings, model, adjust: undefined },
      {
        hosts,
        onProgress: ({ fraction }) => report((done + fraction) / others.length),
      },
    );
    scored.push({ ...other.scores(), model, adjusted: false, current: false, converged: other.diagnostics.converged });
  }
  return compareModels(scored) as ComparedModel[];
}

function interaction({
  analysis: { study, settings },
  hosts,
  report,
}: JobContext<InteractionTest>): Promise<InteractionTest> {
  return testInteraction(study, settings, { hosts, onProgress: ({ fraction }) => report(fraction) });
}

async function enough({ analysis, hosts, report }: JobContext<Trial[]>, query: Query): Promise<Trial[]> {
  const done: Trial[] = [];
  for await (const trial of trials(analysis, query, { hosts })) {
    done.push(trial);
    report(done.length / (ROUNDS * FACTORS.length), done);
  }
  return done;
}

function inequality({ analysis, hosts, report }: JobContext<Refit>, request: RefitRequest): Promise<Refit> {
  return refitWith(analysis, request, { hosts, onProgress: ({ fraction }) => report(fraction) });
}

function explain({ analysis, hosts, report }: JobContext<Explanation>, query: ExplainQuery): Promise<Explanation> {
  return regress(analysis, query, { hosts, onProgress: ({ fraction }) => report(fraction) });
}

/** With no correction for nursing homes, for each sex, so that the comparison follows that control without a new fit. */
async function uncorrected({ analysis, hosts, report }: JobContext<Estimates[]>, query: Query): Promise<Estimates[]> {
  const plain = await withoutCorrection(analysis, { hosts, onProgress: ({ fraction }) => report(fraction) });
  return plain.sexes.map((sex) => plain.estimates({ ...query, sex }));
}

function impact(
  { analysis, report }: JobContext<Impact>,
  { whatIf, axis }: { whatIf: WhatIf; axis: ImpactAxis },
): Impact {
  return posteriorImpact(analysis, whatIf.scenario, axis, report);
}

/** Work that starts from a finished fit. Add a function here, and run it with `sideJob`. Inputs and results are plain data. */
export const jobs = { mediation, compare, interaction, enough, inequality, explain, uncorrected, impact };

export type JobName = keyof typeof jobs;
export type JobInput<Name extends JobName> = Parameters<(typeof jobs)[Name]>[1];
export type JobResult<Name extends JobName> = Awaited<ReturnType<(typeof jobs)[Name]>>;
