import { problem } from '../../messages/problems.ts';
import type { Problem } from '../../study/problem.ts';
import { firstFew, refuse } from '../../messages/refusal.ts';
import type { TableChoices } from './choices.ts';
import { holds, type Part } from './part.ts';

/** Which years the result has, and how the population serves them. */
export interface Periods {
  years: number[];
  span?: number;
  /** The population's years that are used; all of them if absent. */
  populationYears?: number[];
  /** The population is spread over every year of the result, or pooled into its one period. */
  shared: boolean;
  /** What the population is multiplied by, were it person-years and were it a head count. */
  factors: Record<NonNullable<TableChoices['populationIs']>, number>;
  /** Nothing says which of the two it is. */
  open: boolean;
}

const yearsIn = (parts: readonly Part[]): number[] =>
  [...new Set(parts.flatMap(({ years }) => [...years.values()]))].sort((one, other) => one - other);

export function matchPeriods(parts: readonly Part[], choices: TableChoices, problems: Problem[]): Periods {
  const [deaths, population] = [parts.filter(holds('deaths')), parts.filter(holds('population'))];
  for (const group of [deaths, population]) {
    const undated = group.find(({ years }) => years.size === 0);
    const dated = group.find(({ years }) => years.size > 0);
    if (undated && dated) refuse('tables.period.mixed', { other: dated.file }, { file: undated.file });
  }
  const { span: given } = choices;
  if (given !== undefined && !(given > 0 && given <= 200)) refuse('tables.span.invalid');
  const [died, lived] = [yearsIn(deaths), yearsIn(population)];
  const same = { 'person-years': 1, 'head-count': 1 };
  const byYear = (years: number[]): Periods => {
    if (given !== undefined && given !== years.length)
      refuse('tables.span.conflict', { span: given, count: years.length });
    return { years, span: years.length, shared: false, factors: same, open: false };
  };
  const place = { file: population[0]?.file };
  const tell = (severity: Problem['severity'], code: Parameters<typeof problem>[1], values: Problem['values']): void =>
    void problems.push(problem(severity, code, values, place));
  const apart = population.length > 0 && deaths.length > 0 && !population.some(holds('deaths'));
  if (!apart && died.length + lived.length > 0) return byYear(died.length > 0 ? died : lived);

  if (died.length > 0 && lived.length > 1) {
    const common = died.filter((year) => lived.includes(year));
    if (common.length === 0)
      refuse('tables.period.disjoint', { deaths: firstFew(died), population: firstFew(lived) }, place);
    const lost = died.filter((year) => !common.includes(year));
    if (lost.length > 0) tell('warning', 'tables.period.deathsLeftOut', { years: firstFew(lost) });
    tell('note', 'tables.period.yearly', { years: `${common[0]}–${common[common.length - 1]}` });
    return byYear(common);
  }
  if (died.length > 0) {
    const year = lived.at(0);
    if (year !== undefined && (died.length > 1 || died[0] !== year))
      tell('warning', 'tables.period.oneYear', { year: String(year), years: firstFew(died) });
    const factors = { 'person-years': year === undefined ? 1 / died.length : 1, 'head-count': 1 };
    return { ...byYear(died), shared: true, factors, open: year === undefined && died.length > 1 };
  }

  const period = (deaths[0] ?? population[0]).period;
  const span = given ?? (period && period.last - period.first + 1);
  if (lived.length > 0) {
    const within = lived.filter((year) => period && year >= period.first && year <= period.last);
    const used = within.length > 0 ? within : lived;
    const factor = (span ?? used.length) / used.length;
    tell(within.length === span ? 'note' : 'warning', 'tables.period.pooled', {
      years: firstFew(used),
      count: span ?? used.length,
    });
    return {
      years: [],
      span: span ?? used.length,
      populationYears: used,
      shared: true,
      factors: { 'person-years': factor, 'head-count': factor },
      open: false,
    };
  }
  if (choices.populationIs === 'head-count' && span === undefined) refuse('tables.span.needed');
  const factors = { 'person-years': 1, 'head-count': span ?? 1 };
  const isPlain = population.every(({ plain }) => plain);
  if (apart && !isPlain && (span ?? 1) === 1) tell('note', 'tables.period.samePeriod', {});
  // The plain form holds person-years, but a name such as deaths-2015-2019 gives cause to say so.
  if (apart && isPlain && given === undefined && !choices.populationIs && (span ?? 1) > 1)
    tell('warning', 'tables.period.person-years', { span: span! });
  return {
    years: [],
    span,
    shared: true,
    factors,
    open: deaths.length > 0 && population.length > 0 && (span ?? 1) !== 1 && !isPlain,
  };
}
