import type { ReactElement } from 'react';
import { t } from '../../messages/catalogue.ts';
import { formatNumber, formatYears } from '../../messages/numbers.ts';
import { Explain } from '../ui/Explain.tsx';
import type { Overview } from './overview.ts';

export function Totals({ overview }: { overview: Overview }): ReactElement {
  return (
    <section className="load-totals">
      <div>
        <h2>{t('loading.totals.title')}</h2>
        <dl>
          {(['areas', 'deaths', 'personYears'] as const).map((name) => (
            <div key={name}>
              <dt>
                {name === 'personYears' ? (
                  <Explain term={t('loading.totals.personYears')}>{t('journeys.terms.personYears')}</Explain>
                ) : (
                  t(`loading.totals.${name}`)
                )}
              </dt>
              <dd>{overview[name] === undefined ? '–' : formatNumber(overview[name])}</dd>
            </div>
          ))}
        </dl>
      </div>
      {overview.expectancies.length > 0 && (
        <div>
          <h2>{t('loading.totals.expectancy')}</h2>
          <dl>
            {overview.expectancies.map(({ sex, years }) => (
              <div key={sex}>
                <dt>{t(`sex.${sex}`)}</dt>
                <dd>{formatYears(years)}</dd>
              </div>
            ))}
          </dl>
        </div>
      )}
      {overview.expectancies.length > 0 && <p className="muted small">{t('loading.totals.check')}</p>}
    </section>
  );
}
