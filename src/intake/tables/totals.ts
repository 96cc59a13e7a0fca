import { problem } from '../../messages/problems.ts';
import type { Sex } from '../../study/counts.ts';
import type { Problem } from '../../study/problem.ts';
import { isUnknown } from '../labels/totalLabels.ts';
import { firstFew, refuse } from '../../messages/refusal.ts';
import type { Banding } from './bands.ts';
import { sameText, shareOf } from './cells.ts';
import type { TableLayout } from './layout.ts';
import { findLevels } from './levels.ts';
import { areSumsPlaces, placesNamedLikeTotals } from './lookalikes.ts';
import { GIVEN, MISSING, type Layer } from './layer.ts';
import type { Cube } from './melt.ts';
import { sumsOf } from './sums.ts';

export interface AreaChoice {
  kept: number[];
  unknown: number[];
  whole?: number;
}

/** The areas of one level: the user's, or the one that the boundaries show, or else the finest. */
export function chooseAreas(
  cube: Cube,
  { level, plain, isDrawn }: { level?: string; plain: boolean; isDrawn?: (label: string) => boolean },
  layout: TableLayout,
  problems: Problem[],
): AreaChoice {
  const { file, areas } = cube;
  const nameOf = (area: number): string =>
    areas[area].labels.find((label) => !/\d/.test(label)) ?? areas[area].labels[0];
  const names = (list: readonly number[]): string => firstFew(list.map(nameOf));
  const layers = Object.values(cube.layers);
  const filled = new Uint8Array(areas.length).fill(Number(layers.length === 2));
  for (const { states } of layers)
    for (let cell = 0; cell < states.length; cell++) filled[cell % areas.length] |= states[cell] & GIVEN;
  const listed = [...areas.keys()].filter((area) => filled[area]);
  const empty = [...areas.keys()].filter((area) => !filled[area]);
  if (listed.length === 0) refuse('tables.layout.noRows', {}, { file });
  if (empty.length > 0)
    problems.push(problem('note', 'tables.areas.empty', { count: empty.length, names: names(empty) }, { file }));

  const sums = sumsOf(cube);
  const hasBoundary = (area: number): boolean => isDrawn !== undefined && areas[area].labels.some(isDrawn);
  const places = placesNamedLikeTotals(cube, listed, sums, {
    plain,
    isDrawn: (area) => isDrawn?.(areas[area].labels[0]) ?? false,
  });
  for (const area of places) areas[area].isTotal = false;
  if (places.length > 0)
    problems.push(problem('warning', 'tables.areas.namedLikeTotal', { names: names(places) }, { file }));

  const { levels, whole } = findLevels(cube, listed, sums, plain);
  const drawnShare = (list: readonly number[]): number => shareOf(list, hasBoundary);
  const isNamed = (area: number): boolean =>
    [...areas[area].labels, ...areas[area].traits].some((label) => sameText(label, level!));
  let chosen = levels.reduce((best, next) =>
    next.length > 1 && drawnShare(next) > drawnShare(best) + 0.2 ? next : best,
  );
  if (level === 'all') chosen = listed.filter((area) => !areas[area].isTotal || listed.length === 1);
  else if (level !== undefined) {
    const byTrait = listed.filter((area) => areas[area].traits.some((trait) => sameText(trait, level)));
    const found =
      levels.find((list) => list.some((area) => areas[area].labels.some((label) => sameText(label, level)))) ??
      levels.find((list) => shareOf(list, isNamed) > 0.8) ??
      (byTrait.length > 0 ? byTrait : undefined);
    if (!found && levels.length > 1)
      refuse(
        'tables.areas.noLevel',
        { level, known: firstFew(levels.map(([area]) => areas[area].labels[0])) },
        { file },
      );
    chosen = found ?? chosen;
  } else if (levels.length > 1 && chosen === levels[0]) {
    const finest = new Set(chosen);
    const others = listed.filter((area) => !finest.has(area) && !areas[area].isTotal);
    const coversAll = levels.some(({ length }) => length === 1);
    if (areSumsPlaces(cube, chosen, others, { plain, coversAll, isDrawn: hasBoundary })) {
      chosen = listed.filter((area) => !areas[area].isTotal);
      problems.push(problem('warning', 'tables.areas.sumKept', { names: names(others) }, { file }));
    }
  }
  layout.levels = levels.map((list, i) => {
    const finer = new Set(
      levels
        .slice(0, i)
        .flat()
        .map((area) => areas[area].labels[0]),
    );
    const area = list.toSorted((one, other) => one - other).find((own) => !finer.has(areas[own].labels[0])) ?? list[0];
    return { example: areas[area].labels[0], name: nameOf(area), areas: list.length, chosen: list === chosen };
  });
  const taken = new Set(chosen);
  const dropped = listed.filter((area) => !taken.has(area));
  if (dropped.length > 0) {
    // What is kept is compared with the whole later, and a lone area that was dropped by its figures deserves a look.
    const isChecked = whole !== undefined && (dropped.length > 1 || areas[dropped[0]].isTotal);
    const values = { count: dropped.length, names: names(dropped), kept: chosen.length };
    problems.push(
      problem(isChecked ? 'note' : 'warning', 'tables.areas.levels', values, {
        file,
      }),
    );
  }
  const isLost = (area: number): boolean =>
    chosen.length > 1 &&
    areas[area].labels.some((label) => label.length > 2 && isUnknown(label)) &&
    !areas[area].labels.some((label) => isDrawn?.(label));
  const kept = chosen.filter((area) => !isLost(area));
  const ids = new Set<string>();
  for (const area of kept) {
    const [id] = areas[area].labels;
    if (ids.has(id)) refuse('tables.areas.twice', { id }, { file });
    ids.add(id);
  }
  return { kept, unknown: chosen.filter(isLost), whole: whole !== undefined && taken.has(whole) ? undefined : whole };
}

/** The areas that have figures for both sexes together, and no row for either sex. */
function withoutSexes({ areas, ages, sexes, layers }: Cube, kept: readonly number[]): string[] {
  const [together, apart] = [new Uint8Array(areas.length), new Uint8Array(areas.length)];
  for (const { states, values } of Object.values(layers)) {
    for (let start = 0; start < states.length; start += areas.length) {
      const sex = sexes[Math.floor(start / areas.length / ages.length) % sexes.length];
      for (const area of kept) {
        if (sex !== 'all') apart[area] |= states[start + area];
        else if (values[start + area] > 0) together[area] = 1;
      }
    }
  }
  return kept.filter((area) => together[area] && !apart[area]).map((area) => areas[area].labels[0]);
}

/** The sexes to read, as slots. Where only one sex stands beside both together, both together are the safe choice. */
export function chooseSexes(cube: Cube, { kept: areas }: AreaChoice, problems: Problem[]): Map<number, Sex> {
  const { file, sexes } = cube;
  const parts = sexes.filter((sex) => sex === 'female' || sex === 'male');
  if (parts.length === 1 && sexes.includes('all'))
    problems.push(problem('warning', 'tables.totals.oneSexAndAll', {}, { file }));
  const kept: Sex[] = parts.length === 2 || !sexes.includes('all') ? parts : ['all'];
  if (kept.length === 0) refuse('tables.only.nothing', {}, { file });
  const pooled = sexes.includes('all') && !kept.includes('all') ? withoutSexes(cube, areas) : [];
  if (pooled.length > 0)
    problems.push(problem('warning', 'tables.totals.mixedSexes', { names: firstFew(pooled) }, { file }));
  return new Map(kept.map((sex) => [sexes.indexOf(sex), sex]));
}

/** Compares what is kept with each total that the table prints, and tells of what is of unknown age, sex or area. */
export function checkTotals(
  cube: Cube,
  areas: AreaChoice,
  sexes: Map<number, Sex>,
  { bands }: Banding,
  problems: Problem[],
): void {
  const { file } = cube;
  const slots = (list: readonly unknown[], meaning: string): number[] =>
    list.includes(meaning) ? [list.indexOf(meaning)] : [];
  const dated = [...cube.years.keys()].filter((slot) => typeof cube.years[slot] !== 'string');
  const years = dated.length > 0 ? dated : [0];
  const kept = { area: areas.kept, sex: [...sexes.keys()], age: bands.map(({ slot }) => slot) };
  const unknown = { area: areas.unknown, sex: slots(cube.sexes, 'unknown'), age: slots(cube.ages, 'unknown') };
  const totals = {
    area: areas.whole === undefined ? [] : [areas.whole],
    sex: slots(cube.sexes, 'all'),
    age: slots(cube.ages, 'total'),
  };
  const add = (
    { values, states, hidden }: Layer,
    { area, sex, age }: typeof kept,
  ): { sum: number; most: number; complete: boolean } => {
    const found = { sum: 0, most: 0, complete: true };
    for (const y of years)
      for (const s of sex)
        for (const x of age)
          for (const a of area) {
            const cell = ((y * cube.sexes.length + s) * cube.ages.length + x) * cube.areas.length + a;
            found.sum += values[cell];

            if (hidden.size > 0) found.most += hidden.get(cell)?.[1] ?? 0;
            if (states[cell] === 0 || states[cell] & MISSING) found.complete = false;
          }
    return found;
  };
  for (const quantity of ['deaths', 'population'] as const) {
    const layer = cube.layers[quantity];
    if (!layer) continue;
    const parts = add(layer, kept);
    for (const axis of ['area', 'sex', 'age'] as const) {
      const lost = add(layer, { ...kept, [axis]: unknown[axis] }).sum;
      if (lost > 0)
        problems.push(
          problem('warning', `tables.unknown.${quantity}.${axis}`, { count: lost, sum: parts.sum }, { file }),
        );
      if (totals[axis].length === 0 || kept[axis].includes(totals[axis][0])) continue;
      const total = add(layer, { ...kept, [axis]: totals[axis] });
      if (!total.complete || total.most > 0) continue;
      const values = { total: total.sum, sum: parts.sum + lost };
      const gap = values.total - values.sum;
      if (axis === 'area' && values.sum > 1.3 * values.total) refuse('tables.totals.overlap', values, { file });
      const agrees = gap > -0.5 && gap < 0.5 + parts.most;
      const isSlight = Math.abs(gap) < values.total / 1000;
      const code = agrees ? (gap < 0.5 ? 'agree' : 'hidden') : 'differ';
      problems.push(
        problem(
          agrees || isSlight ? 'note' : 'warning',
          code === 'hidden' ? 'tables.totals.hidden' : `tables.totals.${code}.${axis}`,
          values,
          { file },
        ),
      );
    }
  }
}
