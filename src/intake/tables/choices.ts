import * as v from 'valibot';

export const columnRoles = ['area', 'sex', 'age', 'year', 'cause', 'deaths', 'population', 'ignore'] as const;
export const markerMeanings = ['zero', 'suppressed', 'missing'] as const;
export const absentMeanings = ['zero', 'suppressed'] as const;
export const populationMeanings = ['person-years', 'head-count'] as const;

/** The `deathsFrom` of tables that hold every death. */
export const ALL_CAUSES = 'all';

const count = v.pipe(v.number(), v.integer(), v.minValue(0));

// Lists of pairs stand in for dictionaries, since their keys are the user's text.
const sheetChoices = v.object({
  sheet: v.optional(v.string()),
  /** What a column is, and its heading or `#3` for the third. */
  columns: v.optional(v.array(v.tuple([v.picklist(columnRoles), v.string()]))),
  /** A label as written, and as it is to be read. */
  relabel: v.optional(v.array(v.tuple([v.string(), v.string()]))),
  /** A heading, and a label under it whose rows are kept. */
  only: v.optional(v.array(v.tuple([v.string(), v.string()]))),
  /** The level of geography: its name, or any area in it. `all` keeps every row. */
  level: v.optional(v.string()),
  markers: v.optional(v.array(v.tuple([v.string(), v.picklist(markerMeanings)]))),
  /** The least and most deaths that a suppressed count stands for. */
  suppressed: v.optional(
    v.pipe(
      v.tuple([count, count]),
      v.check(([least, most]) => least <= most),
    ),
  ),
  /** What a row of deaths that is not there means. */
  absent: v.optional(v.picklist(absentMeanings)),
  decimal: v.optional(v.picklist(['.', ','])),
});

export const tableChoicesSchema = v.object({
  ...sheetChoices.entries,
  /** For the files of one role alone. */
  counts: v.optional(sheetChoices),
  deaths: v.optional(sheetChoices),
  population: v.optional(sheetChoices),
  /** The number of years that deaths without years cover. */
  span: v.optional(v.number()),
  /** A head count is multiplied by the years of deaths that it serves. */
  populationIs: v.optional(v.picklist(populationMeanings)),
  /** Whether single years of age stay as they are, or are grouped. */
  singleYears: v.optional(v.boolean()),
  /** `all`, or the name of the cause that the tables' deaths are from. */
  deathsFrom: v.optional(v.pipe(v.string(), v.trim(), v.nonEmpty())),
});

/** The user's answers about tables, which replace our guesses. */
export type TableChoices = v.InferOutput<typeof tableChoicesSchema>;
export type SheetChoices = v.InferOutput<typeof sheetChoices>;
export type ColumnRole = (typeof columnRoles)[number];
export type MarkerMeaning = (typeof markerMeanings)[number];
export type Quantity = 'deaths' | 'population';
export type TableRole = 'counts' | Quantity;

/** The choices for every table, overlaid with those for this role. In a list, the last word counts. */
export function choicesFor(choices: TableChoices, role: TableRole | undefined): SheetChoices {
  const own = (role && choices[role]) ?? {};
  return {
    sheet: own.sheet ?? choices.sheet,
    level: own.level ?? choices.level,
    suppressed: own.suppressed ?? choices.suppressed,
    absent: own.absent ?? choices.absent,
    decimal: own.decimal ?? choices.decimal,
    columns: [...(choices.columns ?? []), ...(own.columns ?? [])],
    relabel: [...(choices.relabel ?? []), ...(own.relabel ?? [])],
    only: [...(choices.only ?? []), ...(own.only ?? [])],
    markers: [...(choices.markers ?? []), ...(own.markers ?? [])],
  };
}
