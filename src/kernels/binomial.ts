import { fastExp, limitEffect } from './fastExp.ts';
import { add, get, set, type Int } from './memory.ts';

/** log(1 + x) to 10 digits, for x ≥ 0. Square roots bring a large argument down to where the series of 2·atanh is short. */
function logOnePlus(x: number): number {
  if (x < 0.003) return x * (1 - x * (0.5 - x * (1 / 3.0 - x * 0.25)));
  let rest = x;
  let scale: number = 2;
  for (; rest > 0.25 && scale < 4096; scale *= 2) rest = Math.sqrt(1 + rest) - 1;
  const s = rest / (2 + rest);
  const q = s * s;
  return scale * s * (1 + q * (1 / 3.0 + q * (0.2 + q * (1 / 7.0 + q * (1 / 9.0)))));
}

/**
 * The binomial likelihood of one band, whose odds are `level` × exp(effect). Returns it less Σ successes × log(level), adds
 * the effects' derivatives to what lies `shift` further on, and writes their sum to `out`.
 */
export function binomialBand(
  size: Int,
  level: number,
  effects: Int,
  shift: Int,
  successes: Int,
  trials: Int,
  out: Int,
): number {
  let total: number = 0;
  let excesses: number = 0;
  for (let i = 0; i < size; i++) {
    const effect = limitEffect(get(effects + i));
    const odds = level * fastExp(effect);
    const excess = get(successes + i) - (get(trials + i) * odds) / (1 + odds);
    total += get(successes + i) * effect - get(trials + i) * logOnePlus(odds);
    excesses += excess;
    add(effects + shift + i, excess);
  }
  set(out, excesses);
  return total;
}
