import type { ReactElement } from 'react';
import type { CountsReading } from '../../intake/tables/countTables.ts';
import { t } from '../../messages/catalogue.ts';
import { Disclosure } from '../ui/Disclosure.tsx';
import { Select } from '../ui/Select.tsx';
import type { Period } from './overview.ts';

interface Props {
  tables: CountsReading;
  bands: readonly string[];
  period: Period;
  onChange: (period: Period) => void;
}

/** The age bands as understood, with the choice of years and closing age. */
export function CountsSection({ tables, bands, period, onChange }: Props): ReactElement {
  const { years, ages } = tables.counts;
  const [from, to] = period.years ?? [years[0], years[years.length - 1]];
  const yearOptions = years.map((year) => ({ value: year, label: String(year) }));
  const summary = { years: from === to ? from : `${from}–${to}`, oldest: bands[bands.length - 1] };
  return (
    <Disclosure title={t(years.length > 0 ? 'journeys.loading.years' : 'journeys.loading.ages', summary)}>
      <div className="load-editor">
        <div className="load-controls">
          {years.length > 1 && (
            <>
              <Select
                stacked
                label={t('loading.counts.from')}
                value={from}
                options={yearOptions}
                onChange={(year) => onChange({ ...period, years: [year, Math.max(year, to)] })}
              />
              <Select
                stacked
                label={t('loading.counts.to')}
                value={to}
                options={yearOptions}
                onChange={(year) => onChange({ ...period, years: [Math.min(year, from), year] })}
              />
            </>
          )}
          {ages.length > 1 && (
            <Select
              stacked
              label={t('loading.counts.openAge')}
              value={period.openAge ?? ages[ages.length - 1]}
              options={ages.slice(1).map((age) => ({ value: age, label: `${age}+` }))}
              onChange={(openAge) => onChange({ ...period, openAge })}
            />
          )}
        </div>
        <ul className="load-bands small" aria-label={t('loading.counts.bands')}>
          {bands.map((band) => (
            <li key={band}>{band}</li>
          ))}
        </ul>
      </div>
    </Disclosure>
  );
}
