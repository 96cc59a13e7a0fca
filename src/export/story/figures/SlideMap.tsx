import { extent } from 'd3';
import type { ReactElement } from 'react';
import type { Size } from '../../../charts/parts/axes.ts';
import { ink } from '../../../charts/parts/ink.ts';
import { hatching, labelPlace, pathOf, type Point } from '../../../charts/maps/mapShapes.ts';
import { PanelTitles } from '../../../charts/maps/PanelTitles.tsx';
import { shortened, textWidth } from '../../../charts/parts/textWidth.ts';
import type { MapFrame } from '../slideParts.ts';
import { mapPaths, type Mapped } from './mapLayout.ts';
import { LETTER } from './SlideCanvas.tsx';

interface Props extends Size {
  study: Mapped;
  frame: MapFrame;
  marked?: number;
}

/** The longer side of the box round an area. */
function breadth(rings: Point[][]): number {
  const sides = [0, 1].map((axis) => extent(rings.flat(), (point) => point[axis]));
  return Math.max(...sides.map(([low = 0, high = 0]) => high - low));
}

/** An area's name, on a tag that stands clear of it. */
function NameTag({ name, rings, width, height }: Size & { name: string; rings: Point[][] }): ReactElement | null {
  const place = labelPlace(rings);
  if (!place) return null;
  const [top = 0, bottom = 0] = extent(rings.flat(), (point) => point[1]);
  const text = shortened(name, LETTER, width - 30);
  const half = textWidth(text, LETTER) / 2 + 10;
  const x = Math.max(half, Math.min(width - half, place.at[0]));
  const y = top > 60 ? top - 38 : Math.min(height - 20, bottom + 38);
  return (
    <g>
      <line x1={place.at[0]} y1={place.at[1]} x2={place.at[0]} y2={y} stroke={ink.text} strokeWidth={2} />
      <rect x={x - half} y={y - 18} width={2 * half} height={36} rx={4} fill={ink.text} />
      <text x={x} y={y + 8} textAnchor="middle" fill={ink.paper} fontWeight={600}>
        {text}
      </text>
    </g>
  );
}

/** One map, bold enough for the back of a room. Each area carries its position, so that a click can find it. */
export function SlideMap({
  study,
  frame: { fills, flagged = [], outlined = [] },
  marked,
  ...size
}: Props): ReactElement {
  const { rings, paths, outlines, titles } = mapPaths(study, size);
  const bold = Math.min(size.width, size.height) / 130;
  const picked = marked === undefined ? outlined : [marked];
  const blank = rings.filter((_, area) => fills[area] === null || flagged[area]);
  return (
    <g strokeLinejoin="round">
      <g stroke={ink.paper} strokeWidth={paths.length > 1000 ? 0.15 : bold / 4} fillRule="evenodd">
        {paths.map(
          (path, area) => path && <path key={area} data-area={area} d={path} fill={fills[area] ?? ink.paper} />,
        )}
      </g>
      <PanelTitles titles={titles} size={Math.min(LETTER, size.width / 30)} />
      <g fill="none" pointerEvents="none">
        {blank.map((shape, k) => (
          <path key={k} d={pathOf([...shape, ...hatching(shape)])} stroke={ink.raw} strokeWidth={0.7} />
        ))}
        {outlines && <path d={outlines} stroke={ink.text} strokeOpacity={0.4} strokeWidth={bold / 4} />}
        {[ink.paper, ink.text].flatMap((stroke) =>
          picked.map((area) => {
            const place = labelPlace(rings[area]);
            const pen = { stroke, strokeWidth: stroke === ink.paper ? 1.8 * bold : bold };
            if (!place) return null;
            // An outline would blot out a speck of an area, so it is ringed.
            return breadth(rings[area]) < 4 * bold ? (
              <circle key={`${stroke} ${area}`} cx={place.at[0]} cy={place.at[1]} r={3.5 * bold} {...pen} />
            ) : (
              <path key={`${stroke} ${area}`} d={paths[area]} {...pen} />
            );
          }),
        )}
        {marked !== undefined && <NameTag {...size} name={study.areas[marked].name} rings={rings[marked]} />}
      </g>
    </g>
  );
}
