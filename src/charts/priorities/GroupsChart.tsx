import { max, quantileSorted } from 'd3';
import type { ReactElement } from 'react';
import { t } from '../../messages/catalogue.ts';
import { linearAxis, paddedSpan, plotBox } from '../parts/axes.ts';
import { Frame, Label } from '../parts/Frame.tsx';
import type { GroupRow } from './groupComparison.ts';
import { ink } from '../parts/ink.ts';
import { shortened, textWidth } from '../parts/textWidth.ts';

interface Props {
  rows: readonly GroupRow[];
  width: number;
  /** Writes a value of the measure. */
  figure: (value: number) => string;
}

/** A few groups have their words above their marks. More have them on either side, in lower rows. */
const FEW = 3;
const HALF_BOX = 8;
/** Multiples of it spread evenly, so dots that lie close along the axis are set apart across it. */
const GOLDEN = 0.618;

const stepOf = ({ length }: readonly GroupRow[]): number => (length > FEW ? 24 : 42);

export const groupsChartHeight = (rows: readonly GroupRow[]): number => rows.length * stepOf(rows) + 24;

/** Each group's own figure with its interval, over the spread of its areas, all on one axis. */
export function GroupsChart({ rows, width, figure }: Props): ReactElement {
  const written = rows.map(({ name, whole, areas }) => ({
    name,
    estimate: figure(whole.estimate),
    lower: figure(whole.lower),
    upper: figure(whole.upper),
    least: figure(areas[0]),
    most: figure(areas.at(-1)!),
  }));
  const texts = written.map((values) => t('groups.chart.figure', values));
  const figuresWidth = max(texts, (text) => textWidth(text, ink.fontSize))! + 12;
  const step = stepOf(rows);
  const { marks, words, left, right, nameWidth } =
    rows.length > FEW
      ? { marks: 12, words: 0, left: width / 4, right: figuresWidth, nameWidth: width / 4 }
      : { marks: 29, words: -20, left: 8, right: 8, nameWidth: width - figuresWidth };
  const size = { width, height: groupsChartHeight(rows) };
  const box = plotBox(size, { left, right, top: 0, bottom: 22 });
  const ends = rows.flatMap(({ whole, areas }) => [whole.lower, whole.upper, areas[0], areas.at(-1)!]);
  const x = linearAxis(paddedSpan(ends), [box.left, box.right]);
  const description = written.map((values) => t('groups.chart.row', values)).join('\n');
  return (
    <Frame {...size} box={box} x={x} title={t('groups.chart.title')} description={description}>
      {rows.map(({ name, whole, areas }, row) => {
        const [from, to] = [0.25, 0.75].map((share) => x.scale(quantileSorted(areas, share)!));
        return (
          <g key={name} transform={`translate(0,${row * step + marks})`}>
            <Label x={0} y={words} colour={ink.text} bold>
              {shortened(name, ink.fontSize, nameWidth)}
            </Label>
            <Label x={width} y={words} anchor="end" colour={ink.smoothed} bold>
              {texts[row]}
            </Label>
            <rect x={from} y={-HALF_BOX} width={to - from} height={2 * HALF_BOX} fill={ink.grid} stroke={ink.rule} />
            <g fill={ink.raw} fillOpacity={0.6}>
              {areas.map((value, k) => (
                <circle key={k} cx={x.scale(value)} cy={(((k * GOLDEN + 0.5) % 1) - 0.5) * 1.4 * HALF_BOX} r={1.7} />
              ))}
            </g>
            <line x1={x.scale(whole.lower)} x2={x.scale(whole.upper)} stroke={ink.smoothed} strokeWidth={3} />
            <path d={`M${x.scale(whole.estimate)},-9l5,9l-5,9l-5,-9z`} fill={ink.smoothed} stroke={ink.paper} />
          </g>
        );
      })}
    </Frame>
  );
}
