import { max, scaleLinear } from 'd3';
import type { ReactElement } from 'react';
import { t } from '../../messages/catalogue.ts';
import { formatYears } from '../../messages/numbers.ts';
import { Canvas } from '../parts/Canvas.tsx';
import type { HealthYears } from './healthYears.ts';
import { ink } from '../parts/ink.ts';
import { textWidth } from '../parts/textWidth.ts';

const [KEY, ROW, BAR] = [26, 30, 24];
/** Light beside the dark of good health, so that the two can be told apart without colour. */
const POOR = '#f3c9a8';

export const HEALTH_YEARS_HEIGHT = KEY + 2 * ROW;

/** Years in good and in poor health as one bar, with the region's under the area's. */
export function HealthYearsChart({ width, rows }: { width: number; rows: readonly HealthYears[] }): ReactElement {
  const room = (text: string): number => textWidth(text, ink.fontSize);
  const left = (max(rows, ({ place }) => room(place)) ?? 0) + 10;
  const length = scaleLinear([0, max(rows, ({ whole }) => whole) ?? 1], [0, width - left - 38]);
  const written = rows.map(({ place, healthy, unhealthy, whole }) => ({
    place,
    healthy: formatYears(healthy),
    unhealthy: formatYears(unhealthy),
    whole: formatYears(whole),
  }));
  const [good, poor] = [t('charts.healthYears.healthy'), t('charts.healthYears.unhealthy')];
  const key = [
    { text: good, fill: ink.smoothed, x: left },
    { text: poor, fill: POOR, x: left + room(good) + 36 },
  ];
  return (
    <Canvas
      width={width}
      height={HEALTH_YEARS_HEIGHT}
      title={written.map((row) => t('charts.healthYears.row', row)).join(' ')}
    >
      {key.map(({ text, fill, x }) => (
        <g key={text} transform={`translate(${x},4)`}>
          <rect width={12} height={12} fill={fill} />
          <text x={17} y={11}>
            {text}
          </text>
        </g>
      ))}
      {rows.map(({ place, healthy, unhealthy, whole }, row) => (
        <g
          key={place}
          transform={`translate(${left},${KEY + row * ROW})`}
          fill={ink.text}
          fontWeight={row === 0 ? 600 : 400}
        >
          <rect width={length(whole)} height={BAR} fill={POOR} />
          <rect width={length(healthy)} height={BAR} fill={ink.smoothed} />
          <text x={-left} y={17}>
            {place}
          </text>
          {length(healthy) > room(written[row].healthy) + 8 && (
            <text x={6} y={17} fill={ink.paper}>
              {written[row].healthy}
            </text>
          )}
          {length(unhealthy) > room(written[row].unhealthy) + 2 && (
            <text x={length(healthy + unhealthy / 2)} y={17} textAnchor="middle">
              {written[row].unhealthy}
            </text>
          )}
          <text x={length(whole) + 6} y={17}>
            {written[row].whole}
          </text>
        </g>
      ))}
    </Canvas>
  );
}
