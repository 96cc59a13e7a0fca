import { firstFew, refuse } from '../../messages/refusal.ts';
import { arriaga, excessByBand } from '../../measures/priorities/arriaga.ts';
import { shareOf, summaryOf } from '../../measures/draws/drawSummary.ts';
import { column, mapColumns } from '../../measures/draws/drawTable.ts';
import type { Estimates, Summary } from '../../measures/results/estimates.ts';
import { ratioOnly } from '../../measures/measures.ts';
import { ColumnSummaries, Posterior } from '../../measures/draws/posterior.ts';
import type { Comparison, Difference, Zone, Zones } from '../../measures/results/priorityResults.ts';
import { rateFamilyOf } from '../../measures/rates/rateChoice.ts';
import { fails } from '../../measures/reportingRule.ts';
import { subjectOf } from '../../measures/results/subject.ts';
import { t } from '../../messages/catalogue.ts';
import { bandLabel } from '../../study/ages.ts';
import type { Analysis, Query } from '../analysis.ts';
import { CHAINS } from '../sampling/fit.ts';
import { mapRates } from '../estimates/rateDraws.ts';
import { pooling } from './zonePooling.ts';
import { areaPositions } from './zoning.ts';

function wholeRegion({ study }: Analysis): Zone {
  return { name: t('priorities.region'), areas: study.areas.map(({ id }) => id) };
}

/** Where the hybrid gives a zone's one inhabited area adjusted Chiang, that area's figure and draws. */
function chiangRow(
  analysis: Analysis,
  estimates: Estimates,
  zone: Zone,
): { figure: Summary; draws: Float32Array } | undefined {
  const members = areaPositions(analysis.study, zone.areas).filter((area) => estimates.areas[area].personYears > 0);
  if (new Set(members).size !== 1 || estimates.areas[members[0]].method !== 'adjusted-chiang') return undefined;
  const { posterior } = analysis.withReading({}).reported({ measure: estimates.measure, sex: estimates.sex });
  const { estimate, sd, lower, upper } = posterior.summary(members[0])!;
  return {
    figure: { estimate, sd, lower, upper },
    draws: column(posterior.table, posterior.columns.areas[members[0]]!),
  };
}

/** Each zone's measure, from its pooled rates. Zones may overlap, and need not cover the region. */
export function zoneEstimates(analysis: Analysis, zones: readonly Zone[], query: Query = {}): Zones {
  const estimates = analysis.estimates(query);
  const { measure, personYears, pool } = pooling(analysis, estimates, [...zones, wholeRegion(analysis)]);
  const values = new Float64Array(zones.length + 1);
  const table = mapRates(analysis.fit, (...draw) => {
    const { rates, health, people } = pool(...draw);
    measure.evaluate(rates, values, health, people);
    return values;
  });
  const region = zones.length;
  const areas = zones.map((_, zone) => (personYears[zone] > 0 ? zone : null));
  const summaries = new ColumnSummaries(table, CHAINS);
  zones.forEach((zone, k) => {
    const own = chiangRow(analysis, estimates, zone);
    if (!own) return;
    own.draws.forEach((value, draw) => (table[draw][k] = value));
    summaries.fix(k, own.figure);
  });
  const whole = new Posterior(summaries, { areas, region }, measure.higherIsWorse);
  // A zone answers to the rule by its own standard error: pooling is how small areas come to meet it.
  const { rule } = estimates;
  const failing = new Set(areas.filter((k): k is number => k !== null && !!rule && fails(rule, whole.summary(k)!)));
  const posterior = rule?.action === 'withhold' ? whole.without(failing) : whole;
  return {
    ...subjectOf(estimates),
    region: posterior.region,
    zones: zones.map((zone, k) => {
      const smoothed = posterior.smoothed(k, 1);
      const difference = smoothed && summaryOf(Float32Array.from(table, (row) => row[k] - row[region]));
      return {
        ...zone,
        personYears: personYears[k],
        smoothed,
        difference,
        ...(failing.has(k) && { flag: smoothed ? 'imprecise' : 'withheld' }),
      };
    }),
  };
}

/** A less B, and the ages that make the gap. By default they are the area that ranks worst, and the whole region. */
export function compare(
  analysis: Analysis,
  chosen?: Zone,
  b: Zone = wholeRegion(analysis),
  query: Query = {},
): Comparison {
  const estimates = analysis.estimates(query);
  const worst = estimates.areas.find(({ smoothed }) => smoothed?.rank === 1);
  const a = chosen ?? (worst ? { name: worst.name, areas: [worst.id] } : refuse('hybrid.rule.allWithheld'));
  const { ages } = analysis.counts;
  const { measure, personYears, pool } = pooling(analysis, estimates, [a, b]);
  const empty = [a, b].find((_, k) => personYears[k] === 0);
  if (empty) refuse('priorities.refused.nobody', { areas: empty.name });
  const split = rateFamilyOf(measure.id) === 'smr' ? excessByBand : arriaga;
  const table = mapRates(analysis.fit, (...draw) => {
    const parts = split(measure, pool(...draw));
    return [parts.a, parts.b, parts.a - parts.b, parts.health, ...parts.byBand];
  });
  const own = [a, b].map((zone) => chiangRow(analysis, estimates, zone));
  own.forEach((row, k) => row?.draws.forEach((value, draw) => (table[draw][k] = value)));
  // The model's rates by age would not add up to a gap that Chiang's method gives.
  const byAge = !own.some(Boolean) && !ratioOnly(analysis);
  if (own.some(Boolean)) for (const row of table) row[2] = row[0] - row[1];
  const [first, second] = mapColumns(table, [0, 1], summaryOf).map((summary, k) => own[k]?.figure ?? summary);
  const { rule } = estimates;
  const failing = [a, b].filter((_, k) => rule && fails(rule, [first, second][k])).map(({ name }) => name);
  if (failing.length > 0 && rule?.action === 'withhold') refuse('hybrid.rule.refused', { areas: firstFew(failing) });
  const [difference, health, ...byBand] = mapColumns(table, [...table[0].keys()].slice(2), (draws): Difference => ({
    ...summaryOf(draws),
    pLower: shareOf(draws, (value) => value < 0),
  }));
  return {
    ...subjectOf(estimates),
    a: { name: a.name, ...first },
    b: { name: b.name, ...second },
    difference,
    ...(failing.length > 0 && { imprecise: failing }),
    ages: byBand
      .map((part, band) => ({ age: bandLabel(ages, band), ...part }))
      .filter(
        (_, band) =>
          byAge && (ages[band + 1] ?? Infinity) > measure.fromAge && ages[band] < (measure.toAge ?? Infinity),
      ),
    ...(measure.health && { health }),
  };
}
