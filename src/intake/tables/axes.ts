import { InputError, problem } from '../../messages/problems.ts';
import type { Sex } from '../../study/counts.ts';
import type { Problem } from '../../study/problem.ts';
import { parseAges, type AgeRange } from '../labels/ageLabels.ts';
import { parseSexes } from '../labels/sexLabels.ts';
import { isTotal, isUnknown } from '../labels/totalLabels.ts';
import { parsePeriod } from '../labels/yearLabels.ts';
import { excerpt, firstFew } from '../../messages/refusal.ts';
import { ageOf } from './cells.ts';
import { periodWithin } from './facets.ts';
import { labelAt, type LabelColumn } from './labelColumns.ts';
import type { TableLayout } from './layout.ts';
import type { FigureColumn, Plan } from './plan.ts';

export interface Period {
  first: number;
  last: number;
}
export type Band = AgeRange & { row?: number };

/** The distinct meanings of a table's sexes, ages or years, and which of them each row or column has. */
export interface Axis<Meaning> {
  slots: Meaning[];
  slotOf: (row: number, figure: FigureColumn) => number;
  /** For each slot, how many different labels lead to it. */
  spellings: number[];
}

export interface Axes {
  sex: Axis<Sex | 'unknown'>;
  age: Axis<Band | 'total' | 'unknown'>;
  year: Axis<Period | 'total' | 'unknown'>;
}

const FAULTS_SHOWN = 5;
const LABELS_SHOWN = 300;

export function rangeText({ first, last }: Period): string {
  return last === Infinity ? `${first}+` : first === last ? `${first}` : `${first}-${last}`;
}

const special = (label: string): 'total' | 'unknown' | undefined =>
  isUnknown(label) ? 'unknown' : isTotal(label) ? 'total' : undefined;

/** Understands every label of sex, age and year in the rows that are kept, or refuses the first few that it cannot. */
export function readAxes(plan: Plan, kept: Uint8Array, layout: TableLayout, problems: Problem[]): Axes {
  const { file, body, grid } = plan;
  const figures = [...new Set(plan.figures)].flat();
  const isList = figures.length === 0;
  const faults: Problem[] = [];
  const firstRows = ({ codes, labels }: LabelColumn): Map<string, number> => {
    const rows = new Int32Array(labels.length).fill(-1);
    for (let row = codes.length - 1; row >= 0; row--) if (kept[row]) rows[codes[row]] = row;
    return new Map(labels.flatMap((label, code) => (rows[code] < 0 ? [] : [[label, rows[code]]])));
  };

  function axisOf<Meaning extends string | Period>(
    name: keyof Axes,
    whole: Meaning,
    understand: (labels: string[]) => (label: string, row?: number) => Meaning | undefined,
  ): Axis<Meaning> {
    const column = plan[name];
    const isAcross = figures.some((figure) => figure[name]);
    if (!column && !isAcross) return { slots: [whole], slotOf: () => 0, spellings: [1] };
    const across = (figure: FigureColumn): string =>
      figure[name] ?? (figure.unknown && name !== 'year' ? 'unknown' : 'total');
    const found = column ? firstRows(column) : new Map(figures.map((figure) => [across(figure), -1]));
    const meaningOf = understand([...found.keys()]);
    const axis = { slots: [] as Meaning[], spellings: [] as number[] };
    const [byMeaning, byLabel] = [new Map<string, number>(), new Map<string, number>()];
    for (const [label, position] of found) {
      const row = position < 0 ? undefined : body[position] + 1;
      const marksTotal = (): boolean =>
        grid.rows[row! - 1].some(isTotal) || (plan.area !== undefined && labelAt(plan.area, position) === '');
      const meaning = meaningOf(label || (isList ? 'unknown' : marksTotal() ? 'total' : ''), row);
      const text = typeof meaning === 'object' ? rangeText(meaning) : ((meaning as string | undefined) ?? '');
      if (byLabel.size < LABELS_SHOWN && (column ?? figures.some((figure) => figure[name] === label)))
        layout.labels.push({ axis: name, label, meaning: text });
      if (meaning === undefined) {
        const values = { text: excerpt(label), column: column?.heading || `#${(column?.column ?? 0) + 1}` };
        faults.push(problem('error', label ? `tables.label.${name}` : 'tables.label.blank', values, { file, row }));
        continue;
      }
      if (!byMeaning.has(text)) byMeaning.set(text, axis.slots.push(meaning) - 1);
      const slot = byMeaning.get(text)!;
      byLabel.set(label, slot);
      axis.spellings[slot] = (axis.spellings[slot] ?? 0) + 1;
    }
    if (!column) return { ...axis, slotOf: (_, figure) => byLabel.get(across(figure))! };
    const byCode = Int32Array.from(column.labels, (label) => byLabel.get(label) ?? 0);
    return { ...axis, slotOf: (row) => byCode[column.codes[row]] };
  }

  const warn = (code: Parameters<typeof problem>[1], pairs: [string, string][]): void => {
    if (pairs.length > 0)
      problems.push(problem('warning', code, { labels: firstFew(pairs.map((pair) => pair.join(' → '))) }, { file }));
  };
  const sex = axisOf<Sex | 'unknown'>('sex', 'all', (labels) => {
    const { sexes, guessed } = parseSexes([...labels.filter(Boolean), 'total', 'unknown'], plan.sex?.heading);
    if (guessed)
      warn(
        'tables.label.sexGuessed',
        labels.map((label) => [label, sexes.get(label) ?? '?']),
      );
    return (label) => sexes.get(label);
  });
  const age = axisOf<Band | 'total' | 'unknown'>('age', 'total', (labels) => {
    const ages = parseAges(labels, ageOf);
    const mended = new Map<string, Band>([...ages].filter(([, { fromDate }]) => fromDate));
    // A search and replace can put stray digits before a band. If exactly that band is lacking, it is the one meant.
    for (const label of labels.filter((other) => !ages.has(other))) {
      const last = Number(/^\d{3,4}-(\d\d)$/.exec(label)?.[1]);
      const known = [...ages.values()];
      const first = Math.max(...known.map((band) => band.last).filter((end) => end < last)) + 1;
      if (
        first !== last - 4 ||
        !known.some((band) => band.first === last + 1) ||
        known.some((band) => band.first === first)
      )
        continue;
      mended.set(label, { first, last, label });
    }
    warn(
      'tables.label.ageMended',
      [...mended].map(([label, band]) => [label, rangeText(band)]),
    );
    return (label, row) => {
      const band = ages.get(label) ?? mended.get(label);
      return band ? { ...band, label, row } : special(label);
    };
  });
  const year = axisOf<Period | 'total' | 'unknown'>(
    'year',
    'total',
    () => (label) =>
      parsePeriod(label) ??
      (/^\d{4}[.,]\d$/.test(label) ? undefined : parsePeriod(periodWithin(label) ?? '')) ??
      special(label),
  );
  if (faults.length === 0) return { sex, age, year };
  const count = faults.length - FAULTS_SHOWN;
  throw new InputError(
    ...faults.slice(0, FAULTS_SHOWN),
    ...(count > 0 ? [problem('error', 'tables.label.more', { count }, { file })] : []),
  );
}
