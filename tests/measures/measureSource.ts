import { emptyCounts } from '../../src/study/counts.ts';

/** Enough to find a measure that rests on the age bands alone. */
export const withAges = (ages) => ({ counts: emptyCounts({ areas: ['a'], sexes: ['all'], ages, years: [] }) });
