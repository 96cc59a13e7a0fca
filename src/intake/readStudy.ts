import { InputError, problem } from '../messages/problems.ts';
import type { Problem } from '../study/problem.ts';
import { joinWithheld, ofSex } from '../study/regroup.ts';
import type { MergedPart } from '../study/residents.ts';
import type { Survey } from '../study/survey.ts';
import type { Area, Covariate, Group, Link, Study } from '../study/study.ts';
import { applyEdits, applyMatches, unknownAreaTeller } from './areaEdits.ts';
import type { BoundaryLayout } from './areas.ts';
import { addChoices, checkChoices, readChoices, type Choices } from './choices.ts';
import { joinCities, joinCity, type Joined } from './cities/cities.ts';
import { findAreaTable, readCovariates } from './covariates.ts';
import { findGroups, offerGroups, type GroupOffer } from './groups.ts';
import { compareIds } from './identifiers.ts';
import type { InputFile, Role } from './inputFile.ts';
import { alignCounts, areaTotals, findStrays, withCountedPlaces, type Stray, type Unjoined } from './join.ts';
import type { Maps } from './maps.ts';
import { findLinks } from './neighbours.ts';
import type { Place } from './places.ts';
import { attempt, isError } from '../messages/refusal.ts';
import { withResidents, type ResidentMark } from './residents.ts';
import { holdsChoices, openSources, type Sources } from './sources.ts';
import { alignSurvey, emptySurveyLayout, readSurvey, type SurveyLayout } from './survey/readSurvey.ts';
import type { CountsReading, TableLayout } from './tables/countTables.ts';

/** As much as could be understood of some files. It is plain data, so a worker can send it. */
export interface Reading extends Pick<Maps, 'boundaryFile' | 'outlines'> {
  /** Present when nothing is missing and no problem is an error. */
  study?: Study;
  /** What was assumed and what was wrong. */
  problems: Problem[];
  /** The choices that were given, on top of any in a file. */
  choices: Choices;
  /** For each file in turn; undefined where it was not used. */
  roles: (Role | undefined)[];
  /** What a study needs and no file gave. */
  missing: ('areas' | 'deaths' | 'population')[];
  /** Its counts are those of the areas that remain once some are left out or merged. */
  tables?: CountsReading & { survey?: Survey };
  /** How the survey was read, even if it was then refused. */
  surveyLayout?: SurveyLayout;
  /** How each table was read, even if it was then refused. */
  layouts: TableLayout[];
  boundaries?: BoundaryLayout;
  areas: Area[];
  links: Link[];
  groups?: Group[];
  groupOffer?: GroupOffer;
  covariates: Covariate[];
  unjoined: Unjoined;
  strays: Stray[];
  /** Present where the residents of nursing homes can be left out. */
  residentMark?: ResidentMark;
  previous?: Sources['previous'];
  personal?: Sources['personal'];
  /** The positions of the files that nothing was taken from. */
  unused?: number[];
}

function covariatesOf(
  { others, roles }: Sources,
  areas: readonly Place[],
  fates: Map<Place, Place>,
  { read, cityOf }: Joined,
  problems: Problem[],
): Covariate[] {
  if (others.length === 0 || areas.length === 0) return [];
  const members = new Map(areas.map((area): [Place, Place[]] => [area, []]));
  for (const [place, fate] of fates) members.get(fate)?.push(place);
  const personYears = read && areaTotals(read.counts, read.counts.population);
  const weightOf = ({ counted }: Place): number => personYears?.[counted[0]] ?? 0;
  const covariates = new Map<
    string,
    { values: Covariate['values'][number][]; percent?: true; cities: (string | undefined)[] }
  >();
  for (const { position, grids } of others) {
    const city = cityOf?.get(position);
    const isOwn = (place: Place): boolean => city === undefined || place.city === city;
    const own = [...members.values()].flatMap((parts, area) => (parts.some(isOwn) ? [{ area, parts }] : []));
    const [table, place] = [findAreaTable(grids, [...fates.keys()].filter(isOwn)), { file: grids[0].file }];
    if (!roles[position] && (!table || table.repeated || table.rows.size < own.length / 2)) {
      problems.push(problem('warning', 'intake.file.unused', {}, place));
      continue;
    }
    roles[position] = 'covariates';
    if (!table) problems.push(problem('error', 'intake.covariates.noAreas', {}, place));
    const parts = own.map((one) => one.parts);
    const found = (table && attempt(problems, () => readCovariates(table, parts, weightOf, problems))) ?? [];
    for (const { name, values, percent } of found) {
      // Each city may bring its own part of a column.
      const held = covariates.get(name) ?? { values: areas.map(() => null), cities: [] };
      if (held.cities.some((other) => other === city || other === undefined || city === undefined)) {
        problems.push(problem('warning', 'intake.covariates.twice', { name }, place));
        continue;
      }
      own.forEach(({ area }, k) => (held.values[area] = values[k]));
      covariates.set(name, { values: held.values, percent, cities: [...held.cities, city] });
    }
  }
  return [...covariates].map(([name, { values, percent }]) => ({ name, values, ...(percent && { percent }) }));
}

/** `columns` are the covariates of the places before any were merged. */
function mergedPartsOf(
  areas: readonly Place[],
  fates: Map<Place, Place>,
  columns: Covariate[],
  { read }: Joined,
): MergedPart[] {
  if (!read || columns.length === 0) return [];
  const positions = new Map(areas.map((place, area) => [place, area]));
  const totals = areaTotals(read.counts, read.counts.deaths);
  return [...fates].flatMap(([place, fate], position) => {
    const area = positions.get(fate);
    if (area === undefined || fate.counted.length <= 1) return [];
    const deaths = place.counted.reduce((total, counted) => total + totals[counted], 0);
    return [{ area, deaths, values: columns.map(({ values }) => values[position]) }];
  });
}

/**
 * Reads whichever of a study's files there are. Bad input gives problems, never an exception.
 * The given choices add to those in a file, unless they are `edited` from them and so replace them.
 */
export async function readFiles(files: readonly InputFile[], given: Choices = {}, edited = false): Promise<Reading> {
  const reading = await readAtLastAddress(files, given, edited);
  return withResidents(reading, files, (some, choices) => readAtLastAddress(some, choices, true));
}

async function readAtLastAddress(files: readonly InputFile[], given: Choices, edited: boolean): Promise<Reading> {
  const problems: Problem[] = [];
  const saved = files
    .filter(holdsChoices)
    .map((file) => attempt(problems, () => readChoices(file)) ?? {})
    .reduce(addChoices, {});
  const choices = addChoices(edited ? {} : saved, attempt(problems, () => checkChoices(given)) ?? {});
  const sources = await openSources(files, choices, problems);
  const { shapes, cities, lists, outlines, boundaryFile, roles } = sources;

  const layouts: TableLayout[] = [];
  const inTurn = files.every(({ role }) => role);
  const both: Joined = cities
    ? (attempt(problems, () => joinCities(sources, cities, { choices, inTurn }, layouts, problems)) ?? {})
    : joinCity(shapes, sources.tables, choices, layouts, problems);
  const { read, drawn } = both;
  if (read && sources.survey && choices.survey?.poolSexes && read.counts.sexes.length > 1)
    read.counts = joinWithheld(ofSex(read.counts, 'all'));

  // While a file is refused its areas are unknown, and a choice that names one is not at fault.
  const blocked = problems.some(isError) || !(drawn || lists.length > 0 || read);
  const unknown = unknownAreaTeller(saved, blocked ? [] : problems);
  const unmatched = withCountedPlaces(drawn?.places ?? [], read?.areaLabels ?? []);
  const places = drawn && read ? applyMatches(unmatched, choices, unknown, problems) : unmatched;
  const fates = applyEdits(places, choices, unknown, blocked ? [] : problems);
  const kept = [...new Set(fates.values())].sort((one, other) => compareIds(one.id, other.id));
  if (places.length > 0 && kept.length === 0) problems.push(problem('error', 'intake.edit.nothingLeft'));
  const strays =
    drawn && read && kept.length > 0
      ? findStrays(kept, read.counts, drawn.layout, choices.leaveOutUnmatched ?? false, problems)
      : [];
  const mapped = drawn ? kept.filter(({ geometry }) => geometry) : kept;

  const linkable = mapped.length > 0 && (drawn || (lists.length > 0 && !roles.includes('areas')));
  const unmerged = new Map([...fates.keys()].map((place) => [place, place]));
  const columns = covariatesOf(sources, [...unmerged.keys()], unmerged, both, []);
  const groupable = { areas: mapped, fates, covariates: columns };
  const groups = linkable
    ? attempt(blocked ? [] : problems, () => findGroups(groupable, choices.group, problems))
    : undefined;
  const neighbourhood = { areas: mapped, places, fates, lists, groups };
  const links = (linkable && attempt(problems, () => findLinks(neighbourhood, choices, unknown, problems))) || [];
  if (drawn) for (const { file } of lists) problems.push(problem('note', 'intake.neighbours.used', {}, { file }));
  const covariates = covariatesOf(sources, mapped, fates, both, problems);
  const groupOffer = linkable
    ? offerGroups(groupable, links, choices.group === undefined && !cities, problems)
    : undefined;

  const surveyLayout = sources.survey && read && kept.length > 0 ? emptySurveyLayout(sources.survey) : undefined;
  const survey =
    surveyLayout &&
    attempt(problems, () =>
      readSurvey(sources.survey!, choices.survey ?? {}, read!.counts, { places, fates, kept }, surveyLayout, problems),
    );
  const surveyOf = (areas: readonly Place[]): Pick<Study, 'survey'> | undefined =>
    survey && { survey: alignSurvey(survey, read!.counts.sexes, kept, areas) };

  const counted = (strays.length > 0 ? kept : mapped).filter((place) => place.counted.length > 0);
  const tables = read && {
    ...read,
    counts: alignCounts(read.counts, counted),
    ...surveyOf(counted),
    areaLabels: counted.map(({ id, name }) => (id === name ? [id] : [id, name])),
  };
  const has = (quantity: 'deaths' | 'population'): boolean =>
    read ? read.quantities.includes(quantity) : roles.includes('counts') || roles.includes(quantity);
  const missing = [
    ...(roles.includes('areas') || lists.length > 0 ? [] : ['areas' as const]),
    ...(['deaths', 'population'] as const).filter((quantity) => !has(quantity)),
  ];
  const areas = mapped.map(({ id, name, geometry, properties }): Area => ({
    id,
    name,
    ...(geometry && { geometry }),
    ...(properties && { properties }),
  }));
  const mergedParts = mergedPartsOf(mapped, fates, columns, both);
  const study =
    read && missing.length === 0 && !problems.some(isError)
      ? {
          areas,
          counts: counted.length === mapped.length ? tables!.counts : alignCounts(read.counts, mapped),
          links,
          ...(groups && { groups }),
          ...surveyOf(mapped),
          ...(covariates.length > 0 && { covariates }),
          ...(mergedParts.length > 0 && { mergedParts }),
          ...(outlines && { outlines }),
          ...(read.counts.years.length === 0 && read.span !== undefined && { span: read.span }),
        }
      : undefined;
  const unjoined = {
    withoutBoundary: strays.map(({ id }) => id),
    withoutCounts: read ? mapped.filter((place) => place.counted.length === 0).map(({ id }) => id) : [],
  };
  const unused = [...files.keys()].filter((position) => !roles[position] && position !== sources.takenAsCounts);
  const joined = {
    boundaries: drawn?.layout,
    areas,
    links,
    groups,
    groupOffer,
    covariates,
    unjoined,
    strays,
    surveyLayout,
    ...(sources.previous.length > 0 && { previous: sources.previous }),
    ...(sources.personal.length > 0 && { personal: sources.personal }),
    ...(unused.length > 0 && { unused }),
  };
  return { study, problems, choices, roles, missing, tables, layouts, boundaryFile, outlines, ...joined };
}

/** As `readFiles`, but a missing file is an error too: there is either a study, or an error that says why not. */
export async function readStudy(files: readonly InputFile[], choices: Choices = {}): Promise<Reading> {
  const reading = await readFiles(files, choices);
  if (reading.problems.some(isError)) return reading;
  const lacking = reading.missing.map((part) => problem('error', `intake.missing.${part}`));
  return { ...reading, problems: [...reading.problems, ...lacking] };
}

/** Throws an `InputError` if anything was refused. Its warnings go along, since they often show the cause. */
export function requireAccepted({ problems }: Pick<Reading, 'problems'>): void {
  if (!problems.some(isError)) return;
  throw new InputError(...problems.filter(isError), ...problems.filter(({ severity }) => severity === 'warning'));
}
