import { useState, type ReactElement } from 'react';
import { equalPeriods, memoryAdvice } from '../../../analysis/periodChoices.ts';
import { t } from '../../../messages/catalogue.ts';
import { isExtensible } from '../../../models/models.ts';
import type { YearRange } from '../../../study/counts.ts';
import { followPeriods } from '../../run/estimation.ts';
import { useDashboard } from '../../store.ts';
import { Button } from '../../ui/Button.tsx';
import { Notice, Notices } from '../../ui/Notice.tsx';
import { Select } from '../../ui/Select.tsx';
import './change.css';

const LENGTHS = [1, 3, 5];

/** Starts a fit of several periods. One that may outgrow the memory waits for a second click. */
export function FollowChoices({ onStart }: { onStart?: () => void }): ReactElement {
  const counts = useDashboard((state) => state.study.counts);
  const { model, periods: current } = useDashboard((state) => state.settings);
  const [since, setSince] = useState(counts.years[0]);
  const [waiting, setWaiting] = useState<YearRange[]>();
  if (!isExtensible(model)) return <Notice>{t('models.noPeriods', { model })}</Notice>;
  const years = counts.years.filter((year) => year >= since);
  const start = (periods: YearRange[]): void => {
    followPeriods(periods);
    onStart?.();
  };
  return (
    <>
      <div className="period-choices">
        {LENGTHS.filter((length) => years.length >= 2 * length).map((count) => {
          const periods = equalPeriods(years, count);
          const chosen = String(periods) === String(current);
          const advised = memoryAdvice(counts, periods).length > 0;
          return (
            <Button
              key={count}
              aria-pressed={chosen}
              onClick={() => chosen || (advised ? setWaiting(periods) : start(periods))}
            >
              {t('change.bar.length', { count })}
            </Button>
          );
        })}
      </div>
      {counts.years.length > 2 && (
        <Select
          label={t('change.bar.since')}
          value={since}
          options={counts.years.slice(0, -1).map((year) => ({ value: year, label: String(year) }))}
          onChange={(year) => {
            setSince(year);
            setWaiting(undefined);
          }}
        />
      )}
      {waiting && (
        <div className="period-choices" role="alert">
          <Notices problems={memoryAdvice(counts, waiting)} />
          <Button onClick={() => start(waiting)}>{t('change.bar.anyway')}</Button>
        </div>
      )}
    </>
  );
}
