import { sum } from 'd3';
import { areaTotals } from '../../intake/join.ts';
import { refuse } from '../../messages/refusal.ts';
import { formatPercent } from '../../messages/numbers.ts';
import { problem } from '../../messages/problems.ts';
import { homeBands } from '../../models/nursingHomes.ts';
import { standIn, type Counts } from '../../study/counts.ts';
import type { Problem } from '../../study/problem.ts';
import type { HomeCorrection, HomeUnit } from '../../study/residents.ts';
import type { Covariate, Study } from '../../study/study.ts';
import { covariateNamed } from '../input/covariates.ts';
import type { Settings } from '../input/settings.ts';

export type HomeSettings = Pick<Settings, 'nursingHomes' | 'nursingHomesAs'>;

export interface HomeShares {
  unit: HomeUnit;
  /** The figures would also do as whole percentages, and nothing says which they are. */
  doubtful: boolean;
  /** NaN where nobody lives, or where a count has no deaths to be a share of. */
  shares: Float64Array;
  /** Each area's deaths in the whole table. */
  deaths: Float64Array;
  region: number;
}

/** A figure of the column, with the deaths that it is a part of. A merged area has several. */
interface Entry {
  area: number;
  value: number;
  deaths: number;
  most: number;
}

const SAYS_SHARE = /%|per.?cent|perc|pct|pro[cz]ent|pourcent|porcent|share|proportion|fraction|anteil|aandeel|andel/i;
const SAYS_COUNT = /death|died|count|number|aantal|anzahl|sterf|sterbe|d[ée]c[eè]s|defunc/i;

function entriesOf({ areas, counts, covariates, mergedParts = [] }: Study, column: number): Entry[] {
  const { name, values } = covariates![column];
  const [deaths, people] = [areaTotals(counts, counts.deaths), areaTotals(counts, counts.population)];
  const hidden = new Float64Array(areas.length);
  for (const part of counts.withheld ?? []) hidden[part.cell % areas.length] += part.most - standIn(part);
  return areas.flatMap(({ id }, area) => {
    if (people[area] === 0) return [];
    const parts = mergedParts.filter((part) => part.area === area && part.deaths > 0);
    const given = parts.map((part) => ({ value: part.values[column], deaths: part.deaths }));
    return (parts.length > 0 ? given : [{ value: values[area], deaths: deaths[area] }]).map(({ value, deaths }) => {
      if (value === null) refuse('homes.column.missing', { name, area: id });
      if (typeof value !== 'number' || !(value >= 0)) refuse('homes.column.notAmount', { name, area: id, value });
      return { area, value, deaths, most: deaths + hidden[area] };
    });
  });
}

/** A share and a percentage give the same fit, so the only mistake that matters is between those and counts. */
function likelyUnit({ name, percent }: Covariate, entries: Entry[]): Pick<HomeShares, 'unit' | 'doubtful'> {
  const largest = entries.reduce((most, { value }) => Math.max(most, value), 0);
  const whole = entries.every(({ value }) => Number.isInteger(value));
  if (percent) return { unit: 'percent', doubtful: false };
  if (SAYS_SHARE.test(name) || !whole) {
    const doubtful = largest > 1 && !SAYS_SHARE.test(name);
    return { unit: largest > 1 ? 'percent' : 'share', doubtful };
  }
  if (largest === 1) refuse('homes.column.yesOrNo', { name });
  if (largest > 100 || SAYS_COUNT.test(name)) return { unit: 'deaths', doubtful: false };
  return { unit: entries.every(({ value, most }) => value <= most) ? 'deaths' : 'percent', doubtful: true };
}

/** Each area's share of deaths in nursing homes. It is of all the table's deaths, whichever years or cause are analysed. */
export function homeShares(study: Study, { nursingHomes: name = '', nursingHomesAs }: HomeSettings): HomeShares {
  const { covariates = [], areas } = study;
  const covariate = covariateNamed(study, name, { unknown: 'analysis.unknownCovariate', none: 'homes.column.noTable' });
  const entries = entriesOf(study, covariates.indexOf(covariate));
  const { unit, doubtful } = nursingHomesAs
    ? { unit: nursingHomesAs, doubtful: false }
    : likelyUnit(covariate, entries);
  const [inHomes, deaths] = [new Float64Array(areas.length), new Float64Array(areas.length)];
  const shares = new Float64Array(areas.length).fill(NaN);
  for (const { area, value, deaths: died, most } of entries) {
    const limit = { deaths: most, share: 1, percent: 100 }[unit];
    if (value > limit) refuse(`homes.column.tooLarge.${unit}`, { name, area: areas[area].id, value, limit });
    inHomes[area] += unit === 'deaths' ? Math.min(value, died) : (died * value) / limit;
    deaths[area] += died;
    if (deaths[area] > 0) shares[area] = inHomes[area] / deaths[area];
    else if (unit !== 'deaths') shares[area] = value / limit;
  }
  return { unit, doubtful, shares, deaths, region: sum(inHomes) / sum(deaths) };
}

/** Shares that differ by less than this differ by rounding alone. */
const SAME = 1e-9;

/**
 * Each area's share less the region's, in SDs. A group has its own rates and its own homes, so it is its own region.
 * `analysed` are the counts as the model sees them.
 */
export function homeScores(study: Study, settings: HomeSettings, analysed: Counts): Float64Array {
  if (study.residents) refuse(`homes.twice.${study.residents.treatment}`);
  if (homeBands(analysed.ages).length === 0) refuse('homes.noOldBand', { age: analysed.ages.at(-1)! });
  const { shares, deaths } = homeShares(study, settings);
  const scores = new Float64Array(shares.length);
  for (const { areas } of study.groups ?? [{ areas: [...shares.keys()] }]) {
    const known = areas.filter((area) => !Number.isNaN(shares[area]));
    const region = sum(known, (area) => shares[area] * deaths[area]) / sum(known, (area) => deaths[area]);
    const mean = sum(known, (area) => shares[area]) / known.length;
    const sd = Math.sqrt(sum(known, (area) => (shares[area] - mean) ** 2) / known.length);
    if (sd > SAME) for (const area of known) scores[area] = (shares[area] - region) / sd || 0;
  }
  if (scores.every((score) => score === 0)) refuse('homes.column.allEqual', { name: settings.nursingHomes! });
  return scores;
}

/** How the results allow for nursing homes, if they do. */
export function homeCorrection({ residents }: Study, { nursingHomes }: HomeSettings): HomeCorrection | undefined {
  return residents?.treatment ?? (nursingHomes === undefined ? undefined : 'model');
}

/** What was assumed about the column, or what excluding the residents does. */
export function homeNotes(study: Study, settings: HomeSettings): Problem[] {
  const correction = homeCorrection(study, settings);
  if (correction === 'excluded') return [problem('warning', 'homes.meaning.excluded')];
  if (correction !== 'model' || study.countsRemoved) return [];
  const { unit, doubtful, region } = homeShares(study, settings);
  const values = { name: settings.nursingHomes!, share: formatPercent(region) };
  if (!doubtful) return [problem('note', `homes.column.read.${unit}`, values)];
  return [problem('warning', `homes.column.guessed.${unit === 'deaths' ? unit : 'percent'}`, values)];
}
