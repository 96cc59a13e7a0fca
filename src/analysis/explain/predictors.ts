import { ascending, rank, rollup, sum } from 'd3';
import { excerpt, refuse } from '../../messages/refusal.ts';
import { PREDICTOR_KINDS, type Predictor, type PredictorKind, type Term } from '../../measures/results/explanation.ts';
import type { Covariate, Study } from '../../study/study.ts';
import { covariateNamed } from '../input/covariates.ts';

const MOST_CATEGORIES = 30;
const ADVICE = { unknown: 'explain.refused.unknown', none: 'explain.refused.none' } as const;

/** A predictor's values in some areas, and its columns. A share's column is raw, and 0 where nobody was asked. */
export interface Expanded {
  predictor: Predictor & { as: PredictorKind };
  values: (number | string)[];
  columns: { term: Term; values: Float64Array }[];
  respondents?: Float64Array;
}

const looksNumeric = (value: unknown): boolean => typeof value === 'number' || /^[-+]?[\d.,]+%?$/.test(String(value));

/** One word makes text of a whole column, and a column of numbers with one slip in it must not become categories. */
export function usualKind({ values }: Covariate): 'number' | 'categories' {
  const given = values.filter((value) => value !== null);
  return 2 * given.filter(looksNumeric).length >= given.length ? 'number' : 'categories';
}

/** Reads `income`, `income:fifths`, `ward:categories` or `satisfied/asked`. A covariate's own name always wins. */
export function parsePredictor(text: string, { covariates = [] }: Pick<Study, 'covariates'>): Predictor {
  const known = (name: string): boolean => covariates.some((covariate) => covariate.name === name);
  if (known(text)) return { name: text };
  const as = PREDICTOR_KINDS.find((kind) => text.endsWith(`:${kind}`));
  if (as) return { name: text.slice(0, -as.length - 1), as };
  const slashes = [...text.matchAll(/\//g)].map(({ index }) => index);
  const slash = slashes.find((at) => known(text.slice(0, at)));
  return slash === undefined ? { name: text } : { name: text.slice(0, slash), as: 'share', of: text.slice(slash + 1) };
}

function cells(study: Study, { name, values }: Covariate, areas: readonly number[]): (number | string)[] {
  const missing = areas.filter((area) => (values[area] ?? null) === null);
  if (missing.length > 0)
    refuse('explain.refused.missing', { name, area: study.areas[missing[0]].id, count: missing.length });
  return areas.map((area) => values[area]!);
}

function numbers(study: Study, covariate: Covariate, areas: readonly number[]): number[] {
  const given = cells(study, covariate, areas);
  const word = given.findIndex((value) => !looksNumeric(value));
  const text = word >= 0 ? word : given.findIndex((value) => !Number.isFinite(value));
  if (text < 0) return given as number[];
  const [area, value] = [study.areas[areas[text]].id, excerpt(String(given[text]))];
  return refuse('explain.refused.text', { name: covariate.name, area, value });
}

/** A survey's count in each area. Merging averages a covariate, so a merged area's parts are added up here. */
function tallies(study: Study, covariate: Covariate, areas: readonly number[]): number[] {
  const position = study.covariates!.indexOf(covariate);
  const added = rollup(
    study.mergedParts ?? [],
    (parts) => sum(parts, ({ values }) => Number(values[position])),
    ({ area }) => area,
  );
  const given = numbers(study, covariate, areas).map((value, k) => added.get(areas[k]) ?? value);
  const odd = covariate.percent ? 0 : given.findIndex((value) => !Number.isInteger(value) || value < 0);
  if (odd < 0) return given;
  return refuse('explain.refused.notCount', { name: covariate.name, area: study.areas[areas[odd]].id });
}

function share(study: Study, { name, of }: Predictor, areas: readonly number[]): Omit<Expanded, 'predictor'> {
  if (of === undefined || of === name) return refuse('explain.refused.noRespondents', { name });
  const [yes, asked] = [name, of].map((column) => tallies(study, covariateNamed(study, column, ADVICE), areas));
  const over = yes.findIndex((count, k) => count > asked[k]);
  if (over >= 0) refuse('explain.refused.overRespondents', { name, of, area: study.areas[areas[over]].id });
  const values = yes.map((count, k) => (asked[k] > 0 ? (100 * count) / asked[k] : 0));
  const term: Term = { term: `${name}/${of}`, covariate: name, kind: 'share' };
  return { values, columns: [{ term, values: Float64Array.from(values) }], respondents: Float64Array.from(asked) };
}

function indicators(name: string, kind: PredictorKind, labels: string[], order: string[]): Expanded['columns'] {
  return order.slice(1).map((level) => ({
    term: {
      term: `${name}:${kind === 'fifths' ? 'fifth' : ''}${level}`,
      covariate: name,
      kind,
      level,
      reference: order[0],
    },
    values: Float64Array.from(labels, (label) => Number(label === level)),
  }));
}

/** Fifths of the areas, lowest first. Equal values stay together, in the fifth of their middle rank. */
function fifths(name: string, values: number[]): Expanded['columns'] {
  const [below, above] = [rank(values), rank(values.map((value) => -value))];
  const labels = values.map((_, k) =>
    String(1 + Math.floor((2.5 * (below[k] + values.length - above[k])) / values.length)),
  );
  if (new Set(labels).size < 5) refuse('explain.refused.fifths', { name });
  return indicators(name, 'fifths', labels, ['1', '2', '3', '4', '5']);
}

/** The commonest category is the reference. */
function categories(name: string, values: (number | string)[]): Expanded['columns'] {
  const sizes = rollup(
    values,
    ({ length }) => length,
    (value) => value,
  );
  if (sizes.size > MOST_CATEGORIES)
    refuse('explain.refused.categories', { name, found: sizes.size, most: MOST_CATEGORIES });
  const sorted = [...sizes.keys()].sort(ascending);
  const reference = sorted.reduce((best, level) => (sizes.get(level)! > sizes.get(best)! ? level : best));
  const order = [reference, ...sorted.filter((level) => level !== reference)];
  return indicators(name, 'categories', values.map(String), order.map(String));
}

/** A predictor's columns over these areas, or the reason why it can have none. */
export function expand(study: Study, given: Predictor, areas: readonly number[]): Expanded {
  const { name } = given;
  const covariate = covariateNamed(study, name, ADVICE);
  const as = given.as ?? (given.of === undefined ? usualKind(covariate) : 'share');
  if (!PREDICTOR_KINDS.includes(as)) refuse('explain.refused.kind', { as, kinds: PREDICTOR_KINDS.join(', ') });
  if (as === 'share') return { predictor: { name, as, of: given.of }, ...share(study, given, areas) };
  const values = (as === 'categories' ? cells : numbers)(study, covariate, areas);
  if (values.every((value) => value === values[0])) refuse('explain.refused.constant', { name });
  const predictor = { name, as };
  if (as === 'categories') return { predictor, values, columns: categories(name, values) };
  if (as === 'fifths') return { predictor, values, columns: fifths(name, values as number[]) };
  const term: Term = { term: name, covariate: name, kind: as };
  return { predictor, values, columns: [{ term, values: Float64Array.from(values as number[]) }] };
}
