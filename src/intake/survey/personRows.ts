import { parseSexes } from '../labels/sexLabels.ts';

/** How far into a table of people its headings are looked for. */
export const ROWS_SEARCHED = 30;
export const COLUMNS_SEARCHED = 2000;
/** Exact ages that all lie below this are the codes of age groups. */
export const HIGHEST_CODE = 25;

/** A person's row can hold words such as “ward” and “poor”. But headings are seldom numbers, and do not recur nearby. */
export function looksLikeRecord(row: readonly string[], nearby: readonly (readonly string[])[]): boolean {
  const cells = row.slice(0, COLUMNS_SEARCHED);
  const others = nearby.filter((other) => String(other) !== String(row));
  const likeData = cells.filter(
    (cell, column) => cell && (/^[\d.,+-]+$/.test(cell) || others.some((other) => other[column] === cell)),
  );
  return likeData.length > cells.filter(Boolean).length / 5;
}

/** As `parseSexes`, for people who may be neither women nor men. */
export function parsePeopleSexes(labels: readonly string[], heading: string): ReturnType<typeof parseSexes> {
  const parsed = parseSexes(labels, heading);
  // Beside W or F, a D is “diverse” and an N is “non-binary”, though elsewhere they stand for women.
  if (labels.some((label) => /^[wf]$/i.test(label)))
    for (const label of parsed.sexes.keys()) if (/^[dn]$/i.test(label)) parsed.sexes.delete(label);
  return parsed;
}
