import { useMemo, type ReactElement } from 'react';
import { BandDeathsChart } from '../../../charts/checks/BandDeathsChart.tsx';
import { bandDeathsTable } from '../../../charts/parts/chartTables.ts';
import { areaDeathsScatter } from '../../../charts/checks/checkScatters.ts';
import { misfit } from '../../../charts/checks/verdict.ts';
import { disclosedBands } from '../../../export/disclosure/disclosedMarks.ts';
import type { Checks } from '../../../measures/results/checks.ts';
import { t } from '../../../messages/catalogue.ts';
import { CHART_WIDTH } from '../../export/drawings.tsx';
import type { Drawing } from '../../export/savedFigure.ts';
import { useMeasureSource } from '../../run/offered.ts';
import { useDashboard } from '../../store.ts';
import { Figure } from '../figures/Figure.tsx';
import { ScatterFigure } from '../figures/ScatterFigure.tsx';

/** Observed against expected deaths. */
export function ModelFit({ checks }: { checks: Checks }): ReactElement {
  const areas = useDashboard((state) => state.study.areas);
  const { counts } = useMeasureSource();
  const scatter = useMemo(() => areaDeathsScatter(checks, areas), [checks, areas]);
  const { ages } = counts;
  const { outside, total } = misfit(checks.deathsByBand);
  const caption = [t('charts.deaths.outside', { outside, total }), t('views.checks.bandsHelp')];
  if (counts.sexes.length > 1) caption.push(t('views.checks.bandsBySex'));
  const saved: Drawing = ({ threshold }) => {
    const rows = disclosedBands(checks.deathsByBand, threshold);
    const figure = <BandDeathsChart width={CHART_WIDTH} height={320} ages={ages} rows={rows} />;
    return { figure, caption: caption.join(' '), sexless: true, hides: rows.length < checks.deathsByBand.length };
  };
  return (
    <div className="result-section">
      <header>
        <h3>{t('views.checks.fit')}</h3>
        <p className="muted">{t('views.checks.fitHelp')}</p>
      </header>
      <div className="figure-grid">
        <ScatterFigure scatter={scatter} height={250} sexless />
        <Figure
          title={t('charts.deaths.byAge')}
          caption={caption.join(' ')}
          saved={saved}
          table={() => bandDeathsTable(ages, checks.deathsByBand)}
        >
          {(width) => <BandDeathsChart width={width} height={250} ages={ages} rows={checks.deathsByBand} />}
        </Figure>
      </div>
    </div>
  );
}
