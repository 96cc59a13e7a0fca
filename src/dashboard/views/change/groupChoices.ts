import { writtenPeriod } from '../../../charts/sentences/changeSentences.ts';
import type { Estimates } from '../../../measures/results/estimates.ts';
import type { Zone } from '../../../measures/results/priorityResults.ts';
import { t } from '../../../messages/catalogue.ts';

/** The worst k of the earlier period, the shortlist on view, and each zone. A group must leave some areas for the rest. */
export function groupChoices(
  earlier: Estimates,
  shown: Estimates,
  shortlist: readonly number[],
  zones: readonly Zone[],
): { value: string; label: string; zone: Zone }[] {
  const worst: Zone = {
    name: t('change.section.worstThen', { count: shown.worst, period: writtenPeriod(earlier.period) }),
    areas: earlier.areas.filter(({ smoothed }) => smoothed && smoothed.rank <= shown.worst).map(({ id }) => id),
  };
  const listed: Zone = {
    name: t('change.section.shortlist', { period: writtenPeriod(shown.period) }),
    areas: shown.areas.filter((_, area) => shortlist.includes(area)).map(({ id }) => id),
  };
  const inhabited = shown.areas.filter(({ personYears }) => personYears > 0).length;
  return [
    { value: 'worst', zone: worst },
    { value: 'shortlist', zone: listed },
    ...zones.map((zone) => ({ value: `zone:${zone.name}`, zone })),
  ]
    .filter(({ zone }) => zone.areas.length > 0 && zone.areas.length < inhabited)
    .map((choice) => ({ ...choice, label: choice.zone.name }));
}
