import { refuse } from '../../messages/refusal.ts';
import { causeLevels, type CauseAxis } from './causeAxis.ts';
import { isNumber } from './cells.ts';
import type { Quantity } from './choices.ts';
import { dependsOn } from './labelColumns.ts';
import type { FigureColumn, Plan } from './plan.ts';

type Test = (row: number, figure: FigureColumn, cell: number, text: string) => boolean;

const digits = (text: string): string => text.replace(/[.,]0{1,2}$|\D/g, '');

/**
 * Tells whether a figure of population is to be read, in a table that repeats it for each cause. The total's rows give
 * it if they can, and otherwise the first cause that does. Another cause may leave it blank, but may not differ.
 */
export function populationOnce(
  plan: Plan,
  { slots, slotOf }: CauseAxis,
  kept: Uint8Array,
  measures: readonly (Quantity | undefined)[] | undefined,
): Test | undefined {
  const levels = causeLevels(plan).flat();
  if (levels.length === 0) return undefined;
  const isTotal = (row: number): boolean => slots[slotOf(row, plan.figures[0][0])]?.path.length === 0;
  const fromTotal = kept.some(
    (is, row) => is && isTotal(row) && (!measures || measures[plan.measure!.codes[row]] === 'population'),
  );
  if (fromTotal) return isTotal;
  const apart = [
    ...plan.divisions.filter((column) => !levels.some((level) => dependsOn(column, level))),
    plan.year ?? [],
  ].flat();
  const firsts = new Map<string, { cause: number; text: string }>();
  return (row, figure, cell, text) => {
    if (text === '' || slotOf(row, figure) < 0) return false;
    const [key, cause] = [[cell, figure.column, ...apart.map(({ codes }) => codes[row])].join(), slotOf(row, figure)];
    const first = firsts.get(key);
    if (!first) firsts.set(key, { cause, text });
    if (!first || first.cause === cause) return true;
    if (first.text !== text && isNumber(text) && digits(first.text) !== digits(text))
      refuse('tables.division.populationDiffers', {}, { file: plan.file, row: plan.body[row] + 1 });
    return false;
  };
}
