import { useMemo, type ReactElement } from 'react';
import { CHANGE_COLOURS, changeColouring, changeLines } from '../../../charts/maps/changeColouring.ts';
import { measureCaveats, regionSentences } from '../../../charts/sentences/changeSentences.ts';
import { colourChoices, mapColouring, type ColourBy } from '../../../charts/maps/mapColouring.ts';
import { ruleCount } from '../../../charts/sentences/ruleSentences.ts';
import { accuracySentence } from '../../../charts/sentences/sentences.ts';
import { inPanels } from '../../../geography/panels.ts';
import { wordingOf } from '../../../measures/wording.ts';
import { t } from '../../../messages/catalogue.ts';
import { savedMap } from '../../export/drawings.tsx';
import { SaveFigure } from '../../export/SaveFigure.tsx';
import { AreaMap } from '../../map/AreaMap.tsx';
import { Legend } from '../../map/Legend.tsx';
import { BLANK } from '../../map/strokes.ts';
import { useDashboard } from '../../store.ts';
import { Explain } from '../../ui/Explain.tsx';
import { NumberField } from '../../ui/NumberField.tsx';
import { Select } from '../../ui/Select.tsx';
import { useChange } from '../change/changeStore.ts';
import { useAreaChanges, useTimeline } from '../change/overTime.ts';
import { PairSelects, PeriodSlider } from '../change/PeriodPickers.tsx';
import { AreaSearch } from './AreaSearch.tsx';
import { GroupComparison } from './GroupComparison.tsx';
import './mapView.css';
import { RankedChart } from './RankedChart.tsx';
import { headline, sourceLine, surveyLine, tooltipLines } from './wording.ts';

export function MapView(): ReactElement {
  const study = useDashboard((state) => state.study);
  const { areas, links, simulated, groups } = study;
  const estimates = useDashboard((state) => state.estimates);
  const revealTruth = useDashboard((state) => state.revealTruth);
  const by = useDashboard(({ colourBy }) => (colourBy === 'truth' && !revealTruth ? 'estimate' : colourBy));
  const worst = useDashboard((state) => state.worst);
  const setColourBy = useDashboard((state) => state.setColourBy);
  const setWorst = useDashboard((state) => state.setWorst);
  const isExample = useDashboard((state) => state.title === t('example.title'));
  const wording = estimates && wordingOf(estimates);
  const following = useDashboard((state) => state.settings.periods !== undefined);
  const byChange = useChange((state) => (following ? state.colour : undefined));
  const periods = useTimeline();
  const changes = useAreaChanges(byChange !== undefined);
  const colouring = useMemo(
    () =>
      changes && byChange
        ? changeColouring(changes, byChange, estimates?.rule)
        : estimates && mapColouring(estimates, by, periods ?? undefined),
    [estimates, by, periods, changes, byChange],
  );
  const choose = (value: string): void => {
    const colour = CHANGE_COLOURS.find((known) => known === value);
    useChange.setState({ colour });
    if (!colour) setColourBy(value as ColourBy);
  };
  const describe = (area: number): string[] => {
    if (changes) return changeLines(changes, area);
    return estimates && colouring ? tooltipLines(estimates, area, colouring, by, revealTruth) : [];
  };
  const fills = useMemo(() => colouring?.fills ?? areas.map(() => BLANK), [colouring, areas]);

  return (
    <div className="map-view">
      <div className="map-view-heading">
        <h2 data-testid="headline" aria-live={estimates && estimates.state !== 'running' ? 'polite' : 'off'}>
          {changes ? regionSentences(changes)[0] : estimates ? headline(estimates) : t('dashboard.run.waiting')}
        </h2>
        {changes && (
          <p className="muted">{[...regionSentences(changes).slice(1), ...measureCaveats(changes)].join(' ')}</p>
        )}
        {estimates && !changes && revealTruth && <p className="map-view-score">{accuracySentence(estimates)}</p>}
        {estimates && wording && !changes && !revealTruth && (
          <p className="muted">
            {sourceLine(estimates)} {surveyLine(estimates)} {ruleCount(estimates)}{' '}
            {estimates.hybridLimit !== undefined && t('hybrid.unsmoothed', { limit: estimates.hybridLimit })}{' '}
            {wording.family !== 'le' && (
              <>
                <Explain term={t('dashboard.headline.measureTerm')}>{wording.meaning}</Explain>
                <span aria-hidden> · </span>
              </>
            )}
            <Explain term={t('dashboard.headline.term')}>{t(`dashboard.headline.meaning.${wording.basis}`)}</Explain>
          </p>
        )}
      </div>
      <div className="map-view-map">
        <AreaMap
          label={colouring ? t('dashboard.map.label', { title: colouring.title }) : t('dashboard.views.map')}
          fills={fills}
          flagged={colouring?.flagged}
          describe={describe}
        />
      </div>
      {following && <div className="map-view-time">{byChange ? <PairSelects /> : <PeriodSlider />}</div>}
      <div className="map-view-key">
        {estimates && colouring && (
          <>
            <Legend
              title={colouring.title}
              scale={colouring.scale}
              hatched={fills.includes(null) || colouring.flagged.includes(true)}
              hatching={colouring.hatching}
              addedLinks={links.some(({ kind }) => kind === 'added')}
            />
            <div className="map-view-choices">
              {by === 'worst' && !byChange && (
                <NumberField
                  stacked
                  label={t('dashboard.map.worst')}
                  value={worst}
                  min={1}
                  max={areas.length}
                  onChange={setWorst}
                />
              )}
              <Select
                stacked
                label={t('dashboard.map.colourBy')}
                value={byChange ?? by}
                options={[
                  ...colourChoices(estimates, revealTruth),
                  ...(following ? CHANGE_COLOURS.map((value) => ({ value, label: t(`change.map.${value}`) })) : []),
                ]}
                onChange={choose}
              />
              {areas.some((area) => area.geometry) && (
                <SaveFigure
                  title={colouring.title}
                  draw={() => ({ figure: savedMap(colouring), period: changes?.period })}
                />
              )}
            </div>
          </>
        )}
      </div>
      {simulated && <p className="map-view-credit">{t(isExample ? 'example.credit' : 'exports.caveat.simulated')}</p>}
      {!simulated && inPanels(study).titles.length > 0 && <p className="map-view-credit">{t('groups.panels')}</p>}
      <div className="map-view-side">
        {groups && estimates && estimates.state !== 'running' && <GroupComparison />}
        <AreaSearch />
        {estimates && <RankedChart estimates={estimates} fills={fills} />}
      </div>
    </div>
  );
}
