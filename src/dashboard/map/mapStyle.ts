import type { FeatureCollection } from 'geojson';
import type { LineLayerSpecification, StyleSpecification } from 'maplibre-gl';
import type { Boundaries } from './drawing.ts';
import { flatLinks, flatOutlines, type FlatMap } from './flatMap.ts';
import { BLANK, borderStroke, STROKES, type Stroke } from './strokes.ts';

const NOTHING: FeatureCollection = { type: 'FeatureCollection', features: [] };

function line(id: string, source: string, { colour, width, opacity = 1, dashes }: Stroke): LineLayerSpecification {
  return {
    id,
    type: 'line',
    source,
    layout: { 'line-join': width > 1 ? 'round' : 'bevel' },
    paint: {
      'line-color': colour,
      'line-width': width,
      'line-opacity': opacity,
      ...(dashes && { 'line-dasharray': dashes }),
    },
  };
}

/**
 * Each area's feature state holds its `fill`. The few that are `hatched`, `hovered` or `selected` are copied to sources
 * of those names, since a layer over every area would be drawn in full even where it is clear.
 */
export function mapStyle(flat: FlatMap, { links, outlines = [] }: Boundaries): StyleSpecification {
  const { features } = flat;
  const shapes = { type: 'geojson', data: NOTHING, tolerance: 0.2 } as const;
  return {
    version: 8,
    transition: { duration: 0 },
    sources: {
      areas: { ...shapes, data: { type: 'FeatureCollection', features } },
      hatched: shapes,
      hovered: shapes,
      selected: shapes,
      outlines: { type: 'geojson', data: flatOutlines(flat, outlines) },
      links: { type: 'geojson', data: flatLinks(flat, links) },
    },
    layers: [
      line('coast', 'areas', STROKES.coast),
      {
        id: 'fill',
        type: 'fill',
        source: 'areas',
        paint: { 'fill-color': ['string', ['feature-state', 'fill'], BLANK] },
      },
      { id: 'hatch', type: 'fill', source: 'hatched', paint: { 'fill-pattern': 'hatch' } },
      line('borders', 'areas', borderStroke(features.length)),
      line('outlineCasing', 'outlines', STROKES.outlineCasing),
      line('outlines', 'outlines', STROKES.outlines),
      line('links', 'links', STROKES.links),
      line('hovered', 'hovered', STROKES.hovered),
      line('halo', 'selected', STROKES.halo),
      line('selected', 'selected', STROKES.selected),
    ],
  };
}

/** Grey diagonals, between which the area's colour shows. */
export function hatchImage(): { width: number; height: number; data: Uint8Array } {
  const side = 8;
  const data = new Uint8Array(4 * side * side);
  for (let pixel = 0; pixel < side * side; pixel++) {
    if ((pixel + Math.floor(pixel / side)) % side < 2) data.set([140, 140, 140, 255], 4 * pixel);
  }
  return { width: side, height: side, data };
}
