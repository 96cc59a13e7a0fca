import { range } from 'd3';
import { FIFTHS, RICHEST } from '../../study/behaviour.ts';
import type { Sex } from '../../study/counts.ts';
import { medianSummary, shareOf, summaryOf } from '../draws/drawSummary.ts';
import { column, type DrawTable } from '../draws/drawTable.ts';
import type { Summary } from '../results/estimates.ts';
import type { MediationLayout } from './mediationDraw.ts';
import { whatIfTargets } from '../results/mediationResults.ts';
import type { Change, Gradient, Mediation, OddsRatios, Pathway } from '../results/mediationResults.ts';

const allThenEach = (factors: number): (number | null)[] => [null, ...range(factors)];

export function oddsRatiosOf(
  headline: DrawTable,
  { factors }: MediationLayout,
  sexes: readonly Sex[],
): Omit<OddsRatios, 'diagnostics'> {
  const ratio = (at: number): Summary => medianSummary(column(headline, at).map(Math.exp));
  return {
    factors: range(factors).map(ratio),
    fifths: sexes.flatMap((sex, s) =>
      range(RICHEST).map((fifth) => ({ sex, fifth, oddsRatio: ratio(factors + s * RICHEST + fifth) })),
    ),
  };
}

export function gradientsOf(headline: DrawTable, layout: MediationLayout, reported: readonly Sex[]): Gradient[] {
  return reported.flatMap((sex, s) =>
    range(RICHEST).map((fifth) => {
      const at = layout.gradientsAt + (s * RICHEST + fifth) * layout.gradientSize;
      const direct = column(headline, at);
      const totals = column(headline, at + 1).map((mediated, draw) => mediated + direct[draw]);
      const total = summaryOf(totals);
      const pathways = allThenEach(layout.factors).map((factor, k): Pathway => {
        const effects = column(headline, at + 1 + 2 * k);
        const shares = effects.map((effect, draw) => effect / totals[draw]);
        return {
          factor,
          effect: summaryOf(effects),
          pPositive: shareOf(effects, (effect) => effect > 0),
          product: summaryOf(column(headline, at + 2 + 2 * k)),
          share: total.lower > 0 || total.upper < 0 ? medianSummary(shares) : null,
        };
      });
      return { sex, fifth, total, direct: summaryOf(direct), pathways };
    }),
  );
}

/** `years` is the number that the counts cover. */
export function changesOf(
  draws: DrawTable,
  { factors, placeSize, prevalencesAt }: MediationLayout,
  inhabited: readonly boolean[],
  years: number,
): Pick<Mediation, 'whatIfs' | 'prevalences'> {
  const everywhere = <Value>(of: (at: number) => Value): { areas: (Value | null)[]; fifths: Value[] } => ({
    areas: inhabited.map((lived, area) => (lived ? of(area * placeSize) : null)),
    fifths: range(FIFTHS).map((fifth) => of((inhabited.length + fifth) * placeSize)),
  });
  const whatIfs = whatIfTargets.flatMap((target, t) =>
    allThenEach(factors).map((factor, k) => {
      const offset = 1 + t * (1 + factors) + k;
      const change = (at: number): Change => {
        const [avoided, fall] = [new Float32Array(draws.length), new Float32Array(draws.length)];
        draws.forEach((row, draw) => {
          avoided[draw] = row[at + offset] / years;
          fall[draw] = row[at + offset] / row[at];
        });
        return { avoided: summaryOf(avoided), fall: summaryOf(fall) };
      };
      return { target, factor, region: change((inhabited.length + FIFTHS) * placeSize), ...everywhere(change) };
    }),
  );
  return {
    whatIfs,
    prevalences: range(factors).map((j) => everywhere((at) => summaryOf(column(draws, at + prevalencesAt + j)))),
  };
}
