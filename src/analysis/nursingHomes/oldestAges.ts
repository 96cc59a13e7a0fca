import { cellPlace } from '../../study/counts.ts';
import type { Study } from '../../study/study.ts';
import { knownCells } from '../checks/expectedDeaths.ts';
import { periodCounts } from '../input/period.ts';
import type { Settings } from '../input/settings.ts';

interface Tally {
  observed: number;
  /** At the region's rates by age and sex. */
  expected: number;
}

export interface OldExcess {
  area: number;
  /** Where the oldest ages start, and where the young end. Homes have some effect between the two. */
  from: number;
  under: number;
  old: Tally;
  young: Tally;
}

const [EARLIEST, OLDEST] = [65, 75];
/** One-sided, at 0.5% and 5%. */
const [SURE, LIKELY] = [2.576, 1.645];
/** In a large area a trifle is significant. */
const LEAST_RATIO = 1.15;

const term = (observed: number, expected: number): number => (observed ? observed * Math.log(observed / expected) : 0);

function surprise({ observed, expected }: Tally): number {
  return Math.sign(observed - expected) * Math.sqrt(Math.max(0, 2 * (term(observed, expected) - observed + expected)));
}

/** The old die clearly more than the region's, the young do not, and the two ratios differ. */
function isOldAlone({ old, young }: OldExcess): boolean {
  if (!(old.expected > 0 && young.expected > 0)) return false;
  const [ofOld, ofYoung] = [old.observed / old.expected, young.observed / young.expected];
  const common = (old.observed + young.observed) / (old.expected + young.expected);
  const apart = 2 * (term(old.observed, common * old.expected) + term(young.observed, common * young.expected));
  return (
    ofOld > LEAST_RATIO * Math.max(1, ofYoung) &&
    surprise(old) > SURE &&
    surprise(young) < LIKELY &&
    apart > LIKELY ** 2
  );
}

/**
 * The areas whose excess of deaths lies at the oldest ages alone, as it does where there is a nursing home; the clearest
 * first. Null where the age bands cannot tell. It takes both sexes and every cause, and needs no fit.
 */
export function oldestAgesExcess(study: Study, { years }: Pick<Settings, 'years'> = {}): OldExcess[] | null {
  const counts = periodCounts(study.counts, { years });
  const under = counts.ages.findLast((start) => start <= EARLIEST && start > counts.ages[0]);
  const from = counts.ages.findLast((start) => start <= OLDEST && start >= EARLIEST);
  if (study.countsRemoved || from === undefined || under === undefined) return null;
  const size = counts.areas.length;
  const groupOf = new Int32Array(size);
  study.groups?.forEach(({ areas }, group) => areas.forEach((area) => (groupOf[area] = group)));
  const rows = counts.deaths.length / size;
  const stratum = (cell: number): number => groupOf[cell % size] * rows + Math.floor(cell / size);
  const [deaths, people] = [0, 1].map(() => new Float64Array(rows * (study.groups?.length ?? 1)));
  const cells = knownCells(counts);
  for (const cell of cells) {
    deaths[stratum(cell)] += counts.deaths[cell];
    people[stratum(cell)] += counts.population[cell];
  }
  const none = (): Tally => ({ observed: 0, expected: 0 });
  const areas = counts.areas.map((_, area) => ({ area, from, under, old: none(), young: none() }));
  for (const cell of cells) {
    const { area, band } = cellPlace(counts, cell);
    const age = counts.ages[band];
    if (age >= under && age < from) continue;
    const tally = areas[area][age >= from ? 'old' : 'young'];
    tally.observed += counts.deaths[cell];
    tally.expected += (counts.population[cell] * deaths[stratum(cell)]) / people[stratum(cell)];
  }
  return areas.filter(isOldAlone).sort((a, b) => surprise(b.old) - surprise(a.old));
}
