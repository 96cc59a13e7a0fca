import type { Movement, RelativeMovement } from '../results/changeResults.ts';
import { shareOf, summaryOf } from './drawSummary.ts';

/** A figure's draws in the earlier and the later period, in the same order. */
export type Paired = readonly [Float32Array, Float32Array];

const changes = ([before, after]: Paired): Float32Array => after.map((value, draw) => value - before[draw]);

export function movementOf(pair: Paired, higherIsWorse: boolean): Movement {
  const change = changes(pair);
  return {
    before: summaryOf(pair[0]),
    after: summaryOf(pair[1]),
    change: summaryOf(change),
    pImproved: shareOf(change, (value) => (higherIsWorse ? value < 0 : value > 0)),
  };
}

export function relativeMovement(pair: Paired, other: Paired, higherIsWorse: boolean): RelativeMovement {
  const { change: beyond, pImproved } = movementOf([changes(other), changes(pair)], higherIsWorse);
  return { ...movementOf(pair, higherIsWorse), beyond, pImprovedMore: pImproved };
}

/** A gap of either sign improves by coming closer to zero. */
export function gapMovement(pair: Paired): Movement {
  const pImproved = shareOf(pair[1], (after, draw) => Math.abs(after) < Math.abs(pair[0][draw]));
  return { ...movementOf(pair, true), pImproved };
}
