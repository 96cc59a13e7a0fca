import { worstMoves } from '../../measures/priorities/worstMoves.ts';
import type { Estimates } from '../../measures/results/estimates.ts';
import { t } from '../../messages/catalogue.ts';
import { formatList } from '../../messages/numbers.ts';

/** Who enters and who leaves the worst k with the correction for nursing homes. */
export function correctionSentences(corrected: Estimates, plain: Estimates): string[] {
  const { worst, areas } = corrected;
  const moves = worstMoves(corrected, plain);
  const sentences = (['enters', 'leaves'] as const).flatMap((move) => {
    const names = moves[move].map((area) => areas[area].name);
    return names.length > 0
      ? [t(`homes.compare.${move}`, { count: names.length, names: formatList(names), worst })]
      : [];
  });
  return [
    ...(sentences.length > 0 ? sentences : [t('homes.compare.same', { worst })]),
    ...(plain.state === 'converged' ? [] : [t('homes.compare.unsettled')]),
  ];
}
