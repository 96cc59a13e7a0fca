import type { Measure } from '../measures.ts';
import type { People } from '../pooling/people.ts';

/** Rates, and health if the measure rests on it, laid out [band][2]: A and then B. */
export interface PairOfSchedules {
  rates: Float64Array;
  health?: Float64Array;
  people?: People;
}

/**
 * Splits A − B among the age bands, by giving B the rates of A one band at a time from the youngest. For a life
 * expectancy that is Arriaga's (1984) decomposition with A as its base. `health` is what is left when all the death
 * rates are A's. Each step starts where the last one ended, so the parts sum to the difference.
 */
export function arriaga(
  measure: Pick<Measure, 'evaluate'>,
  { rates, health, people }: PairOfSchedules,
): { a: number; b: number; byBand: number[]; health: number } {
  const bands = rates.length / 2;
  const steps = bands + 2;
  const stepped = (pair: Float64Array): Float64Array => {
    const mixed = new Float64Array(bands * steps);
    for (let band = 0; band < bands; band++) {
      for (let step = 0; step < steps; step++) mixed[band * steps + step] = pair[2 * band + (band < step ? 0 : 1)];
    }
    return mixed;
  };
  const mixedPeople = people && { personYears: stepped(people.personYears), regionRates: stepped(people.regionRates) };
  const mixedHealth = health && new Float64Array((health.length / 2) * steps);
  for (let band = 0; health && band < health.length / 2; band++) {
    mixedHealth!.fill(health[2 * band + 1], band * steps, (band + 1) * steps)[(band + 1) * steps - 1] =
      health[2 * band];
  }
  const values = new Float64Array(steps);
  measure.evaluate(stepped(rates), values, mixedHealth, mixedPeople);
  return {
    a: values[bands + 1],
    b: values[0],
    byBand: Array.from({ length: bands }, (_, band) => values[band + 1] - values[band]),
    health: values[bands + 1] - values[bands],
  };
}

/** The same for two mortality ratios, whose denominators differ. A band's part is A's excess at that age, less B's. */
export function excessByBand(
  measure: Pick<Measure, 'evaluate'>,
  { rates, people }: PairOfSchedules,
): ReturnType<typeof arriaga> {
  const evaluate = (own: Float64Array): Float64Array => {
    const values = new Float64Array(2);
    measure.evaluate(own, values, undefined, people);
    return values;
  };
  const [a, b] = evaluate(rates);
  const byBand = Array.from({ length: rates.length / 2 }, (_, band) => {
    const [first, second] = evaluate(
      people!.regionRates.map((rate, cell) => (cell >> 1 === band ? rates[cell] : rate)),
    );
    return first - second;
  });
  return { a, b, byBand, health: 0 };
}
