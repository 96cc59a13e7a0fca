import type { AreaEstimate, Estimates, Summary } from '../../measures/results/estimates.ts';
import { isExpectancy, wordingOf } from '../../measures/wording.ts';
import { t } from '../../messages/catalogue.ts';
import { formatChance, formatNumber, formatYears } from '../../messages/numbers.ts';
import { isImprecise, isWithheld, limitText, starred } from './ruleSentences.ts';
import { accuracyOf, miss, type Pair, type Smoothing } from '../areas/smoothing.ts';

/** A summary, as the sentences quote it. */
export function intervalValues(
  { estimate, lower, upper }: Summary,
  figure = formatYears,
): Record<'estimate' | 'lower' | 'upper', string> {
  return { estimate: figure(estimate), lower: figure(lower), upper: figure(upper) };
}

function levelSentence(estimates: Estimates, area: string, smoothed: Summary): string {
  const { family, subject, figure } = wordingOf(estimates);
  if (!isExpectancy(family)) return t(`rates.says.${family}`, { subject, area, ...intervalValues(smoothed, figure) });
  const { fromAge: age, sex } = estimates;
  return t(`charts.says.${family}.${age === 0 ? 'atBirth' : 'atAge'}.${sex}`, {
    area,
    age,
    ...intervalValues(smoothed, figure),
  });
}

function gapSentence(estimates: Estimates, smoothed: Summary): string {
  const { unit, gap, number } = wordingOf(estimates);
  const region = estimates.region.smoothed.estimate;
  const size = gap(smoothed.estimate, region);
  if (size === 0) return t('charts.says.same');
  return t(`charts.says.gap.${unit}.${smoothed.estimate < region ? 'less' : 'more'}`, { gap: number(size) });
}

function worstSentence(estimates: Estimates, pWorst: number): string {
  const values = { count: estimates.worst, chance: formatChance(pWorst) };
  if (estimates.higherIsWorse) return t('charts.says.highest', values);
  return estimates.measure === 'le0'
    ? t(`charts.says.shortest.${estimates.sex}`, values)
    : t('charts.says.lowest', values);
}

/** An area's result in plain words: its level, its gap to the region, and its chance of being among the worst k. */
export function areaSentences(estimates: Estimates, area: AreaEstimate): string[] {
  const { name, smoothed, method } = area;
  const limit = estimates.rule ? limitText(estimates.rule) : '';
  if (isWithheld(area)) return [t('hybrid.rule.says.withhold', { area: name, limit })];
  if (!smoothed) return [t(`charts.says.nobody.${estimates.sex}`, { area: name })];
  return [
    levelSentence(estimates, name, smoothed),
    ...(isImprecise(area) ? [t('hybrid.rule.says.flag', { limit })] : []),
    gapSentence(estimates, smoothed),
    worstSentence(estimates, smoothed.pWorst),
    ...(method ? [t(`hybrid.says.${method}`)] : []),
  ];
}

/** The answer to "is it worse off than that one?", from the chance that it is. */
export function pairSentence({ higherIsWorse }: Estimates, area: string, other: string, pWorse: number): string {
  const answer =
    pWorse >= 0.95
      ? 'yes'
      : pWorse >= 0.8
        ? 'probably'
        : pWorse > 0.2
          ? 'unclear'
          : pWorse > 0.05
            ? 'probablyNot'
            : 'no';
  const chance = t(`charts.says.${higherIsWorse ? 'higherThan' : 'lowerThan'}`, {
    area,
    other,
    chance: formatChance(pWorse),
  });
  return `${t(`charts.says.answer.${answer}`)} ${chance}`;
}

/** Who is most likely to be among the worst k, and how much of that list can be relied on. */
export function rankingSentences({ areas, worst }: Estimates): string[] {
  if (!areas.some(({ smoothed }) => smoothed)) return [t('hybrid.rule.allWithheld'), t('hybrid.rule.remedy')];
  const chances = areas.map((area) => area.smoothed?.pWorst ?? 0);
  const first = chances.reduce((best, chance, area) => {
    const ahead =
      chance - chances[best] || (areas[best].smoothed?.rank ?? 0) - (areas[area].smoothed?.rank ?? Infinity);
    return ahead > 0 ? area : best;
  }, 0);
  // A chance that is shown as 50% is not called better than even.
  const likely = chances.filter((chance) => chance >= 0.505).length;
  return [
    t('charts.says.likeliest', {
      count: worst,
      area: starred(areas[first], areas[first].name),
      chance: formatChance(chances[first]),
    }),
    likely === 0 ? t('charts.says.noneLikely') : t('charts.says.likely', { count: likely }),
  ];
}

/** Why an area has no raw figure. */
export function noRawSentence({ countsRemoved, measure }: Estimates, { flags }: AreaEstimate): string {
  if (countsRemoved) return t('project.noCounts.raw');
  if (!isExpectancy(wordingOf({ measure }).family)) return t('rates.noRaw');
  return t(flags.includes('raw-no-respondents') ? 'flag.raw-no-respondents' : 'views.area.noRaw');
}

/** What smoothing did, and why. */
export function smoothingSentences(estimates: Estimates, smoothing: Smoothing | null): [lead: string, why: string] {
  const { basis, unit, figure } = wordingOf(estimates);
  const count = estimates.areas.filter(
    ({ smoothed, flags }) => smoothed && flags.includes('raw-no-respondents'),
  ).length;
  const why = [
    t(`charts.says.whySmooth.${basis}`),
    ...(count > 0 ? [t('charts.says.unsurveyed', { count })] : []),
  ].join(' ');
  if (!smoothing) return [t(`views.comparison.tooFew.${basis}`), why];
  const [rawLow, rawHigh, low, high] = [...smoothing.rawSpan, ...smoothing.smoothedSpan].map(figure);
  return [t(`charts.says.spans.${unit}`, { rawLow, rawHigh, low, high }), why];
}

/** Which method came closer to the truth over all areas. Null unless the study is simulated. */
export function accuracySentence(estimates: Estimates): string | null {
  const accuracy = accuracyOf(estimates);
  if (!accuracy) return null;
  const { unit, number } = wordingOf(estimates);
  return t(`charts.says.accuracy.${unit}`, {
    closer: formatNumber(accuracy.smoothed.closer),
    areas: formatNumber(accuracy.areas),
    smoothed: number(accuracy.smoothed.meanError),
    raw: number(accuracy.raw.meanError),
  });
}

/** Which method came closer to the truth in one area. Null where the truth is unknown. */
export function truthSentence(estimates: Estimates, area: AreaEstimate): string | null {
  if (area.truth === undefined || !area.smoothed) return null;
  const pair = area as Pair;
  const { unit, figure, number } = wordingOf(estimates);
  const values = { truth: figure(area.truth), smoothed: number(miss(pair, 'smoothed')) };
  if (!area.raw) return t(`charts.says.truth.${unit}.alone`, values);
  const raw = number(miss(pair, 'raw'));
  const closer = raw === values.smoothed ? 'tie' : miss(pair, 'raw') < miss(pair, 'smoothed') ? 'raw' : 'smoothed';
  return t(`charts.says.truth.${unit}.${closer}`, { ...values, raw });
}
