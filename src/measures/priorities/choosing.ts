/** What a list may hold. Areas are known by their position among the candidates. */
export interface Limits {
  /** What each area takes of the budget: 1, its people or its cost. */
  costs: readonly number[];
  budget: number;
  pinned: readonly number[];
  dropped: readonly number[];
  /** Whether an area needs a case to be chosen at all, or only once another has been passed over. */
  needsCase: boolean;
}

/** Sums of costs such as 0.1 + 0.2 must fit a budget of 0.3. */
export const ROUNDING = 1 + 1e-12;

/**
 * Takes the pinned areas, and then each area in `order` that still fits. What is left after passing one over goes only
 * to areas with a case, so that it is not spent on a well-off area for being small.
 */
export function choose(
  order: Iterable<number>,
  hasCase: (area: number) => boolean,
  { costs, budget, pinned, dropped, needsCase }: Limits,
): { chosen: number[]; passedOver: number[] } {
  const chosen = [...pinned];
  const passedOver: number[] = [];
  const settled = new Set([...pinned, ...dropped]);
  let spent = pinned.reduce((sum, area) => sum + costs[area], 0);
  let passedBeforeLast = 0;
  for (const area of order) {
    if (settled.has(area) || ((needsCase || passedOver.length > 0) && !hasCase(area))) continue;
    if (spent + costs[area] > budget * ROUNDING) passedOver.push(area);
    else {
      chosen.push(area);
      spent += costs[area];
      passedBeforeLast = passedOver.length;
    }
  }
  return { chosen, passedOver: passedOver.slice(0, passedBeforeLast) };
}

/** The fewest areas from the top of `order` that hold all of a draw's worst, in at least that share of the draws. */
export function sureSize(
  order: readonly number[],
  worstInDraws: readonly ArrayLike<number>[],
  confidence: number,
): number {
  const depth = new Uint32Array(order.length);
  order.forEach((area, place) => (depth[area] = place + 1));
  const needed = Uint32Array.from(worstInDraws, (worst) => {
    let deepest = 0;
    for (let k = 0; k < worst.length; k++) deepest = Math.max(deepest, depth[worst[k]]);
    return deepest;
  }).sort();
  return needed[Math.max(0, Math.ceil(confidence * needed.length - 1e-9) - 1)];
}
