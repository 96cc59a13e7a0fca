import { FifthsChart } from '../../../charts/priorities/FifthsChart.tsx';
import { FIFTHS, fifthsWording, writtenIndices } from '../../../charts/sentences/inequalitySentences.ts';
import { inequalityFinding, inequalityLead } from '../../../charts/sentences/inequalitySentences.ts';
import { wordingOf } from '../../../measures/wording.ts';
import { t } from '../../../messages/catalogue.ts';
import { ChartOnSlide } from '../figures/ChartOnSlide.tsx';
import type { SlideData, SlideParts } from '../slideParts.ts';

/** The measure by fifth of the population, and the gap from end to end. */
export function inequalitySlide({ estimates, inequality }: SlideData): SlideParts {
  const result = inequality!;
  const { by, adjusted, fifths, state } = result;
  const { figure } = wordingOf(result);
  const { title, caption } = fifthsWording(result);
  const indices = writtenIndices(result);
  const range = (lower: string, upper: string): string => t('inequality.table.span', { lower, upper });
  return {
    title: inequalityFinding(result),
    text: [
      inequalityLead(result),
      by === null || adjusted ? caption : t('inequality.flattened', { by }),
      // The slide's own caveats speak only of the main fit.
      ...(state === 'not-converged' && estimates.state !== state ? [t('flag.not-converged')] : []),
    ],
    notes: [
      t('inequality.notes'),
      ...(by === null ? [t('inequality.ownNotes')] : adjusted ? [t('inequality.adjusted', { by })] : []),
      ...indices.map(({ name, meaning }) => t('inequality.defined', { name, meaning })),
    ].join(' '),
    figure: (width, height) => (
      <ChartOnSlide
        width={width}
        height={height}
        label={title}
        chart={(size) => <FifthsChart result={result} {...size} />}
      />
    ),
    table: {
      columns: [t('inequality.table.figure'), t('inequality.table.estimate'), t('inequality.table.range')],
      rows: [
        ...FIFTHS.map((fifth, k) => [
          t(`inequality.table.fifthOf.${fifth}`),
          figure(fifths[k].estimate),
          range(figure(fifths[k].lower), figure(fifths[k].upper)),
        ]),
        ...indices.map(({ name, value, lower, upper }) => [name, value, range(lower, upper)]),
      ],
    },
  };
}
