import type { ReactElement } from 'react';
import { trendOf } from '../../../analysis/change/timeline.ts';
import { areaChangeSentence, measureCaveats } from '../../../charts/sentences/changeSentences.ts';
import { ink } from '../../../charts/parts/ink.ts';
import { t } from '../../../messages/catalogue.ts';
import { useEstimates } from '../../results.ts';
import { useDashboard } from '../../store.ts';
import { useAreaChanges, useTimeline } from './overTime.ts';
import { TrendFigure } from './TrendFigure.tsx';

/** One area over the periods, against the region. */
export function AreaTrend({ position }: { position: number }): ReactElement | null {
  const { period, areas } = useEstimates();
  const truth = useDashboard((state) => state.revealTruth);
  const periods = useTimeline();
  const changes = useAreaChanges();
  if (!periods || !changes) return null;
  const [{ name }, { movement }] = [areas[position], changes.areas[position]];
  return (
    <div data-testid="area-trend">
      <TrendFigure
        title={t('change.section.areaTitle')}
        savedTitle={t('change.section.saved', { name })}
        marked={period}
        lines={[
          { name, points: trendOf(periods, position), colour: ink.smoothed, raw: true, truth },
          { name: t('change.region'), points: trendOf(periods), colour: ink.raw },
        ]}
      />
      {movement && <p>{[areaChangeSentence(changes, movement), ...measureCaveats(changes)].join(' ')}</p>}
    </div>
  );
}
