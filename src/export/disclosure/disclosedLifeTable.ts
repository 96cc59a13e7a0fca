import type { AreaLifeTable } from '../../measures/results/methodResults.ts';
import { ofSex } from '../../study/regroup.ts';
import type { ExportInput } from '../exportInput.ts';
import { disclosedBandRates } from './disclosedAges.ts';
import { exportedTables } from './exportedEstimates.ts';

type Input = Pick<ExportInput, 'analysis' | 'query' | 'disclosure'>;

/** Whether each band's deaths are hidden. Everyone less the women is the men, so a sex hides what any table does. */
function hiddenBands(input: Input, area: number, sex: AreaLifeTable['sex']): boolean[] {
  const { counts } = input.analysis;
  const size = counts.areas.length;
  const tables = exportedTables(input, { measure: input.analysis.measures[0] })
    .filter((estimates) => sex !== 'all' || estimates.sex === 'all')
    .map((estimates) => {
      const chosen = ofSex(counts, estimates.sex);
      const bands = counts.ages.map((_, band) => {
        const [deaths, personYears] = [chosen.deaths, chosen.population].map((cells) =>
          cells.slice(band * size, (band + 1) * size),
        );
        return { deaths, personYears, raw: deaths };
      });
      return disclosedBandRates(bands, estimates, input.disclosure.threshold).bands;
    });
  return counts.ages.map((_, band) => tables.some((bands) => Number.isNaN(bands[band].deaths[area])));
}

/**
 * A life table without its small counts. A band's rate can be worked back from the survivors after it, and from the
 * expectancies on either side, so the survivors after a hidden band and the expectancies before one go too.
 */
export function disclosedLifeTable(table: AreaLifeTable, area: number, input: Input): AreaLifeTable {
  if (table.flags.includes('counts-removed')) return table;
  const hidden = hiddenBands(input, area, table.sex);
  const [first, last] = [hidden.indexOf(true), hidden.lastIndexOf(true)];
  if (first < 0) return table;
  const rows = table.rows.map((row, band) => ({
    ...row,
    raw: row.raw && {
      ...row.raw,
      ...(hidden[band] && { deaths: NaN, rate: NaN, exposure: NaN, chanceOfDying: NaN }),
      ...(band >= first && { survivors: NaN, yearsLived: NaN }),
      ...(band <= last && { expectancy: NaN, se: NaN, lower: NaN, upper: NaN }),
    },
  }));
  // The raw table's own flags tell of the counts behind it.
  return { ...table, flags: ['counts-hidden'], rows };
}
