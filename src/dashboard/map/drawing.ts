import type { Panels } from '../../geography/panels.ts';
import type { Study } from '../../study/study.ts';
import { remPixels, type Size } from '../ui/useSize.ts';
import { flatMap, type FlatMap } from './flatMap.ts';
import { fittingLabels, type Label } from './labels.ts';
import { onScreen, toPlane, wholeView, type Place, type Viewpoint } from './viewpoint.ts';

export type Boundaries = Pick<Study, 'areas' | 'links' | 'outlines'> & Partial<Pick<Panels, 'titles'>>;
export type Fills = readonly (string | null)[];
export type Mark = 'hovered' | 'selected';

/** `point` has no place when the pointer leaves. */
type MapEvent = 'move' | 'point' | 'click';

/** The size of a name on the map, in rem. */
export const LABEL_SIZE = 0.75;
/** How far the user can zoom out, as a share of the scale that shows the whole region. */
const FURTHEST = Math.SQRT1_2;

/** A picture of a study's areas, in an element of its own that fills the container. */
export abstract class Drawing {
  /** As last painted. */
  fills: Fills = [];
  /** For each area, whether it is hatched over its colour. */
  flagged: readonly boolean[] = [];

  protected readonly element = document.createElement('div');
  protected readonly flat: FlatMap;
  protected size: Size;

  private readonly areas: Boundaries['areas'];
  private readonly listeners = new Set<{ event: MapEvent; listener: (place?: Place) => void }>();
  private readonly ruler = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })!;
  /** In ems, each measured when first needed, and again once the font has come. */
  private nameWidths: number[] = [];
  private readonly remeasure = (): void => {
    this.nameWidths = [];
    this.tell('move');
  };

  constructor(container: HTMLElement, { areas, titles }: Boundaries) {
    this.areas = areas;
    this.flat = flatMap(areas, titles);
    this.size = { width: container.clientWidth, height: container.clientHeight };
    this.ruler.font = `600 100px ${getComputedStyle(container).fontFamily}`;
    document.fonts.addEventListener('loadingdone', this.remeasure);
    container.append(this.element);
  }

  abstract viewpoint(): Viewpoint;
  abstract jumpTo(viewpoint: Viewpoint): void;
  abstract zoomBy(factor: number): void;
  abstract mark(mark: Mark, area: number | null): void;
  abstract areaAt(place: Place): number | null;
  /** Colours the areas at these positions from `fills`. */
  protected abstract repaint(changed: readonly number[]): void;
  /** Takes up a new `size`. */
  protected abstract fit(leastScale: number): void;

  /** Returns the function that stops listening. */
  on(event: MapEvent, listener: (place?: Place) => void): () => void {
    const entry = { event, listener };
    this.listeners.add(entry);
    return () => void this.listeners.delete(entry);
  }

  paint(fills: Fills, flagged: readonly boolean[] = []): void {
    const changed = [...this.areas.keys()].filter(
      (area) => fills[area] !== this.fills[area] || !flagged[area] !== !this.flagged[area],
    );
    this.flagged = flagged;
    this.fills = fills;
    if (changed.length > 0) this.repaint(changed);
  }

  /** Shows the whole region. */
  frame(): void {
    this.jumpTo(wholeView(this.flat.bounds, this.size));
  }

  /** Keeps the whole region in view, unless the user has zoomed in. */
  resize(size: Size): void {
    if (Math.min(size.width, size.height) < 40) return;
    const before = this.viewpoint();
    const zoomedIn = before.scale > 1.035 * wholeView(this.flat.bounds, this.size).scale;
    this.size = size;
    const whole = wholeView(this.flat.bounds, size);
    this.fit(FURTHEST * whole.scale);
    this.jumpTo(zoomedIn ? before : whole);
  }

  /** Pans to an area, if it is out of sight. */
  reveal(area: number): void {
    const place = this.placeOf(area);
    if (!place || (place.x >= 0 && place.y >= 0 && place.x <= this.size.width && place.y <= this.size.height)) return;
    this.jumpTo({ ...this.viewpoint(), centre: toPlane(this.flat.anchors[area]!.at) });
  }

  placeOf(area: number): Place | null {
    const anchor = this.flat.anchors[area];
    return anchor ? onScreen(anchor.at, this.viewpoint(), this.size) : null;
  }

  titles(): (Place & { name: string })[] {
    return this.flat.titles.map(({ name, at }) => ({ name, ...onScreen(at, this.viewpoint(), this.size) }));
  }

  labels(): Label[] {
    const em = LABEL_SIZE * remPixels();
    const viewpoint = this.viewpoint();
    const labels = this.flat.anchors.flatMap((anchor, area) => {
      const room = (anchor?.room ?? 0) * viewpoint.scale;
      if (!anchor || room < em) return [];
      this.nameWidths[area] ??= this.ruler.measureText(this.areas[area].name).width / 100;
      return [{ area, ...onScreen(anchor.at, viewpoint, this.size), width: this.nameWidths[area] * em, room }];
    });
    return fittingLabels(labels, 1.3 * em, this.size);
  }

  remove(): void {
    document.fonts.removeEventListener('loadingdone', this.remeasure);
    this.listeners.clear();
    this.element.remove();
  }

  protected tell(happened: MapEvent, place?: Place): void {
    for (const { event, listener } of this.listeners) if (event === happened) listener(place);
  }
}
