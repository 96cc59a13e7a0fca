import { useEffect } from 'react';
import type { Shortlist, ShortlistOptions } from '../../../../measures/results/priorityResults.ts';
import { useAnswer, type Question } from '../answers.ts';
import { NO_ANSWER, useShortlist } from './shortlistStore.ts';

const question: Question<ShortlistOptions, Shortlist> = (fit, options, query) => fit.shortlist(options, query);

/** Keeps the store's shortlist in step with the fit, for every section of the view. */
export function useFollowedShortlist(): void {
  const options = useShortlist((state) => state.options);
  const { value, problems, current } = useAnswer(question, options);
  const refusal = problems.length > 0 ? problems : NO_ANSWER.problems;
  useEffect(() => {
    const before = useShortlist.getState().areas;
    const areas = value?.areas.filter(({ chosen }) => chosen).map(({ area }) => area) ?? [];
    useShortlist.setState({
      answer: { value, problems: refusal, current },
      areas: areas.join() === before.join() ? before : areas,
    });
  }, [value, refusal, current]);
  useEffect(() => () => useShortlist.setState({ answer: NO_ANSWER }), []);
}
