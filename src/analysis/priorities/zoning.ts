import * as v from 'valibot';
import { excerpt, firstFew, refuse } from '../../messages/refusal.ts';
import type { Zone } from '../../measures/results/priorityResults.ts';
import type { Study } from '../../study/study.ts';

export const zoneSchema = v.object({ name: v.string(), areas: v.array(v.string()) });

/** One side of a comparison. Absent, A is the area that ranks worst and B is the whole region. */
const sideSchema = v.optional(v.object({ kind: v.picklist(['area', 'zone']), id: v.string() }));

const zoningSchema = v.object({
  /** The column that the zones came from, until they are changed by hand. */
  by: v.optional(v.string()),
  zones: v.array(zoneSchema),
  a: sideSchema,
  b: sideSchema,
});

export type Zoning = v.InferOutput<typeof zoningSchema>;

/** How a project holds the zones, and the pair that is compared. */
export const savedZones = { name: 'zones', schema: zoningSchema };

export const pairSchema = v.object({ a: v.optional(zoneSchema), b: v.optional(zoneSchema) });
export type Pair = v.InferOutput<typeof pairSchema>;

/** The two sides' areas. A side whose zone has been deleted goes back to its default. */
export function pairOf({ areas }: Pick<Study, 'areas'>, { zones, a, b }: Zoning): Pair {
  const zoneOf = (side: Zoning['a']): Zone | undefined => {
    if (side?.kind === 'zone') return zones.find(({ name }) => name === side.id);
    const area = areas.find(({ id }) => id === side?.id);
    return area && { name: area.name, areas: [area.id] };
  };
  return { a: zoneOf(a), b: zoneOf(b) };
}

/** Where these identifiers lie in the study, each once. */
export function areaPositions({ areas }: Pick<Study, 'areas'>, ids: readonly string[]): number[] {
  const positions = new Map(areas.map(({ id }, area) => [id, area]));
  return [...new Set(ids)].map((id) => positions.get(id) ?? unknownArea(areas, id));
}

function unknownArea(areas: Study['areas'], text: string): never {
  return refuse('priorities.refused.area', { area: excerpt(text), areas: firstFew(areas.map(({ id }) => id)) });
}

/** The identifiers that a user means: by an identifier, a name, or several of those parted by commas. */
export function namedAreas({ areas }: Pick<Study, 'areas'>, text: string): string[] {
  if (areas.some(({ id }) => id === text)) return [text];
  const named = areas.filter(({ name }) => name === text).map(({ id }) => id);
  if (named.length > 1) refuse('priorities.refused.sharedName', { area: excerpt(text), areas: firstFew(named) });
  if (named.length === 1) return named;
  if (!text.includes(',')) unknownArea(areas, text);
  return text.split(',').flatMap((part) => namedAreas({ areas }, part.trim()));
}

function label(value: unknown): string {
  return ['string', 'number', 'boolean'].includes(typeof value) ? String(value).trim() : '';
}

/** Each area's label under every boundary property and covariate. A covariate wins a name that both have. */
function labelsByColumn({ areas, covariates = [] }: Study): Map<string, string[]> {
  const names = new Set(areas.flatMap(({ properties }) => Object.keys(properties ?? {})));
  return new Map([
    ...[...names].map((name) => [name, areas.map(({ properties }) => label(properties?.[name]))] as const),
    ...covariates.map(({ name, values }) => [name, values.map(label)] as const),
  ]);
}

/** The columns worth offering: those that make several zones, of two areas or more on average. */
export function zoneColumns(study: Study): string[] {
  return [...labelsByColumn(study)].flatMap(([name, labels]) => {
    const given = labels.filter(Boolean);
    const { size } = new Set(given);
    return size > 1 && size <= given.length / 2 ? [name] : [];
  });
}

/** A zone for each value of a boundary property or covariate. An area with no value is in none. */
export function zonesBy(study: Study, column: string): Zone[] {
  const columns = labelsByColumn(study);
  const labels = columns.get(column);
  if (!labels?.some(Boolean))
    refuse(columns.size > 0 ? 'priorities.refused.zoneColumn' : 'priorities.refused.noZoneColumns', {
      column: excerpt(column),
      columns: firstFew([...columns.keys()].filter((name) => name !== column)),
    });
  const members = new Map<string, string[]>();
  labels!.forEach((name, area) => {
    if (name) (members.get(name) ?? members.set(name, []).get(name)!).push(study.areas[area].id);
  });
  const { compare } = new Intl.Collator('en', { numeric: true });
  return [...members].map(([name, areas]) => ({ name, areas })).sort((a, b) => compare(a.name, b.name));
}
