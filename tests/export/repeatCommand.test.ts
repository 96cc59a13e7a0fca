import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { completeSettings, type Settings } from '../../src/analysis/input/settings.ts';
import { fitCommand } from '../../src/cli/commands/fit.ts';
import { repeatCommand, repeatOf, type Origin } from '../../src/export/text/repeatCommand.ts';
import { town } from '../town.ts';

const study = { ...town(), covariates: [{ name: 'income', values: new Float64Array(16) }] };
const AWKWARD = `-l'Hospitalet $(echo no) "2020"; *.csv`;
const origin: Origin = {
  study,
  choices: { leaveOut: ['A1'] },
  files: [
    { name: 'wards.geojson', role: 'areas' },
    { name: AWKWARD, role: 'counts' },
    { name: 'notes.txt' },
    { name: 'old.json', role: 'choices' },
  ],
};
const run = (settings: Partial<Settings> = {}) => ({
  study,
  settings: completeSettings(settings),
  measure: 'le65',
  worst: 3,
  reading: { rule: { action: 'withhold', years: 2, relative: 0.07 } } as const,
});

test.skipIf(process.platform === 'win32')(
  'a shell and then `lifemap fit` read the command as the run that it came from',
  () => {
    const settings: Partial<Settings> = {
      seed: 9,
      ess: 50,
      maxDraws: 900,
      periods: [
        [2015, 2016],
        [2017, 2017],
      ],
      years: [2015, 2016],
      openAge: 85,
      adjust: ['income'],
      cause: 'Heart & lungs',
      mergeUnder: 40,
    };
    const line = repeatCommand(repeatOf(run(settings), origin)).replace(/ > \S+$/, '');
    const words = execFileSync('sh', ['-c', `lifemap() { printf '%s\\n' "$@"; }; ${line}`], { encoding: 'utf8' });
    const command = fitCommand();
    expect(command.parseOptions(words.trimEnd().split('\n'))).toEqual({ operands: ['fit'], unknown: [] });
    expect(command.opts()).toEqual({
      ...settings,
      model: 'standard',
      areas: ['wards.geojson'],
      counts: [AWKWARD],
      choices: ['lifemap-choices.json'],
      measure: ['le65'],
      worst: 3,
      maxSe: 2,
      maxRelativeSe: 7,
      imprecise: 'withhold',
    });
  },
);

test('a fit that the files alone would not give is repeated from its project', () => {
  const later = { ...study, covariates: [{ name: 'income', values: new Float64Array(16).fill(1) }] };
  expect(repeatOf({ ...run(), study: later }, origin).from).toBe('files');
  expect(repeatOf({ ...run({ adjust: ['income'] }), study: later }, origin).from).toBe('project');
  expect(repeatOf({ ...run(), study: town() }, origin).from).toBe('project');
  expect(repeatCommand(repeatOf(run()))).toContain('fit --project study.lifemap --measure le65 --worst 3 >');
});
