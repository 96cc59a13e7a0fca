import { useId, type ReactElement } from 'react';
import { periodPosition, rangeLabel } from '../../../analysis/input/period.ts';
import { writtenPeriod } from '../../../charts/sentences/changeSentences.ts';
import { t } from '../../../messages/catalogue.ts';
import type { YearRange } from '../../../study/counts.ts';
import { showPeriod } from '../../run/estimation.ts';
import { useDashboard } from '../../store.ts';
import { Select } from '../../ui/Select.tsx';
import './change.css';
import { useChange, usePair } from './changeStore.ts';

export const periodName = (years: YearRange): string => writtenPeriod(rangeLabel(years));

/** Moves every view to another period of the same fit. */
export function PeriodSlider(): ReactElement | null {
  const { periods, years } = useDashboard((state) => state.settings);
  const id = useId();
  if (!periods || !years) return null;
  return (
    <div className="period-slider">
      <label htmlFor={id}>{t('change.bar.shown')}</label>
      <b aria-hidden>{periodName(years)}</b>
      <span aria-hidden>{periods[0][0]}</span>
      <input
        id={id}
        type="range"
        min={0}
        max={periods.length - 1}
        value={periodPosition({ periods, years })}
        aria-valuetext={periodName(years)}
        onChange={({ target }) => showPeriod(periods[target.valueAsNumber])}
      />
      <span aria-hidden>{periods.at(-1)![1]}</span>
    </div>
  );
}

/** The two periods to compare. Each menu offers only those that keep them in order. */
export function PairSelects(): ReactElement | null {
  const periods = useDashboard((state) => state.settings.periods);
  const pair = usePair();
  if (!periods || !pair) return null;
  const options = periods.map((years, value) => ({ value, label: periodName(years) }));
  const [from, to] = [pair.from, pair.to].map((years) => periodPosition({ periods, years }));
  const choose = (end: 'from' | 'to') => (position: number) =>
    useChange.setState({ pair: { ...pair, [end]: periods[position] } });
  return (
    <>
      <Select label={t('change.from')} value={from} options={options.slice(0, to)} onChange={choose('from')} />
      <Select label={t('change.to')} value={to} options={options.slice(from + 1)} onChange={choose('to')} />
    </>
  );
}
