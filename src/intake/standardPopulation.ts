import { isBlank, placeOf } from './formats/grid.ts';
import { openSheets } from './formats/sheets.ts';
import type { InputFile } from './inputFile.ts';
import { parseAge } from './labels/ageLabels.ts';
import { excerpt, refuse } from '../messages/refusal.ts';

const OLDEST = 110;
const AGE = /^ages?([ _-]?(band|group))?$/i;
const WEIGHT = /^(standard[ _-]?)?(population|pop|weights?)$|^standard$/i;
/** `5,500` and `5.500` are thousands in some countries and fractions in others. */
const AMBIGUOUS = /^[1-9]\d{0,2}[.,]\d{3}$/;

/** Reads a table of `age` and `population`. One whose last band is closed gains an open band of weight zero. */
export async function readStandardPopulation(file: InputFile): Promise<{ ages: number[]; weights: number[] }> {
  const [grid] = await openSheets(file, []);
  const [header, ...body] = (grid?.rows ?? [])
    .map((cells, row) => ({ cells, row }))
    .filter(({ cells }) => !isBlank(cells));
  const [ageColumn, weightColumn] = [AGE, WEIGHT].map((heading) => {
    const found = (header?.cells ?? []).flatMap((cell, column) => (heading.test(cell) ? [column] : []));
    return found.length === 1 && body.length > 1
      ? found[0]
      : refuse('rates.refused.standardColumns', {}, { file: file.name });
  });
  const rows = body.filter(({ cells }) => !/^(total|all( ages)?)$/i.test(cells[ageColumn] ?? ''));
  const written = rows.map(({ cells }) => cells[weightColumn] ?? '');
  const marksDecimals = grid.decimalMark || written.some((text) => /[.,]/.test(text) && !AMBIGUOUS.test(text));
  const bands = rows.map(({ cells, row }, k) => {
    const [label, text, place] = [cells[ageColumn] ?? '', written[k], placeOf(grid, row)];
    const age = parseAge(label) ?? refuse('rates.refused.standardAge', { text: excerpt(label) }, place);
    if (!/^\d{1,15}([.,]\d+)?$/.test(text) || (AMBIGUOUS.test(text) && !marksDecimals))
      refuse('rates.refused.standardWeight', { text: excerpt(text) }, place);
    return { ...age, place, bare: /^\d+$/.test(label), weight: Number(text.replace(',', '.')) };
  });
  if (!bands.some(({ weight }) => weight > 0)) refuse('rates.refused.standardEmpty', {}, { file: file.name });
  bands.sort((a, b) => a.first - b.first);
  // Bare numbers throughout, but for an open last band, are the bands' first ages.
  const starts = bands.slice(0, -1).every(({ bare }) => bare);
  bands.slice(1).forEach(({ first, place }, k) => {
    if (starts ? first === bands[k].first : first !== bands[k].last + 1) refuse('rates.refused.standardGap', {}, place);
  });
  const last = bands.at(-1)!;
  const all = last.last >= OLDEST || last.bare ? bands : [...bands, { first: last.last + 1, weight: 0 }];
  return { ages: all.map(({ first }) => first), weights: all.map(({ weight }) => weight) };
}
