import { expect, test } from 'vitest';
import { mediate } from '../../../src/analysis/mediation/mediate.ts';
import { chapterStudy, withFactors } from '../../chapterStudy.ts';

const { study, behaviour } = chapterStudy({ size: 20, deathShare: 1, records: 2500, respondents: 4000 });
const by = 'income_index';

test('a small simulated study gives back its odds ratios and mediated shares', { timeout: 60_000 }, async () => {
  const fractions = [];
  const onProgress = ({ fraction }) => fractions.push(fraction);
  const result = await mediate(study, behaviour, { by, maxDraws: 200 }, { onProgress });
  const { oddsRatios, share, shares } = behaviour.simulated;
  result.models.combined.factors.forEach(({ estimate, sd }, j) => {
    expect(Math.abs(estimate - oddsRatios[j])).toBeLessThan(3 * sd);
    expect(sd / estimate).toBeLessThan(0.3);
  });
  const { pathways } = result.gradients.find(({ sex, fifth }) => sex === 'all' && fifth === 0);
  [share, ...shares].forEach((truth, k) =>
    expect(Math.abs(pathways[k].share.estimate - truth)).toBeLessThan(3 * pathways[k].share.sd),
  );
  expect(pathways[0].pPositive).toBeGreaterThan(0.975);
  expect(result.state).toBe('not-converged');
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
  expect(fractions.at(-1)).toBeLessThanOrEqual(1);
  expect(JSON.stringify(result)).not.toMatch(/"(combination|died|weight)"/);
});

test('it can be cancelled', async () => {
  const controller = new AbortController();
  const options = { signal: controller.signal, onProgress: () => controller.abort(new Error('Cancelled')) };
  await expect(mediate(study, behaviour, { by }, options)).rejects.toThrow('Cancelled');
});

const { respondents, records } = behaviour;
test.each([
  ['factors', withFactors(behaviour, [])],
  ['ages', { ages: [37, 55, 75] }],
  ['followUp', { followUp: 0 }],
  ['respondent', { respondents: [{ ...respondents[0], weight: -1 }] }],
  ['record', { records: [{ ...records[0], area: 20 }] }],
  ['makeUp', { makeUp: { ...behaviour.makeUp, people: new Float64Array(3) } }],
  ['unasked', { respondents: respondents.filter(({ area }) => area === 0) }],
  ['noRecords', { records: [] }],
  ['oneOutcome', { records: records.filter(({ died }) => !died) }],
  ['constant', { respondents: respondents.filter(({ combination }) => combination % 2 === 0) }],
])('it refuses input at fault: %s', async (code, change) => {
  await expect(mediate(study, { ...behaviour, ...change }, { by })).rejects.toMatchObject({
    problems: [{ code: `mediation.refused.${code}` }],
  });
});

test('it refuses a covariate that cannot make five fifths', async () => {
  const covariates = [{ name: by, values: study.areas.map((_, area) => area % 2) }];
  await expect(mediate({ ...study, covariates }, behaviour, { by })).rejects.toThrow('five fifths');
});
