import { useState, type ReactElement } from 'react';
import { Dialog, DialogTrigger, Popover, Button as Trigger } from 'react-aria-components';
import { latestYears } from '../../analysis/input/periodChoices.ts';
import { t } from '../../messages/catalogue.ts';
import type { YearRange } from '../../study/counts.ts';
import { setPeriod } from '../run/estimation.ts';
import { useDashboard } from '../store.ts';
import { Button } from '../ui/Button.tsx';
import { Select } from '../ui/Select.tsx';
import { FollowChoices } from '../views/change/FollowChoices.tsx';
import { periodName, PeriodSlider } from '../views/change/PeriodPickers.tsx';
import { moveEnd } from './period.ts';

const POOLS = [1, 3, 5];

function PoolChoices({ period, onStart }: { period: YearRange; onStart: () => void }): ReactElement {
  const years = useDashboard((state) => state.study.counts.years);
  const following = useDashboard((state) => state.settings.periods !== undefined);
  const options = years.map((year) => ({ value: year, label: String(year) }));
  return (
    <>
      <div className="period-choices">
        {[...POOLS.filter((count) => count < years.length), years.length].map((count) => {
          const pooled = latestYears(years, count);
          const chosen = !following && String(pooled) === String(period);
          const choose = (): void => {
            if (!chosen) setPeriod(pooled);
            onStart();
          };
          return (
            <Button key={count} aria-pressed={chosen} onClick={choose}>
              {count < years.length ? t('change.bar.latest', { count }) : t('change.bar.all')}
            </Button>
          );
        })}
      </div>
      <div className="period-choices period-ends">
        {(['first', 'last'] as const).map((end, k) => (
          <Select
            key={end}
            label={t(`dashboard.bar.${end}Year`)}
            value={period[k]}
            options={options}
            onChange={(year) => setPeriod(moveEnd(period, end, year))}
          />
        ))}
      </div>
    </>
  );
}

/** The years on view. It opens the choice between pooling years and following them. */
export function PeriodControl(): ReactElement | null {
  const years = useDashboard((state) => state.study.counts.years);
  const { years: chosen, periods } = useDashboard((state) => state.settings);
  const countsRemoved = useDashboard((state) => state.study.countsRemoved);
  const [open, setOpen] = useState(false);
  if (years.length < 2) return null;
  const period = chosen ?? latestYears(years, years.length);
  const name = periodName(period);
  // Other years would need another fit.
  if (countsRemoved && !periods) return <span className="muted">{name}</span>;
  const label = periods ? t('change.bar.following', { period: name }) : name;
  const close = (): void => setOpen(false);
  return (
    <DialogTrigger isOpen={open} onOpenChange={setOpen}>
      <Trigger
        className="button menu-button"
        aria-label={t('change.bar.button', { period: label })}
        data-testid="period"
      >
        {label}
      </Trigger>
      <Popover className="popover period-menu" placement="bottom start">
        <Dialog aria-label={t('dashboard.bar.period')}>
          <PeriodSlider />
          {!countsRemoved && (
            <>
              <section>
                <h3>{t('change.bar.pool')}</h3>
                <p className="muted small">{t('change.bar.poolHelp')}</p>
                <PoolChoices period={period} onStart={close} />
              </section>
              <section>
                <h3>{t('change.bar.follow')}</h3>
                <p className="muted small">{t('change.bar.followHelp')}</p>
                <FollowChoices onStart={close} />
              </section>
            </>
          )}
        </Dialog>
      </Popover>
    </DialogTrigger>
  );
}
