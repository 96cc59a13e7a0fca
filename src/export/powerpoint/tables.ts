import { max } from 'd3';
import type PptxGenJS from 'pptxgenjs';
import { COLOURS } from '../../charts/parts/colours.ts';
import { fitColumns, type TextTable } from '../drawing/columns.ts';
import { xmlCharacters } from '../drawing/drawing.ts';
import { wrap } from '../drawing/typeface.ts';
import { inches, LEADING, PLACES, WIDER } from './layouts.ts';

const SIZE = 16;
const PADDING = { across: 8, down: 5 };

/** Puts a table on as many slides as it needs, each with the headings. */
export function addTable(table: TextTable, nextSlide: () => PptxGenJS.Slide): void {
  const place = PLACES.whole;
  const columns = fitColumns(table, place.width, SIZE * WIDER, PADDING.across);
  const heightOf = (cells: readonly string[], bold: boolean): number => {
    const lines = columns.map(
      ({ width }, k) => wrap(cells[k], width - 2 * PADDING.across, { size: SIZE * WIDER, bold }).length,
    );
    return max(lines)! * SIZE * LEADING + 2 * PADDING.down;
  };
  const rowOf = (cells: readonly string[], bold: boolean): PptxGenJS.TableRow =>
    cells.map((text, k) => {
      const none = { type: 'none' } as const;
      const rule = { type: 'solid', pt: 0.75, color: (bold ? COLOURS.ink : COLOURS.rule).slice(1) } as const;
      return {
        text: xmlCharacters(text),
        options: { bold, align: columns[k].numeric ? 'right' : 'left', border: [none, none, rule, none] },
      };
    });

  const pages: (readonly string[])[][] = [];
  let room = 0;
  for (const row of table.rows) {
    if (heightOf(row, false) > room) {
      pages.push([table.head]);
      room = place.height - heightOf(table.head, true);
    }
    pages.at(-1)!.push(row);
    room -= heightOf(row, false);
  }
  const { x, y, w } = inches(place);
  const [down, across] = [PADDING.down / 72, PADDING.across / 72];
  for (const rows of pages) {
    nextSlide().addTable(
      rows.map((row, k) => rowOf(row, k === 0)),
      {
        ...{ x, y, w },
        colW: columns.map(({ width }) => width / 72),
        rowH: rows.map((row, k) => heightOf(row, k === 0) / 72),
        h: rows.reduce((sum, row, k) => sum + heightOf(row, k === 0) / 72, 0),
        margin: [down, across, down, across],
        fontSize: SIZE,
        color: COLOURS.ink.slice(1),
        valign: 'middle',
      },
    );
  }
}
