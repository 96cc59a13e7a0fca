import { expect, test } from 'vitest';
import { completeSettings } from '../../../src/analysis/input/settings.ts';
import { methodsText } from '../../../src/export/text/methodsText.ts';
import { modelNames } from '../../../src/models/models.ts';
import { emptyCounts } from '../../../src/study/counts.ts';
import type { Study } from '../../../src/study/study.ts';

const counts = emptyCounts({ areas: ['a', 'b', 'c'], sexes: ['all'], ages: [0, 65, 85], years: [2018, 2019, 2020] });
counts.deaths.fill(2);
counts.population.fill(1000);
const study: Study = {
  areas: counts.areas.map((id) => ({ id, name: id })),
  counts,
  links: [
    { a: 0, b: 1, kind: 'border' },
    { a: 1, b: 2, kind: 'added' },
  ],
};
const diagnostics = {
  converged: true,
  chains: 4,
  warmup: 150,
  draws: 2000,
  divergences: 0,
  gradientsPerDraw: 15,
  largestRhat: 1.004,
  leastBulkEss: 900,
  leastTailEss: 612.7,
};

test('the paragraph reports the counts as analysed, and the run as it went', () => {
  const settings = completeSettings({ years: [2019, 2020], openAge: 65, seed: 12345 });
  const text = methodsText({ study, settings, diagnostics }, 2);
  expect(text).toContain('3 areas, from 36 deaths in 18,000 person-years (2019–2020), in 2 age bands ending at 65+.');
  for (const part of ['One link was added', 'seed 12345', 'R-hat was 1.004', 'was 612.', 'the 2 worst off'])
    expect(text).toContain(part);
  expect(text).not.toMatch(/simulated|Women|divergent/);
});

test('simulated deaths and a failed run are owned up to', () => {
  const simulated = { ...study, simulated: { rates: new Float64Array(9) } };
  const text = methodsText(
    { study: simulated, settings: completeSettings(), diagnostics: { ...diagnostics, converged: false } },
    5,
  );
  expect(text).toMatch(/^The deaths in this analysis are simulated.*did not converge/);
});

test('every model has its own description', () => {
  const texts = modelNames.map((model) =>
    methodsText({ study, settings: completeSettings({ model }), diagnostics }, 5),
  );
  expect(new Set(texts).size).toBe(modelNames.length);
  for (const text of texts) expect(text).not.toMatch(/views\.|\{\{/);
});
