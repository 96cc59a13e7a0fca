import type { ReactElement } from 'react';
import type { Size } from '../../../charts/parts/axes.ts';
import { ink } from '../../../charts/parts/ink.ts';
import { hatching, pathOf, type Point } from '../../../charts/maps/mapShapes.ts';
import { shortened, textWidth, wrapped } from '../../../charts/parts/textWidth.ts';
import type { SlideMaps } from '../slideParts.ts';
import { mapGrid, type Mapped } from './mapLayout.ts';
import { canvasSize, LETTER, SlideCanvas } from './SlideCanvas.tsx';
import { SlideMap } from './SlideMap.tsx';

interface Props extends Size {
  maps: SlideMaps;
  study: Mapped;
  /** The one frame to show. Without it, the frames stand side by side. */
  frame?: number;
}

const KEY_WIDTH = 150;
const KEY_LETTER = 21;
const LEAST_KEY_LETTER = 14;
const LINE = 24;
const MOST_MAPS = 6;
const SWATCH: Point[] = [
  [0, 0],
  [28, 0],
  [28, 24],
  [0, 24],
  [0, 0],
];

/** The legend as a column, highest class first. */
function Key({ maps, height }: { maps: SlideMaps; height: number }): ReactElement {
  const { colours, labels } = maps.scale;
  // A long word, as Dutch has, is set smaller before it is broken.
  const longest = Math.max(...maps.legend.split(' ').map((word) => textWidth(word, 1)));
  const titleSize = Math.max(LEAST_KEY_LETTER, Math.min(KEY_LETTER, Math.floor(KEY_WIDTH / longest)));
  const title = wrapped(maps.legend, titleSize, KEY_WIDTH);
  const hatched = maps.frames.some(({ fills, flagged }) => fills.includes(null) || flagged?.includes(true));
  const blank = hatched ? wrapped(maps.blank, KEY_LETTER, KEY_WIDTH - 38) : [];
  const top = title.length * LINE + 12;
  const step = Math.min(36, (height - top - blank.length * LINE - 20) / colours.length);
  const bottom = top + step * colours.length;
  return (
    <g fontSize={KEY_LETTER}>
      {title.map((line, k) => (
        <text key={k} y={(k + 1) * LINE - 4} fontSize={titleSize} fontWeight={600}>
          {line}
        </text>
      ))}
      {colours.map((colour, k) => (
        <rect key={k} y={bottom - (k + 1) * step} width={28} height={step - 1} fill={colour} />
      ))}
      {labels.map((label, k) => (
        <text key={k} x={38} y={bottom - (k + 1) * step + 7}>
          {label}
        </text>
      ))}
      <g transform={`translate(0,${bottom + 14})`}>
        {hatched && <path d={pathOf([SWATCH, ...hatching([SWATCH])])} fill="none" stroke={ink.raw} />}
        {blank.map((line, k) => (
          <text key={k} x={38} y={19 + k * LINE}>
            {line}
          </text>
        ))}
      </g>
    </g>
  );
}

/** A slide's map or maps, with the legend that they share. */
export function MapsFigure({ maps, study, frame, ...size }: Props): ReactElement {
  const { width, height } = canvasSize(size);
  const frames = frame === undefined ? maps.frames.slice(0, MOST_MAPS) : [maps.frames[frame]];
  const cell = mapGrid(frames.length, { width: width - KEY_WIDTH - 12, height });
  const widest = Math.max(...frames.map(({ label = '' }) => textWidth(label, 1)));
  const letter = Math.max(14, Math.min(frames.length > 1 ? KEY_LETTER : LETTER + 4, (cell.width - 12) / widest));
  const top = widest > 0 ? letter * 1.5 : 0;
  const room = {
    width: cell.width - 8,
    height: Math.min(cell.height - top - 6, frames.length > 1 ? 1.2 * cell.width : Infinity),
  };
  const slack = (cell.height - top - room.height) / 2;
  return (
    <SlideCanvas {...size} label={maps.legend}>
      {frames.map((each, k) => (
        <g
          key={k}
          transform={`translate(${(k % cell.columns) * cell.width},${Math.floor(k / cell.columns) * cell.height + slack})`}
        >
          {each.label && (
            <text x={room.width / 2} y={letter * 0.9} textAnchor="middle" fontSize={letter} fontWeight={600}>
              {shortened(each.label, letter, cell.width)}
            </text>
          )}
          <g transform={`translate(0,${top})`}>
            <SlideMap {...room} study={study} frame={each} marked={maps.marked} />
          </g>
        </g>
      ))}
      <g transform={`translate(${width - KEY_WIDTH},20)`}>
        <Key maps={maps} height={height - 20} />
      </g>
    </SlideCanvas>
  );
}
