import { useMemo, useState, type ReactElement } from 'react';
import { lifeTables } from '../../export/lifeTables/lifeTables.ts';
import { lifeTablesCsv } from '../../export/lifeTables/lifeTablesCsv.ts';
import type { Reading } from '../../intake/readStudy.ts';
import { t } from '../../messages/catalogue.ts';
import { formatYears } from '../../messages/numbers.ts';
import { reportedSexes } from '../../study/counts.ts';
import { Button } from '../ui/Button.tsx';
import { download } from '../ui/download.ts';
import type { Period } from './overview.ts';

const ROWS_AT_A_TIME = 200;

/** Each area's life expectancy from its own counts, which needs no map. */
export function RawLifeTables({
  tables,
  period,
}: {
  tables: NonNullable<Reading['tables']>;
  period: Period;
}): ReactElement {
  const { counts, survey, areaLabels } = tables;
  const [shown, setShown] = useState(ROWS_AT_A_TIME);
  const all = useMemo(() => lifeTables(counts, { ...period, survey }), [counts, period, survey]);
  const sexes = reportedSexes(counts);
  const rows = areaLabels
    .map((labels, area) => ({ name: labels.at(-1)!, area }))
    .sort((one, other) => one.name.localeCompare(other.name, undefined, { numeric: true }));
  return (
    <div className="load-raw">
      <div className="load-actions">
        <h2>{t('loading.raw.title', { count: rows.length })}</h2>
        <Button onClick={() => download('life-tables.csv', lifeTablesCsv(all))}>{t('loading.raw.download')}</Button>
      </div>
      <p className="muted small">{t('loading.raw.help')}</p>
      <div tabIndex={0} role="region" aria-label={t('loading.raw.title', { count: rows.length })}>
        <table data-testid="raw-life-tables">
          <thead>
            <tr>
              <th scope="col">{t('loading.raw.area')}</th>
              {sexes.map((sex) => (
                <th key={sex} scope="col">
                  {t(`sex.${sex}`)}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.slice(0, shown).map(({ name, area }) => (
              <tr key={area}>
                <th scope="row">{name}</th>
                {sexes.map((sex, position) => {
                  const { expectancy, lower, upper } = all[position * rows.length + area].rows[0];
                  return (
                    <td key={sex}>
                      {Number.isFinite(expectancy) ? formatYears(expectancy) : '–'}{' '}
                      {Number.isFinite(lower) && (
                        <span className="muted small">
                          {t('loading.raw.interval', { lower: formatYears(lower), upper: formatYears(upper) })}
                        </span>
                      )}
                    </td>
                  );
                })}
              </tr>
            ))}
          </tbody>
        </table>
        {shown < rows.length && (
          <Button variant="quiet" onClick={() => setShown(shown + ROWS_AT_A_TIME)}>
            {t('loading.raw.more')}
          </Button>
        )}
      </div>
    </div>
  );
}
