import { range } from 'd3';
import { log } from '../../kernels/maths.ts';
import { FIFTHS, hasFactor, RICHEST } from '../../study/behaviour.ts';
import { dot, sum } from '../crude.ts';
import { Graph, type Vector } from '../graph.ts';
import { element } from '../linear.ts';
import { neighbourhood } from '../priors/neighbourhood.ts';
import { leroux, properFields } from '../priors/properCar.ts';
import { normalParameter } from '../priors/scales.ts';
import { areaEffect, areaMixes, EFFECT_SD, sumsBy } from './areaMixes.ts';
import { cellPlaces, type MediationData } from './data.ts';
import { combinationOdds, contrasts, gather, normalPrior, type Term } from './effects.ts';
import { averagedTotals, plainTotals, recordOutcomes, type Odds, type Tilts } from './likelihoods.ts';

/** What a model rests on, and whether it has the risk factors. */
export interface Form {
  totals: boolean;
  records: boolean;
  factors: boolean;
}

export interface RelatedRegression {
  graph: Graph;
  /** Log odds ratios: of each risk factor, and of each poorer fifth against the richest, laid out [sex][fifth]. */
  factors: Vector;
  fifths: Vector;
  odds: Odds;
  tilts?: Tilts;
}

/** Of each sex and age group's log odds of dying, about those of everyone together. */
const LEVEL_SD = 3;

/** Each class's mix as the prior and the survey suggest it. It serves only to centre the predictors. */
function usualMixes(data: MediationData, size: number, classes: readonly number[]): Float64Array[] {
  const { factors, priorMixes, respondents, exposed } = data;
  const width = 1 << factors;
  const asked = sumsBy(size, classes, (cell) => respondents[cell]);
  const said = range(factors).map((j) => sumsBy(size, classes, (cell) => exposed[cell * factors + j]));
  const parts = range(width).map((k) => sumsBy(size, classes, (cell) => priorMixes[cell * width + k]));
  return range(size).map((own) => {
    const whole = sum(parts.map((part) => part[own]));
    let mix = Float64Array.from(parts, (part) => part[own] / whole);
    for (const j of [...range(factors), ...range(factors)]) {
      const now = sum(mix.filter((_, k) => hasFactor(k, j)));
      const target = (said[j][own] + 20 * now) / (asked[own] + 20);
      mix = mix.map((share, k) => share * (hasFactor(k, j) ? target / now : (1 - target) / (1 - now)));
    }
    return mix;
  });
}

/** The log of each mix's mean odds ratio. */
function logMeanOdds(graph: Graph, mixes: readonly Float64Array[], ratios: Vector): Vector {
  const result = graph.vector(mixes.length);
  const means = new Float64Array(mixes.length);
  graph.add({
    forward: () => mixes.forEach((mix, row) => (result.value[row] = log((means[row] = dot(mix, ratios.value))))),
    backward: () =>
      mixes.forEach((mix, row) => {
        const slope = result.adjoint[row] / means[row];
        for (let k = 0; k < mix.length; k++) ratios.adjoint[k] += slope * mix[k] * ratios.value[k];
      }),
  });
  return result;
}

/** For each risk factor and area, the survey's own prevalence; that of the area's fifth where nobody was asked. */
function rawPrevalences(data: MediationData): number[][] {
  const { factors, fifths, respondents, exposed } = data;
  const areas = cellPlaces(data).map(({ area }) => area);
  const asked = sumsBy(fifths.length, areas, (cell) => respondents[cell]);
  const inFifths = (values: Float64Array): Float64Array => sumsBy(FIFTHS, fifths, (area) => values[area]);
  return range(factors).map((j) => {
    const said = sumsBy(fifths.length, areas, (cell) => exposed[cell * factors + j]);
    const [yes, all] = [inFifths(said), inFifths(asked)];
    return fifths.map((fifth, area) => (asked[area] > 0 ? said[area] / asked[area] : yes[fifth] / all[fifth]));
  });
}

/** Hierarchical related regression (Jonker, 2016, chapter 7), and the simpler models that are set beside it. */
export function relatedRegression(data: MediationData, form: Form): RelatedRegression {
  const { counts, records, followUp, cities } = data;
  const [sexes, bands, areas] = [counts.sexes.length, counts.ages.length, counts.areas.length];
  const count = form.factors ? data.factors : 0;
  const places = cellPlaces(data);
  const map = neighbourhood(areas, data.links);
  const vectorRoom = 4 * places.length + (64 + (1 << count)) * (areas + 2 * FIFTHS * sexes * bands) + 1024;
  const graph = new Graph(vectorRoom, vectorRoom + data.priorMixes.length + 16 * (map.pattern.rows.length + areas));

  const ofRecords = (value: (died: boolean) => number): Float64Array =>
    sumsBy(
      places.length,
      records.map(({ cell }) => cell),
      (n) => value(records[n].died),
    );
  const { deaths, population } = form.totals
    ? counts
    : { deaths: ofRecords(Number), population: ofRecords(() => followUp) };
  const [bySex, byAge, byFifth, byArea] = (['sex', 'sexAge', 'sexFifth', 'area'] as const).map((key) =>
    places.map((place) => place[key]),
  );
  const deathsBy = (size: number, classes: number[]): number[] => [...sumsBy(size, classes, (cell) => deaths[cell])];
  const spreadOf = (dead: number): number => Math.sqrt(1 / (dead + 1) + 0.0004);

  const recordDeaths = records.filter(({ died }) => died).length;
  const spread = form.records ? 2 / Math.sqrt(recordDeaths + 20) : 0.1;
  const factors = graph.parameters(range(count).map(() => ({ centre: 0, spread })));
  normalPrior(graph, factors, EFFECT_SD);
  const ratios = combinationOdds(
    graph,
    range(count).map((j) => element(factors, j)),
    1,
  );

  const overall = (sum(deaths) + 0.5) / (sum(population) + 1);
  const people = sumsBy(sexes * bands, byAge, (cell) => population[cell]);
  const levels = graph.parameters(
    deathsBy(sexes * bands, byAge).map((dead, k) => ({
      centre: log((dead + 0.5) / (Math.max(0, people[k] - dead) + 0.5 / overall)),
      spread: spreadOf(dead),
    })),
  );
  normalPrior(graph, levels, LEVEL_SD, log(overall));
  const ofFifths = contrasts(graph, deathsBy(sexes * FIFTHS, byFifth).map(spreadOf), FIFTHS);

  // The sampler moves the levels and the fifths' effects for people with the usual mix, which the deaths fix whatever the odds ratios.
  const terms: Term[] = [{ from: levels, at: (cell) => byAge[cell] }];
  const direct: Term[] = [{ from: ofFifths, at: (k) => k }];
  if (form.factors && form.records) {
    const usual = (size: number, classes: number[]): Vector =>
      logMeanOdds(graph, usualMixes(data, size, classes), ratios);
    direct.push({ from: usual(sexes * FIFTHS, byFifth), at: (k) => k, weight: -1 });
    terms.push(
      { from: usual(sexes * bands, byAge), at: (cell) => byAge[cell], weight: -1 },
      { from: usual(sexes, bySex), at: (cell) => bySex[cell] },
    );
  }
  const ofAreas: Term[] = [];
  if (form.factors && !form.records) {
    rawPrevalences(data).forEach((values, j) => {
      const [sums, sizes] = [(area: number) => values[area], () => 1].map((of) => sumsBy(FIFTHS, data.fifths, of));
      ofAreas.push({ from: factors, at: () => j, weight: (area) => values[area] });
      direct.push({ from: factors, at: () => j, weight: (k) => -sums[k % FIFTHS] / sizes[k % FIFTHS] });
    });
  }
  const effects = gather(graph, sexes * FIFTHS, direct);
  const firstOf = (k: number): number => Math.floor(k / RICHEST) * FIFTHS;
  const fifths = gather(graph, sexes * RICHEST, [
    { from: effects, at: (k) => firstOf(k) + (k % RICHEST) },
    { from: effects, at: (k) => firstOf(k) + RICHEST, weight: -1 },
  ]);
  normalPrior(graph, fifths, EFFECT_SD);

  const cityCount = new Set(cities).size;
  if (cityCount > 1) {
    const byCity = byArea.map((area) => cities[area]);
    const ofCities = contrasts(graph, deathsBy(cityCount, byCity).map(spreadOf), cityCount);
    normalPrior(graph, ofCities, EFFECT_SD);
    ofAreas.push({ from: ofCities, at: (area) => cities[area] });
  }

  // Records alone are too few to show a spatial pattern, so their areas' effects are independent, as in the chapter.
  const fields = form.totals ? properFields(graph, leroux(map)) : undefined;
  const field = fields?.().field() ?? graph.parameters(range(areas).map(() => ({ centre: 0, spread: 1 })));
  if (!fields) normalPrior(graph, field, 1);
  const weights = sumsBy(areas, byArea, (cell) => deaths[cell] + 0.1);
  ofAreas.push({ from: areaEffect(graph, field, 0.15, weights), at: (area) => area });

  const cells = gather(graph, places.length, [
    ...terms,
    { from: effects, at: (cell) => byFifth[cell] },
    { from: gather(graph, areas, ofAreas), at: (cell) => byArea[cell] },
  ]);
  const odds = { cells, ratios };
  const tilts = fields && form.factors && form.records ? areaMixes(graph, data, fields()) : undefined;
  if (tilts) averagedTotals(graph, data, odds, tilts);
  else if (form.totals) plainTotals(graph, data, cells);
  if (form.records) {
    // People who join a study seldom die at quite the rate of those who do not.
    const offset = form.totals ? normalParameter(graph, 0, EFFECT_SD, spreadOf(recordDeaths)) : graph.scalar(0);
    recordOutcomes(graph, data, odds, offset);
  }
  return { graph, factors, fifths, odds, tilts };
}
