import { advisedMerge } from '../../analysis/input/causeNotes.ts';
import { periodCounts, type Selection } from '../../analysis/input/period.ts';
import { t } from '../../messages/catalogue.ts';
import { causeLabel } from '../../messages/translated.ts';
import { findCause } from '../../study/causes.ts';
import type { Counts } from '../../study/counts.ts';

interface Choice {
  value: number;
  label: string;
}

/** Stands for bands that are not merged. */
export const APART = 0;

/** The deaths as a whole, and then each cause. The values are positions, since a cause can have any name. */
export function causeChoices(counts: Counts, { cause }: Selection): { options: Choice[]; chosen: number } {
  const causes = counts.causes ?? [];
  const found = cause === undefined ? undefined : findCause(counts, cause);
  const names = [counts.cause ?? t('causes.bar.all'), ...causes.map(({ name }) => causeLabel(name))];
  return { options: names.map((label, value) => ({ value, label })), chosen: found ? causes.indexOf(found) + 1 : 0 };
}

/** The settings for the cause at a position. A life table needs its young bands, so all causes have them apart again. */
export function withCause(counts: Counts, { mergeUnder }: Selection, position: number): Selection {
  const cause = position > 0 ? counts.causes![position - 1].name : undefined;
  return { cause, mergeUnder: (cause ?? counts.cause) === undefined ? undefined : mergeUnder };
}

/** The ages under which bands can be merged. All causes together have deaths enough, so none are offered for them. */
export function mergeChoices(counts: Counts, settings: Selection): Choice[] {
  if ((settings.cause ?? counts.cause ?? settings.mergeUnder) === undefined) return [];
  const analysed = periodCounts(counts, { ...settings, mergeUnder: undefined });
  const advised = advisedMerge(analysed);
  const merges = analysed.ages
    .slice(2)
    .map((age) => ({ value: age, label: t(age === advised ? 'causes.bar.advised' : 'causes.bar.under', { age }) }));
  return [{ value: APART, label: t('causes.bar.apart') }, ...merges];
}
