import { problem } from '../messages/problems.ts';
import type { Problem } from '../study/problem.ts';
import { isBoundaryFile } from './boundaries/files.ts';
import { chosenRole, isChoicesFile, type Choices } from './choices.ts';
import type { Grid } from './formats/grid.ts';
import { openSheets } from './formats/sheets.ts';
import { readText } from './formats/text.ts';
import type { InputFile, Role } from './inputFile.ts';
import { openMaps, type Maps } from './maps.ts';
import { isGal, isNeighbourTable, readGal, readNeighbourTable, type NeighbourList } from './neighbourList.ts';
import { personalKind } from './records/recognition.ts';
import { attemptAsync, refuse } from '../messages/refusal.ts';
import { isSurvey } from './survey/sheet.ts';
import type { TableRole } from './tables/choices.ts';
import { tableRole, type CountsTable } from './tables/countTables.ts';

/** The opened files, by what they are for. */
export interface Sources extends Maps {
  tables: CountsTable[];
  lists: NeighbourList[];
  survey?: Grid[];
  /** Tables by previous address, and what each holds. They are read in a second pass. */
  previous: { position: number; role: TableRole }[];
  /** Tables that hold no counts and no neighbours. They are covariates if they have a row for each area. */
  others: { position: number; grids: Grid[] }[];
  /** For each file in turn; undefined where it is not used or could not be opened. */
  roles: (Role | undefined)[];
  /** The files that hold individuals' outcomes or risk factors, which must not be kept. */
  personal: number[];
  /** A table of no known role, which is read as the counts for want of any other. */
  takenAsCounts?: number;
}

export const holdsChoices = (file: InputFile): boolean => (file.role ? file.role === 'choices' : isChoicesFile(file));

const BY_PREVIOUS_ADDRESS = /(previous|prior|former)[\W_]?(address|residence)[^/\\]*$/i;

const sameBytes = (one: Uint8Array, other: Uint8Array): boolean =>
  one.length === other.length && one.every((byte, position) => byte === other[position]);

/** Opens each file and finds what it is for. Formats differ only up to here: they all give grids or boundaries. */
export async function openSources(
  files: readonly InputFile[],
  choices: Choices,
  problems: Problem[],
): Promise<Sources> {
  const sources: Sources = {
    tables: [],
    lists: [],
    others: [],
    previous: [],
    personal: [],
    roles: files.map(() => undefined),
  };
  const drawings: { input: InputFile; position: number }[] = [];

  /** The sheets that a study can use. A health survey is one, since only its sums are taken. */
  const impersonal = (grids: Grid[], position: number): Grid[] => {
    const kinds = grids.map(personalKind);
    if (kinds.some((kind) => kind && kind !== 'health')) sources.personal.push(position);
    return grids.filter((_, sheet) => kinds[sheet] !== 'records' && kinds[sheet] !== 'respondents');
  };

  const open = async (input: InputFile, position: number): Promise<Role | undefined> => {
    const given = holdsChoices(input) ? 'choices' : (input.role ?? chosenRole(choices, input.name));
    if (given === 'unused') return undefined;
    if (given === 'choices') return given;
    if (given === 'areas' || given === 'outlines' || (!given && isBoundaryFile(input))) {
      drawings.push({ input: { ...input, role: given }, position });
      return given;
    }
    if ((given ?? 'neighbours') === 'neighbours' && isGal(input)) {
      sources.lists.push(readGal(input.name, readText(input, problems, choices.encoding)));
      return 'neighbours';
    }
    const sheets = await openSheets(input, problems, choices);
    const usable = impersonal(sheets, position);
    // The user may know of a question on health that we did not recognise.
    const grids = given === 'survey' ? sheets : usable;
    if (sources.personal.includes(position)) {
      const code = grids.length > 0 ? 'records.personal.notKept' : 'records.personal.notUsed';
      problems.push(problem(given && grids.length === 0 ? 'error' : 'warning', code, {}, { file: input.name }));
      if (grids.length === 0) return undefined;
    }
    if (given ? given === 'previous-address' : BY_PREVIOUS_ADDRESS.test(input.name)) {
      sources.previous.push({ position, role: tableRole(grids, choices) ?? 'deaths' });
      return 'previous-address';
    }
    if (given ? given === 'survey' : isSurvey(grids)) {
      if (sources.survey) refuse('survey.twice', { other: sources.survey[0].file }, { file: input.name });
      sources.survey = grids;
      return 'survey';
    }
    const role = given ?? (isNeighbourTable(grids[0]) ? 'neighbours' : tableRole(grids, choices));
    if (role === 'neighbours') sources.lists.push(readNeighbourTable(grids[0]));
    else if (!role || role === 'covariates') sources.others.push({ position, grids });
    else if (role !== 'survey' && role !== 'previous-address') {
      const twin = files.find(
        (other, earlier) => sources.roles[earlier] === role && sameBytes(other.bytes, input.bytes),
      );
      if (twin) refuse('intake.file.twice', { other: twin.name }, { file: input.name });
      sources.tables.push({ grids, role });
    }
    return role;
  };
  for (const [position, input] of files.entries()) {
    sources.roles[position] = await attemptAsync(problems, () => open(input, position));
  }

  // With no other table of counts, the longest unknown table is read as one, so that the user hears what it lacks.
  const rows = ({ grids }: Sources['others'][number]): number => grids.reduce((sum, grid) => sum + grid.rows.length, 0);
  const [longest] = sources.others.filter(({ position }) => !sources.roles[position]).sort((p, q) => rows(q) - rows(p));
  if (sources.tables.length === 0 && longest) {
    sources.tables.push({ grids: longest.grids });
    sources.takenAsCounts = longest.position;
    sources.others = sources.others.filter((other) => other !== longest);
    problems.push(problem('warning', 'intake.file.unknownTable', {}, { file: files[longest.position].name }));
  }

  const inputs = drawings.map(({ input }) => input);
  const { roleOf, ...maps } = await openMaps(inputs, sources.tables, choices, problems);
  for (const { input, position } of drawings) sources.roles[position] = roleOf.get(input);
  return { ...sources, ...maps };
}
