import type { Sex } from '../../study/counts.ts';

/** The mean over draws, with its 95% interval. A raw figure has NaN for limits, unless the risk has limits. */
export interface Gain {
  estimate: number;
  lower: number;
  upper: number;
}

export interface ImpactFigures {
  lifeYearsGained: Gain;
  /** Net of the postponed deaths that then happen within the horizon. */
  deathsPostponed: Gain;
  expectancyGain: Gain;
}

export type ImpactAxis = 'year' | 'age' | 'cohort';

/** One sex's results. */
export interface SexImpact {
  sex: Sex;
  /** In the order of the study. Figures are NaN where nobody lives. */
  areas: (ImpactFigures & { id: string })[];
  /** The areas that the scenario applies to, together: the whole region, unless it names some. */
  total: ImpactFigures;
  /** That total along the axis. `at` is a calendar year, an age or a year of birth. */
  series: (ImpactFigures & { at: number })[];
}

export interface Impact {
  axis: ImpactAxis;
  sexes: SexImpact[];
  /** How many posterior draws were used; 0 for raw rates. */
  draws: number;
  /** The years that person-years were divided by, to give people. Absent where the counts do not say, and 1 was assumed. */
  span?: number;
  /** The age that `expectancyGain` is for, in areas and totals. */
  firstAge: number;
}
