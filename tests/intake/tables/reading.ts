import { openSheets } from '../../../src/intake/formats/sheets.ts';
import { attempt } from '../../../src/messages/refusal.ts';
import { readCountTables } from '../../../src/intake/tables/countTables.ts';
import { bandLabel } from '../../../src/study/ages.ts';
import { cellIndex } from '../../../src/study/counts.ts';

export const text = (name, ...lines) => ({ name, bytes: new Uint8Array(Buffer.from(lines.join('\n'))) });
export const sum = (values) => values.reduce((total, value) => total + value, 0);

export async function read(files, choices = {}) {
  const problems = [];
  const tables = [];
  for (const file of files) tables.push({ grids: await openSheets(file, []) });
  const reading = attempt(problems, () => readCountTables(tables, choices, problems));
  const errors = problems.filter(({ severity }) => severity === 'error');
  return { ...reading, problems, errors, codes: problems.map(({ code }) => code.replace('tables.', '')) };
}

export function cell({ counts, areaLabels }, quantity, area, sex, age, year?) {
  const band = counts.ages.findIndex((_, i) => bandLabel(counts.ages, i) === age);
  const position = areaLabels.findIndex((labels) => labels.includes(area));
  return counts[quantity][
    cellIndex(counts, year ? counts.years.indexOf(year) : 0, counts.sexes.indexOf(sex), band, position)
  ];
}
