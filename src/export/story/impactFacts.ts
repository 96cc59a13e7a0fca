import type { Analysis } from '../../analysis/analysis.ts';
import { posteriorImpact } from '../../analysis/impact/impact.ts';
import { attempt } from '../../messages/refusal.ts';
import { describeProblem } from '../../messages/problems.ts';
import type { Problem } from '../../study/problem.ts';
import type { SlideFacts } from './slideParts.ts';
import type { Slide } from './story.ts';

type Facts = Pick<SlideFacts, 'impact' | 'warnings'>;

/** A projection takes seconds, and a slide is asked for again whenever the dashboard's measure or sex changes. */
const known = new WeakMap<Analysis, Map<string, Facts>>();

/** A scenario that the data no longer allow is said on the slide, and stops no export. */
export function impactFacts({ whatIf }: Slide, analysis: Analysis): Facts {
  const scenario = whatIf?.scenario ?? {};
  const answers = known.get(analysis) ?? new Map<string, Facts>();
  known.set(analysis, answers);
  const key = JSON.stringify(scenario);
  if (!answers.has(key)) {
    const problems: Problem[] = [];
    const impact = attempt(problems, () => posteriorImpact(analysis, scenario));
    answers.set(key, { impact, warnings: problems.map(describeProblem) });
  }
  return answers.get(key)!;
}
