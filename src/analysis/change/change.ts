import { refuse } from '../../messages/refusal.ts';
import type { Change, GapChange, GroupChange, TrendPoint } from '../../measures/results/changeResults.ts';
import { summaryOf } from '../../measures/draws/drawSummary.ts';
import { column, type DrawTable } from '../../measures/draws/drawTable.ts';
import type { Estimates } from '../../measures/results/estimates.ts';
import { inequalityEvaluator, PLACES } from '../../measures/inequality/inequality.ts';
import { findMeasure } from '../../measures/measures.ts';
import { gapMovement, movementOf, relativeMovement, type Paired } from '../../measures/draws/movement.ts';
import type { Zone } from '../../measures/results/priorityResults.ts';
import { fails } from '../../measures/reportingRule.ts';
import { tenthsOf } from '../../measures/inequality/tenths.ts';
import type { Analysis, Query } from '../analysis.ts';
import { areaChanges } from './areaChanges.ts';
import { areaTotals } from '../sampling/fit.ts';
import { orderingValues } from '../input/ordering.ts';
import { mapRates, thinned } from '../estimates/rateDraws.ts';
import { pairPositions, periodsOf, pointIn, timeline, trendOf, type PeriodPair } from './timeline.ts';
import { pooling } from '../priorities/zonePooling.ts';
import { areaPositions } from '../priorities/zoning.ts';

export interface ChangeQuery extends Query, PeriodPair {
  /** The covariate for the slope index. */
  by?: string;
  /** Each is compared with all the areas outside it. */
  groups?: readonly Zone[];
}

/** Pooling is done afresh in every draw of every period, so it takes at most about this many. */
const POOLED_DRAWS = 1000;
const [GAP, SLOPE, FIRST_GROUP] = [0, 1, 2];

/** One period's draws of the gap, of the slope index, and of each zone. */
function pooledDraws(period: Analysis, estimates: Estimates, zones: readonly Zone[], by?: string): DrawTable {
  const { study, settings, counts, fit } = period;
  const { measure, personYears, pool } = pooling(period, estimates, zones);
  const empty = zones.find((_, zone) => personYears[zone] === 0);
  if (empty) refuse('change.refused.nobody', { group: empty.name, period: estimates.period });
  const people = areaTotals(counts, estimates.sex).population;
  const tenths = by === undefined ? undefined : tenthsOf(orderingValues(study, settings, by), people);
  const byMeasure = inequalityEvaluator(counts, estimates.sex, [measure], people);
  const byCovariate = tenths && inequalityEvaluator(counts, estimates.sex, [measure], people, tenths);
  const values = new Float64Array(zones.length);
  return mapRates(thinned(fit, POOLED_DRAWS), (...draw) => {
    if (zones.length > 0) {
      const pooled = pool(...draw);
      measure.evaluate(pooled.rates, values, pooled.health, pooled.people);
    }
    return [byMeasure(...draw)[PLACES.gap], byCovariate?.(...draw)[PLACES.slope] ?? 0, ...values];
  });
}

/** Whether far more of these areas than chance would put there are in the worst quarter, or among as many of the worst. */
function mostlyWorst({ areas }: Estimates, members: readonly number[]): boolean {
  const limit = Math.max(members.length, areas.length / 4);
  const worst = members.filter((area) => (areas[area].smoothed?.rank ?? Infinity) <= limit);
  return worst.length > ((1 + limit / areas.length) / 2) * members.length;
}

/** What changed between two periods of one fit: in the region, in each area, in the gap, and in some groups of areas. */
export function change(analysis: Analysis, { by, groups = [], from, to, ...query }: ChangeQuery = {}): Change {
  const { study, settings } = analysis;
  const changes = areaChanges(analysis, { ...query, from, to });
  const estimates = timeline(analysis, query);
  const known = { ...changes, trend: trendOf(estimates) };
  const asksPooling = by !== undefined || groups.length > 0;
  if (findMeasure(analysis, changes.measure).otherCauses && !asksPooling)
    return { ...known, gap: null, slopeIndex: null, groups: [], withheld: [] };

  const zones = groups.flatMap((group) => {
    const members = new Set(group.areas);
    const others = study.areas.map(({ id }) => id).filter((id) => !members.has(id));
    if (others.length === 0) refuse('change.refused.everyArea', { group: group.name });
    return [group, { name: group.name, areas: others }];
  });
  const tables = periodsOf(analysis).map((period, k) => pooledDraws(period, estimates[k], zones, by));
  const [first, last] = pairPositions(settings, { from, to });
  const paired = (place: number): Paired => [column(tables[first], place), column(tables[last], place)];
  const trend = (place: number): TrendPoint[] =>
    tables.map((table, k) => ({ ...pointIn(estimates[k].period), smoothed: summaryOf(column(table, place)) }));
  const gapAt = (place: number): GapChange => ({ ...gapMovement(paired(place)), trend: trend(place) });
  const { rule } = estimates[0];
  const withholds = rule?.action === 'withhold';
  const failing = ({ smoothed }: TrendPoint): boolean => rule !== undefined && fails(rule, smoothed!);
  const reported = (points: TrendPoint[]): TrendPoint[] =>
    points.map((point) => (withholds && failing(point) ? { ...point, smoothed: null } : point));
  const groupAt = ({ name, areas }: Zone, k: number): GroupChange => {
    const [own, rest] = [FIRST_GROUP + 2 * k, FIRST_GROUP + 2 * k + 1];
    const trends = [trend(own), trend(rest)];
    const imprecise = trends.some((points) => failing(points[first]) || failing(points[last]));
    const members = areaPositions(study, areas);
    const worstIn = (['from', 'to'] as const).find((end) =>
      mostlyWorst(estimates[end === 'from' ? first : last], members),
    );
    return {
      name,
      areas: [...areas],
      movement: relativeMovement(paired(own), paired(rest), changes.higherIsWorse),
      rest: movementOf(paired(rest), changes.higherIsWorse),
      ...(worstIn && { worstIn }),
      ...(imprecise && { imprecise }),
      trend: reported(trends[0]),
      restTrend: reported(trends[1]),
    };
  };
  const compared = groups.map(groupAt);
  return {
    ...known,
    gap: gapAt(GAP),
    slopeIndex: by === undefined ? null : { ...gapAt(SLOPE), by, adjusted: Boolean(settings.adjust?.includes(by)) },
    groups: compared.filter(({ imprecise }) => !(withholds && imprecise)),
    withheld: compared.filter(({ imprecise }) => withholds && imprecise).map(({ name }) => name),
  };
}
