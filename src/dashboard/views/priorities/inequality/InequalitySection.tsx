import type { ReactElement } from 'react';
import { inequalityFinding, inequalityLead } from '../../../../charts/sentences/inequalitySentences.ts';
import { fileName } from '../../../../export/fileName.ts';
import { inequalityCsv } from '../../../../export/csv/inequalityCsv.ts';
import type { Inequality } from '../../../../measures/inequality/inequality.ts';
import { t } from '../../../../messages/catalogue.ts';
import { useDashboard } from '../../../store.ts';
import { Button } from '../../../ui/Button.tsx';
import { download } from '../../../ui/download.ts';
import { Notice, Notices } from '../../../ui/Notice.tsx';
import { Select } from '../../../ui/Select.tsx';
import { Findings } from './Findings.tsx';
import { AddCovariates } from '../../AddCovariates.tsx';
import './inequality.css';
import { currentOrder, offeredCovariates, refitJob, useInequality } from './inequalityStore.ts';
import { Refitting } from './Refitting.tsx';
import { useResult } from './useResult.ts';

function save(result: Inequality): void {
  const parts = [t('inequality.section.file'), result.by ?? '', result.sex === 'all' ? '' : result.sex];
  download(fileName(parts, result, 'csv'), inequalityCsv([result]));
}

/** A covariate always has a name, so the empty one stands for the measure itself. */
function choose(name: string): void {
  refitJob.cancel();
  useInequality.setState({ by: name || null });
}

export function InequalitySection(): ReactElement {
  const { countsRemoved } = useDashboard((state) => state.study);
  useInequality((state) => state.by);
  const by = currentOrder();
  const names = offeredCovariates();
  const { result, problems } = useResult(by);
  return (
    <div className="inequality" data-testid="inequality">
      <div className="result-head">
        <div role="status">
          {result && <h2>{inequalityFinding(result)}</h2>}
          {result && <p className="result-lead">{inequalityLead(result)}</p>}
          {!result && problems.length === 0 && <p className="muted">{t('inequality.section.waiting')}</p>}
        </div>
        <div className="inequality-controls">
          {names.length > 0 && (
            <Select
              stacked
              label={t('inequality.section.by')}
              value={by ?? ''}
              options={[
                ...names.map((name) => ({ value: name, label: name })),
                { value: '', label: t('inequality.section.itself') },
              ]}
              onChange={choose}
            />
          )}
          <Button disabled={!result} onClick={() => result && save(result)}>
            {t('inequality.section.download')}
          </Button>
        </div>
      </div>
      <Notices problems={problems} />
      {names.length === 0 && (
        <Notice>
          <div className="inequality-refit">
            <p>{t(countsRemoved ? 'inequality.section.absentNoCounts' : 'inequality.section.absent')}</p>
            {!countsRemoved && <AddCovariates />}
          </div>
        </Notice>
      )}
      {result && by !== null && !result.adjusted && <Refitting by={by} />}
      {result?.state === 'not-converged' && <Notice severity="warning">{t('flag.not-converged')}</Notice>}
      {result && <Findings result={result} />}
    </div>
  );
}
