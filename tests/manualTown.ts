import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { randomPoisson } from 'd3';
import { createRandom } from '../src/sampler/random.ts';

const SIDE = 3;
const DISTRICTS = ['North', 'Centre', 'South'];
const YEARS = [2015, 2019];
/** Each band's yearly deaths among its 3,000 people. */
const BANDS = { '0-14': 1, '15-34': 2, '35-44': 4, '45-59': 12, '60-64': 25, '65-74': 50, '75+': 240 };

/** Writes a simulated town of nine areas, under the file names that the manual's examples use. */
export function writeManualTown(folder) {
  const { uniform } = createRandom(1);
  const poisson = randomPoisson.source(uniform);
  const happens = (chance) => Number(uniform() < chance);
  const write = (name, lines) => writeFileSync(join(folder, name), `${lines.join('\n')}\n`);
  const areas = Array.from({ length: SIDE * SIDE }, (_, k) => ({ k, id: `0${k + 1}`, risk: 1.3 - 0.07 * k }));
  const cells = areas.flatMap((area) => ['female', 'male'].map((sex) => ({ ...area, sex })));

  const map = (west, south, step) => {
    const features = areas.map(({ k, id }) => {
      const corner = (right, up) => [west + ((k % SIDE) + right) * step, south + (Math.floor(k / SIDE) + up) * step];
      const ring = [corner(0, 0), corner(1, 0), corner(1, 1), corner(0, 1), corner(0, 0)];
      const properties = { code: id, name: `Ward ${id}` };
      return { type: 'Feature', properties, geometry: { type: 'Polygon', coordinates: [ring] } };
    });
    return [JSON.stringify({ type: 'FeatureCollection', features })];
  };
  write('areas.geojson', map(4.5, 52, 0.01));
  write('metres.geojson', map(92_000, 437_000, 1000));

  const counts = cells.flatMap(({ id, sex, risk }) =>
    YEARS.flatMap((year) =>
      Object.entries(BANDS).map(([age, expected]) => ({
        key: [id, sex, age, year],
        deaths: poisson(expected * risk)(),
      })),
    ),
  );
  const heading = 'area,sex,age,year,deaths,population';
  write('counts.csv', [heading, ...counts.map(({ key, deaths }) => `${key},${deaths},3000`)]);
  write('causes.csv', [
    `${heading},cause`,
    ...counts.map(({ key, deaths }) => `${key},${deaths},3000,All causes`),
    ...counts.map(({ key, deaths }) => `${key},${Math.round(deaths / 10)},3000,Lung cancer`),
  ]);
  write('covariates.csv', [
    'area,income_index,unemployment_pct,district,price,home_deaths',
    ...areas.map(({ k, id }) =>
      [
        id,
        70 + 7 * k + 9 * (k % 2),
        3 + ((5 * k) % 7),
        DISTRICTS[Math.floor(k / SIDE)],
        4e5 + 5e4 * k,
        40 * (k % 4),
      ].join(),
    ),
  ]);

  const people = (each) => cells.flatMap((cell) => Array.from({ length: each }, (_, n) => ({ ...cell, n })));
  write('survey.csv', [
    'area,sex,age,health',
    ...people(30).map(({ id, sex, n }) => {
      const answer = happens(0.9 - n / 80) ? ['Good', 'Very good'][n % 2] : 'Bad';
      return [id, sex, 15 + Math.round(2.4 * n), answer].join();
    }),
  ]);
  const smokers = () =>
    people(20).map(({ id, sex, n, risk }) => [id, sex, 35 + Math.round(2.6 * n), happens(risk - 0.6)]);
  write('respondents.csv', ['area,sex,age,smoking', ...smokers()]);
  write('records.csv', [
    'area,sex,age,smoking,died',
    ...smokers().map(([id, sex, age, smokes]) => [id, sex, age, smokes, happens(((1 + smokes) * (age - 30)) / 200)]),
  ]);
}
