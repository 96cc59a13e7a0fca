import { useMemo, type ReactElement } from 'react';
import { errorRatioScatter, movesScatter } from '../../../charts/checks/comparisonScatters.ts';
import { accuracySentence, smoothingSentences } from '../../../charts/sentences/sentences.ts';
import { smoothingOf } from '../../../charts/areas/smoothing.ts';
import { followsRawMethod } from '../../../measures/results/methodResults.ts';
import { wordingOf } from '../../../measures/wording.ts';
import { t } from '../../../messages/catalogue.ts';
import { useEstimates } from '../../results.ts';
import { useDashboard } from '../../store.ts';
import { Button } from '../../ui/Button.tsx';
import { ScatterFigure } from '../figures/ScatterFigure.tsx';
import './comparison.css';
import { LinkedMaps } from './LinkedMaps.tsx';
import { MethodFolds } from './MethodFolds.tsx';
import { RawMethodControl } from './RawMethodControl.tsx';
import { TruthScores } from './TruthScores.tsx';

/** The raw figures beside the smoothed, and what smoothing did. */
export function ComparisonView(): ReactElement {
  const estimates = useEstimates();
  const revealTruth = useDashboard((state) => state.revealTruth);
  const setRevealTruth = useDashboard((state) => state.setRevealTruth);
  const { sentences, scatters } = useMemo(() => {
    const smoothing = smoothingOf(estimates);
    const sentences = smoothingSentences(estimates, smoothing);
    if (!smoothing) return { sentences, scatters: [] };
    const scatters = [movesScatter, errorRatioScatter].map((make) => make(estimates, smoothing));
    return { sentences, scatters };
  }, [estimates]);
  const [spans, why] = sentences;
  if (estimates.countsRemoved) {
    return (
      <section className="app-message" data-testid="comparison">
        <h2>{t('project.noCounts.raw')}</h2>
        <p className="muted">{t('project.noCounts.comparison')}</p>
      </section>
    );
  }
  return (
    <section className="result-view comparison" data-testid="comparison">
      <header className="result-head">
        <div>
          <h2>{t('views.comparison.title')}</h2>
          <p className="result-lead" data-testid="comparison-lead">
            {(revealTruth && accuracySentence(estimates)) || spans}
          </p>
          <p className="muted">{why}</p>
        </div>
        {estimates.simulated && (
          <div className="comparison-reveal">
            <Button variant={revealTruth ? 'plain' : 'primary'} onClick={() => setRevealTruth(!revealTruth)}>
              {t(revealTruth ? 'views.comparison.hide' : 'views.comparison.reveal')}
            </Button>
            <p className="muted small">{t(`views.comparison.revealHelp.${wordingOf(estimates).basis}`)}</p>
          </div>
        )}
      </header>
      <LinkedMaps />
      {followsRawMethod(estimates.measure) && <RawMethodControl />}
      {revealTruth && <TruthScores />}
      {scatters.length > 0 && (
        <div className="result-section">
          <div className="figure-grid">
            {scatters.map((scatter) => (
              <ScatterFigure key={scatter.title} scatter={scatter} height={300} />
            ))}
          </div>
          <p className="muted small">{t('views.comparison.offAxis')}</p>
        </div>
      )}
      {scatters.length > 0 && <MethodFolds />}
    </section>
  );
}
