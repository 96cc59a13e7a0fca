import type { Analysis, Query } from '../../analysis/analysis.ts';
import { periodCounts, periodLabel, yearsCovered, yearsWithin } from '../../analysis/input/period.ts';
import { POOLS, rollingPeriods } from '../../analysis/input/pooledYears.ts';
import { rawMethods } from '../../lifetable/methods.ts';
import { findMeasure } from '../../measures/measures.ts';
import { followsRawMethod, type MethodComparison, type PooledFigures } from '../../measures/results/methodResults.ts';
import type { YearRange } from '../../study/counts.ts';
import { rawBasis } from '../disclosure/exportedEstimates.ts';

/** The raw figures that Stephens et al. compare: by each method, and from 1, 3 and 5 years. */
export function methodComparison(analysis: Analysis, query: Query = {}): MethodComparison {
  const { study, settings, survey } = analysis;
  const estimates = analysis.estimates(query);
  const measure = findMeasure(analysis, estimates.measure);
  // A withheld area's raw figures are withheld with it, by every method and for every pool of years.
  const published = (area: number): boolean => !estimates.areas[area].flags.includes('withheld');
  const yearsIn = (range?: YearRange): number[] => yearsWithin(study.counts.years, range);
  const figures = (years?: YearRange): PooledFigures => {
    const counts = periodCounts(study.counts, { ...settings, years });
    const deaths = rawBasis(counts, estimates, survey);
    const { areas } = measure.raw(counts, estimates.sex, estimates.rawMethod);
    return {
      period: periodLabel(study.counts, years),
      years: yearsIn(years).length,
      areas: areas.map((value, area) => ({
        ...value,
        ...(!published(area) && { summary: null }),
        deaths: deaths[area],
      })),
    };
  };
  const shown = yearsIn(settings.years);
  const span = yearsCovered(study, settings);
  return {
    estimates,
    sizes: estimates.areas.map(({ personYears }) => personYears / (span ?? 1)),
    sizedBy: span ? 'people' : 'person-years',
    methods: (followsRawMethod(measure.id) ? rawMethods : []).map((method) => ({
      method,
      areas: measure
        .raw(analysis.counts, estimates.sex, method)
        .areas.map(({ summary }, area) => (published(area) ? summary : null)),
    })),
    current: figures(settings.years),
    pooled: POOLS.flatMap((pool) => rollingPeriods(study.counts.years, pool))
      .filter(([, to]) => to === shown.at(-1))
      .map((years) => figures(years)),
  };
}
