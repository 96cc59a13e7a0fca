export const behaviourFiles = ['respondents', 'records', 'make-up'] as const;
/** A survey of risk factors, people whose outcome is known, or each area's people by education and origin. */
export type BehaviourFile = (typeof behaviourFiles)[number];

export type PersonRole = 'area' | 'sex' | 'age' | 'weight' | 'outcome' | 'education' | 'origin' | 'people';

export const ROLES_OF: Record<BehaviourFile, readonly PersonRole[]> = {
  respondents: ['area', 'sex', 'age', 'weight', 'education', 'origin'],
  records: ['area', 'sex', 'age', 'outcome'],
  'make-up': ['area', 'sex', 'age', 'education', 'origin', 'people'],
};

/** The user's answers about one file, which replace our guesses. */
export interface FileChoices {
  /** What a column is, and its heading. `''` says that no column is that. */
  columns?: [PersonRole, string][];
  /** A heading, a cell under it, and what to read in its place. The heading `*` is every yes/no column. */
  codes?: [heading: string, written: string, meant: string][];
}

export interface BehaviourChoices extends Partial<Record<BehaviourFile, FileChoices>> {
  /** The headings of the risk factors. Otherwise they are the yes/no columns that respondents and records share. */
  factors?: string[];
  /** The first age of each group. The last is open. */
  ageGroups?: number[];
  /** The years for which the records were followed. It cannot be guessed, so records are refused without it. */
  followUp?: number;
  encoding?: string;
  separator?: string;
}
