import { cellText } from '../csv/csv.ts';
import type { Export } from '../exportInput.ts';
import { resultFlags } from '../csv/resultFlags.ts';

/** A public interface. Each area's column follows these. */
const LEADING = ['chain', 'draw', 'sex', 'period', 'measure', 'flags'];

/** Each area's heading is its identifier, with `area_` before it for as long as that heading is taken. */
export function areaHeadings(ids: readonly string[]): string[] {
  const taken = new Set([...LEADING, ...ids]);
  return ids.map((id) => {
    if (!LEADING.includes(id)) return id;
    let heading = id;
    while (taken.has(heading)) heading = `area_${heading}`;
    return heading;
  });
}

/** A row for each draw, for one measure and sex. It is joined as bytes, since a nation's is too long for one string. */
export const drawsTable: Export = async ({ analysis, query }, onProgress) => {
  const { areas, sex, period, measure, simulated, state, nursingHomes } = analysis.estimates(query);
  const ruled = ['withheld', 'imprecise'].find((flag) => areas.some(({ flags }) => flags.some((own) => own === flag)));
  const flags = resultFlags({ state, simulated, nursingHomes }, ruled && `some-${ruled}`);
  const encoder = new TextEncoder();
  const lines = [
    encoder.encode(`${[...LEADING, ...areaHeadings(areas.map(({ id }) => id))].map(cellText).join(',')}\n`),
  ];
  const maps = analysis.plausibleMaps(Infinity, query);
  const length = maps.length / analysis.diagnostics.chains;
  for (let draw = 0; draw < maps.length; draw++) {
    // The draws are kept in single precision, which has seven digits.
    const values = Array.from(maps[draw], (value) => Number(value.toPrecision(7)));
    const cells = [Math.floor(draw / length) + 1, (draw % length) + 1, sex, period, measure, flags, ...values];
    lines.push(encoder.encode(`${cells.map(cellText).join(',')}\n`));
    if (draw % 100 === 0) onProgress?.(draw / maps.length);
  }
  const file = new Uint8Array(lines.reduce((size, line) => size + line.length, 0));
  lines.reduce((at, line) => (file.set(line, at), at + line.length), 0);
  return file;
};
