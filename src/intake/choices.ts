import * as v from 'valibot';
import { boundaryChoicesSchema } from './boundaries/choices.ts';
import { readText } from './formats/text.ts';
import { roles, type InputFile } from './inputFile.ts';
import { excerpt, refuse } from '../messages/refusal.ts';
import { surveyChoicesSchema } from './survey/choices.ts';
import { tableChoicesSchema } from './tables/choices.ts';

const FORMAT = 'lifemap-choices';
const VERSION = 1;
const MOST_BYTES = 5e6;

/** Lists that are one answer, so that a later one replaces an earlier. */
const WHOLE_LISTS = ['suppressed', 'healthy', 'bands', 'residents'];

const labels = v.array(v.string());

const choicesSchema = v.strictObject({
  ...tableChoicesSchema.entries,
  ...boundaryChoicesSchema.entries,
  survey: v.optional(surveyChoicesSchema),
  encoding: v.optional(v.string()),
  separator: v.optional(v.pipe(v.string(), v.length(1))),
  /** A file's name, and what it is for. Digits in the name may differ, as they do from year to year. */
  roles: v.optional(v.array(v.tuple([v.string(), v.picklist([...roles, 'unused'])]))),
  /** The property of the boundaries that identifies an area. */
  id: v.optional(v.string()),
  /** The property that names an area; `''` for none. */
  name: v.optional(v.string()),
  /** The property or covariate that puts each area in a group; `''` for none, even with several boundary files. */
  group: v.optional(v.string()),
  /** An area of the counts, and the boundary that it belongs to. */
  matches: v.optional(v.array(v.tuple([v.string(), v.string()]))),
  leaveOut: v.optional(labels),
  /** A heading of the counts, and the label under it that marks the residents of nursing homes. */
  residents: v.optional(v.tuple([v.string(), v.string()])),
  excludeResidents: v.optional(v.boolean()),
  /** Leaves out every area that has counts but no boundary. */
  leaveOutUnmatched: v.optional(v.boolean()),
  merges: v.optional(v.array(v.strictObject({ areas: labels, name: v.optional(v.string()) }))),
  /** Pairs of areas that are neighbours, and that are not. */
  link: v.optional(v.array(labels)),
  unlink: v.optional(v.array(labels)),
});

/** The user's answers, which replace our guesses. Plain data, so that they can be sent to a worker or saved. */
export type Choices = v.InferOutput<typeof choicesSchema>;

export function checkChoices(choices: unknown, file?: string): Choices {
  const { success, output, issues } = v.safeParse(choicesSchema, choices, { abortEarly: true });
  if (success) return output;
  return refuse('intake.choices.invalid', { key: excerpt(v.getDotPath(issues[0]) ?? 'choices') }, { file });
}

export function isChoicesFile({ bytes }: InputFile): boolean {
  return bytes.length <= MOST_BYTES && new RegExp(`"format"\\s*:\\s*"${FORMAT}"`).test(new TextDecoder().decode(bytes));
}

/** The text of a file of choices, to use again on other files of the same kind. */
export function choicesJson(choices: Choices): string {
  return `${JSON.stringify({ format: FORMAT, version: VERSION, choices }, null, 2)}\n`;
}

export function readChoices(input: InputFile): Choices {
  const place = { file: input.name };
  if (input.bytes.length > MOST_BYTES) refuse('intake.choices.notChoices', {}, place);
  const text = readText(input, []);
  let saved: { format?: unknown; version?: unknown; choices?: unknown } | null;
  try {
    saved = JSON.parse(text);
  } catch {
    return refuse('intake.choices.notChoices', {}, place);
  }
  if (saved?.format !== FORMAT || typeof saved.version !== 'number') refuse('intake.choices.notChoices', {}, place);
  if (saved.version !== VERSION) refuse('intake.choices.version', { version: saved.version }, place);
  return checkChoices(saved.choices, input.name);
}

/** The choices with others on top: a list grows, and anything else is replaced. */
export function addChoices<Kind extends object>(base: Kind, added: Kind): Kind {
  const result = new Map(Object.entries(base));
  for (const [key, value] of Object.entries(added)) {
    const held = result.get(key);
    if (value === undefined) continue;
    if (Array.isArray(held) && !WHOLE_LISTS.includes(key)) {
      const known = new Set(held.map((entry) => JSON.stringify(entry)));
      result.set(key, [...held, ...value.filter((entry: unknown) => !known.has(JSON.stringify(entry)))]);
    } else result.set(key, typeof held === 'object' && !Array.isArray(held) ? addChoices(held, value) : value);
  }
  return Object.fromEntries(result) as Kind;
}

/** The role chosen for a file of this name, or for the only one whose name differs in its digits alone. */
export function chosenRole(
  { roles = [] }: Choices,
  name: string,
): NonNullable<Choices['roles']>[number][1] | undefined {
  const kind = (text: string): string => text.toLowerCase().replace(/^.*[/\\]|\P{L}/gu, '');
  const alike = new Set(roles.filter(([other]) => kind(other) === kind(name)).map(([, role]) => role));
  return roles.findLast(([other]) => other === name)?.[1] ?? (alike.size === 1 ? [...alike][0] : undefined);
}
