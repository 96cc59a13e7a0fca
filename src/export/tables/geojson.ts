import { caveats, hiddenNote } from '../disclosure/caveats.ts';
import { exportedEstimates } from '../disclosure/exportedEstimates.ts';
import { estimateColumns, estimateRows } from '../csv/estimatesCsv.ts';
import type { Export } from '../exportInput.ts';
import { methodLine, sourceLine, subjectLine } from '../text/provenance.ts';

/**
 * A feature for each area, for one sex, with the columns of the CSV. The boundary file's own properties are left out,
 * since they may hold counts.
 */
export const geojson: Export = async (input) => {
  const { study, settings } = input.analysis;
  const estimates = exportedEstimates(input);
  const hidden = hiddenNote([estimates], input.disclosure.threshold);
  const columns = Object.entries(estimateColumns([estimates]));
  const features = estimateRows([estimates]).map((row, area) => ({
    type: 'Feature',
    properties: Object.fromEntries(columns.map(([name, cell]) => [name, cell(row) ?? null])),
    geometry: study.areas[area].geometry ?? null,
  }));
  const notes = [...caveats(estimates), subjectLine(estimates), sourceLine(input), methodLine(settings), hidden];
  const collection = { type: 'FeatureCollection', title: input.title, notes: notes.filter(Boolean), features };
  return new TextEncoder().encode(`${JSON.stringify(collection)}\n`);
};
