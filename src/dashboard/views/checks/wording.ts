import type { Settings } from '../../../analysis/input/settings.ts';
import type { Disagreement } from '../../../measures/results/checks.ts';
import { t, type MessageKey } from '../../../messages/catalogue.ts';
import { formatNumber } from '../../../messages/numbers.ts';
import type { Average, Outlook } from '../../../simulation/enough.ts';
import type { Study } from '../../../study/study.ts';
import type { ComparedModel } from '../../run/jobs.ts';

export function disagreementSentence({ observed, expected, under, residual }: Disagreement): string {
  const values = {
    count: Math.round(observed),
    expected: formatNumber(expected, expected < 10 ? 1 : 0),
    age: under ?? '',
  };
  const deaths = t(`trust.own.${under === undefined ? 'deaths' : 'deathsUnder'}`, values);
  return `${deaths} ${t(`trust.own.${residual > 0 ? 'worse' : 'better'}`)}`;
}

export function modelLabel({ model, adjusted }: ComparedModel): string {
  return adjusted ? t('trust.models.adjusted', { model }) : model;
}

/** What sets a model apart, in a line. */
export function modelSummary(model: string): string {
  return t(`trust.models.about.${model}` as MessageKey);
}

/** A model that did not settle is passed over, unless it is the best or the one in use. */
export function comparisonSentence(all: readonly ComparedModel[]): string {
  const rows = all.filter((row) => row.converged);
  if (rows[0] !== all[0] || rows.length < 2 || !rows.some((row) => row.current)) return t('trust.models.unsettled');
  return rows.length < all.length ? `${settledSentence(rows)} ${t('trust.models.leftOut')}` : settledSentence(rows);
}

/** A lead counts only if it is over two standard errors, and over 4, below which those errors are unreliable. */
function settledSentence(rows: readonly ComparedModel[]): string {
  const clearlyBehind = ({ behind, behindSe }: ComparedModel): boolean => behind > Math.max(4, 2 * behindSe);
  const current = rows.find((row) => row.current)!;
  const values = { best: modelLabel(rows[0]), current: modelLabel(current) };
  if (clearlyBehind(current)) return t('trust.models.behind', values);
  if (current !== rows[0]) return t('trust.models.close', values);
  return t(rows.slice(1).every(clearlyBehind) ? 'trust.models.best' : 'trust.models.narrowlyBest', values);
}

/** How many years the fitted counts cover, where that is known. */
export function yearsCovered({ counts, span }: Study, { years }: Settings): number | undefined {
  return counts.years.filter((year) => !years || (year >= years[0] && year <= years[1])).length || span;
}

export function sizeLabel(factor: number, years?: number): string {
  if (years === undefined) return factor === 1 ? t('trust.enough.own') : t('trust.enough.times', { factor });
  return t(factor === 1 ? 'trust.enough.ownYears' : 'trust.enough.years', { count: factor * years });
}

export function averageText({ mean, range }: Average): string {
  if (!range) return formatNumber(mean, 1);
  const [value, lower, upper] = [mean, ...range].map((figure) => formatNumber(figure, 1));
  return lower === upper ? value : t('trust.enough.range', { value, lower, upper });
}

export function enoughSentences(rows: readonly Outlook[], worst: number, years?: number): string[] {
  const [own, largest] = [rows[0], rows[rows.length - 1]];
  const [found, raw, more] = [own.found, own.rawFound, largest.found].map(({ mean }) => formatNumber(mean, 1));
  const values = { count: worst, found, raw, more, all: own.foundAll, rounds: own.rounds, factor: largest.factor };
  const { range } = largest.gain;
  return [
    t('trust.enough.found', values),
    worst > 1 && t('trust.enough.foundAll', values),
    years === undefined
      ? t('trust.enough.gain', values)
      : t('trust.enough.gainYears', { ...values, years: years * largest.factor }),
    !range ? t('trust.enough.early') : range[0] <= 0 && t('trust.enough.unclear'),
  ].filter((sentence) => sentence !== false);
}
