import { hasExposure, SCENARIO_DEFAULTS, type Scenario } from '../../analysis/impact/scenario.ts';
import type { Gain, Impact, ImpactFigures, SexImpact } from '../../measures/results/impactResults.ts';
import { t } from '../../messages/catalogue.ts';
import type { impact } from '../../messages/en/impact.ts';
import { formatList, formatNumber, formatSigned } from '../../messages/numbers.ts';
import type { WhatIf } from '../project/savedScenario.ts';

/** Three significant figures at most: a projection has no more. */
function roughly(value: number): string {
  return formatNumber(Number(value.toPrecision(3)));
}

export function writtenGain(figure: keyof ImpactFigures, gain: Gain): Record<keyof Gain, string> {
  const write = (value: number): string => {
    if (!Number.isFinite(value)) return '–';
    return figure === 'expectancyGain' ? formatSigned(value, 2) : roughly(value);
  };
  return { estimate: write(gain.estimate), lower: write(gain.lower), upper: write(gain.upper) };
}

/** The areas that the scenario changes, the largest gain first. */
export function changedAreas({ areas }: SexImpact, { onlyAreas }: Scenario): SexImpact['areas'] {
  const named = onlyAreas && new Set(onlyAreas);
  return areas
    .filter(({ id, lifeYearsGained }) => !Number.isNaN(lifeYearsGained.estimate) && (named?.has(id) ?? true))
    .sort((a, b) => b.lifeYearsGained.estimate - a.lifeYearsGained.estimate);
}

/** The finding. It names the change only where a few words say all of it. */
export function impactFinding({ ready, scenario }: WhatIf, { sex, total }: SexImpact): string {
  const { relativeRisk = 1, exposureChange = 0, fromAge = 0, horizon = SCENARIO_DEFAULTS.horizon } = scenario;
  const { estimate } = total.lifeYearsGained;
  const values = {
    who: t(`impact.who.${sex}`),
    years: roughly(Math.abs(estimate)),
    period: t('impact.period', { count: horizon }),
  };
  if (estimate < 0) return t('impact.finding.loss', values);
  const plain = [scenario.duration, scenario.toAge, scenario.factors, scenario.causes].every(
    (part) => part === undefined,
  );
  if (plain && scenario.reachRegion && fromAge === 0) return t('impact.finding.shortlist', values);
  if (plain && relativeRisk < 1) {
    const percent = 100 * (1 - relativeRisk);
    return t(fromAge > 0 ? 'impact.finding.lowerFrom' : 'impact.finding.lower', { ...values, percent, age: fromAge });
  }
  if (plain && ready === 'air' && exposureChange < 0)
    return t('impact.finding.air', { ...values, fall: -exposureChange });
  return t('impact.finding.gain', values);
}

export function impactDetail(
  { duration, factors }: Scenario,
  { firstAge }: Pick<Impact, 'firstAge'>,
  { total }: SexImpact,
): string {
  const { lower, upper } = writtenGain('lifeYearsGained', total.lifeYearsGained);
  const expectancy = writtenGain('expectancyGain', total.expectancyGain);
  return [
    t('impact.range', { lower, upper }),
    t(firstAge === 0 ? 'impact.expectancy' : 'impact.expectancyAt', { ...expectancy, age: firstAge }),
    ...(duration !== undefined || factors ? [t('impact.atHeight')] : []),
  ].join(' ');
}

function changeSentences(scenario: Scenario): string[] {
  const { relativeRisk, riskColumn, coefficient, causes, exposureChange, exposureColumn, exposureTarget } = scenario;
  const per = scenario.per ?? SCENARIO_DEFAULTS.per;
  const [lower, upper] = scenario.riskLimits ?? [];
  const sentences: string[] = [];
  const say = (key: keyof typeof impact.says, values = {}): number => sentences.push(t(`impact.says.${key}`, values));
  if (scenario.reachRegion) say('reachRegion');
  if (relativeRisk !== undefined) say('relativeRisk', { relativeRisk });
  if (riskColumn !== undefined) say('riskColumn', { name: riskColumn });
  if (exposureChange !== undefined) say('exposureChange', { change: exposureChange });
  if (exposureColumn !== undefined)
    say(exposureTarget === undefined ? 'exposureColumn' : 'exposureTarget', { name: exposureColumn, exposureTarget });
  if (coefficient !== undefined) say('coefficient', { coefficient, per });
  if (causes)
    say(hasExposure(scenario) ? 'causesPer' : 'causes', { per, names: formatList(causes.map(({ name }) => name)) });
  if (scenario.factors) say('factors');
  say(lower === undefined ? 'certain' : 'limits', { lower, upper });
  return sentences;
}

/** Every assumption of a scenario, in words. */
export function assumptionSentences(scenario: Scenario, { span }: Pick<Impact, 'span'>): string[] {
  const { fromAge = 0, toAge, lag = 'none', duration, births = true, discountPercent = 0 } = scenario;
  const ages = toAge !== undefined ? 'between' : fromAge > 0 ? 'from' : 'all';
  return [
    ...changeSentences(scenario),
    t(`impact.ages.${ages}`, { from: fromAge, to: toAge ?? '' }),
    typeof lag === 'number' ? t('impact.lag.even', { count: lag }) : t(`impact.lag.${lag}`),
    duration === undefined ? t('impact.lasting') : t('impact.temporary', { count: duration }),
    t(births ? 'impact.withBirths' : 'impact.withoutBirths'),
    ...(discountPercent > 0 ? [t('impact.discounted', { percent: discountPercent })] : []),
    ...(span === undefined ? [t('impact.oneYear')] : []),
  ];
}
