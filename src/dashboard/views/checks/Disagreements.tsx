import type { ReactElement } from 'react';
import type { Checks, Disagreement } from '../../../measures/results/checks.ts';
import { wordingOf } from '../../../measures/wording.ts';
import { t } from '../../../messages/catalogue.ts';
import { useEstimates } from '../../results.ts';
import { useDashboard } from '../../store.ts';
import { Button } from '../../ui/Button.tsx';
import { Disclosure } from '../../ui/Disclosure.tsx';
import { disagreementSentence } from './wording.ts';

const UNFOLDED = 5;

export function Disagreements({ checks }: { checks: Checks }): ReactElement {
  const estimates = useEstimates();
  const { areas, sex } = estimates;
  const { basis, figure } = wordingOf(estimates);
  const select = useDashboard((state) => state.select);
  // Those that may be worse off come first, so that folding hides them last.
  const found = checks.disagreements
    .filter((entry) => entry.sex === sex)
    .sort((a, b) => Math.sign(b.residual) - Math.sign(a.residual));
  const list = (entries: Disagreement[]): ReactElement => (
    <ul className="checks-areas">
      {entries.map((entry) => {
        const { name, raw, smoothed } = areas[entry.area];
        return (
          <li key={entry.area}>
            <Button variant="quiet" onClick={() => select(entry.area)}>
              {t(`charts.areaSex.${sex}`, { area: name })}
            </Button>
            {disagreementSentence(entry)}{' '}
            {basis === 'deaths' && raw && smoothed && (
              <span className="muted">
                {t('trust.own.figures', { raw: figure(raw.estimate), smoothed: figure(smoothed.estimate) })}
              </span>
            )}
          </li>
        );
      })}
    </ul>
  );
  return (
    <div className="result-section" data-testid="disagreements">
      <header>
        <h3>{t('trust.own.title')}</h3>
        <p className="muted">{t('trust.own.help')}</p>
      </header>
      {found.length === 0 ? <p>{t('trust.own.none')}</p> : list(found.slice(0, UNFOLDED))}
      {found.length > UNFOLDED && (
        <Disclosure title={t('trust.own.more', { count: found.length - UNFOLDED })}>
          {list(found.slice(UNFOLDED))}
        </Disclosure>
      )}
    </div>
  );
}
