import { completeSettings, DEFAULT_WORST, type Settings } from '../../analysis/input/settings.ts';
import type { Choices } from '../../intake/choices.ts';
import type { InputFile } from '../../intake/inputFile.ts';
import type { YearRange } from '../../study/counts.ts';
import type { Study } from '../../study/study.ts';
import type { Reading } from '../project/savedReading.ts';

export const CHOICES_FILE = 'lifemap-choices.json';
export const PROJECT_FILE = 'study.lifemap';

export type NamedFile = Pick<InputFile, 'name' | 'role'>;

/** How a study came from files. It holds their names, and none of their content. */
export interface Origin {
  files: readonly NamedFile[];
  choices: Choices;
  /** As it was read, and the years that were chosen then. */
  study: Study;
  years?: YearRange;
}

interface Run {
  study: Study;
  settings: Settings;
  measure: string;
  worst: number;
  reading: Reading;
}

export interface Repeat {
  /** Each is a flag and its value, as the program receives them. */
  flags: [string, string][];
  from: 'files' | 'project';
  /** What to save as `CHOICES_FILE`, if the user made any. */
  choices?: Choices;
}

type Flags = Record<string, string | number | undefined>;

const span = ([from, to]: YearRange): string => (from === to ? `${from}` : `${from}-${to}`);

function given(flags: Flags): [string, string][] {
  return Object.entries(flags).flatMap(([flag, value]) => (value === undefined ? [] : [[`--${flag}`, `${value}`]]));
}

function fittingFlags(settings: Settings): Flags {
  const { model, seed, ess, maxDraws, years, periods, adjust = [] } = settings;
  // The compiler asks for a flag here whenever a setting is added.
  const flags: Record<keyof Settings, Flags> = {
    model: { model },
    seed: { seed },
    ess: { ess },
    maxDraws: { 'max-draws': maxDraws === completeSettings({ ess }).maxDraws ? undefined : maxDraws },
    years: { years: years && span(years) },
    periods: { periods: periods?.map(span).join(',') },
    openAge: { 'open-age': settings.openAge },
    adjust: { adjust: adjust.join(',') || undefined },
    cause: { cause: settings.cause },
    mergeUnder: { 'merge-under': settings.mergeUnder },
    nursingHomes: { 'nursing-homes': settings.nursingHomes },
    nursingHomesAs: { 'nursing-homes-as': settings.nursingHomesAs },
    hybridLimit: { 'hybrid-limit': model === 'hybrid' ? settings.hybridLimit : undefined },
  };
  return Object.assign({}, ...Object.values(flags)) as Flags;
}

function readingFlags({ rawMethod, rule }: Reading): Flags {
  const percent = rule?.relative && Number((100 * rule.relative).toPrecision(12));
  return { method: rawMethod, 'max-se': rule?.years, 'max-relative-se': percent, imprecise: rule?.action };
}

/** Whether the files alone give this fit: nothing that it uses was added later, and the command takes their kinds together. */
function isRepeatable({ study: read, files }: Origin, { study, settings }: Run): boolean {
  const column = ({ covariates }: Study, name: string): unknown => covariates?.find((each) => each.name === name);
  const used = [...(settings.adjust ?? []), settings.nursingHomes ?? []].flat();
  const roles = new Set(files.map(({ role }) => role));
  return (
    (['counts', 'links', 'survey', 'groups'] as const).every((part) => read[part] === study[part]) &&
    used.every((name) => column(read, name) === column(study, name)) &&
    !settings.adjust?.some((name) => name.includes(',')) &&
    !(roles.has('counts') && roles.has('deaths'))
  );
}

/** The flags of `lifemap fit` that give the estimates on show. */
export function repeatOf(run: Run, origin?: Origin): Repeat {
  const view = { measure: run.measure, worst: run.worst === DEFAULT_WORST ? undefined : run.worst };
  if (!origin || !isRepeatable(origin, run))
    return { from: 'project', flags: given({ project: PROJECT_FILE, ...view }) };
  const chosen = Object.values(origin.choices).some((choice) => choice !== undefined);
  return {
    from: 'files',
    ...(chosen && { choices: origin.choices }),
    flags: [
      ...origin.files.flatMap(({ name, role }) => (role && role !== 'choices' ? given({ [role]: name }) : [])),
      ...given({
        choices: chosen ? CHOICES_FILE : undefined,
        ...fittingFlags(run.settings),
        ...view,
        ...readingFlags(run.reading),
      }),
    ],
  };
}

/** One word for a POSIX shell, whatever it holds. */
function quoted(word: string): string {
  return /^[\w.,:+-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}

export function repeatCommand({ flags }: Repeat): string {
  return `lifemap fit ${flags.flat().map(quoted).join(' ')} > lifemap-estimates.csv`;
}
