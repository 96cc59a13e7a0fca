import { useMemo, type ReactElement } from 'react';
import { groupsTable } from '../../../charts/parts/chartTables.ts';
import { groupRows, groupSentences, groupZones } from '../../../charts/priorities/groupComparison.ts';
import { GroupsChart } from '../../../charts/priorities/GroupsChart.tsx';
import type { Zone, Zones } from '../../../measures/results/priorityResults.ts';
import { wordingOf } from '../../../measures/wording.ts';
import { t } from '../../../messages/catalogue.ts';
import { useEstimates } from '../../results.ts';
import { useDashboard } from '../../store.ts';
import { Figure } from '../figures/Figure.tsx';
import { useAnswer, type Question } from '../priorities/answers.ts';

const question: Question<Zone[], Zones> = (fit, zones, query) => fit.zones(zones, query);

export function GroupComparison(): ReactElement | null {
  const estimates = useEstimates();
  const study = useDashboard((state) => state.study);
  const zones = useMemo(() => groupZones(study), [study]);
  const { value } = useAnswer(question, zones);
  const fits = value?.measure === estimates.measure && value.sex === estimates.sex;
  const rows = fits ? groupRows(value, estimates) : [];
  if (rows.length < 2) return null;
  const { figure, subject } = wordingOf(estimates);
  return (
    <section className="group-comparison" aria-label={t('groups.chart.title')} data-testid="group-comparison">
      <p>{groupSentences(rows, estimates).join(' ')}</p>
      <Figure caption={t('groups.chart.caption')} savedTitle={subject} table={() => groupsTable(rows, figure)}>
        {(width) => <GroupsChart rows={rows} width={width} figure={figure} />}
      </Figure>
    </section>
  );
}
