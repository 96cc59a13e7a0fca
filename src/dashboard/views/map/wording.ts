import { greatest, least, sum } from 'd3';
import type { ColourBy, MapColouring } from '../../../charts/maps/mapColouring.ts';
import { isWithheld, starred } from '../../../charts/sentences/ruleSentences.ts';
import { intervalValues } from '../../../charts/sentences/sentences.ts';
import type { Estimates, Summary } from '../../../measures/results/estimates.ts';
import { wordingOf } from '../../../measures/wording.ts';
import { t } from '../../../messages/catalogue.ts';
import { formatNumber } from '../../../messages/numbers.ts';

export function headline(estimates: Estimates): string {
  const { areas, region } = estimates;
  const { subject, unit, figure } = wordingOf(estimates);
  const ranked = areas.flatMap((area) => (area.smoothed ? [{ name: starred(area, area.name), ...area.smoothed }] : []));
  if (ranked.length === 0) return t('hybrid.rule.allWithheld');
  const [worst, best] = [least(ranked, ({ rank }) => rank)!, greatest(ranked, ({ rank }) => rank)!];
  return t(`dashboard.headline.sentence.${unit}`, {
    subject,
    region: figure(region.smoothed.estimate),
    worst: worst.name,
    worstValue: figure(worst.estimate),
    best: best.name,
    bestValue: figure(best.estimate),
  });
}

export function sourceLine({ areas, region, period, countsRemoved }: Estimates): string {
  const group = countsRemoved ? 'project.noCounts' : 'dashboard.headline';
  return t(`${group}.${period === 'all' ? 'source' : 'sourceInPeriod'}`, {
    areas: areas.filter((area) => area.smoothed || isWithheld(area)).length,
    deaths: formatNumber(region.deaths),
    period: period.replace('-', '–'),
  });
}

/** How many people the survey heard from. Null for a measure that does not rest on it. */
export function surveyLine({ areas }: Estimates): string | null {
  if (areas.every(({ respondents }) => respondents === undefined)) return null;
  const total = sum(areas, ({ respondents }) => respondents);
  const weighted = areas.some(({ respondents }) => !Number.isInteger(respondents));
  return t(weighted ? 'dashboard.headline.weightedSurvey' : 'dashboard.headline.survey', {
    respondents: formatNumber(total),
  });
}

export function figureLine(estimates: Estimates, summary: Summary): string {
  const { unit, figure } = wordingOf(estimates);
  return t(`dashboard.colouring.figure.${unit}`, intervalValues(summary, figure));
}

export function tooltipLines(
  estimates: Estimates,
  area: number,
  colouring: MapColouring,
  by: ColourBy,
  revealTruth: boolean,
): string[] {
  const { smoothed, raw, truth, flags } = estimates.areas[area];
  if (!smoothed) return [t(flags.includes('withheld') ? 'flag.withheld' : 'flag.no-population')];
  const { unit, figure } = wordingOf(estimates);
  const lines = [figureLine(estimates, smoothed)];
  const value = colouring.figure(area);
  if (value && by !== 'estimate' && by !== 'truth')
    lines.push(t('dashboard.colouring.line', { title: colouring.title, value }));
  if (revealTruth && truth !== undefined) {
    lines.push(
      t(`example.${raw ? 'truth' : 'truthAlone'}.${unit}`, {
        truth: figure(truth),
        raw: raw ? figure(raw.estimate) : '',
      }),
    );
  }
  if (flags.includes('imprecise')) lines.push(t('flag.imprecise'));
  if (flags.includes('small-population')) lines.push(t('flag.small-population'));
  if (flags.includes('few-respondents')) lines.push(t('flag.few-respondents'));
  return lines;
}
