import extended from '@fontsource-variable/source-sans-3/files/source-sans-3-latin-ext-wght-normal.woff2?inline';
import latin from '@fontsource-variable/source-sans-3/files/source-sans-3-latin-wght-normal.woff2?inline';
import type { ReactElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import type { Size } from '../../charts/parts/axes.ts';
import { Sheet, type SheetText } from '../../charts/parts/Sheet.tsx';
import { locale } from '../../messages/catalogue.ts';

/** What XML cannot hold, even escaped: control characters, halves of a pair, and two that are not characters. */
const NOT_XML = /[\p{Cc}\p{Cs}\ufffe\uffff]/gu;
const EXTENDED = /[\u0100-\u02ff\u1d00-\u1dbf\u1e00-\u1eff\u2c60-\u2c7f\ua720-\ua7ff]/;

const face = (address: string): string =>
  `@font-face{font-family:'Source Sans 3';font-weight:200 900;src:url(${address}) format('woff2');unicode-range:${
    address === latin ? 'U+0-FF,U+131,U+152-153,U+300-329,U+2000-2212' : 'U+100-2FF,U+1D00-1EFF,U+2C60-A7FF'
  }}`;

function sizeOf(markup: string): Size {
  const [, width, height] = /viewBox="0 0 ([\d.]+) ([\d.]+)"/.exec(markup)!;
  return { width: Number(width), height: Number(height) };
}

/** A chart or map on its sheet, as an SVG file that carries its own font. */
export function figureSvg(figure: ReactElement, text: SheetText): Size & { svg: string } {
  const drawn = renderToStaticMarkup(figure);
  const sheet = renderToStaticMarkup(
    <Sheet text={text} figure={sizeOf(drawn)}>
      {/* React wrote this markup, so its text is escaped already. Labels may overhang a chart, as on the page. */}
      <g dangerouslySetInnerHTML={{ __html: drawn.replace('<svg ', '<svg overflow="visible" ') }} />
    </Sheet>,
  ).replace(NOT_XML, ' ');
  const style = `<style>${(EXTENDED.test(sheet) ? [extended, latin] : [latin]).map(face).join('')}</style>`;
  const opened = sheet.slice(0, -'</svg>'.length).replace('>', ` xml:lang="${locale()}">`);
  const svg = `<?xml version="1.0" encoding="UTF-8"?>\n${opened}${style}</svg>\n`;
  return { ...sizeOf(sheet), svg };
}
