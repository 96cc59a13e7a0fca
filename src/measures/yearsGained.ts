import { lifeExpectancies } from '../lifetable/expectancy.ts';
import { NORMAL_95, rawTables, type RawTable } from '../lifetable/rawTable.ts';
import type { AgeBands } from '../study/ages.ts';
import type { Counts } from '../study/counts.ts';
import type { Measure, RawValue } from './measures.ts';

/** The relative change in a rate by which derivatives are taken. */
const NUDGE = 1e-6;

function gains(ages: AgeBands, cause: Float64Array, others: Float64Array, values: Float64Array): void {
  const withCause = new Float64Array(values.length);
  const whole = cause.map((rate, cell) => rate + others[cell]);
  lifeExpectancies(ages, 0, whole, withCause);
  lifeExpectancies(ages, 0, others, values);
  for (let i = 0; i < values.length; i++) values[i] -= withCause[i];
}

/** The standard error is the delta method's, with each count of deaths an independent Poisson. */
function rawGain(ages: AgeBands, ofCause: RawTable | null, ofOthers: RawTable | null): RawValue {
  if (!ofCause || !ofOthers) return { summary: null, failures: [] };
  // No deaths from the cause is a rate of zero. It is no failure, even in the open band.
  const tables = [
    ofCause.rows.map((row) => (row.population > 0 && row.deaths === 0 ? { ...row, rate: 0 } : row)),
    ofOthers.rows,
  ];
  const rates = tables.map((rows) => Float64Array.from(rows, (row) => row.rate));
  const value = new Float64Array(1);
  const gain = (): number => (gains(ages, rates[0], rates[1], value), value[0]);
  const estimate = gain();
  let variance = 0;
  tables.forEach((rows, part) =>
    rows.forEach(({ rate, exposure }, band) => {
      if (rate === 0) return;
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
    raw(counts, sex) {
      const [cause, others] = [counts, { ...counts, ...counts.otherCauses }].map((part) => rawTables(part, sex));
      return {
        areas: cause.areas.map((table, area) => rawGain(ages, table, others.areas[area])),
        region: rawGain(ages, cause.region, others.region),
      };
    },
  };
}
