import type { ReactElement } from 'react';
import { t } from '../../messages/catalogue.ts';
import { reportedSexes } from '../../study/counts.ts';
import { ExportMenu } from '../export/ExportMenu.tsx';
import { AddSlide } from '../present/AddSlide.tsx';
import { chooseMeasure, withSurveyOnOffer } from '../run/exampleSurvey.ts';
import { useMeasureSource } from '../run/offered.ts';
import { useDashboard } from '../store.ts';
import { Checkbox } from '../ui/Checkbox.tsx';
import { SegmentedControl } from '../ui/SegmentedControl.tsx';
import { Select } from '../ui/Select.tsx';
import { AdjustedBadge } from './AdjustedBadge.tsx';
import { HomesBadge } from './HomesBadge.tsx';
import { RuleBadge } from './RuleBadge.tsx';
import { CauseControl } from './CauseControl.tsx';
import { DataNotes } from './DataNotes.tsx';
import { chosenFromMenu, measureChoices, menuValue } from './measureChoices.ts';
import { PeriodControl } from './PeriodControl.tsx';
import { RateOptions } from './RateOptions.tsx';
import { RunStatus } from './RunStatus.tsx';

export function ControlBar({ view }: { view: string }): ReactElement {
  const study = useDashboard((state) => state.study);
  const source = useMeasureSource();
  const measure = useDashboard((state) => state.measure);
  const sex = useDashboard((state) => state.sex);
  const setSex = useDashboard((state) => state.setSex);
  const revealTruth = useDashboard((state) => state.revealTruth);
  const setRevealTruth = useDashboard((state) => state.setRevealTruth);
  const measures = measureChoices({ ...source, survey: source.survey ?? withSurveyOnOffer(study).survey });
  const sexes = reportedSexes(source.counts).map((value) => ({ value, label: t(`sex.${value}`) }));
  return (
    <section className="app-bar" aria-label={t('dashboard.bar.label')}>
      <Select
        hideLabel
        label={t('dashboard.bar.measure')}
        value={menuValue(measure)}
        options={measures}
        onChange={(value) => chooseMeasure(chosenFromMenu(source, value, measure))}
      />
      <RateOptions source={source} />
      {sexes.length > 1 ? (
        <SegmentedControl hideLabel label={t('dashboard.bar.sex')} value={sex} options={sexes} onChange={setSex} />
      ) : (
        <span className="muted">{sexes[0].label}</span>
      )}
      <CauseControl />
      <PeriodControl />
      {study.simulated && <Checkbox label={t('example.reveal')} checked={revealTruth} onChange={setRevealTruth} />}
      <AdjustedBadge />
      <HomesBadge />
      <RuleBadge />
      <div className="app-bar-end">
        <RunStatus />
        <DataNotes />
        <AddSlide view={view} />
        <ExportMenu />
      </div>
    </section>
  );
}
