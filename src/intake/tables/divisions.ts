import { problem } from '../../messages/problems.ts';
import type { Problem } from '../../study/problem.ts';
import { isRate } from '../labels/headings.ts';
import { isTotal } from '../labels/totalLabels.ts';
import { firstFew, refuse } from '../../messages/refusal.ts';
import { causeLevels } from './causeAxis.ts';
import { sameText } from './cells.ts';
import type { SheetChoices } from './choices.ts';
import { dependsOn, type LabelColumn } from './labelColumns.ts';
import type { TableLayout } from './layout.ts';
import { isColumn, type Plan } from './plan.ts';

export const AXES = ['area', 'sex', 'age', 'year'] as const;

/**
 * Marks the rows that are read. Where a column such as nationality has a total, that is kept, since the parts seldom
 * make up the whole. Where it has none, its parts are added up. Every cause of death is read.
 */
export function keptRows(plan: Plan, choices: SheetChoices, layout: TableLayout, problems: Problem[]): Uint8Array {
  const { file } = plan;
  const kept = new Uint8Array(plan.body.length).fill(1);
  const keep = ({ codes, labels }: LabelColumn, test: (label: string) => boolean): void => {
    const passes = labels.map(test);
    for (let row = 0; row < kept.length; row++) if (!passes[codes[row]]) kept[row] = 0;
  };
  const nameOf = ({ heading, column }: LabelColumn): string => heading || `#${column + 1}`;
  const filtered = new Map<LabelColumn, string>();
  for (const column of plan.labelColumns) {
    const isMeant = (name: string): boolean =>
      isColumn(name, column.column, plan.headings[column.column]) ||
      AXES.some((axis) => axis === name && plan[axis]?.column === column.column);
    const wanted = (choices.only ?? []).filter(([name]) => isMeant(name)).map(([, label]) => label);
    const stranger = wanted.find((label) => !column.labels.some((known) => sameText(known, label)));
    if (stranger !== undefined)
      refuse(
        'tables.only.unknown',
        { label: stranger, column: nameOf(column), known: firstFew(column.labels) },
        { file },
      );
    if (wanted.length === 0) continue;
    keep(column, (label) => wanted.some((other) => sameText(label, other)));
    filtered.set(column, wanted[0]);
  }
  // Totals go first, so that a column of codes follows the column of names that shows which of them is the total.
  const wholeOf = ({ labels }: LabelColumn): string | undefined => {
    const counts = labels.filter((label) => !isRate(label));
    const totals = labels.filter((label) => isTotal(label));
    return counts.length === 1 ? counts[0] : totals.sort((one, other) => one.length - other.length)[0];
  };
  const causes = causeLevels(plan).flat();
  const told = causes.filter((column) => !filtered.has(column));
  const rank = (column: LabelColumn): number => (filtered.has(column) ? 2 : Number(wholeOf(column) !== undefined));
  for (const column of plan.divisions.toSorted((one, other) => rank(other) - rank(one))) {
    if (!filtered.has(column) && told.some((other) => dependsOn(column, other))) continue;
    told.push(column);
    const label = filtered.get(column) ?? wholeOf(column);
    const values = {
      column: nameOf(column),
      label: label ?? '',
      count: column.labels.length,
      labels: firstFew(column.labels),
    };
    layout.divisions.push({ heading: values.column, labels: column.labels.slice(0, 200), kept: label });
    if (filtered.has(column)) continue;
    if (label !== undefined) {
      keep(column, (other) => other === label);
      problems.push(problem('note', 'tables.division.total', values, { file }));
    } else problems.push(problem('warning', 'tables.division.summed', values, { file }));
  }
  if (!kept.includes(1)) refuse('tables.only.nothing', {}, { file });
  return kept;
}
