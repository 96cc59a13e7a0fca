import type { ReactElement } from 'react';
import { rangeLabel } from '../../../analysis/input/period.ts';
import { writtenPeriod } from '../../../charts/sentences/changeSentences.ts';
import { TrendChart } from '../../../charts/change/TrendChart.tsx';
import type { TrendLine } from '../../../charts/change/trendLines.ts';
import type { Summary } from '../../../measures/results/estimates.ts';
import { wordingOf } from '../../../measures/wording.ts';
import { t } from '../../../messages/catalogue.ts';
import { CHART_WIDTH } from '../../export/drawings.tsx';
import { useEstimates } from '../../results.ts';
import { useDashboard } from '../../store.ts';
import { Disclosure } from '../../ui/Disclosure.tsx';
import { Figure } from '../figures/Figure.tsx';
import './change.css';

interface Props {
  title: string;
  lines: readonly TrendLine[];
  savedTitle?: string;
  marked?: string;
}

/** A trend, with its figures folded beneath. It is saved without raw figures, which may rest on small counts. */
export function TrendFigure({ title, lines, savedTitle = title, marked }: Props): ReactElement {
  const { figure, number } = wordingOf(useEstimates());
  const periods = useDashboard((state) => state.settings.periods);
  const chart = { title: savedTitle, figure, lines };
  const written = (summary: Summary | null): string =>
    summary
      ? t('change.table.figure', {
          estimate: number(summary.estimate),
          lower: number(summary.lower),
          upper: number(summary.upper),
        })
      : '–';
  const raws = lines.find(({ raw }) => raw)?.points;
  const smoothedAlone = lines.map((line) => ({ ...line, raw: false }));
  return (
    <div className="trend-figure">
      <Figure
        title={title}
        savedTitle={savedTitle}
        saved={() => ({
          figure: <TrendChart {...chart} lines={smoothedAlone} width={CHART_WIDTH} height={320} />,
          caption: t('change.chart.bands'),
          period: periods && rangeLabel([periods[0][0], periods.at(-1)![1]]),
        })}
      >
        {(width) => <TrendChart {...chart} marked={marked} width={width} height={200} />}
      </Figure>
      <Disclosure title={t('change.section.figures')}>
        <table aria-label={savedTitle}>
          <thead>
            <tr>
              <th scope="col">{t('change.table.period')}</th>
              {lines.map(({ name }, k) => (
                <th key={k} scope="col">
                  {name}
                </th>
              ))}
              {raws && <th scope="col">{t('change.raw')}</th>}
            </tr>
          </thead>
          <tbody>
            {lines[0].points.map(({ period }, row) => (
              <tr key={period}>
                <th scope="row">{writtenPeriod(period)}</th>
                {lines.map(({ points }, k) => (
                  <td key={k}>{written(points[row].smoothed)}</td>
                ))}
                {raws && <td>{Number.isFinite(raws[row].raw?.estimate) ? number(raws[row].raw!.estimate) : '–'}</td>}
              </tr>
            ))}
          </tbody>
        </table>
      </Disclosure>
    </div>
  );
}
