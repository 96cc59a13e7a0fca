import { problem } from '../../messages/problems.ts';
import type { Counts } from '../../study/counts.ts';
import type { Problem } from '../../study/problem.ts';
import { ofSex, poolAreas } from '../../study/regroup.ts';

/** With fewer deaths than this in the whole region, a band says next to nothing of how areas differ. */
const FEWEST_DEATHS = 5;

/** Where young bands are empty, the age under which merging them gives each sex a first band with some deaths. */
export function advisedMerge(analysed: Counts): number | undefined {
  const totals = analysed.sexes.map((sex) => poolAreas(ofSex(analysed, sex)).deaths);
  const ends = totals.map((deaths) => {
    let soFar = 0;
    const enough = deaths.findIndex((count) => (soFar += count) >= FEWEST_DEATHS);
    // The last bands may be empty too, for a cause that kills the young: merging from below is no cure for that.
    const peak = deaths.indexOf(Math.max(...deaths));
    const lastEmpty = deaths.findLastIndex((count, band) => count === 0 && band < peak);
    return lastEmpty < 0 ? 0 : Math.max(enough, lastEmpty) + 1;
  });
  const end = Math.min(Math.max(...ends), analysed.ages.length - 1);
  return end > 1 ? analysed.ages[end] : undefined;
}

/** What a user should know of the counts of one cause, as they were analysed. */
export function causeNotes(whole: Pick<Counts, 'sexes'>, analysed: Counts): Problem[] {
  const { cause } = analysed;
  if (cause === undefined) return [];
  const spared = whole.sexes.filter((sex) => !analysed.sexes.includes(sex));
  const notes = spared.map((sex) => problem('note', sex === 'male' ? 'causes.noMen' : 'causes.noWomen', { cause }));
  const age = advisedMerge(analysed);
  return age === undefined ? notes : [...notes, problem('note', 'causes.emptyBands', { cause, age })];
}
