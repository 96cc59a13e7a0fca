import type { ReactElement } from 'react';
import { ruleCount } from '../../../charts/sentences/ruleSentences.ts';
import { rankingSentences } from '../../../charts/sentences/sentences.ts';
import { wordingOf } from '../../../measures/wording.ts';
import { t } from '../../../messages/catalogue.ts';
import { useEstimates } from '../../results.ts';
import { useDashboard } from '../../store.ts';
import { NumberField } from '../../ui/NumberField.tsx';
import '../figures/figures.css';
import { OwnDataNote } from './OwnDataNote.tsx';
import './ranking.css';
import { RankingTable } from './RankingTable.tsx';
import { RuleControl } from './RuleControl.tsx';

export function RankingView(): ReactElement {
  const estimates = useEstimates();
  const worst = useDashboard((state) => state.worst);
  const setWorst = useDashboard((state) => state.setWorst);
  const ranked = Math.max(1, estimates.areas.filter((area) => area.smoothed).length);
  return (
    <section className="result-view ranking" data-testid="ranking">
      <header className="result-head">
        <h2>{t('views.ranking.title')}</h2>
        <div className="ranking-controls">
          <RuleControl />
          <NumberField
            label={t('views.ranking.worst')}
            value={Math.min(worst, ranked)}
            min={1}
            max={ranked}
            onChange={setWorst}
          />
        </div>
      </header>
      <p className="result-lead">
        {rankingSentences(estimates).join(' ')} {ruleCount(estimates)}
      </p>
      <OwnDataNote />
      <RankingTable />
      <p className="muted small">
        {t('views.ranking.footnote', { region: wordingOf(estimates).figure(estimates.region.smoothed.estimate) })}
        {estimates.hybridLimit !== undefined && <> {t('hybrid.ranks', { limit: estimates.hybridLimit })}</>}
        {estimates.countsRemoved && <> {t('flag.counts-removed')}</>}
      </p>
    </section>
  );
}
