import { randomLcg, randomNormal, sum } from 'd3';
import fc from 'fast-check';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test } from 'vitest';
import { agreementOf, agreementScatter, sidesOf } from '../../src/charts/checks/agreement.ts';
import { beyond, spreadLabels } from '../../src/charts/parts/axes.ts';
import { errorRatioScatter, movesScatter, truthScatter } from '../../src/charts/checks/comparisonScatters.ts';
import { density } from '../../src/charts/areas/density.ts';
import { IntervalsChart } from '../../src/charts/areas/IntervalsChart.tsx';
import { rankBars } from '../../src/charts/areas/rankBars.ts';
import { scatterLayout } from '../../src/charts/parts/scatter.ts';
import { ScatterChart } from '../../src/charts/parts/ScatterChart.tsx';
import { accuracyOf, smoothingOf } from '../../src/charts/areas/smoothing.ts';
import { madeUpEstimates, summary } from './madeUpEstimates.ts';

const size = { width: 500, height: 300 };
const estimates = madeUpEstimates();
const blandAltman = (estimates) => agreementScatter(estimates, ...sidesOf({ estimates, methods: [] }));

test('smoothing is summed up as worked by hand', () => {
  const smoothing = smoothingOf(estimates)!;
  expect(smoothing).toMatchObject({ rawSpan: [70, 84], smoothedSpan: [74.8, 80], largeMove: 0, medianErrorRatio: 2.5 });
  expect(smoothing.smallMove).toBeCloseTo(4.8);
  expect(smoothing.furthest.name).toBe('Zone 10');
  const agreement = agreementOf(...sidesOf({ estimates, methods: [] }))!;
  expect(agreement.bias).toBeCloseTo(-0.05);
  expect(agreement.limits[1]).toBeCloseTo(-0.05 + 1.96 * Math.sqrt(40.03 / 3));
});

test('both methods are scored against the truth', () => {
  const { raw, smoothed } = accuracyOf(estimates)!;
  expect(raw).toMatchObject({ closer: 1, largestError: 9, coverage: 0.75, worstFound: 1 });
  expect(smoothed).toMatchObject({ closer: 2, largestError: 5, coverage: 0.75, worstFound: 1 });
  expect(raw.meanError).toBeCloseTo(15.7 / 4);
  expect(smoothed.meanError).toBeCloseTo(7.9 / 4);
});

test('one wild raw figure is drawn at the edge, and leaves the axes alone', () => {
  const areas = Array.from({ length: 20 }, (_, k) => ({ ...estimates.areas[k % 4], id: `${k}` }));
  areas[0].raw = summary(900, 400);
  const wild = madeUpEstimates({ areas });
  for (const make of [movesScatter, blandAltman, truthScatter]) {
    const scatter = make(wild, smoothingOf(wild)!);
    const { y } = scatterLayout(scatter, size);
    const [low, high] = y.scale.domain();
    expect(high - low).toBeLessThan(60);
    expect(scatter.dots.filter((dot) => beyond(y, dot.from ?? dot.y) !== 0).map((dot) => dot.id)).toEqual(['0']);
  }
});

test('charts render without a page, for any raw figure, and keep names as text', () => {
  fc.assert(
    fc.property(fc.double({ min: 0, max: 1e5, noNaN: true }), fc.constantFrom(0, 1, 1e4), (estimate, sd) => {
      const odd = madeUpEstimates();
      const raw = (odd.areas[0].raw = summary(estimate, sd));
      for (const make of [movesScatter, errorRatioScatter, blandAltman, truthScatter]) {
        const svg = renderToStaticMarkup(
          <ScatterChart {...size} scatter={make(odd, smoothingOf(odd)!)} marked={['<b>Quay</b>']} />,
        );
        expect(svg).toContain('&lt;b&gt;Quay&lt;/b&gt;:');
        expect(svg).not.toMatch(/NaN|Infinity|<b>|charts\./);
      }
      expect(renderToStaticMarkup(<IntervalsChart width={300} raw={raw} smoothed={summary(80, 1)} />)).not.toContain(
        'NaN',
      );
    }),
    { seed: 1, numRuns: 15 },
  );
});

test('the density of normal draws is the normal curve', () => {
  const normal = randomNormal.source(randomLcg(0.42))(80, 2);
  for (const [value, height] of density(Float32Array.from({ length: 20_000 }, () => normal()))) {
    expect(Math.abs(height - Math.exp(-((value - 80) ** 2) / 8) / Math.sqrt(8 * Math.PI))).toBeLessThan(0.01);
  }
});

test('rank bars keep the chance of being among the worst k', () => {
  fc.assert(
    fc.property(
      fc.array(fc.nat(9), { minLength: 3, maxLength: 60, size: 'max' }),
      fc.integer({ min: 1, max: 60 }),
      (weights, worst) => {
        const bars = rankBars(Float64Array.from(weights), worst, 7);
        const held = sum(bars, (bar) => (bar.amongWorst ? bar.chance * (bar.to - bar.from + 1) : 0));
        expect(held).toBeCloseTo(sum(weights.slice(0, worst)));
        expect(bars.at(-1)!.to).toBe(weights.length);
      },
    ),
    { seed: 1 },
  );
});

test('labels are moved apart, in order', () => {
  expect(spreadLabels([50, 10, 12], 14)).toEqual([50, 10, 24]);
  expect(spreadLabels([99, 100], 14, 100)).toEqual([86, 100]);
});
