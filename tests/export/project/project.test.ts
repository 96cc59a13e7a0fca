import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { analyse } from '../../../src/analysis/analyse.ts';
import { verdictOf } from '../../../src/charts/checks/verdict.ts';
import { methodsText } from '../../../src/export/text/methodsText.ts';
import { withoutCounts } from '../../../src/export/project/withoutCounts.ts';
import { writeProject } from '../../../src/export/project/writeProject.ts';
import { describeProblem, InputError } from '../../../src/messages/problems.ts';
import { allEstimates, analysisOf, open, rewritten, sampleProject } from './sampleProject.ts';

const project = await sampleProject();
const bytes = writeProject(project);
const seeded = { seed: 6, numRuns: 200 };

describe('a saved project', () => {
  test('opens whole, with the same numbers for every measure', () => {
    const opened = open(bytes);
    expect(opened).toEqual(project);
    expect(allEstimates(opened)).toHaveLength((8 + 4) * 3);
    expect(allEstimates(opened)).toEqual(allEstimates(project));
    expect(analysisOf(opened).checks()).toEqual(analysisOf(project).checks());
    expect(analysisOf(opened).detail(4)).toEqual(analysisOf(project).detail(4));
  });

  test('is the same when it is saved again, state that this release does not know included', () => {
    expect(open(writeProject(open(bytes)))).toEqual(project);
  });

  test('holds its draws as little-endian floats, and its inputs under harmless names', () => {
    const parts = unzipSync(bytes);
    const { part, width } = JSON.parse(strFromU8(parts['project.json'])).fit.draws;
    expect(Buffer.from(parts[part]).readFloatLE(4 * (5 * width + 3))).toBe(project.fit!.draws[5][3]);
    expect(strFromU8(parts['inputs/1-secretFile_.csv'])).toBe('secretRecord,1\n');
  });

  test('may have a wider headline, or no fit yet', () => {
    const fit = { ...project.fit!, headline: project.fit!.headline.map((row) => Float32Array.of(...row, 1, 2)) };
    expect(open(writeProject({ ...project, fit })).fit).toEqual(fit);
    expect(open(writeProject({ ...project, fit: undefined })).fit).toBeUndefined();
  });

  test('carries any named state', () => {
    const key = fc.oneof(fc.string(), fc.constantFrom('$', '$$', '$a', '__proto__', 'constructor', 'toJSON'));
    const leaves = [fc.double(), fc.string({ unit: 'binary' }), fc.bigInt(), fc.float64Array(), fc.float32Array()];
    const anything = fc.anything({ key, values: [...leaves, fc.int32Array(), fc.date(), fc.constant(null)] });
    const small = { ...project, fit: undefined };
    fc.assert(
      fc.property(anything, (value) => {
        const [saved] = open(writeProject({ ...small, state: [{ name: 'any', value }] })).state;
        expect(fc.stringify(saved.value)).toBe(fc.stringify(value));
      }),
      { ...seeded, numRuns: 100 },
    );
  });

  test('keeps the wording of a message that the catalogue has lost', () => {
    const { problems } = open(rewritten(bytes, (contents) => (contents.problems[0].code = 'gone.away')));
    expect(describeProblem(problems[0])).toBe(describeProblem(project.problems[0]));
  });

  test('is not written if it would not open', () => {
    const study = { ...project.study, unheardOf: 1 };
    expect(() => writeProject({ ...project, study })).toThrow(/not saved.*study\.unheardOf/);
  });
});

describe('a project without counts', () => {
  const bare = writeProject(withoutCounts(project));

  test('has none in its bytes', () => {
    const everything = (file: Uint8Array) =>
      Buffer.concat(Object.entries(unzipSync(file)).flatMap(([name, part]) => [strToU8(name), part]));
    const secrets = ['secretProperty', 'secretFile', 'secretRecord', 'secretChoice', 'secretState', 'withheld'];
    const deaths = Buffer.from(project.study.counts.deaths.slice(54, 63).buffer);
    for (const secret of [...secrets, '7654321', '8765432', '6543210', deaths]) {
      expect(everything(bytes).includes(secret)).toBe(true);
      expect(everything(bare).includes(secret)).toBe(false);
    }
  });

  test('has the same bytes whatever the deaths were, given the draws', () => {
    const { counts } = project.study;
    const other = { ...counts, deaths: counts.deaths.map((deaths, cell) => deaths + cell), withheld: undefined };
    const changed = { ...project, inputs: undefined, problems: [], study: { ...project.study, counts: other } };
    expect(Buffer.from(writeProject(withoutCounts(changed))).equals(bare)).toBe(true);
  });

  test('has the same smoothed results and the story', () => {
    const smoothed = (tables) => tables.map(({ areas, region }) => [...areas, region].map((row) => row.smoothed));
    expect(smoothed(allEstimates(open(bare)))).toEqual(smoothed(allEstimates(project)));
    expect(open(bare).state).toEqual(project.state.slice(0, 2));
  });

  test('says what is not in it, and cannot be fitted', async () => {
    const analysis = analysisOf(open(bare));
    const { areas, region } = analysis.estimates();
    for (const row of [...areas, region, ...analysis.detail(0)!.rates])
      expect(row).toMatchObject({ deaths: NaN, raw: null });
    expect(areas[0].flags).toContain('counts-removed');
    expect(describeProblem(analysis.warnings[0])).toContain('not in this file');
    expect(methodsText(analysis, 5)).toContain('not in this file');
    expect(methodsText(analysis, 5)).not.toContain('NaN');
    const checks = { ...analysis.checks(), diagnostics: { ...analysis.diagnostics, converged: true } };
    expect(verdictOf(checks, 0).text).toContain('not in this file');
    await expect(analyse(analysis.study)).rejects.toThrow('nothing can be estimated again');
  });
});

describe('a file that is not sound', () => {
  const parts = unzipSync(bytes);
  const draws = Object.keys(parts).find((name) => name.includes('fit.draws'))!;
  const changed = (change) => rewritten(bytes, change);

  test.each([
    ['empty', new Uint8Array(), 'not a Lifemap project'],
    ['a table', strToU8('area,deaths\n'), 'not a Lifemap project'],
    ['another zip', zipSync({ 'manifest.json': strToU8('{}') }), 'not a Lifemap project'],
    ['cut short', bytes.subarray(0, bytes.length - 30), 'damaged or incomplete'],
    ['edited and zipped again', zipSync({ ...parts, [draws]: parts[draws].toReversed() }), 'damaged or incomplete'],
    ['short of a part', changed((_, __, held) => delete held[draws]), 'damaged or incomplete'],
    ['newer', changed((_, manifest) => (manifest.version = 99)), 'newer Lifemap, in format version 99'],
    ['of a later field', changed((contents) => (contents.study.later = 1)), 'does not understand (study.later)'],
    ['of a later model', changed((contents) => (contents.settings.model = 'x')), '(settings.model)'],
    ['of another period', changed((contents) => (contents.settings.years = [1, 2])), '(settings) does not agree'],
    ['of other draws', changed((contents) => (contents.fit.layout.factors += 1)), '(fit.draws) does not agree'],
    ['too large', changed((_, manifest) => manifest.parts.push({ name: 'x', size: 3e9, crc32: 0 })), '2,000 MB'],
  ])('is refused by name when it is %s', (_, file, message) => {
    expect(() => open(file)).toThrow(/^town\.lifemap: /);
    expect(() => open(file)).toThrow(message);
  });

  const openedOrRefused = (file: Uint8Array) => {
    try {
      return open(file);
    } catch (error) {
      expect(error).toBeInstanceOf(InputError);
      expect((error as InputError).problems[0].code).toMatch(/^project\.refused\./);
    }
  };

  test('is refused wherever it is cut', () => {
    fc.assert(
      fc.property(fc.nat(bytes.length - 1), (length) => openedOrRefused(bytes.subarray(0, length)) === undefined),
      seeded,
    );
  });

  test('is refused or read rightly, whichever bytes are changed', () => {
    // The zip's own bookkeeping lies at its two ends.
    const place = fc.oneof(
      fc.nat(bytes.length - 1),
      fc.nat(600),
      fc.nat(800).map((back) => bytes.length - 1 - back),
    );
    const sound = Buffer.from(writeProject(open(bytes)));
    fc.assert(
      fc.property(fc.array(fc.tuple(place, fc.nat(255)), { minLength: 1, maxLength: 3 }), (edits) => {
        const file = bytes.slice();
        for (const [at, byte] of edits) file[at] = byte;
        const opened = openedOrRefused(file);
        return !opened || sound.equals(writeProject(opened));
      }),
      seeded,
    );
  });

  test('is refused or gives results, whichever value is replaced under a good checksum', () => {
    const value = fc.oneof(
      fc.jsonValue({ maxDepth: 1 }),
      fc.constantFrom(undefined, 0, 1, -1, 1e9, [], { $: 'table' }),
    );
    fc.assert(
      fc.property(fc.array(fc.nat(), { minLength: 1, maxLength: 5 }), value, (steps, replacement) => {
        const file = changed((contents) => {
          let [holder, key] = [{ contents }, 'contents'];
          for (const step of steps) {
            const keys = typeof holder[key] === 'object' ? Object.keys(holder[key] ?? {}) : [];
            if (keys.length > 0) [holder, key] = [holder[key], keys[step % keys.length]];
          }
          holder[key] = replacement;
        });
        const opened = openedOrRefused(file);
        if (opened?.fit) expect(analysisOf(opened).estimates().areas).toHaveLength(9);
      }),
      seeded,
    );
  });
});
