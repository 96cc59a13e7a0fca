import { greatest } from 'd3';
import type { Summary } from '../../measures/results/estimates.ts';
import type { AreaRegression, Coefficient, Explanation, Predictor } from '../../measures/results/explanation.ts';
import { wordingOf } from '../../measures/wording.ts';
import { t } from '../../messages/catalogue.ts';
import { formatList, formatNumber, formatPercent, formatSigned } from '../../messages/numbers.ts';
import type { ChartTable } from '../parts/scatterTable.ts';

export const predictorName = ({ name, of }: Predictor): string =>
  of === undefined ? name : t('explain.shareOf', { name, of });

const nameOf = ({ by }: Explanation, { covariate }: Coefficient): string =>
  predictorName(by.find(({ name }) => name === covariate)!);

/** Enough decimals that an interval's ends differ. */
const decimalsFor = ({ lower, upper }: Summary): number =>
  Math.min(6, Math.max(0, Math.ceil(Math.log10(10 / (upper - lower)))));

/** A coefficient for a round step in its covariate: the largest of 1, 2 or 5 × a power of ten within one SD. */
export function forRoundStep(coefficient: Coefficient): Summary & { step: string } {
  const { covariateSd = 1, kind, estimate, sd, lower, upper } = coefficient;
  const power = Math.floor(Math.log10(covariateSd));
  const size = 10 ** power * ([5, 2].find((lead) => lead * 10 ** power <= covariateSd) ?? 1);
  const value = formatNumber(size, Math.min(20, Math.max(0, -power)));
  const step = kind === 'share' ? t('explain.points', { value, count: size }) : value;
  return { estimate: size * estimate, sd: size * sd, lower: size * lower, upper: size * upper, step };
}

/** The first predictor's coefficient: of its highest fifth, or of the category that differs most clearly. */
function leading({ by }: Explanation, { coefficients }: AreaRegression): Coefficient {
  const own = coefficients.filter(({ covariate }) => covariate === by[0].name);
  return by[0].as === 'categories' ? greatest(own, ({ estimate, sd }) => Math.abs(estimate) / sd)! : own.at(-1)!;
}

/** The result for the first predictor, and that it is no cause, in one sentence. */
export function explanationLead(explanation: Explanation, regression: AreaRegression): string {
  const coefficient = leading(explanation, regression);
  const { step, ...effect } = forRoundStep(coefficient);
  const { subject, unit } = wordingOf({ ...explanation, sex: regression.sex });
  const direction = effect.lower > 0 ? 'higher' : effect.upper < 0 ? 'lower' : 'unclear';
  const decimals = decimalsFor(effect);
  const size = (value: number): string => formatNumber(Math.abs(value), decimals);
  const ends = direction === 'lower' ? [effect.upper, effect.lower] : [effect.lower, effect.upper];
  const [lower, upper] = ends.map((end) => (direction === 'unclear' ? formatSigned(end, decimals) : size(end)));
  const name = nameOf(explanation, coefficient);
  const { kind, level, reference = '' } = coefficient;
  const [these, those] =
    kind === 'fifths'
      ? [t('explain.lead.highest', { name }), t('explain.lead.lowest')]
      : [level ?? '', reference].map((label) => t('explain.lead.category', { name, level: label }));
  // An unclear link is given by its range alone, whose upper end then carries the unit.
  const amount = t(`measure.${unit}.difference`, { value: direction === 'unclear' ? upper : size(effect.estimate) });
  const values = { measure: subject, amount, lower, upper, name, step, these, those };
  const finding = t(`explain.lead.${level === undefined ? 'number' : 'level'}.${direction}`, values);
  const others = formatList(explanation.by.slice(1).map(predictorName));
  return t(others ? 'explain.lead.allowing' : 'explain.lead.alone', { finding, others });
}

export function rSquaredSentence({ rSquared, intercepts }: AreaRegression): string {
  const [estimate, lower, upper] = [rSquared.estimate, rSquared.lower, rSquared.upper].map(formatPercent);
  return t(`explain.rSquared.${intercepts.length > 1 ? 'groups' : 'all'}`, { estimate, lower, upper });
}

function signedRange(summary: Summary, decimals: number): string {
  const [estimate, lower, upper] = [summary.estimate, summary.lower, summary.upper].map((value) =>
    formatSigned(value, decimals),
  );
  return t('explain.range', { estimate, lower, upper });
}

export function coefficientTable(explanation: Explanation, { coefficients }: AreaRegression): ChartTable {
  const effects = coefficients.map(forRoundStep);
  const decimals = Math.max(...effects.map(decimalsFor));
  const rows = coefficients.map((coefficient, k) => {
    const { kind, level, reference = '', standardised } = coefficient;
    const comparison =
      level === undefined
        ? t('explain.table.step', { step: effects[k].step })
        : t(kind === 'fifths' ? 'explain.table.fifth' : 'explain.table.category', { level, reference });
    const forSd = standardised ? signedRange(standardised, decimals) : '–';
    return [nameOf(explanation, coefficient), comparison, signedRange(effects[k], decimals), forSd];
  });
  const columns = ['covariate', 'comparison', 'difference', 'standardised'] as const;
  return { headings: columns.map((column) => t(`explain.table.${column}`)), rows };
}
