import { sum } from 'd3';
import { expect, test } from 'vitest';
import { analyse } from '../../../src/analysis/analyse.ts';
import { compare, zoneEstimates } from '../../../src/analysis/priorities/zones.ts';
import { namedAreas, zoneColumns, zonesBy } from '../../../src/analysis/priorities/zoning.ts';
import { zoneMixer } from '../../../src/measures/pooling/zoneMixer.ts';
import { emptyCounts } from '../../../src/study/counts.ts';
import { surveyed, town } from '../../town.ts';

const study = surveyed(town({ side: 3, sexes: ['female', 'male'] }), 60);
const analysis = await analyse(study, { maxDraws: 200 });
const zone = (...areas: string[]) => ({ name: areas.join(), areas });

test('a zone’s rate is its deaths over its person-years', () => {
  const counts = emptyCounts({ areas: ['a', 'b', 'c'], sexes: ['all'], ages: [0], years: [] });
  counts.population.set([100, 300, 1000]);
  expect(zoneMixer(counts, 'all', [[0, 1]])(Float64Array.of(10 / 100, 6 / 300, 1))[0]).toBeCloseTo(16 / 400, 12);
});

test.each(['le0', 'le65', 'hle', 'unhealthy-years'])(
  '%s: one area is itself, all are the region, and the parts make the gap',
  (measure) => {
    const { areas, region, higherIsWorse } = analysis.estimates({ measure });
    const { zones } = zoneEstimates(analysis, [zone('A2'), zone(...study.counts.areas), zone()], { measure });
    expect(zones[0].smoothed!.lower).toBeCloseTo(areas[2].smoothed!.lower, 3);
    expect(zones[1].smoothed!.estimate).toBeCloseTo(region.smoothed.estimate, 3);
    expect(zones[2].smoothed).toBeNull();

    const { difference, ages, health } = compare(analysis, zone('A2'), zone('A5'), { measure });
    const pWorse = analysis.detail(2, { measure })!.pWorseThan[5];
    expect(difference.estimate).toBeCloseTo(areas[2].smoothed!.estimate - areas[5].smoothed!.estimate, 3);
    expect(difference.pLower).toBeCloseTo(higherIsWorse ? 1 - pWorse : pWorse, 2);
    expect(sum(ages, ({ estimate }) => estimate) + (health?.estimate ?? 0)).toBeCloseTo(difference.estimate, 5);
  },
);

test('zones come from a property or a covariate, whatever their names', () => {
  const labels = ['10', '2', '__proto__', '2', '10', '2', null, '10', '2'];
  const areas = study.areas.map((area, k) => ({ ...area, properties: { district: labels[k], code: k } }));
  expect(zonesBy({ ...study, areas }, 'district').map(({ name, areas }) => [name, areas.length])).toEqual([
    ['__proto__', 1],
    ['2', 4],
    ['10', 3],
  ]);
  expect(zoneColumns({ ...study, areas, covariates: [{ name: 'side', values: labels }] })).toEqual([
    'district',
    'side',
  ]);
  expect(() => zonesBy({ ...study, areas }, 'ward')).toThrow(/Choose from: district, code/);
});

test('an area is named by identifier or name, and a shared name is refused', () => {
  const areas = ['Quay, East', 'Hill', 'Hill'].map((name, k) => ({ id: `0${k}`, name }));
  expect(['Quay, East', '01, 02'].map((text) => namedAreas({ areas }, text))).toEqual([['00'], ['01', '02']]);
  expect(() => namedAreas({ areas }, 'Hill')).toThrow(/Several areas/);
});
