import { problem } from '../../messages/problems.ts';
import type { Sex } from '../../study/counts.ts';
import type { Problem } from '../../study/problem.ts';
import { placeOf, type Grid } from '../formats/grid.ts';
import { parsePeriod } from '../labels/yearLabels.ts';
import { excerpt, firstFew, refuse } from '../../messages/refusal.ts';
import { rangeText, type Period } from './axes.ts';
import { chooseBands, tellMissingRows, type Banding } from './bands.ts';
import type { Quantity, SheetChoices } from './choices.ts';
import { describeColumns, type TableLayout } from './layout.ts';
import { melt, type Cube } from './melt.ts';
import { hasFacet, planSheet, quantitiesOf, type Plan } from './plan.ts';
import { checkTotals, chooseAreas, chooseSexes } from './totals.ts';

/** One sheet, read: its figures, and which of them count. Maps go from a slot of the cube to its meaning. */
export interface Part {
  file: string;
  cube: Cube;
  areas: number[];
  sexes: Map<number, Sex>;
  banding: Banding;
  /** Empty where the figures are not by single year; `wholeSlot` then holds them. */
  years: Map<number, number>;
  wholeSlot: number;
  /** The years that figures without single years cover, where the table says. */
  period?: Period;
  /** The years that the title or the file's name gives. */
  titlePeriod?: Period;
  /** The sex that the title names, in a table that has none of its own. */
  titleSex?: Sex;
  plain: boolean;
  isList: boolean;
  /** The sheet has deaths beside population, so a row that is left out was not left out for having no deaths. */
  holdsBoth: boolean;
  isPersonYears: boolean;
  choices: SheetChoices;
  layout: TableLayout;
}

export const holds =
  (quantity: Quantity) =>
  (part: Part): boolean =>
    part.cube.layers[quantity] !== undefined;

function tellLayout(plan: Plan, layout: TableLayout, problems: Problem[]): void {
  const { file, grid, footnote, area } = plan;
  const note = (code: Parameters<typeof problem>[1], values: Problem['values'] = {}): void =>
    void problems.push(problem('note', code, values, { file }));
  const divided = new Set(plan.divisions.map(({ column }) => column + 1));
  const unused = layout.columns.filter(
    ({ field, heading, number }) => field === 'ignore' && heading && !divided.has(number),
  );
  if (!plan.plain) {
    const used = layout.columns.filter(({ field }) => field !== 'ignore' && field !== 'name');
    const firsts = used.filter(({ field }, i) => used.findIndex((other) => other.field === field) === i);
    note('tables.layout.columns', {
      columns: firsts.map(({ field, heading, number }) => `${field}=${excerpt(heading) || `#${number}`}`).join(', '),
    });
  }
  if (unused.length > 0)
    note('tables.layout.unused', { count: unused.length, columns: firstFew(unused.map(({ heading }) => heading)) });
  if (footnote !== undefined) {
    problems.push(
      problem(
        'note',
        'tables.layout.footnote',
        { text: excerpt(grid.rows[footnote].find(Boolean)!) },
        placeOf(grid, footnote),
      ),
    );
  }
  if (!area && !plan.areasAcross) note('tables.areas.one');
  if (area && plan.areaGuessed && area.heading) {
    problems.push(
      problem('warning', 'tables.areas.guessed', { column: area.heading, names: firstFew(area.labels) }, { file }),
    );
  }
  if (plan.title.rate) problems.push(problem('warning', 'tables.layout.rates', {}, { file }));
}

/** Takes one sheet through every stage up to the point where it meets the others. */
export function readPart(
  grid: Grid,
  { choices, isDrawn, alone }: { choices: SheetChoices; isDrawn?: (label: string) => boolean; alone: boolean },
  layout: TableLayout,
  problems: Problem[],
): Part {
  const plan = planSheet(grid, choices, isDrawn);
  const { file, plain, title } = plan;
  layout.rows = plan.body.length;
  layout.columns = describeColumns(plan, layout.role);
  const cube = melt(plan, layout.role, choices, layout, problems);
  tellLayout(plan, layout, problems);
  const isList = plan.figures[0].length === 0;
  const banding = chooseBands(cube, { isList, plain, sparse: !cube.layers.population && !alone }, problems);
  const areas = chooseAreas(cube, { level: isList ? 'all' : choices.level, plain, isDrawn }, layout, problems);
  const sexes = chooseSexes(cube, areas, problems);
  checkTotals(cube, areas, sexes, banding, problems);
  if (plain && cube.layers.population) tellMissingRows(cube, areas.kept, [...sexes.keys()], banding, problems);

  const periods = cube.years.flatMap((period, slot) => (typeof period === 'string' ? [] : { ...period, slot }));
  const single = periods.filter(({ first, last }) => first === last);
  if (single.length === 0 && periods.length > 1)
    refuse(
      'tables.period.several',
      { labels: firstFew(periods.map(rangeText)), first: rangeText(periods[0]) },
      { file },
    );
  const passed = [
    ...periods.filter((period) => single.length > 0 && !single.includes(period)).map(rangeText),
    ...(cube.years.includes('unknown') ? ['?'] : []),
  ];
  if (passed.length > 0)
    problems.push(problem('warning', 'tables.period.passed', { labels: firstFew(passed) }, { file }));
  const holdsBoth = quantitiesOf(plan).length === 2;
  const titlePeriod = periods.length === 0 ? parsePeriod(title.year ?? '') : undefined;
  return {
    file,
    cube,
    sexes,
    banding,
    plain,
    isList,
    choices,
    layout,
    areas: areas.kept,
    years: new Map(single.map(({ slot, first }) => [slot, first])),
    wholeSlot: periods[0]?.slot ?? 0,
    period: single.length > 0 ? undefined : (periods[0] ?? (plain && holdsBoth ? undefined : titlePeriod)),
    titlePeriod,
    titleSex: hasFacet(plan, 'sex') ? undefined : title.sex,
    holdsBoth,
    isPersonYears: plan.figures[0].some(({ heading }) => /person.?years|exposure|persoonsjaren|pyrs/i.test(heading)),
  };
}

/** Where several sheets or files hold one quantity, their titles may be all that tells their sexes or years apart. */
export function withTitles(parts: readonly Part[], problems: Problem[]): Part[] {
  return parts.flatMap((part) => {
    const fellows = parts.filter(
      (other) => String(Object.keys(other.cube.layers)) === String(Object.keys(part.cube.layers)),
    );
    const result = { ...part };
    const { titleSex, file } = part;
    const sexes = new Set(fellows.map((other) => other.titleSex));
    const bySex = sexes.has('female') && sexes.has('male');
    if (bySex && part.sexes.get(0) === 'all' && (titleSex ?? 'all') === 'all') {
      problems.push(problem('note', 'tables.sheet.bothSexes', {}, { file }));
      return [];
    }
    if (titleSex && titleSex !== 'all') {
      result.sexes = new Map([[0, titleSex]]);
      problems.push(problem(bySex ? 'note' : 'warning', `tables.sheet.${titleSex}`, {}, { file }));
    }
    const yearOf = ({ titlePeriod, period = titlePeriod }: Part): number | undefined =>
      period?.first === period?.last ? period?.first : undefined;
    const year = yearOf(part);
    if (year && fellows.some((other) => other.years.size > 0 || (yearOf(other) ?? year) !== year)) {
      result.years = new Map([[part.wholeSlot, year]]);
      problems.push(problem('note', 'tables.sheet.year', { year: String(year) }, { file }));
    }
    return result;
  });
}
