import { mapColouring } from '../../charts/maps/mapColouring.ts';
import { MapFigure } from '../../charts/maps/MapFigure.tsx';
import { mapHeight } from '../../charts/maps/mapShapes.ts';
import { FIGURE_WIDTH } from '../../charts/parts/Sheet.tsx';
import { exportedEstimates } from '../disclosure/exportedEstimates.ts';
import type { Export } from '../exportInput.ts';
import { wordingOf } from '../../measures/wording.ts';
import { figureSvg } from './figureSvg.tsx';
import { sheetText } from './sheetText.ts';

/** The map of the estimates. */
export const mapSvg: Export = async (input) => {
  const { study, settings } = input.analysis;
  const estimates = exportedEstimates(input);
  const size = { width: FIGURE_WIDTH, height: mapHeight(study.areas, FIGURE_WIDTH, study.groups) };
  const { svg } = figureSvg(
    <MapFigure {...size} study={study} colouring={mapColouring(estimates, 'estimate')} />,
    sheetText({ title: wordingOf(estimates).name }, estimates, { ...input, settings }),
  );
  return new TextEncoder().encode(svg);
};
