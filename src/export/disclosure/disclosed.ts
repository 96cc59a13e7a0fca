import type { AreaEstimate, Estimates } from '../../measures/results/estimates.ts';

/** The deaths that raw figures rest on, where that is fewer than all of them: each area's, and then the region's. */
export type RawBasis = (estimates: Estimates) => ArrayLike<number>;

/** For one cause, the deaths from the others. All causes less the one give them away, so they must not be few either. */
export type OtherDeaths = Record<'totals' | 'rawBasis', RawBasis>;

/**
 * Which areas to hide in all of these tables at once. It starts with those `already` hidden and those under the
 * threshold in any table. The region's total less the areas on show gives the sum of the hidden ones, so the smallest
 * of the others join them until that sum is of two areas at least and reaches the threshold.
 */
function hiddenAreas(
  tables: readonly Estimates[],
  threshold: number,
  already: ReadonlySet<number> = new Set(),
): Set<number> {
  const hidden = new Set(already);
  const inhabited = ({ areas }: Estimates): number[] => [...areas.keys()].filter((at) => areas[at].personYears > 0);
  for (const table of tables) {
    for (const at of inhabited(table)) if (!(table.areas[at].deaths >= threshold)) hidden.add(at);
  }
  let before;
  do {
    before = hidden.size;
    for (const table of tables) {
      const deaths = (at: number): number => table.areas[at].deaths;
      const covered = inhabited(table).filter((at) => hidden.has(at));
      let [cells, total] = [covered.length, covered.reduce((sum, at) => sum + deaths(at), 0)];
      const others = inhabited(table).filter((at) => !hidden.has(at));
      for (const at of others.sort((a, b) => deaths(a) - deaths(b))) {
        if (cells === 0 || (cells > 1 && total >= threshold)) break;
        hidden.add(at);
        cells += 1;
        total += deaths(at);
      }
    }
  } while (hidden.size > before);
  return hidden;
}

/** Flags that describe the raw figure go with it, since they tell of the counts behind it. */
function withoutRaw(area: AreaEstimate): AreaEstimate {
  const flags = area.flags.filter((flag) => !flag.startsWith('raw-') && flag !== 'counts-hidden');
  return { ...area, raw: null, flags: [...flags, 'counts-hidden'] };
}

/** For each table, the areas to hide and whether to hide the region. The two sexes are hidden together. */
function hiding(everySex: readonly Estimates[], threshold: number): { areas: Set<number>; region: boolean }[] {
  const wholes = everySex.filter(({ sex }) => sex === 'all');
  const parts = everySex.filter(({ sex }) => sex !== 'all');
  const hiddenWholes = hiddenAreas(wholes, threshold);
  const hiddenParts = hiddenAreas(parts, threshold, hiddenWholes);
  return everySex.map(({ sex }) => ({
    areas: sex === 'all' ? hiddenWholes : hiddenParts,
    region: (sex === 'all' ? wholes : parts).some(({ region }) => !(region.deaths >= threshold)),
  }));
}

function withDeaths(estimates: Estimates, deaths: ArrayLike<number>): Estimates {
  const areas = estimates.areas.map((area, at) => ({ ...area, deaths: deaths[at] }));
  return { ...estimates, areas, region: { ...estimates.region, deaths: deaths[areas.length] } };
}

/** For a measure that rests on a survey, which raw figures have too few respondents behind them. */
function fewRespondents(everySex: readonly Estimates[], threshold: number): ReturnType<typeof hiding> | undefined {
  if (!everySex.some(({ areas }) => areas.some(({ respondents }) => respondents !== undefined))) return undefined;
  const tables = everySex.map((estimates) => {
    const heard = estimates.areas.map(({ respondents = 0 }) => respondents);
    return withDeaths(estimates, [...heard, heard.reduce((sum, count) => sum + count, 0)]);
  });
  return hiding(tables, threshold);
}

/**
 * The one place that hides small counts. A hidden count is NaN, its raw figure is null, and the area is flagged
 * `counts-hidden`. Give it one measure's estimates for every sex: everyone less the women is the men, so the two sexes
 * are hidden together. A raw health figure needs as many respondents too. A threshold of `Infinity` hides every count
 * and raw figure.
 */
export function disclosed(
  everySex: readonly Estimates[],
  threshold: number,
  rawBasis?: RawBasis,
  others?: OtherDeaths,
): Estimates[] {
  if (threshold <= 0 || everySex.some((estimates) => estimates.countsRemoved)) return [...everySex];
  const fewer = (estimates: Estimates, own: ArrayLike<number>, other?: RawBasis): Estimates => {
    const rest = other?.(estimates);
    return withDeaths(estimates, rest ? Array.from(own, (deaths, at) => Math.min(deaths, rest[at])) : own);
  };
  const totals = ({ areas, region }: Estimates): number[] => [...areas, region].map(({ deaths }) => deaths);
  const counts = hiding(
    everySex.map((estimates) => fewer(estimates, totals(estimates), others?.totals)),
    threshold,
  );
  const bases = rawBasis && everySex.map((estimates) => fewer(estimates, rawBasis(estimates), others?.rawBasis));
  const raws = bases ? hiding(bases, threshold) : counts;
  const answers = fewRespondents(everySex, threshold);
  return everySex.map((estimates, k) => {
    const areas = estimates.areas.map((area, at) => {
      if (area.personYears === 0) return area;
      if (counts[k].areas.has(at)) return { ...withoutRaw(area), deaths: NaN };
      return raws[k].areas.has(at) || answers?.[k].areas.has(at) ? withoutRaw(area) : area;
    });
    const region = {
      ...estimates.region,
      ...(counts[k].region && { deaths: NaN }),
      ...((counts[k].region || raws[k].region || answers?.[k].region) && { raw: null }),
    };
    return { ...estimates, areas, region };
  });
}
