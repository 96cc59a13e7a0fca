import { csvParse, mean } from 'd3';
import { strFromU8, unzipSync } from 'fflate';
import { SaxesParser } from 'saxes';
import { beforeAll, describe, expect, test } from 'vitest';
import { analyse } from '../../src/analysis/analyse.ts';
import { Analysis } from '../../src/analysis/analysis.ts';
import { exporters } from '../../src/export/exporters.ts';
import { DEFAULT_DISCLOSURE } from '../../src/export/exportInput.ts';
import { loadExporter } from '../../src/export/loadExporter.ts';
import { areaHeadings } from '../../src/export/tables/drawsTable.ts';
import { AWKWARD, square } from '../awkwardTown.ts';
import { town } from '../town.ts';
import { pdfWords } from './pdfWords.ts';

const NAMES = [...AWKWARD, 'Tiny'];
const TINY = 8;
let input;
const made = new Map<string, Uint8Array>();

beforeAll(async () => {
  const study = town({ side: 3, sexes: ['female', 'male'] });
  const { deaths, population } = study.counts;
  for (let cell = TINY; cell < deaths.length; cell += 9) {
    population[cell] /= 40;
    deaths[cell] = cell % 81 === 80 ? 3 : 0;
  }
  const areas = study.areas.map(({ id }, area) => ({ id, name: NAMES[area], geometry: square(area, 3) }));
  // Forty draws cannot converge.
  const analysis = await analyse({ ...study, areas }, { maxDraws: 40 });
  input = { analysis, title: AWKWARD[1], source: AWKWARD.join(' '), query: {}, disclosure: DEFAULT_DISCLOSURE };
  // So that the brief, too, names every area.
  input.shortlist = { size: areas.length };
  for (const { id } of exporters) made.set(id, await (await loadExporter(id))(input));
});

/** The text in XML. It fails on XML that is malformed, or in which a name has become an element or a formula. */
function xmlText(xml: string): string {
  const parser = new SaxesParser();
  const texts: string[] = [];
  parser.on('text', (text) => texts.push(text));
  parser.on('opentag', ({ name }) => expect(['img', 'script', 'f']).not.toContain(name));
  parser.write(xml).close();
  return texts.join(' ');
}

const zipText = (bytes) =>
  Object.entries(unzipSync(bytes))
    .filter(([name]) => /\.(xml|rels)$/.test(name))
    .map(([, part]) => xmlText(strFromU8(part)))
    .join(' ');

/** A file's words, as a program that opens it would find them. A new kind of file needs a reader here. */
const readers = {
  svg: (bytes) => xmlText(strFromU8(bytes)),
  pptx: zipText,
  xlsx: zipText,
  geojson(bytes) {
    const { notes, features } = JSON.parse(strFromU8(bytes));
    return [...notes, ...features.map(({ properties }) => properties.name)].join(' ');
  },
  csv(bytes) {
    const rows = csvParse(strFromU8(bytes));
    const cells = [...rows.columns, ...rows.flatMap((row) => Object.values(row))];
    expect(cells.filter((cell) => /^\s*[=+@]/.test(cell))).toEqual([]);
    return cells.join(' ');
  },
  html(bytes) {
    const page = strFromU8(bytes);
    const markup = page.replace(/<(script|style)\b[^>]*>[^]*?<\/\1>/g, '');
    expect(markup).not.toMatch(/<img|<\/script/);
    const entities = { lt: '<', gt: '>', quot: '"', amp: '&' };
    return markup.replace(/<[^>]*>/g, ' ').replace(/&(lt|gt|quot|amp);/g, (_, name) => entities[name]);
  },
  pdf: pdfWords,
};

describe.each(exporters)('$id', ({ id, extension }) => {
  const words = async (bytes = made.get(id)) => (await readers[extension](bytes)).replace(/\s+/g, ' ');

  test('keeps awkward names as text', async () => {
    let bytes = made.get(id);
    if (id === 'draws') {
      // The draws name their areas by identifier alone.
      const { study, settings, fit } = input.analysis;
      const areas = study.areas.map((area) => ({ ...area, id: area.name }));
      const analysis = new Analysis({ ...study, areas }, settings, fit);
      bytes = await (await loadExporter(id))({ ...input, analysis });
    }
    const text = await words(bytes);
    for (const name of [...AWKWARD.slice(0, 4), 'Ørestad', 'Bell', '__proto__', '& $& {{area}}'])
      expect(text).toContain(name);
    // The PDF's font has no Han characters.
    if (extension !== 'pdf') expect(text).toContain('Ørestad 東');
  });

  test('says that the data is simulated and that the run did not converge', async () => {
    expect(await words()).toMatch(/simulated/i);
    expect(await words()).toMatch(/not.converged/i);
  });
});

describe('the tables', () => {
  const text = (id) => strFromU8(made.get(id));

  test('CSV and GeoJSON hide the small area’s counts, and agree on the rest', () => {
    const rows = csvParse(text('csv'));
    const tiny = rows.filter(({ name }) => name === 'Tiny');
    expect(tiny).toHaveLength(3);
    for (const row of tiny)
      expect(row).toMatchObject({ deaths: '', raw: '', raw_se: '', flags: expect.stringContaining('counts-hidden') });
    const { features } = JSON.parse(text('geojson'));
    expect(features.map(({ properties }) => properties.name)).toEqual(NAMES);
    expect(features[TINY]).toMatchObject({ geometry: square(TINY, 3), properties: { deaths: null, raw: null } });
    expect(features.map(({ properties }) => properties.estimate)).toEqual(rows.slice(18).map((row) => +row.estimate));
  });

  test('the workbook holds numbers as numbers, and spells out what XML cannot hold', () => {
    const parts = unzipSync(made.get('xlsx'));
    const { estimate } = input.analysis.estimates({ sex: 'female' }).areas[0].smoothed;
    const sheet = strFromU8(parts['xl/worksheets/sheet1.xml']);
    expect(sheet).toMatch(new RegExp(`<c r="F2"( s="\\d+")?( t="n")?><v>${estimate}</v>`));
    expect(sheet).not.toMatch(/<c r="[NOQ]10"[^>/]*><v>/);
    expect(sheet).toMatch(/<c r="P10"[^>/]*><v>/);
    const strings = strFromU8(parts['xl/sharedStrings.xml']);
    expect(strings).toContain('Bell_x0007__x001B_[2J');
    expect(strings).toContain('_x005F_x0041_');
    expect(strings).toContain('Counts of fewer than 10 deaths are hidden');
  });

  test('the draws are numbered within their chains, and average to the estimates', () => {
    const rows = csvParse(text('draws'));
    const length = rows.length / 4;
    expect(rows).toHaveLength(input.analysis.diagnostics.draws);
    expect(rows[length]).toMatchObject({ chain: '2', draw: '1', sex: 'all', measure: 'le0' });
    expect(rows.at(-1)).toMatchObject({ chain: '4', draw: String(length) });
    for (const { id, smoothed } of input.analysis.estimates().areas) {
      expect(mean(rows, (row) => Number(row[id]))).toBeCloseTo(smoothed.estimate, 4);
    }
  });

  test('an area called `draw` does not take that column', () => {
    expect(areaHeadings(['draw', 'area_draw', '01'])).toEqual(['area_area_draw', 'area_draw', '01']);
  });
});
