import { measuresFor, offeredMeasure, ratioOnly, type MeasureSource } from '../../measures/measures.ts';
import {
  needsLastAge,
  parseRateChoice,
  rateFamilyOf,
  rateId,
  takesStandard,
  type AgeRange,
  type RateChoice,
} from '../../measures/rates/rateChoice.ts';
import { usualRange } from '../../measures/rates/rateMeasures.ts';
import { STANDARD_NAMES } from '../../measures/rates/standards.ts';
import { familyOf, measureName, standardKey, type StandardKey } from '../../measures/wording.ts';
import { t } from '../../messages/catalogue.ts';

interface Option<Value> {
  value: Value;
  label: string;
  group?: string;
}

/** A rate has one place in the menu, whatever its ages and standard. */
export const menuValue = (id: string): string => rateFamilyOf(id) ?? id;

/** The measure menu: the headline, any survey's measures, the rates, and last the other starting ages. */
export function measureChoices(source: MeasureSource): Option<string>[] {
  const all = measuresFor(source);
  const [headline, ...later] = all.filter(({ id }) => familyOf(id) === 'le');
  const rates = all.filter(({ id, health }) => !health && familyOf(id) !== 'le');
  const groups = [
    ['dashboard.bar.groups.le', headline ? [headline] : []],
    ['dashboard.bar.groups.health', all.filter(({ health }) => health)],
    ['rates.bar.group', rates],
    ['dashboard.bar.groups.later', later],
  ] as const;
  return groups.flatMap(([group, measures]) =>
    measures.map(({ id, fromAge }) => {
      const family = rateFamilyOf(id);
      const label = family ? t(`rates.name.${family}.all`) : measureName(id, fromAge);
      return { value: menuValue(id), label, ...(headline && { group: t(group) }) };
    }),
  );
}

/** What a choice from the menu leads to. One rate hands its ages and standard to the next, if that can take them. */
export function chosenFromMenu(source: MeasureSource, value: string, before: string): string {
  const [family, earlier] = [rateFamilyOf(value), parseRateChoice(before)];
  if (!family) return value;
  const tries = [{ ...earlier, family }, { family, standard: earlier?.standard }, { family }];
  return tries.map((choice) => offeredMeasure(source, rateId(choice))).find(Boolean) ?? value;
}

export interface RateOptions {
  choice: RateChoice;
  range: AgeRange;
  /** The ages and the standard, in a few words. */
  label: string;
  firstAges: Option<number>[];
  lastAges: Option<number>[];
  standard: StandardKey;
  standards?: Option<StandardKey>[];
}

function rangeLabel({ from, to }: AgeRange): string {
  if (to === Infinity) return from === 0 ? t('rates.bar.all') : t('rates.bar.over', { from });
  return from === 0 ? t('rates.bar.under', { age: to }) : t('rates.bar.between', { from, last: to - 1 });
}

/** What can be set of a measure. Null if nothing can. */
export function rateOptions(source: MeasureSource, id: string): RateOptions | null {
  const choice = parseRateChoice(id);
  if (!choice || ratioOnly(source)) return null;
  const { ages } = source.counts;
  const { family, range = usualRange(family, ages) } = choice;
  const standard = standardKey(choice.standard);
  const standards = [...STANDARD_NAMES, ...(standard === 'own' ? [standard] : [])].map((value) => ({
    value,
    label: t(`rates.bar.standards.${value}`),
  }));
  const label = rangeLabel(range);
  return {
    choice,
    range,
    label: choice.standard
      ? t('rates.bar.button', { ages: label, standard: t(`rates.bar.standards.${standard}`) })
      : label,
    firstAges: ages.filter((age) => age < range.to).map((value) => ({ value, label: String(value) })),
    lastAges: [
      ...ages.filter((age) => age > range.from).map((age) => ({ value: age, label: t('rates.bar.under', { age }) })),
      ...(needsLastAge(family) ? [] : [{ value: Infinity, label: t('rates.bar.noLimit') }]),
    ],
    standard,
    ...(takesStandard(family) && { standards }),
  };
}
