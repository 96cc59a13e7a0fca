import { useMemo, useState, type ReactElement } from 'react';
import { intervalValues, noRawSentence } from '../../../charts/sentences/sentences.ts';
import { wordingOf } from '../../../measures/wording.ts';
import { t } from '../../../messages/catalogue.ts';
import { savedMap } from '../../export/drawings.tsx';
import type { Drawing } from '../../export/savedFigure.ts';
import { SaveFigure } from '../../export/SaveFigure.tsx';
import { AreaMap } from '../../map/AreaMap.tsx';
import { LinkedCamera } from '../../map/camera.ts';
import { Legend } from '../../map/Legend.tsx';
import { useEstimates } from '../../results.ts';
import { useDashboard } from '../../store.ts';
import { comparisonColours, type MapKind } from './comparisonColours.ts';

/** The raw and the smoothed map, and the truth once revealed. They move together and share one legend. */
export function LinkedMaps(): ReactElement {
  const estimates = useEstimates();
  const revealTruth = useDashboard((state) => state.revealTruth);
  const addedLinks = useDashboard((state) => state.study.links).some((link) => link.kind === 'added');
  const [camera] = useState(() => new LinkedCamera());
  const { scale, fills } = useMemo(() => comparisonColours(estimates), [estimates]);
  const kinds: MapKind[] = revealTruth ? ['raw', 'smoothed', 'truth'] : ['raw', 'smoothed'];
  const { axis, basis, figure } = wordingOf(estimates);
  const titleOf = (kind: MapKind): string =>
    t(kind === 'raw' ? `views.comparison.rawMap.${basis}` : `views.comparison.${kind}Map`);
  const describe = (area: number): string[] => {
    const { raw, smoothed, truth } = estimates.areas[area];
    if (!smoothed) return [t('views.area.noEstimate')];
    return [
      raw ? t('charts.intervals.raw', intervalValues(raw, figure)) : noRawSentence(estimates, estimates.areas[area]),
      t('charts.intervals.smoothed', intervalValues(smoothed, figure)),
      ...(revealTruth && truth !== undefined ? [t('charts.truthValue', { value: figure(truth) })] : []),
    ];
  };
  const drawn = useDashboard((state) => state.study.areas.some((area) => area.geometry));
  const saved =
    (kind: MapKind): Drawing =>
    (disclosed) => {
      const colours = comparisonColours(disclosed.estimates);
      const hides = colours.fills[kind].some((fill, area) => fill === null && fills[kind][area] !== null);
      const key = { title: axis, hatching: hides ? t('exports.figure.hatched') : undefined };
      return { figure: savedMap({ ...key, scale: colours.scale, fills: colours.fills[kind] }), hides };
    };
  return (
    <div>
      <div className="comparison-maps">
        {kinds.map((kind) => (
          <figure key={kind} className="with-save" data-testid={`${kind}-map`}>
            <h3>{titleOf(kind)}</h3>
            <div>
              <AreaMap label={titleOf(kind)} fills={fills[kind]} describe={describe} camera={camera} hideNames />
            </div>
            {drawn && <SaveFigure title={titleOf(kind)} draw={saved(kind)} />}
          </figure>
        ))}
      </div>
      <div className="comparison-legend">
        <Legend title={axis} scale={scale} hatched={fills.raw.includes(null)} addedLinks={addedLinks} />
        <p className="muted small">{t('views.comparison.sameScale')}</p>
      </div>
    </div>
  );
}
