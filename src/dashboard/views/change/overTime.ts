import { useEffect, useState } from 'react';
import type { PeriodPair } from '../../../analysis/change/timeline.ts';
import type { AreaChanges } from '../../../measures/results/changeResults.ts';
import type { Estimates } from '../../../measures/results/estimates.ts';
import type { Refusable } from '../../project/projectTransfer.ts';
import { ask } from '../../run/estimation.ts';
import { useDashboard } from '../../store.ts';
import type { Answer, Question } from '../priorities/answers.ts';
import { usePair } from './changeStore.ts';

/**
 * Asks a finished fit of several periods, unless `input` is null. Moving to another period asks nothing. An answer stays while
 * that for another input is on its way, but never outlives its fit, measure or sex.
 */
export function useOverTime<Input, Value>(question: Question<Input, Value>, input: Input | null): Answer<Value> {
  const periods = useDashboard(({ run, settings }) => (run.status === 'finished' ? settings.periods : undefined));
  const measure = useDashboard((state) => state.estimates?.measure);
  const sex = useDashboard((state) => state.estimates?.sex);
  const reading = useDashboard((state) => state.reading);
  const subject = periods && input !== null ? JSON.stringify([periods, measure, sex, reading]) : undefined;
  const asked = JSON.stringify(input);
  const [last, setLast] = useState<{ subject: string; asked: string; reply: Refusable<Value> }>();
  if (last && last.subject !== subject) setLast(undefined);
  useEffect(() => {
    if (!subject) return;
    let wanted = true;
    void ask((fit) => question(fit, JSON.parse(asked) as Input, { measure, sex })).then(
      (reply) => wanted && reply && setLast({ subject, asked, reply }),
    );
    return () => void (wanted = false);
  }, [question, subject, periods, asked, measure, sex]);
  return {
    value: last && 'value' in last.reply ? last.reply.value : null,
    problems: last && 'problems' in last.reply ? last.reply.problems : [],
    current: last?.asked === asked,
  };
}

const timeline: Question<true, Estimates[]> = (fit, _, query) => fit.timeline(query);
const changes: Question<PeriodPair, AreaChanges> = (fit, pair, query) => fit.areaChanges({ ...query, ...pair });

/** Every period's estimates. */
export function useTimeline(): Estimates[] | null {
  return useOverTime(timeline, true).value;
}

export function useAreaChanges(wanted = true): AreaChanges | null {
  const pair = usePair();
  return useOverTime(changes, wanted ? pair : null).value;
}
