import { pointer, range, rollup, select, zoom, zoomIdentity, zoomTransform, type Selection } from 'd3';
import { Drawing, type Boundaries, type Mark } from './drawing.ts';
import { flatLinks, flatOutlines } from './flatMap.ts';
import { borderStroke, STROKES, type Stroke } from './strokes.ts';
import { svgShapes } from './svgShapes.ts';
import type { Place, Viewpoint } from './viewpoint.ts';

type Group = Selection<SVGGElement, unknown, null, undefined>;

/** Areas in each path of borders. Few paths are quick to restyle, and short ones are quick to draw. */
const RUN = 25;
/** How far the user can zoom in, in pixels for each unit of the shapes' grid. */
const CLOSEST = 2;

let drawings = 0;

/** The map as SVG. It appears at once, and needs neither MapLibre nor WebGL. */
export class SvgDrawing extends Drawing {
  private readonly shapes = svgShapes(this.flat);
  private readonly frameElement = select(this.element);
  private readonly gestures = zoom<HTMLDivElement, unknown>().clickDistance(3);
  private readonly hatch = `area-map-hatch-${drawings++}`;
  private readonly strokes = new Map<Group, Stroke>();
  private readonly colours: Group;
  private readonly marks: Record<Mark, Group[]>;

  constructor(container: HTMLElement, boundaries: Boundaries) {
    super(container, boundaries);
    const { flat, shapes, frameElement } = this;
    // The marks have a sheet of their own, so that pointing does not repaint the areas.
    const [land, marks] = [0, 1].map(() => frameElement.append('svg').attr('aria-hidden', true).append('g'));
    const pattern = land.append('pattern').attr('id', this.hatch).attr('patternUnits', 'userSpaceOnUse');
    pattern.attr('width', 5.6).attr('height', 5.6);
    pattern.append('path').attr('d', 'M0 0h1.4v6H0z').attr('fill', '#8c8c8c');

    const { paths } = shapes;
    const runs = range(0, paths.length, RUN).map((first) => paths.slice(first, first + RUN).join(''));
    const outlines = shapes.lines(flatOutlines(flat, boundaries.outlines ?? []).coordinates);
    this.layer(land, STROKES.coast, runs);
    this.colours = land.append('g').attr('class', 'areas');
    this.layer(land, borderStroke(paths.length), runs);
    this.layer(land, STROKES.outlineCasing, [outlines]);
    this.layer(land, STROKES.outlines, [outlines]);
    this.layer(land, STROKES.links, [shapes.lines(flatLinks(flat, boundaries.links).coordinates)]);
    this.marks = {
      hovered: [this.layer(marks, STROKES.hovered, [''])],
      selected: [STROKES.halo, STROKES.selected].map((stroke) => this.layer(marks, stroke, [''])),
    };

    this.gestures.extent(() => [
      [0, 0],
      [this.size.width, this.size.height],
    ]);
    this.gestures.on('zoom', () => {
      const transform = zoomTransform(this.element);
      for (const sheet of [land, marks]) sheet.attr('transform', String(transform));
      pattern.attr('patternTransform', `rotate(45) scale(${1 / transform.k})`);
      for (const [group, { width, dashes }] of this.strokes) {
        group.attr('stroke-width', width / transform.k);
        if (dashes) group.attr('stroke-dasharray', dashes.map((length) => (length * width) / transform.k).join());
      }
      this.tell('move');
    });
    const placeOf = (event: MouseEvent): Place => {
      const [x, y] = pointer(event, this.element);
      return { x, y };
    };
    frameElement
      .call(this.gestures)
      .on('mousemove', (event) => this.tell('point', placeOf(event)))
      .on('mouseleave', () => this.tell('point'))
      .on('click', (event) => this.tell('click', placeOf(event)));
    this.frame();
    this.resize(this.size);
  }

  viewpoint(): Viewpoint {
    const { centre, scale } = this.shapes.grid;
    const transform = zoomTransform(this.element);
    const [x, y] = transform.invert([this.size.width / 2, this.size.height / 2]);
    return { centre: [centre[0] + x / scale, centre[1] + y / scale], scale: transform.k * scale };
  }

  jumpTo({ centre: [x, y], scale }: Viewpoint): void {
    const [{ grid }, { size }] = [this.shapes, this];
    const transform = zoomIdentity
      .translate(size.width / 2 - (x - grid.centre[0]) * scale, size.height / 2 - (y - grid.centre[1]) * scale)
      .scale(scale / grid.scale);
    this.gestures.transform(this.frameElement, transform);
  }

  zoomBy(factor: number): void {
    this.gestures.scaleBy(this.frameElement, factor);
  }

  mark(mark: Mark, area: number | null): void {
    const path = area === null ? '' : (this.shapes.paths[area] ?? '');
    for (const group of this.marks[mark]) group.select('path').attr('d', path);
  }

  areaAt({ x, y }: Place): number | null {
    return this.shapes.areaAt(zoomTransform(this.element).invert([x, y]));
  }

  /** One path for each colour: the page would take far longer to restyle one for each area. */
  protected repaint(): void {
    const byFill = rollup(
      this.shapes.paths,
      (paths) => paths.join(''),
      (_, area) => this.fills[area] ?? '#fff',
    );
    const hatched = this.shapes.paths.filter((_, area) => (this.fills[area] ?? null) === null || this.flagged[area]);
    if (hatched.length > 0) byFill.set(`url(#${this.hatch})`, hatched.join(''));
    this.colours
      .selectAll('path')
      .data(byFill)
      .join('path')
      .attr('fill', ([fill]) => fill)
      .attr('d', ([, path]) => path);
  }

  protected fit(leastScale: number): void {
    this.gestures.scaleExtent([leastScale / this.shapes.grid.scale, CLOSEST]);
  }

  private layer(sheet: Group, stroke: Stroke, paths: readonly string[]): Group {
    const group = sheet.append('g').attr('fill', 'none').attr('stroke', stroke.colour);
    group.attr('stroke-opacity', stroke.opacity ?? null);
    for (const path of paths) group.append('path').attr('d', path);
    this.strokes.set(group, stroke);
    return group;
  }
}
