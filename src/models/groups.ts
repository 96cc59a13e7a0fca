import type { Target } from '../sampler/target.ts';
import type { Counts } from '../study/counts.ts';
import { regroup } from '../study/regroup.ts';
import type { Group } from '../study/study.ts';
import { asCounts, kindsIn } from '../study/survey.ts';
import { drawSize } from './draws.ts';
import { withCounts, type Model, type ModelData } from './surface.ts';

/** One group's part of the data. Links to other groups are left out. */
export function groupData(data: ModelData, { areas }: Group): ModelData {
  const places = new Map(areas.map((area, place) => [area, place]));
  const own = (counts: Counts): Counts =>
    regroup(counts, { areas: areas.map((area) => counts.areas[area]) }, { area: (area) => places.get(area) ?? -1 });
  const ownValues = (values: Float64Array): Float64Array => Float64Array.from(areas, (area) => values[area]);
  const responses = kindsIn(data.survey).map(([kind, whole]) => {
    const { ages, population, deaths } = own(asCounts(whole, data.counts));
    return [kind, { ages, respondents: population, sums: deaths }];
  });
  return {
    ...withCounts(data, own),
    groups: undefined,
    links: data.links
      .filter(({ a, b }) => places.has(a) && places.has(b))
      .map((link) => ({ ...link, a: places.get(link.a)!, b: places.get(link.b)! })),
    covariates: data.covariates?.map(ownValues),
    homes: data.homes && ownValues(data.homes),
    survey: data.survey && Object.fromEntries(responses),
  };
}

/** Returns a function that cuts an array into consecutive views of these lengths. */
function cutter(lengths: readonly number[]): <Values extends Float32Array | Float64Array>(whole: Values) => Values[] {
  return (whole) => {
    let end = 0;
    return lengths.map((length) => whole.subarray(end, (end += length)) as typeof whole);
  };
}

/** Fits the model to each group apart, in one run. */
export function byGroup(build: (data: ModelData) => Model): (data: ModelData) => Model {
  return (data) => {
    if (!data.groups) return build(data);
    const parts = data.groups.map((group) => build(groupData(data, group)));
    const cutPosition = cutter(parts.map(({ target }) => target.dimension));
    const cutDraw = cutter(parts.map(({ layout }) => drawSize(layout)));
    const joined = (of: (target: Target) => Float64Array): Float64Array =>
      Float64Array.from(parts.flatMap(({ target }) => [...of(target)]));
    const spread = joined((target) => target.spread);
    return {
      target: {
        dimension: spread.length,
        spread,
        start: (random) => joined((target) => target.start(random)),
        logDensity(position, gradient) {
          const [positions, gradients] = [cutPosition(position), cutPosition(gradient)];
          return parts.reduce((total, { target }, k) => total + target.logDensity(positions[k], gradients[k]), 0);
        },
      },
      layout: { ...parts[0].layout, areas: data.counts.areas.length, groups: data.groups.map(({ areas }) => areas) },
      record(position, draw) {
        const [positions, draws] = [cutPosition(position), cutDraw(draw)];
        parts.forEach((part, k) => part.record(positions[k], draws[k]));
      },
    };
  };
}
