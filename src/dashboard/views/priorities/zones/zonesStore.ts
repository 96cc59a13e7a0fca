import { create } from 'zustand';
import { savedZones, type Zoning } from '../../../../analysis/priorities/zoning.ts';
import type { Zone } from '../../../../measures/results/priorityResults.ts';
import { t } from '../../../../messages/catalogue.ts';
import { registerSavedState } from '../../../project/savedState.ts';

const NONE: Zoning = { zones: [] };

/** `editing` is the position of the zone that clicks add to. */
export const useZones = create<{ zoning: Zoning; editing: number | null }>()(() => ({ zoning: NONE, editing: null }));

export function setZoning(change: Partial<Zoning>, editing = useZones.getState().editing): void {
  useZones.setState(({ zoning }) => ({ zoning: { ...zoning, ...change }, editing }));
}

export function withNewZone(zones: readonly Zone[]): Zone[] {
  const nameOf = (number: number): string => t('priorities.zones.newName', { number });
  let number = zones.length + 1;
  while (zones.some(({ name }) => name === nameOf(number))) number++;
  return [...zones, { name: nameOf(number), areas: [] }];
}

/** Puts an area in a zone, or takes it out if it was there. Other zones keep it. */
export function withAreaToggled(zones: readonly Zone[], at: number, id: string): Zone[] {
  const { name, areas } = zones[at];
  return zones.with(at, { name, areas: areas.includes(id) ? areas.filter((other) => other !== id) : [...areas, id] });
}

/** A renamed zone stays in the comparison. */
export function withZoneNamed({ zones, a, b }: Zoning, at: number, name: string): Partial<Zoning> {
  const follow = (side: Zoning['a']): Zoning['a'] =>
    side?.kind === 'zone' && side.id === zones[at].name ? { ...side, id: name } : side;
  return { zones: zones.with(at, { ...zones[at], name }), a: follow(a), b: follow(b) };
}

registerSavedState<Zoning>({
  ...savedZones,
  get: () => {
    const { zoning } = useZones.getState();
    return zoning === NONE ? undefined : (JSON.parse(JSON.stringify(zoning)) as Zoning);
  },
  set: (zoning = NONE) => useZones.setState({ zoning, editing: null }),
  subscribe: useZones.subscribe,
});
