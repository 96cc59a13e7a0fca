import { quantileSorted, range } from 'd3';
import { FIFTHS, RICHEST } from '../study/behaviour.ts';
import type { Sex } from '../study/counts.ts';
import { column, type DrawTable } from './drawTable.ts';
import type { Summary } from './estimates.ts';
import type { MediationLayout } from './mediationDraw.ts';
import { whatIfTargets } from './mediationResults.ts';
import type { Change, Gradient, Mediation, OddsRatios, Pathway } from './mediationResults.ts';

/** A ratio is skewed, so its estimate is the median. */
function summarise(draws: Float32Array, centre: 'mean' | 'median' = 'mean'): Summary {
  // d3 reads any indexed list, though its types ask for an array.
  const sorted = draws.toSorted() as unknown as number[];
  let [total, squares] = [0, 0];
  for (let k = 0; k < draws.length; k++) total += draws[k];
  const mean = total / draws.length;
  for (let k = 0; k < draws.length; k++) squares += (draws[k] - mean) ** 2;
  const [lower, median, upper] = [0.025, 0.5, 0.975].map((p) => quantileSorted(sorted, p)!);
  return { estimate: centre === 'mean' ? mean : median, sd: Math.sqrt(squares / (draws.length - 1)), lower, upper };
}

const allThenEach = (factors: number): (number | null)[] => [null, ...range(factors)];

export function oddsRatiosOf(
  headline: DrawTable,
  { factors }: MediationLayout,
  sexes: readonly Sex[],
): Omit<OddsRatios, 'diagnostics'> {
  const ratio = (at: number): Summary => summarise(column(headline, at).map(Math.exp), 'median');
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
      const total = summarise(totals);
      const pathways = allThenEach(layout.factors).map((factor, k): Pathway => {
        const effects = column(headline, at + 1 + 2 * k);
        const shares = effects.map((effect, draw) => effect / totals[draw]);
        return {
          factor,
          effect: summarise(effects),
          pPositive: effects.filter((effect) => effect > 0).length / effects.length,
          product: summarise(column(headline, at + 2 + 2 * k)),
          share: total.lower > 0 || total.upper < 0 ? summarise(shares, 'median') : null,
        };
      });
      return { sex, fifth, total, direct: summarise(direct), pathways };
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
        return { avoided: summarise(avoided), fall: summarise(fall) };
      };
      return { target, factor, region: change((inhabited.length + FIFTHS) * placeSize), ...everywhere(change) };
    }),
  );
  return {
    whatIfs,
    prevalences: range(factors).map((j) => everywhere((at) => summarise(column(draws, at + prevalencesAt + j)))),
  };
}
