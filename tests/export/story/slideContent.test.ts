import { renderToStaticMarkup } from 'react-dom/server';
import { describe, expect, test } from 'vitest';
import { analyse } from '../../../src/analysis/analyse.ts';
import { defaultStory } from '../../../src/export/story/defaultStory.ts';
import { piled } from '../../../src/export/story/figures/SpreadFigure.tsx';
import { slideContent, slideFrom, type SlideContent } from '../../../src/export/story/slideContent.ts';
import { SLIDE_KINDS, type Slide, type SlideKind } from '../../../src/export/story/story.ts';
import type { Area } from '../../../src/study/study.ts';
import { madeUpEstimates } from '../../charts/madeUpEstimates.ts';
import { town } from '../../town.ts';

function withSquares(areas: readonly Area[]): Area[] {
  return areas.map(({ id, name }, k) => {
    const ring = [0, 1, 3, 2, 0].map((corner) => [(k + (corner & 1)) / 100, (corner >> 1) / 100]);
    return { id, name, geometry: { type: 'Polygon', coordinates: [ring] } };
  });
}

const drawn = ({ figure }: SlideContent) => (figure ? renderToStaticMarkup(figure(800, 500)) : '');
const plain = (text: string) => text.replaceAll('\u00a0', ' ');

describe('slides of estimates worked out by hand', () => {
  const made = (kind: SlideKind, slide: Partial<Slide> = {}, estimates = madeUpEstimates()) => {
    const draws = { maps: [Float64Array.of(79, 75, 74, 78, NaN)], total: 1 };
    return slideFrom({ id: 'a', kind, ...slide }, { estimates, areas: withSquares(estimates.areas), draws });
  };

  test('titles state the findings', () => {
    expect(plain(made('headline').title)).toBe(
      'Life expectancy at birth for men is 77.2 years, with a gap of 5.2 years between areas',
    );
    expect(made('map').title).toBe('No area is clearly worse off than the region as a whole');
    expect(plain(made('smoothing').title)).toContain('a gap of 14.0 years, against 5.2 years');
    expect(made('worst').title).toBe('We can be fairly sure of 1 of the 2 worst-off areas');
    expect(made('area', { area: 'Érable' }).title).toBe('Érable cannot be told apart from the region as a whole');
    expect(made('area', { area: 'Park' }).title).toBe('Park has no estimate');
    expect(made('area', { area: '__proto__' }).title).toBe('The area “__proto__” is not in this study');
  });

  test('no gap is announced when the ends overlap', () => {
    const estimates = madeUpEstimates();
    estimates.areas[0].smoothed!.upper = 78.5;
    expect(made('headline', {}, estimates).title).toContain('the gap between areas is uncertain');
  });

  test('a plausible map outlines its own worst, at whichever end is worse', () => {
    expect(made('draws').maps!.frames[0].outlined).toEqual([2, 1]);
    expect(made('draws', {}, madeUpEstimates({ higherIsWorse: true })).maps!.frames[0].outlined).toEqual([0, 3]);
  });

  test('equal raw and smoothed figures get the same colour', () => {
    const [raw, smoothed] = made('smoothing').maps!.frames;
    expect(raw.fills[3]).toBe(smoothed.fills[3]);
    expect(raw.fills[0]).not.toBe(smoothed.fills[0]);
  });

  test('the presenter’s words replace the made ones, and names stay text', () => {
    const content = made('area', { area: '<b>Quay</b>', title: 'Ours', notes: '' });
    expect([content.title, content.notes]).toEqual(['Ours', '']);
    expect(drawn(content)).toContain('&lt;b&gt;Quay');
  });
});

describe.each([
  { sexes: ['all'], mapped: false },
  { sexes: ['female', 'male'], mapped: true },
])('slides of a short fit of $sexes', async ({ sexes, mapped }) => {
  const study = town({ side: 3, sexes, personYears: 900 });
  const analysis = await analyse(
    { ...study, areas: mapped ? withSquares(study.areas) : study.areas },
    { maxDraws: 200, ess: 1000 },
  );
  const content = (kind: SlideKind, threshold = 10) =>
    slideContent({ id: 'a', kind }, { analysis, query: {}, disclosure: { threshold, includeCounts: true } });

  test.each(SLIDE_KINDS)('%s is whole, and says that it is simulated and unsettled', (kind) => {
    const slide = content(kind);
    expect(slide.caveats.join()).toMatch(/Simulated.*Not converged/);
    expect([slide.title, ...slide.text, slide.notes, drawn(slide)].join()).not.toMatch(/NaN|undefined|\{\{|story\./);
  });

  test('no raw figure is shown for an area under the threshold', () => {
    const { areas } = analysis.estimates();
    const threshold = areas.map(({ deaths }) => deaths).sort((a, b) => a - b)[4];
    const small = [...areas.keys()].filter((area) => areas[area].deaths < threshold);
    const slide = content('smoothing', threshold);
    expect(small.length).toBeGreaterThan(0);
    expect(slide.text.join()).toContain('no raw figure that can be shown');
    if (mapped) expect(small.map((area) => slide.maps!.frames[0].fills[area])).toEqual(small.map(() => null));
    else expect(drawn(slide).match(/<circle/g)!.length).toBeLessThanOrEqual(2 * (areas.length - small.length));
    expect(content('smoothing', Infinity).figure).toBeUndefined();
  });
});

test('two cities are compared on a slide of their own, and drawn side by side', async () => {
  const study = town({ side: 3, personYears: 40_000, effect: (area: number) => (area < 3 ? 0 : 0.7) });
  const groups = [
    { name: 'Northport', areas: [0, 1, 2] },
    { name: 'Southwick', areas: [3, 4, 5, 6, 7, 8] },
  ];
  const row = withSquares(town({ side: 20 }).areas);
  const areas = study.areas.map((area, k) => ({ ...area, geometry: row[k < 3 ? k : 390 + k].geometry }));
  const links = study.links.filter(({ a, b }) => a >= 3 || b < 3);
  const analysis = await analyse({ ...study, areas, links, groups }, { maxDraws: 200 });
  const content = (kind: SlideKind) =>
    slideContent({ id: 'a', kind }, { analysis, query: {}, disclosure: { threshold: 10, includeCounts: false } });

  expect(defaultStory(analysis.study).slides.map(({ kind }) => kind)).toContain('groups');
  expect(content('groups').title).toMatch(/^Southwick is worse off than Northport/);
  expect(drawn(content('map'))).toMatch(/Northport.*Southwick/);
});

test('3,000 equal dots are piled within their room', () => {
  const { size, dots } = piled(new Array(3000).fill(100), 250);
  expect(new Set(dots.map(String)).size).toBe(3000);
  expect(Math.max(...dots.map(([, y]) => y)) + size / 2).toBeLessThanOrEqual(250);
});

test('the checks slide does not quote the deaths in a cell with no population', async () => {
  const study = town({ side: 3 });
  study.counts.population[0] = 0;
  study.counts.deaths[0] = 3;
  const analysis = await analyse(study, { maxDraws: 40 });
  const disclosure = { threshold: 10, includeCounts: false };
  const text = slideContent({ id: 'a', kind: 'checks' }, { analysis, query: {}, disclosure }).text.join();
  expect(text).toContain('left out of the model');
  expect(text).not.toMatch(/3 deaths|A0/);
});
