import { create } from 'zustand';
import { readyScenarios, type ReadyName } from '../../../../analysis/impact/readyScenarios.ts';
import type { Scenario } from '../../../../analysis/impact/scenario.ts';
import { savedScenario, type WhatIf } from '../../../../export/project/savedScenario.ts';
import { registerSavedState } from '../../../project/savedState.ts';
import { useDashboard } from '../../../store.ts';
import { useShortlist } from '../shortlist/shortlistStore.ts';

/** Null until the user chooses or changes something. */
export const useWhatIf = create<{ chosen: WhatIf | null }>()(() => ({ chosen: null }));

/** The shortlist's scenario follows the shortlist, and keeps the areas that it had while that is unknown. */
function following({ ready, scenario }: WhatIf): WhatIf {
  const { areas } = useDashboard.getState().study;
  const listed = useShortlist.getState().areas.flatMap((area) => areas[area]?.id ?? []);
  if (ready !== 'shortlist') return { ready, scenario };
  return { ready, scenario: { ...scenario, onlyAreas: listed.length > 0 ? listed : (scenario.onlyAreas ?? []) } };
}

export function currentWhatIf(): WhatIf {
  return following(useWhatIf.getState().chosen ?? { ready: 'shortlist', scenario: readyScenarios.shortlist });
}

function choose(whatIf: WhatIf): void {
  // The copy drops the settings that were made undefined.
  useWhatIf.setState({ chosen: JSON.parse(JSON.stringify(following(whatIf))) as WhatIf });
}

/** How the years are counted carries over, so that scenarios can be compared. */
export function chooseReady(ready: ReadyName): void {
  const { horizon, births, discountPercent, startYear, lastAge } = currentWhatIf().scenario;
  choose({ ready, scenario: { ...readyScenarios[ready], horizon, births, discountPercent, startYear, lastAge } });
}

export function resetScenario(): void {
  const { ready } = currentWhatIf();
  choose({ ready, scenario: readyScenarios[ready] });
}

export function changeScenario(change: Scenario): void {
  const { ready, scenario } = currentWhatIf();
  choose({ ready, scenario: { ...scenario, ...change } });
}

useShortlist.subscribe((now, before) => {
  const { chosen } = useWhatIf.getState();
  if (chosen && now.areas !== before.areas && now.areas.length > 0) choose(chosen);
});

registerSavedState({
  ...savedScenario,
  get: () => useWhatIf.getState().chosen ?? undefined,
  set: (chosen) => useWhatIf.setState({ chosen: chosen ?? null }),
  subscribe: useWhatIf.subscribe,
});
