import type { ReactElement } from 'react';
import { RHAT_LIMIT } from '../../../analysis/sampling/stopping.ts';
import { traceTable } from '../../../charts/parts/chartTables.ts';
import { checkedName } from '../../../charts/checks/checkScatters.ts';
import { TraceChart } from '../../../charts/checks/TraceChart.tsx';
import type { Checks } from '../../../measures/results/checks.ts';
import { t } from '../../../messages/catalogue.ts';
import { formatNumber } from '../../../messages/numbers.ts';
import { CHART_WIDTH } from '../../export/drawings.tsx';
import { useDashboard } from '../../store.ts';
import { Figure } from '../figures/Figure.tsx';

export function Convergence({ checks: { diagnostics, traces } }: { checks: Checks }): ReactElement {
  const areas = useDashboard((state) => state.study.areas);
  const target = useDashboard((state) => state.settings.ess);
  const diverged = useDashboard((state) => state.warnings).some(({ code }) => code === 'analysis.divergences');
  const { chains, draws, divergences, largestRhat, leastBulkEss, leastTailEss } = diagnostics;
  const ess = Math.floor(Math.min(leastBulkEss, leastTailEss));
  const figures = [
    {
      name: 'rhat',
      value: formatNumber(largestRhat, 3),
      limit: formatNumber(RHAT_LIMIT, 2),
      passed: largestRhat <= RHAT_LIMIT,
    },
    { name: 'ess', value: formatNumber(ess), limit: target, passed: ess >= target },
    { name: 'divergences', value: formatNumber(divergences), limit: '', passed: !diverged },
  ] as const;
  return (
    <div className="result-section">
      <header>
        <h3>{t('views.checks.settled')}</h3>
        <p className="muted">{t('views.checks.settledHelp', { chains, draws })}</p>
      </header>
      <dl className="figure-grid checks-thirds">
        {figures.map(({ name, value, limit, passed }) => (
          <div key={name}>
            <dt>{t(`views.checks.${name}`)}</dt>
            <dd className="checks-figure">
              <b data-testid={name}>{value}</b>{' '}
              <span data-passed={passed}>{t(passed ? 'views.checks.pass' : 'views.checks.fail')}</span>
            </dd>
            <dd className="muted small">{t(`views.checks.${name}Help`, { limit })}</dd>
          </div>
        ))}
      </dl>
      <div>
        <h4>{t('views.checks.traces')}</h4>
        <p className="muted small">{t('views.checks.tracesHelp')}</p>
      </div>
      <div className="figure-grid checks-thirds">
        {traces.map((trace, k) => (
          <div key={k}>
            <Figure
              savedTitle={t('charts.trace.title', { area: checkedName(areas, trace) })}
              table={() => traceTable(trace.chains)}
              saved={() => ({
                figure: (
                  <TraceChart
                    width={CHART_WIDTH}
                    height={260}
                    name={checkedName(areas, trace)}
                    measure={trace.measure}
                    chains={trace.chains}
                  />
                ),
                caption: t('charts.trace.description', { chains }),
                sexless: true,
              })}
            >
              {(width) => (
                <TraceChart
                  width={width}
                  height={170}
                  name={checkedName(areas, trace)}
                  measure={trace.measure}
                  chains={trace.chains}
                />
              )}
            </Figure>
          </div>
        ))}
      </div>
    </div>
  );
}
