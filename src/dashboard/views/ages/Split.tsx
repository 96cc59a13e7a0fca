import { useMemo, type ReactElement } from 'react';
import { formatShare, hasFewDeaths } from '../../../charts/ages/ageFigures.ts';
import { interactionLines } from '../../../charts/ages/ageLines.ts';
import { ratioScale } from '../../../charts/maps/smallMaps.ts';
import { t } from '../../../messages/catalogue.ts';
import { formatNumber } from '../../../messages/numbers.ts';
import type { SectionProps } from './AgesView.tsx';
import { LinesFigure } from './LinesFigure.tsx';
import { RatioMaps } from './RatioMaps.tsx';

const SOURCES = ['age', 'place', 'interaction'] as const;

/** The variation in the rates, split into age, place and their interaction. */
export function Split({ patterns: { split, ages, bands }, ...shared }: SectionProps): ReactElement {
  const panels = useMemo(() => [{ ratio: split.place }], [split]);
  const scale = useMemo(() => ratioScale([split.place.estimate]), [split]);
  const lines = useMemo(() => interactionLines(ages, split), [ages, split]);
  const sparse = bands.filter(hasFewDeaths).length;
  return (
    <div className="result-section" data-testid="split">
      <header>
        <h3>{t('agePatterns.split.title')}</h3>
        <p className="muted">
          {t('agePatterns.split.help')}{' '}
          {sparse > 0 && t('agePatterns.split.sparse', { count: sparse, bands: bands.length })}
        </p>
      </header>
      <dl className="ages-shares">
        {SOURCES.map((source) => {
          const { estimate, lower, upper } = split.shares[source];
          return (
            <div key={source}>
              <dt>{t(`agePatterns.split.${source}`)}</dt>
              <dd>
                <b>{formatShare(estimate)}</b>{' '}
                <span className="muted">
                  {t('agePatterns.split.between', { lower: formatShare(lower), upper: formatShare(upper) })}
                </span>
              </dd>
            </div>
          );
        })}
      </dl>
      <div className="ages-pair">
        <RatioMaps
          {...shared}
          title={t('agePatterns.split.placeTitle')}
          caption={t('agePatterns.split.placeCaption')}
          legend={t('agePatterns.split.placeKey')}
          panels={panels}
          scale={scale}
        />
        <LinesFigure
          {...shared}
          lines={lines}
          cell={(area, band) => (lines.values[band][area] > 0 ? formatNumber(lines.values[band][area], 2) : '')}
        />
      </div>
    </div>
  );
}
