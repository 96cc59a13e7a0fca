import type { Reading } from '../../analysis/analysis.ts';
import { homeCorrection } from '../../analysis/nursingHomes/homeShares.ts';
import { periodCounts, periodLabel } from '../../analysis/input/period.ts';
import { HYBRID_LIMIT } from '../../analysis/estimates/hybrid.ts';
import type { Settings } from '../../analysis/input/settings.ts';
import { RHAT_LIMIT } from '../../analysis/sampling/stopping.ts';
import { limitText } from '../../charts/sentences/ruleSentences.ts';
import type { Diagnostics } from '../../measures/results/checks.ts';
import { findMeasure } from '../../measures/measures.ts';
import { DEFAULT_RAW_METHOD, followsRawMethod } from '../../measures/results/methodResults.ts';
import { ruleFor } from '../../measures/reportingRule.ts';
import { familyOf, fullName, isExpectancy } from '../../measures/wording.ts';
import { t } from '../../messages/catalogue.ts';
import { formatList, formatNumber } from '../../messages/numbers.ts';
import { causeLabel } from '../../messages/translated.ts';
import { bandLabel } from '../../study/ages.ts';
import type { Study } from '../../study/study.ts';
import { closeSurvey, kindsIn } from '../../study/survey.ts';

/** What a methods paragraph reports on. An `Analysis` is one. */
export interface FinishedRun {
  study: Study;
  settings: Settings;
  diagnostics: Diagnostics;
  reading?: Reading;
}

const total = (cells: Float64Array): string => formatNumber(cells.reduce((sum, cell) => sum + cell, 0));

/**
 * How the estimates were made, as a paragraph for a report. Each model describes itself in `views.methods.model`.
 * The total of deaths is left out if it is under `threshold`.
 */
export function methodsText(
  { study, settings, diagnostics, reading }: FinishedRun,
  worst: number,
  threshold = 0,
  measure?: string,
): string {
  const counts = periodCounts(study.counts, settings);
  const period = periodLabel(study.counts, settings.years);
  const added = study.links.filter((link) => link.kind === 'added').length;
  const { chains, warmup, draws, divergences, converged, largestRhat, leastBulkEss, leastTailEss } = diagnostics;
  const data =
    study.countsRemoved || counts.deaths.reduce((sum, cell) => sum + cell, 0) < threshold ? 'documents' : 'views';
  const surveyed = kindsIn(study.survey && closeSurvey(study.survey, counts));
  const headline = findMeasure({ counts, model: settings.model });
  const named = { measure: measure ?? headline.id, fromAge: headline.fromAge };
  const family = familyOf(named.measure);
  const rate = isExpectancy(family) ? undefined : family;
  const lead = rate ? (data === 'views' ? 'rates.methods' : 'rates.methods.uncounted') : (`${data}.methods` as const);
  const rule = ruleFor(named.measure, reading?.rule);
  const homes = homeCorrection(study, settings);
  const sentences = [
    study.simulated && t(surveyed.length > 0 ? 'views.methods.simulatedSurvey' : 'views.methods.simulated'),
    t(period === 'all' ? `${lead}.data` : `${lead}.dataInPeriod`, {
      areas: study.areas.length,
      deaths: total(counts.deaths),
      personYears: total(counts.population),
      period: period.replace('-', '–'),
      bands: counts.ages.length,
      open: bandLabel(counts.ages, counts.ages.length - 1),
    }),
    counts.cause !== undefined && t('rates.methods.cause', { cause: causeLabel(counts.cause) }),
    t(`views.methods.model.${settings.model === 'hybrid' ? 'standard' : settings.model}`),
    settings.model === 'hybrid' && t('hybrid.methods', { limit: settings.hybridLimit ?? HYBRID_LIMIT }),
    study.groups &&
      t('groups.methods', { count: study.groups.length, groups: formatList(study.groups.map(({ name }) => name)) }),
    settings.adjust?.length && t('views.methods.adjusted', { covariates: formatList(settings.adjust) }),
    homes && t(`homes.methods.${homes}`),
    settings.periods &&
      t('change.methods', {
        count: settings.periods.length,
        first: settings.periods[0][0],
        last: settings.periods.at(-1)![1],
      }),
    settings.periods && surveyed.length > 0 && t('change.methodsSurvey'),
    counts.withheld?.length && t('views.methods.suppressed'),
    ...surveyed.map(([kind, { ages, respondents }]) =>
      t(`views.methods.health.${kind}`, { respondents: total(respondents), bands: ages.length, age: ages[0] }),
    ),
    counts.sexes.length > 1 && t('views.methods.twoSexes'),
    t(study.areas.some((area) => area.geometry) ? 'views.methods.borders' : 'views.methods.listed'),
    added > 0 && t('views.methods.added', { count: added }),
    t('views.methods.sampler', { chains, warmup, draws, seed: settings.seed }),
    t(converged ? 'views.methods.converged' : 'views.methods.notConverged', {
      rhat: formatNumber(largestRhat, 3),
      ess: Math.floor(Math.min(leastBulkEss, leastTailEss)),
      rhatLimit: formatNumber(RHAT_LIMIT, 2),
      essTarget: settings.ess,
    }),
    divergences > 0 && t('views.methods.divergences', { count: divergences }),
    rate ? t('rates.methods.summaries', { measure: fullName(named) }) : t('views.methods.summaries'),
    ...surveyed.map(([kind]) => t(`views.methods.sullivan.${kind}`)),
    t('views.methods.worst', { count: worst }),
    rule && t(`hybrid.rule.methods.${rule.action}`, { limit: limitText(rule) }),
    study.countsRemoved && t('project.noCounts.note'),
    !study.countsRemoved && rate && t(`rates.methods.raw.${rate}`),
    !study.countsRemoved &&
      followsRawMethod(named.measure) &&
      t(`traditional.paragraph.${reading?.rawMethod ?? DEFAULT_RAW_METHOD}`),
    surveyed.length > 0 && !study.countsRemoved && t('views.methods.rawHealth'),
  ];
  return sentences.filter(Boolean).join(' ');
}
