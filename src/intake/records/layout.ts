import type { PersonRole } from './choices.ts';
import type { Coding } from './yesNo.ts';

/** How one file was read, as far as it got. It holds nothing of any one person. */
export interface FileLayout {
  headings: string[];
  columns: Partial<Record<PersonRole, number>>;
  codings: Coding[];
  /** The people whose answers are used, those of them who have each risk factor, and those who died. */
  used?: number;
  yeses?: number[];
  deaths?: number;
}
