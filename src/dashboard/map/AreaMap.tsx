import { useEffect, useEffectEvent, useState, type KeyboardEvent, type ReactElement } from 'react';
import { isDark } from '../../charts/parts/colours.ts';
import { inPanels } from '../../geography/panels.ts';
import { t } from '../../messages/catalogue.ts';
import { useDashboard } from '../store.ts';
import { Notice } from '../ui/Notice.tsx';
import { useSize } from '../ui/useSize.ts';
import type { LinkedCamera } from './camera.ts';
import { LABEL_SIZE } from './drawing.ts';
import { nextArea } from './keyboard.ts';
import './map.css';
import { MapTable } from './MapTable.tsx';
import { useDrawing } from './useDrawing.ts';
import type { Place } from './viewpoint.ts';

interface Props {
  /** What the map shows, for screen readers. */
  label: string;
  /** A colour for each area. Null is hatched. */
  fills: readonly (string | null)[];
  /** For each area, whether to hatch it over its colour. */
  flagged?: readonly boolean[];
  /** The tooltip's lines, under the area's name. They fill the map's table too. */
  describe?: (area: number) => readonly string[];
  camera?: LinkedCamera;
  hideNames?: boolean;
  /** What choosing an area does, in place of opening its panel. */
  onPick?: (area: number) => void;
}

/** A choropleth that fills its parent, which must have a height. */
export function AreaMap({ label, fills, flagged, describe, camera, hideNames, onPick }: Props): ReactElement {
  const study = useDashboard((state) => state.study);
  const { mount, drawing, labels } = useDrawing({ ...inPanels(study), links: study.links }, camera);
  const [measure, size] = useSize();
  const [pointer, setPointer] = useState<{ area: number; x: number; y: number } | null>(null);
  const selected = useDashboard((state) => state.selected);
  const hovered = useDashboard((state) => state.hovered);
  const hover = useDashboard((state) => state.hover);
  const select = useDashboard((state) => state.select);

  const choose = (area: number | null): void => {
    if (!onPick) select(area);
    else if (area !== null) onPick(area);
  };
  const onClick = useEffectEvent(choose);

  useEffect(() => drawing?.paint(fills, flagged), [drawing, fills, flagged]);
  useEffect(() => drawing?.mark('hovered', hovered), [drawing, hovered]);
  useEffect(() => {
    drawing?.mark('selected', selected);
    if (selected !== null) drawing?.reveal(selected);
  }, [drawing, selected]);

  useEffect(() => {
    if (!drawing) return;
    const point = (place?: Place): void => {
      const area = place ? drawing.areaAt(place) : null;
      setPointer(place && area !== null ? { area, x: place.x, y: place.y } : null);
      hover(area);
    };
    const subscriptions = [
      drawing.on('point', point),
      drawing.on('click', (place) => place && onClick(drawing.areaAt(place))),
    ];
    return () => subscriptions.forEach((unsubscribe) => unsubscribe());
  }, [drawing, hover]);

  // Escape puts the tooltip away wherever the focus is.
  const pointing = pointer !== null;
  useEffect(() => {
    if (!pointing) return;
    const dismiss = ({ key }: { key: string }): void => void (key === 'Escape' && setPointer(null));
    document.addEventListener('keydown', dismiss);
    return () => document.removeEventListener('keydown', dismiss);
  }, [pointing]);

  const pointAt = (area: number | null): void => {
    const place = area === null ? null : drawing?.placeOf(area);
    setPointer(area !== null && place ? { area, x: place.x, y: place.y } : null);
    hover(area);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key.startsWith('Arrow') && !event.altKey) {
      const places = study.areas.map((_, area) => drawing?.placeOf(area) ?? null);
      pointAt(nextArea(places, pointer?.area ?? selected, event.key, size));
    } else if ((event.key === 'Enter' || event.key === ' ') && pointer) choose(pointer.area);
    else return void (event.key === 'Escape' && pointAt(null));
    event.preventDefault();
  };

  if (!study.areas.some(({ geometry }) => geometry)) return <Notice>{t('dashboard.map.noBoundaries')}</Notice>;
  const tip = pointer && study.areas[pointer.area] ? pointer : null;
  return (
    <div className="area-map" ref={measure} data-testid="area-map">
      <div
        className="area-map-surface"
        role="application"
        tabIndex={0}
        aria-label={label}
        aria-description={t(onPick ? 'access.map.pickKeys' : 'dashboard.map.keys')}
        onKeyDown={onKeyDown}
        onBlur={() => pointAt(null)}
        data-pointing={tip !== null}
      >
        <div ref={mount} />
      </div>
      <div className="area-map-names" aria-hidden style={{ fontSize: `${LABEL_SIZE}rem` }}>
        {drawing?.titles().map(({ name, x, y }) => (
          <span key={name} className="area-map-title" style={{ left: x, top: y }}>
            {name}
          </span>
        ))}
        {!hideNames &&
          labels.map(({ area, x, y }) => (
            <span
              key={area}
              className={isDark(fills[area] ?? '#fff') ? 'on-dark' : undefined}
              style={{ left: x, top: y }}
            >
              {study.areas[area]?.name}
            </span>
          ))}
      </div>
      <div className="area-map-zoom">
        <button type="button" aria-label={t('dashboard.map.zoomIn')} onClick={() => drawing?.zoomBy(2)}>
          <svg viewBox="0 0 16 16" aria-hidden>
            <path d="M3 8h10M8 3v10" />
          </svg>
        </button>
        <button type="button" aria-label={t('dashboard.map.zoomOut')} onClick={() => drawing?.zoomBy(1 / 2)}>
          <svg viewBox="0 0 16 16" aria-hidden>
            <path d="M3 8h10" />
          </svg>
        </button>
        <button type="button" aria-label={t('dashboard.map.whole')} onClick={() => drawing?.frame()}>
          <svg viewBox="0 0 16 16" aria-hidden>
            <path d="M3 6V3h3M10 3h3v3M13 10v3h-3M6 13H3v-3" />
          </svg>
        </button>
        {describe && <MapTable title={label} describe={describe} onChoose={choose} />}
      </div>
      <div aria-live="polite">
        {tip && (
          <div
            className="area-map-tip"
            style={{
              ...(tip.x < size.width / 2 ? { left: tip.x + 14 } : { right: size.width - tip.x + 14 }),
              ...(tip.y < size.height / 2 ? { top: tip.y + 14 } : { bottom: size.height - tip.y + 14 }),
            }}
          >
            <strong>{study.areas[tip.area].name}</strong>
            {describe?.(tip.area).map((line) => (
              <p key={line}>{line}</p>
            ))}
          </div>
        )}
      </div>
    </div>
  );
}
