import { exportedTables } from '../disclosure/exportedEstimates.ts';
import { estimatesCsv } from '../csv/estimatesCsv.ts';
import type { Export } from '../exportInput.ts';

/** The table that `lifemap fit` prints, with small counts hidden. Its flags carry the caveats. */
export const estimatesTable: Export = async (input) => new TextEncoder().encode(estimatesCsv(exportedTables(input)));
