import { lifeExpectancies } from '../../lifetable/expectancy.ts';
import { openBandVaries, passage, type RawMethod } from '../../lifetable/methods.ts';
import { NORMAL_95, rawTables, type RawTable } from '../../lifetable/rawTable.ts';
import type { AgeBands } from '../../study/ages.ts';
import type { Counts } from '../../study/counts.ts';
import type { Measure, RawValue } from '../measures.ts';

/** The relative change in a rate by which derivatives are taken. */
const NUDGE = 1e-6;

function gains(ages: AgeBands, cause: Float64Array, others: Float64Array, values: Float64Array): void {
  const withCause = new Float64Array(values.length);
  const whole = cause.map((rate, cell) => rate + others[cell]);
  lifeExpectancies(ages, 0, whole, withCause);
  lifeExpectancies(ages, 0, others, values);
  for (let i = 0; i < values.length; i++) values[i] -= withCause[i];
}

function expectancyBy(method: RawMethod, ages: AgeBands, rates: Float64Array): number {
  return rates.reduceRight((ahead, rate, band) => {
    const { yearsLived, chanceOfDying } = passage(method, rate, ages[band], ages[band + 1]);
    return yearsLived + (1 - chanceOfDying) * ahead;
  }, 0);
}

/**
 * The standard error is the delta method's, with each count of deaths an independent Poisson. It leaves out the open
 * band where the tables' method does.
 */
function rawGain(ages: AgeBands, ofCause: RawTable | null, ofOthers: RawTable | null): RawValue {
  if (!ofCause || !ofOthers) return { summary: null, failures: [] };
  // No deaths from the cause is a rate of zero. It is no failure, even in the open band.
  const tables = [
    ofCause.rows.map((row) => (row.population > 0 && row.deaths === 0 ? { ...row, rate: 0 } : row)),
    ofOthers.rows,
  ];
  const rates = tables.map((rows) => Float64Array.from(rows, (row) => row.rate));
  const { method } = ofCause;
  const gain = (): number => {
    const whole = rates[0].map((rate, band) => rate + rates[1][band]);
    return expectancyBy(method, ages, rates[1]) - expectancyBy(method, ages, whole);
  };
  const estimate = gain();
  let variance = 0;
  tables.forEach((rows, part) =>
    rows.forEach(({ rate, exposure }, band) => {
      if (rate === 0 || (band === ages.length - 1 && !openBandVaries(method))) return;
      rates[part][band] = rate * (1 + NUDGE);
      variance += ((gain() - estimate) / NUDGE) ** 2 / (rate * exposure);
      rates[part][band] = rate;
    }),
  );
  const sd = Math.sqrt(variance);
  const summary = { estimate, sd, lower: Math.max(0, estimate - NORMAL_95 * sd), upper: estimate + NORMAL_95 * sd };
  return { summary: Number.isFinite(estimate) ? summary : null, failures: ofOthers.failures };
}

/** How much longer life expectancy would be if nobody died of the cause, and the other causes' rates stayed as they are. */
export function yearsGained({ ages }: Counts): Measure {
  return {
    id: 'years-gained',
    higherIsWorse: true,
    fromAge: ages[0],
    otherCauses: true,
    evaluate: (rates, values, others) => gains(ages, rates, others!, values),
    raw(counts, sex, method) {
      const [cause, others] = [counts, { ...counts, ...counts.otherCauses }].map((part) =>
        rawTables(part, sex, method),
      );
      return {
        areas: cause.areas.map((table, area) => rawGain(ages, table, others.areas[area])),
        region: rawGain(ages, cause.region, others.region),
      };
    },
  };
}
