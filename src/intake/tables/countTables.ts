import { problem } from '../../messages/problems.ts';
import type { Problem } from '../../study/problem.ts';
import type { Grid } from '../formats/grid.ts';
import { areaKey } from '../identifiers.ts';
import { firstFew, refuse } from '../../messages/refusal.ts';
import { assemble, type Assembly } from './assembly.ts';
import { sameText } from './cells.ts';
import { choicesFor, type TableChoices, type TableRole } from './choices.ts';
import { AXES } from './divisions.ts';
import { emptyLayout, type TableLayout } from './layout.ts';
import { holds, readPart, withTitles, type Part } from './part.ts';
import { isColumn } from './plan.ts';
import { implausibilities } from './plausibility.ts';
import { chooseSheets, tableRole } from './sheetChoice.ts';

export { tableRole, type TableLayout };

export interface CountsTable {
  /** Every sheet of one file. */
  grids: Grid[];
  role?: TableRole;
}

export interface TableHints {
  /** Whether a label belongs to a boundary. */
  areaKeys?: (label: string) => boolean;
  /** Receives how each table was read, even where the reading is then refused. */
  layouts?: TableLayout[];
}

export interface CountsReading extends Assembly {
  layouts: TableLayout[];
}

/** A choice that fits no table is a slip of the pen, and to pass over it would be to misread. */
function checkChoices(choices: TableChoices, layouts: readonly TableLayout[]): void {
  const sheets = layouts.flatMap((layout) => layout.sheets);
  const { sheet } = choices;
  if (sheet !== undefined && !sheets.some((name) => sameText(name, sheet)))
    refuse('tables.sheet.unknown', { name: sheet, known: firstFew(sheets) });
  for (const role of [undefined, 'counts', 'deaths', 'population'] as const) {
    const { columns = [], only = [] } = (role ? choices[role] : choices) ?? {};
    const known = layouts.filter((layout) => !role || layout.role === role).flatMap((layout) => layout.columns);
    const names = [
      ...columns.map(([, name]) => name),
      ...only.map(([name]) => name).filter((name) => !AXES.some((axis) => axis === name)),
    ];
    const name = names.find(
      (wanted) => !known.some(({ number, heading }) => isColumn(wanted, number - 1, heading.split(' / '))),
    );
    if (name !== undefined && known.length > 0)
      refuse('tables.layout.noColumn', { name, found: firstFew(known.map(({ heading }) => heading).filter(Boolean)) });
  }
}

/** Counts from any number of tables of deaths, of population, or of both. */
export function readCountTables(
  tables: readonly CountsTable[],
  choices: TableChoices,
  problems: Problem[],
  hints: TableHints = {},
): CountsReading {
  const { layouts = [] } = hints;
  const order: TableRole[] = ['counts', 'deaths', 'population'];
  const sheets = tables
    .flatMap(({ grids, role }) => {
      const names = grids.flatMap(({ sheet }) => sheet ?? []);
      return chooseSheets(grids, role ?? tableRole(grids, choices) ?? 'counts', choices).map((chosen) => ({
        ...chosen,
        names,
      }));
    })
    .sort((one, other) => order.indexOf(one.role) - order.indexOf(other.role));
  const parts: Part[] = [];
  for (const { grid, role, guessed, names } of sheets) {
    const layout = emptyLayout(grid.file, role, grid.sheet, names);
    layouts.push(layout);
    if (guessed && grid.sheet !== undefined)
      problems.push(problem('note', 'tables.sheet.guessed', { name: grid.sheet, role }, { file: grid.file }));
    // Without boundaries, the areas of the deaths show which level of the population is wanted.
    const earlier = role === 'population' ? parts.find(holds('deaths')) : undefined;
    const keys = earlier && new Set(earlier.areas.flatMap((area) => earlier.cube.areas[area].labels.map(areaKey)));
    const isDrawn = keys ? (label: string) => keys.has(areaKey(label)) : hints.areaKeys;
    const alone = sheets.every((sheet) => sheet.role === 'deaths');
    parts.push(readPart(grid, { choices: choicesFor(choices, role), isDrawn, alone }, layout, problems));
  }
  checkChoices(choices, layouts);
  const both = layouts.find(({ role }) => role === 'counts');
  for (const quantity of ['deaths', 'population'] as const) {
    if (!both || parts.some(holds(quantity))) continue;
    refuse(
      `tables.layout.no.${quantity}`,
      { found: firstFew(both.columns.map(({ heading }) => heading).filter(Boolean)) },
      { file: both.file },
    );
  }
  const assembly = assemble(withTitles(parts, problems), choices, problems);
  if (assembly.quantities.length === 2)
    problems.push(...implausibilities(assembly.counts, parts.find(holds('deaths'))!.file));
  return { ...assembly, layouts };
}
