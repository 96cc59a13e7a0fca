import { sum } from 'd3';
import { problem } from '../messages/problems.ts';
import { bandLabel } from '../study/ages.ts';
import type { Counts } from '../study/counts.ts';
import type { Problem } from '../study/problem.ts';
import type { Study } from '../study/study.ts';
import type { Choices } from './choices.ts';
import type { InputFile, Role } from './inputFile.ts';
import { areaTotals } from './join.ts';
import { namesHomes } from './labels/homeLabels.ts';
import { isTotal } from './labels/totalLabels.ts';
import type { Reading } from './readStudy.ts';
import { firstFew, isError } from '../messages/refusal.ts';
import { sameText } from './tables/cells.ts';
import type { TableRole } from './tables/choices.ts';
import type { TableLayout } from './tables/layout.ts';

/** A column of the counts that parts the residents of nursing homes from everyone else. */
export interface ResidentMark {
  heading: string;
  residents: string[];
  others: string[];
  /** Only rows of the others were read to begin with. */
  filtered: boolean;
}

/** The name of the covariate that marked counts give. */
const MARKED_SHARE = 'nursing_home_share';

const DENIAL = /^(no[nt]?|outside|nicht|niet|geen|hors)(\b|_)|^noninst/i;
const OF_RESIDENCE = /residen|living|dwelling|household|housing|accommodation|home|wohn|woon/i;
/** Where someone died is not where they lived. */
const OF_DYING = /death|died|sterbe|overlijden|d[ée]c[eè]s/i;
const YES = /^(yes|y|true|1|ja|oui|residents?)$/i;
/** Some residents came from outside the region, so the two tables' totals need not be equal. */
const [NOTABLE_GAP, WIDEST_GAP] = [0.02, 0.15];

function residentLabels(heading: string, labels: string[], { residents }: Choices): string[] {
  if (residents) return sameText(residents[0], heading) ? labels.filter((label) => sameText(label, residents[1])) : [];
  if (OF_DYING.test(heading)) return [];
  const named = labels.filter((label) => namesHomes(label) && !DENIAL.test(label));
  if (named.length > 0) return named;
  const affirmed = namesHomes(heading) ? labels.filter((label) => YES.test(label)) : [];
  return affirmed.length > 0 || !OF_RESIDENCE.test(heading) ? affirmed : labels.filter((one) => /^homes?$/i.test(one));
}

function marksIn({ divisions }: TableLayout, choices: Choices): ResidentMark[] {
  return divisions.flatMap(({ heading, labels, kept }) => {
    const residents = residentLabels(heading, labels, choices);
    const others = labels.filter((label) => !residents.includes(label) && !isTotal(label));
    const asked = (choices.only ?? []).map(([, label]) => label);
    const isRead = (label: string): boolean => label === kept || asked.some((one) => sameText(one, label));
    const filtered = others.some(isRead) && !residents.some(isRead);
    return residents.length > 0 && others.length > 0 ? [{ heading, residents, others, filtered }] : [];
  });
}

const shapeOf = ({ areas, sexes, ages, years }: Counts): string => JSON.stringify([areas, sexes, ages, years]);

/** The areas, sexes, bands and years of `one` that `other` lacks. */
function onlyIn(one: Counts, other: Counts): string {
  const labels = ({ areas, sexes, ages, years }: Counts): string[] =>
    [...areas, ...sexes, ...ages.map((_, band) => bandLabel(ages, band)), ...years].map(String);
  const shared = new Set(labels(other));
  return firstFew(labels(one).filter((label) => !shared.has(label))) || '–';
}

/** Reads the same files again, with other roles or choices. */
type Reread = (files: readonly InputFile[], choices: Choices) => Promise<Reading>;

const failing = (reading: Reading, ...errors: Problem[]): Reading => ({
  ...reading,
  study: undefined,
  problems: [...reading.problems, ...errors],
});

function treated(reading: Reading, other: Study, treatment: 'excluded' | 'previous-address', said: Problem[]): Reading {
  const study = {
    ...reading.study!,
    counts: other.counts,
    residents: { treatment, registered: reading.study!.counts },
  };
  const tables = { ...reading.tables!, counts: study.counts };
  return { ...reading, study, tables, problems: [...reading.problems, ...said] };
}

async function atPreviousAddresses(reading: Reading, files: readonly InputFile[], reread: Reread): Promise<Reading> {
  const { roles, choices, previous = [] } = reading;
  const place = { file: files[previous[0].position].name };
  if (choices.excludeResidents) return failing(reading, problem('error', 'homes.previous.andExcluded', {}, place));
  const gives = (quantity: TableRole): boolean => previous.some(({ role }) => role === 'counts' || role === quantity);
  if (!gives('deaths')) return failing(reading, problem('error', 'homes.previous.noDeaths', {}, place));
  const roleOf = (position: number): Role | undefined => {
    const role = roles[position];
    if (role === 'previous-address') return previous.find((one) => one.position === position)!.role;
    if (role === 'counts' || role === 'population') return gives('population') ? undefined : 'population';
    return role === 'deaths' || role === 'choices' ? undefined : role;
  };
  const moved = await reread(
    files.flatMap((file, position) => (roleOf(position) ? [{ ...file, role: roleOf(position) }] : [])),
    { ...choices, ...(!gives('population') && { population: choices.population ?? choices.counts }) },
  );
  if (!moved.study || moved.problems.some(isError)) {
    // The other files have been read without fault, so an error that names one of them comes from this table.
    const errors = moved.problems.filter(isError);
    const named = errors.some(({ file }) => previous.some(({ position }) => files[position].name === file));
    return failing(reading, ...(named ? [] : [problem('error', 'homes.previous.misfit', {}, place)]), ...errors);
  }
  const { counts } = reading.study!;
  if (shapeOf(moved.study.counts) !== shapeOf(counts)) {
    const odd = { here: onlyIn(moved.study.counts, counts), there: onlyIn(counts, moved.study.counts) };
    return failing(reading, problem('error', 'homes.previous.shape', odd, place));
  }
  const totals = { previous: Math.round(sum(moved.study.counts.deaths)), registered: Math.round(sum(counts.deaths)) };
  const gap = Math.abs(totals.previous / totals.registered - 1);
  if (gap > WIDEST_GAP) return failing(reading, problem('error', 'homes.previous.otherDeaths', totals, place));
  const known = new Set(reading.problems.map((one) => JSON.stringify(one)));
  return treated(reading, moved.study, 'previous-address', [
    ...moved.problems.filter((one) => !known.has(JSON.stringify(one))),
    problem('note', 'homes.previous.used', {}, place),
    ...(gap > NOTABLE_GAP ? [problem('warning', 'homes.previous.gap', totals, place)] : []),
    ...(gives('population') ? [] : [problem('warning', 'homes.previous.deathsAlone', {}, place)]),
  ]);
}

/** The model's correction needs no more than the marks give. */
function withMarkedShare(reading: Reading, { counts: others }: Study): Reading {
  const { counts, covariates = [], mergedParts } = reading.study!;
  if (covariates.some(({ name }) => name === MARKED_SHARE)) return reading;
  const outside = areaTotals(others, others.deaths);
  const values = [...areaTotals(counts, counts.deaths)].map((all, area) => Math.max(0, 1 - outside[area] / all) || 0);
  const study = {
    ...reading.study!,
    covariates: [...covariates, { name: MARKED_SHARE, values }],
    ...(mergedParts && {
      mergedParts: mergedParts.map((one) => ({ ...one, values: [...one.values, values[one.area]] })),
    }),
  };
  return { ...reading, study };
}

async function withMarks(plain: Reading, files: readonly InputFile[], reread: Reread): Promise<Reading> {
  const { choices, layouts } = plain;
  const marked = layouts.filter((layout) => marksIn(layout, choices).length > 0);
  const ofDeaths = marked.find(({ role }) => role !== 'population');
  if (!ofDeaths) {
    if (!choices.excludeResidents && !choices.residents) return plain;
    const found = layouts.flatMap(({ divisions }) => divisions.map(({ heading }) => heading));
    return failing(
      plain,
      problem('error', found.length > 0 ? 'homes.marks.unknown' : 'homes.marks.none', { found: firstFew(found) }),
    );
  }
  const [mark] = marksIn(ofDeaths, choices);
  const [values, place] = [{ column: mark.heading, labels: firstFew(mark.residents) }, { file: ofDeaths.file }];
  if (mark.filtered) return { ...plain, study: { ...plain.study!, residents: { treatment: 'excluded' } } };

  const narrowed = { ...choices };
  for (const layout of marked) {
    const [{ heading, others }] = marksIn(layout, choices);
    const held = narrowed[layout.role];
    narrowed[layout.role] = {
      ...held,
      only: [...(held?.only ?? []), ...others.map((one): [string, string] => [heading, one])],
    };
  }
  const { study: others, problems } = await reread(files, narrowed);
  const { counts } = plain.study!;
  const peopleMarked = marked.some(({ role }) => role !== 'deaths');
  const quantity = peopleMarked ? 'population' : 'deaths';
  // "Home" may as well mean one's own, and most people do not live in a nursing home.
  const isSound =
    others && shapeOf(others.counts) === shapeOf(counts) && sum(others.counts[quantity]) > sum(counts[quantity]) / 2;
  if (!isSound) {
    if (!choices.excludeResidents && !choices.residents) return plain;
    return failing(
      plain,
      ...(others ? [problem('error', 'homes.marks.unsound', values, place)] : problems.filter(isError)),
    );
  }
  // The parts of this column are known not to overlap, so adding them up needs no warning.
  const isSettled = ({ code, values }: Problem): boolean =>
    code === 'tables.division.summed' && values.column === mark.heading;
  const reading = { ...plain, problems: plain.problems.filter((one) => !isSettled(one)), residentMark: mark };
  if (!choices.excludeResidents) {
    const offer = problem('note', 'homes.marks.found', { ...values, name: MARKED_SHARE }, place);
    return withMarkedShare({ ...reading, problems: [...reading.problems, offer] }, others);
  }
  return treated(reading, others, 'excluded', [
    problem('note', 'homes.marks.excluded', values, place),
    ...(peopleMarked ? [] : [problem('warning', 'homes.marks.deathsAlone', {}, place)]),
  ]);
}

/** Goes on from a reading of everyone at their last address, where the files say more about nursing homes. */
export async function withResidents(reading: Reading, files: readonly InputFile[], reread: Reread): Promise<Reading> {
  if (!reading.study) return reading;
  return reading.previous?.length ? atPreviousAddresses(reading, files, reread) : withMarks(reading, files, reread);
}
