import { useMemo } from 'react';
import * as v from 'valibot';
import { create } from 'zustand';
import { fittedPair, periodPairSchema, type PeriodPair } from '../../../analysis/change/timeline.ts';
import type { ChangeColour } from '../../../charts/maps/changeColouring.ts';
import { registerSavedState } from '../../project/savedState.ts';
import { useDashboard } from '../../store.ts';

const schema = v.object({
  pair: v.optional(periodPairSchema),
  /** `worst`, `shortlist`, or `zone:` and a zone's name. */
  group: v.optional(v.string()),
  /** The covariate of the slope index, or null for none. */
  by: v.optional(v.nullable(v.string())),
});
type ChangeChoices = v.InferOutput<typeof schema>;

/** `colour` stands in place of the map's own colouring, and like that is not saved. */
export const useChange = create<ChangeChoices & { colour?: ChangeColour }>()(() => ({}));

/** The two periods to compare. Null for a fit of one period. */
export function usePair(): Required<PeriodPair> | null {
  const periods = useDashboard((state) => state.settings.periods);
  const pair = useChange((state) => state.pair);
  return useMemo(() => (periods ? fittedPair(periods, pair) : null), [periods, pair]);
}

registerSavedState<ChangeChoices>({
  name: 'change',
  schema,
  get() {
    const chosen = JSON.parse(JSON.stringify({ ...useChange.getState(), colour: undefined })) as ChangeChoices;
    return Object.keys(chosen).length > 0 ? chosen : undefined;
  },
  set: (saved = {}) => useChange.setState(saved, true),
  subscribe: useChange.subscribe,
});
