import { problem } from '../../messages/problems.ts';
import { bandLabel, type AgeBands } from '../../study/ages.ts';
import { cellPlace, type Counts, type Deaths, type Sex } from '../../study/counts.ts';
import type { Problem } from '../../study/problem.ts';
import { joinWithheld, regroup } from '../../study/regroup.ts';
import { firstFew, refuse } from '../../messages/refusal.ts';

export interface CityCounts {
  name: string;
  counts: Counts;
  /** The position of each of its areas among those of all cities, or -1. */
  targets: readonly number[];
}

const namesOf = (cities: readonly CityCounts[]): string => firstFew(cities.map(({ name }) => name));
const bandsOf = (ages: AgeBands): string => ages.map((_, band) => bandLabel(ages, band)).join(', ');

function yearsOf(years: readonly number[]): string {
  const isRun = years.length > 1 && years.at(-1)! - years[0] === years.length - 1;
  return isRun ? `${years[0]}–${years.at(-1)}` : years.join(', ');
}

function inAll<Value>(lists: readonly (readonly Value[])[]): Value[] {
  return lists[0].filter((value) => lists.every((list) => list.includes(value)));
}

function sharedAges(cities: readonly CityCounts[], problems: Problem[]): number[] {
  const all = cities.map(({ counts }) => counts.ages);
  const ages = inAll(all);
  if (all.every((own) => own.length === ages.length)) return ages;
  if (ages.length < 2 || all.some(([first]) => first !== ages[0]))
    refuse('groups.files.noBands', { bands: cities.map(({ name }, k) => `${name}: ${bandsOf(all[k])}`).join('; ') });
  problems.push(problem('warning', 'groups.files.bands', { count: ages.length, bands: bandsOf(ages) }));
  return ages;
}

function sharedSexes(cities: readonly CityCounts[], problems: Problem[]): Sex[] {
  const sexes = inAll(cities.map(({ counts }) => counts.sexes));
  if (cities.every(({ counts }) => counts.sexes.length === sexes.length)) return sexes;
  const single = cities.filter(({ counts }) => counts.sexes.length === 1);
  const partial = single.filter(({ counts }) => counts.sexes[0] !== 'all');
  if (partial.length === 0) {
    problems.push(problem('warning', 'groups.files.allSexes', { names: namesOf(single) }));
    return ['all'];
  }
  const [sex] = sexes;
  if (sex !== 'female' && sex !== 'male') refuse('groups.files.noSexes', { names: namesOf(partial) });
  problems.push(problem('warning', `groups.files.oneSex.${sex}`, { names: namesOf(partial) }));
  return sexes;
}

function sharedYears(cities: readonly CityCounts[], problems: Problem[]): number[] {
  const years = inAll(cities.map(({ counts }) => counts.years));
  if (cities.every(({ counts }) => counts.years.length === years.length)) return years;
  const undated = cities.filter(({ counts }) => counts.years.length === 0);
  const spans = cities.map(({ name, counts }) => `${name}: ${yearsOf(counts.years)}`).join('; ');
  if (undated.length > 0) problems.push(problem('warning', 'groups.files.undated', { names: namesOf(undated) }));
  else if (years.length === 0) refuse('groups.files.noYears', { spans });
  else problems.push(problem('warning', 'groups.files.years', { spans, years: yearsOf(years) }));
  return years;
}

const added = (parts: readonly Float64Array[]): Float64Array =>
  parts[0].map((_, cell) => parts.reduce((sum, part) => sum + part[cell], 0));

function addedDeaths(parts: readonly Deaths[]): Deaths {
  const withheld = parts.flatMap((part) => part.withheld ?? []);
  return { deaths: added(parts.map(({ deaths }) => deaths)), ...(withheld.length > 0 && { withheld }) };
}

function addedCauses(parts: readonly Counts[], problems: Problem[]): Pick<Counts, 'cause' | 'causes' | 'otherCauses'> {
  const [{ cause }] = parts;
  const lists = parts.map(({ causes = [] }) => causes.map(({ name }) => name));
  const names = inAll(lists);
  const alike = lists.every((list) => list.length === names.length);
  if (parts.some((part) => part.cause !== cause) || (cause !== undefined && !alike)) refuse('groups.files.otherCause');
  if (!alike) problems.push(problem('warning', 'groups.files.causes'));
  const causes = (alike ? names : []).map((name) => ({
    name,
    ...addedDeaths(parts.map((part) => part.causes!.find((own) => own.name === name)!)),
  }));
  const others = parts.flatMap(({ otherCauses }) => otherCauses ?? []);
  return {
    ...(cause !== undefined && { cause }),
    ...(causes.length > 0 && { causes }),
    ...(others.length === parts.length && { otherCauses: addedDeaths(others) }),
  };
}

/** Several cities' counts as one, in the age bands, sexes and years that they share. */
export function sharedCounts(cities: readonly CityCounts[], areas: readonly string[], problems: Problem[]): Counts {
  const [ages, sexes, years] = [
    sharedAges(cities, problems),
    sharedSexes(cities, problems),
    sharedYears(cities, problems),
  ];
  const shape = { areas, sexes, ages, years };
  const parts = cities.map(({ counts, targets }) => {
    const bands = counts.ages.map((start) => ages.findLastIndex((shared) => shared <= start));
    const moved = regroup(counts, shape, {
      area: (area) => targets[area],
      band: (band) => bands[band],
      sex: (sex) => (sexes[0] === 'all' ? 0 : sexes.indexOf(counts.sexes[sex])),
      year: (year) => (years.length === 0 ? 0 : years.indexOf(counts.years[year])),
    });
    const joinsSexes = sexes[0] === 'all' && counts.sexes.length > 1;
    const joinsAges = (band: number): boolean => bands.indexOf(band) !== bands.lastIndexOf(band);
    return joinWithheld(moved, (cell) => joinsSexes || joinsAges(cellPlace(shape, cell).band));
  });
  const population = added(parts.map((part) => part.population));
  return { ...shape, population, ...addedDeaths(parts), ...addedCauses(parts, problems) };
}
