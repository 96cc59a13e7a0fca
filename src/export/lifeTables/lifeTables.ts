import { periodCounts, periodLabel } from '../../analysis/input/period.ts';
import { pooledPeriods } from '../../analysis/input/pooledYears.ts';
import { refuse } from '../../messages/refusal.ts';
import { checkedRawMethod } from '../../lifetable/methods.ts';
import { prevalences } from '../../lifetable/prevalences.ts';
import { rawTables, type LifeTableRow, type RawFailure, type RawMethod } from '../../lifetable/rawTable.ts';
import { rawSullivan, segmentsOf } from '../../lifetable/sullivan.ts';
import { bandLabel } from '../../study/ages.ts';
import { areaColumn, reportedSexes, type Counts, type Sex, type YearRange } from '../../study/counts.ts';
import { ofSex } from '../../study/regroup.ts';
import { closeSurvey, kindsIn, type Survey } from '../../study/survey.ts';

export interface LifeTableSettings {
  /** `adjusted-chiang` if absent. */
  method?: RawMethod;
  /** The years to pool; all of them if absent. */
  years?: YearRange;
  /** 1, 3 or 5: a table for each run of that many years, within `years`. */
  pool?: number;
  /** The start of the open age band; the table's own if absent. */
  openAge?: number;
  /** The bands below this age become one. */
  mergeUnder?: number;
  /** Read with these counts. It adds healthy years, or health-adjusted years if it has scores alone. */
  survey?: Survey;
}

/** One area's raw life table, for one sex. A figure that cannot be had is NaN. */
export interface LifeTable {
  area: string;
  sex: Sex;
  period: string;
  flags: (RawFailure | 'no-population')[];
  /** `age` is the band as the plain form writes it: `0`, `1-4` or `85+`. */
  rows: (LifeTableRow & { age: string; healthyExpectancy?: number; healthySe?: number })[];
}

const unknown = { rate: NaN, exposure: 0, chanceOfDying: NaN, survivors: NaN, yearsLived: NaN };
const noExpectancy = { expectancy: NaN, se: NaN, lower: NaN, upper: NaN };

/** Every area's raw life table, for each sex and, where there are two, for both together. */
export function lifeTables(counts: Counts, settings: LifeTableSettings = {}): LifeTable[] {
  const method = checkedRawMethod(settings.method);
  if (settings.pool !== undefined) {
    const periods = pooledPeriods(counts.years, settings.pool, settings.years);
    return periods.flatMap((years) => lifeTables(counts, { ...settings, years, pool: undefined }));
  }
  const pooled = periodCounts(counts, settings);
  if (pooled.cause !== undefined) {
    const code = counts.cause === undefined ? 'causes.noLifeTable' : 'causes.noLifeTableOfFile';
    refuse(code, { cause: pooled.cause });
  }
  const period = periodLabel(counts, settings.years);
  const asked = kindsIn(settings.survey && closeSurvey(settings.survey, pooled)).at(0);
  const surveyAges = asked?.[1].ages ?? [];
  const segments = pooled.ages.map((start) =>
    start >= surveyAges[0] ? segmentsOf(pooled.ages, surveyAges, start) : [],
  );
  return reportedSexes(pooled).flatMap((sex) => {
    const health = asked && prevalences(...asked, pooled, sex).areas;
    const chosen = ofSex(pooled, sex);
    return rawTables(pooled, sex, method).areas.map((table, area): LifeTable => {
      const healthyYears = (band: number): Partial<LifeTable['rows'][number]> | undefined => {
        if (!health) return undefined;
        const known = table && segments[band].length > 0 && Number.isFinite(table.rows[band].expectancy);
        const { expectancy, se } = known ? rawSullivan(segments[band], table, health[area]) : noExpectancy;
        return { healthyExpectancy: expectancy, healthySe: se };
      };
      const rows = areaColumn(chosen, area).deaths.map((deaths, band) => ({
        age: bandLabel(pooled.ages, band),
        ...(table?.rows[band] ?? { deaths, population: 0, ...unknown, ...noExpectancy }),
        ...healthyYears(band),
      }));
      const flags: LifeTable['flags'] = table ? [...table.failures] : ['no-population'];
      if (table && health?.[area].some(({ mean }) => Number.isNaN(mean))) flags.push('raw-no-respondents');
      return { area: pooled.areas[area], sex, period, flags, rows };
    });
  });
}
