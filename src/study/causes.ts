import { cellPlace, standIn, type Cause, type Counts, type Deaths, type Sex, type Withheld } from './counts.ts';
import { ofSex } from './regroup.ts';

const plain = (name: string): string => name.normalize('NFC').trim().replace(/\s+/g, ' ').toLowerCase();

/** The cause of this name. Capitals and spacing matter only where they tell two causes apart. */
export function findCause({ causes = [] }: Pick<Counts, 'causes'>, name: string): Cause | undefined {
  const alike = causes.filter((cause) => plain(cause.name) === plain(name));
  return alike.length === 1 ? alike[0] : alike.find((cause) => cause.name === name);
}

export function withoutCauses(counts: Counts): Counts {
  const whole = { ...counts };
  delete whole.causes;
  return whole;
}

/** For each cell that holds suppressed deaths, how far the truth may lie either side of what stands in for it. */
export function reaches(parts: readonly Deaths[]): Map<number, number> {
  const found = new Map<number, number>();
  for (const part of parts.flatMap(({ withheld = [] }) => withheld))
    found.set(part.cell, (found.get(part.cell) ?? 0) + part.most - standIn(part));
  return found;
}

/** The deaths that are not from this cause. */
function remainder(counts: Counts, cause: Cause): Deaths {
  const deaths = counts.deaths.map((count, cell) => Math.max(0, count - cause.deaths[cell]));
  const [whole, own, listed] = [reaches([counts]), reaches([cause]), reaches(counts.causes ?? [])];
  const withheld: Withheld[] = [];
  for (const cell of new Set([...whole.keys(), ...own.keys()])) {
    const [ofWhole, ofOwn] = [whole.get(cell) ?? 0, own.get(cell) ?? 0];
    // A total that was added up from the causes loses this one's doubt with it. A published total has a doubt of its own.
    const addedUp =
      ofWhole === listed.get(cell) &&
      counts.deaths[cell] === counts.causes!.reduce((total, other) => total + other.deaths[cell], 0);
    const reach = addedUp ? ofWhole - ofOwn : ofWhole + ofOwn;
    const middle = counts.deaths[cell] - cause.deaths[cell];
    const range = { least: Math.max(0, middle - reach), most: Math.max(0, middle + reach) };
    deaths[cell] = standIn(range);
    if (range.most > range.least) withheld.push({ cell, ...range, population: counts.population[cell] });
  }
  return { deaths, ...(withheld.length > 0 && { withheld }) };
}

/** The counts of one of their causes, with the other causes' deaths where the counts hold all deaths. */
export function ofCause(counts: Counts, cause: Cause): Counts {
  const { areas, sexes, ages, years, population } = counts;
  const { name, ...deaths } = cause;
  const others = counts.cause === undefined && { otherCauses: remainder(counts, cause) };
  return { areas, sexes, ages, years, population, ...deaths, cause: name, ...others };
}

/** The sexes in which anyone died. */
function affectedSexes(counts: Counts): Sex[] {
  const found = new Set<number>();
  for (let row = 0; row < counts.deaths.length; row += counts.areas.length) {
    const inRow = counts.deaths.subarray(row, row + counts.areas.length);
    if (inRow.some((count) => count !== 0)) found.add(cellPlace(counts, row).sex);
  }
  return counts.sexes.filter((_, sex) => found.has(sex));
}

/** Counts of one cause, without a sex that it spares: no woman dies of prostate cancer. */
export function ofAffectedSexes(counts: Counts): Counts {
  if (counts.cause === undefined || counts.sexes.length < 2) return counts;
  const affected = affectedSexes(counts);
  return affected.length === 1 ? ofSex(counts, affected[0]) : counts;
}
