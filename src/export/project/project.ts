import type { Fit } from '../../analysis/sampling/fit.ts';
import type { Settings } from '../../analysis/input/settings.ts';
import type { Choices } from '../../intake/choices.ts';
import type { InputFile } from '../../intake/inputFile.ts';
import type { Sex } from '../../study/counts.ts';
import type { Problem } from '../../study/problem.ts';
import type { Study } from '../../study/study.ts';
import type { NamedState } from './namedState.ts';

export const PROJECT_EXTENSION = '.lifemap';

/** What a study was read from. It is kept for the record, and never read again. */
export interface Inputs {
  files: readonly InputFile[];
  choices: Choices;
}

/** The results that were being looked at. */
export interface ProjectView {
  measures: readonly string[];
  worst: number;
  sex?: Sex;
}

/** Everything in a `.lifemap` file. docs/project-format.md gives the format. */
export interface Project {
  title: string;
  /** Absent for the example, and in a project without counts. */
  inputs?: Inputs;
  /** What reading the files had to say. */
  problems: readonly Problem[];
  study: Study;
  settings: Settings;
  /** Absent where the work was kept before its fit had finished. */
  fit?: Fit;
  view: ProjectView;
  state: readonly NamedState[];
}
