import type { Analysis, Query } from '../../analysis/analysis.ts';
import { CHAINS } from '../../analysis/sampling/fit.ts';
import { mapRates } from '../../analysis/estimates/rateDraws.ts';
import { lifeExpectancies } from '../../lifetable/expectancy.ts';
import { checkedRawMethod } from '../../lifetable/methods.ts';
import { rawTables } from '../../lifetable/rawTable.ts';
import { mapColumns } from '../../measures/draws/drawTable.ts';
import { givesLifeExpectancy } from '../../measures/measures.ts';
import type { AreaLifeTable } from '../../measures/results/methodResults.ts';
import { toSummary } from '../../measures/draws/posterior.ts';
import { rateMixer } from '../../measures/pooling/rateMixer.ts';
import { drawSummariser } from '../../sampler/convergence.ts';
import { bandLabel } from '../../study/ages.ts';
import { areaColumn } from '../../study/counts.ts';
import { ofSex } from '../../study/regroup.ts';
import { csv, type Columns } from '../csv/csv.ts';
import { disclosedLifeTable } from '../disclosure/disclosedLifeTable.ts';
import type { Disclosure } from '../exportInput.ts';
import { resultFlags } from '../csv/resultFlags.ts';

/** The life table of the area at this position. Null where it has no estimate, or the fit gives no life expectancy. */
export function areaLifeTable(analysis: Analysis, area: number, query: Query = {}): AreaLifeTable | null {
  if (!givesLifeExpectancy(analysis)) return null;
  const { counts } = analysis;
  const { ages } = counts;
  const { sex, period, simulated, state, areas, countsRemoved, rawMethod, nursingHomes } = analysis.estimates(query);
  if (!areas[area].smoothed) return null;
  const method = checkedRawMethod(rawMethod);
  const raw = countsRemoved ? null : rawTables(counts, sex, method).areas[area];

  const mixer = rateMixer(counts, sex);
  const expectancy = new Float64Array(1);
  const draws = mapRates(analysis.fit, (rates) => {
    const everyArea = mixer.areas(rates);
    const own = Float64Array.from(ages, (_, band) => everyArea[band * counts.areas.length + area]);
    return [...own, ...ages.map((_, band) => (lifeExpectancies(ages, band, own, expectancy), expectancy[0]))];
  });
  const summaries = mapColumns(draws, [...draws[0].keys()], drawSummariser(draws.length, CHAINS));
  const rows = areaColumn(ofSex(counts, sex), area).population.map((personYears, band) => ({
    age: bandLabel(ages, band),
    personYears,
    raw: raw?.rows[band] ?? null,
    smoothedRate: summaries[band].mean,
    smoothed: toSummary(summaries[ages.length + band]),
  }));
  const { id, name } = areas[area];
  return {
    id,
    name,
    sex,
    period,
    simulated,
    state,
    method,
    nursingHomes,
    flags: raw?.failures ?? ['counts-removed'],
    rows,
  };
}

/** The columns of `lifemap life-table`, and then the smoothed figures. */
function areaLifeTableCsv(table: AreaLifeTable): string {
  const columns: Columns<AreaLifeTable['rows'][number]> = {
    area: () => table.id,
    sex: () => table.sex,
    age: (row) => row.age,
    period: () => table.period,
    flags: () => resultFlags(table, ...table.flags),
    deaths: ({ raw }) => raw?.deaths,
    population: (row) => row.personYears,
    rate: ({ raw }) => raw?.rate,
    chance_of_dying: ({ raw }) => raw?.chanceOfDying,
    survivors: ({ raw }) => raw?.survivors,
    years_lived: ({ raw }) => raw?.yearsLived,
    expectancy: ({ raw }) => raw?.expectancy,
    se: ({ raw }) => raw?.se,
    lower: ({ raw }) => raw?.lower,
    upper: ({ raw }) => raw?.upper,
    name: () => table.name,
    raw_method: () => table.method,
    smoothed_rate: (row) => row.smoothedRate,
    smoothed_expectancy: ({ smoothed }) => smoothed.estimate,
    smoothed_sd: ({ smoothed }) => smoothed.sd,
    smoothed_lower: ({ smoothed }) => smoothed.lower,
    smoothed_upper: ({ smoothed }) => smoothed.upper,
  };
  return csv(columns, table.rows);
}

/** The table as it may leave the building. */
export function exportedLifeTable(
  analysis: Analysis,
  area: number,
  query: Query,
  disclosure: Disclosure,
): string | null {
  const table = areaLifeTable(analysis, area, query);
  return table && areaLifeTableCsv(disclosedLifeTable(table, area, { analysis, query, disclosure }));
}
