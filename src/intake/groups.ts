import { lieApart } from '../geography/panels.ts';
import { t } from '../messages/catalogue.ts';
import { problem } from '../messages/problems.ts';
import type { Problem } from '../study/problem.ts';
import type { Covariate, Group, Link } from '../study/study.ts';
import { tidy } from './formats/text.ts';
import { compareIds } from './identifiers.ts';
import { placeLabel, type Place } from './places.ts';
import { excerpt, firstFew, refuse } from '../messages/refusal.ts';

/** For each place before any merging: its value, `''` if that is missing, or undefined if it could have none. */
type Column = (place: Place) => string | undefined;

export interface Groupable {
  /** The study's areas, and what became of each place. */
  areas: readonly Place[];
  fates: Map<Place, Place>;
  /** In the order of the keys of `fates`, since the mean of two groups' numbers is no group. */
  covariates: readonly Covariate[];
}

/** What the areas could be grouped by. */
export interface GroupOffer {
  columns: string[];
  /** One whose groups lie far apart. */
  suggested?: string;
  /** There are several boundary files, each of which is a group unless another choice is made. */
  byFile: boolean;
}

const FEWEST_AREAS = 3;

const textOf = (value: unknown): string =>
  ['string', 'number', 'boolean'].includes(typeof value) ? tidy(String(value)) : '';

/** A covariate wins a name that a property has too. */
function columnsOf({ fates, covariates }: Groupable): Map<string, Column> {
  const positions = new Map([...fates.keys()].map((place, position) => [place, position]));
  const columns = new Map<string, Column>();
  for (const key of new Set([...fates.keys()].flatMap(({ properties }) => Object.keys(properties ?? {}))))
    columns.set(key, ({ properties }) => properties && textOf(properties[key]));
  for (const { name, values } of covariates) columns.set(name, (place) => textOf(values[positions.get(place)!]));
  return columns;
}

/** For each area, the different values that its members have. */
function valuesOf({ areas, fates }: Groupable, column: Column): string[][] {
  const values = new Map(areas.map((area): [Place, string[]] => [area, []]));
  for (const [place, fate] of fates) {
    const [value, held] = [column(place), values.get(fate)];
    if (value && held && !held.includes(value)) held.push(value);
  }
  return [...values.values()];
}

function gather(values: readonly string[][]): Group[] {
  const members = new Map<string, number[]>();
  values.forEach(([name], area) => members.get(name)?.push(area) ?? members.set(name, [area]));
  return [...members].map(([name, areas]) => ({ name, areas })).sort((p, q) => compareIds(p.name, q.name));
}

const listed = (groups: readonly Group[]): string =>
  firstFew(groups.map(({ name, areas }) => t('groups.sized', { name, count: areas.length })));

/** The groups by the chosen column, or else by boundary file. `''` chooses to have none. */
export function findGroups(groupable: Groupable, chosen: string | undefined, problems: Problem[]): Group[] | undefined {
  const { areas, fates } = groupable;
  if (chosen === '' || (chosen === undefined && ![...fates.keys()].some(({ city }) => city))) return undefined;
  const [columns, column] = [columnsOf(groupable), excerpt(chosen ?? '')];
  const read: Column | undefined = chosen === undefined ? ({ city }) => city : columns.get(chosen);
  if (!read)
    refuse(columns.size > 0 ? 'groups.unknown' : 'groups.noColumns', { column, known: firstFew([...columns.keys()]) });
  const values = valuesOf(groupable, read);
  const lacking = areas.filter((_, area) => values[area].length === 0);
  if (lacking.length > 0)
    refuse('groups.missing', { column, count: lacking.length, names: firstFew(lacking.map(placeLabel)) });
  const mixed = values.findIndex((names) => names.length > 1);
  if (mixed >= 0) refuse('groups.mergedAcross', { name: excerpt(areas[mixed].name), groups: firstFew(values[mixed]) });
  const groups = gather(values);
  if (groups.length > 1) {
    problems.push(problem('note', 'groups.made', { count: groups.length, groups: listed(groups) }));
    return groups;
  }
  if (chosen !== undefined) problems.push(problem('warning', 'groups.one', { column }));
  return undefined;
}

/** The columns that make groups large enough to fit. With `suggest`, says so if one explains a map in distant parts. */
export function offerGroups(
  groupable: Groupable,
  links: readonly Link[],
  suggest: boolean,
  problems: Problem[],
): GroupOffer {
  const { areas, fates } = groupable;
  const usable = [...columnsOf(groupable)].flatMap(([column, read]) => {
    const values = valuesOf(groupable, read);
    const groups = values.every((names) => names.length === 1) ? gather(values) : [];
    const fits = groups.length > 1 && groups.every((group) => group.areas.length >= FEWEST_AREAS);
    return fits ? [{ column, values, groups }] : [];
  });
  const distant = (suggest ? usable : []).find(
    ({ values, groups }) =>
      links.every(({ a, b, kind }) => kind === 'added' || values[a][0] === values[b][0]) && lieApart(areas, groups),
  );
  if (distant) {
    const values = { column: excerpt(distant.column), groups: listed(distant.groups) };
    problems.push(problem('warning', 'groups.suggested', values));
  }
  return {
    columns: usable.map(({ column }) => column),
    suggested: distant?.column,
    byFile: [...fates.keys()].some(({ city }) => city),
  };
}
