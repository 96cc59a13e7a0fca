import { problem } from '../../messages/problems.ts';
import { emptyCounts, standIn, type Counts, type CountsShape, type Sex, type Withheld } from '../../study/counts.ts';
import type { Problem } from '../../study/problem.ts';
import { poolYears } from '../../study/regroup.ts';
import { firstFew, refuse } from '../../messages/refusal.ts';
import { coverageOf, withCoverage } from './allDeaths.ts';
import { commonAges, grouped } from './bands.ts';
import { gatherCauses, isDetailOf, type Source } from './causeCounts.ts';
import type { Quantity, TableChoices } from './choices.ts';
import { ABSENT, GIVEN, hide, MISSING, type Layer } from './layer.ts';
import { MOST_CELLS } from './melt.ts';
import { pairAreas } from './pairing.ts';
import { holds, type Part } from './part.ts';
import { matchPeriods, type Periods } from './periods.ts';
import { cellLabel, regionExpectancy } from './plausibility.ts';
import { absentBounds, cellCount, merge, project } from './projection.ts';

export interface Assembly {
  /** A quantity that no table held is 0 throughout. */
  counts: Counts;
  quantities: Quantity[];
  /** For each area, every label known for it: its identifier first. */
  areaLabels: string[][];
  /** The number of years covered, where it is known. Person-years divided by it are head counts. */
  span?: number;
  /** How the population was taken, where it could be either. */
  populationIs?: TableChoices['populationIs'];
  /** 1 for each cell that adds nothing because a figure is lacking. Its counts are 0. */
  lacking?: Uint8Array;
}

const USUAL_EXPECTANCY = 78;

function commonSexes(groups: readonly Part[][], problems: Problem[]): Sex[] {
  const sets = groups.map((parts) => [...new Set(parts.flatMap(({ sexes }) => [...sexes.values()]))].sort());
  const isWhole = (sexes: Sex[]): boolean => sexes.includes('all') || sexes.length === 2;
  const place = { file: groups[0][0].file };
  if (sets.every(isWhole)) {
    if (!sets.some((sexes) => sexes.includes('all'))) return ['female', 'male'];
    if (sets.some((sexes) => sexes.length > 1)) problems.push(problem('note', 'tables.pair.allSexes', {}, place));
    return ['all'];
  }
  const common = sets[0].filter((sex) => sets.every((sexes) => sexes.includes(sex)));
  const values = { other: groups[groups.length - 1][0].file, labels: firstFew([...new Set(sets.flat())]) };
  if (common.length === 0) refuse('tables.pair.sexes', values, place);
  if (sets.some(isWhole)) problems.push(problem('warning', 'tables.pair.oneSex', values, place));
  return common;
}

function chooseAges(parts: readonly Part[], isPair: boolean, choices: TableChoices, problems: Problem[]): number[] {
  const place = { file: parts[0].file };
  const isLoneList = parts.every(({ isList }) => isList);
  const oldest = Math.max(...parts.flatMap(({ banding }) => banding.bands.map(({ first }) => first)));
  const isSingle = parts.every(({ banding }) => banding.bands.every(({ first, last }) => first === last));
  const common =
    isLoneList && isSingle
      ? Array.from({ length: oldest + 1 }, (_, age) => age)
      : commonAges(parts.map(({ banding }) => banding));
  const isKept = choices.singleYears ?? (!isLoneList && (!isPair || (parts.length === 1 && parts[0].plain)));
  const ages = isKept ? common : grouped(common);
  const values = { count: ages.length, last: ages[ages.length - 1] };
  if (ages.length < common.length) problems.push(problem('note', 'tables.ages.grouped', values, place));
  else if (parts.some(({ banding }) => banding.bands.length > ages.length))
    problems.push(problem(ages.length < 10 ? 'warning' : 'note', 'tables.ages.common', values, place));
  return ages;
}

/** Puts deaths beside population. A cell that lacks either adds nothing, and a suppressed one keeps its bounds. */
function toCounts(
  shape: CountsShape,
  deaths: Layer | undefined,
  population: Layer | undefined,
  parts: readonly Part[],
  problems: Problem[],
): Pick<Assembly, 'counts' | 'lacking'> {
  const counts = emptyCounts(shape);
  const lacking = new Uint8Array(counts.deaths.length);
  const withheld: Withheld[] = [];
  const [source, people] = [parts.find(holds('deaths')), parts.find(holds('population'))];
  const gap = source && absentBounds(source);
  const tallies = { absent: [0, -1], lacking: [0, -1], nobody: [0, -1] };
  const mark = (kind: keyof typeof tallies, cell: number): void => {
    if (tallies[kind][0]++ === 0) tallies[kind][1] = cell;
  };
  let lostDeaths = 0;
  for (let cell = 0; cell < lacking.length; cell++) {
    const [died, lived] = [deaths?.states[cell] ?? GIVEN, population?.states[cell] ?? GIVEN];
    if (deaths && died === 0 && gap) hide(deaths, cell, gap);
    const [known, bounds] = [deaths?.values[cell] ?? 0, deaths?.hidden.size ? deaths.hidden.get(cell) : undefined];
    const isUnpeopled = !(lived & GIVEN) && (people!.holdsBoth || known > 0);
    const isPartial = deaths && (lived & MISSING || (lived & ABSENT && people!.holdsBoth));
    if (died & MISSING || isUnpeopled || isPartial || lived === MISSING) {
      lacking[cell] = 1;
      lostDeaths += known;
      mark('lacking', cell);
      continue;
    }
    if (lived === 0 || lived & ABSENT) mark('nobody', cell);
    if ((died === 0 || died & ABSENT) && !source!.isList) mark('absent', cell);
    const exposure = population?.values[cell] ?? 0;
    counts.population[cell] = exposure;
    counts.deaths[cell] = known;
    // Where nobody lives, nobody's death can have been suppressed.
    if (!bounds || (population && exposure === 0)) continue;
    const part = { cell, least: known + bounds[0], most: known + bounds[1], population: exposure };
    counts.deaths[cell] = standIn(part);
    if (part.least < part.most) withheld.push(part);
  }
  const tell = (kind: keyof typeof tallies, code: Parameters<typeof problem>[1], file?: string): void => {
    const [count, cell] = tallies[kind];
    const values = { count, lostDeaths, least: gap?.[0] ?? 0, most: gap?.[1] ?? 0 };
    if (count > 0) problems.push(problem('warning', code, { ...values, cell: cellLabel(shape, cell) }, { file }));
  };
  tell('lacking', deaths && population ? 'tables.absent.lacking' : 'tables.absent.blank', (source ?? people)!.file);
  if (lostDeaths > 0) tell('lacking', 'tables.absent.lostDeaths', source!.file);
  tell('nobody', 'tables.absent.nobody', people?.file);
  tell('absent', gap ? 'tables.absent.suppressed' : 'tables.absent.zero', source?.file);
  if (source && tallies.absent[0] > 0) source.layout.absent = gap ? 'suppressed' : 'zero';
  if (gap && tallies.absent[0] > 0) source.layout.bounds ??= gap;
  return {
    counts: withheld.length > 0 ? { ...counts, withheld } : counts,
    lacking: tallies.lacking[0] > 0 ? lacking : undefined,
  };
}

function scaled(counts: Counts, factor: number): Counts {
  if (factor === 1) return counts;
  const withheld = counts.withheld?.map((part) => ({ ...part, population: part.population * factor }));
  return { ...counts, population: counts.population.map((people) => people * factor), ...(withheld && { withheld }) };
}

/** The two readings differ by a factor of two or more, so only one gives a life expectancy that people have. */
function likelyMeaning(
  counts: Counts,
  parts: readonly Part[],
  { factors }: Periods,
  isOfCause: boolean,
): keyof Periods['factors'] {
  if (parts.some(({ isPersonYears }) => isPersonYears)) return 'person-years';
  // One cause gives no life expectancy to judge by, and a published population is nearly always a head count.
  if (isOfCause) return 'head-count';
  const pooled = poolYears(counts);
  const distance = (factor: number): number =>
    Math.abs(regionExpectancy(scaled(pooled, factor), 'all') - USUAL_EXPECTANCY);
  return distance(factors['head-count']) < distance(factors['person-years']) ? 'head-count' : 'person-years';
}

/** Brings every table to the areas, sexes, bands and years that they have in common. */
export function assemble(parts: readonly Part[], choices: TableChoices, problems: Problem[]): Assembly {
  const quantities = (['deaths', 'population'] as const).filter((quantity) => parts.some(holds(quantity)));
  const { labels, targets } = pairAreas(parts, problems);
  const periods = matchPeriods(parts, choices, problems);
  const shape = {
    areas: labels.map(([id]) => id),
    sexes: commonSexes(
      quantities.map((quantity) => parts.filter(holds(quantity))),
      problems,
    ),
    ages: chooseAges(parts, quantities.length === 2, choices, problems),
    years: periods.years,
  };
  const cells = cellCount(shape);
  if (cells > MOST_CELLS) refuse('tables.layout.tooManyCells', { cells, most: MOST_CELLS }, { file: parts[0].file });
  const [died, lived] = (['deaths', 'population'] as const).map((quantity) =>
    parts.filter(holds(quantity)).map((part): Source => {
      const gap = quantity === 'deaths' ? absentBounds(part) : undefined;
      const shaped = (layer?: Layer): Layer => project(part, quantity, shape, targets.get(part)!, periods, gap, layer);
      return { part, layer: shaped(), project: shaped, taken: new Uint8Array(cells).fill(1), isDetail: false };
    }),
  );
  const totals = died.filter(({ part }) => !part.cube.causes?.labels.length);
  for (const source of died) source.isDetail = isDetailOf(source, totals);
  const counted = died.filter(({ isDetail }) => !isDetail);
  const deaths = died.length > 0 ? merge(counted, 'deaths', shape.years.length === 0, problems) : undefined;
  const population = lived.length > 0 ? merge(lived, 'population', shape.years.length === 0, problems) : undefined;
  const ofDeaths = counted.map(({ part }) => part);
  const { counts, lacking } = toCounts(shape, deaths, population, parts, problems);
  const { factors, span, open } = periods;
  const isOfCause = coverageOf(ofDeaths, choices) === 'some';
  const meaning = choices.populationIs ?? (open ? likelyMeaning(counts, parts, periods, isOfCause) : 'person-years');
  const matters = factors['head-count'] !== factors['person-years'] && quantities.length === 2;
  if (matters && (open || choices.populationIs)) {
    problems.push(
      problem(
        choices.populationIs ? 'note' : 'warning',
        `tables.period.${meaning}`,
        { span: span! },
        { file: parts.find(holds('population'))!.file },
      ),
    );
  }
  const whole = scaled(counts, factors[meaning]);
  const causes = gatherCauses(died, whole, problems);
  const caused = causes.length > 0 ? { ...whole, causes } : whole;
  return {
    counts: deaths ? withCoverage(caused, ofDeaths, choices, population !== undefined, problems) : whole,
    quantities,
    areaLabels: labels,
    span,
    lacking,
    populationIs: matters ? meaning : undefined,
  };
}
