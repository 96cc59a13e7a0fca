import * as v from 'valibot';
import { refuse } from '../../messages/refusal.ts';
import { causeShare } from '../../lifetable/impactFactors.ts';
import { hasExposure, MOST_CAUSES, OLDEST_AGE, RANGES, type Scenario } from './scenario.ts';

const between = (least: number, most: number): v.GenericSchema<number> =>
  v.pipe(v.number(), v.minValue(least), v.maxValue(most));
const whole = (least: number, most: number): v.GenericSchema<number> => v.pipe(between(least, most), v.integer());

const risk = between(...RANGES.relativeRisk);
const ageSpan = { fromAge: v.optional(whole(...RANGES.fromAge)), toAge: v.optional(whole(...RANGES.toAge)) };
const year = v.optional(whole(...RANGES.startYear));
const share = v.object({ ...ageSpan, sex: v.optional(v.picklist(['female', 'male', 'all'])), share: between(0, 1) });

/** Saved projects hold this, so it may only ever widen. */
export const scenarioSchema = v.object({
  relativeRisk: v.optional(risk),
  riskColumn: v.optional(v.string()),
  coefficient: v.optional(risk),
  per: v.optional(between(...RANGES.per)),
  riskLimits: v.optional(v.tuple([risk, risk])),
  exposureChange: v.optional(between(...RANGES.exposureChange)),
  exposureColumn: v.optional(v.string()),
  exposureTarget: v.optional(between(...RANGES.exposureTarget)),
  causes: v.optional(v.array(v.object({ name: v.string(), relativeRisk: risk, shares: v.array(share) }))),
  reachRegion: v.optional(v.boolean()),
  factors: v.optional(v.array(v.object({ ...ageSpan, fromYear: year, toYear: year, factor: between(0, 100) }))),
  onlyAreas: v.optional(v.array(v.string())),
  ...ageSpan,
  lag: v.optional(v.union([v.picklist(['none', 'epa']), whole(...RANGES.lag)])),
  duration: v.optional(whole(...RANGES.duration)),
  births: v.optional(v.boolean()),
  horizon: v.optional(whole(...RANGES.horizon)),
  lastAge: v.optional(whole(...RANGES.lastAge)),
  discountPercent: v.optional(between(...RANGES.discountPercent)),
  startYear: year,
} satisfies Record<keyof Scenario, v.GenericSchema>);

function checkCauses(causes: NonNullable<Scenario['causes']>): void {
  if (causes.length > MOST_CAUSES) refuse('impact.refused.manyCauses', { most: MOST_CAUSES });
  for (let age = 0; age <= OLDEST_AGE; age++) {
    for (const sex of ['female', 'male'] as const) {
      const sum = causes.reduce((total, cause) => total + causeShare(cause, sex, age), 0);
      if (sum > 1 + 1e-9) refuse('impact.refused.sharesOverOne', { age });
    }
  }
}

/** Refuses a scenario that is out of range, incomplete or at odds with itself. No setting is ever ignored. */
export function checkScenario(scenario: Scenario): void {
  const { issues } = v.safeParse(v.strictObject(scenarioSchema.entries), scenario, { abortEarly: true });
  if (issues) refuse('impact.refused.setting', { name: v.getDotPath(issues[0]) ?? '', value: issues[0].received });
  const { relativeRisk, riskColumn, coefficient, causes, reachRegion, factors, riskLimits } = scenario;
  const changes = [relativeRisk, riskColumn, coefficient, causes, reachRegion].filter(Boolean).length;
  const exposed = hasExposure(scenario);
  if (changes > 1) refuse('impact.refused.severalChanges');
  if (exposed && !coefficient && !causes) refuse('impact.refused.noCoefficient');
  if (!exposed && (coefficient || scenario.per)) refuse('impact.refused.noExposure');
  if (changes === 0 && !factors) refuse('impact.refused.noChange');
  if (changes === 0 && (scenario.lag ?? scenario.duration ?? scenario.fromAge ?? scenario.toAge) !== undefined)
    refuse('impact.refused.factorsAlone');
  if (scenario.exposureChange !== undefined && scenario.exposureColumn !== undefined)
    refuse('impact.refused.twoExposures');
  if (scenario.exposureTarget !== undefined && scenario.exposureColumn === undefined)
    refuse('impact.refused.targetAlone');
  if ((scenario.fromAge ?? 0) > (scenario.toAge ?? Infinity)) refuse('impact.refused.agesBackwards');
  const central = relativeRisk ?? coefficient ?? NaN;
  if (riskLimits && !(riskLimits[0] <= central && central <= riskLimits[1])) refuse('impact.refused.limits');
  if (scenario.onlyAreas?.length === 0) refuse('impact.refused.noAreas');
  if (causes) checkCauses(causes);
}
