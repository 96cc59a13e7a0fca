import type { ReactElement } from 'react';
import type { Study } from '../../study/study.ts';
import type { Size } from '../parts/axes.ts';
import { Canvas } from '../parts/Canvas.tsx';
import { isDark } from '../parts/colours.ts';
import { ink } from '../parts/ink.ts';
import { KEY_HEIGHT, MapKey, type Key } from './MapKey.tsx';
import { mapLabels } from './mapLabels.ts';
import { hatching, pathOf, studyShapes } from './mapShapes.ts';
import { PanelTitles } from './PanelTitles.tsx';

interface Props extends Size {
  study: Pick<Study, 'areas' | 'outlines' | 'groups'>;
  /** A colour for each area, null being hatched, and what the colours mean. `mapColouring` gives one. */
  colouring: Key & { fills: readonly (string | null)[]; flagged?: readonly boolean[] };
  /** Areas to outline and name, by position. */
  marked?: readonly number[];
  /** Leaves out the names of areas that are not marked. */
  hideNames?: boolean;
  hideLegend?: boolean;
}

const NAME_SIZE = 11.5;

/** A choropleth with its legend, in plain paths and text. */
export function MapFigure(props: Props): ReactElement {
  const { study, colouring, marked = [], hideNames, hideLegend, width, height } = props;
  const { fills, flagged = [] } = colouring;
  const size = { width, height: height - (hideLegend ? 0 : KEY_HEIGHT + 6) };
  const { rings, outlines, titles } = studyShapes(study, size);
  const names = study.areas.map(({ name }) => name);
  const labels = mapLabels(names, rings, size, { fontSize: NAME_SIZE, marked, others: !hideNames });
  const blank = rings.filter((shape, area) => shape.length > 0 && (fills[area] === null || flagged[area]));
  return (
    <Canvas width={width} height={height} title={colouring.title}>
      <g stroke={ink.paper} strokeWidth={rings.length > 1000 ? 0.15 : 0.6} strokeLinejoin="round" fillRule="evenodd">
        {rings.map(
          (shape, area) => shape.length > 0 && <path key={area} d={pathOf(shape)} fill={fills[area] ?? ink.paper} />,
        )}
      </g>
      <g fill="none" strokeLinejoin="round" strokeLinecap="round">
        {blank.map((shape, k) => (
          <path key={k} d={pathOf([...shape, ...hatching(shape)])} stroke={ink.raw} strokeWidth={0.6} />
        ))}
        {outlines.length > 0 && <path d={pathOf(outlines)} stroke={ink.text} strokeOpacity={0.5} strokeWidth={0.8} />}
        {marked.map((area) => (
          <path key={area} d={pathOf(rings[area] ?? [])} stroke={ink.text} strokeWidth={1.8} />
        ))}
        {labels.map(({ area, x, y, half, pointsTo }) => {
          const leader = pointsTo && pathOf([[pointsTo, [x + Math.sign(pointsTo[0] - x) * half, y]]]);
          return leader && <path key={`to-${area}`} d={leader} stroke={ink.text} strokeWidth={0.8} />;
        })}
      </g>
      <g fontSize={NAME_SIZE} textAnchor="middle">
        {labels.map(({ area, text, x, y, half }) => {
          const boxed = marked.includes(area) || fills[area] === null || flagged[area];
          return (
            <g key={area} transform={`translate(${x.toFixed(1)},${y.toFixed(1)})`}>
              {boxed && (
                <rect x={-half} y={-7} width={2 * half} height={14} rx={2} fill={ink.paper} fillOpacity={0.88} />
              )}
              <text y={4} fill={!boxed && isDark(fills[area]!) ? ink.paper : ink.text}>
                {text}
              </text>
            </g>
          );
        })}
      </g>
      <PanelTitles titles={titles} size={14} />
      {!hideLegend && (
        <g transform={`translate(0,${height - KEY_HEIGHT})`}>
          <MapKey legend={colouring} hatched={blank.length > 0} width={width} />
        </g>
      )}
    </Canvas>
  );
}
