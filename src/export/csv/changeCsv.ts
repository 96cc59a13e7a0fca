import type { Change, Movement, RelativeMovement, TrendPoint } from '../../measures/results/changeResults.ts';
import { csv, type Columns } from './csv.ts';
import { resultFlags } from './resultFlags.ts';

interface Row {
  of: Change;
  kind: 'region' | 'gap' | 'slope-index' | 'group' | 'rest' | 'area';
  id?: string;
  name?: string;
  movement: (Movement & Partial<RelativeMovement>) | null;
  flags: readonly string[];
}

/** A public interface, like the one below: add columns at the end, and never rename or move one. */
const changeColumns: Columns<Row> = {
  kind: (row) => row.kind,
  area: (row) => row.id,
  name: (row) => row.name,
  sex: (row) => row.of.sex,
  measure: (row) => row.of.measure,
  from: (row) => row.of.from,
  to: (row) => row.of.to,
  before: (row) => row.movement?.before.estimate,
  after: (row) => row.movement?.after.estimate,
  change: (row) => row.movement?.change.estimate,
  sd: (row) => row.movement?.change.sd,
  lower: (row) => row.movement?.change.lower,
  upper: (row) => row.movement?.change.upper,
  p_improved: (row) => row.movement?.pImproved,
  beyond: (row) => row.movement?.beyond?.estimate,
  beyond_lower: (row) => row.movement?.beyond?.lower,
  beyond_upper: (row) => row.movement?.beyond?.upper,
  p_improved_more: (row) => row.movement?.pImprovedMore,
  flags: (row) => resultFlags(row.of, ...row.flags),
  cause: (row) => row.of.cause,
};

function changeRows(of: Change): Row[] {
  const { region, gap, slopeIndex, groups, areas } = of;
  const row = (kind: Row['kind'], movement: Row['movement'], name?: string, own: string[] = []): Row[] =>
    movement ? [{ of, kind, name, movement, flags: own }] : [];
  return [
    ...row('region', region),
    ...row('gap', gap),
    ...row('slope-index', slopeIndex, slopeIndex?.by, slopeIndex?.adjusted ? [] : ['not-adjusted']),
    ...groups.flatMap(({ name, movement, rest, worstIn, imprecise }) => [
      ...row('group', movement, name, [
        ...(worstIn ? ['regression-to-mean'] : []),
        ...(imprecise ? ['imprecise'] : []),
      ]),
      ...row('rest', rest, name),
    ]),
    ...areas.map((area): Row => ({ of, kind: 'area', ...area })),
  ];
}

/** It holds no count and no raw figure. */
export function changeCsv(changes: readonly Change[]): string {
  return csv(changeColumns, changes.flatMap(changeRows));
}

const trendColumns: Columns<TrendPoint & Pick<Row, 'of' | 'kind' | 'name'>> = {
  kind: (row) => row.kind,
  name: (row) => row.name,
  sex: (row) => row.of.sex,
  measure: (row) => row.of.measure,
  period: (row) => row.period,
  estimate: (row) => row.smoothed?.estimate,
  sd: (row) => row.smoothed?.sd,
  lower: (row) => row.smoothed?.lower,
  upper: (row) => row.smoothed?.upper,
  raw: (row) => row.raw?.estimate,
  raw_se: (row) => row.raw?.sd,
  flags: (row) => resultFlags(row.of),
  cause: (row) => row.of.cause,
};

/** The region, the gaps and the groups in every period. */
export function trendCsv(changes: readonly Change[]): string {
  const rows = changes.flatMap((of) => {
    const lines: [Row['kind'], TrendPoint[] | undefined, string?][] = [
      ['region', of.trend],
      ['gap', of.gap?.trend],
      ['slope-index', of.slopeIndex?.trend, of.slopeIndex?.by],
    ];
    for (const { name, trend, restTrend } of of.groups) lines.push(['group', trend, name], ['rest', restTrend, name]);
    return lines.flatMap(([kind, trend = [], name]) => trend.map((point) => ({ ...point, of, kind, name })));
  });
  return csv(trendColumns, rows);
}
