import { scaleLinear } from 'd3';
import type { ReactElement } from 'react';
import { t } from '../../messages/catalogue.ts';
import { formatPercent } from '../../messages/numbers.ts';
import { plotBox, type Size } from '../parts/axes.ts';
import type { FailureRates } from './failureRates.ts';
import { Frame } from '../parts/Frame.tsx';
import { KEY_HEIGHT, SeriesKey } from '../parts/SeriesKey.tsx';

const LABEL_ROOM = 58;

/** For each class of population, a bar for each length of period. */
export function FailuresChart({ rates, ...size }: Size & { rates: FailureRates }): ReactElement {
  const { classes, series, description } = rates;
  const box = plotBox(size, { top: 28 + KEY_HEIGHT });
  const step = (box.right - box.left) / Math.max(1, classes.length);
  const x = {
    scale: scaleLinear([-0.5, classes.length - 0.5], [box.left, box.right]),
    ticks: classes
      .map(({ short }, value) => ({ value, text: short }))
      .filter(({ value }) => value % Math.ceil(LABEL_ROOM / step) === 0),
    label: rates.across,
  };
  const y = {
    scale: scaleLinear([0, 1], [box.bottom, box.top]),
    ticks: [0, 0.25, 0.5, 0.75, 1].map((value) => ({ value, text: formatPercent(value) })),
    label: t('traditional.failures.axis'),
  };
  const width = Math.min(28, (0.8 * step) / series.length);
  return (
    <Frame {...size} {...{ box, x, y, description }} title={t('traditional.failures.title')}>
      <SeriesKey series={series} />
      {classes.flatMap(({ areas, failed }, position) =>
        failed.map((count, k) => {
          // A sliver shows that there were areas, and that none failed.
          const height = Math.max(1.5, box.bottom - y.scale(count / areas));
          const left = x.scale(position) + (k - series.length / 2) * width;
          const bar = { x: left, y: box.bottom - height, width: width - 1, height };
          return <rect key={`${position} ${k}`} {...bar} fill={series[k].colour} />;
        }),
      )}
    </Frame>
  );
}
