import { t } from '../../messages/catalogue.ts';
import { isAllCauses, isCauseTotal } from '../labels/causeLabels.ts';
import { isTotal } from '../labels/totalLabels.ts';
import { dependsOn, encode, labelAt, type LabelColumn } from './labelColumns.ts';
import type { FigureColumn, Plan } from './plan.ts';

export interface TableCause {
  name: string;
  /** Its name with its codes. */
  label: string;
  /** Its chapter and those below it, where each level has a column; empty for the total. */
  path: string[];
  /** How many figures the table gives for it. */
  size: number;
}

export interface CauseAxis {
  slots: TableCause[];
  /** -1 for a row that is passed over. */
  slotOf: (row: number, figure: FigureColumn) => number;
}

/** The columns that give the cause, coarsest level first. A level's columns say the same thing, as a code and a name do. */
export function causeLevels({ labelColumns, divisions }: Pick<Plan, 'labelColumns' | 'divisions'>): LabelColumn[][] {
  const named = labelColumns.filter(
    (column) =>
      (column.chosen ?? column.kind) === 'cause' ||
      (!column.chosen && divisions.includes(column) && column.labels.some(isAllCauses)),
  );
  const varying = named.filter(({ labels }) => labels.length > 1);
  const isTwin = (one: LabelColumn, other: LabelColumn): boolean => dependsOn(one, other) && dependsOn(other, one);
  const levels: LabelColumn[][] = [];
  // A column that never changes says nothing beside one that does, and a blank one says nothing at all.
  for (const column of varying.length > 0 ? varying : named.filter(({ labels }) => labels[0])) {
    const level = levels.find(([first]) => isTwin(first, column));
    if (level) level.push(column);
    else levels.push([column, ...divisions.filter((other) => !named.includes(other) && isTwin(other, column))]);
  }
  return levels.sort(([one], [other]) => Number(dependsOn(other, one)) - Number(dependsOn(one, other)));
}

const letters = (label: string): number => label.replace(/\P{Ll}/gu, '').length || label.length / 1000;

function causeAt(levels: readonly LabelColumn[][], row: number): Omit<TableCause, 'size'> {
  const written = levels.map((level) => level.map((column) => labelAt(column, row)).filter(Boolean));
  const isWhole = (labels: string[], level: number): boolean =>
    labels.some(isCauseTotal) ||
    (level > 0 &&
      (labels.length === 0 || labels.some((label) => /^\S+$/.test(label) && label.length > 1 && isTotal(label))));
  const steps = written.filter((labels, level) => !isWhole(labels, level));
  const nameOf = (labels: string[]): string =>
    labels.toSorted((one, other) => letters(other) - letters(one))[0] ?? t('causes.notGiven');
  const last = steps.at(-1) ?? written.flat();
  return { name: nameOf(last), label: last.join(' '), path: steps.map(nameOf) };
}

/** Makes one slot of labels that differ only in capitals, and tells apart like names from different chapters. */
function distinct(found: readonly TableCause[]): { slots: TableCause[]; positions: number[] } {
  const slots: TableCause[] = [];
  const known = new Map<string, number>();
  const positions = found.map((cause) => {
    const key = JSON.stringify([cause.path, cause.label]).toLowerCase();
    if (cause.size === 0) return -1;
    if (!known.has(key)) known.set(key, slots.push({ ...cause, size: 0 }) - 1);
    slots[known.get(key)!].size += cause.size;
    return known.get(key)!;
  });
  for (const longer of [
    ({ path }: TableCause) => path.join(': '),
    ({ name, label }: TableCause) => `${name} (${label})`,
  ]) {
    const uses = new Map<string, number>();
    for (const { name } of slots) uses.set(name, (uses.get(name) ?? 0) + 1);
    for (const slot of slots) if (uses.get(slot.name)! > 1 && slot.path.length > 0) slot.name = longer(slot);
  }
  return { slots, positions };
}

function isMarkedTotal({ grid, body, area, sex, age, year }: Plan, row: number): boolean {
  const axes = [area, sex, age, year].map((axis) => axis?.column);
  return grid.rows[body[row]].some((cell, column) => !axes.includes(column) && isCauseTotal(cell));
}

/** The causes of a table that has them, down its rows or across its columns. `isMargin` tells a row of all areas or all ages. */
export function readCauseAxis(plan: Plan, kept: Uint8Array, isMargin: (row: number) => boolean): CauseAxis | undefined {
  const levels = causeLevels(plan);
  if (levels.length > 0) {
    const keys =
      levels.length === 1 && levels[0].length === 1
        ? levels[0][0]
        : encode(-1, '', kept.length, (row) =>
            levels
              .flat()
              .map(({ codes }) => codes[row])
              .join(),
          );
    const found: TableCause[] = [];
    keys.codes.forEach((code, row) => {
      const cause = (found[code] ??= { ...causeAt(levels, row), size: 0 });
      // A line at the foot that adds up everything is neither a cause nor the causes' total for each area and age.
      if (!kept[row] || ((cause.label === '' || cause.path.length === 0) && isMargin(row))) return;
      // Some offices leave the cause blank in a row of totals, and say what it is in another cell.
      if (cause.size++ === 0 && cause.label === '' && isMarkedTotal(plan, row))
        Object.assign(cause, { name: 'total', path: [] });
    });
    const { slots, positions } = distinct(found);
    return { slots, slotOf: (row) => positions[keys.codes[row]] };
  }
  const figures = [...new Set(plan.figures)].flat().filter(({ quantity }) => quantity !== 'population');
  if (!figures.some(({ cause }) => cause)) return undefined;
  const labels = [...new Set(figures.map(({ cause }) => cause))];
  const slots = labels.map((label = 'total') => ({
    name: label,
    label,
    path: isCauseTotal(label) ? [] : [label],
    size: 1,
  }));
  return { slots, slotOf: (_, { cause }) => labels.indexOf(cause) };
}
