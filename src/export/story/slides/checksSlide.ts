import { verdictOf } from '../../../charts/checks/verdict.ts';
import { t } from '../../../messages/catalogue.ts';
import type { SlideData, SlideParts } from '../slideParts.ts';

/** Whether the results can be relied on. */
export function checksSlide({ verdict = verdictOf(null, 0), warnings = [] }: SlideData): SlideParts {
  return {
    title: t(`story.checks.${verdict.level}`),
    text: [verdict.text, ...warnings],
    notes: t('story.checks.notes'),
  };
}
