import { max, scaleLinear } from 'd3';
import type { ReactElement } from 'react';
import { t } from '../../messages/catalogue.ts';
import { formatChance, formatNumber } from '../../messages/numbers.ts';
import { linearAxis, plotBox, type Size } from '../parts/axes.ts';
import { Frame, Label } from '../parts/Frame.tsx';
import { ink } from '../parts/ink.ts';
import { rankBars } from './rankBars.ts';

interface Props extends Size {
  chances: Float64Array;
  worst: number;
  pWorst: number;
}

/** The chance of each rank, with the worst k picked out. */
export function RankChancesChart({ chances, worst, pWorst, ...size }: Props): ReactElement {
  const box = plotBox(size, { left: 8, right: 14, top: 22 });
  const last = chances.length;
  const axis = linearAxis([0.5, last + 0.5], [box.left, box.right], { label: t('charts.ranks.axis') });
  const inner = axis.ticks
    .map(({ value }) => value)
    .filter((rank) => rank % 1 === 0 && rank > 1 + 0.1 * last && rank < 0.88 * last);
  const x = { ...axis, ticks: [1, ...inner, last].map((value) => ({ value, text: formatNumber(value) })) };
  const bars = rankBars(chances, worst, 100);
  const height = scaleLinear([0, max(bars, (bar) => bar.chance) ?? 1], [0, box.bottom - box.top]);
  const note = t('charts.ranks.worst', { count: worst, chance: formatChance(pWorst) });
  return (
    <Frame {...size} box={box} x={x} title={t('charts.ranks.title')} description={note}>
      <rect
        x={box.left}
        width={x.scale(worst + 0.5) - box.left}
        y={box.top - 3}
        height={box.bottom - box.top + 3}
        fill={ink.worse}
        fillOpacity={0.1}
      />
      {bars.map(({ from, to, chance, amongWorst }) => (
        <rect
          key={from}
          x={x.scale(from - 0.5)}
          width={Math.max(1, x.scale(to + 0.5) - x.scale(from - 0.5) - 0.7)}
          y={box.bottom - height(chance)}
          height={height(chance)}
          fill={amongWorst ? ink.worse : ink.raw}
        />
      ))}
      <Label x={box.left} y={9} colour={ink.worse} bold>
        {note}
      </Label>
    </Frame>
  );
}
