import { exampleCity } from '../../simulation/exampleCity.ts';
import type { Study } from '../../study/study.ts';
import { countsCsv } from '../csv/countsCsv.ts';
import { csv } from '../csv/csv.ts';

export const EXAMPLE_FILE_NAMES = {
  areas: 'simulated-city.geojson',
  counts: 'simulated-counts.csv',
  covariates: 'simulated-covariates.csv',
} as const;

type ExampleRole = keyof typeof EXAMPLE_FILE_NAMES;
export const EXAMPLE_ROLES = Object.keys(EXAMPLE_FILE_NAMES) as ExampleRole[];

export const EXAMPLE_COVARIATE = 'income_index';

/** The text of the example city's boundaries, deaths from all causes and incomes. */
export function exampleFiles({ areas, counts, covariates }: Study = exampleCity()): Record<ExampleRole, string> {
  const { values } = covariates!.find(({ name }) => name === EXAMPLE_COVARIATE)!;
  const features = areas.map(({ id, name, properties, geometry }) => ({
    type: 'Feature',
    properties: { id, name, ...properties },
    geometry,
  }));
  const incomes = { area: (area: number) => areas[area].id, [EXAMPLE_COVARIATE]: (area: number) => values[area] };
  return {
    areas: JSON.stringify({ type: 'FeatureCollection', features }),
    counts: countsCsv({ ...counts, causes: undefined }),
    covariates: csv<number>(incomes, [...values.keys()]),
  };
}
