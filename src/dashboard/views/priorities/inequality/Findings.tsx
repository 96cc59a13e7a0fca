import type { ReactElement } from 'react';
import { FifthsChart } from '../../../../charts/priorities/FifthsChart.tsx';
import { fifthsWording, writtenIndices } from '../../../../charts/sentences/inequalitySentences.ts';
import type { Inequality } from '../../../../measures/inequality/inequality.ts';
import { t } from '../../../../messages/catalogue.ts';
import { CHART_WIDTH } from '../../../export/drawings.tsx';
import { useDashboard } from '../../../store.ts';
import { Figure } from '../../figures/Figure.tsx';
import { FifthsTable } from './FifthsTable.tsx';

/** The indices, and the fifths as a chart and as a table. */
export function Findings({ result }: { result: Inequality }): ReactElement {
  const showTruth = useDashboard((state) => state.revealTruth);
  const inMainFit = useDashboard((state) => result.by !== null && state.settings.adjust?.includes(result.by));
  const { by, adjusted, state } = result;
  const { title, caption } = fifthsWording(result);
  const kind = !adjusted ? 'flattened' : inMainFit ? 'adjusted' : 'secondFit';
  const basis = by === null ? t('inequality.ownNotes') : t(`inequality.${kind}`, { by });
  const unsettled = kind === 'secondFit' && state === 'not-converged' ? [t('flag.not-converged')] : [];
  return (
    <>
      <dl className="inequality-indices">
        {writtenIndices(result).map(({ name, value, lower, upper, meaning, truth }) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>
              <b>{value}</b> {t('inequality.likely', { lower, upper })}{' '}
              {showTruth && truth && (
                <span className="inequality-truth">{t('inequality.truth', { value: truth })}</span>
              )}
            </dd>
            <dd className="muted small">{meaning}</dd>
          </div>
        ))}
      </dl>
      <div className="inequality-fifths">
        <Figure
          title={title}
          caption={caption}
          saved={() => ({
            figure: <FifthsChart result={result} width={CHART_WIDTH} height={340} />,
            caption: [caption, basis, ...unsettled].join(' '),
          })}
        >
          {(width) => <FifthsChart {...{ result, width, showTruth }} height={Math.max(240, 0.38 * width)} />}
        </Figure>
        <div>
          <FifthsTable result={result} showTruth={showTruth} />
          <p className="muted small">{t('inequality.notes')}</p>
          {(by === null || adjusted) && <p className="muted small">{basis}</p>}
        </div>
      </div>
    </>
  );
}
