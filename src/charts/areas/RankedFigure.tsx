import type { ReactElement } from 'react';
import type { Estimates } from '../../measures/results/estimates.ts';
import { wordingOf } from '../../measures/wording.ts';
import { t } from '../../messages/catalogue.ts';
import { linearAxis, paddedSpan, plotBox, type Size } from '../parts/axes.ts';
import { Frame } from '../parts/Frame.tsx';
import { starred } from '../sentences/ruleSentences.ts';
import { ink } from '../parts/ink.ts';
import { mapColouring } from '../maps/mapColouring.ts';
import { shortened, textWidth } from '../parts/textWidth.ts';

interface Props extends Size {
  estimates: Estimates;
  /** A colour for each area's dot; those of the map of estimates, if absent. */
  fills?: readonly (string | null)[];
  /** Draws only this many areas, from the worst off. */
  limit?: number;
  /** Areas to pick out, by position. */
  marked?: readonly number[];
}

const MARGINS = { top: 22, bottom: 42 };
/** The least height of a row that has its name beside it. */
const NAMED_ROW = 12;

/** The height at which a ranked figure of this many areas names them all in comfort. */
export function rankedHeight(areas: number): number {
  return MARGINS.top + MARGINS.bottom + 17 * areas;
}

/** Each area's estimate and interval, worst off first. Where the rows are too close for names, some ranks stand in. */
export function RankedFigure({ estimates, fills, limit, marked = [], ...size }: Props): ReactElement {
  const colouring = mapColouring(estimates, 'estimate');
  const rows = estimates.areas
    .flatMap((row, area) => (row.smoothed ? [{ area, name: starred(row, row.name), ...row.smoothed }] : []))
    .sort((a, b) => a.rank - b.rank)
    .slice(0, limit)
    .map((row) => ({ ...row, label: t('exports.figure.rankedRow', { rank: row.rank, area: row.name }) }));
  const step = (size.height - MARGINS.top - MARGINS.bottom) / rows.length;
  const fontSize = Math.min(ink.fontSize, Math.max(NAMED_ROW, step) - 2);
  // Where not all can be named, the first and last are, and others at even steps between them.
  const spaces = Math.max(1, Math.floor((rows.length - 1) / Math.ceil((2 * NAMED_ROW) / step)));
  const sampled = new Set(Array.from({ length: spaces + 1 }, (_, k) => Math.round((k * (rows.length - 1)) / spaces)));
  const named = (k: number): boolean => step >= NAMED_ROW || sampled.has(k);
  const longest = rows.reduce((most, { label }, k) => Math.max(most, named(k) ? textWidth(label, fontSize) : 0), 0);
  const room = Math.min(0.42 * size.width, longest);
  const box = plotBox(size, { ...MARGINS, left: room + 10, right: 50 });
  const region = estimates.region.smoothed.estimate;
  const span = paddedSpan([region, ...rows.flatMap(({ lower, upper }) => [lower, upper])], 0.03);
  const x = linearAxis(span, [box.left, box.right], { label: wordingOf(estimates).axis });
  return (
    <Frame {...size} box={box} x={x} title={t('exports.figure.ranked')} description={t('exports.figure.rankedKey')}>
      {x.ticks.map(({ value }) => (
        <line key={value} x1={x.scale(value)} x2={x.scale(value)} y1={box.top} y2={box.bottom} stroke={ink.grid} />
      ))}
      <line
        x1={x.scale(region)}
        x2={x.scale(region)}
        y1={box.top - 4}
        y2={box.bottom}
        stroke={ink.text}
        strokeDasharray="3 3"
      />
      <text x={x.scale(region)} y={12} textAnchor="middle" fill={ink.text}>
        {t('charts.region')}
      </text>
      {rows.map(({ area, label, estimate, lower, upper }, k) => (
        <g
          key={area}
          transform={`translate(0,${(box.top + (k + 0.5) * step).toFixed(2)})`}
          fontSize={fontSize}
          fontWeight={marked.includes(area) ? 600 : 400}
        >
          <line
            x1={x.scale(lower)}
            x2={x.scale(upper)}
            stroke={marked.includes(area) ? ink.text : ink.raw}
            strokeWidth={Math.min(1.5, step / 2)}
          />
          <circle
            cx={x.scale(estimate)}
            r={Math.max(1.2, Math.min(4.5, 0.36 * step))}
            fill={(fills ?? colouring.fills)[area] ?? ink.paper}
            stroke={ink.text}
            strokeWidth={Math.min(0.6, step / 10)}
          />
          {named(k) && (
            <>
              <text y={0.33 * fontSize} fill={ink.text}>
                {shortened(label, fontSize, room)}
              </text>
              <text x={size.width} y={0.33 * fontSize} textAnchor="end" fill={ink.text}>
                {colouring.figure(area)}
              </text>
            </>
          )}
        </g>
      ))}
    </Frame>
  );
}
