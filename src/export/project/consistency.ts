import { CHAINS, headlineBlocks, type Fit } from '../../analysis/sampling/fit.ts';
import { homeNotes } from '../../analysis/nursingHomes/homeShares.ts';
import { fittedCounts, periodCounts, periodPosition } from '../../analysis/input/period.ts';
import type { Settings } from '../../analysis/input/settings.ts';
import { drawSize } from '../../models/draws.ts';
import type { Counts, Deaths } from '../../study/counts.ts';
import type { Study } from '../../study/study.ts';
import { closeSurvey, healthKinds, kindsIn, type Survey } from '../../study/survey.ts';
import type { Project } from './project.ts';

type Rules = Record<string, boolean>;

const broken = (rules: Rules): string | undefined => Object.keys(rules).find((field) => !rules[field]);
const rises = (values: readonly number[]): boolean => values.every((value, k) => k === 0 || value > values[k - 1]);
const isAmount = (value: number): boolean => value >= 0 && value < Infinity;

function studyRules({
  areas,
  counts,
  links,
  groups,
  covariates = [],
  survey,
  simulated,
  countsRemoved,
  mergedParts = [],
}: Study): Rules {
  const inPeriod = counts.sexes.length * counts.ages.length * areas.length;
  const cells = Math.max(1, counts.years.length) * inPeriod;
  // With the counts removed, only the sex that a cause spares keeps its zeros.
  const isCount = countsRemoved ? (count: number) => isNaN(count) || count === 0 : isAmount;
  const fits = ({ deaths, withheld = [] }: Deaths): boolean =>
    deaths.length === cells && deaths.every(isCount) && withheld.every(({ cell }) => cell < cells);
  const { causes = [], otherCauses } = counts;
  return {
    'study.areas': areas.length > 0 && new Set(areas.map(({ id }) => id)).size === areas.length,
    'study.counts.areas': counts.areas.length === areas.length && areas.every(({ id }, k) => id === counts.areas[k]),
    'study.counts.sexes': counts.sexes.length === 1 || counts.sexes.toSorted().join() === 'female,male',
    'study.counts.ages': counts.ages.length > 0 && rises(counts.ages),
    'study.counts.years': rises(counts.years),
    'study.counts.population': counts.population.length === cells && counts.population.every(isAmount),
    'study.counts.deaths':
      counts.deaths.length === cells &&
      counts.deaths.every(countsRemoved && counts.cause === undefined ? isNaN : isCount),
    'study.counts.withheld': (counts.withheld ?? []).every(({ cell }) => cell < cells),
    'study.counts.causes': causes.every(fits) && new Set(causes.map(({ name }) => name)).size === causes.length,
    'study.counts.otherCauses': !otherCauses || (counts.cause !== undefined && fits(otherCauses)),
    'study.groups':
      !groups ||
      (new Set(groups.map(({ name }) => name)).size === groups.length &&
        groups.every((group) => group.areas.length > 0 && rises(group.areas)) &&
        groups
          .flatMap((group) => group.areas)
          .sort((a, b) => a - b)
          .join() === [...areas.keys()].join()),
    'study.links': links.every(({ a, b }) => a < b && b < areas.length),
    'study.covariates': covariates.every(({ values }) => values.length === areas.length),
    'study.mergedParts': mergedParts.every(
      ({ area, values }) => area < areas.length && values.length === covariates.length,
    ),
    'study.simulated.homeEffects': !simulated?.homeEffects || simulated.homeEffects.length === inPeriod,
    'study.survey': kindsIn(survey).every(([, { ages, respondents, sums }]) => {
      const size = counts.sexes.length * ages.length * areas.length;
      return (
        size > 0 && rises(ages) && respondents.length === size && sums.length === size && respondents.every(isAmount)
      );
    }),
    'study.simulated.health': kindsIn(simulated?.health).every(
      ([kind, values]) => values.length === survey?.[kind]?.sums.length,
    ),
    'study.simulated.causes': (simulated?.causes ?? []).every(({ rates }) => rates.length === simulated!.rates.length),
    'study.simulated': !simulated || (simulated.rates.length > 0 && simulated.rates.length % inPeriod === 0),
  };
}

function fitRules({ layout, draws, headline }: Fit, counts: Counts, survey: Survey, settings: Settings): Rules {
  const { model, periods, nursingHomes } = settings;
  const { sexes, ages, areas } = counts;
  const leastWidth = headlineBlocks({ counts, survey, model }).length * (areas.length + 1) * (periods?.length ?? 1);
  return {
    'fit.layout': layout.sexes === sexes.length && layout.bands === ages.length && layout.areas === areas.length,
    'fit.layout.health': healthKinds.every((kind) => layout.health?.[kind]?.bands === survey[kind]?.ages.length),
    'settings.periods':
      !periods || (periodPosition(settings) >= 0 && periods.every(([from], k) => k === 0 || from > periods[k - 1][1])),
    'fit.layout.periods': layout.periods === periods?.length && (layout.period ?? 0) < (layout.periods ?? 1),
    'fit.layout.homes': layout.homes ? nursingHomes !== undefined && layout.factors > 1 : nursingHomes === undefined,
    'fit.draws':
      draws.length > 0 && draws.length % (2 * CHAINS) === 0 && draws.every((row) => row.length === drawSize(layout)),
    'fit.headline': headline.length === draws.length && headline.every((row) => row.length >= leastWidth),
  };
}

/** The first field that does not agree with the rest, if there is one. */
export function inconsistency({ study, settings, fit, state }: Project): string | undefined {
  const field = broken({ ...studyRules(study), state: new Set(state.map(({ name }) => name)).size === state.length });
  if (field) return field;
  const registered = study.residents?.registered;
  if (registered && broken(studyRules({ ...study, counts: registered }))) return 'study.residents';
  if (!fit) return study.countsRemoved && 'fit';
  if ((fit.layout.periods ?? 1) !== (settings.periods?.length ?? 1)) return 'fit.layout.periods';
  try {
    const counts = periodCounts(study.counts, settings);
    // These throw if a period, or the column about nursing homes, does not suit the study.
    if (settings.periods) fittedCounts(study.counts, settings);
    homeNotes(study, settings);
    return broken(fitRules(fit, counts, closeSurvey(study.survey ?? {}, counts), settings));
  } catch {
    return 'settings';
  }
}
