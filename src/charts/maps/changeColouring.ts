import type { AreaChanges } from '../../measures/results/changeResults.ts';
import type { ReportingRule } from '../../measures/reportingRule.ts';
import { wordingOf } from '../../measures/wording.ts';
import { t } from '../../messages/catalogue.ts';
import { formatChance } from '../../messages/numbers.ts';
import { writtenChange, writtenEnds } from '../sentences/changeSentences.ts';
import { colourOf, differenceScale, evenChanceScale } from '../parts/colours.ts';
import type { MapColouring } from './mapColouring.ts';
import { isImprecise } from '../sentences/ruleSentences.ts';

export const CHANGE_COLOURS = ['change', 'gained'] as const;
export type ChangeColour = (typeof CHANGE_COLOURS)[number];

export function changeColouring(changes: AreaChanges, by: ChangeColour, rule?: ReportingRule): MapColouring {
  const values = changes.areas.map(
    ({ movement }) => (by === 'change' ? movement?.change.estimate : movement?.pImprovedMore) ?? NaN,
  );
  const even = evenChanceScale();
  const scale =
    by === 'change' ? differenceScale(values, changes.higherIsWorse) : { ...even, colours: even.colours.toReversed() };
  const format = by === 'change' ? wordingOf(changes).signed : formatChance;
  return {
    title: t(`change.map.${by}Title`, writtenEnds(changes)),
    scale,
    fills: values.map((value) => colourOf(scale, value)),
    flagged: changes.areas.map(isImprecise),
    hatching: rule ? t(`hybrid.rule.key.${rule.action}OrNone`) : t('dashboard.map.noEstimate'),
    figure: (area) => (Number.isNaN(values[area]) ? null : format(values[area])),
  };
}

export function changeLines(changes: AreaChanges, area: number): string[] {
  const { movement } = changes.areas[area];
  if (!movement) return [t('dashboard.map.noEstimate')];
  return [
    t('change.map.line', { ...writtenEnds(changes), ...writtenChange(changes, movement.change) }),
    t('change.map.chance', { chance: formatChance(movement.pImprovedMore) }),
  ];
}
