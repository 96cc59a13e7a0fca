import { useMemo, type ReactElement } from 'react';
import { truthScatter } from '../../../charts/checks/comparisonScatters.ts';
import { accuracyOf } from '../../../charts/areas/smoothing.ts';
import { wordingOf } from '../../../measures/wording.ts';
import { t } from '../../../messages/catalogue.ts';
import { formatNumber, formatPercent, formatYears } from '../../../messages/numbers.ts';
import { useEstimates } from '../../results.ts';
import { ScatterFigure } from '../figures/ScatterFigure.tsx';

const SCORES = [
  ['meanError', formatYears],
  ['largestError', formatYears],
  ['closer', formatNumber],
  ['worstFound', formatNumber],
  ['coverage', formatPercent],
] as const;

/** In a simulated study: which estimate came closer to the truth, overall and by area. */
export function TruthScores(): ReactElement | null {
  const estimates = useEstimates();
  const accuracy = useMemo(() => accuracyOf(estimates), [estimates]);
  const scatter = useMemo(() => truthScatter(estimates), [estimates]);
  if (!accuracy) return null;
  const { unit } = wordingOf(estimates);
  return (
    <div className="result-section" data-testid="truth-scores">
      <div className="figure-grid">
        <div className="comparison-scores">
          <h3>{t('views.comparison.scores')}</h3>
          <table>
            <thead>
              <tr>
                <th scope="col">{t('views.comparison.score')}</th>
                <th scope="col">{t('charts.raw')}</th>
                <th scope="col">{t('charts.smoothed')}</th>
              </tr>
            </thead>
            <tbody>
              {SCORES.map(([score, format]) => (
                <tr key={score}>
                  <th scope="row">
                    {t(
                      score === 'meanError' || score === 'largestError'
                        ? unit === 'rate' || unit === 'ratio'
                          ? `rates.error.${score}.${unit}`
                          : `views.comparison.${score}.${unit}`
                        : `views.comparison.${score}`,
                      { count: estimates.worst },
                    )}
                  </th>
                  <td>{format(accuracy.raw[score])}</td>
                  <td>{format(accuracy.smoothed[score])}</td>
                </tr>
              ))}
            </tbody>
          </table>
        </div>
        <ScatterFigure scatter={scatter} />
      </div>
    </div>
  );
}
