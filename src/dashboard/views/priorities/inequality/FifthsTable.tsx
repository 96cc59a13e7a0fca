import type { ReactElement } from 'react';
import { FIFTHS, writtenSpans } from '../../../../charts/sentences/inequalitySentences.ts';
import type { Inequality } from '../../../../measures/inequality/inequality.ts';
import { wordingOf } from '../../../../measures/wording.ts';
import { t } from '../../../../messages/catalogue.ts';

export function FifthsTable({ result, showTruth }: { result: Inequality; showTruth: boolean }): ReactElement {
  const { by, fifths } = result;
  const { figure } = wordingOf(result);
  const spans = writtenSpans(result);
  return (
    <table className="inequality-table">
      <thead>
        <tr>
          <th scope="col">{t('inequality.table.fifth')}</th>
          {by !== null && <th scope="col">{by}</th>}
          <th scope="col">{t('inequality.table.estimate')}</th>
          <th scope="col">{t('inequality.table.range')}</th>
          {showTruth && <th scope="col">{t('inequality.table.truth')}</th>}
        </tr>
      </thead>
      <tbody>
        {FIFTHS.map((fifth, k) => {
          const { estimate, lower, upper, truth } = fifths[k];
          return (
            <tr key={k}>
              <th scope="row">{t(`inequality.chart.fifths.${fifth}`)}</th>
              {by !== null && <td>{spans[k]}</td>}
              <td>{figure(estimate)}</td>
              <td>{t('inequality.table.span', { lower: figure(lower), upper: figure(upper) })}</td>
              {showTruth && <td className="inequality-truth">{truth !== undefined && figure(truth)}</td>}
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}
