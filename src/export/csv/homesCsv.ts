import type { OldExcess } from '../../analysis/nursingHomes/oldestAges.ts';
import { worstMoves } from '../../measures/priorities/worstMoves.ts';
import type { Estimates } from '../../measures/results/estimates.ts';
import type { Study } from '../../study/study.ts';
import { csv } from './csv.ts';
import { resultFlags } from './resultFlags.ts';

/** A row for each area of each pair of corrected and uncorrected estimates. Its columns are a public interface. */
export function correctionCsv(pairs: readonly (readonly [Estimates, Estimates])[]): string {
  const rows = pairs.flatMap(([of, plain]) => {
    const moves = Object.entries(worstMoves(of, plain));
    const flags = resultFlags(of, plain.state !== 'converged' && 'not-converged');
    return of.areas.map(({ id, name, smoothed: after }, area) => {
      const move = moves.find(([, areas]) => areas.includes(area))?.[0];
      return { of, id, name, after, before: plain.areas[area].smoothed, move, flags };
    });
  });
  return csv(
    {
      area: (row) => row.id,
      name: (row) => row.name,
      sex: (row) => row.of.sex,
      period: (row) => row.of.period,
      measure: (row) => row.of.measure,
      cause: (row) => row.of.cause,
      corrected: (row) => row.after?.estimate,
      corrected_lower: (row) => row.after?.lower,
      corrected_upper: (row) => row.after?.upper,
      corrected_rank: (row) => row.after?.rank,
      corrected_p_worst: (row) => row.after?.pWorst,
      uncorrected: (row) => row.before?.estimate,
      uncorrected_lower: (row) => row.before?.lower,
      uncorrected_upper: (row) => row.before?.upper,
      uncorrected_rank: (row) => row.before?.rank,
      uncorrected_p_worst: (row) => row.before?.pWorst,
      worst: (row) => row.move,
      flags: (row) => row.flags,
    },
    rows,
  );
}

export function oldestAgesCsv(found: readonly OldExcess[], { areas, simulated }: Study): string {
  return csv(
    {
      area: (row) => areas[row.area].id,
      name: (row) => areas[row.area].name,
      old_from: (row) => row.from,
      old_ratio: ({ old }) => old.observed / old.expected,
      young_under: (row) => row.under,
      young_ratio: ({ young }) => young.observed / young.expected,
      flags: () => resultFlags({ simulated: simulated !== undefined }),
    },
    found,
  );
}
