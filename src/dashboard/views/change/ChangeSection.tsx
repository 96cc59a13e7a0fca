import { useMemo, type ReactElement } from 'react';
import type { ChangeQuery } from '../../../analysis/change/change.ts';
import { usableCovariates } from '../../../analysis/input/ordering.ts';
import { rangeLabel } from '../../../analysis/input/period.ts';
import { gapSentences, groupSentences, measureCaveats } from '../../../charts/sentences/changeSentences.ts';
import { regionSentences, regressionWarning, withheldSentences } from '../../../charts/sentences/changeSentences.ts';
import { groupZones } from '../../../charts/priorities/groupComparison.ts';
import { gapLines, groupLines, regionLines } from '../../../charts/change/trendLines.ts';
import { changeCsv } from '../../../export/csv/changeCsv.ts';
import type { Change } from '../../../measures/results/changeResults.ts';
import { familyOf } from '../../../measures/wording.ts';
import { t } from '../../../messages/catalogue.ts';
import { useEstimates } from '../../results.ts';
import { useDashboard } from '../../store.ts';
import { Notice, Notices } from '../../ui/Notice.tsx';
import { Select } from '../../ui/Select.tsx';
import type { Question } from '../priorities/answers.ts';
import { CsvButton } from '../priorities/CsvButton.tsx';
import { useShortlist } from '../priorities/shortlist/shortlistStore.ts';
import { useZones } from '../priorities/zones/zonesStore.ts';
import { useChange, usePair } from './changeStore.ts';
import { ChangeTable } from './ChangeTable.tsx';
import { FollowChoices } from './FollowChoices.tsx';
import { groupChoices } from './groupChoices.ts';
import { useOverTime, useTimeline } from './overTime.ts';
import { PairSelects } from './PeriodPickers.tsx';
import { TrendFigure } from './TrendFigure.tsx';

const question: Question<ChangeQuery, Change> = (fit, input, query) => fit.change({ ...query, ...input });

function Verdict({ sentences: [lead, ...rest] }: { sentences: string[] }): ReactElement {
  return (
    <p>
      <strong>{lead}</strong> {rest.join(' ')}
    </p>
  );
}

function Findings({ change }: { change: Change }): ReactElement {
  const [group] = change.groups;
  return (
    <div className="change-findings" data-testid="change-findings">
      <div>
        <TrendFigure title={t('change.section.regionTitle')} lines={regionLines(change, true)} />
        <p>{[...regionSentences(change).slice(1), t('change.chart.bands')].join(' ')}</p>
        {measureCaveats(change).map((text) => (
          <Notice key={text}>{text}</Notice>
        ))}
      </div>
      <div>
        {change.gap && <TrendFigure title={t('change.section.gapTitle')} lines={gapLines(change)} />}
        <Verdict sentences={gapSentences(change)} />
      </div>
      {change.withheld.length > 0 && <p className="muted">{withheldSentences(change).join(' ')}</p>}
      {group && (
        <div>
          <TrendFigure title={t('change.section.groupTitle')} lines={groupLines(group)} />
          <Verdict sentences={groupSentences(change, group)} />
          {regressionWarning(change, group).map((text) => (
            <Notice key={text} severity="warning">
              {text}
            </Notice>
          ))}
        </div>
      )}
    </div>
  );
}

function Followed(): ReactElement {
  const estimates = useEstimates();
  const study = useDashboard((state) => state.study);
  const settings = useDashboard((state) => state.settings);
  const chosen = useChange();
  const pair = usePair()!;
  const shortlist = useShortlist((state) => state.areas);
  const zones = useZones((state) => state.zoning.zones);
  const earlier = useTimeline()?.find(({ period }) => period === rangeLabel(pair.from));
  const pools = familyOf(estimates.measure) !== 'years-gained';
  const usable = useMemo(() => (pools ? usableCovariates(study, settings) : []), [pools, study, settings]);
  const covariates = usable.filter((name) => name !== settings.nursingHomes);
  const by = chosen.by === null ? undefined : (covariates.find((name) => name === chosen.by) ?? covariates.at(0));
  const groups = earlier && pools ? groupChoices(earlier, estimates, shortlist, [...zones, ...groupZones(study)]) : [];
  const group = groups.find(({ value }) => value === chosen.group) ?? groups.at(0);
  const answer = useOverTime(question, earlier ? { ...pair, by, groups: group ? [group.zone] : [] } : null);
  const { value: change, problems } = answer;
  const waiting = estimates.state === 'running' ? 'change.section.waiting' : 'priorities.working';
  return (
    <>
      <h2 aria-live="polite" data-testid="change-lead">
        {change ? regionSentences(change)[0] : t(problems.length > 0 ? 'change.section.invite' : waiting)}
      </h2>
      <div className="priority-controls">
        <PairSelects />
        {covariates.length > 0 && (
          <Select
            label={t('change.section.by')}
            value={by === undefined ? 0 : covariates.indexOf(by) + 1}
            options={[t('change.section.none'), ...covariates].map((label, value) => ({ value, label }))}
            onChange={(place) => useChange.setState({ by: covariates[place - 1] ?? null })}
          />
        )}
        {group && (
          <Select
            label={t('change.section.group')}
            value={group.value}
            options={groups.map(({ value, label }) => ({ value, label }))}
            onChange={(value) => useChange.setState({ group: value })}
          />
        )}
        <CsvButton answer={answer} name={t('change.section.file')} write={(value) => changeCsv([value])} />
      </div>
      <Notices problems={problems} />
      {!change && problems.length === 0 && estimates.state !== 'running' && <progress aria-label={t(waiting)} />}
      {change && <Findings change={change} />}
      {change && <ChangeTable changes={change} />}
    </>
  );
}

/** How the region changed, whether the gap narrowed, and whether a group gained on the rest. */
export function ChangeSection(): ReactElement {
  const following = useDashboard((state) => state.settings.periods !== undefined);
  const years = useDashboard((state) => state.study.counts.years);
  if (following) return <Followed />;
  return (
    <div className="change-invitation">
      <h2>{t('change.section.invite')}</h2>
      <p className="result-lead">{t('change.section.inviteHelp', { first: years[0], last: years.at(-1)! })}</p>
      <FollowChoices />
    </div>
  );
}
