import { locale } from '../../messages/catalogue.ts';
import { leftOf, xmlCharacters, type Drawing, type Paint, type Shape, type Words } from '../drawing/drawing.ts';
import { boundsOf, type Bounds } from '../drawing/outline.ts';
import { textWidth } from '../drawing/typeface.ts';
import { WIDER } from './layouts.ts';

/** Points to English Metric Units, in which Office measures everything. */
const emu = (points: number): number => Math.round(points * 12_700);

const escaped = (text: string): string => xmlCharacters(text).replace(/[&<>"]/g, (c) => `&#${c.charCodeAt(0)};`);

function place({ x, y, width, height }: Bounds, prefix?: 'ch'): string {
  const [offset, extent] = prefix ? ['chOff', 'chExt'] : ['off', 'ext'];
  return `<a:${offset} x="${emu(x)}" y="${emu(y)}"/><a:${extent} cx="${emu(width)}" cy="${emu(height)}"/>`;
}

function fillOf(paint: Paint | null): string {
  if (!paint) return '<a:noFill/>';
  const alpha = paint.opacity < 1 ? `<a:alpha val="${Math.round(paint.opacity * 100_000)}"/>` : '';
  return `<a:solidFill><a:srgbClr val="${paint.colour.slice(1)}">${alpha}</a:srgbClr></a:solidFill>`;
}

const TAGS = { M: 'moveTo', L: 'lnTo', C: 'cubicBezTo', Z: 'close' };

function freeform({ segments, fill, stroke }: Shape): string {
  const box = boundsOf(segments);
  const steps = segments.map(({ command, points }) => {
    let corners = '';
    for (let k = 0; k < points.length; k += 2)
      corners += `<a:pt x="${emu(points[k] - box.x)}" y="${emu(points[k + 1] - box.y)}"/>`;
    return `<a:${TAGS[command]}>${corners}</a:${TAGS[command]}>`;
  });
  // Office fills only what is closed; SVG closes a filled path by itself.
  const closed = steps.map((step, k) => {
    const ends = (segments[k + 1]?.command ?? 'M') === 'M' && segments[k].command !== 'Z';
    return fill && ends ? `${step}<a:close/>` : step;
  });
  const dash = stroke?.dashes.length ? '<a:prstDash val="dash"/>' : '';
  const line = `<a:ln w="${emu(stroke?.width ?? 0)}" cap="${stroke?.round ? 'rnd' : 'flat'}">${fillOf(stroke)}${dash}<a:round/></a:ln>`;
  const path = `<a:path w="${Math.max(1, emu(box.width))}" h="${Math.max(1, emu(box.height))}">${closed.join('')}</a:path>`;
  return (
    '<p:sp><p:nvSpPr><p:cNvPr id="0" name=""/><p:cNvSpPr/><p:nvPr/></p:nvSpPr>' +
    `<p:spPr><a:xfrm>${place(box)}</a:xfrm>` +
    `<a:custGeom><a:avLst/><a:gdLst/><a:ahLst/><a:cxnLst/><a:rect l="0" t="0" r="r" b="b"/><a:pathLst>${path}</a:pathLst></a:custGeom>` +
    `${fillOf(fill)}${line}</p:spPr></p:sp>`
  );
}

function textBox(words: Words): string {
  const { text, size, bold, colour, anchor, halo, y } = words;
  // The box has room to spare, on the side away from its anchor, for a font that is wider than ours.
  const spare = halo ? 0 : 0.08 * textWidth(text, words) + size;
  const x = leftOf(words) - spare * { start: 0, middle: 0.5, end: 1 }[anchor];
  const box = { x, y: y - 0.92 * size, width: textWidth(text, words) + spare, height: 1.22 * size };
  return (
    `<p:sp><p:nvSpPr><p:cNvPr id="0" name="${escaped(text)}"/><p:cNvSpPr txBox="1"/><p:nvPr/></p:nvSpPr>` +
    `<p:spPr><a:xfrm>${place(box)}</a:xfrm><a:prstGeom prst="rect"><a:avLst/></a:prstGeom>` +
    `${fillOf(halo ? { colour: halo, opacity: 0.8 } : null)}</p:spPr>` +
    `<p:txBody><a:bodyPr wrap="${halo ? 'none' : 'square'}" lIns="0" tIns="0" rIns="0" bIns="0" anchor="ctr"><a:noAutofit/></a:bodyPr><a:lstStyle/>` +
    `<a:p><a:pPr algn="${{ start: 'l', middle: 'ctr', end: 'r' }[anchor]}"/><a:r>` +
    `<a:rPr lang="${locale()}" sz="${Math.max(100, Math.round((size * 100) / WIDER))}" b="${Number(bold)}">${fillOf({ colour, opacity: 1 })}</a:rPr>` +
    `<a:t>${escaped(text)}</a:t></a:r></a:p></p:txBody></p:sp>`
  );
}

/** A figure as one group of Office's own shapes and text boxes, which can be moved, resized and edited. */
export function groupOf(drawing: Drawing, name: string): string {
  const marks = drawing.marks.map((mark) => (mark.kind === 'shape' ? freeform(mark) : textBox(mark)));
  return (
    `<p:grpSp><p:nvGrpSpPr><p:cNvPr id="0" name="${escaped(name)}" descr="${escaped(drawing.description)}"/><p:cNvGrpSpPr/><p:nvPr/></p:nvGrpSpPr>` +
    `<p:grpSpPr><a:xfrm>${place(drawing)}${place(drawing, 'ch')}</a:xfrm></p:grpSpPr>${marks.join('')}</p:grpSp>`
  );
}
