import { GapByAgeChart } from '../../../charts/priorities/GapByAgeChart.tsx';
import { comparisonSentences, withInterval } from '../../../charts/sentences/prioritySentences.ts';
import type { Zones } from '../../../measures/results/priorityResults.ts';
import { wordingOf } from '../../../measures/wording.ts';
import { t } from '../../../messages/catalogue.ts';
import { formatSigned } from '../../../messages/numbers.ts';
import { ChartOnSlide } from '../figures/ChartOnSlide.tsx';
import type { SlideData, SlideParts, SlideTable } from '../slideParts.ts';

/** How much the chart is enlarged on the canvas, so that its lettering can be read across a room. */
const ZOOM = 1.5;

function zonesTable(result: Zones): SlideTable {
  const { name: measure, figure } = wordingOf(result);
  return {
    columns: [t('priorities.zones.columns.zone'), measure, t('priorities.zones.columns.difference')],
    rows: result.zones.flatMap(({ name, smoothed, difference }) =>
      smoothed && difference ? [[name, withInterval(smoothed, figure), withInterval(difference, formatSigned)]] : [],
    ),
  };
}

/** The gap between two areas or zones, and the ages that make it. */
export function compareSlide({ comparison, zones, warnings = [] }: SlideData): SlideParts {
  if (!comparison) return { title: t('priorities.slides.refused'), text: warnings, notes: '' };
  const [title, ...text] = comparisonSentences(comparison);
  return {
    title,
    text,
    notes: comparison.ages.length > 0 ? t('priorities.slides.compareNotes') : '',
    ...(zones && { table: zonesTable(zones) }),
    ...(comparison.difference.sd > 0 &&
      comparison.ages.length > 0 && {
        figure: (width, height) => (
          <ChartOnSlide
            width={width}
            height={height}
            label={t('priorities.compare.byAge')}
            zoom={ZOOM}
            chart={(size) => <GapByAgeChart comparison={comparison} {...size} />}
          />
        ),
      }),
  };
}
