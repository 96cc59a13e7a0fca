import { useCallback, useMemo, type ReactElement } from 'react';
import { failureRates, failureTable } from '../../../charts/checks/failureRates.ts';
import { FailuresChart } from '../../../charts/checks/FailuresChart.tsx';
import { poolingScatter, precisionScatter } from '../../../charts/checks/precision.ts';
import { fewDeathsInPools } from '../../../export/disclosure/disclosedPools.ts';
import type { MethodComparison } from '../../../measures/results/methodResults.ts';
import { t } from '../../../messages/catalogue.ts';
import { CHART_WIDTH } from '../../export/drawings.tsx';
import type { Drawing } from '../../export/savedFigure.ts';
import { Figure } from '../figures/Figure.tsx';
import { FigureTable } from '../figures/FigureTable.tsx';
import { ScatterFigure } from '../figures/ScatterFigure.tsx';

const HEIGHT = 320;

/** Standard errors and failures against population. */
export function PrecisionFigures({ comparison }: { comparison: MethodComparison }): ReactElement {
  const { precision, pooling, rates } = useMemo(
    () => ({
      precision: precisionScatter(comparison),
      pooling: poolingScatter(comparison),
      rates: failureRates(comparison),
    }),
    [comparison],
  );
  const table = useCallback(() => failureTable(rates), [rates]);
  const title = t('traditional.failures.title');
  const saved: Drawing = ({ estimates, threshold }) => {
    const few = fewDeathsInPools(comparison, threshold);
    const hidden = estimates.areas.map(({ id, flags }) => few.has(id) || flags.includes('counts-hidden'));
    const shown = failureRates(comparison, (area) => !hidden[area]);
    const figure = <FailuresChart rates={shown} width={CHART_WIDTH} height={380} />;
    const hides = hidden.includes(true);
    return {
      figure,
      hides,
      caption: [shown.description, ...(hides ? [t('traditional.failures.partial')] : [])].join(' '),
    };
  };
  return (
    <div className="figure-grid">
      {precision && <ScatterFigure scatter={precision} height={HEIGHT} />}
      {pooling && (
        <ScatterFigure scatter={pooling} height={HEIGHT} alsoHidden={(least) => fewDeathsInPools(comparison, least)} />
      )}
      <Figure title={title} caption={rates.description} saved={saved}>
        {(width) => (
          <>
            <FailuresChart rates={rates} width={width} height={HEIGHT} />
            <FigureTable title={title} table={table} />
          </>
        )}
      </Figure>
    </div>
  );
}
