import { expect, test } from 'vitest';
import { colourChoices, mapColouring } from '../../../src/charts/maps/mapColouring.ts';
import { threeAreas } from '../../dashboard/views/map/threeAreas.ts';

test.each([
  ['estimate', '83.0', '78.0'],
  ['difference', '+3.0', '−2.0'],
  ['worst', '<1%', '>99%'],
  ['region', '10%', '90%'],
  ['width', '4.0', '2.0'],
  ['truth', '82.0', '78.0'],
] as const)('colouring by %s shows its own figure, and hatches an empty area', (by, hill, mill) => {
  const { fills, figure } = mapColouring(threeAreas, by);
  expect([0, 1, 2].map(figure)).toEqual([hill, null, mill]);
  expect(fills[1]).toBeNull();
  expect(fills[0]).not.toBe(fills[2]);
});

test('the truth is offered only once revealed, on the classes of the estimates', () => {
  const offered = (revealed: boolean) => colourChoices(threeAreas, revealed).some(({ value }) => value === 'truth');
  expect([offered(false), offered(true)]).toEqual([false, true]);
  expect(mapColouring(threeAreas, 'truth').scale).toEqual(mapColouring(threeAreas, 'estimate').scale);
});
