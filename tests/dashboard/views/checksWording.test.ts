import { expect, test } from 'vitest';
import { completeSettings } from '../../../src/analysis/input/settings.ts';
import { comparisonSentence, yearsCovered } from '../../../src/dashboard/views/checks/wording.ts';
import { town } from '../../town.ts';

const scores = { waic: 0, waicParameters: 0, dic: 0, dicParameters: 0, adjusted: false };

test.each([
  [30, 10, true, /clearly better than the one in use/],
  [30, 20, true, /no reason to change/],
  [3, 1, true, /no reason to change/],
  [30, 10, false, /cannot decide/],
])('a model %d behind, with a standard error of %d (settled: %s)', (behind, behindSe, converged, words) => {
  const best = { ...scores, model: 'jonker-2', behind: 0, behindSe: 0, current: false, converged };
  const current = { ...scores, model: 'standard', behind, behindSe, current: true, converged: true };
  expect(comparisonSentence([best, current])).toMatch(words);
});

test('the years covered are those of the period that have counts, or else the span', () => {
  const study = town();
  const dated = { ...study, counts: { ...study.counts, years: [2015, 2016, 2018, 2019] } };
  expect(yearsCovered(dated, completeSettings({ years: [2016, 2019] }))).toBe(3);
  expect(yearsCovered({ ...study, span: 5 }, completeSettings())).toBe(5);
  expect(yearsCovered(study, completeSettings())).toBeUndefined();
});

test('a trailing model that did not settle is passed over', () => {
  const row = (model, behind, converged) => ({
    ...scores,
    model,
    behind,
    behindSe: 1,
    current: behind === 0,
    converged,
  });
  const rows = [row('age-space', 0, true), row('standard', 20, true), row('jonker-2', 60, false)];
  expect(comparisonSentence(rows)).toMatch(/clearly better than the others\. This leaves out/);
});
