import { useId, useMemo, useState, type ReactElement } from 'react';
import type { Choices } from '../../intake/choices.ts';
import { ALL_CAUSES } from '../../intake/tables/choices.ts';
import type { CountsReading } from '../../intake/tables/countTables.ts';
import { t } from '../../messages/catalogue.ts';
import { formatNumber, formatPercent } from '../../messages/numbers.ts';
import { Button } from '../ui/Button.tsx';
import { Disclosure } from '../ui/Disclosure.tsx';
import { Select } from '../ui/Select.tsx';
import { causeRows } from './causeRows.ts';
import './causes.css';
import type { Period } from './overview.ts';

const ROWS_AT_FIRST = 8;

interface Props {
  tables: CountsReading;
  period: Period;
  choices: Choices;
  onChange: (choices: Choices) => void;
}

/** The causes as read, and whether the deaths are all deaths. */
export function CausesSection({ tables, period, choices, onChange }: Props): ReactElement | null {
  const { counts, quantities } = tables;
  const nameId = useId();
  const [showsAll, setShowsAll] = useState(false);
  const rows = useMemo(() => causeRows(counts, period.years), [counts, period.years]);
  if (!quantities.includes('deaths')) return null;
  const cause = choices.deathsFrom === ALL_CAUSES ? undefined : (choices.deathsFrom ?? counts.cause);
  const declare = (deathsFrom: string): void => onChange({ ...choices, deathsFrom });
  const hasCauses = rows.length > 0;
  return (
    <Disclosure
      title={t('causes.page.title')}
      open={hasCauses || cause !== undefined || choices.deathsFrom !== undefined}
    >
      <div className="load-causes load-editor">
        <div className="load-controls">
          <Select
            stacked
            label={t('causes.page.holds')}
            value={cause === undefined ? 'all' : 'some'}
            options={[
              { value: 'all', label: t('causes.page.all') },
              { value: 'some', label: t(hasCauses ? 'causes.page.some' : 'causes.page.one') },
            ]}
            onChange={(held) =>
              declare(held === 'all' ? ALL_CAUSES : t(hasCauses ? 'causes.listed' : 'causes.page.unnamed'))
            }
          />
          {cause !== undefined && (
            <div className="field stacked">
              <label htmlFor={nameId}>{t('causes.page.name')}</label>
              <input
                id={nameId}
                key={cause}
                defaultValue={cause}
                onKeyDown={({ key, currentTarget }) => key === 'Enter' && currentTarget.blur()}
                onBlur={({ target }) => {
                  const name = target.value.trim();
                  if (name && name !== cause) declare(name);
                  else target.value = cause;
                }}
              />
            </div>
          )}
        </div>
        {hasCauses && (
          <table className="small" data-testid="causes">
            <thead>
              <tr>
                {(['cause', 'deaths', 'share'] as const).map((column) => (
                  <th key={column} scope="col">
                    {t(`causes.page.${column}`)}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {rows.slice(0, showsAll ? undefined : ROWS_AT_FIRST).map(({ name, deaths, share }) => (
                <tr key={name}>
                  <th scope="row">{name}</th>
                  <td>{formatNumber(deaths)}</td>
                  <td>{formatPercent(share)}</td>
                </tr>
              ))}
            </tbody>
          </table>
        )}
        {rows.length > ROWS_AT_FIRST && !showsAll && (
          <Button variant="quiet" onClick={() => setShowsAll(true)}>
            {t('causes.page.more', { count: rows.length })}
          </Button>
        )}
        {hasCauses && <p className="muted small">{t('causes.page.later')}</p>}
      </div>
    </Disclosure>
  );
}
