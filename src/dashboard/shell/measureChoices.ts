import { measuresFor } from '../../measures/measures.ts';
import { measureName } from '../../measures/wording.ts';
import { t } from '../../messages/catalogue.ts';
import type { Study } from '../../study/study.ts';

/** The measure menu. With a survey, its measures come straight after the headline, and the other starting ages last. */
export function measureChoices(
  { counts, survey }: Study,
  openAge = Infinity,
): { value: string; label: string; group?: string }[] {
  const [headline, ...others] = measuresFor({
    counts: { ...counts, ages: counts.ages.filter((age) => age <= openAge) },
    survey,
  });
  const health = others.filter((measure) => measure.health);
  const groups = [
    ['le', [headline]],
    ['health', health],
    ['later', others.filter((measure) => !measure.health)],
  ] as const;
  return groups.flatMap(([group, measures]) =>
    measures.map(({ id, fromAge }) => ({
      value: id,
      label: measureName(id, fromAge),
      ...(health.length > 0 && { group: t(`dashboard.bar.groups.${group}`) }),
    })),
  );
}
