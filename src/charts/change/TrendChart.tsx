import { area, line } from 'd3';
import type { ReactElement } from 'react';
import type { TrendPoint } from '../../measures/results/changeResults.ts';
import { t } from '../../messages/catalogue.ts';
import { beyond, linearAxis, paddedSpan, plotBox, withoutOutliers, type Size } from '../parts/axes.ts';
import { writtenPeriod } from '../sentences/changeSentences.ts';
import { Frame } from '../parts/Frame.tsx';
import { ink } from '../parts/ink.ts';
import { shortened, textWidth } from '../parts/textWidth.ts';
import type { TrendLine } from './trendLines.ts';

interface Props extends Size {
  title: string;
  lines: readonly TrendLine[];
  /** Writes a value. */
  figure: (value: number) => string;
  /** The period to point out. */
  marked?: string;
}

const KEY_MARK = 16;
const KEY_GAP = 12;
/** The height whose spacing gives about five ticks. */
const TICK_ROOM = 220;

function Key({ lines, width }: Pick<Props, 'lines' | 'width'>): ReactElement {
  const marks = [
    ...(lines.some(({ raw, points }) => raw && points.some((point) => point.raw))
      ? [{ name: t('change.raw'), mark: <circle cx={7} r={3} fill="none" stroke={ink.raw} strokeWidth={1.3} /> }]
      : []),
    ...(lines.some(({ truth }) => truth)
      ? [{ name: t('change.truth'), mark: <line x2={12} stroke={ink.truth} strokeWidth={2} strokeDasharray="3 2" /> }]
      : []),
  ];
  // Only the first name can be the user's own, so it alone gives way.
  const room = [...lines.slice(1), ...marks].reduce(
    (left, { name }) => left - textWidth(name, ink.fontSize) - KEY_MARK - KEY_GAP,
    width - KEY_MARK - KEY_GAP,
  );
  const entries = [
    ...lines.map(({ name, colour }, k) => ({
      name: k === 0 ? shortened(name, ink.fontSize, room) : name,
      mark: <line x2={12} stroke={colour} strokeWidth={3} />,
    })),
    ...marks,
  ];
  const widths = entries.map(({ name }) => textWidth(name, ink.fontSize) + KEY_MARK + KEY_GAP);
  return (
    <>
      {entries.map(({ name, mark }, k) => (
        <g key={k} transform={`translate(${widths.slice(0, k).reduce((sum, own) => sum + own, 0)},9)`}>
          {mark}
          <text x={KEY_MARK} y={4}>
            {name}
          </text>
        </g>
      ))}
    </>
  );
}

/** Figures over the periods, each with its 95% range. */
export function TrendChart({ width, height, title, lines, figure, marked }: Props): ReactElement {
  const box = plotBox({ width, height }, { bottom: 24, right: 8 });
  const { points: periods } = lines[0];
  const x = linearAxis(
    paddedSpan(
      periods.map(({ year }) => year),
      periods[0].period.includes('-') ? 0.15 : 0.05,
    ),
    [box.left, box.right],
  );
  const room = textWidth(periods[0].period, ink.fontSize) + 18;
  const every = Math.ceil((room * (periods.length - 1)) / (x.scale(periods.at(-1)!.year) - x.scale(periods[0].year)));
  x.ticks = periods
    .filter((_, k) => (periods.length - 1 - k) % every === 0)
    .map(({ year, period }) => ({ value: year, text: writtenPeriod(period) }));
  const ends = lines.flatMap(({ points, truth }) =>
    points.flatMap((point) => [point.smoothed?.lower, point.smoothed?.upper, truth ? point.truth : undefined]),
  );
  const raws = lines.flatMap(({ points, raw }) => (raw ? points.map((point) => point.raw?.estimate ?? NaN) : []));
  const y = linearAxis(paddedSpan([...ends.map((end) => end ?? NaN), ...withoutOutliers(raws)]), [box.bottom, box.top]);
  // The usual spacing can leave a low chart a single tick.
  y.ticks = linearAxis(y.scale.domain() as [number, number], [TICK_ROOM, 0]).ticks;

  const across = ({ year }: TrendPoint): number => x.scale(year);
  const path = (value: (point: TrendPoint) => number | undefined, points: readonly TrendPoint[]): string =>
    line<TrendPoint>(across, (point) => y.scale(value(point)!)).defined((point) => value(point) !== undefined)(
      points,
    ) ?? '';
  const band = area<TrendPoint>(
    across,
    ({ smoothed }) => y.scale(smoothed!.lower),
    ({ smoothed }) => y.scale(smoothed!.upper),
  ).defined(({ smoothed }) => smoothed !== null);
  const description = lines.flatMap(({ name, points }) =>
    points.flatMap(({ period, smoothed }) =>
      smoothed
        ? [t('change.chart.point', { name, period: writtenPeriod(period), figure: figure(smoothed.estimate) })]
        : [],
    ),
  );
  const shown = periods.find(({ period }) => period === marked);
  return (
    <Frame {...{ width, height, title, box, x, y }} description={description.join('\n')}>
      <Key lines={lines} width={width} />
      {shown && <line x1={across(shown)} x2={across(shown)} y1={box.top} y2={box.bottom} stroke={ink.rule} />}
      {lines.toReversed().map(({ points, colour, raw, truth }, k) => (
        <g key={k} fill="none">
          <path d={band(points) ?? ''} fill={colour} fillOpacity={0.15} />
          <path d={path(({ smoothed }) => smoothed?.estimate, points)} stroke={colour} strokeWidth={2} />
          {truth && (
            <path d={path((point) => point.truth, points)} stroke={ink.truth} strokeWidth={2} strokeDasharray="3 2" />
          )}
          {points.map((point) => (
            <g key={point.period} transform={`translate(${across(point)},0)`}>
              {point.smoothed && <circle cy={y.scale(point.smoothed.estimate)} r={2} fill={colour} />}
              {raw && point.raw && Number.isFinite(point.raw.estimate) && beyond(y, point.raw.estimate) === 0 && (
                <circle cy={y.scale(point.raw.estimate)} r={3} stroke={ink.raw} strokeWidth={1.3} />
              )}
            </g>
          ))}
        </g>
      ))}
    </Frame>
  );
}
