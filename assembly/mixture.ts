import { Int, set } from './memory';

function pair(at: Int): v128 {
  return v128.load((<usize>at) << 3);
}

function addPair(at: Int, values: v128): void {
  v128.store((<usize>at) << 3, f64x2.add(pair(at), values));
}

function both(values: v128): f64 {
  return f64x2.extract_lane(values, 0) + f64x2.extract_lane(values, 1);
}

export function mixtureRisks(
  size: Int,
  odds: f64,
  ratios: Int,
  prior: Int,
  first: Int,
  second: Int,
  work: Int,
  out: Int,
): void {
  const one = f64x2.splat(1);
  const level = f64x2.splat(odds);
  let people = f64x2.splat(0);
  let deaths = f64x2.splat(0);
  for (let k = 0; k < size; k += 2) {
    const share = f64x2.mul(f64x2.mul(pair(prior + k), pair(first + k)), pair(second + k));
    const own = f64x2.mul(level, pair(ratios + k));
    const risk = f64x2.div(own, f64x2.add(one, own));
    v128.store((<usize>(work + k)) << 3, share);
    v128.store((<usize>(work + size + k)) << 3, risk);
    people = f64x2.add(people, share);
    deaths = f64x2.add(deaths, f64x2.mul(share, risk));
  }
  set(out, both(people));
  set(out + 1, both(deaths));
}

export function mixtureSlopes(
  size: Int,
  alongPeople: f64,
  alongDeaths: f64,
  ratios: Int,
  first: Int,
  second: Int,
  work: Int,
): f64 {
  const one = f64x2.splat(1);
  const byPeople = f64x2.splat(alongPeople);
  const byDeaths = f64x2.splat(alongDeaths);
  let alongOdds = f64x2.splat(0);
  for (let k = 0; k < size; k += 2) {
    const share = pair(work + k);
    const risk = pair(work + size + k);
    const throughDeaths = f64x2.mul(f64x2.mul(byDeaths, share), risk);
    const alongShare = f64x2.add(f64x2.mul(byPeople, share), throughDeaths);
    const alongRatio = f64x2.mul(throughDeaths, f64x2.sub(one, risk));
    addPair(first + k, alongShare);
    addPair(second + k, alongShare);
    addPair(ratios + k, alongRatio);
    alongOdds = f64x2.add(alongOdds, alongRatio);
  }
  return both(alongOdds);
}
