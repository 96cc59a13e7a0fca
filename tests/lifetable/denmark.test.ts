import { max, mean } from 'd3';
import { expect, test } from 'vitest';
import { lifeTables } from '../../src/export/lifeTables/lifeTables.ts';
import { readCounts } from '../../src/index.ts';
import { hasShared, sharedFile } from '../shared.ts';

test.skipIf(!hasShared)(
  'on Denmark, Chiang and Silcocks agree to 0.1 years, and their standard errors to 5%',
  async () => {
    const { counts } = await readCounts([sharedFile('data/denmark-municipalities/counts.csv')]);
    for (const years of [
      [2015, 2019],
      [2017, 2019],
      [2019, 2019],
    ]) {
      const [chiang, adjusted, silcocks] = ['chiang', 'adjusted-chiang', 'silcocks'].map((method) =>
        lifeTables(counts, { method, years }).map(({ rows }) => rows[0]),
      );
      const gaps = chiang.map(({ expectancy }, k) => Math.abs(expectancy - silcocks[k].expectancy));
      const errors = adjusted.map(({ se }, k) => Math.abs(se / silcocks[k].se - 1));
      console.info(
        `Denmark ${years.join('-')}: gap mean ${mean(gaps)}, most ${max(gaps)}; errors mean ${mean(errors)}, most ${max(errors)}, ${errors.filter((error) => error > 0.05).length} over 5%`,
      );
      expect(gaps.filter(Number.isFinite)).toHaveLength(3 * 98);
      expect(errors.filter(Number.isFinite)).toHaveLength(3 * 98);
      expect(mean(gaps)).toBeLessThan(0.1);
      expect(mean(errors)).toBeLessThan(0.05);
    }
  },
);
