import type { Geometry, MultiPolygon, Polygon } from 'geojson';
import * as v from 'valibot';
import type { Fit } from '../../analysis/sampling/fit.ts';
import type { Settings } from '../../analysis/input/settings.ts';
import type { Choices } from '../../intake/choices.ts';
import { roles } from '../../intake/inputFile.ts';
import { modelNames } from '../../models/models.ts';
import type { DrawLayout } from '../../models/draws.ts';
import type { Counts } from '../../study/counts.ts';
import type { Area, Study } from '../../study/study.ts';
import type { HealthKind } from '../../study/survey.ts';
import type { Project } from './project.ts';

/**
 * Every field of a type must have its line here, or this file does not compile. A new optional field needs that line
 * and no more: typed arrays are stored wherever they lie. Any other change needs a migration (see versions.ts).
 * Objects are strict, so that an older release refuses a field that it would otherwise lose.
 */
type Fields<Type> = Record<keyof Type, v.GenericSchema>;

const text = v.string();
const finite = v.pipe(v.number(), v.finite());
const whole = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const anyNumber = v.union([v.number(), v.nan()]);
const sex = v.picklist(['female', 'male', 'all']);
const float64 = v.instance(Float64Array);
const table = v.array(v.instance(Float32Array));

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;

/** How many lists lie round each position. */
const depths = new Map<unknown, number>(
  Object.entries({ Point: 0, MultiPoint: 1, LineString: 1, MultiLineString: 2, Polygon: 2, MultiPolygon: 3 }),
);

const isNested = (list: unknown, depth: number): boolean =>
  Array.isArray(list) &&
  (depth === 0 ? list.length >= 2 && list.every(Number.isFinite) : list.every((item) => isNested(item, depth - 1)));

function isGeometry(value: unknown): value is Geometry {
  if (!isObject(value)) return false;
  if (value.type === 'GeometryCollection') return Array.isArray(value.geometries) && value.geometries.every(isGeometry);
  return depths.has(value.type) && isNested(value.coordinates, depths.get(value.type)!);
}

const area = v.strictObject({
  id: text,
  name: text,
  geometry: v.optional(v.custom<Polygon | MultiPolygon>((value) => isGeometry(value) && /Polygon$/.test(value.type))),
  // `v.record` would drop keys such as `constructor`.
  properties: v.optional(v.custom<Record<string, unknown>>(isObject)),
} satisfies Fields<Area>);

const deaths = {
  deaths: float64,
  withheld: v.optional(v.array(v.strictObject({ cell: whole, least: finite, most: v.number(), population: finite }))),
};

const counts = v.strictObject({
  areas: v.array(text),
  sexes: v.array(sex),
  ages: v.array(finite),
  years: v.array(finite),
  population: float64,
  ...deaths,
  causes: v.optional(v.array(v.strictObject({ name: text, ...deaths }))),
  cause: v.optional(text),
  otherCauses: v.optional(v.strictObject(deaths)),
} satisfies Fields<Counts>);

type Maybe<Schema extends v.GenericSchema> = v.OptionalSchema<Schema, undefined>;

function byHealthKind<Schema extends v.GenericSchema>(
  schema: Schema,
): Maybe<v.StrictObjectSchema<Record<HealthKind, Maybe<Schema>>, undefined>> {
  return v.optional(v.strictObject({ hle: v.optional(schema), hale: v.optional(schema) }));
}

const simulated = v.strictObject({
  rates: float64,
  homeEffects: v.optional(float64),
  health: byHealthKind(float64),
  causes: v.optional(v.array(v.strictObject({ name: text, rates: float64 }))),
} satisfies Fields<NonNullable<Study['simulated']>>);

const study = v.strictObject({
  areas: v.array(area),
  counts,
  links: v.array(v.strictObject({ a: whole, b: whole, kind: v.picklist(['border', 'added']) })),
  groups: v.optional(v.array(v.strictObject({ name: text, areas: v.array(whole) }))),
  covariates: v.optional(
    v.array(
      v.strictObject({
        name: text,
        values: v.array(v.union([anyNumber, text, v.null()])),
        percent: v.optional(v.literal(true)),
      }),
    ),
  ),
  mergedParts: v.optional(
    v.array(v.strictObject({ area: whole, deaths: finite, values: v.array(v.union([anyNumber, text, v.null()])) })),
  ),
  residents: v.optional(
    v.strictObject({ treatment: v.picklist(['excluded', 'previous-address']), registered: v.optional(counts) }),
  ),
  survey: byHealthKind(v.strictObject({ ages: v.array(finite), respondents: float64, sums: float64 })),
  outlines: v.optional(v.array(v.custom<Geometry>(isGeometry))),
  span: v.optional(finite),
  simulated: v.optional(simulated),
  countsRemoved: v.optional(v.literal(true)),
} satisfies Fields<Study>);

const settings = v.strictObject({
  model: v.picklist(modelNames),
  seed: whole,
  ess: whole,
  maxDraws: whole,
  years: v.optional(v.strictTuple([finite, finite])),
  periods: v.optional(v.array(v.strictTuple([finite, finite]))),
  openAge: v.optional(finite),
  adjust: v.optional(v.array(text)),
  cause: v.optional(text),
  mergeUnder: v.optional(finite),
  nursingHomes: v.optional(text),
  nursingHomesAs: v.optional(v.picklist(['deaths', 'share', 'percent'])),
  hybridLimit: v.optional(finite),
} satisfies Fields<Settings>);

const layout = v.strictObject({
  sexes: whole,
  bands: whole,
  areas: whole,
  factors: whole,
  homes: v.optional(v.literal(true)),
  periods: v.optional(whole),
  period: v.optional(whole),
  otherCauses: v.optional(v.strictObject({ factors: v.pipe(whole, v.minValue(1)) })),
  groups: v.optional(v.array(v.array(whole))),
  health: byHealthKind(v.strictObject({ bands: whole, factors: v.pipe(whole, v.minValue(1)) })),
} satisfies Fields<DrawLayout>);

const fit = v.strictObject({
  layout,
  draws: table,
  headline: table,
  warmup: whole,
  gradients: whole,
  divergences: whole,
} satisfies Fields<Fit>);

const problem = v.strictObject({
  severity: v.picklist(['error', 'warning', 'note']),
  code: text,
  values: v.record(text, v.optional(v.union([text, anyNumber]), '')),
  file: v.optional(text),
  row: v.optional(finite),
  /** As it was worded, for a release whose catalogue no longer has the code. */
  text,
});

const inputs = v.strictObject({
  files: v.array(v.strictObject({ name: text, bytes: v.instance(Uint8Array), role: v.optional(v.picklist(roles)) })),
  // A record of what was chosen. Checking it against today's readers would tie old projects to them.
  choices: v.custom<Choices>(isObject),
});

export const viewSchema = v.strictObject({
  measures: v.array(text),
  worst: v.pipe(whole, v.minValue(1), v.maxValue(1_000_000)),
  sex: v.optional(sex),
});

export const stateSchema = v.array(
  v.strictObject({ name: text, value: v.unknown(), holdsCounts: v.optional(v.boolean()) }),
);

export const projectSchema = v.strictObject({
  title: text,
  inputs: v.optional(inputs),
  problems: v.array(problem),
  study,
  settings,
  fit: v.optional(fit),
  view: viewSchema,
  state: stateSchema,
} satisfies Fields<Project>);
