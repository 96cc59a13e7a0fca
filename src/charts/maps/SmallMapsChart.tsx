import { groups } from 'd3';
import type { ReactElement, ReactNode } from 'react';
import type { PickedArea } from '../ages/ageFigures.ts';
import { Canvas } from '../parts/Canvas.tsx';
import { colourOf, type ClassScale } from '../parts/colours.ts';
import { ink } from '../parts/ink.ts';
import { KEY_HEIGHT, MapKey } from './MapKey.tsx';
import { hatching, pathOf } from './mapShapes.ts';
import { PanelTitles } from './PanelTitles.tsx';
import type { Panel, SmallMapsLayout } from './smallMaps.ts';
import { shortened } from '../parts/textWidth.ts';

interface Props {
  layout: SmallMapsLayout;
  panels: readonly Panel[];
  scale: ClassScale;
  /** The legend's title. */
  title: string;
  /** For each area, whether to hatch it over its colour. */
  flagged?: readonly boolean[];
  /** What hatching means, if not that there is no estimate. */
  meaning?: string;
  children?: ReactNode;
}

/** Maps that share a legend. Each colour of each map is one path, so that thousands of areas stay quick to draw. */
export function SmallMapsChart({ layout, panels, scale, title, flagged = [], meaning, children }: Props): ReactElement {
  const { width, height, origins, heading, cell, paths, rings, zoom } = layout;
  const blank = rings.filter(
    (shape, area) => shape.length > 0 && (flagged[area] || Number.isNaN(panels[0].ratio.estimate[area])),
  );
  const hatched = pathOf(blank.flatMap((shape) => [...shape, ...hatching(shape, 4 / zoom)]));
  return (
    <Canvas width={width} height={height + KEY_HEIGHT} title={title}>
      {panels.map(({ title: name, note, ratio }, panel) => (
        <g key={panel} transform={`translate(${origins[panel].join()})`}>
          {name && (
            <text y={14 - heading} fill={ink.text} fontWeight={600}>
              {shortened(name, ink.fontSize, cell.width + 10)}
            </text>
          )}
          {note && (
            <text y={30 - heading} fontSize={12}>
              {note}
            </text>
          )}
          <g
            transform={`scale(${zoom})`}
            stroke={ink.paper}
            strokeWidth={paths.length > 400 ? 0 : 0.4 / zoom}
            strokeLinejoin="round"
            fillRule="evenodd"
          >
            {groups(paths.keys(), (area) => colourOf(scale, ratio.estimate[area])).map(
              ([colour, areas]) =>
                colour && <path key={colour} d={areas.map((area) => paths[area]).join('')} fill={colour} />,
            )}
            {hatched && <path d={hatched} fill="none" stroke={ink.raw} strokeWidth={0.5 / zoom} />}
          </g>
          <PanelTitles titles={layout.titles} size={11} />
        </g>
      ))}
      <g transform={`translate(0,${height})`}>
        <MapKey legend={{ title, scale, hatching: meaning }} hatched={blank.length > 0} width={width} />
      </g>
      {children}
    </Canvas>
  );
}

/** Outlines the same areas on every map. */
export function SmallMapsMarks({
  layout,
  picks,
}: {
  layout: SmallMapsLayout;
  picks: readonly PickedArea[];
}): ReactElement {
  return (
    <g fill="none" strokeLinejoin="round">
      {layout.origins.map((origin, panel) => (
        <g key={panel} transform={`translate(${origin.join()}) scale(${layout.zoom})`}>
          {picks.map(({ area, colour }) => (
            <g key={area}>
              <path d={layout.paths[area]} stroke={ink.paper} strokeWidth={3.2 / layout.zoom} />
              <path d={layout.paths[area]} stroke={colour} strokeWidth={1.7 / layout.zoom} />
            </g>
          ))}
        </g>
      ))}
    </g>
  );
}
