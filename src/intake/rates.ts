import type { Problem } from '../study/problem.ts';
import { isBlank, placeOf } from './formats/grid.ts';
import { openSheets } from './formats/sheets.ts';
import type { InputFile } from './inputFile.ts';
import { excerpt, refuse } from '../messages/refusal.ts';

/** So many people that rounding their deaths to whole numbers leaves the rates as they were. */
const PEOPLE = 1e12;

/**
 * Turns a table of `area,sex,age,rate,share` into the counts of a vast population with those rates, row for row, so that
 * the reader of counts can do the rest. The area's column may have any heading.
 */
export async function ratesAsCounts(input: InputFile, problems: Problem[]): Promise<InputFile> {
  const [grid] = await openSheets(input, problems);
  const headings = (grid?.rows[0] ?? []).map((heading) => heading.toLowerCase());
  const known = ['sex', 'age', 'rate', 'share'];
  const [sex, age, rate, share] = known.map((name) => headings.indexOf(name));
  const area = headings.includes('area')
    ? headings.indexOf('area')
    : headings.findIndex((heading) => !known.includes(heading));
  if (Math.min(area, age, rate, share) < 0) refuse('validation.rates.columns', {}, { file: input.name });

  const lines = grid.rows.slice(1).map((cells, k) => {
    if (isBlank(cells)) return '';
    const [deathRate, part] = [rate, share].map((column) => {
      const text = cells[column] ?? '';
      const value = /^[\d.,]+(e-?\d+)?$/i.test(text) ? Number(text.replace(',', '.')) : NaN;
      if (value <= (column === rate ? 2 : 1)) return value;
      return refuse(
        `validation.rates.${column === rate ? 'rate' : 'share'}`,
        { value: excerpt(text) },
        placeOf(grid, k + 1),
      );
    });
    const labels = [cells[area], cells[sex] ?? 'all', cells[age]].map(
      (text) => `"${(text ?? '').replaceAll('"', '""')}"`,
    );
    return [...labels, Math.round(PEOPLE * part * deathRate), Math.round(PEOPLE * part)].join(',');
  });
  const text = ['area,sex,age,deaths,population', ...lines].join('\n');
  return { name: input.name, bytes: new TextEncoder().encode(text), role: 'counts' };
}
