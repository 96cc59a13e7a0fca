import { create } from 'zustand';
import { PICK_COLOURS } from '../../../charts/ages/ageFigures.ts';
import { useDashboard } from '../../store.ts';

/** An area in each colour's place, or null, so that an area keeps its colour when another is dropped. */
type Slots = readonly (number | null)[];

interface Picks {
  /** Null until the user has chosen. */
  slots: Slots | null;
  /** The slot that was filled last. */
  latest: number;
}

/** The areas picked out in the Ages view: the last few that were selected anywhere in the dashboard. */
export const usePicks = create<Picks>()(() => ({ slots: null, latest: -1 }));

function pick(area: number | null): void {
  const { slots: before, latest } = usePicks.getState();
  const slots = before ?? PICK_COLOURS.map(() => null);
  if (area === null || slots.includes(area)) return;
  const slot = slots.includes(null) ? slots.indexOf(null) : (latest + 1) % slots.length;
  usePicks.setState({ slots: slots.with(slot, area), latest: slot });
}

export function dropPick(shown: Slots, area: number): void {
  usePicks.setState({ slots: PICK_COLOURS.map((_, slot) => (shown[slot] === area ? null : (shown[slot] ?? null))) });
  if (useDashboard.getState().selected === area) useDashboard.getState().select(null);
}

pick(useDashboard.getState().selected);
useDashboard.subscribe((now, before) => {
  if (now.study.areas !== before.study.areas) usePicks.setState({ slots: null, latest: -1 });
  else if (now.selected !== before.selected) pick(now.selected);
});
