import { useMemo, type ReactElement } from 'react';
import { usableCovariates } from '../../../../analysis/input/ordering.ts';
import { mediationDetail, mediationFinding, mediationMarks } from '../../../../charts/sentences/mediationSentences.ts';
import { behaviourFiles } from '../../../../intake/records/choices.ts';
import { isError } from '../../../../messages/refusal.ts';
import { t } from '../../../../messages/catalogue.ts';
import { formatPercent } from '../../../../messages/numbers.ts';
import { withoutFlags } from '../../../loading/pageProblems.ts';
import { useDashboard } from '../../../store.ts';
import { Button } from '../../../ui/Button.tsx';
import { download } from '../../../ui/download.ts';
import { Notice, Notices } from '../../../ui/Notice.tsx';
import { AddCovariates } from '../../AddCovariates.tsx';
import './behaviour.css';
import { BehaviourSettings } from './BehaviourSettings.tsx';
import { mediationJob, readAgain, startExample, startMediation, useBehaviour } from './behaviourStore.ts';
import { FileCard } from './FileCard.tsx';
import { MediationFigures } from './MediationFigures.tsx';
import { WhatIfMap } from './WhatIfMap.tsx';

async function downloadExample(): Promise<void> {
  const [{ mediationExample }, { strToU8, zipSync }] = await Promise.all([
    import('../../../../export/examples/mediationExample.ts'),
    import('fflate'),
  ]);
  const files = Object.entries(mediationExample().files).map(([name, text]) => [name, strToU8(text)] as const);
  download('lifemap-simulated-behaviour.zip', zipSync(Object.fromEntries(files)), 'application/zip');
}

/** The files, the settings and the start. */
function Setup({ by, covariates }: { by: string; covariates: readonly string[] }): ReactElement {
  const { files, reading, busy, unopened, simulated } = useBehaviour();
  const { running, fraction, problems, result } = mediationJob.useJob();
  const finished = useDashboard(({ run }) => run.status === 'finished');
  const example = useDashboard(({ study }) => study.simulated !== undefined);
  // A file that is still to be chosen is no fault, and the cards already count the people who are used.
  const said = (reading?.problems ?? []).filter(({ code }) => !/^records\.read\.(missing|allUsed)/.test(code));
  const begun = Object.values(files).some(Boolean);
  return (
    <>
      <Notices problems={[...unopened, ...said.filter(isError)].map(withoutFlags)} />
      {!busy && said.some(({ code }) => code === 'loading.failed') && (
        <div>
          <Button onClick={readAgain}>{t('access.retry')}</Button>
        </div>
      )}
      {files.respondents && files.records && <BehaviourSettings by={by} covariates={covariates} />}
      <div className="behaviour-files">
        {behaviourFiles.map((kind) => (
          <FileCard key={kind} kind={kind} />
        ))}
      </div>
      <Notices problems={[...said.filter((one) => !isError(one)), ...problems].map(withoutFlags)} />
      <div className="button-row">
        {!result && (begun || example) && (
          <Button
            variant={running ? 'plain' : 'primary'}
            disabled={!running && (!finished || (begun && !busy && !reading?.behaviour))}
            data-testid="behaviour-start"
            onClick={running ? mediationJob.cancel : () => (begun ? startMediation(by) : void startExample(by))}
          >
            {t(running ? 'trust.job.cancel' : begun ? 'records.view.start' : 'records.view.example')}
          </Button>
        )}
        {(running || busy) && <progress aria-label={t('records.view.start')} value={running ? fraction : undefined} />}
        <span className="muted small" role={running ? undefined : 'status'}>
          {running && t('trust.job.progress', { share: formatPercent(fraction) })}
          {busy && t('records.view.reading')}
          {!finished && !busy && t('records.view.waiting')}
        </span>
        {simulated && !result && <span className="small">{t('records.says.simulated')}</span>}
        {!running && (!begun || simulated) && (
          <Button variant="quiet" onClick={() => void downloadExample()}>
            {t('records.view.exampleFiles')}
          </Button>
        )}
      </div>
      <p className="muted small">{t('records.view.private')}</p>
    </>
  );
}

/** How much of the income gap in deaths runs through behaviour, from files that are given here and kept nowhere. */
export function BehaviourSection(): ReactElement {
  const [study, settings] = [useDashboard((state) => state.study), useDashboard((state) => state.settings)];
  const chosen = useBehaviour((state) => state.by);
  const result = mediationJob.useJob((state) => state.result);
  const covariates = useMemo(() => usableCovariates(study, settings), [study, settings]);
  const by =
    covariates.find((name) => name === chosen) ?? covariates.find((name) => /income/i.test(name)) ?? covariates.at(0);
  const lacking = study.countsRemoved ? 'needsCounts' : by === undefined && 'needsIncome';
  return (
    <div className="behaviour">
      <div className="behaviour-lead" aria-live="polite" data-testid="behaviour-lead">
        <h2>{result ? mediationFinding(result) : t('records.view.title')}</h2>
        <p className="result-lead">{result ? mediationDetail(result) : t('records.view.lead')}</p>
        {result?.state === 'not-converged' && <Notice severity="warning">{t('records.says.notConverged')}</Notice>}
        {result && (
          <p className="muted">
            {[t('records.says.caveat'), ...mediationMarks({ ...result, state: 'converged' })].join(' ')}
          </p>
        )}
      </div>
      {lacking && <Notice>{t(`records.view.${lacking}`)}</Notice>}
      {lacking === 'needsIncome' && <AddCovariates />}
      {result && (
        <>
          <Notices problems={result.problems.map(withoutFlags)} />
          <MediationFigures result={result} />
          <WhatIfMap result={result} />
        </>
      )}
      {!lacking && (
        <section className={result ? 'behaviour result-section' : 'behaviour'} aria-label={t('records.view.files')}>
          {result && <h3 className="result-lead">{t('records.view.files')}</h3>}
          <Setup by={by!} covariates={covariates} />
        </section>
      )}
    </div>
  );
}
