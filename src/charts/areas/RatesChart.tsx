import { area, line } from 'd3';
import type { ReactElement } from 'react';
import type { BandRates } from '../../measures/results/estimates.ts';
import { t } from '../../messages/catalogue.ts';
import { bandMiddle, type AgeBands } from '../../study/ages.ts';
import { linearAxis, logAxis, plotBox, spreadLabels, type Size } from '../parts/axes.ts';
import { Frame, Label } from '../parts/Frame.tsx';
import { ink } from '../parts/ink.ts';

interface Props extends Size {
  ages: AgeBands;
  rates: readonly BandRates[];
}

const PER = 1000;

/** An area's death rates by age: counted, smoothed, and the region's. A ring on the axis is a band with no deaths. */
export function RatesChart({ ages, rates, ...size }: Props): ReactElement {
  const box = plotBox(size, { left: 38, right: 66 });
  const x = linearAxis([0, bandMiddle(ages, ages.length - 1) + 2], [box.left, box.right], { label: t('charts.age') });
  const values = rates.flatMap(({ raw, smoothed, region }) => [raw ?? 0, smoothed.lower, smoothed.upper, region]);
  const y = logAxis(
    values.map((rate) => rate * PER),
    [box.bottom - 8, box.top],
    t('charts.rates.axis'),
  );
  const across = ({ band }: BandRates): number => x.scale(bandMiddle(ages, band));
  const up = (rate: number): number => y.scale(rate * PER);
  const path = (rate: (band: BandRates) => number): string => line(across, (band) => up(rate(band)))(rates) ?? '';
  const ribbon = area(
    across,
    ({ smoothed }) => up(smoothed.lower),
    ({ smoothed }) => up(smoothed.upper),
  );
  const last = rates[rates.length - 1];
  const labels = [
    { text: t('charts.smoothed'), colour: ink.smoothed, at: up(last.smoothed.estimate) },
    { text: t('charts.region'), colour: ink.text, at: up(last.region) },
    ...(rates.some(({ raw }) => raw !== null)
      ? [{ text: t('charts.raw'), colour: ink.quiet, at: up(last.raw || last.smoothed.estimate) }]
      : []),
  ];
  const heights = spreadLabels(
    labels.map(({ at }) => at),
    14,
    box.bottom,
  );
  return (
    <Frame {...size} box={box} x={x} y={y} title={t('charts.rates.title')} description={t('charts.rates.description')}>
      <path d={ribbon(rates) ?? ''} fill={ink.smoothed} fillOpacity={0.18} />
      <path d={path((band) => band.smoothed.estimate)} fill="none" stroke={ink.smoothed} strokeWidth={2} />
      <path d={path((band) => band.region)} fill="none" stroke={ink.text} strokeDasharray="3 3" />
      {rates.map(
        (band) =>
          band.raw !== null && (
            <circle
              key={band.band}
              cx={across(band)}
              cy={band.raw > 0 ? up(band.raw) : box.bottom}
              r={2.6}
              fill={band.raw > 0 ? ink.raw : ink.paper}
              stroke={ink.raw}
            />
          ),
      )}
      {labels.map(({ text, colour }, k) => (
        <Label key={text} x={box.right + 2} y={heights[k]} colour={colour} bold={k === 0}>
          {text}
        </Label>
      ))}
    </Frame>
  );
}
