import type { ReactElement } from 'react';
import { areaSentences, truthSentence } from '../../../charts/sentences/sentences.ts';
import type { Flag } from '../../../measures/results/estimates.ts';
import { isExpectancy, wordingOf } from '../../../measures/wording.ts';
import { t } from '../../../messages/catalogue.ts';
import { formatNumber } from '../../../messages/numbers.ts';
import { useAreaDetail, useChecks, useEstimates } from '../../results.ts';
import { useDashboard } from '../../store.ts';
import { Button } from '../../ui/Button.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { AreaTrend } from '../change/AreaTrend.tsx';
import { disagreementSentence } from '../checks/wording.ts';
import { LifeTableButton } from '../lifeTable/LifeTableButton.tsx';
import './area.css';
import { AreaCharts } from './AreaCharts.tsx';
import { AreaQuestion } from './AreaQuestion.tsx';
import { HealthYearsFigure } from './HealthYearsFigure.tsx';
import { NeighbourList } from './NeighbourList.tsx';
import { usePanelFocus } from './usePanelFocus.ts';

/** Apart from the panel, because the checks take long for a nation and only a flagged area needs them. */
function OwnData({ area, flag }: { area: number; flag: Flag }): ReactElement {
  const { sex } = useEstimates();
  const disagreement = useChecks()?.disagreements.find((entry) => entry.area === area && entry.sex === sex);
  return (
    <Notice severity="warning">
      <strong>{disagreement ? disagreementSentence(disagreement) : t(`flag.${flag}`)}</strong>
    </Notice>
  );
}

/** Everything about the selected area. */
export function AreaPanel(): ReactElement | null {
  const estimates = useEstimates();
  const selected = useDashboard((state) => state.selected);
  const revealTruth = useDashboard((state) => state.revealTruth);
  const asksHealthy = useDashboard((state) => state.study.survey?.hle !== undefined);
  const detail = useAreaDetail(selected);
  const { panel, close } = usePanelFocus(selected === null ? undefined : estimates.areas[selected].name);
  if (selected === null) return null;

  const area = estimates.areas[selected];
  const [lead, ...rest] = areaSentences(estimates, area);
  const truth = revealTruth && truthSentence(estimates, area);
  const withDeaths = estimates.simulated ? 'views.area.sizeSimulated' : 'views.area.size';
  const size = t(estimates.countsRemoved ? 'project.noCounts.areaSize' : withDeaths, {
    deaths: formatNumber(area.deaths),
    personYears: formatNumber(area.personYears),
  });
  const { respondents } = area;
  const { family } = wordingOf(estimates);
  const healthYears = asksHealthy && isExpectancy(family) && <HealthYearsFigure position={selected} />;
  // The bar leads only where it draws the figure that the sentence has given.
  const barFirst = !['le', 'hale'].includes(family);
  const ownData = area.flags.find((flag) => flag.startsWith('own-data'));
  // The lead sentence has said that nobody lives here, and the chart of raw figures says why there is none.
  const saidElsewhere = ['no-population', 'withheld', 'imprecise', 'simulated', 'raw-no-respondents', ownData];
  const flags = area.flags.filter((flag) => !saidElsewhere.includes(flag));
  return (
    <section className="area-panel" aria-labelledby="area-name" data-testid="area-panel" ref={panel}>
      <header>
        <div>
          <h2 id="area-name" tabIndex={-1}>
            {area.name}
          </h2>
          <p className="muted small">{size}</p>
          {respondents !== undefined && (
            <p className="muted small" data-testid="respondents">
              {t(Number.isInteger(respondents) ? 'views.area.respondents' : 'views.area.weightedRespondents', {
                respondents: formatNumber(Math.floor(respondents)),
              })}
            </p>
          )}
        </div>
        <Button variant="quiet" aria-label={t('views.area.close')} onClick={close}>
          <svg viewBox="0 0 16 16" aria-hidden>
            <path d="M3 3l10 10M13 3L3 13" />
          </svg>
        </Button>
      </header>
      <p aria-live={estimates.state === 'running' ? 'off' : 'polite'} data-testid="area-sentence">
        <strong>{lead}</strong> {rest.join(' ')}
      </p>
      {ownData && <OwnData area={selected} flag={ownData} />}
      {truth && <p className="area-truth">{truth}</p>}
      {flags.map((flag) => (
        <Notice key={flag} severity={flag.startsWith('raw-') || flag === 'counts-removed' ? 'note' : 'warning'}>
          {t(`flag.${flag}`)}
        </Notice>
      ))}
      {area.smoothed && (
        <>
          <AreaTrend position={selected} />
          {barFirst && healthYears}
          <AreaCharts area={area} smoothed={area.smoothed} detail={detail} />
          {!barFirst && healthYears}
          <LifeTableButton position={selected} />
          <AreaQuestion position={selected} smoothed={area.smoothed} detail={detail} />
        </>
      )}
      <NeighbourList position={selected} />
    </section>
  );
}
