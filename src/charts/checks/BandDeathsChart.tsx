import type { ReactElement } from 'react';
import type { Checks } from '../../measures/results/checks.ts';
import { t } from '../../messages/catalogue.ts';
import { bandMiddle, type AgeBands } from '../../study/ages.ts';
import { linearAxis, paddedSpan, plotBox, type Size } from '../parts/axes.ts';
import { DotShape } from '../parts/DotShape.tsx';
import { Frame } from '../parts/Frame.tsx';
import { ink } from '../parts/ink.ts';
import { isOutside, misfit } from './verdict.ts';

interface Props extends Size {
  ages: AgeBands;
  rows: Checks['deathsByBand'];
}

const SHIFT = { female: -3, male: 3, all: 0 };

/** Deaths counted over deaths expected in each age band, on the range that chance allows. Women stand left of men. */
export function BandDeathsChart({ ages, rows, ...size }: Props): ReactElement {
  const box = plotBox(size);
  const x = linearAxis([-2, bandMiddle(ages, ages.length - 1) + 2], [box.left, box.right], { label: t('charts.age') });
  const ratios = rows.flatMap(({ observed, expected, lower, upper }) =>
    [observed, lower, upper].map((deaths) => deaths / expected),
  );
  const y = linearAxis(paddedSpan(ratios), [box.bottom, box.top], { label: t('charts.deaths.ratio') });
  const { outside, total } = misfit(rows);
  return (
    <Frame
      {...size}
      box={box}
      x={x}
      y={y}
      title={t('charts.deaths.byAge')}
      description={t('charts.deaths.outside', { outside, total })}
    >
      <line x1={box.left} x2={box.right} y1={y.scale(1)} y2={y.scale(1)} stroke={ink.quiet} />
      {rows.map((row, k) => (
        <g key={k} transform={`translate(${x.scale(bandMiddle(ages, row.band)) + SHIFT[row.sex]},0)`}>
          <line
            y1={y.scale(row.lower / row.expected)}
            y2={y.scale(row.upper / row.expected)}
            stroke={ink.rule}
            strokeWidth={4}
          />
          <g fill={isOutside(row) ? ink.worse : ink.smoothed}>
            <DotShape
              shape={isOutside(row) ? 'diamond' : 'disc'}
              x={0}
              y={y.scale(row.observed / row.expected)}
              radius={3}
            />
          </g>
        </g>
      ))}
    </Frame>
  );
}
