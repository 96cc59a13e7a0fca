import type { Movement, RelativeMovement } from './changeResults.ts';
import type { Summary } from './estimates.ts';

/** A figure's draws in the earlier and the later period, in the same order. */
export type Paired = readonly [Float32Array, Float32Array];
type Summarise = (draws: Float32Array) => Summary;

const changes = ([before, after]: Paired): Float32Array => after.map((value, draw) => value - before[draw]);

function share(draws: Float32Array, holds: (value: number, draw: number) => boolean): number {
  return draws.reduce((count, value, draw) => count + (holds(value, draw) ? 1 : 0), 0) / draws.length;
}

export function movementOf(pair: Paired, higherIsWorse: boolean, summarise: Summarise): Movement {
  const change = changes(pair);
  return {
    before: summarise(pair[0]),
    after: summarise(pair[1]),
    change: summarise(change),
    pImproved: share(change, (value) => (higherIsWorse ? value < 0 : value > 0)),
  };
}

export function relativeMovement(
  pair: Paired,
  other: Paired,
  higherIsWorse: boolean,
  summarise: Summarise,
): RelativeMovement {
  const { change: beyond, pImproved } = movementOf([changes(other), changes(pair)], higherIsWorse, summarise);
  return { ...movementOf(pair, higherIsWorse, summarise), beyond, pImprovedMore: pImproved };
}

/** A gap of either sign improves by coming closer to zero. */
export function gapMovement(pair: Paired, summarise: Summarise): Movement {
  const pImproved = share(pair[1], (after, draw) => Math.abs(after) < Math.abs(pair[0][draw]));
  return { ...movementOf(pair, true, summarise), pImproved };
}
