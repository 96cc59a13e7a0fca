import { t } from '../../messages/catalogue.ts';
import { formatList, formatYears } from '../../messages/numbers.ts';
import { problem } from '../../messages/problems.ts';
import type { Counts } from '../../study/counts.ts';
import type { Problem } from '../../study/problem.ts';
import { poolYears } from '../../study/regroup.ts';
import { icdRanges, isDisease, reachesChapter, remainderOf } from '../labels/causeLabels.ts';
import { ALL_CAUSES, type TableChoices } from './choices.ts';
import type { Part } from './part.ts';
import { PLAUSIBLE_YEARS, regionExpectancy } from './plausibility.ts';

/** Hardly any region lives longer. Two large causes alone can give little more, so the limit has to be close. */
const LONGEST_LIVED = 86;
/** Cancers, and diseases of the circulation and of breathing: no full list lacks one. */
const MAIN_CHAPTERS = ['C', 'I', 'J'];
/** With digestive diseases and external causes too, the list is not a selection of the largest. */
const FURTHER_CHAPTERS = ['K', 'VWXY', 'AB', 'G', 'N', 'R'];
const NAMES_JOINED = 3;

/** What the labels alone say of whether the tables hold all deaths. */
export type Coverage = 'all' | 'likely' | 'unsure' | 'some';

export function coverageOf(parts: readonly Part[], { deathsFrom }: TableChoices): Coverage {
  if (deathsFrom !== undefined) return deathsFrom === ALL_CAUSES ? 'all' : 'some';
  const tables = parts.map(({ cube }) => cube.causes);
  const labels = [...new Set(tables.flatMap((causes) => causes?.labels ?? []))];
  const remainders = labels.map(remainderOf);
  if (labels.length === 0 || tables.some((causes) => !causes || causes.total === 'stated')) return 'all';
  if (tables.some((causes) => causes!.total)) return 'likely';
  // A lone cause that holds others may be a total in words that we do not know.
  const holdsOthers = tables.some((causes) => causes!.listed.length > 2);
  if (labels.length === 1 && (!holdsOthers || isDisease(labels[0]))) return 'some';
  if (remainders.includes('all')) return 'all';
  if (remainders.includes('something')) return 'likely';
  const codes = labels.map(icdRanges);
  if (codes.some(({ length }) => length === 0)) return 'unsure';
  const reaches = (letters: string): boolean => reachesChapter(codes.flat(), letters);
  if (!MAIN_CHAPTERS.every(reaches)) return 'some';
  return FURTHER_CHAPTERS.every(reaches) ? 'likely' : 'unsure';
}

function nameOf(counts: Counts, parts: readonly Part[]): string {
  const labels = new Set(parts.flatMap(({ cube }) => cube.causes?.labels ?? []));
  const listed = parts.flatMap(({ cube }) => cube.causes?.listed ?? []);
  const names = [...new Set(listed.filter(({ label }) => labels.has(label)).map(({ name }) => name))];
  const isWhole = names.length > 0 && !parts.some(({ cube }) => cube.causes?.total);
  return isWhole && names.length <= NAMES_JOINED && counts.causes ? formatList(names) : t('causes.listed');
}

/** Sets `cause` on counts that are not of all deaths, and says why. `parts` are the tables of deaths. */
export function withCoverage(
  counts: Counts,
  parts: readonly Part[],
  choices: TableChoices,
  hasPopulation: boolean,
  problems: Problem[],
): Counts {
  const coverage = coverageOf(parts, choices);
  const { causes, ...whole } = counts;
  const judged = hasPopulation && counts.ages.length > 1 && (coverage === 'likely' || coverage === 'unsure');
  const years = judged ? regionExpectancy(poolYears(whole), 'all') : 0;
  const isAll = coverage !== 'some' && years <= (coverage === 'likely' ? PLAUSIBLE_YEARS[1] : LONGEST_LIVED);
  const place = { file: parts[0].file };
  const count = causes?.length ?? 0;
  const isDeclared = choices.deathsFrom !== undefined;
  // A lone cause that is the whole table is no choice.
  const isLone = causes?.length === 1 && causes[0].deaths.every((deaths, cell) => deaths === counts.deaths[cell]);
  if (isAll) {
    const isSummed = count > 1 && !parts.some(({ cube }) => cube.causes?.total);
    if (coverage === 'unsure') problems.push(problem('warning', 'causes.read.takenAsAll', { count }, place));
    else if (isSummed) problems.push(problem('note', 'tables.division.causes', { count }, place));
    return isLone ? whole : counts;
  }
  const cause = choices.deathsFrom ?? nameOf(counts, parts);
  if (isDeclared) problems.push(problem('note', 'causes.read.declared', { cause }, place));
  else if (Number.isFinite(years) && years > 0)
    problems.push(problem('warning', 'causes.read.tooFew', { cause, years: formatYears(years) }, place));
  else problems.push(problem(isLone ? 'note' : 'warning', 'causes.read.some', { cause }, place));
  return { ...(isLone ? whole : counts), cause };
}
