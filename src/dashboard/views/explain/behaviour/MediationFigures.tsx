import type { ReactElement } from 'react';
import { ForestChart } from '../../../../charts/explain/ForestChart.tsx';
import { oddsForest, sharesForest } from '../../../../charts/explain/mediationFigures.ts';
import { savedWords } from '../../../../charts/sentences/mediationSentences.ts';
import type { Mediation } from '../../../../measures/results/mediationResults.ts';
import { CHART_WIDTH } from '../../../export/drawings.tsx';
import { Figure } from '../../figures/Figure.tsx';
import { FigureTable } from '../../figures/FigureTable.tsx';
import { TableDownload } from './TableDownload.tsx';

/** The mediated shares, and the odds ratios of the three models. */
export function MediationFigures({ result }: { result: Mediation }): ReactElement {
  const figures = [
    ['mediation', sharesForest(result)],
    ['odds-ratios', oddsForest(result)],
  ] as const;
  return (
    <div className="behaviour-columns">
      {figures.map(([table, forest]) => (
        <div key={table}>
          <Figure
            title={forest.title}
            caption={forest.caption}
            saved={() => ({
              figure: <ForestChart forest={forest} width={CHART_WIDTH} />,
              ...savedWords(result, forest.caption),
            })}
          >
            {(width) => <ForestChart forest={forest} width={width} />}
          </Figure>
          <div className="behaviour-table">
            <FigureTable title={forest.title} table={() => forest.table} />
            <TableDownload result={result} table={table} title={forest.title} />
          </div>
        </div>
      ))}
    </div>
  );
}
