import { useState, type ReactElement } from 'react';
import { t } from '../../../messages/catalogue.ts';
import { formatNumber, formatSigned } from '../../../messages/numbers.ts';
import type { ModelName } from '../../../models/models.ts';
import { refit } from '../../run/estimation.ts';
import { sideJob } from '../../run/sideJob.ts';
import { useDashboard } from '../../store.ts';
import { Button } from '../../ui/Button.tsx';
import { Checkbox } from '../../ui/Checkbox.tsx';
import { Adjustment } from './Adjustment.tsx';
import { HybridChoice } from './HybridChoice.tsx';
import { JobControl } from './JobControl.tsx';
import { comparisonSentence, modelLabel, modelSummary } from './wording.ts';

const job = sideJob('compare');
const { useJob } = job;
const COLUMNS = ['model', 'waic', 'behind', 'behindSe', 'dic', 'dicBehind', 'choice'] as const;

export function ModelChoice({ converged }: { converged: boolean }): ReactElement {
  const rows = useJob((state) => state.result);
  const surveyed = useDashboard((state) => state.study.survey !== undefined);
  const slowInUse = useDashboard((state) => state.settings.model === 'age-space-varying');
  const [slow, setSlow] = useState(false);
  return (
    <div className="result-section" data-testid="models">
      <header>
        <h3>{t('trust.models.title')}</h3>
        <p className="muted">
          {t('trust.models.help')} {surveyed && t('trust.models.deathsOnly')}
        </p>
      </header>
      <JobControl job={job} label={t('trust.models.start')} onStart={() => void job.start({ converged, slow })}>
        {!slowInUse && <Checkbox label={t('trust.models.slow')} checked={slow} onChange={setSlow} />}
      </JobControl>
      <p className="checks-answer" role="status">
        {rows && comparisonSentence(rows)}
      </p>
      {rows && (
        <>
          <table className="checks-table">
            <thead>
              <tr>
                {COLUMNS.map((column) => (
                  <th key={column} scope="col">
                    {t(`trust.models.column.${column}`)}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {rows.map((row, place) => (
                <tr key={modelLabel(row)}>
                  <th scope="row">
                    {row.converged ? modelLabel(row) : t('trust.models.notSettled', { model: modelLabel(row) })}
                    <span className="checks-about">{modelSummary(row.model)}</span>
                  </th>
                  <td>{formatNumber(row.waic, 1)}</td>
                  <td>{place > 0 && formatSigned(row.behind)}</td>
                  <td>{place > 0 && formatNumber(row.behindSe, 1)}</td>
                  <td>{formatNumber(row.dic, 1)}</td>
                  <td>{place > 0 && formatSigned(row.dic - rows[0].dic)}</td>
                  <td>
                    {row.current ? (
                      t('trust.models.current')
                    ) : (
                      <Button
                        variant="quiet"
                        onClick={() => refit({ model: row.model as ModelName, adjust: undefined })}
                      >
                        {t('trust.models.use')}
                      </Button>
                    )}
                  </td>
                </tr>
              ))}
            </tbody>
          </table>
          <p className="muted small checks-methods">{t('trust.models.footnote')}</p>
        </>
      )}
      <Adjustment />
      <HybridChoice />
    </div>
  );
}
