import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fromSource, inputs, measure, verdict } from './lifemap.js';

/** A honeycomb of simulated areas, each of 1,000 to 9,000 residents followed for three years, as files. */
async function writeCity(folder, rows, columns) {
  const { simulateCity } = await fromSource('src/simulation/city.ts');
  const { countsCsv } = await fromSource('src/export/csv/countsCsv.ts');
  const areas = Array.from({ length: rows * columns }, (_, k) => ({ id: `A${k}`, name: `A${k}` }));
  const links = areas.flatMap((_, a) =>
    (a % columns < columns - 1 ? [1, columns, columns + 1] : [columns])
      .map((offset) => ({ a, b: a + offset, kind: 'border' }))
      .filter(({ b }) => b < areas.length),
  );
  const residents = areas.map((_, k) => 3 * (1000 + ((k * 7919) % 8000)));
  const { counts } = simulateCity({ areas, links, residents, years: [], seed: 1 });
  const files = [join(folder, 'counts.csv'), join(folder, 'links.csv')];
  writeFileSync(files[0], countsCsv(counts));
  writeFileSync(files[1], ['a,b', ...links.map(({ a, b }) => `A${a},A${b}`)].join('\n'));
  return ['--counts', files[0], '--neighbours', files[1]];
}

/** The default model's time to converge, for each area, from a town to a nation. */
export async function scaling() {
  const folder = mkdtempSync(join(tmpdir(), 'lifemap-scale-'));
  try {
    const perArea = [];
    for (const [rows, columns] of [
      [10, 10],
      [25, 40],
      [100, 100],
    ]) {
      const { clock, megabytes } = measure(['fit', ...(await writeCity(folder, rows, columns)), '--threads', '2']);
      perArea.push((1000 * clock) / (rows * columns));
      console.log(
        `  ${rows * columns} areas: ${clock.toFixed(1)} s, ${perArea.at(-1).toFixed(1)} ms each, ${megabytes.toFixed(0)} MB`,
      );
    }
    return verdict('Growth in the time for each area', perArea[2] / perArea[0], { most: 2.5 });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** The default fit of the US counties, beside Barcelona's, on one thread and on two. */
export function counties() {
  const clock = (name, threads) => {
    const { clock, megabytes } = measure(['fit', ...inputs(name), '--threads', `${threads}`]);
    console.log(`  ${name}, ${threads} thread(s): ${clock.toFixed(1)} s, ${megabytes.toFixed(0)} MB`);
    return clock;
  };
  const [town, nation, alone] = [clock('barcelona-barris', 2), clock('us-counties', 2), clock('us-counties', 1)];
  return [
    verdict('US counties over Barcelona', nation / town, { most: 60 }),
    verdict('One thread over two', alone / nation, { least: 1.7 }),
  ].every(Boolean);
}
