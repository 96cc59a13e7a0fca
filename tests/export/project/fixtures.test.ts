import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { csvParse } from 'd3';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { estimatesCsv } from '../../../src/export/csv/estimatesCsv.ts';
import { FORMAT_VERSION } from '../../../src/export/project/versions.ts';
import { withoutCounts } from '../../../src/export/project/withoutCounts.ts';
import { writeProject } from '../../../src/export/project/writeProject.ts';
import { storySchema } from '../../../src/export/story/story.ts';
import { allEstimates, open, sampleProject } from './sampleProject.ts';

const fixture = (name: string): URL => new URL(`../fixtures/${name}`, import.meta.url);

// A fixture stands for the files that users have, so it is made once and never written over.
if (process.env.LIFEMAP_MAKE_FIXTURES && !existsSync(fixture(`version-${FORMAT_VERSION}.lifemap`))) {
  const project = await sampleProject();
  writeFileSync(fixture(`version-${FORMAT_VERSION}.lifemap`), writeProject(project));
  writeFileSync(fixture(`version-${FORMAT_VERSION}-no-counts.lifemap`), writeProject(withoutCounts(project)));
  writeFileSync(fixture(`version-${FORMAT_VERSION}.csv`), estimatesCsv(allEstimates(project)));
}

// Node 20 wrote this standard error, and misrounds one `** 3` in ten. The same release on Node 26 writes the second.
const ERRATUM = [',1.873359819634732,', ',1.8733598196347323,'] as const;

const COUNTED = ['raw', 'raw_se', 'deaths'];

describe.each(Array.from({ length: FORMAT_VERSION }, (_, k) => k + 1))('format version %i', (version) => {
  test.each(['', '-no-counts'])('opens to the estimates that it was saved with %s', (suffix) => {
    const expected = csvParse(readFileSync(fixture(`version-${version}.csv`), 'utf8').replace(...ERRATUM));
    const project = open(readFileSync(fixture(`version-${version}${suffix}.lifemap`)));
    // Later releases may offer more measures and columns.
    const key = ({ area, sex, measure }: Record<string, string>): string => `${area} ${sex} ${measure}`;
    const rows = new Map(csvParse(estimatesCsv(allEstimates(project))).map((row) => [key(row), row]));
    expect(expected.length).toBeGreaterThan(200);
    for (const { flags, ...row } of expected) {
      const blanks = suffix ? Object.fromEntries(COUNTED.map((column) => [column, ''])) : {};
      expect(rows.get(key(row))).toMatchObject({ ...row, ...blanks, ...(!suffix && { flags }) });
    }
    const story = v.parse(storySchema, project.state.find(({ name }) => name === 'story')?.value);
    expect(story.slides[0]).toMatchObject({ kind: 'area', area: 'A4', title: 'Our own title' });
    expect(project.inputs?.files.length).toBe(suffix ? undefined : 1);
  });
});
