import type { ReactElement } from 'react';
import { intervalsTable, rankChancesTable, ratesTable } from '../../../charts/parts/chartTables.ts';
import { IntervalsChart } from '../../../charts/areas/IntervalsChart.tsx';
import { PosteriorChart } from '../../../charts/areas/PosteriorChart.tsx';
import { RankChancesChart } from '../../../charts/areas/RankChancesChart.tsx';
import { RatesChart } from '../../../charts/areas/RatesChart.tsx';
import { noRawSentence } from '../../../charts/sentences/sentences.ts';
import { disclosedRates } from '../../../export/disclosure/disclosedMarks.ts';
import type { AreaDetail, AreaEstimate, Smoothed } from '../../../measures/results/estimates.ts';
import { ratioOnly } from '../../../measures/measures.ts';
import { wordingOf } from '../../../measures/wording.ts';
import { t, type MessageKey } from '../../../messages/catalogue.ts';
import { CHART_WIDTH } from '../../export/drawings.tsx';
import type { Disclosed, Drawing } from '../../export/savedFigure.ts';
import { useEstimates } from '../../results.ts';
import { useMeasureSource } from '../../run/offered.ts';
import { useDashboard } from '../../store.ts';
import { Figure } from '../figures/Figure.tsx';

interface Props {
  area: AreaEstimate;
  smoothed: Smoothed;
  /** Null while it is on its way. */
  detail: AreaDetail | null;
}

/** Holds a chart's place, so that the panel does not jump when the detail arrives. */
const blank = (width: number, height: number): ReactElement => <svg viewBox={`0 0 ${width} ${height}`} aria-hidden />;

export function AreaCharts({ area, smoothed, detail }: Props): ReactElement {
  const shown = useEstimates();
  const { areas, region, worst, countsRemoved } = shown;
  const { axis, figure: write } = wordingOf(shown);
  const { counts, model } = useMeasureSource();
  const revealTruth = useDashboard((state) => state.revealTruth);
  const ranks = { rank: smoothed.rank, lower: smoothed.rankLower, upper: smoothed.rankUpper };
  const ranked = areas.filter((other) => other.smoothed).length;
  const named = (title: MessageKey): { title: string; savedTitle: string } => ({
    title: t(title),
    savedTitle: t('exports.figure.ofArea', { area: area.name, title: t(title) }),
  });
  const bands = counts.ages;
  const truth = revealTruth ? area.truth : undefined;
  const disclosedArea = ({ estimates }: Disclosed): AreaEstimate => estimates.areas.find(({ id }) => id === area.id)!;
  const savedIntervals: Drawing = (disclosed) => {
    const { raw } = disclosedArea(disclosed);
    const figure = <IntervalsChart width={CHART_WIDTH} smoothed={smoothed} raw={raw} truth={truth} figure={write} />;
    return { figure, hides: area.raw !== null && raw === null };
  };
  const savedRates: Drawing = (disclosed) => {
    const all = detail?.rates ?? [];
    const rates = disclosedRates(all, disclosed.threshold, Number.isNaN(disclosedArea(disclosed).deaths));
    const figure = detail ? (
      <RatesChart width={CHART_WIDTH} height={340} ages={bands} rates={rates} />
    ) : (
      blank(CHART_WIDTH, 1)
    );
    return { figure, caption: t('charts.rates.description'), hides: rates.some((band, k) => band !== all[k]) };
  };
  // One table serves the first two charts.
  const intervals = [
    ...(area.raw ? [{ ...area.raw, label: t('charts.raw') }] : []),
    { ...smoothed, label: t('charts.smoothed') },
    { ...region.smoothed, label: t('charts.region') },
    ...(truth === undefined ? [] : [{ estimate: truth, lower: NaN, upper: NaN, label: t('access.table.truth') }]),
  ];
  return (
    <>
      <Figure {...named('charts.posterior.title')} caption={t('views.area.posterior')}>
        {(width) =>
          detail ? (
            <PosteriorChart
              width={width}
              height={135}
              draws={detail.draws}
              smoothed={smoothed}
              region={region.smoothed}
              label={axis}
              figure={write}
            />
          ) : (
            blank(width, 135)
          )
        }
      </Figure>
      <Figure
        {...named('charts.intervals.title')}
        saved={savedIntervals}
        table={() => intervalsTable(t('access.table.figure'), intervals, write, axis)}
        caption={area.raw ? undefined : noRawSentence(shown, area)}
      >
        {(width) => <IntervalsChart width={width} smoothed={smoothed} raw={area.raw} truth={truth} figure={write} />}
      </Figure>
      <Figure
        {...named('charts.ranks.title')}
        caption={t('views.area.rank', { ...ranks, ranked })}
        table={() => rankChancesTable(detail?.rankChances ?? new Float64Array())}
      >
        {(width) =>
          detail ? (
            <RankChancesChart
              width={width}
              height={125}
              chances={detail.rankChances}
              worst={worst}
              pWorst={smoothed.pWorst}
            />
          ) : (
            blank(width, 125)
          )
        }
      </Figure>
      {!ratioOnly({ counts, model }) && (
        <Figure
          {...named('charts.rates.title')}
          saved={savedRates}
          table={() => ratesTable(bands, detail?.rates ?? [])}
          caption={t(countsRemoved ? 'project.noCounts.raw' : 'charts.rates.description')}
        >
          {(width) =>
            detail ? <RatesChart width={width} height={220} ages={bands} rates={detail.rates} /> : blank(width, 220)
          }
        </Figure>
      )}
    </>
  );
}
