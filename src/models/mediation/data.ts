import { FIFTHS } from '../../study/behaviour.ts';
import type { Counts } from '../../study/counts.ts';
import type { Link } from '../../study/study.ts';

/** What the models of mediation see. A cell is a sex, age group and area, laid out as in `counts`. */
export interface MediationData {
  /** One period, in the age groups of the analysis. No cell has more deaths than person-years. */
  counts: Counts;
  /** For each cell: how much its odds are raised by the ages of its people within their age group. */
  ageing: Float64Array;
  links: readonly Link[];
  /** For each area. One where nobody lives has any fifth. */
  fifths: readonly number[];
  /** For each area, its position among the study's groups of areas: all 0 where there are none. */
  cities: readonly number[];
  factors: number;
  /** The Chow–Liu prior, laid out [cell][combination]. */
  priorMixes: Float64Array;
  /** The survey's effective respondents in each cell, and those with each risk factor, laid out [cell][factor]. */
  respondents: Float64Array;
  exposed: Float64Array;
  records: readonly { cell: number; combination: number; died: boolean }[];
  followUp: number;
}

export interface CellPlace {
  sex: number;
  area: number;
  /** Its sex and age group; its sex and fifth; and all three, each as one number with the last innermost. */
  sexAge: number;
  sexFifth: number;
  stratum: number;
}

export function cellPlaces({ counts, fifths }: MediationData): CellPlace[] {
  return Array.from(counts.deaths, (_, cell) => {
    const [area, sexAge] = [cell % fifths.length, Math.floor(cell / fifths.length)];
    const sex = Math.floor(sexAge / counts.ages.length);
    return {
      sex,
      area,
      sexAge,
      sexFifth: sex * FIFTHS + fifths[area],
      stratum: sexAge * FIFTHS + fifths[area],
    };
  });
}
