import { firstFew, refuse } from '../../messages/refusal.ts';
import { choose, ROUNDING, sureSize, type Limits } from '../../measures/priorities/choosing.ts';
import { summaryOf } from '../../measures/draws/drawSummary.ts';
import type { Summary } from '../../measures/results/estimates.ts';
import type { Shortlist, ShortlistArea, ShortlistOptions } from '../../measures/results/priorityResults.ts';
import { subjectOf } from '../../measures/results/subject.ts';
import { sortedOrder } from '../../sampler/sorting.ts';
import { givesLifeExpectancy } from '../../measures/measures.ts';
import type { Analysis, Query } from '../analysis.ts';
import { priorityDraws } from './priorityDraws.ts';
import { checkShortlist, costsOf, DEFAULT_CONFIDENCE, defaultMargin } from './shortlistOptions.ts';
import { areaPositions } from './zoning.ts';

/** A place is clear if the truth would leave it as it is with at least this chance. */
const CLEAR = 0.8;
/** The least chance for which an area may take what a costlier one left of the budget. */
const LEAST_CASE = 0.05;

interface Verdict {
  worstAreas: Uint32Array;
  /** Whether an area is what the rule looks for. */
  meets: (area: number) => boolean;
  chosen: number[];
}

/** Positions from the greatest value to the least, without those that are NaN. */
function greatestFirst(values: Float32Array): Uint32Array {
  return sortedOrder(values.map((value) => (Number.isNaN(value) ? Infinity : -value))).filter(
    (area) => !Number.isNaN(values[area]),
  );
}

/** A count's interval ends on whole numbers, and holds at least 95% of the draws. */
function countSummary(draws: Float32Array): Summary {
  const summary = summaryOf(draws);
  return { ...summary, lower: Math.floor(summary.lower), upper: Math.ceil(summary.upper) };
}

/** Chooses areas by a rule, and says how far the choice can be relied on. */
export function shortlist(analysis: Analysis, options: ShortlistOptions = {}, query: Query = {}): Shortlist {
  const { study } = analysis;
  checkShortlist(study, options);
  const estimates = analysis.estimates(query);
  if (estimates.rule && !estimates.areas.some(({ smoothed }) => smoothed)) refuse('hybrid.rule.allWithheld');
  const { rule = 'worst', margin = defaultMargin(estimates), confidence = DEFAULT_CONFIDENCE, budget, cost } = options;
  const { worst } = estimates;
  const { inhabited, shortfalls, gains, gainSummaries, raw, years } = priorityDraws(analysis, estimates);
  const rows = inhabited.map((area) => estimates.areas[area]);
  const candidates = [...inhabited.keys()];
  const people = rows.map(({ personYears }) => personYears / (years ?? 1));

  const [pins, drops] = [options.pin, options.drop].map((ids) => areaPositions(study, ids ?? []));
  const withheld = pins.map((area) => estimates.areas[area]).filter(({ flags }) => flags.includes('withheld'));
  if (withheld.length > 0) refuse('hybrid.rule.refused', { areas: firstFew(withheld.map(({ name }) => name)) });
  const empty = pins.filter((area) => !inhabited.includes(area)).map((area) => study.areas[area].name);
  if (empty.length > 0) refuse('priorities.refused.nobody', { areas: firstFew(empty) });
  const [pinned, dropped] = [pins, drops].map((areas) => candidates.filter((k) => areas.includes(inhabited[k])));
  const money = cost === undefined ? undefined : costsOf(study, cost, inhabited, dropped);
  const costs = money ?? (budget === undefined ? people.map(() => 1) : people);
  const needsCase = rule === 'gain' && budget !== undefined;
  const limits: Limits = { costs, budget: budget ?? options.size ?? worst, pinned, dropped, needsCase };
  const unedited: Limits = { ...limits, pinned: [], dropped: [] };
  const total = (values: ArrayLike<number>, areas: readonly number[]): number =>
    areas.reduce((sum, area) => sum + values[area], 0);
  if (total(costs, pinned) > limits.budget * ROUNDING)
    refuse(budget === undefined ? 'priorities.refused.pinsOverSize' : 'priorities.refused.pinsOverBudget', {
      pinned: Math.ceil(total(costs, pinned)),
      budget: limits.budget,
    });
  const perCost = (gain: number, area: number): number => gain / Math.max(costs[area], 1e-9);

  /** The list that one set of figures gives, if they are taken for the truth. */
  const ifTrue = (shortfall: Float32Array, gain: Float32Array, within: Limits): Verdict => {
    const order = greatestFirst(shortfall);
    const worstAreas = order.slice(0, worst);
    const among = new Set(worstAreas);
    const meets = {
      worst: (area: number) => among.has(area),
      margin: (area: number) => shortfall[area] >= margin,
      gain: (area: number) => gain[area] > 0,
    }[rule];
    const { chosen } = choose(rule === 'gain' ? greatestFirst(gain.map(perCost)) : order, meets, within);
    return { worstAreas, meets, chosen };
  };

  const size = shortfalls.length;
  const [timesMet, timesChosen] = [0, 1].map(() => new Uint32Array(inhabited.length));
  const worstInDraws = shortfalls.map((shortfall, draw) => {
    const { worstAreas, meets, chosen } = ifTrue(shortfall, gains[draw], limits);
    for (const area of candidates) if (meets(area)) timesMet[area]++;
    for (const area of chosen) timesChosen[area]++;
    return worstAreas;
  });

  // Chances tie at 0 and at 1, where the estimates decide.
  const orderBy = (score: (area: number) => number): number[] =>
    candidates.toSorted((a, b) => score(b) - score(a) || rows[a].smoothed!.rank - rows[b].smoothed!.rank);
  const order = orderBy((area) => (rule === 'gain' ? perCost(gainSummaries[area].estimate, area) : timesMet[area]));
  const hasCase = (area: number): boolean =>
    rule === 'gain' ? gainSummaries[area].estimate > 0 : timesMet[area] >= LEAST_CASE * size;
  const { chosen, passedOver } = choose(order, hasCase, limits);
  const likeliest = orderBy((area) => rows[area].smoothed!.pWorst);
  const sure = new Set(likeliest.slice(0, sureSize(likeliest, worstInDraws, confidence)));
  const hasRaw = (rule === 'gain' ? raw.gains : raw.shortfalls).some(Number.isFinite) && !study.countsRemoved;
  const rawList = hasRaw ? ifTrue(raw.shortfalls, raw.gains, unedited).chosen : null;

  /** What a list holds and gains, less what another does, draw by draw. */
  const outcome = (list: readonly number[], less: readonly number[] = []): { held: Summary; gain: Summary } => {
    const weights = new Int8Array(inhabited.length);
    for (const area of list) weights[area]++;
    for (const area of less) weights[area]--;
    return {
      held: countSummary(
        Float32Array.from(worstInDraws, (areas) => areas.reduce((sum, area) => sum + weights[area], 0)),
      ),
      gain: summaryOf(Float32Array.from(gains, (gain) => total(gain, list) - total(gain, less))),
    };
  };

  const [onList, onRawList] = [new Set(chosen), new Set(rawList)];
  const standing = (area: number): ShortlistArea['standing'] => {
    if (pinned.includes(area)) return 'pinned';
    if (dropped.includes(area)) return 'dropped';
    if (passedOver.includes(area)) return 'over-budget';
    return (onList.has(area) ? timesChosen[area] : size - timesChosen[area]) / size >= CLEAR ? 'clear' : 'toss-up';
  };
  const areas = order.map((area): ShortlistArea => {
    const { estimate, sd, lower, upper, pWorst } = rows[area].smoothed!;
    return {
      id: rows[area].id,
      name: rows[area].name,
      area: inhabited[area],
      chosen: onList.has(area),
      standing: standing(area),
      chance: rule === 'worst' ? pWorst : timesMet[area] / size,
      pWorst,
      pBelongs: timesChosen[area] / size,
      rawChosen: rawList && onRawList.has(area),
      inSureList: sure.has(area),
      estimate: { estimate, sd, lower, upper },
      gain: gainSummaries[area],
      people: people[area],
      ...(rows[area].flags.includes('imprecise') && { imprecise: true }),
      ...(money && Number.isFinite(money[area]) && { cost: money[area] }),
    };
  });
  return {
    ...subjectOf(estimates),
    ...(!givesLifeExpectancy(analysis) && { gainInDeaths: true }),
    rule,
    worst,
    margin,
    ...(budget !== undefined && { budget }),
    areas: areas.sort((a, b) => Number(b.chosen) - Number(a.chosen)),
    ...outcome(chosen),
    people: total(people, chosen),
    ...(money && { cost: total(money, chosen) }),
    raw: rawList && outcome(rawList),
    change: pinned.length + dropped.length > 0 ? outcome(chosen, choose(order, hasCase, unedited).chosen) : null,
    confidence,
    sureSize: sure.size,
    oneYearAssumed: years === undefined,
  };
}
