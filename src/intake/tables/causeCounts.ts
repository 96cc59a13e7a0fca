import { sum } from 'd3';
import { problem } from '../../messages/problems.ts';
import { reaches } from '../../study/causes.ts';
import { standIn, type Cause, type Counts, type Withheld } from '../../study/counts.ts';
import type { Problem } from '../../study/problem.ts';
import { firstFew } from '../../messages/refusal.ts';
import { emptyLayer, hide, type Layer } from './layer.ts';
import type { Part } from './part.ts';

/** One table of deaths, in the shape of the result. */
export interface Source {
  part: Part;
  layer: Layer;
  /** Brings another of the table's layers to that shape. */
  project: (layer: Layer) => Layer;
  /** 1 for each cell whose deaths count towards the causes. */
  taken: Uint8Array;
  /** It gives causes of deaths that another table counts. */
  isDetail: boolean;
}

/** A cause with this many deaths a year does not miss a year by chance. */
const MANY_A_YEAR = 10;

/**
 * Whether a table of some causes only says more of the deaths in these tables, which have no causes or are their total:
 * it has their years and sexes, and nowhere more deaths.
 */
export function isDetailOf(
  { part, layer }: Pick<Source, 'part' | 'layer'>,
  wholes: readonly Pick<Source, 'part' | 'layer'>[],
): boolean {
  const { causes } = part.cube;
  if (!causes?.listed.length || causes.total || wholes.length === 0) return false;
  const years = (parts: readonly Part[]): string =>
    String([...new Set(parts.flatMap(({ years }) => [...years.values()]))].sort());
  const most = (cell: number): number =>
    sum(wholes, ({ layer }) => layer.values[cell] + (layer.hidden.get(cell)?.[1] ?? 0));
  return (
    years([part]) === years(wholes.map((whole) => whole.part)) &&
    layer.values.every((count, cell) => count === 0 || count <= most(cell))
  );
}

/** No cause has more deaths than there were. */
function asCause(name: string, { values, hidden }: Layer, counts: Counts, doubt: ReadonlyMap<number, number>): Cause {
  const ceiling = (cell: number): number => counts.deaths[cell] + (doubt.get(cell) ?? 0);
  const deaths = values.map((count, cell) => Math.min(count, ceiling(cell)));
  const withheld: Withheld[] = [];
  for (const [cell, bounds] of hidden) {
    const [least, most] = bounds.map((bound) => Math.min(values[cell] + bound, ceiling(cell)));
    deaths[cell] = standIn({ least, most });
    if (least < most) withheld.push({ cell, least, most, population: counts.population[cell] });
  }
  return { name, deaths, ...(withheld.length > 0 && { withheld }) };
}

function missesYear({ deaths }: Cause, years: number): boolean {
  const size = deaths.length / Math.max(1, years);
  const totals = Array.from({ length: years }, (_, year) => sum(deaths.subarray(year * size, (year + 1) * size)));
  return totals.includes(0) && sum(totals) >= MANY_A_YEAR * totals.filter(Boolean).length && sum(totals) > 0;
}

/** Each cause's deaths, from all the tables. There are none where some of the deaths are not given by cause. */
export function gatherCauses(sources: readonly Source[], counts: Counts, problems: Problem[]): Cause[] {
  const caused = sources.filter(({ part }) => part.cube.causes?.listed.length);
  if (caused.length === 0) return [];
  const place = { file: caused[0].part.file };
  const bare = sources.find(
    (source) => !caused.includes(source) && !caused.some(({ isDetail }) => isDetail) && source.taken.includes(1),
  );
  if (bare) {
    problems.push(problem('warning', 'causes.read.partlyGiven', { other: bare.part.file }, place));
    return [];
  }
  const layers = new Map<string, { name: string; layer: Layer }>();
  for (const { part, project, taken } of caused) {
    for (const { name, layer: own } of part.cube.causes!.listed) {
      const key = name.toLowerCase();
      if (!layers.has(key)) layers.set(key, { name, layer: emptyLayer(taken.length) });
      const [{ layer }, { values, hidden }] = [layers.get(key)!, project(own)];
      for (let cell = 0; cell < taken.length; cell++) if (taken[cell]) layer.values[cell] += values[cell];
      for (const [cell, bounds] of hidden) if (taken[cell]) hide(layer, cell, bounds);
    }
  }
  const doubt = reaches([counts]);
  const causes = [...layers.values()].map(({ name, layer }) => asCause(name, layer, counts, doubt));
  const patchy = causes.filter((cause) => missesYear(cause, counts.years.length)).map(({ name }) => name);
  if (patchy.length > 0)
    problems.push(problem('warning', 'causes.read.missesYear', { names: firstFew(patchy) }, place));
  return causes;
}
