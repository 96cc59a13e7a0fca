import { version } from '../../../package.json';
import type { Estimates } from '../../measures/results/estimates.ts';
import { wordingOf } from '../../measures/wording.ts';
import { t, type MessageKey } from '../../messages/catalogue.ts';
import { translationNotice } from '../../messages/translated.ts';
import { caveats, hiddenNote } from '../disclosure/caveats.ts';
import { estimateColumns } from '../csv/estimatesCsv.ts';
import type { ExportInput } from '../exportInput.ts';
import { methodsText } from '../text/methodsText.ts';
import { sourceLine, subjectLine } from '../text/provenance.ts';

/** A heading alone, or a term and what it means. */
export type Note = [heading: string] | [term: string, text: string];

/** What a reader of the workbook needs to know, with no one to ask. */
export function workbookNotes(input: ExportInput, tables: readonly Estimates[]): Note[] {
  const [first] = tables;
  const { name, meaning } = wordingOf(first);
  const hidden = hiddenNote(tables, input.disclosure.threshold);
  const flags = new Set(tables.flatMap(({ areas }) => areas.flatMap((area) => area.flags)));
  return [
    [input.title],
    ...caveats(first).map((text): Note => [t('exports.workbook.warning'), text]),
    [t('exports.workbook.measure'), [name, subjectLine(first, true), meaning].join('\n')],
    [t('exports.workbook.source'), sourceLine(input)],
    ...(hidden ? [[t('exports.workbook.hidden'), hidden] as Note] : []),
    [t('exports.workbook.method'), methodsText(input.analysis, first.worst, input.disclosure.threshold, first.measure)],
    [t('exports.workbook.software'), `${t('exports.workbook.version', { version })}\n${translationNotice()}`.trim()],
    [t('exports.workbook.columns')],
    ...Object.keys(estimateColumns(tables)).map((column): Note => [
      column,
      t(`exports.column.${column}` as MessageKey, { worst: first.worst }),
    ]),
    ...(flags.size > 0 ? [[t('exports.workbook.flags')] as Note] : []),
    ...[...flags].map((flag): Note => [flag, t(`flag.${flag}`)]),
  ];
}
