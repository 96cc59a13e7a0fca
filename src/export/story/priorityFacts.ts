import type { Analysis, Query } from '../../analysis/analysis.ts';
import { shortlist } from '../../analysis/priorities/shortlist.ts';
import { compare, zoneEstimates } from '../../analysis/priorities/zones.ts';
import { attempt } from '../../messages/refusal.ts';
import { describeProblem } from '../../messages/problems.ts';
import type { Problem } from '../../study/problem.ts';
import type { SlideFacts } from './slideParts.ts';
import type { Slide } from './story.ts';

/** A shortlist's or a comparison's facts. Settings that the data no longer allow are said on the slide, and stop no export. */
export function priorityFacts(slide: Slide, analysis: Analysis, query: Query): Omit<SlideFacts, 'estimates'> {
  const problems: Problem[] = [];
  const facts = attempt(problems, () =>
    slide.kind === 'shortlist'
      ? { shortlist: shortlist(analysis, slide.shortlist, query) }
      : {
          comparison: compare(analysis, slide.pair?.a, slide.pair?.b, query),
          zones: slide.zones?.length ? zoneEstimates(analysis, slide.zones, query) : undefined,
        },
  );
  return facts ?? { warnings: problems.map(describeProblem) };
}
