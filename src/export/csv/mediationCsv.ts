import type { Summary } from '../../measures/results/estimates.ts';
import { mediationModels, type Change, type Mediation } from '../../measures/results/mediationResults.ts';
import { csv, type Cell, type Columns } from './csv.ts';

function interval<Row>(name: string, summaryOf: (row: Row) => Summary | null | undefined): Columns<Row> {
  const cell =
    (part: 'estimate' | 'lower' | 'upper') =>
    (row: Row): Cell =>
      summaryOf(row)?.[part];
  return { [name]: cell('estimate'), [`${name}_lower`]: cell('lower'), [`${name}_upper`]: cell('upper') };
}

/** Empty for all the risk factors together, since any word could be a heading of the user's. */
const factorName = ({ factors }: Mediation, factor: number | null): Cell => (factor === null ? '' : factors[factor]);
/** Tables number the fifths from 1, the poorest. */
const fifthNumber = (fifth?: number | null): Cell => (fifth ?? NaN) + 1;
const marks = <Row>({ state, simulated }: Mediation): Columns<Row> => ({
  converged: () => String(state === 'converged'),
  simulated: () => String(simulated),
});

function oddsRatios(result: Mediation): string {
  const rows = mediationModels.flatMap(
    (model): { model: string; factor?: string; sex: string; fifth?: number; oddsRatio: Summary }[] => [
      ...result.models[model].factors.map((oddsRatio, k) => ({
        model,
        factor: result.factors[k],
        sex: 'all',
        oddsRatio,
      })),
      ...result.models[model].fifths.map((row) => ({ model, ...row })),
    ],
  );
  return csv(
    {
      model: ({ model }) => model,
      sex: ({ sex }) => sex,
      factor: ({ factor }) => factor,
      fifth: ({ fifth }) => fifthNumber(fifth),
      ...interval<(typeof rows)[number]>('odds_ratio', ({ oddsRatio }) => oddsRatio),
      ...marks(result),
    },
    rows,
  );
}

function mediation(result: Mediation): string {
  const rows = result.gradients.flatMap((gradient) =>
    gradient.pathways.map((pathway) => ({ ...gradient, ...pathway })),
  );
  type Row = (typeof rows)[number];
  return csv<Row>(
    {
      sex: ({ sex }) => sex,
      fifth: ({ fifth }) => fifthNumber(fifth),
      factor: ({ factor }) => factorName(result, factor),
      ...interval<Row>('share', ({ share }) => share),
      p_positive: ({ pPositive }) => pPositive,
      ...interval<Row>('effect', ({ effect }) => effect),
      ...interval<Row>('product', ({ product }) => product),
      ...interval<Row>('total', ({ total }) => total),
      ...interval<Row>('direct', ({ direct }) => direct),
      ...marks(result),
    },
    rows,
  );
}

/** The rows of a table by place: the whole region, each fifth, then each area. */
function byPlace<Value>(
  { areas }: Mediation,
  values: { region?: Value; fifths: Value[]; areas: (Value | null)[] },
): { level: string; id?: string; name?: string; fifth?: number | null; value: Value | null }[] {
  return [
    ...(values.region ? [{ level: 'region', value: values.region }] : []),
    ...values.fifths.map((value, fifth) => ({ level: 'fifth', fifth, value })),
    ...values.areas.map((value, area) => ({ level: 'area', ...areas[area], value })),
  ];
}

const PLACE: Columns<Omit<ReturnType<typeof byPlace>[number], 'value'>> = {
  level: ({ level }) => level,
  area: ({ id }) => id,
  name: ({ name }) => name,
  fifth: ({ fifth }) => fifthNumber(fifth),
};

function whatIf(result: Mediation): string {
  const rows = result.whatIfs.flatMap((one) =>
    byPlace<Change>(result, one).map((row) => ({ ...row, factor: one.factor, target: one.target })),
  );
  type Row = (typeof rows)[number];
  return csv<Row>(
    {
      factor: ({ factor }) => factorName(result, factor),
      target: ({ target }) => target,
      ...PLACE,
      ...interval<Row>('avoided', ({ value }) => value?.avoided),
      ...interval<Row>('fall', ({ value }) => value?.fall),
      ...marks(result),
    },
    rows,
  );
}

function prevalence(result: Mediation): string {
  const rows = result.prevalences.flatMap((one, factor) =>
    byPlace<Summary>(result, one).map((row) => ({ ...row, factor })),
  );
  type Row = (typeof rows)[number];
  return csv<Row>(
    {
      factor: ({ factor }) => factorName(result, factor),
      ...PLACE,
      ...interval<Row>('prevalence', ({ value }) => value),
      ...marks(result),
    },
    rows,
  );
}

const writers = { 'odds-ratios': oddsRatios, mediation, 'what-if': whatIf, prevalence };
export type MediationTable = keyof typeof writers;
export const mediationTables = Object.keys(writers) as MediationTable[];

/** One table of a mediation analysis, as `lifemap mediate` prints it. */
export function mediationCsv(result: Mediation, table: MediationTable = 'odds-ratios'): string {
  return writers[table](result);
}
