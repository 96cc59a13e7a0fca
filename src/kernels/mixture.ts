import { add, get, set, type Int } from './memory.ts';

// Sums run over even and odd combinations apart, as in the SIMD form, so that the two agree to the last bit.

/**
 * One cell's combinations, whose number is even. Each has a size of prior × first × second, and odds of `odds` × its ratio.
 * Writes each size and risk to `work`, and the sums of the sizes and of size × risk to `out`.
 */
export function mixtureRisks(
  size: Int,
  odds: number,
  ratios: Int,
  prior: Int,
  first: Int,
  second: Int,
  work: Int,
  out: Int,
): void {
  for (let lane = 0; lane < 2; lane++) {
    let people: number = 0;
    let deaths: number = 0;
    for (let k = lane; k < size; k += 2) {
      const share = get(prior + k) * get(first + k) * get(second + k);
      const own = odds * get(ratios + k);
      const risk = own / (1 + own);
      set(work + k, share);
      set(work + size + k, risk);
      people += share;
      deaths += share * risk;
    }
    set(out, lane === 0 ? people : get(out) + people);
    set(out + 1, lane === 0 ? deaths : get(out + 1) + deaths);
  }
}

/**
 * After `mixtureRisks`, passes on the derivatives with respect to its two sums. Adds those with respect to the logs of the ratios and
 * of the two tilts at the places given, and returns that with respect to the log of the odds.
 */
export function mixtureSlopes(
  size: Int,
  alongPeople: number,
  alongDeaths: number,
  ratios: Int,
  first: Int,
  second: Int,
  work: Int,
): number {
  let total: number = 0;
  for (let lane = 0; lane < 2; lane++) {
    let alongOdds: number = 0;
    for (let k = lane; k < size; k += 2) {
      const share = get(work + k);
      const risk = get(work + size + k);
      const throughDeaths = alongDeaths * share * risk;
      const alongShare = alongPeople * share + throughDeaths;
      const alongRatio = throughDeaths * (1 - risk);
      add(first + k, alongShare);
      add(second + k, alongShare);
      add(ratios + k, alongRatio);
      alongOdds += alongRatio;
    }
    total += alongOdds;
  }
  return total;
}
