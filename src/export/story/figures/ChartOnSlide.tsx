import type { ReactElement } from 'react';
import type { Size } from '../../../charts/parts/axes.ts';
import { ink } from '../../../charts/parts/ink.ts';
import { canvasSize, LETTER, SlideCanvas } from './SlideCanvas.tsx';

const USUAL_ZOOM = (0.9 * LETTER) / ink.fontSize;

interface Props extends Size {
  label: string;
  zoom?: number;
  chart: (size: Size) => ReactElement;
}

/** One of the dashboard's charts, enlarged so that its lettering can be read across a room. */
export function ChartOnSlide({ label, zoom = USUAL_ZOOM, chart, ...size }: Props): ReactElement {
  const { width, height } = canvasSize(size);
  return (
    <SlideCanvas {...size} label={label}>
      <g transform={`scale(${zoom})`}>{chart({ width: width / zoom, height: height / zoom })}</g>
    </SlideCanvas>
  );
}
