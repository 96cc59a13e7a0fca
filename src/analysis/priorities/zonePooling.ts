import { refuse } from '../../messages/refusal.ts';
import type { PairOfSchedules } from '../../measures/priorities/arriaga.ts';
import type { Estimates } from '../../measures/results/estimates.ts';
import { findMeasure, type Measure } from '../../measures/measures.ts';
import { pooledPersonYears, regionLeveller } from '../../measures/pooling/people.ts';
import type { Zone } from '../../measures/results/priorityResults.ts';
import { zoneMixer } from '../../measures/pooling/zoneMixer.ts';
import { ofSex } from '../../study/regroup.ts';
import { peopleInBands, type HealthValues } from '../../study/survey.ts';
import type { Analysis } from '../analysis.ts';
import { areaPositions } from './zoning.ts';

interface Pooling {
  measure: Measure;
  personYears: number[];
  /** From a draw to the zones' pooled rates and health, laid out [band][zone]. */
  pool: (rates: Float64Array, health: HealthValues) => PairOfSchedules;
}

export function pooling(analysis: Analysis, estimates: Estimates, zones: readonly Zone[]): Pooling {
  const { study, counts } = analysis;
  const measure = findMeasure(analysis, estimates.measure);
  if (measure.otherCauses) refuse('rates.refused.unpooled');
  const members = zones.map(({ areas }) => areaPositions(study, areas));
  const ratesOf = zoneMixer(counts, estimates.sex, members);
  const healthOf =
    measure.health && zoneMixer(peopleInBands(counts, measure.health.responses.ages), estimates.sex, members);
  const [levelled, regionRatesOf] = [regionLeveller(counts), zoneMixer(counts, estimates.sex, members)];
  const shares = members.map((areas) => areas.map((area) => ({ area, share: 1 })));
  const byBand = pooledPersonYears(shares, ofSex(counts, estimates.sex).population, counts.areas.length);
  return {
    measure,
    personYears: members.map((areas) => areas.reduce((sum, area) => sum + estimates.areas[area].personYears, 0)),
    pool: (rates: Float64Array, health: HealthValues) => ({
      rates: ratesOf(rates),
      health: healthOf?.(health[measure.health!.kind]!),
      people: measure.people && { personYears: byBand, regionRates: regionRatesOf(levelled(rates)) },
    }),
  };
}
