import { ImpactChart } from '../../../charts/priorities/ImpactChart.tsx';
import { t } from '../../../messages/catalogue.ts';
import { assumptionSentences, impactDetail, impactFinding, writtenGain } from '../../text/impactSentences.ts';
import { ChartOnSlide } from '../figures/ChartOnSlide.tsx';
import type { SlideData, SlideParts } from '../slideParts.ts';
import type { Slide } from '../story.ts';

const FIGURES = ['lifeYearsGained', 'deathsPostponed', 'expectancyGain'] as const;

/** What a scenario would gain, year by year. */
export function impactSlide({ estimates, impact, warnings }: SlideData, { whatIf }: Slide): SlideParts {
  const result = impact?.sexes.find(({ sex }) => sex === estimates.sex);
  if (!impact || !result || !whatIf)
    return { title: t('impact.view.name'), text: warnings ?? [t('impact.view.waiting')], notes: '' };
  const title = impactFinding(whatIf, result);
  return {
    title,
    text: [impactDetail(whatIf.scenario, impact, result), t('impact.assumed')],
    notes: assumptionSentences(whatIf.scenario, impact).join(' '),
    figure: (width, height) => (
      <ChartOnSlide
        width={width}
        height={height}
        label={title}
        chart={(size) => <ImpactChart series={result.series} axis="year" figure="lifeYearsGained" {...size} />}
      />
    ),
    table: {
      columns: [t('impact.view.result'), t('impact.view.estimate'), t('impact.view.range')],
      rows: FIGURES.map((figure) => {
        const written = writtenGain(figure, result.total[figure]);
        return [t(`impact.figure.${figure}`), written.estimate, t('impact.view.span', written)];
      }),
    },
  };
}
