import { useMemo, useState, type ReactElement } from 'react';
import { pairSentence } from '../../../charts/sentences/sentences.ts';
import type { AreaDetail, Smoothed } from '../../../measures/results/estimates.ts';
import { t } from '../../../messages/catalogue.ts';
import { useEstimates } from '../../results.ts';
import { Select } from '../../ui/Select.tsx';
import { sortAreas } from '../ranking/rankingOrder.ts';

const REGION = -1;
/** A longer list would slow every choice of an area, so it is filled only when the user reaches for it. */
const SHORT_LIST = 300;

/** "Is it lower than …?", for the region or any other area. */
export function AreaQuestion({
  position,
  smoothed,
  detail,
}: {
  position: number;
  smoothed: Smoothed;
  detail: AreaDetail | null;
}): ReactElement {
  const estimates = useEstimates();
  const { areas } = estimates;
  const [chosen, choose] = useState(REGION);
  const [reached, setReached] = useState(false);
  const whole = reached || areas.length <= SHORT_LIST;
  const byName = useMemo(
    () => (whole ? sortAreas(areas, { column: 'name', descending: false }) : null),
    [areas, whole],
  );
  const others = (byName ?? [chosen]).filter((other) => other !== position && areas[other]?.smoothed);
  const other = others.includes(chosen) ? chosen : REGION;
  const chance = other === REGION ? smoothed.pWorseThanRegion : detail?.pWorseThan[other];
  const otherName = other === REGION ? t('views.area.regionInSentence') : areas[other].name;
  const options = [
    { value: REGION, label: t('views.area.region') },
    ...others.map((value) => ({ value, label: areas[value].name })),
  ];
  return (
    <div
      className="area-part"
      onPointerDown={() => setReached(true)}
      onFocus={() => setReached(true)}
      onBlur={() => setReached(false)}
    >
      <h3>{t(estimates.higherIsWorse ? 'views.area.higherThan' : 'views.area.lowerThan')}</h3>
      <Select label={t('views.area.compareWith')} hideLabel value={other} options={options} onChange={choose} />
      <p aria-live={estimates.state === 'running' ? 'off' : 'polite'} data-testid="area-answer">
        {chance !== undefined && pairSentence(estimates, areas[position].name, otherName, chance)}
      </p>
    </div>
  );
}
