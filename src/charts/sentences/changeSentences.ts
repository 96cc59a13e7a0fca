import type { AreaChanges, Change, GroupChange, RelativeMovement } from '../../measures/results/changeResults.ts';
import type { Summary } from '../../measures/results/estimates.ts';
import { wordingOf } from '../../measures/wording.ts';
import { t } from '../../messages/catalogue.ts';
import { formatChance } from '../../messages/numbers.ts';

const VERY_PROBABLE = 0.95;
const LEANS = 0.8;

export const writtenPeriod = (period: string): string => period.replace('-', '–');

export function writtenEnds({ from, to }: Pick<AreaChanges, 'from' | 'to'>): { from: string; to: string } {
  return { from: writtenPeriod(from), to: writtenPeriod(to) };
}

export function leaning(chance: number): 'better' | 'leansBetter' | 'unclear' | 'leansWorse' | 'worse' {
  if (chance >= LEANS) return chance >= VERY_PROBABLE ? 'better' : 'leansBetter';
  if (1 - chance >= LEANS) return 1 - chance >= VERY_PROBABLE ? 'worse' : 'leansWorse';
  return 'unclear';
}

export function writtenChange(of: AreaChanges, summary: Summary): Record<'change' | 'lower' | 'upper', string> {
  const { signed } = wordingOf(of);
  return { change: signed(summary.estimate), lower: signed(summary.lower), upper: signed(summary.upper) };
}

/** The region's change, its range, and how many areas stand out from it. */
export function regionSentences(of: AreaChanges): string[] {
  const { subject, figure, difference, gap } = wordingOf(of);
  const { before, after, change } = of.region;
  const leanings = of.areas.flatMap(({ movement }) => (movement ? [leaning(movement.pImprovedMore)] : []));
  const count = (kind: string): number => leanings.filter((each) => each === kind).length;
  return [
    t(`change.says.region.${change.lower > 0 ? 'rose' : change.upper < 0 ? 'fell' : 'unclear'}`, {
      ...writtenEnds(of),
      subject,
      amount: difference(gap(before.estimate, after.estimate)),
      before: figure(before.estimate),
      after: figure(after.estimate),
    }),
    t('change.says.range', writtenChange(of, change)),
    t('change.says.areas', { areas: leanings.length, ahead: count('better'), behind: count('worse') }),
  ];
}

/** What a change in this measure cannot show. */
export function measureCaveats(of: AreaChanges): string[] {
  const { basis, family } = wordingOf(of);
  return basis === 'survey' ? [t('change.says.survey')] : family === 'smr' ? [t('change.says.ratio')] : [];
}

export function areaChangeSentence(of: AreaChanges, movement: RelativeMovement): string {
  return t('change.says.area', {
    ...writtenEnds(of),
    ...writtenChange(of, movement.change),
    region: wordingOf(of).signed(of.region.change.estimate),
    chance: formatChance(movement.pImprovedMore),
  });
}

/** The verdict comes first. */
export function gapSentences(of: Change): string[] {
  const { gap, slopeIndex } = of;
  if (!gap) return [t('change.says.unpooled')];
  const { difference, signed } = wordingOf(of);
  const sentences = [
    t(`change.says.gap.${leaning(gap.pImproved)}`),
    t('change.says.tenths', {
      ...writtenEnds(of),
      before: difference(gap.before.estimate),
      after: difference(gap.after.estimate),
      chance: formatChance(gap.pImproved),
    }),
  ];
  if (!slopeIndex) return sentences;
  const { by, before, after, pImproved, adjusted } = slopeIndex;
  const values = {
    by,
    before: signed(before.estimate),
    after: signed(after.estimate),
    chance: formatChance(pImproved),
  };
  return [...sentences, t('change.says.slope', values), ...(adjusted ? [] : [t('change.says.flattened', { by })])];
}

/** The verdict comes first. */
export function groupSentences(of: Change, { name, movement, rest, imprecise }: GroupChange): string[] {
  const { signed } = wordingOf(of);
  const { change: beyond, lower, upper } = writtenChange(of, movement.beyond);
  return [
    t(`change.says.group.${leaning(movement.pImprovedMore)}`, { group: name }),
    t('change.says.groupFigures', {
      change: signed(movement.change.estimate),
      rest: signed(rest.change.estimate),
      ...{ beyond, lower, upper },
      chance: formatChance(movement.pImprovedMore),
    }),
    ...(imprecise ? [t('change.says.imprecise')] : []),
  ];
}

export function withheldSentences({ withheld }: Change): string[] {
  return withheld.map((group) => t('change.says.withheld', { group }));
}

export function regressionWarning(of: Change, { worstIn }: GroupChange): string[] {
  return worstIn ? [t(`change.says.regression.${worstIn}`, writtenEnds(of))] : [];
}
