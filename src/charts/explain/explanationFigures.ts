import { extent, mean } from 'd3';
import type { AreaRegression, AreaResidual, Explanation } from '../../measures/results/explanation.ts';
import { wordingOf } from '../../measures/wording.ts';
import { t } from '../../messages/catalogue.ts';
import { formatChance } from '../../messages/numbers.ts';
import { colourOf, COLOURS, differenceScale, type ClassScale } from '../parts/colours.ts';
import { predictorName } from '../sentences/explanationSentences.ts';
import { ink } from '../parts/ink.ts';
import type { Scatter } from '../parts/scatter.ts';
import type { ChartTable } from '../parts/scatterTable.ts';

const SIDE_SHAPES = { worse: 'diamond', better: 'square' } as const;

/** Where the 95% interval of an area's residual leaves out 0. */
const CLEAR = 0.975;

const taking = ({ areas }: AreaRegression): AreaResidual[] => areas.filter((area) => area !== null);
const sideOf = ({ pWorse }: AreaResidual): 'worse' | 'better' | null =>
  pWorse >= CLEAR ? 'worse' : pWorse <= 1 - CLEAR ? 'better' : null;

/** The positions in `by` of the predictors that can lie along an axis. */
export const plottable = ({ by }: Explanation): number[] => [...by.keys()].filter((k) => by[k].as !== 'categories');

/** The areas against the predictor at this position in `by`, or else against what all the predictors suggest. */
export function explanationScatter(explanation: Explanation, regression: AreaRegression, position?: number): Scatter {
  const predictor = position === undefined ? undefined : explanation.by[position];
  const { axis, figure } = wordingOf(explanation);
  const areas = taking(regression);
  const across = (area: AreaResidual): number =>
    position === undefined ? area.expected : Number(area.values[position]);
  const slope = predictor
    ? regression.coefficients.find(({ covariate, level }) => covariate === predictor.name && level === undefined)
        ?.estimate
    : 1;
  const [centre, middle] = [mean(areas, across)!, mean(areas, ({ expected }) => expected)!];
  const name = predictor && predictorName(predictor);
  const held = predictor && explanation.by.length > 1;
  const [from, to] = extent(areas, across) as [number, number];
  return {
    title: name ? t('explain.scatter.title', { name }) : t('explain.scatter.expectedTitle'),
    description: t(`explain.scatter.${explanation.form}`),
    dots: areas.map((area) => {
      const side = sideOf(area);
      const text = t('explain.scatter.dot', {
        name: area.name,
        estimate: figure(area.estimate),
        expected: figure(area.expected),
      });
      const mark = side ? { colour: COLOURS[side], shape: SIDE_SHAPES[side] } : { colour: ink.raw };
      return { id: area.id, x: across(area), y: area.estimate, ...mark, text };
    }),
    x: {
      label: name
        ? predictor.as === 'share'
          ? t('explain.scatter.share', { name })
          : name
        : t('explain.scatter.expected'),
      whole: true,
    },
    y: { label: axis, whole: true },
    rules: [],
    ...(slope !== undefined && {
      trend: {
        ends: [from, to].map((x) => ({ x, y: middle + slope * (x - centre) })),
        text: t(held ? 'explain.scatter.lineOthers' : 'explain.scatter.line'),
      },
    }),
  };
}

export interface ResidualMap {
  scale: ClassScale;
  fills: (string | null)[];
  flagged: boolean[];
  caption: string;
  describe: (area: number) => string[];
}

export function residualMap(explanation: Explanation, regression: AreaRegression): ResidualMap {
  const { areas } = regression;
  const { figure } = wordingOf(explanation);
  const left = areas.map((area) => area?.residual.estimate ?? NaN);
  const scale = differenceScale(left, explanation.higherIsWorse);
  const [worse, better] = ['worse', 'better'].map(
    (side) => taking(regression).filter((area) => sideOf(area) === side).length,
  );
  return {
    scale,
    fills: left.map((value) => colourOf(scale, value)),
    flagged: areas.map((area) => area?.imprecise ?? false),
    caption: t('explain.left.caption', { worse, better }),
    describe(position) {
      const area = areas[position];
      if (!area) return [];
      return [
        t('explain.left.expected', { estimate: figure(area.estimate), expected: figure(area.expected) }),
        t('explain.left.chance', { chance: formatChance(area.pWorse) }),
      ];
    },
  };
}

/** Those that fall furthest short of what is expected come first. */
export function residualTable(explanation: Explanation, regression: AreaRegression): ChartTable {
  const { figure, signed } = wordingOf(explanation);
  const sign = explanation.higherIsWorse ? -1 : 1;
  const columns = ['area', 'estimate', 'suggested', 'difference', 'worse'] as const;
  return {
    headings: columns.map((column) => t(`explain.left.${column}`)),
    rows: taking(regression)
      .sort((a, b) => sign * (a.residual.estimate - b.residual.estimate))
      .map(({ name, imprecise, estimate, expected, residual, pWorse }) => [
        imprecise ? t('explain.left.imprecise', { name }) : name,
        figure(estimate),
        figure(expected),
        t('explain.range', {
          estimate: signed(residual.estimate),
          lower: signed(residual.lower),
          upper: signed(residual.upper),
        }),
        formatChance(pWorse),
      ]),
  };
}
