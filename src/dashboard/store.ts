import { create } from 'zustand';
import type { Progress } from '../analysis/analyse.ts';
import { completeSettings, DEFAULT_WORST, type Settings } from '../analysis/input/settings.ts';
import type { ColourBy } from '../charts/maps/mapColouring.ts';
import type { Reading } from '../export/project/savedReading.ts';
import type { Estimates } from '../measures/results/estimates.ts';
import { emptyCounts, type Sex } from '../study/counts.ts';
import type { Problem } from '../study/problem.ts';
import type { Study } from '../study/study.ts';

export type RunState =
  | { status: 'running'; progress: Progress }
  | { status: 'finished' }
  | { status: 'cancelled' }
  | { status: 'failed'; problems: readonly Problem[] };

/** What every view shares. Areas are known by their position in `study.areas`, which `estimates.areas` follows. */
export interface Dashboard {
  study: Study;
  /** What the study is called in the header. */
  title: string;
  /** `settings.years` is the period. Change it with `setPeriod` in run/estimation.ts, which fits again. */
  settings: Settings;
  /** What reading the files had to say. */
  problems: readonly Problem[];
  /** What the fit had to say, once it has finished. */
  warnings: readonly Problem[];
  run: RunState;
  /**
   * Null until the first draws, and after Cancel. It follows `measure`, `sex` and `worst` a moment late,
   * so label results from its own fields and use those three for controls alone.
   */
  estimates: Estimates | null;
  measure: string;
  sex: Sex;
  /** The k of P(worst-k). */
  worst: number;
  /** Joins every query that the page puts. */
  reading: Reading;
  colourBy: ColourBy;
  selected: number | null;
  hovered: number | null;
  /** Whether to show `AreaEstimate.truth`. Only ever true for a simulated study. */
  revealTruth: boolean;

  setMeasure: (measure: string) => void;
  setSex: (sex: Sex) => void;
  setWorst: (worst: number) => void;
  /** Changes the parts given. `undefined` puts one back to its default. */
  setReading: (change: Reading) => void;
  setColourBy: (colourBy: ColourBy) => void;
  select: (area: number | null) => void;
  hover: (area: number | null) => void;
  setRevealTruth: (revealTruth: boolean) => void;
}

/** Read one field at a time, as in `useDashboard((state) => state.selected)`: `hovered` changes often. */
export const useDashboard = create<Dashboard>()((set) => ({
  study: { areas: [], links: [], counts: emptyCounts({ areas: [], sexes: ['all'], ages: [0], years: [] }) },
  title: '',
  settings: completeSettings(),
  problems: [],
  warnings: [],
  run: { status: 'cancelled' },
  estimates: null,
  measure: 'le0',
  sex: 'all',
  worst: DEFAULT_WORST,
  reading: {},
  colourBy: 'estimate',
  selected: null,
  hovered: null,
  revealTruth: false,

  setMeasure: (measure) => set({ measure }),
  setSex: (sex) => set({ sex }),
  setWorst: (worst) => set({ worst }),
  setReading: (change) => set(({ reading }) => ({ reading: { ...reading, ...change } })),
  setColourBy: (colourBy) => set({ colourBy }),
  select: (selected) => set({ selected }),
  hover: (hovered) => set({ hovered }),
  setRevealTruth: (revealTruth) => set({ revealTruth }),
}));
