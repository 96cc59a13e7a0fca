import writeXlsxFile, { type Cell as SheetCell, type Row } from 'write-excel-file/universal';
import { ink } from '../../charts/parts/ink.ts';
import type { Estimates } from '../../measures/results/estimates.ts';
import { t } from '../../messages/catalogue.ts';
import type { Cell, Columns } from '../csv/csv.ts';
import { caveats } from '../disclosure/caveats.ts';
import { exportedTables } from '../disclosure/exportedEstimates.ts';
import { estimateColumns, estimateRows } from '../csv/estimatesCsv.ts';
import type { Export } from '../exportInput.ts';
import { resultFlags } from '../csv/resultFlags.ts';
import { withLanguageTag } from './workbookLanguage.ts';
import { workbookNotes, type Note } from './workbookNotes.ts';

const regionColumns: Columns<Estimates> = {
  sex: (of) => of.sex,
  period: (of) => of.period,
  measure: (of) => of.measure,
  estimate: (of) => of.region.smoothed.estimate,
  sd: (of) => of.region.smoothed.sd,
  lower: (of) => of.region.smoothed.lower,
  upper: (of) => of.region.smoothed.upper,
  raw: (of) => of.region.raw?.estimate,
  raw_se: (of) => of.region.raw?.sd,
  person_years: (of) => of.region.personYears,
  deaths: (of) => of.region.deaths,
  flags: (of) => resultFlags(of),
  cause: (of) => of.cause,
};

/** How a column's numbers are shown. They are stored in full. */
function numberFormat(column: string): string {
  if (column === 'p_worst') return '0%';
  if (column === 'rhat') return '0.000';
  return /^(rank|person_years|deaths|ess)/.test(column) ? '#,##0' : '0.00';
}

/** A workbook spells a control character `_x0007_`, so text that already looks like that is escaped too. */
function spelt(text: string): string {
  return text.replace(
    /_(?=x[\da-fA-F]{4}_)|[^\P{Cc}\t\n]|\ufffd/gu,
    (character) => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
  );
}

/** Text is formatted as text too, so that editing the cell does not turn it into a formula or a number. */
function sheetCell(cell: Cell, column: string): SheetCell {
  if (typeof cell === 'string') return cell ? { type: String, value: spelt(cell), format: '@' } : null;
  return Number.isFinite(cell) ? { type: Number, value: cell!, format: numberFormat(column) } : null;
}

function table<Item>(columns: Columns<Item>, items: readonly Item[]): { data: Row[]; columns: { width: number }[] } {
  const entries = Object.entries(columns);
  const texts = entries.map(([, cell]) => items.map(cell).filter((value) => typeof value === 'string'));
  return {
    data: [
      entries.map(([value], k) => ({ value, fontWeight: 'bold', align: texts[k].length > 0 ? 'left' : 'right' })),
      ...items.map((item) => entries.map(([name, cell]) => sheetCell(cell(item), name))),
    ],
    columns: entries.map(([name], k) => ({
      width: Math.min(44, 3 + texts[k].reduce((most, text) => Math.max(most, text.length), Math.max(6, name.length))),
    })),
  };
}

const NOTE_WIDTH = 110;

function noteRow([term, text]: Note, warnings: readonly string[]): Row {
  if (text === undefined) return [{ value: spelt(term), fontWeight: 'bold', fontSize: 14, height: 30 }];
  const lines = text.split('\n').reduce((sum, line) => sum + Math.ceil(line.length / NOTE_WIDTH), 0);
  const style = { alignVertical: 'top', ...(warnings.includes(text) && { textColor: ink.worse }) } as const;
  return [
    { ...style, value: term, fontWeight: 'bold' },
    { ...style, value: spelt(text), wrap: true, height: Math.min(409, 16 * lines + 2) },
  ];
}

/** The estimates for each sex, the region's, and notes. */
export const workbook: Export = async (input) => {
  const tables = exportedTables(input);
  const warnings = caveats(tables[0]);
  const figures = [
    {
      sheet: t('exports.workbook.estimates'),
      stickyRowsCount: 1,
      ...table(estimateColumns(tables), estimateRows(tables)),
    },
    { sheet: t('exports.workbook.region'), ...table(regionColumns, tables) },
  ];
  const notes = {
    sheet: t('exports.workbook.notes'),
    showGridLines: false,
    columns: [{ width: 22 }, { width: NOTE_WIDTH }],
    data: workbookNotes(input, tables).map((note) => noteRow(note, warnings)),
  };
  const file = await writeXlsxFile([...figures, notes], { fontFamily: 'Calibri', fontSize: 11 }).toBlob();
  return withLanguageTag(new Uint8Array(await file.arrayBuffer()));
};
