import type { ReactElement } from 'react';
import { t } from '../../../messages/catalogue.ts';
import { formatNumber, formatSigned } from '../../../messages/numbers.ts';
import { refit } from '../../run/estimation.ts';
import { sideJob } from '../../run/sideJob.ts';
import { useDashboard } from '../../store.ts';
import { Button } from '../../ui/Button.tsx';
import { JobControl } from './JobControl.tsx';

const job = sideJob('interaction');
const { useJob } = job;
const COLUMNS = ['score', 'with', 'without', 'gain', 'gainSe'] as const;

/** Whether the interaction of age and place is needed. */
export function Interaction(): ReactElement | null {
  const test = useJob((state) => state.result);
  const inUse = useDashboard((state) => state.settings.model.startsWith('age-space'));
  const hasAges = useDashboard((state) => state.study.counts.ages.length > 1);
  if (!hasAges) return null;
  return (
    <div className="result-section" data-testid="interaction">
      <header>
        <h3>{t('agePatterns.test.title')}</h3>
        <p className="muted">{t('agePatterns.test.help')}</p>
      </header>
      <JobControl job={job} label={t('agePatterns.test.start')} onStart={() => void job.start(undefined)} />
      <p className="checks-answer" role="status">
        {test && t(`agePatterns.test.verdict.${test.verdict}`)}
      </p>
      {test && (
        <>
          <table className="checks-table">
            <thead>
              <tr>
                {COLUMNS.map((column) => (
                  <th key={column} scope="col">
                    {t(`agePatterns.test.${column}`)}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {(['dic', 'waic'] as const).map((score) => (
                <tr key={score}>
                  <th scope="row">{t(`agePatterns.test.${score}`)}</th>
                  <td>{formatNumber(test.withInteraction[score], 1)}</td>
                  <td>{formatNumber(test.withoutInteraction[score], 1)}</td>
                  <td>{formatSigned(test[`${score}Gain`])}</td>
                  <td>{score === 'waic' && formatNumber(test.waicGainSe, 1)}</td>
                </tr>
              ))}
            </tbody>
          </table>
          <p className="muted small checks-methods">{t('agePatterns.test.footnote')}</p>
          {test.verdict === 'needed' && !inUse && (
            <div>
              <Button onClick={() => refit({ model: 'age-space', adjust: undefined })}>
                {t('agePatterns.limited.refit')}
              </Button>
            </div>
          )}
        </>
      )}
    </div>
  );
}
