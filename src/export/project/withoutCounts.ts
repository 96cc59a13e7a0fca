import type { Fit } from '../../analysis/sampling/fit.ts';
import { periodCounts } from '../../analysis/input/period.ts';
import type { Settings } from '../../analysis/input/settings.ts';
import { drawSize, type DrawLayout } from '../../models/draws.ts';
import { refuse } from '../../messages/refusal.ts';
import { cellPlace, type Counts } from '../../study/counts.ts';
import type { Study } from '../../study/study.ts';
import { kindsIn } from '../../study/survey.ts';
import type { Project } from './project.ts';

/** Every death is NaN, but for the zeros of a sex that was left out, by which it is left out again. Only the cause that was fitted keeps its name. */
function withoutDeaths(counts: Counts, settings: Settings): Counts {
  const { areas, sexes, ages, years, population, cause } = counts;
  const analysed = periodCounts(counts, settings);
  const unknown = population.map(() => NaN);
  const fitted = population.map((_, cell) => (analysed.sexes.includes(sexes[cellPlace(counts, cell).sex]) ? NaN : 0));
  // The population weights the sexes and the region, so the smoothed results cannot be had without it.
  const people = { areas, sexes, ages, years, population, ...(cause !== undefined && { cause }) };
  if (analysed.cause !== cause)
    return { ...people, deaths: unknown, causes: [{ name: analysed.cause!, deaths: fitted }] };
  return { ...people, deaths: fitted, ...(counts.otherCauses && { otherCauses: { deaths: unknown } }) };
}

/** Names what stays, so that a field added later is left out until someone decides that it is safe. */
function studyWithoutCounts(
  { areas, counts, links, groups, outlines, span, survey, simulated, residents }: Study,
  settings: Settings,
): Study {
  return {
    // A boundary file's properties, like covariates, can hold anything.
    areas: areas.map(({ id, name, geometry }) => ({ id, name, geometry })),
    counts: withoutDeaths(counts, settings),
    links,
    groups,
    outlines,
    span,
    // Which bands were surveyed, and how many were asked, but none of their answers.
    survey:
      survey &&
      Object.fromEntries(kindsIn(survey).map(([kind, one]) => [kind, { ...one, sums: one.sums.map(() => NaN) }])),
    simulated,
    residents: residents && { treatment: residents.treatment },
    countsRemoved: true,
  };
}

/** Where a draw holds the areas' shares of deaths in nursing homes: at the end of every surface of deaths. */
function homeShareSpans({ groups, periods = 1, ...layout }: DrawLayout): [number, number][] {
  const spans: [number, number][] = [];
  let start = 0;
  for (const areas of groups?.map(({ length }) => length) ?? [layout.areas]) {
    const { sexes, bands, factors, otherCauses } = layout;
    const size = drawSize({ ...layout, areas });
    const surface = (count: number): number => drawSize({ sexes: 1, bands, areas, factors: count });
    for (let period = 0; period < periods; period++, start += size) {
      for (let sex = 0; sex < sexes; sex++) {
        const ends = [
          (sex + 1) * surface(factors),
          ...(otherCauses ? [size - sex * surface(otherCauses.factors)] : []),
        ];
        for (const end of ends) spans.push([start + end - areas, start + end]);
      }
    }
  }
  return spans;
}

/** A share such as 3 in 41 gives its counts away, and the corrected results do not need it. */
function withoutHomeShares(fit: Fit): Fit {
  if (!fit.layout.homes) return fit;
  const spans = homeShareSpans(fit.layout);
  return { ...fit, draws: fit.draws.map((draw) => spans.reduce((copy, span) => copy.fill(0, ...span), draw.slice())) };
}

/** The same smoothed results and story, with no input files, deaths, suppressed ranges or messages about them. */
export function withoutCounts({ title, study, settings, fit, view, state }: Project): Project {
  if (settings.model === 'hybrid') refuse('hybrid.noCounts');
  return {
    title,
    problems: [],
    study: studyWithoutCounts(study, settings),
    settings,
    fit: fit && withoutHomeShares(fit),
    view,
    state: state.filter(({ holdsCounts }) => !holdsCounts),
  };
}
