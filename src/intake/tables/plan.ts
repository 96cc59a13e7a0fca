import { placeOf, type Grid } from '../formats/grid.ts';
import { parseHeading, type HeadingKind } from '../labels/headings.ts';
import { namesHomes } from '../labels/homeLabels.ts';
import { parseSex } from '../labels/sexLabels.ts';
import { findBlocks, type Frame } from './blocks.ts';
import { facetsWithCauses } from './causeHeadings.ts';
import { ageOf, isFigure, isNumber, sameText, sampleOf, shareOf } from './cells.ts';
import type { ColumnRole, Quantity, SheetChoices } from './choices.ts';
import { captionFacets, headingsOf, soleQuantity, type Facets } from './facets.ts';
import { captionColumn, encode, fillDown, labelAt, rewritten, type LabelColumn } from './labelColumns.ts';
import { findLabelRoles, type Candidate, type LabelRoles } from './labelRoles.ts';

export interface FigureColumn extends Facets {
  column: number;
  heading: string;
}

/** What every column and caption of a sheet is taken for. Nothing has been counted yet. */
export interface Plan extends Frame, LabelRoles {
  file: string;
  headings: string[][];
  labelColumns: Candidate[];
  /** For each block. There are none in a list with one row for each death. */
  figures: FigureColumn[][];
  /** What the title, the sheet's name and the file's name say of the whole table. */
  title: Facets;
  areasAcross: boolean;
  /** Numbers under a heading that says nothing. */
  unexplained: number[];
  /** The headings are exactly those of the plain form. */
  plain: boolean;
}

const ROWS_SAMPLED = 400;
const PLAIN = /^(?:area|sex|age|year|cause|deaths|population)$/i;
const LABEL_KINDS: (HeadingKind | undefined)[] = ['areaCode', 'areaName', 'sex', 'age', 'year', 'cause'];

export const headingText = (parts: readonly string[]): string => parts.join(' / ');

export function isColumn(name: string, column: number, parts: readonly string[]): boolean {
  return name === `#${column + 1}` || [headingText(parts), ...parts].some((text) => sameText(text, name));
}

/** Where some columns are split by age, or name what they count, the others are about something else. */
function mostTelling(
  columns: FigureColumn[],
  roles: LabelRoles,
  isChosen: (column: number) => boolean,
): FigureColumn[] {
  let kept = columns.map((column) => ({
    ...column,
    age: roles.age ? undefined : column.age,
    sex: roles.sex ? undefined : column.sex,
    year: roles.year ? undefined : column.year,
  }));
  const prefer = (test: (column: FigureColumn) => unknown, spared: (column: FigureColumn) => unknown): void => {
    if (kept.some(test)) kept = kept.filter((column) => test(column) || spared(column) || isChosen(column.column));
  };
  prefer(
    ({ age }) => age,
    ({ general, unknown, quantity }) => unknown ?? (general && !quantity),
  );
  prefer(
    ({ quantity }) => quantity,
    ({ age, sex, unknown }) => age ?? sex ?? unknown,
  );
  prefer(
    ({ year }) => year,
    ({ quantity }) => quantity && !kept.some((other) => other.year && other.quantity === quantity),
  );
  // `Deaths` beside `Infant deaths`, or a column that the user named beside one that we guessed.
  const rank = ({ column, heading }: FigureColumn): number => (isChosen(column) ? 2 : Number(PLAIN.test(heading)));
  const key = ({ quantity, sex, age, year, rest, cause }: FigureColumn): string =>
    JSON.stringify([quantity, sex, age, year, rest, cause]);
  // A column that the user named as the deaths is the whole of them, whatever causes stand beside it.
  if (kept.some(({ column, cause }) => cause && isChosen(column)))
    kept = kept.filter(({ column, quantity }) => quantity !== 'deaths' || isChosen(column));
  const best = new Map<string, number>();
  for (const column of kept) best.set(key(column), Math.max(rank(column), best.get(key(column)) ?? 0));
  return kept.filter((column) => rank(column) === best.get(key(column)));
}

/** Captions that change from block to block stand in for a column that the table lacks. */
function withCaptions(
  frame: Frame,
  roles: LabelRoles,
  captions: Facets[],
  across: FigureColumn[],
  areasAcross: boolean,
): LabelRoles {
  const carried = (facet: 'sex' | 'age' | 'year' | 'quantity' | 'rest'): string[] => {
    let last = '';
    return captions.map((said) => (last = said[facet] ?? last));
  };
  const varying = (facet: Parameters<typeof carried>[0], blank = 'total'): LabelColumn | undefined => {
    const labels = carried(facet).map((label) => label || blank);
    const taken = facet !== 'rest' && across.some((column) => column[facet]);
    return new Set(labels).size > 1 && !taken ? captionColumn(frame, labels) : undefined;
  };
  const result = { ...roles };
  // In a printed table the first area may be a caption, with its sexes under it where the other areas' names stand.
  const { area, sex } = roles;
  if (
    area &&
    sex &&
    roles.names.length === 0 &&
    sex.labels.some((label) => label === '' || (label.length > 1 && area.labels.includes(label)))
  ) {
    const sections = captionColumn(frame, carried('rest'));
    const strays = (row: number): boolean =>
      ['', labelAt(area, row)].includes(labelAt(sex, row)) && parseSex(labelAt(area, row)) !== undefined;
    const rows = frame.body.length;
    result.sex = encode(sex.column, sex.heading, rows, (row) => labelAt(strays(row) ? area : sex, row));
    result.area = encode(area.column, area.heading, rows, (row) => labelAt(strays(row) ? sections : area, row));
  }
  result.sex ??= varying('sex');
  result.age ??= varying('age');
  result.year ??= new Set(carried('year').filter(Boolean)).size > 1 ? varying('year') : undefined;
  result.measure ??= new Set(carried('quantity').filter(Boolean)).size > 1 ? varying('quantity') : undefined;
  if (!areasAcross) result.area ??= varying('rest');
  return result;
}

export function planSheet(grid: Grid, choices: SheetChoices, isDrawn?: (label: string) => boolean): Plan {
  const frame = findBlocks(grid);
  const {
    blocks,
    body,
    grid: { rows },
  } = frame;
  const relabel = new Map(choices.relabel);
  const sample = sampleOf(body, ROWS_SAMPLED).map((position) => rows[position]);
  const width = Math.max(...blocks[0].header.map((row) => row.findLastIndex(Boolean) + 1));
  const all = Array.from({ length: width }, (_, column) => column);
  const numeric = all.map((column) => {
    const cells = sample.map((row) => row[column] ?? '').filter(Boolean);
    return cells.length > 0 && shareOf(cells, isFigure) >= 0.6 && (cells.some(isNumber) || !cells.some(ageOf));
  });
  const headings = headingsOf(blocks[0].header, width, (column) => numeric[column]);
  const chosen = headings.map(
    (parts, column) => choices.columns?.findLast(([, name]) => isColumn(name, column, parts))?.[0],
  );
  const isQuantity = (role?: ColumnRole): role is Quantity => role === 'deaths' || role === 'population';
  const mayCount = (column: number): boolean => (numeric[column] ?? true) && (chosen[column] ?? 'deaths') === 'deaths';
  const facets = facetsWithCauses(headings, relabel, mayCount);
  const kinds = headings.map((parts, column) => (facets[column].cause ? 'deaths' : parseHeading(parts.at(-1) ?? '')));
  const agesAcross = facets.filter(({ age }, column) => age && numeric[column]).length > 1;
  const holdsFigures = (column: number): boolean => {
    if (chosen[column]) return isQuantity(chosen[column]);
    const { quantity, sex, age, year, general, unknown, rate } = facets[column];
    const kind = kinds[column];
    if (rate) return false;
    if (
      LABEL_KINDS.includes(kind) &&
      !(kind === 'age' && age && agesAcross) &&
      !(kind === 'sex' && sex) &&
      !(kind === 'year' && year)
    )
      return false;
    const isEmpty = sample.every((row) => !row[column]);
    if (!numeric[column] && !PLAIN.test(headingText(headings[column])) && !(isEmpty && (age ?? year))) return false;
    return Boolean(quantity ?? sex ?? age ?? year ?? general ?? unknown);
  };
  let counted = all.filter(holdsFigures);
  const stub =
    all.findLast((column) => !numeric[column] && column < (counted[0] ?? width) && sample.some((row) => row[column])) ??
    0;
  const marksResidents = (column: number): boolean =>
    namesHomes(headingText(headings[column])) && sample.every((row) => /^[01]$/.test(row[column] ?? ''));
  const isSpare = (column: number): boolean =>
    !chosen[column] && !LABEL_KINDS.includes(kinds[column]) && !marksResidents(column);
  const others = all.filter(
    (column) => !counted.includes(column) && !facets[column].rate && chosen[column] !== 'ignore',
  );
  let unexplained = others.filter((column) => numeric[column] && column > stub && isSpare(column));
  // Remarks and flags follow the figures that they are about, and divide nothing.
  const isRemark = (column: number): boolean =>
    isSpare(column) &&
    (/^(?:notes?|footnotes?|flags?|status|remarks?|comments?)$|flag|obs.status|_q$/i.test(
      headingText(headings[column]),
    ) ||
      (counted.length > 0 && column > counted[0] && (counted.length > 2 || sample.some((row) => !row[column]))));
  const labelled = others.filter(
    (column) => !(unexplained.includes(column) && (counted.length === 0 || column > counted[0])) && !isRemark(column),
  );
  const written = labelled.map((column) =>
    encode(column, headingText(headings[column]), body.length, (row) => rows[body[row]][column] ?? ''),
  );
  const isList = counted.length === 0 && unexplained.length === 0;
  const plain = headings.every((parts) => PLAIN.test(headingText(parts)));
  // Labels written once leave half of a column blank, or more. In the plain form, a stray blank is a slip.
  const hasSlips = ({ labels, codes }: LabelColumn): boolean => {
    const blank = labels.indexOf('');
    return plain && blank >= 0 && codes.filter((code) => code === blank).length < codes.length / 3;
  };
  const filled =
    isList || written.length === 0
      ? written
      : fillDown(written).map((column, i) => (hasSlips(written[i]) ? written[i] : column));
  const labelColumns: Candidate[] = filled.map((column) => ({
    ...rewritten(column, (label) => relabel.get(label) ?? label),
    kind: LABEL_KINDS.includes(kinds[column.column]) ? kinds[column.column] : undefined,
    chosen: chosen[column.column],
  }));
  unexplained = unexplained.filter((column) => !labelled.includes(column));
  const found = findLabelRoles(labelColumns, isList, isDrawn);

  const spread = [...counted, ...unexplained].sort((one, other) => one - other);
  const areasAcross =
    !found.area &&
    new Set(spread.flatMap((column) => facets[column].rest ?? [])).size > 1 &&
    !counted.some((column) => PLAIN.test(headingText(headings[column])) && headings[column].length === 1);
  const isBanded =
    shareOf(found.age?.labels.slice(0, 200) ?? ['0+'], (label) => ageOf(label)?.first !== ageOf(label)?.last) > 0.5;
  if (areasAcross) counted = spread;
  else if (counted.length === 0 && unexplained.length === 1 && isBanded) counted = unexplained;

  const figuresUnder = new Map<string[][], FigureColumn[]>();
  for (const { header } of blocks) {
    if (figuresUnder.has(header)) continue;
    const reach = Math.max(width, ...header.map((row) => row.findLastIndex(Boolean) + 1));
    const own = headingsOf(header, reach, (column) => numeric[column] ?? true);
    const said = facetsWithCauses(own, relabel, mayCount);
    const extra = [...own.keys()].filter((column) => column >= width && (said[column].age ?? said[column].year));
    const columns = [...counted, ...extra]
      .filter(
        (column) => (own[column].length > 0 || header === blocks[0].header) && (chosen[column] || !said[column].rate),
      )
      .map((column): FigureColumn => {
        const role = chosen[column];
        const rest = areasAcross ? said[column].rest : undefined;
        return {
          ...said[column],
          rest,
          ...(isQuantity(role) ? { quantity: role } : {}),
          column,
          heading: headingText(own[column]),
        };
      });
    figuresUnder.set(
      header,
      mostTelling(columns, found, (column) => chosen[column] !== undefined),
    );
  }
  const captions = blocks.map((block) => captionFacets(block.captions, relabel));
  const title = captionFacets([grid.file.replace(/.*[/\\]|\.\w+$/g, ''), grid.sheet ?? ''], relabel);
  const constants = labelColumns.flatMap(({ labels }) => (labels.length === 1 ? labels : []));
  Object.assign(title, { quantity: soleQuantity(constants.join(' ')) ?? title.quantity }, captions[0]);
  // A block of percentages under a block of counts is passed over.
  let isRates = false;
  const figures = blocks.map(({ header }, i) => {
    if (i > 0 && (captions[i].rate || (captions[i].quantity ?? captions[i].sex))) isRates = captions[i].rate ?? false;
    return isRates ? [] : figuresUnder.get(header)!;
  });
  const roles = withCaptions(frame, found, captions, figures[0], areasAcross);
  return {
    ...frame,
    ...roles,
    file: placeOf(grid).file,
    headings,
    labelColumns,
    figures,
    title,
    areasAcross,
    unexplained,
    plain,
  };
}

/** What a sheet says that it counts. */
export function quantitiesOf({ figures, measure, title }: Plan): Quantity[] {
  const named = [...figures[0].map(({ quantity }) => quantity), ...(measure?.labels.map(soleQuantity) ?? [])];
  if (!named.some(Boolean)) named.push(title.quantity ?? (figures[0].length === 0 ? 'deaths' : undefined));
  return (['deaths', 'population'] as const).filter((quantity) => named.includes(quantity));
}

export function hasFacet(plan: Plan, facet: 'sex' | 'age' | 'year'): boolean {
  return plan[facet] !== undefined || plan.figures[0].some((column) => column[facet]);
}
