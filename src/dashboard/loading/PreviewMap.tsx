import { memo, useId, useState, type ReactElement } from 'react';
import { PanelTitles } from '../../charts/maps/PanelTitles.tsx';
import { t } from '../../messages/catalogue.ts';
import type { Link } from '../../study/study.ts';
import { Button } from '../ui/Button.tsx';
import { PREVIEW_BOX, viewBox, type Preview } from './preview.ts';

interface Props {
  preview: Preview;
  links: readonly Link[];
  hasCounts: boolean;
  /** While areas are being edited, every link shows and an area can be picked. */
  editing: boolean;
  /** Positions of the picked areas; -1 for none. */
  picked: readonly [number, number];
  onPick: (id: string) => void;
}

const CLOSEST = 16;

const Shapes = memo(function Shapes({ areas, hatch }: { areas: Preview['areas']; hatch: string }): ReactElement {
  return (
    <g className="load-map-areas" strokeWidth={areas.length > 600 ? 0.3 : 0.8}>
      {areas.map(({ id, label, path, joined }, position) => (
        <path key={position} d={path} data-area={id} fill={joined ? undefined : `url(#${hatch})`}>
          <title>{label}</title>
        </path>
      ))}
    </g>
  );
});

export function PreviewMap({ preview, links, hasCounts, editing, picked, onPick }: Props): ReactElement {
  const hatch = useId();
  const [closeness, setCloseness] = useState(1);
  const { areas, outlines } = preview;
  const zoom = editing ? closeness : 1;
  const unjoined = areas.filter(({ joined }) => !joined).length;
  const added = links.filter(({ kind }) => kind === 'added');
  const lines = (some: readonly Link[]): string =>
    some.map(({ a, b }) => `M${areas[a].centre}L${areas[b].centre}`).join('');
  const middle = areas[picked[0]]?.centre ?? [PREVIEW_BOX.width / 2, PREVIEW_BOX.height / 2];
  return (
    <figure className="load-map" data-counts={hasCounts} data-editing={editing}>
      <svg
        viewBox={viewBox(zoom, middle).join(' ')}
        role="img"
        aria-label={t('loading.map.label')}
        onClick={({ target }) => {
          const id = (target as Element).getAttribute('data-area');
          if (id !== null) onPick(id);
        }}
      >
        <pattern
          id={hatch}
          width="6"
          height="6"
          patternUnits="userSpaceOnUse"
          patternTransform={`rotate(45) scale(${1 / zoom})`}
        >
          <rect width="6" height="6" fill="var(--warning-wash)" />
          <rect width="1.5" height="6" fill="var(--warning)" />
        </pattern>
        <Shapes areas={areas} hatch={hatch} />
        <g className="load-map-marks">
          <path className="outlines" d={outlines} />
          {editing &&
            picked.map((area, order) => <path key={order} className={`picked-${order}`} d={areas[area]?.path} />)}
          {editing && <path className="borders" d={lines(links)} />}
          {editing && (
            <path className="own" d={lines(links.filter(({ a, b }) => a === picked[0] || b === picked[0]))} />
          )}
          <path className="added" d={lines(added)} />
          <path className="ends" d={added.map(({ a, b }) => `M${areas[a].centre}h0M${areas[b].centre}h0`).join('')} />
        </g>
        <PanelTitles titles={preview.titles} size={17} />
      </svg>
      {editing && (
        <div className="load-zoom">
          <Button aria-label={t('loading.map.closer')} onClick={() => setCloseness(Math.min(CLOSEST, zoom * 2))}>
            +
          </Button>
          <Button aria-label={t('loading.map.further')} onClick={() => setCloseness(Math.max(1, zoom / 2))}>
            −
          </Button>
        </div>
      )}
      <figcaption className="small">
        {unjoined < areas.length && (
          <span className="load-key joined">
            {t(hasCounts ? 'loading.map.joined' : 'loading.map.drawn', { count: areas.length - unjoined })}
          </span>
        )}
        {unjoined > 0 && <span className="load-key unjoined">{t('loading.map.unjoined', { count: unjoined })}</span>}
        {editing && (
          <span className="load-key border">{t('loading.map.borders', { count: links.length - added.length })}</span>
        )}
        {added.length > 0 && <span className="load-key link">{t('loading.map.added', { count: added.length })}</span>}
      </figcaption>
    </figure>
  );
}
