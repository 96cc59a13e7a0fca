import { Map as MapLibre, setWorkerUrl, type GeoJSONSource } from 'maplibre-gl';
import workerSource from 'maplibre-gl/dist/maplibre-gl-worker.mjs?raw';
import { Drawing, type Boundaries, type Mark } from './drawing.ts';
import { hatchImage, mapStyle } from './mapStyle.ts';
import { fromPlane, toPlane, type Place, type Viewpoint } from './viewpoint.ts';

// A page opened from disk may start a classic worker from a blob, but not a module.
// So the worker loses its one export, and its address gains the ending by which MapLibre knows a classic script.
const classicSource = `"use strict";${workerSource.replace(/export\s*\{[^}]*\};?/, '')}`;
setWorkerUrl(`${URL.createObjectURL(new Blob([classicSource], { type: 'text/javascript' }))}#.cjs`);

/** Pixels for each degree at MapLibre's zoom 0. */
const WORLD_SCALE = 512 / 360;
const zoomOf = (scale: number): number => Math.max(-2, Math.min(22, Math.log2(scale / WORLD_SCALE)));

/** The map in MapLibre, which pans and zooms smoothly at any size. The constructor throws where there is no WebGL. */
export class WebGlDrawing extends Drawing {
  private readonly map: MapLibre;
  /** The areas in each of the small sources. */
  private readonly copied = new Map<string, string>();

  constructor(container: HTMLElement, boundaries: Boundaries) {
    super(container, boundaries);
    this.element.style.visibility = 'hidden';
    try {
      this.map = new MapLibre({
        container: this.element,
        attributionControl: false,
        renderWorldCopies: false,
        dragRotate: false,
        touchPitch: false,
        keyboard: false,
        trackResize: false,
        fadeDuration: 0,
        validateStyle: false,
        // Lets the picture be printed and copied.
        canvasContextAttributes: { preserveDrawingBuffer: true },
      });
    } catch (error) {
      super.remove();
      throw error;
    }
    const { map } = this;
    map.touchZoomRotate.disableRotation();
    map.getCanvas().tabIndex = -1;
    map.getCanvas().setAttribute('aria-hidden', 'true');
    map.on('move', () => this.tell('move'));
    map.on('mousemove', ({ point }) => this.tell('point', point));
    map.on('mouseout', () => this.tell('point'));
    map.on('click', ({ point }) => this.tell('click', point));
    map.setStyle(mapStyle(this.flat, boundaries), { validate: false });
    this.frame();
    this.resize(this.size);
  }

  /** Stays hidden until it has drawn what the other drawing shows, so that it can take its place unnoticed. */
  async copy(other: Drawing): Promise<void> {
    await this.map.once('style.load');
    this.map.addImage('hatch', hatchImage());
    this.jumpTo(other.viewpoint());
    this.paint(other.fills);
    await this.map.once('idle');
    this.jumpTo(other.viewpoint());
    this.paint(other.fills);
    this.element.style.visibility = '';
  }

  viewpoint(): Viewpoint {
    return { centre: toPlane(this.map.getCenter().toArray()), scale: WORLD_SCALE * 2 ** this.map.getZoom() };
  }

  jumpTo({ centre, scale }: Viewpoint): void {
    this.map.jumpTo({ center: fromPlane(centre), zoom: zoomOf(scale) });
  }

  zoomBy(factor: number): void {
    this.map.zoomTo(this.map.getZoom() + Math.log2(factor));
  }

  mark(mark: Mark, area: number | null): void {
    this.show(mark, area === null ? [] : [area]);
  }

  areaAt({ x, y }: Place): number | null {
    const [feature] = this.map.queryRenderedFeatures([x, y], { layers: ['fill'] });
    return feature ? Number(feature.id) : null;
  }

  override remove(): void {
    super.remove();
    this.map.remove();
  }

  protected repaint(changed: readonly number[]): void {
    const { fills } = this;
    for (const id of changed) this.map.setFeatureState({ source: 'areas', id }, { fill: fills[id] ?? '#fff' });
    const hatched = [...fills.keys()].filter((area) => fills[area] === null || this.flagged[area]);
    this.show('hatched', hatched);
  }

  protected fit(leastScale: number): void {
    this.map.setMinZoom(zoomOf(leastScale)).resize();
  }

  private show(source: Mark | 'hatched', areas: readonly number[]): void {
    if ((this.copied.get(source) ?? '') === areas.join()) return;
    this.copied.set(source, areas.join());
    const features = areas.flatMap((area) => this.flat.features[area] ?? []);
    void this.map.getSource<GeoJSONSource>(source)?.setData({ type: 'FeatureCollection', features });
  }
}
