import { expect, test } from 'vitest';
import { announceWork } from '../../../src/dashboard/ui/announcements.ts';

test('progress is spoken once for each quarter, never backwards, and never as the whole', () => {
  const said: string[] = [];
  const report = announceWork((text) => said.push(text));
  for (const fraction of [0, 0.1, 0.26, 0.3, 0.2, 0.8, 0.6, 1]) report(fraction);
  expect(said).toEqual(['Calculating.', '25% done.', '75% done.']);
});
