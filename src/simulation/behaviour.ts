import { bisectRight, cumsum, mean, range, sum, variance } from 'd3';
import { orderingValues } from '../analysis/input/ordering.ts';
import { fifthsOf } from '../measures/inequality/fifths.ts';
import { RICHEST } from '../measures/results/mediationResults.ts';
import { createRandom, type Random } from '../sampler/random.ts';
import type { AgeBands } from '../study/ages.ts';
import type { Behaviour } from '../study/behaviour.ts';
import { cellPlace, type Counts } from '../study/counts.ts';
import { poolYears } from '../study/regroup.ts';
import type { Study } from '../study/study.ts';
import { simulateDeaths } from './deaths.ts';
import { smoothField } from './field.ts';
import { COMBINATION_ODDS, EDUCATION, educationShares, habitMix, RISK_FACTORS, trueShares } from './habits.ts';

export interface BehaviourPlan {
  by: string;
  poorest?: 'low' | 'high';
  seed?: number;
  records?: number;
  respondents?: number;
  /** Of the study's deaths, the share that `simulateBehaviour` draws again, as for one cause. */
  deathShare?: number;
}

const AGES = [35, 55, 75];
const FOLLOW_UP = 6;
/** What is left of each fifth's odds ratio once behaviour is allowed for, after Jonker (2016), Table 7.5. */
const DIRECT = { male: [1.48, 1.43, 1.28, 1.08, 1], other: [1.21, 1.15, 1.08, 1.03, 1] };
/** SDs between areas: of the log odds of each risk factor, and of dying for other reasons. */
const [HABIT_SD, AREA_SD] = [0.25, 0.08];
/** The survey seeks out people with little education, and its weights undo that. */
const SAMPLING = [2, 1, 0.7];

/** The people of one sex, band of the counts and area. */
interface Cell {
  cell: number;
  sex: number;
  /** The age group, and the sex and band of the counts as one number. */
  band: number;
  row: number;
  area: number;
  fifth: number;
  people: number;
}

interface Town {
  counts: Counts;
  ages: AgeBands;
  cells: Cell[];
  /** The region's death rate in each `row`. */
  rates: number[];
  /** For each area, and then for each risk factor and area. */
  education: number[][];
  leanings: number[][];
  random: Random;
}

function townOf(study: Study, { by, poorest, seed = 1 }: BehaviourPlan): Town {
  const random = createRandom(seed, 11);
  const counts = poolYears(study.counts);
  const size = study.areas.length;
  const people = range(size).map((area) => sum(range(area, counts.deaths.length, size), (c) => counts.population[c]));
  const fifths = fifthsOf(orderingValues(study, {}, by), people, poorest);
  const ages = [...new Set(AGES.map((age) => counts.ages.findLast((start) => start <= age) ?? counts.ages[0]))];
  const cells = [...counts.population].flatMap((people, cell) => {
    const { sex, band, area } = cellPlace(counts, cell);
    const group = bisectRight(ages, counts.ages[band]) - 1;
    const row = Math.floor(cell / size);
    return group < 0 || people === 0 ? [] : [{ cell, sex, band: group, row, area, fifth: fifths[area]!, people }];
  });
  const inRow = (values: Float64Array, row: number): number => sum(values.subarray(row * size, (row + 1) * size));
  const field = (): number[] => smoothField(size, study.links, 1, random);
  return {
    counts,
    ages,
    cells,
    rates: range(counts.deaths.length / size).map((row) => inRow(counts.deaths, row) / inRow(counts.population, row)),
    education: field().map((value, area) => educationShares(fifths[area] ?? 0, value)),
    leanings: RISK_FACTORS.map(() => field().map((value) => HABIT_SD * value)),
    random,
  };
}

function chooser(weights: readonly number[], random: Random): () => number {
  const bounds = cumsum(weights);
  return () => bisectRight(bounds, random.uniform() * bounds[bounds.length - 1]);
}

/** The mix of combinations at each level of education in a cell, and in the cell as a whole. */
function mixesOf({ counts, education, leanings }: Town): (cell: Cell) => { byGroup: number[][]; whole: number[] } {
  const known = new Map<string, { byGroup: number[][]; whole: number[] }>();
  return ({ sex, band, area, fifth }) => {
    const key = `${sex} ${band} ${area}`;
    if (!known.has(key)) {
      const place = { male: counts.sexes[sex] === 'male', band, fifth, leanings: leanings.map((each) => each[area]) };
      const byGroup = EDUCATION.map((_, group) => habitMix(place, group));
      const whole = COMBINATION_ODDS.map((_, k) => sum(byGroup, (mix, group) => mix[k] * education[area][group]));
      known.set(key, { byGroup, whole });
    }
    return known.get(key)!;
  };
}

const meanOdds = (mix: readonly number[]): number => sum(mix, (share, k) => share * COMBINATION_ODDS[k]);
const riskAt = (odds: number): number => odds / (1 + odds);

/** Draws the people. `oddsOf` gives the yearly odds of dying with no risk factor, and `directOf` the poorest fifth's log odds ratio. */
function behaviourIn(
  town: Town,
  { records = 1400, respondents = 58 * town.counts.areas.length }: BehaviourPlan,
  oddsOf: (cell: Cell) => number,
  directOf: (poorest: Cell[], richest: Cell[]) => number,
): Behaviour {
  const { counts, ages, cells, rates, education, random } = town;
  const mixOf = mixesOf(town);
  const anyCell = chooser(
    cells.map(({ people }) => people),
    random,
  );
  const strata = counts.sexes.flatMap((_, sex) =>
    ages.map((_, band) => {
      const own = cells.filter((cell) => cell.sex === sex && cell.band === band);
      const ends = [0, RICHEST].map((fifth) => own.filter((cell) => cell.fifth === fifth));
      const [poorest, richest] = ends.map((part) =>
        COMBINATION_ODDS.map(
          (_, k) => sum(part, (cell) => cell.people * mixOf(cell).whole[k]) / sum(part, (cell) => cell.people),
        ),
      );
      const weight = sum(own, ({ people, row }) => people * rates[row]);
      return { weight, poorest, richest, direct: directOf(ends[0], ends[1]) };
    }),
  );
  return {
    factors: RISK_FACTORS.map(({ name }) => name),
    ages,
    followUp: FOLLOW_UP,
    respondents: range(respondents).map(() => {
      const cell = cells[anyCell()];
      const chances = education[cell.area].map((share, group) => share * SAMPLING[group]);
      const group = chooser(chances, random)();
      const combination = chooser(mixOf(cell).byGroup[group], random)();
      const weight = Number((sum(chances) / SAMPLING[group]).toFixed(3));
      return { sex: cell.sex, band: cell.band, area: cell.area, combination, group, weight };
    }),
    records: range(records).map(() => {
      const cell = cells[anyCell()];
      const combination = chooser(mixOf(cell).whole, random)();
      const died = random.uniform() > (1 - riskAt(oddsOf(cell) * COMBINATION_ODDS[combination])) ** FOLLOW_UP;
      return { sex: cell.sex, band: cell.band, area: cell.area, combination, died };
    }),
    makeUp: { groups: EDUCATION, people: Float64Array.from(strata.flatMap(() => education.flat())) },
    simulated: { oddsRatios: RISK_FACTORS.map(({ oddsRatio }) => oddsRatio), ...trueShares(strata) },
  };
}

/** Invents behaviour for a study's people, and draws its deaths again so that they follow from it, with known odds ratios. */
export function simulateBehaviour(study: Study, plan: BehaviourPlan): { study: Study; behaviour: Behaviour } {
  const town = townOf(study, plan);
  const { counts, cells, random } = town;
  const { deathShare = 1 } = plan;
  const mixOf = mixesOf(town);
  const other = smoothField(counts.areas.length, study.links, 1, random);
  const direct = ({ sex, fifth }: Cell): number => DIRECT[counts.sexes[sex] === 'male' ? 'male' : 'other'][fifth];
  const placeOdds = (cell: Cell): number => direct(cell) * Math.exp(AREA_SD * other[cell.area]);
  const usual = mean(cells, (cell) => placeOdds(cell) * meanOdds(mixOf(cell).whole))!;
  const oddsOf = (cell: Cell): number => (deathShare * town.rates[cell.row] * placeOdds(cell)) / usual;

  const rates = counts.deaths.map((_, cell) => deathShare * town.rates[Math.floor(cell / counts.areas.length)] || 0);
  for (const cell of cells)
    rates[cell.cell] = sum(mixOf(cell).whole, (share, k) => share * riskAt(oddsOf(cell) * COMBINATION_ODDS[k]));
  const { areas, links, covariates, outlines, span } = study;
  const redrawn = simulateDeaths({ ...study.counts, withheld: undefined }, rates, random);
  return {
    study: { areas, links, covariates, outlines, span, counts: redrawn, simulated: { rates } },
    behaviour: behaviourIn(town, plan, oddsOf, ([poor]) => Math.log(direct(poor))),
  };
}

/** Invents behaviour that fits a study's deaths as they stand. Its true shares hold only roughly, so it is for show, not for tests. */
export function exampleBehaviour(study: Study, plan: BehaviourPlan): Behaviour {
  const town = townOf(study, plan);
  const { counts, cells, rates, leanings, random } = town;
  const deathsIn = ({ cell, people }: Cell): number =>
    study.simulated ? people * study.simulated.rates[cell] : counts.deaths[cell];
  const logRatio = (part: Cell[]): number =>
    Math.log((sum(part, deathsIn) + 0.5) / (sum(part, ({ people, row }) => people * rates[row]) + 0.5));
  const ofFifths = range(RICHEST + 1).map((fifth) => logRatio(cells.filter((cell) => cell.fifth === fifth)));
  const ofAreas = counts.areas.map((_, area) => cells.filter((cell) => cell.area === area));
  const ratios = ofAreas.map(logRatio);
  const excess = ofAreas.map((part, area) => (part.length > 0 ? ratios[area] - ofFifths[part[0].fifth] : 0));

  // Leanings are drawn given each area's excess, or the deaths would say that behaviour does no harm.
  const slopes = RISK_FACTORS.map(
    ({ oddsRatio, usual }) => (usual * oddsRatio) / (1 + usual * (oddsRatio - 1)) - usual,
  );
  const explained = HABIT_SD ** 2 * sum(slopes, (slope) => slope ** 2);
  const unexplained = Math.max(0, variance(excess)! - explained);
  excess.forEach((value, area) => {
    const gap = value - sum(slopes, (slope, j) => slope * leanings[j][area]) - Math.sqrt(unexplained) * random.normal();
    slopes.forEach((slope, j) => (leanings[j][area] += (HABIT_SD ** 2 * slope * gap) / (explained + unexplained)));
  });

  const mixOf = mixesOf(town);
  const logOdds = (part: Cell[]): number =>
    Math.log(sum(part, (cell) => cell.people * meanOdds(mixOf(cell).whole)) / sum(part, ({ people }) => people));
  return behaviourIn(
    town,
    plan,
    (cell) => (rates[cell.row] * Math.exp(ratios[cell.area])) / meanOdds(mixOf(cell).whole),
    (poorest, richest) => logRatio(poorest) - logRatio(richest) - logOdds(poorest) + logOdds(richest),
  );
}
