import { useMemo, type ReactElement } from 'react';
import { formatRate, withRange } from '../../../charts/ages/ageFigures.ts';
import { rateLines } from '../../../charts/ages/ageLines.ts';
import { disclosedBandRates } from '../../../export/disclosure/disclosedAges.ts';
import { t } from '../../../messages/catalogue.ts';
import { useDashboard } from '../../store.ts';
import type { SectionProps } from './AgesView.tsx';
import { LinesFigure } from './LinesFigure.tsx';

/** Raw and smoothed rates by age, side by side on one scale. */
export function Curves({ patterns, ...shared }: SectionProps): ReactElement {
  const countsRemoved = useDashboard((state) => state.study.countsRemoved);
  const { bands, ages } = patterns;
  const { raw, smoothed } = useMemo(() => rateLines(ages, bands), [ages, bands]);
  return (
    <div className="result-section">
      <header>
        <h3>{t('agePatterns.curves.title')}</h3>
      </header>
      <div className="ages-pair">
        {!countsRemoved && (
          <LinesFigure
            {...shared}
            lines={raw}
            cell={(area, band) => (Number.isNaN(bands[band].raw[area]) ? '' : formatRate(bands[band].raw[area]))}
            disclose={({ estimates, threshold }) => {
              const shown = disclosedBandRates(bands, estimates, threshold);
              return { lines: rateLines(ages, shown.bands).raw, hides: shown.hides };
            }}
          />
        )}
        <LinesFigure
          {...shared}
          lines={smoothed}
          note={t('agePatterns.table.ranges', { what: smoothed.axis })}
          cell={(area, band) => withRange(bands[band].rate, area, formatRate)}
          disclose={({ estimates, threshold }) => ({
            // The axis is shared with the raw rates, and must not tell of those that are hidden.
            lines: rateLines(ages, disclosedBandRates(bands, estimates, threshold).bands).smoothed,
            hides: false,
          })}
        />
      </div>
    </div>
  );
}
