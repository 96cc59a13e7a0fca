import { t } from '../../messages/catalogue.ts';
import { bandLabel, bandMiddle } from '../../study/ages.ts';

export interface Template {
  name: string;
  type: string;
  text: () => string;
}

const AREAS = ['A1', 'A2', 'A3', 'A4'];
const AGES = [0, 1, ...Array.from({ length: 17 }, (_, band) => 5 * (band + 1))];
const SIDE_DEGREES = 0.01;

/** Made-up counts on a Gompertz curve, so that the templates load and give a map as they stand. */
function countsText(): string {
  const rows = AREAS.flatMap((id, area) =>
    ['female', 'male'].flatMap((sex) =>
      AGES.map((start, band) => {
        const age = bandMiddle(AGES, band);
        const population = Math.round(((AGES[band + 1] ?? start + 5) - start) * (400 - 3 * age));
        const rate = (start === 0 ? 0.003 : 0.00002 * Math.exp(0.098 * age)) * (sex === 'male' ? 1.4 : 1);
        return [id, sex, bandLabel(AGES, band), Math.round(population * rate * (0.85 + 0.1 * area)), population];
      }),
    ),
  );
  return ['area,sex,age,deaths,population', ...rows.map((row) => row.join(',')), ''].join('\r\n');
}

/** The same counts, with rows for all causes and for two of them. */
function causesText(): string {
  const [heading, ...rows] = countsText().trim().split('\r\n');
  const shares = { 'All causes': 1, Cancer: 0.27, 'Heart disease': 0.2 };
  const byCause = Object.entries(shares).flatMap(([cause, share]) =>
    rows.map((row) => {
      const [id, sex, age, deaths, population] = row.split(',');
      return [id, sex, age, Math.round(share * Number(deaths)), population, cause].join(',');
    }),
  );
  return [`${heading},cause`, ...byCause, ''].join('\r\n');
}

function surveyText(): string {
  const ages = [15, 30, 45, 65, 75];
  const rows = AREAS.flatMap((id, area) =>
    ['female', 'male'].flatMap((sex) =>
      ages.map((_, band) => {
        const respondents = 20 - 2 * band;
        return [
          id,
          sex,
          bandLabel(ages, band),
          respondents,
          Math.round(respondents * (0.93 - 0.11 * band - 0.04 * area)),
        ];
      }),
    ),
  );
  return ['area,sex,age,respondents,healthy', ...rows.map((row) => row.join(',')), ''].join('\r\n');
}

function areasText(): string {
  const features = AREAS.map((id, area) => {
    const corner = (right: number, up: number): number[] =>
      [(area % 2) + right, Math.floor(area / 2) + up].map((steps) => steps * SIDE_DEGREES);
    const ring = [corner(0, 0), corner(1, 0), corner(1, 1), corner(0, 1), corner(0, 0)];
    const properties = { id, name: t('loading.template.areaName', { number: area + 1 }) };
    return JSON.stringify({ type: 'Feature', properties, geometry: { type: 'Polygon', coordinates: [ring] } });
  });
  return `{"type":"FeatureCollection","features":[\n${features.join(',\n')}\n]}\n`;
}

export const templates = {
  areas: { name: 'simulated-areas.geojson', type: 'application/geo+json', text: areasText },
  counts: { name: 'simulated-counts.csv', type: 'text/csv', text: countsText },
  causes: { name: 'simulated-causes.csv', type: 'text/csv', text: causesText },
  survey: { name: 'simulated-survey.csv', type: 'text/csv', text: surveyText },
} satisfies Record<string, Template>;
