import { geoArea, sum } from 'd3';
import type { FeatureCollection, MultiPolygon, Polygon } from 'geojson';
import zurich from 'sszvis/build/topo/stadt-zurich.json' with { type: 'json' };
import { feature } from 'topojson-client';
import { neighbourLinks } from '../geography/links.ts';
import { wound } from '../geography/winding.ts';
import { createRandom } from '../sampler/random.ts';
import type { Area, Study } from '../study/study.ts';
import { simulateCity } from './city.ts';
import { withSimulatedCause } from './cityCause.ts';
import { withNursingHomes } from './nursingHomes.ts';

const RESIDENTS = 420_000;
/** A few, and smaller than Amsterdam's, so that the map is still mostly about the rest of life. */
const HOMES = { homes: 4, strength: 0.3 };
const YEARS = [2021, 2022, 2023];

function quarters(): Required<Area>[] {
  const topology = zurich as unknown as Parameters<typeof feature>[0];
  const collection = feature(topology, topology.objects.statistische_quartiere);
  const { features } = collection as FeatureCollection<
    Polygon | MultiPolygon,
    Record<'Quartiername' | 'Kreisname', string>
  >;
  return features
    .map(({ id, properties, geometry }) => ({
      id: String(id),
      name: properties.Quartiername,
      geometry: wound(geometry, 'anticlockwise'),
      properties: { district: properties.Kreisname },
    }))
    .sort((a, b) => Number(a.id) - Number(b.id));
}

/** Zürich's 34 real quarters and their districts, with simulated people, incomes, nursing homes, deaths and causes. */
export function exampleCity(seed = 1): Study {
  const areas = quarters();
  const random = createRandom(seed, 1);
  // Larger quarters hold more people, though less densely.
  const sizes = areas.map(
    ({ geometry }) => geoArea(wound(geometry, 'clockwise')) ** 0.8 * Math.exp(0.5 * random.normal()),
  );
  const residents = sizes.map((size) => (RESIDENTS * size) / sum(sizes));
  const city = simulateCity({ areas, links: neighbourLinks(areas), residents, years: YEARS, seed });
  return withSimulatedCause(withNursingHomes(city, { seed, ...HOMES }), seed);
}
