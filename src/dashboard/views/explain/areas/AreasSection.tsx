import { useEffect, useMemo, type ReactElement } from 'react';
import type { ExplainQuery } from '../../../../analysis/explain/explain.ts';
import { explanationLead, rSquaredSentence } from '../../../../charts/sentences/explanationSentences.ts';
import { t } from '../../../../messages/catalogue.ts';
import type { Covariate } from '../../../../study/study.ts';
import { useEstimates } from '../../../results.ts';
import { useDashboard } from '../../../store.ts';
import { Notices } from '../../../ui/Notice.tsx';
import { AddCovariates } from '../../AddCovariates.tsx';
import { JobControl } from '../../checks/JobControl.tsx';
import './areas.css';
import { Choices } from './Choices.tsx';
import { currentPredictors, explainJob, useExplain } from './explainStore.ts';
import { Findings } from './Findings.tsx';

const { useJob } = explainJob;

function Absent(): ReactElement {
  const { countsRemoved } = useDashboard((state) => state.study);
  return (
    <>
      <h2>{t('explain.section.title')}</h2>
      <p className="result-lead">{t(countsRemoved ? 'explain.section.absentNoCounts' : 'explain.section.absent')}</p>
      {!countsRemoved && <AddCovariates />}
    </>
  );
}

/** It starts by itself, once for each question. */
function Regression({ covariates }: { covariates: readonly Covariate[] }): ReactElement {
  const { form = 'inside' } = useExplain();
  const { measure, sex, period, rule } = useEstimates();
  const run = useDashboard((state) => state.run);
  const by = currentPredictors();
  // The period is no part of the query, but another period is another question.
  const question = JSON.stringify({ by, form, measure, rule, period });
  const query = useMemo(() => JSON.parse(question) as ExplainQuery, [question]);
  const ready = run.status === 'finished';
  const result = useJob((state) => (JSON.stringify(state.input) === question ? state.result : undefined));

  useEffect(() => {
    if (query.by.length === 0) explainJob.cancel();
    else if (ready && JSON.stringify(useJob.getState().input) !== JSON.stringify(query)) void explainJob.start(query);
  }, [ready, query, run]);

  const regression = result?.regressions.find((one) => one.sex === sex);
  return (
    <>
      {/* The finding takes the question's place. */}
      <h2 className={regression ? 'visually-hidden' : undefined}>{t('explain.section.title')}</h2>
      <Choices covariates={covariates} by={by} form={form} />
      <div role="status">
        {result && regression && <p className="result-lead">{explanationLead(result, regression)}</p>}
        {regression && <p className="muted">{rSquaredSentence(regression)}</p>}
        {by.length === 0 && <p className="muted">{t('explain.section.choose')}</p>}
        {by.length > 0 && !ready && <p className="muted">{t('explain.section.waiting')}</p>}
      </div>
      {ready && by.length > 0 && !result && (
        <JobControl job={explainJob} label={t('explain.section.start')} onStart={() => void explainJob.start(query)} />
      )}
      {result && <Notices problems={result.warnings} />}
      {result && regression && <Findings explanation={result} regression={regression} />}
    </>
  );
}

export function AreasSection(): ReactElement {
  const { covariates = [], countsRemoved } = useDashboard((state) => state.study);
  return (
    <div className="regression" data-testid="regression">
      {covariates.length === 0 || countsRemoved ? <Absent /> : <Regression covariates={covariates} />}
    </div>
  );
}
