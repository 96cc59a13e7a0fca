import { ascending, greatest } from 'd3';
import type { Estimates } from '../../measures/results/estimates.ts';
import type { Zone, ZoneEstimate, Zones } from '../../measures/results/priorityResults.ts';
import { wordingOf } from '../../measures/wording.ts';
import { t } from '../../messages/catalogue.ts';
import type { Study } from '../../study/study.ts';

export interface GroupRow {
  name: string;
  /** From the group's pooled rates. */
  whole: NonNullable<ZoneEstimate['smoothed']>;
  /** The estimates of its inhabited areas, rising. */
  areas: number[];
}

/** A study's groups as zones, whose figures `zoneEstimates` gives. */
export function groupZones({ areas, groups = [] }: Pick<Study, 'areas' | 'groups'>): Zone[] {
  return groups.map((group) => ({ name: group.name, areas: group.areas.map((area) => areas[area].id) }));
}

/** The groups that have a figure, as has at least one of their areas, worst first. */
export function groupRows({ zones }: Pick<Zones, 'zones'>, estimates: Pick<Estimates, 'areas'>): GroupRow[] {
  const values = new Map(estimates.areas.map(({ id, smoothed }) => [id, smoothed?.estimate]));
  return zones
    .flatMap(({ name, smoothed: whole, areas }) =>
      whole ? [{ name, whole, areas: areas.flatMap((id) => values.get(id) ?? []).sort(ascending) }] : [],
    )
    .filter(({ areas }) => areas.length > 0)
    .sort((one, other) => one.whole.rank - other.whole.rank);
}

/** Which group is worst off, said as a fact only if it is so in 97.5% of draws, and where areas differ most. */
export function groupSentences(rows: readonly GroupRow[], subject: Parameters<typeof wordingOf>[0]): string[] {
  const { amount, figure } = wordingOf(subject);
  const [worst, best] = [rows[0], rows.at(-1)!];
  const widest = greatest(rows, ({ areas }) => areas.at(-1)! - areas[0])!;
  return [
    t(`groups.says.${rows.length > 2 ? 'several' : 'two'}.${worst.whole.rankUpper === 1 ? 'sure' : 'unsure'}`, {
      worst: worst.name,
      best: best.name,
      worstAmount: amount(worst.whole.estimate),
      bestAmount: amount(best.whole.estimate),
    }),
    t('groups.says.spread', { name: widest.name, least: figure(widest.areas[0]), most: amount(widest.areas.at(-1)!) }),
  ];
}
