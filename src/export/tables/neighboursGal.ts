import type { Study } from '../../study/study.ts';

/** The neighbours as GeoDa, spdep and PySAL read them. GAL parts identifiers by spaces, so one within becomes `%20`. */
export function neighboursGal({ areas, links }: Pick<Study, 'areas' | 'links'>): string {
  const ids = areas.map(({ id }) => id.replace(/[ \t\r\n%]/g, encodeURIComponent));
  const around = areas.map((): string[] => []);
  for (const { a, b } of links) {
    around[a].push(ids[b]);
    around[b].push(ids[a]);
  }
  const entries = around.map((others, area) => `${ids[area]} ${others.length}\n${others.join(' ')}\n`);
  return `0 ${areas.length} lifemap area\n${entries.join('')}`;
}
