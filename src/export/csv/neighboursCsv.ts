import type { Link, Study } from '../../study/study.ts';
import { csv } from './csv.ts';

/** Each pair of neighbours once, by identifier. */
export function neighboursCsv({ areas, links }: Pick<Study, 'areas' | 'links'>): string {
  return csv<Link>({ a: (link) => areas[link.a].id, b: (link) => areas[link.b].id, kind: (link) => link.kind }, links);
}
