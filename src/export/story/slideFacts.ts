import type { Query } from '../../analysis/analysis.ts';
import { zoneEstimates } from '../../analysis/priorities/zones.ts';
import { groupZones } from '../../charts/priorities/groupComparison.ts';
import { verdictOf } from '../../charts/checks/verdict.ts';
import { attempt } from '../../messages/refusal.ts';
import { offeredMeasure } from '../../measures/measures.ts';
import { t } from '../../messages/catalogue.ts';
import { describeProblem } from '../../messages/problems.ts';
import type { Problem } from '../../study/problem.ts';
import { exportedEstimates } from '../disclosure/exportedEstimates.ts';
import type { ExportInput } from '../exportInput.ts';
import { changeFacts } from './changeFacts.ts';
import { impactFacts } from './impactFacts.ts';
import { inequalityFacts } from './inequalityFacts.ts';
import { priorityFacts } from './priorityFacts.ts';
import type { SlideFacts } from './slideParts.ts';
import type { Slide } from './story.ts';

export type FactsInput = Pick<ExportInput, 'analysis' | 'query' | 'disclosure'>;

const PLAUSIBLE_MAPS = 24;

/** The warning of deaths where nobody lives quotes their number and place, which may be one person's. */
function withoutCounts(warning: Problem): string {
  return warning.code === 'analysis.deathsWithoutPeople' ? t('story.checks.deathsLeftOut') : describeProblem(warning);
}

/** Reads what a slide needs from the fit. A slide sees estimates by no other way, so it never holds a small count. */
export function slideFacts(slide: Slide, input: FactsInput): SlideFacts {
  const analysis = input.analysis.under(input.query);
  // Every slide is labelled with the measure and sex that it shows, so one that the study lacks can give way.
  const query: Query = {
    measure: offeredMeasure(analysis, slide.measure) ?? input.query.measure,
    sex: analysis.sexes.find((sex) => sex === slide.sex) ?? input.query.sex,
    worst: slide.worst ?? input.query.worst,
  };
  if (slide.kind === 'impact') {
    // A scenario speaks of the headline life expectancy, whatever measure is on show.
    const estimates = exportedEstimates(input, { ...query, measure: analysis.measures[0] });
    return { estimates, ...(estimates.state !== 'running' && impactFacts(slide, analysis)) };
  }
  const estimates = exportedEstimates(input, query);
  if (slide.kind === 'shortlist' || slide.kind === 'compare')
    return { estimates, ...priorityFacts(slide, analysis, query) };
  if (slide.kind === 'inequality') {
    const problems: Problem[] = [];
    const inequality = attempt(problems, () => inequalityFacts(slide, analysis, query));
    return inequality ? { estimates, inequality } : { estimates, warnings: problems.map(describeProblem) };
  }
  if (slide.kind === 'groups' && analysis.study.groups) {
    const problems: Problem[] = [];
    const zones = attempt(problems, () => zoneEstimates(analysis, groupZones(analysis.study), query));
    return zones ? { estimates, zones } : { estimates, warnings: problems.map(describeProblem) };
  }
  if (slide.kind === 'change') {
    const change = changeFacts(slide, analysis, query);
    return { estimates: { ...estimates, period: change?.period ?? estimates.period }, change };
  }
  if (slide.kind === 'draws')
    return {
      estimates,
      draws: { maps: analysis.plausibleMaps(PLAUSIBLE_MAPS, query), total: analysis.fit.draws.length },
    };
  if (slide.kind !== 'checks' || estimates.state === 'running') return { estimates };
  const { warnings } = analysis;
  return { estimates, verdict: verdictOf(analysis.checks(), warnings.length), warnings: warnings.map(withoutCounts) };
}
