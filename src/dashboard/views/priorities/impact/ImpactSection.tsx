import { useState, type ReactElement } from 'react';
import { READY_NAMES } from '../../../../analysis/impact/readyScenarios.ts';
import { RANGES, SCENARIO_DEFAULTS } from '../../../../analysis/impact/scenario.ts';
import { intervalsTable } from '../../../../charts/parts/chartTables.ts';
import { ImpactChart } from '../../../../charts/priorities/ImpactChart.tsx';
import { fileName } from '../../../../export/fileName.ts';
import { impactCsv } from '../../../../export/csv/impactCsv.ts';
import { assumptionSentences, impactDetail, impactFinding } from '../../../../export/text/impactSentences.ts';
import type { Impact, ImpactAxis, ImpactFigures } from '../../../../measures/results/impactResults.ts';
import { givesLifeExpectancy } from '../../../../measures/measures.ts';
import { t } from '../../../../messages/catalogue.ts';
import { formatNumber } from '../../../../messages/numbers.ts';
import { useEstimates } from '../../../results.ts';
import { useMeasureSource } from '../../../run/offered.ts';
import { Button } from '../../../ui/Button.tsx';
import { download } from '../../../ui/download.ts';
import { Notice, Notices } from '../../../ui/Notice.tsx';
import { NumberField } from '../../../ui/NumberField.tsx';
import { SegmentedControl } from '../../../ui/SegmentedControl.tsx';
import { Select } from '../../../ui/Select.tsx';
import { Figure } from '../../figures/Figure.tsx';
import { useShortlist } from '../shortlist/shortlistStore.ts';
import { Assumptions } from './Assumptions.tsx';
import './impact.css';
import { changeScenario, chooseReady, currentWhatIf, useWhatIf } from './impactStore.ts';
import { FIGURES, ImpactTable } from './ImpactTable.tsx';
import { impactJob, useImpact } from './useImpact.ts';

const AXES = ['year', 'age', 'cohort'] as const;
const CHART_HEIGHT = 250;

function Download({ impact, table }: { impact?: Impact; table: 'areas' | 'series' }): ReactElement {
  const estimates = useEstimates();
  const save = (saved: Impact): void => {
    const name = t(`impact.file.${table === 'areas' ? 'area' : saved.axis}`);
    download(fileName([name], { ...estimates, measure: '' }, 'csv'), impactCsv(saved, table, estimates));
  };
  return (
    <Button disabled={!impact} data-testid={`download-impact-${table}`} onClick={() => impact && save(impact)}>
      {t(`impact.view.download.${table}`)}
    </Button>
  );
}

/** Progress with Cancel, or the way to start again after it. */
function Working(): ReactElement | null {
  const { running, fraction, input, result, problems } = impactJob.useJob();
  if (!input || result || problems.length > 0) return null;
  return (
    <>
      {running && <progress aria-label={t('impact.view.working')} value={fraction} />}
      <Button variant="quiet" onClick={running ? impactJob.cancel : () => void impactJob.start(input)}>
        {t(running ? 'trust.job.cancel' : 'impact.view.again')}
      </Button>
    </>
  );
}

export function ImpactSection(): ReactElement {
  const source = useMeasureSource();
  if (givesLifeExpectancy(source)) return <WhatIf />;
  const lacking = source.counts.cause === undefined ? 'whatIfModel' : 'whatIfCause';
  return <Notice severity="note">{t(`rates.refused.${lacking}`, { model: source.model ?? '' })}</Notice>;
}

function WhatIf(): ReactElement {
  const { sex, state } = useEstimates();
  useWhatIf();
  const list = useShortlist(({ answer }) => answer);
  const [axis, setAxis] = useState<ImpactAxis>('year');
  const [figure, setFigure] = useState<keyof ImpactFigures>('lifeYearsGained');
  const whatIf = currentWhatIf();
  const listed = whatIf.ready === 'shortlist';
  const held = listed && (!list.current || list.problems.length > 0);
  const { shown, current } = useImpact(held ? null : whatIf, axis);
  const job = impactJob.useJob();
  const problems = listed && list.problems.length > 0 ? list.problems : job.problems;
  const result = problems.length === 0 ? shown?.impact.sexes.find((own) => own.sex === sex) : undefined;
  const stopped = problems.length > 0 || (job.input && !job.running && !job.result);
  const waiting = stopped ? 'stopped' : state === 'running' ? 'waiting' : 'working';
  return (
    <>
      <div
        className="priority-lead impact-result"
        aria-live="polite"
        aria-busy={Boolean(result) && !current}
        data-testid="impact-lead"
      >
        <h2>{shown && result ? impactFinding(shown.whatIf, result) : t(`impact.view.${waiting}`)}</h2>
        {shown && result && <p className="result-lead">{impactDetail(shown.whatIf.scenario, shown.impact, result)}</p>}
        <p className="muted">{t('impact.assumed')}</p>
      </div>
      <div className="priority-controls">
        <SegmentedControl
          label={t('impact.view.scenario')}
          hideLabel
          value={whatIf.ready}
          options={READY_NAMES.map((name) => ({ value: name, label: t(`impact.ready.${name}`) }))}
          onChange={chooseReady}
        />
        <NumberField
          label={t('impact.field.horizon')}
          value={whatIf.scenario.horizon ?? SCENARIO_DEFAULTS.horizon}
          min={RANGES.horizon[0]}
          max={RANGES.horizon[1]}
          onChange={(horizon) => changeScenario({ horizon })}
        />
        <Working />
        <Download impact={current ? shown?.impact : undefined} table="areas" />
      </div>
      <Assumptions {...whatIf} />
      <Notices problems={problems} />
      {shown && result && (
        <div className="impact-columns impact-result" aria-busy={!current}>
          <div>
            <div className="priority-controls">
              <Select
                label={t('impact.view.show')}
                value={figure}
                options={FIGURES.map((value) => ({ value, label: t(`impact.figure.${value}`) }))}
                onChange={setFigure}
              />
              <Select
                label={t('impact.view.by')}
                value={axis}
                options={AXES.map((value) => ({ value, label: t(`impact.axis.${value}`) }))}
                onChange={setAxis}
              />
              <Download impact={current ? shown.impact : undefined} table="series" />
            </div>
            <Figure
              savedTitle={impactFinding(shown.whatIf, result)}
              caption={t(`impact.caption.${shown.impact.axis}`)}
              table={() =>
                intervalsTable(
                  t(`impact.axis.${shown.impact.axis}`),
                  result.series.map((step) => ({ ...step[figure], label: String(step.at) })),
                  (value) => formatNumber(value, 2),
                  t(`impact.figure.${figure}`),
                )
              }
            >
              {(width) => (
                <ImpactChart
                  series={result.series}
                  axis={shown.impact.axis}
                  figure={figure}
                  width={width}
                  height={CHART_HEIGHT}
                />
              )}
            </Figure>
            <p className="muted small">{assumptionSentences(shown.whatIf.scenario, shown.impact).join(' ')}</p>
          </div>
          <ImpactTable result={result} scenario={shown.whatIf.scenario} />
        </div>
      )}
    </>
  );
}
