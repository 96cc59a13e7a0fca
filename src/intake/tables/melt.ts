import { InputError, problem } from '../../messages/problems.ts';
import type { Problem } from '../../study/problem.ts';
import { isRate } from '../labels/headings.ts';
import { excerpt, firstFew, refuse } from '../../messages/refusal.ts';
import { readAreas, type TableArea } from './areaAxis.ts';
import { readAxes, type Axes } from './axes.ts';
import { readCauseAxis } from './causeAxis.ts';
import { causeLayers, settleCauses, type CubeCauses } from './causeLayers.ts';
import { populationOnce } from './causePopulation.ts';
import { sameText } from './cells.ts';
import type { Quantity, SheetChoices, TableRole } from './choices.ts';
import { keptRows } from './divisions.ts';
import { soleQuantity } from './facets.ts';
import { figureReader } from './figureReader.ts';
import { emptyLayer, GIVEN, hide, MISSING, type Layer } from './layer.ts';
import type { TableLayout } from './layout.ts';
import { quantitiesOf, type FigureColumn, type Plan } from './plan.ts';

export const MOST_CELLS = 20_000_000;

/** A sheet's figures by its own labels, with its totals still in. */
export interface Cube {
  file: string;
  areas: TableArea[];
  sexes: Axes['sex']['slots'];
  ages: Axes['age']['slots'];
  years: Axes['year']['slots'];
  layers: Partial<Record<Quantity, Layer>>;
  causes?: CubeCauses;
}

const FAULTS_SHOWN = 5;
const LARGEST_COUNT = 1e12;
const ONE_DEATH: FigureColumn = { column: -1, heading: '', quantity: 'deaths' };

function wantedQuantities(plan: Plan, role: TableRole): Quantity[] {
  const { file, figures, headings, unexplained } = plan;
  const found = firstFew(headings.map((parts) => parts.join(' / ')).filter(Boolean));
  const held = quantitiesOf(plan);
  const isList = figures[0].length === 0;
  if (isList && (!plan.age || role === 'population')) refuse('tables.layout.noFigures', { found }, { file });
  if (
    isList &&
    unexplained.length > 0 &&
    plan.body.length > new Set(plan.body.map((row) => plan.grid.rows[row][unexplained[0]])).size
  ) {
    refuse(
      'tables.layout.unexplained',
      { column: headings[unexplained[0]].join(' / ') || `#${unexplained[0] + 1}` },
      { file },
    );
  }
  if (role === 'counts') {
    if (held.length === 0) refuse('tables.layout.noFigures', { found }, { file });
    return held;
  }
  if (!held.includes(role) && (plan.measure ?? figures[0].every(({ quantity }) => quantity)) && !isList) {
    refuse(`tables.layout.no.${role}`, { found }, { file });
  }
  return [role];
}

/** Reads every figure into the cell that its row and its column describe. */
export function melt(
  given: Plan,
  role: TableRole,
  choices: SheetChoices,
  layout: TableLayout,
  problems: Problem[],
): Cube {
  const quantities = wantedQuantities(given, role);
  const years = (choices.only ?? []).filter(([name]) => name === 'year');
  const isWanted = ({ year, quantity }: FigureColumn): boolean =>
    (!quantity || quantities.includes(quantity) || given.measure !== undefined) &&
    (!year || years.length === 0 || years.some(([, label]) => sameText(label, year)));
  const narrowed = new Map([...new Set(given.figures)].map((columns) => [columns, columns.filter(isWanted)]));
  const plan = { ...given, figures: given.figures.map((columns) => narrowed.get(columns)!) };
  const { file, blocks, body, grid, measure } = plan;
  const isList = given.figures[0].length === 0;
  if (!isList && plan.figures.every((columns) => columns.length === 0)) refuse('tables.only.nothing', {}, { file });
  const kept = keptRows(plan, choices, layout, problems);
  const axes = readAxes(plan, kept, layout, problems);
  const areas = readAreas(plan, kept, axes);
  const reader = figureReader(plan, choices, layout, problems);
  const size = [axes.year, axes.sex, axes.age, areas].reduce((product, { slots }) => product * slots.length, 1);
  if (size > 2 * MOST_CELLS) refuse('tables.layout.tooManyCells', { cells: size, most: MOST_CELLS }, { file });
  const layers = Object.fromEntries(quantities.map((quantity) => [quantity, emptyLayer(size)])) as Cube['layers'];
  const measures = measure?.labels.map((label) => (isRate(label) ? undefined : soleQuantity(label)));
  for (const quantity of quantities) {
    const rivals =
      measure?.labels.filter(
        (_, code) => measures![code] === quantity && kept.some((is, row) => is && measure.codes[row] === code),
      ) ?? [];
    if (rivals.length > 1)
      refuse(
        'tables.layout.measureTwice',
        { labels: firstFew(rivals), column: measure!.heading || `#${measure!.column + 1}` },
        { file },
      );
  }
  const cellOf = (row: number, figure: FigureColumn): number =>
    ((axes.year.slotOf(row, figure) * axes.sex.slots.length + axes.sex.slotOf(row, figure)) * axes.age.slots.length +
      axes.age.slotOf(row, figure)) *
      areas.slots.length +
    areas.slotOf(row, figure);

  for (const columns of narrowed.values()) {
    const places = new Map<string, FigureColumn>();
    for (const figure of columns) {
      const place = `${figure.quantity} ${figure.cause} ${cellOf(kept.indexOf(1), figure)}`;
      const other = places.get(place);
      const isDated = axes.year.spellings[axes.year.slotOf(0, figure)] > 1;
      if (other && !isDated && (figure.age ?? !columns.some(({ age }) => age))) {
        refuse(
          'tables.layout.columnTwice',
          { one: excerpt(other.heading), other: excerpt(figure.heading), number: figure.column + 1 },
          { file },
        );
      }
      places.set(place, figure);
    }
  }

  const faults: Problem[] = [];
  let [faultCount, repeats, firstRepeat, differs, fraction] = [0, 0, 0, 0, 0];
  const fault = (code: Parameters<typeof problem>[1], values: Problem['values'], row: number): void => {
    if (++faultCount <= FAULTS_SHOWN) faults.push(problem('error', code, values, { file, row }));
  };
  const summed = layout.divisions.filter((division) => division.kept === undefined);
  // The population that each cell was first given, to see whether it is merely repeated for each division.
  const firstPopulation = layers.population && summed.length > 0 ? new Float64Array(size).fill(NaN) : undefined;
  const firstFigure = plan.figures.find(({ length }) => length > 0)?.[0] ?? ONE_DEATH;
  const isMargin = (row: number): boolean =>
    (plan.area !== undefined && areas.slots.length > 1 && areas.slots[areas.slotOf(row, firstFigure)].isTotal) ||
    (plan.age !== undefined &&
      axes.age.slots.length > 1 &&
      axes.age.slots[axes.age.slotOf(row, firstFigure)] === 'total');
  const causes = readCauseAxis(plan, kept, isMargin);
  const byCause = causes && layers.deaths && causeLayers(causes, size, isList);
  const isNewPopulation = causes && layers.population && populationOnce(plan, causes, kept, measures);
  // Beside a total, a cause's figure that cannot be read is unknown, and the total still stands.
  const hasTotal = causes?.slots.some(({ path }) => path.length === 0);
  const width = plan.headings.length;
  const paired = plan.figures[0].length === 2 && quantities.length === 2 && !measure;
  let block = 0;
  for (let row = 0; row < body.length; row++) {
    while (body[row] >= blocks[block].end) block++;
    if (!kept[row]) continue;
    const [cells, line] = [grid.rows[body[row]], body[row] + 1];
    const figures = isList ? [ONE_DEATH] : plan.figures[block];
    const isShort = grid.sheet === undefined && cells.length <= (figures.at(-1)?.column ?? -1);
    if (
      isShort ||
      (block === 0 && cells.length > width && grid.sheet === undefined && cells.slice(width).some(Boolean))
    ) {
      fault('tables.figure.width', { cells: cells.length, width }, line);
      continue;
    }
    const isBare = figures.every(({ column }) => !cells[column]) && !isList;
    for (const figure of figures) {
      const quantity = measures ? measures[measure!.codes[row]] : (figure.quantity ?? quantities[0]);
      const cause = quantity === 'deaths' && byCause ? causes.slotOf(row, figure) : undefined;
      const layer = cause === undefined ? quantity && layers[quantity] : byCause![cause];
      if (!quantity || !layer) continue;
      const cell = cellOf(row, figure);
      const text = cells[figure.column] ?? '';
      const isDetail = cause !== undefined && hasTotal && causes!.slots[cause].path.length > 0;
      if (quantity === 'population' && isNewPopulation?.(row, figure, cell, text) === false) continue;
      if (isBare && figures.length > 1) {
        layer.states[cell] |= MISSING;
        continue;
      }
      if (text === '' && paired && !choices.markers?.some(([marker]) => marker === '') && !choices.suppressed) {
        if (isDetail) layer.states[cell] |= MISSING;
        else fault('tables.figure.blank', { column: figure.heading }, line);
        continue;
      }
      const read = isList ? 1 : reader.read(text, quantity, line);
      if (typeof read === 'number' && !(read >= 0 && read <= LARGEST_COUNT)) {
        if (isDetail) layer.states[cell] |= MISSING;
        else
          fault(
            read < 0 ? 'tables.figure.negative' : 'tables.figure.notNumber',
            { text: excerpt(text), column: excerpt(figure.heading) },
            line,
          );
        continue;
      }
      const isSecondTotal =
        layer.states[cell] !== 0 &&
        (areas.slots[cell % areas.slots.length].isTotal ||
          (axes.age.slots[axes.age.slotOf(row, figure)] === 'total' && axes.age.slots.length > 1));
      const dates = axes.year.spellings[axes.year.slotOf(row, figure)];
      if (
        layer.states[cell] &&
        quantity === quantities[0] &&
        !isList &&
        !isSecondTotal &&
        dates === 1 &&
        repeats++ === 0
      )
        firstRepeat = line;
      if (typeof read !== 'number') {
        const isHidden = read.meaning === 'suppressed' && quantity === 'deaths';
        layer.states[cell] |= isHidden || read.meaning === 'zero' ? GIVEN : MISSING;
        if (isHidden) hide(layer, cell, read.bounds);
        continue;
      }
      // A second "total" over the same cell is a subtotal of something else, so neither can be checked against.
      if (isSecondTotal && summed.length === 0 && dates === 1) layer.states[cell] |= MISSING;
      layer.states[cell] |= GIVEN;
      layer.values[cell] += quantity === 'population' ? read / dates : read;
      if (quantity === 'deaths' && !Number.isInteger(read)) fraction ||= line;
      if (quantity !== 'population' || !firstPopulation) continue;
      if (Number.isNaN(firstPopulation[cell])) firstPopulation[cell] = read;
      else if (firstPopulation[cell] !== read) differs ||= line;
    }
  }
  reader.report();
  if (faultCount > FAULTS_SHOWN)
    faults.push(problem('error', 'tables.figure.more', { count: faultCount - FAULTS_SHOWN }, { file }));
  if (faultCount > 0) throw new InputError(...faults);

  if (firstPopulation && !differs && repeats > 0) {
    layers.population!.values = firstPopulation.map((people) => people || 0);
    problems.push(problem('note', 'tables.division.populationOnce', { column: summed[0].heading }, { file }));
  }
  if (repeats > 0 && summed.length === 0)
    problems.push(problem('warning', 'tables.figure.repeated', { count: repeats }, { file, row: firstRepeat }));
  if (fraction) problems.push(problem('warning', 'tables.figure.fractionalDeaths', {}, { file, row: fraction }));
  if (isList) problems.push(problem('warning', 'tables.layout.list', { count: body.length }, { file }));
  if (layers.population && axes.year.spellings.some((dates) => dates > 1))
    problems.push(problem('note', 'tables.period.dates', {}, { file }));
  const sexOf = (cell: number): number =>
    Math.floor(cell / areas.slots.length / axes.age.slots.length) % axes.sex.slots.length;
  return {
    file,
    areas: areas.slots,
    sexes: axes.sex.slots,
    ages: axes.age.slots,
    years: axes.year.slots,
    layers,
    causes:
      byCause && settleCauses(causes, byCause, layers.deaths!, { file, isList, choices, layout, sexOf }, problems),
  };
}
