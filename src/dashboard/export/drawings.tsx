import type { ComponentProps, ReactElement } from 'react';
import { MapFigure } from '../../charts/maps/MapFigure.tsx';
import { mapHeight } from '../../charts/maps/mapShapes.ts';
import { RankedFigure, rankedHeight } from '../../charts/areas/RankedFigure.tsx';
import { FIGURE_WIDTH } from '../../charts/parts/Sheet.tsx';
import type { Estimates } from '../../measures/results/estimates.ts';
import { t } from '../../messages/catalogue.ts';
import { useDashboard } from '../store.ts';
import type { Drawn } from './savedFigure.ts';

/** The width that charts are drawn at for saving. The sheet enlarges them, so their type is no smaller than its own. */
export const CHART_WIDTH = 620;
/** Beyond this many areas, a ranking that named them all would be too long to use. */
const MOST_NAMED = 250;

function marked(): number[] {
  const { selected } = useDashboard.getState();
  return selected === null ? [] : [selected];
}

/** The whole of the open study's map, with the selected area named. */
export function savedMap(colouring: ComponentProps<typeof MapFigure>['colouring']): ReactElement {
  const { study } = useDashboard.getState();
  const height = mapHeight(study.areas, FIGURE_WIDTH, study.groups);
  return <MapFigure study={study} colouring={colouring} marked={marked()} width={FIGURE_WIDTH} height={height} />;
}

export function savedRanking(estimates: Estimates): Drawn {
  const ranked = estimates.areas.filter((area) => area.smoothed).length;
  const height = rankedHeight(ranked > MOST_NAMED ? 50 : ranked);
  return {
    figure: <RankedFigure estimates={estimates} marked={marked()} width={FIGURE_WIDTH} height={height} />,
    caption: t('exports.figure.rankedKey'),
  };
}
