import { expect, test } from 'vitest';
import { moved } from '../../src/dashboard/present/position.ts';
import { hasSlide, viewSlide } from '../../src/dashboard/present/viewSlide.ts';
import { town } from '../town.ts';

test('the arrows go through a slide’s steps, and stop at both ends', () => {
  const steps = [1, 2, 1];
  expect(moved({ slide: 0, step: 0 }, 'previous', steps)).toEqual({ slide: 0, step: 0 });
  expect(moved({ slide: 1, step: 0 }, 'next', steps)).toEqual({ slide: 1, step: 1 });
  expect(moved({ slide: 2, step: 0 }, 'previous', steps)).toEqual({ slide: 1, step: 1 });
  expect(moved({ slide: 2, step: 0 }, 'next', steps)).toEqual({ slide: 2, step: 0 });
});

test('a view is added as it stands, with its area named by identifier', () => {
  const shown = { measure: 'le65', sex: 'male', worst: 3, colourBy: 'worst' } as const;
  const study = town();
  expect(viewSlide('map', { ...shown, study, selected: null })).toEqual({ kind: 'map', ...shown });
  expect(viewSlide('map', { ...shown, study, selected: 2 })).toEqual({ kind: 'area', area: 'A2', ...shown });
  expect(viewSlide('ranking', { ...shown, study, selected: null }).kind).toBe('worst');
  expect(['map', 'ages', 'priorities', 'explain', 'checks'].filter(hasSlide)).toEqual(['map', 'priorities', 'checks']);
});
