import { deviation, mean } from 'd3';
import { refuse } from '../../messages/refusal.ts';
import type { Predictor, Term } from '../../measures/results/explanation.ts';
import { NormalEquations } from '../../models/areaRegression/normalEquations.ts';
import { SpatialError } from '../../models/areaRegression/spatialError.ts';
import { dot } from '../../models/crude.ts';
import type { Study } from '../../study/study.ts';
import { inhabitedAreas } from '../input/inhabited.ts';
import { periodCounts } from '../input/period.ts';
import type { Settings } from '../input/settings.ts';
import { expand, type Expanded } from './predictors.ts';

/** With fewer areas than this beyond the columns, a coefficient's SD is hardly finite. */
const SPARE_AREAS = 5;

/** A column with mean 0 and SD 1 over the inhabited areas, and what was taken off and divided by to make it so. */
export interface Column {
  term: Term;
  values: Float64Array;
  centre: number;
  scale: number;
}

/** The regression's columns over some areas. */
export interface Design {
  /** Positions in the study. */
  areas: readonly number[];
  /** Those that have any of the areas, each with its column of ones. */
  groups: { name: string | null; values: Float64Array }[];
  /** A share is last. */
  columns: Column[];
  error: SpatialError;
}

export interface WholeDesign extends Design {
  predictors: Expanded[];
}

function designOver(study: Study, areas: readonly number[], columns: Column[]): Design {
  const groups = (study.groups ?? [{ name: null, areas }])
    .map(({ name, areas: members }) => {
      const inside = new Set(members);
      return { name, values: Float64Array.from(areas, (area) => Number(inside.has(area))) };
    })
    .filter(({ values }) => values.includes(1));
  const all = [...groups, ...columns].map(({ values }) => values);
  const least = all.length + SPARE_AREAS;
  if (areas.length < least) refuse('explain.refused.fewAreas', { found: areas.length, least });
  const { collinear } = new NormalEquations(all.length, (row, column) =>
    row < all.length ? dot(all[row], all[column]) : 0,
  );
  if (collinear >= 0)
    refuse(`explain.refused.${study.groups ? 'collinearInGroups' : 'collinear'}`, {
      term: columns[collinear - groups.length].term.term,
    });
  const places = new Map(areas.map((area, place) => [area, place]));
  const groupOf = areas.map((_, place) => groups.findIndex(({ values }) => values[place] === 1));
  const links = study.links
    .map(({ a, b }) => ({ a: places.get(a) ?? -1, b: places.get(b) ?? -1 }))
    .filter(({ a, b }) => a >= 0 && b >= 0 && groupOf[a] === groupOf[b]);
  return { areas, groups, columns, error: new SpatialError(areas.length, links) };
}

/** The design over the inhabited areas. It refuses covariates that cannot be regressed on, before anything is fitted. */
export function designOf(study: Study, settings: Settings, by: readonly Predictor[]): WholeDesign {
  if (by.length === 0) refuse('explain.refused.nothing');
  const twice = by.find(({ name }, k) => by.findIndex((other) => other.name === name) < k);
  if (twice) refuse('explain.refused.twice', { name: twice.name });
  const areas = inhabitedAreas(periodCounts(study.counts, settings));
  const predictors = by.map((predictor) => expand(study, predictor, areas));
  const shares = predictors.filter(({ respondents }) => respondents);
  if (shares.length > 1) refuse('explain.refused.shares');
  const columns = [...predictors.filter(({ respondents }) => !respondents), ...shares]
    .flatMap((predictor) => predictor.columns)
    .map(({ term, values }) => {
      const [centre, scale] = [
        mean(values)!,
        deviation(values) || refuse('explain.refused.constant', { name: term.term }),
      ];
      return { term, centre, scale, values: values.map((value) => (value - centre) / scale) };
    });
  return { ...designOver(study, areas, columns), predictors };
}

export function pick(values: ArrayLike<number>, places: readonly number[]): Float64Array {
  return Float64Array.from(places, (place) => values[place]);
}

/** The same design, for the areas at these places in it. */
export function narrowed(study: Study, design: Design, places: readonly number[]): Design {
  if (places.length === design.areas.length) return design;
  const columns = design.columns.map((column) => ({ ...column, values: pick(column.values, places) }));
  return designOver(study, [...pick(design.areas, places)], columns);
}
