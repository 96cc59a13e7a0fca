import type { Summary } from '../../measures/results/estimates.ts';
import type { Comparison, Shortlist, ShortlistArea } from '../../measures/results/priorityResults.ts';
import { wordingOf } from '../../measures/wording.ts';
import { t } from '../../messages/catalogue.ts';
import { formatChance, formatFinePercent, formatList, formatNumber, formatSigned } from '../../messages/numbers.ts';
import { bandOrHealth } from '../priorities/GapByAgeChart.tsx';

const NAMES_SAID = 6;

function written({ estimate, lower, upper }: Summary, format: (value: number) => string): Record<string, string> {
  return { estimate: format(estimate), lower: format(lower), upper: format(upper) };
}

/** A figure and its interval, for a table. */
export function withInterval(summary: Summary, format: (value: number) => string): string {
  return t('priorities.withInterval', written(summary, format));
}

function names(areas: readonly ShortlistArea[]): string {
  const said = areas.length > NAMES_SAID + 1 ? areas.slice(0, NAMES_SAID) : areas;
  const more = areas.length - said.length;
  return formatList([...said.map(({ name }) => name), ...(more > 0 ? [t('priorities.says.more', { more })] : [])]);
}

function amount(measure: string, value: number): string {
  return wordingOf({ measure }).difference(value);
}

export function chanceHeading({ rule, worst, margin, measure }: Shortlist): string {
  return t(`priorities.shortlist.chance.${rule}`, { worst, margin: amount(measure, margin) });
}

export function heldSentence({ areas, held, worst }: Shortlist): string {
  const count = areas.filter(({ chosen }) => chosen).length;
  if (count === 0) return t('priorities.says.none');
  const values = { count, ...written(held, formatNumber), estimate: formatNumber(held.estimate, 1), worst };
  return t(held.lower === held.upper ? 'priorities.says.heldSurely' : 'priorities.says.held', values);
}

/** A rare cause's excess is often under one death a year. */
export function gainFigure({ gainInDeaths }: Pick<Shortlist, 'gainInDeaths'>): (value: number) => string {
  return (value) => formatNumber(value, gainInDeaths ? 1 : 0);
}

export function gainHeading({ gainInDeaths }: Shortlist): string {
  return t(gainInDeaths ? 'rates.gain.column' : 'priorities.shortlist.columns.gain');
}

export function gainSentence({ gain, people, gainInDeaths }: Shortlist): string {
  return t(gainInDeaths ? 'rates.gain.sentence' : 'priorities.says.gain', {
    ...written(gain, gainFigure({ gainInDeaths })),
    people: formatNumber(people),
  });
}

export function ruleSentence({ rule, worst, margin, measure, budget, gainInDeaths }: Shortlist): string {
  const key = rule === 'gain' && budget !== undefined ? 'gainForBudget' : rule;
  if (gainInDeaths && (key === 'gain' || key === 'gainForBudget')) return t(`rates.gain.rule.${key}`);
  return t(`priorities.says.rule.${key}`, { worst, margin: amount(measure, margin) });
}

export function budgetSentences({ budget, cost }: Shortlist): string[] {
  if (budget === undefined) return [];
  if (cost === undefined) return [t('priorities.says.covers', { budget: formatNumber(budget) })];
  const decimals = budget < 100 ? 2 : 0;
  const values = { spent: formatNumber(cost, decimals), budget: formatNumber(budget, decimals) };
  return [t('priorities.says.spends', values)];
}

export function standingSentence({ areas }: Shortlist): string {
  const doubtful = areas.filter(({ chosen, standing }) => chosen && standing === 'toss-up');
  if (doubtful.length === 0) return t('priorities.says.noTossUp');
  return t('priorities.says.tossUp', { count: doubtful.length, areas: names(doubtful) });
}

export function rawSentence({ areas, raw, worst }: Shortlist): string {
  if (!raw) return t('priorities.says.noRaw');
  if (areas.every(({ chosen, rawChosen }) => chosen === rawChosen)) return t('priorities.says.rawSame');
  const others = areas.filter(({ chosen, rawChosen }) => rawChosen && !chosen);
  const values = { areas: names(others), held: formatNumber(raw.held.estimate, 1), worst };
  return t(others.length > 0 ? 'priorities.says.raw' : 'priorities.says.rawFewer', values);
}

export function sureSentence({ sureSize, confidence, worst }: Shortlist): string {
  const decimals = Number.isInteger(Math.round(confidence * 1000) / 10) ? 0 : 1;
  const percent = formatFinePercent(confidence, decimals);
  return t('priorities.says.sure', { count: sureSize, confidence: percent, worst });
}

/** What the pins and drops cost. */
export function changeSentences({ change, worst, gainInDeaths }: Shortlist): string[] {
  if (!change) return [];
  if (change.held.sd === 0 && change.gain.sd === 0) return [t('priorities.says.noChange')];
  const gain = written(change.gain, (value) => formatSigned(value, gainInDeaths ? 1 : 0));
  return [
    t(gainInDeaths ? 'rates.gain.change' : 'priorities.says.change', {
      ...gain,
      held: formatSigned(change.held.estimate, 1),
      worst,
    }),
  ];
}

export function assumedSentences({ oneYearAssumed }: Shortlist): string[] {
  return oneYearAssumed ? [t('priorities.says.oneYear')] : [];
}

/** All that there is to say of a shortlist. */
export function shortlistSentences(list: Shortlist): string[] {
  const chosen = list.areas.filter((area) => area.chosen);
  if (chosen.length === 0) return [heldSentence(list), sureSentence(list)];
  return [
    t('priorities.says.chosen', { areas: names(chosen) }),
    ruleSentence(list),
    ...budgetSentences(list),
    heldSentence(list),
    gainSentence(list),
    standingSentence(list),
    rawSentence(list),
    ...changeSentences(list),
    sureSentence(list),
    ...assumedSentences(list),
  ];
}

/** The gap, how sure its direction is, and where most of it comes from. */
export function comparisonSentences(comparison: Comparison): string[] {
  const { a, b, difference, measure } = comparison;
  if (difference.sd === 0) return [t('priorities.says.identical', { a: a.name, b: b.name })];
  const { amount: figure } = wordingOf(comparison);
  const sign = difference.estimate < 0 ? -1 : 1;
  const [least, most] = [sign * difference.lower, sign * difference.upper].sort((one, other) => one - other);
  const largest = bandOrHealth(comparison)
    .toSorted((one, other) => sign * (other.estimate - one.estimate))
    .at(0);
  const gap = amount(measure, Math.abs(difference.estimate));
  return [
    t(sign < 0 ? 'priorities.says.below' : 'priorities.says.above', { a: a.name, b: b.name, gap }),
    t(least < 0 ? 'priorities.says.pairUnsure' : 'priorities.says.pair', {
      first: figure(a.estimate),
      second: figure(b.estimate),
      least: amount(measure, Math.abs(least)),
      most: amount(measure, most),
    }),
    t('charts.says.lowerThan', { area: a.name, other: b.name, chance: formatChance(difference.pLower) }),
    ...(comparison.imprecise ? [t('hybrid.rule.compared', { areas: formatList(comparison.imprecise) })] : []),
    ...(largest
      ? [
          t('age' in largest ? 'priorities.says.largestAge' : 'priorities.says.largestHealth', {
            age: largest.label,
            part: amount(measure, Math.abs(largest.estimate)),
          }),
        ]
      : []),
  ];
}
