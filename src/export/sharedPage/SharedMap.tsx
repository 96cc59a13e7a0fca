import { extent } from 'd3';
import type { ReactElement } from 'react';
import { ink } from '../../charts/parts/ink.ts';
import { pathOf, studyShapes, type Point } from '../../charts/maps/mapShapes.ts';
import { PanelTitles } from '../../charts/maps/PanelTitles.tsx';
import { t } from '../../messages/catalogue.ts';
import type { Study } from '../../study/study.ts';
import type { SharedView } from './content.ts';

/** Points are rounded to this grid, which is finer than a screen and keeps the file small. */
const GRID = 2400;
const BLANK = 'url(#blank)';

const rounded = (lines: Point[][]): string =>
  pathOf(lines.map((line) => line.map(([x, y]): Point => [Math.round(x), Math.round(y)])));

export function SharedMap({ study, view }: { study: Study; view: SharedView }): ReactElement {
  const { rings, outlines, titles } = studyShapes(study, { width: GRID, height: GRID });
  const points = [...rings.flat(2), ...titles.map(({ at }) => at)];
  const [[left, right], [top, bottom]] = [0, 1].map((k) => extent(points, (point) => point[k]) as number[]);
  const { title, colours, labels, fills } = view.maps[0];
  return (
    <figure>
      <svg
        id="map"
        viewBox={[left - 8, top - 8, right - left + 16, bottom - top + 16].map(Math.round).join(' ')}
        role="application"
        tabIndex={0}
        aria-label={t('documents.shared.map')}
      >
        <pattern id="blank" width={24} height={24} patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
          <rect width={24} height={24} fill={ink.paper} />
          <rect width={5} height={24} fill={ink.raw} />
        </pattern>
        <pattern id="lines" width={24} height={24} patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
          <rect width={5} height={24} fill={ink.raw} />
        </pattern>
        <g id="shapes" strokeWidth={rings.length > 1000 ? 0.2 : 0.7}>
          {rings.map((shape, area) => (
            <path key={area} d={rounded(shape)} fill={fills[area] ?? BLANK} />
          ))}
        </g>
        <path
          id="flagged"
          d={rounded(view.flagged.flatMap((area) => rings[area]))}
          fill="url(#lines)"
          fillRule="evenodd"
          pointerEvents="none"
        />
        <path id="outlines" d={rounded(outlines)} />
        <PanelTitles titles={titles} size={GRID / 40} />
        <path id="pointed" />
        <path id="chosen" />
      </svg>
      <div id="tip" hidden />
      <figcaption>
        <b id="key-title">{title}</b>
        <div id="key">
          {colours.map((colour, k) => (
            <div key={k}>
              <svg aria-hidden>
                <rect width="100%" height="100%" fill={colour} />
              </svg>
              <span>{labels[k]}</span>
            </div>
          ))}
        </div>
        <p id="key-blank" hidden={!fills.includes(null) && view.flagged.length === 0}>
          <svg aria-hidden viewBox="0 0 120 60">
            <rect width={120} height={60} fill={BLANK} />
          </svg>{' '}
          <span id="key-hatching">{view.hatching}</span>
        </p>
      </figcaption>
    </figure>
  );
}
