import { existsSync } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { normalize } from 'node:path';
import { choicesJson, isChoicesFile, type Choices } from '../../intake/choices.ts';
import { keptFiles, roles, type InputFile, type Role } from '../../intake/inputFile.ts';
import { checkSize } from '../../intake/limits.ts';
import { readFiles, readStudy, requireAccepted, type Reading } from '../../intake/readStudy.ts';
import { refuse } from '../../messages/refusal.ts';
import type { CountsReading } from '../../intake/tables/countTables.ts';
import { InputError } from '../../messages/problems.ts';
import type { Problem } from '../../study/problem.ts';
import type { Area, Link, Study } from '../../study/study.ts';
import { boundaryChoices, siblingPaths } from '../options/boundaryOptions.ts';
import { residentChoices, type AreaOptions, type CountsOptions, type Paths } from '../options/inputOptions.ts';
import { joinChoices } from '../options/joinOptions.ts';
import { writeFile } from './outFolder.ts';
import { surveyChoices } from '../options/surveyOptions.ts';
import { tableChoices } from '../options/tableOptions.ts';

interface Loaded {
  /** Warnings and notes. Errors are thrown. */
  problems: Problem[];
  files: InputFile[];
  choices: Choices;
}

/** `role` is the flag that named the file. */
export async function openFile(
  file: string,
  role: Role | 'causes' | 'factors' | 'standard' | 'respondents' | 'records' | 'make-up',
): Promise<InputFile> {
  try {
    checkSize(file, (await stat(file)).size);
    return { name: file, bytes: await readFile(file), role: roles.find((known) => known === role) };
  } catch (error) {
    if (error instanceof InputError) throw error;
    const { code = '' } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT') refuse('intake.file.notFound', { role }, { file });
    return refuse(code === 'EISDIR' ? 'intake.file.folder' : 'intake.file.unreadable', { role, code }, { file });
  }
}

export async function openFiles(options: Paths): Promise<InputFile[]> {
  const files: InputFile[] = [];
  for (const role of roles) {
    let paths = [options[role === 'previous-address' ? 'previousAddress' : role] ?? []].flat();
    if (role === 'areas' || role === 'outlines') {
      // The parts of a shapefile find each other by name, so their folder must be spelt alike.
      paths = [...new Set(paths.flatMap((path) => [path, ...siblingPaths(path)]).map((path) => normalize(path)))];
    }
    for (const path of paths) files.push(await openFile(path, role));
  }
  return files;
}

/** A slip of the hand must not put the choices in the place of someone's data. */
async function save(choices: Choices, file: string): Promise<void> {
  const held = existsSync(file) ? await openFile(file, 'choices') : undefined;
  if (held?.bytes.length && !isChoicesFile(held)) refuse('intake.flags.overwrite', {}, { file });
  writeFile(file, choicesJson(choices));
}

async function load(options: CountsOptions & AreaOptions, read: typeof readFiles): Promise<Reading & Loaded> {
  const { encoding, separator, saveChoices } = options;
  const { survey, rest } = surveyChoices(options);
  const choices = {
    ...tableChoices(rest),
    survey,
    ...boundaryChoices(options),
    ...joinChoices(options),
    ...residentChoices(options),
    encoding,
    separator: separator === 'tab' || separator === '\\t' ? '\t' : separator,
  };
  const files = await openFiles(options);
  const reading = await read(files, choices);
  requireAccepted(reading);
  if (saveChoices !== undefined) await save(reading.choices, saveChoices);
  return { ...reading, files: keptFiles(files, reading) };
}

function checkCountsFlags({ counts, deaths, population }: CountsOptions, alone: boolean): void {
  const apart = [deaths, population].filter((path) => path !== undefined).length;
  if (counts !== undefined && deaths !== undefined) refuse('intake.flags.countsTwice');
  if (counts === undefined && apart < (alone ? 1 : 2)) refuse('intake.flags.noCounts');
}

/** With `alone`, deaths or population will do without the other; `quantities` tells which there are. */
export async function loadCounts(
  options: CountsOptions,
  { alone = false } = {},
): Promise<Loaded & CountsReading & Pick<Study, 'survey'>> {
  checkCountsFlags(options, alone);
  const { tables, missing, problems, files, choices } = await load(options, readFiles);
  const lacking = missing.find((part) => part !== 'areas');
  if (lacking && !alone) refuse(`intake.missing.${lacking}`);
  return { ...tables!, problems, files, choices };
}

export async function loadAreas(options: AreaOptions): Promise<Loaded & { areas: Area[]; links: Link[] }> {
  if (options.areas === undefined) refuse('intake.flags.noBoundaries');
  return load(options, readFiles);
}

export async function loadStudy(
  options: CountsOptions & AreaOptions,
): Promise<Loaded & { study: Study; span?: number }> {
  if (options.areas === undefined && options.neighbours === undefined) refuse('intake.flags.noAreas');
  checkCountsFlags(options, false);
  const { study, tables, problems, files, choices } = await load(options, readStudy);
  return { study: study!, span: tables?.span, problems, files, choices };
}
