import { useState, type ReactElement } from 'react';
import { equalPeriods, latestYears, memoryAdvice } from '../../../analysis/input/periodChoices.ts';
import { t } from '../../../messages/catalogue.ts';
import { isExtensible } from '../../../models/models.ts';
import type { YearRange } from '../../../study/counts.ts';
import { useWork } from '../../project/work.ts';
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
  // Years left out on the loading page stay out until they are asked for, unless that leaves nothing to follow.
  const loaded = useWork((state) => state.origin?.years);
  const all = latestYears(counts.years, counts.years.length);
  const [first, last] = loaded && loaded[0] < loaded[1] ? loaded : all;
  const [since, setSince] = useState(first);
  const [until, setUntil] = useState(last);
  const [waiting, setWaiting] = useState<YearRange[]>();
  if (!isExtensible(model)) return <Notice>{t('models.noPeriods', { model })}</Notice>;
  const years = counts.years.filter((year) => year >= since && year <= until);
  const start = (periods: YearRange[]): void => {
    followPeriods(periods);
    onStart?.();
  };
  return (
    <>
      {counts.years.length > 2 && (
        <Select
          label={t('change.bar.since')}
          value={since}
          options={counts.years.filter((year) => year < until).map((year) => ({ value: year, label: String(year) }))}
          onChange={(year) => {
            setSince(year);
            setWaiting(undefined);
          }}
        />
      )}
      {last < all[1] && (
        <Select
          label={t('journeys.until')}
          value={until}
          options={counts.years.filter((year) => year > since).map((year) => ({ value: year, label: String(year) }))}
          onChange={(year) => {
            setUntil(year);
            setWaiting(undefined);
          }}
        />
      )}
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
      {waiting && (
        <div className="period-choices" role="alert">
          <Notices problems={memoryAdvice(counts, waiting)} />
          <Button onClick={() => start(waiting)}>{t('change.bar.anyway')}</Button>
        </div>
      )}
    </>
  );
}
