import { useEffect, useState, type MouseEvent, type ReactElement, type ReactNode } from 'react';
import type { PickedArea } from '../../../charts/ages/ageFigures.ts';
import type { Size } from '../../../charts/parts/axes.ts';
import { ink } from '../../../charts/parts/ink.ts';
import type { Point } from '../../../charts/maps/mapShapes.ts';
import { useDashboard } from '../../store.ts';

interface Props extends Size {
  picks: readonly PickedArea[];
  /** The area under a point of the chart, and what to say of it there. */
  at: (point: Point) => { area: number; text?: string } | null;
  marks: (picks: readonly PickedArea[]) => ReactNode;
  children: ReactNode;
}

const { hover, select } = useDashboard.getState();

/** Shares the dashboard's hover and selection. The marks lie on a layer of their own, so the chart is not drawn again. */
export function Pointing({ width, height, picks, at, marks, children }: Props): ReactElement {
  const areas = useDashboard((state) => state.study.areas);
  const hovered = useDashboard((state) => state.hovered);
  const [tip, setTip] = useState<{ point: Point; text?: string } | null>(null);
  useEffect(() => () => hover(null), []);
  const pointOf = ({ currentTarget, clientX, clientY }: MouseEvent): Point => {
    const box = currentTarget.getBoundingClientRect();
    return [((clientX - box.left) * width) / box.width, ((clientY - box.top) * width) / box.width];
  };
  const show = (point: Point | null): void => {
    const found = point && at(point);
    hover(found?.area ?? null);
    setTip(found && { point, text: found.text });
  };
  const unpicked = hovered !== null && picks.every(({ area }) => area !== hovered);
  const pointed = unpicked ? [{ area: hovered, name: areas[hovered].name, colour: ink.text }] : [];
  const share = tip ? tip.point[0] / width : 0;
  return (
    <div
      className="ages-pointing"
      data-over={tip !== null}
      onPointerMove={(event) => show(pointOf(event))}
      onPointerLeave={() => show(null)}
      onClick={(event) => {
        const found = at(pointOf(event));
        if (found) select(found.area);
      }}
    >
      {children}
      <svg className="ages-marks" viewBox={`0 0 ${width} ${height}`} fontSize={ink.fontSize} aria-hidden>
        {marks([...picks, ...pointed])}
      </svg>
      {tip?.text && (
        <div
          className="ages-tip"
          style={{
            left: `${100 * share}%`,
            top: `${(100 * tip.point[1]) / height}%`,
            translate: `${-100 * share}% 1.4rem`,
          }}
        >
          {tip.text}
        </div>
      )}
    </div>
  );
}
