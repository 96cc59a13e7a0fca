import { attempt, refuse } from '../../messages/refusal.ts';
import {
  REGRESSION_FORMS,
  type AreaRegression,
  type Explanation,
  type Predictor,
  type RegressionForm,
} from '../../measures/results/explanation.ts';
import { t } from '../../messages/catalogue.ts';
import { describeProblem, InputError, problem } from '../../messages/problems.ts';
import type { Problem } from '../../study/problem.ts';
import { analyse } from '../analyse.ts';
import type { Analysis, Query } from '../analysis.ts';
import { inhabitedSexes } from '../input/inhabited.ts';
import { portion, type SampleOptions } from '../sampling/sample.ts';
import { designOf, narrowed, pick, type WholeDesign } from './design.ts';
import { parsePredictor } from './predictors.ts';
import { DRAWS, regressionDraws, type RegressionDraw } from './regressionDraws.ts';
import { summarise } from './regressionSummary.ts';
import { smoothedShare, type SmoothedShare } from './surveyShare.ts';

export interface ExplainQuery extends Pick<Query, 'measure' | 'rule'> {
  /** Each is a predictor, or one written as on the command line. */
  by: readonly (string | Predictor)[];
  /** `inside` if absent. */
  form?: RegressionForm;
}

export type ExplainOptions = Omit<SampleOptions, 'onPreview'>;

/** The part of the progress that the second fit takes. */
const REFIT_SHARE = 0.85;
/** Draws between reports of progress. */
const SLICE = 250;
/** The fit has been held to its own rule already. This catches a walk over the error's parameters that is stuck. */
const MOST_RHAT = 1.05;

type Unfitted = Pick<Analysis, 'study' | 'settings'>;

/** What is to be regressed on, and how. It needs no fit. */
interface Plan extends Unfitted {
  form: RegressionForm;
  whole: WholeDesign;
  share?: SmoothedShare;
}

function planOf({ study, settings }: Unfitted, { by, form = 'inside' }: ExplainQuery): Plan {
  if (!REGRESSION_FORMS.includes(form)) refuse('explain.refused.form', { form, forms: REGRESSION_FORMS.join(', ') });
  const predictors = by.map((one) => (typeof one === 'string' ? parsePredictor(one, study) : one));
  const whole = designOf(study, settings, predictors);
  return { study, settings, form, whole, share: smoothedShare(whole, settings.seed) };
}

/** The standard model for the period shown, with the design's columns beside any covariates that were in it. */
function refit({ study, settings, whole: design, share }: Plan, options: ExplainOptions): Promise<Analysis> {
  const added = design.columns.map(({ term, values }, k) => {
    const all = study.areas.map(() => 0);
    (term.kind === 'share' ? share!.mean : values).forEach((value, place) => (all[design.areas[place]] = value));
    // No heading in a file has this character.
    return { name: `\0${k}`, values: all };
  });
  const inDesign = (name: string): boolean => design.columns.some(({ term }) => term.term === name);
  const adjust = [...(settings.adjust ?? []).filter((name) => !inDesign(name)), ...added.map(({ name }) => name)];
  return analyse(
    { ...study, covariates: [...study.covariates!, ...added] },
    { ...settings, model: 'standard', periods: undefined, adjust },
    portion(options, 0, REFIT_SHARE),
  );
}

/** The draws come from `fitted`. What they are about, and which areas are withheld, comes from `main`. */
async function regress(
  { study, settings, form, whole, share }: Plan,
  { main, fitted, measure }: { main: Analysis; fitted: Analysis; measure?: string },
  { signal, onProgress }: ExplainOptions,
): Promise<Explanation> {
  const { cause, higherIsWorse, fromAge, period, simulated, nursingHomes, measure: id } = main.estimates({ measure });
  const { centre, scale } = whole.columns.at(-1)!;
  const valuesAt = (place: number): (number | string)[] =>
    whole.predictors.map(({ values, respondents }) =>
      respondents ? centre + scale * share!.mean[place] : values[place],
    );

  const before = form === 'inside' ? REFIT_SHARE : 0;

  const sexes = inhabitedSexes(main.counts);
  const [regressions, refusals, warnings]: [AreaRegression[], Problem[], Problem[]] = [[], [], []];
  let { converged } = fitted.diagnostics;
  for (const [done, sex] of sexes.entries()) {
    const [shown, own] = [main, fitted].map((analysis) =>
      analysis.reported({ measure: id, sex, rule: main.reading.rule }),
    );
    // A withheld area takes no part, since residuals add up to 0 and the others would give it away.
    const places = [...whole.areas.keys()].filter((place) =>
      [shown, own].every(({ posterior }) => posterior.summary(whole.areas[place])),
    );
    const design = attempt(refusals, () => narrowed(study, whole, places));
    const withheld = new Set([...shown.withheld, ...own.withheld]).size;
    if (withheld > 0)
      warnings.push(problem('warning', 'explain.warning.withheld', { sex: t(`sex.${sex}`), count: withheld }));
    if (!design) {
      warnings.push(
        problem('warning', 'explain.warning.skipped', {
          sex: t(`sex.${sex}`),
          text: describeProblem(refusals.at(-1)!),
        }),
      );
      continue;
    }
    const shares = share?.draws.map(({ values, sd }) => ({ values: pick(values, places), sd }));
    const draws: RegressionDraw[] = [];
    for (const draw of regressionDraws({
      design,
      posterior: own.posterior,
      form,
      share: shares,
      seed: settings.seed,
    })) {
      if (draws.push(draw) % SLICE > 0) continue;
      if (signal) await new Promise((resolve) => setTimeout(resolve));
      signal?.throwIfAborted();
      const fraction = before + ((1 - before) * (done + draws.length / DRAWS)) / sexes.length;
      onProgress?.({ stage: 'sampling', fraction, draws: fitted.fit.draws.length });
    }
    const reported = { ...own, failing: new Set([...shown.failing, ...own.failing]) };
    const { regression, largestRhat } = summarise(study, { design, reported, draws, values: places.map(valuesAt) });
    regressions.push(regression);
    converged &&= largestRhat <= MOST_RHAT;
  }
  if (regressions.length === 0)
    throw new InputError(
      ...warnings.filter(({ code }) => code === 'explain.warning.withheld').slice(-1),
      refusals.at(-1)!,
    );

  if (form === 'two-step') warnings.push(problem('warning', 'explain.warning.twoStep'));
  else if (settings.model !== 'standard')
    warnings.push(problem('note', 'explain.warning.standard', { model: settings.model }));
  if (!converged) warnings.push(problem('warning', 'explain.warning.notConverged'));
  const state = converged ? 'converged' : 'not-converged';
  const subject = {
    measure: id,
    ...(cause !== undefined && { cause }),
    higherIsWorse,
    fromAge,
    period,
    simulated,
    ...(nursingHomes && { nursingHomes }),
  };
  return { ...subject, state, form, by: whole.predictors.map(({ predictor }) => predictor), regressions, warnings };
}

/** Regresses a measure on covariates of the areas, for each sex. The fit that it is given stays as it is. */
export async function explain(
  given: Analysis,
  query: ExplainQuery,
  options: ExplainOptions = {},
): Promise<Explanation> {
  const main = given.under(query);
  const { measure } = main.estimates({ measure: query.measure });
  const plan = planOf(main, query);
  const fitted = plan.form === 'inside' ? await refit(plan, options) : main;
  return regress(plan, { main, fitted, measure }, options);
}

/** The same figures in the form `inside`, from its one fit. Only a reporting rule has need of a fit without the covariates. */
export async function explainUnfitted(
  unfitted: Unfitted,
  { by, measure }: Pick<ExplainQuery, 'by' | 'measure'>,
  options: ExplainOptions = {},
): Promise<{ explanation: Explanation; fitted: Analysis }> {
  const plan = planOf(unfitted, { by });
  const fitted = await refit(plan, options);
  return { explanation: await regress(plan, { main: fitted, fitted, measure }, options), fitted };
}
