import type { Measure } from '../../measures/measures.ts';
import { measureEvaluator } from '../../measures/pooling/rateMixer.ts';
import type { Counts, Sex } from '../../study/counts.ts';
import { ofSex } from '../../study/regroup.ts';
import type { Study } from '../../study/study.ts';
import { closeSurvey, kindsIn, peopleInBands, type HealthValues } from '../../study/survey.ts';
import { periodCounts } from '../input/period.ts';
import type { Settings } from '../input/settings.ts';

export interface Truth {
  rates: Float64Array;
  /** With a cause: the rates of all other causes. */
  otherRates?: Float64Array;
  health: HealthValues;
}

/** Rates laid out as one year of `whole`, in the sexes and bands of `analysed`. */
function asAnalysed(rates: Float64Array, whole: Counts, analysed: Counts, settings: Settings): Float64Array {
  const { areas, sexes, ages, years } = whole;
  // A trace of population in every cell lets an empty one keep its rate when bands are merged.
  const population = whole.population.map((people) => people + 1e-9);
  const deaths = population.map((people, cell) => people * rates[cell % rates.length]);
  const both = periodCounts({ areas, sexes, ages, years, deaths, population }, { ...settings, cause: undefined });
  const expected = analysed.sexes.length < sexes.length ? ofSex(both, analysed.sexes[0]) : both;
  return expected.deaths.map((count, cell) => count / expected.population[cell]);
}

/** A simulated study's true rates and health, for the cause and in the age bands that were analysed. */
export function trueRates(study: Study, settings: Settings): Truth | undefined {
  if (!study.simulated) return undefined;
  const counts = periodCounts(study.counts, settings);
  const { homeEffects } = study.simulated;
  // A correction for nursing homes aims at the rates had nobody moved. Each cause keeps its share of them.
  const aimedAt = (rates: Float64Array): Float64Array =>
    homeEffects && settings.nursingHomes !== undefined
      ? rates.map((rate, cell) => rate / homeEffects[cell % homeEffects.length])
      : rates;
  const analysed = (rates: Float64Array): Float64Array => asAnalysed(aimedAt(rates), study.counts, counts, settings);
  const merged = analysed(study.simulated.rates);
  if (counts.cause !== study.counts.cause) {
    const cause = study.simulated.causes?.find(({ name }) => name === counts.cause);
    const rates = cause && analysed(cause.rates);
    return rates && { rates, otherRates: merged.map((rate, cell) => rate - rates[cell]), health: {} };
  }
  const healths = kindsIn(study.simulated.health).map(([kind, values]) => {
    const { ages } = study.survey![kind]!;
    const people = peopleInBands(periodCounts(study.counts, { years: settings.years }), ages).population.map(
      (count) => count + 1e-9,
    );
    const exact = { ages, respondents: people, sums: people.map((count, cell) => count * values[cell]) };
    const { sums, respondents } = closeSurvey({ [kind]: exact }, counts)[kind]!;
    return [kind, sums.map((total, cell) => total / respondents[cell])];
  });
  return { rates: merged, health: Object.fromEntries(healths) };
}

/** Each area's true value in a simulated study. */
export function trueValues(study: Study, settings: Settings, measure: Measure, sex: Sex): Float64Array | undefined {
  const truth = trueRates(study, settings);
  return (
    truth &&
    measureEvaluator(periodCounts(study.counts, settings), measure, [sex])(truth.rates, {
      ...truth.health,
      otherCauses: truth.otherRates,
    })
  );
}
