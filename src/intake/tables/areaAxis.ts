import { isTotal } from '../labels/totalLabels.ts';
import { refuse } from '../../messages/refusal.ts';
import type { Axes } from './axes.ts';
import { labelAt } from './labelColumns.ts';
import type { FigureColumn, Plan } from './plan.ts';

export interface TableArea {
  /** Its identifier first. */
  labels: string[];
  /** What the table says of it that may name its level: its caption, and labels such as "Municipality". */
  traits: string[];
  isTotal: boolean;
}

export interface AreaAxis {
  slots: TableArea[];
  slotOf: (row: number, figure: FigureColumn) => number;
}

/** The identifier of the one area of a table that names none. */
const WHOLE_TABLE = 'all';
const CODE_AND_NAME = /^([A-Z]{0,3}\d[\dA-Z]*) ?[-–: ] ?(\p{L}.*)$/u;

/** Splits `42001-Abejar`, so long as nearly every label is of that kind and the codes tell the areas apart. */
function withCodesApart(areas: TableArea[]): TableArea[] {
  const split = areas.map(({ labels }) => CODE_AND_NAME.exec(labels[0]));
  const found = split.filter((parts) => parts !== null);
  const coded =
    found.length >= areas.filter((area) => !area.isTotal).length - 1 &&
    found.length > 1 &&
    new Set(found.map(([, code]) => code)).size === new Set(found.map(([whole]) => whole)).size;
  return areas.map((area, i) => {
    const others = area.labels.slice(1).flatMap((label) => CODE_AND_NAME.exec(label)?.[2] ?? []);
    return { ...area, labels: [...new Set([...((coded && split[i]?.slice(1)) || []), ...area.labels, ...others])] };
  });
}

/** A table's areas in the order in which they first come, which is what shows the levels of geography. */
export function readAreas(plan: Plan, kept: Uint8Array, axes: Axes): AreaAxis {
  const { area: column, names, traits, blocks, body, grid, file } = plan;
  if (plan.areasAcross) {
    const labels = [...new Set([...new Set(plan.figures)].flat().map(({ rest }) => rest))];
    const positions = new Map(labels.map((label, slot) => [label, slot]));
    const slots = labels.map((label) => ({ labels: [label ?? 'total'], traits: [], isTotal: label === undefined }));
    return { slots: withCodesApart(slots), slotOf: (_, { rest }) => positions.get(rest)! };
  }
  if (!column) return { slots: [{ labels: [WHOLE_TABLE], traits: [], isTotal: false }], slotOf: () => 0 };

  const slots: TableArea[] = [];
  const slotOfRow = new Int32Array(body.length);
  const instances = column.labels.map((): number[] => []);
  // A name that comes again in a later block, for the same figures, is another area: a health board named as a council.
  const met =
    blocks.length > 1 && plan.figures[0].length > 0 && body.length < 500_000
      ? new Map<string, [number, number]>()
      : undefined;
  let [block, caption] = [0, blocks[0].captions.at(-1)];
  for (let row = 0; row < body.length; row++) {
    while (body[row] >= blocks[block].end) caption = blocks[++block].captions.at(-1) ?? caption;
    if (!kept[row]) continue;
    const code = column.codes[row];
    let instance = 0;
    const figure = plan.figures[block].at(-1);
    if (met && figure) {
      const divided = [plan.measure, ...plan.divisions].map((other) => other?.codes[row]);
      const key = [
        code,
        figure.quantity,
        ...divided,
        ...[axes.sex, axes.age, axes.year].map((axis) => axis.slotOf(row, figure)),
      ].join();
      const [where, count] = met.get(key) ?? [block, 0];
      instance = where === block ? count : count + 1;
      met.set(key, [block, instance]);
    }
    if (instances[code][instance] === undefined) {
      const labels = [column, ...names].map((source) => labelAt(source, row)).filter(Boolean);
      const cells = grid.rows[body[row]];
      const isOuter =
        cells.some(isTotal) ||
        plan.labelColumns.some((other) => other.column < column.column && other.kind?.startsWith('area'));
      if (labels.length === 0 && !isOuter && plan.figures[0].length > 0) {
        refuse(
          'tables.label.blank',
          { column: column.heading || `#${column.column + 1}` },
          { file, row: body[row] + 1 },
        );
      }
      const area = {
        labels: labels.length > 0 ? labels : [plan.figures[0].length > 0 ? 'total' : 'unknown'],
        traits: [...traits.map((source) => labelAt(source, row)), ...(caption ? [caption] : [])],
      };
      // A lone letter may be a real identifier.
      const total = area.labels.some((label) => isTotal(label) && label.length > 1);
      instances[code][instance] = slots.push({ ...area, isTotal: total }) - 1;
    }
    slotOfRow[row] = instances[code][instance];
  }
  return { slots: plan.plain ? slots : withCodesApart(slots), slotOf: (row) => slotOfRow[row] };
}
