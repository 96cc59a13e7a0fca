import type { Position } from 'geojson';
import { SaxesParser } from 'saxes';
import { excerpt, refuse } from '../../messages/refusal.ts';
import { DEEPEST_NESTING, type Layer, type RawFeature } from './layer.ts';

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: ' ' };

const pathIn = (text: string): Position[] =>
  (text.replace(/\s+/g, ' ').replace(/ ?, ?/g, ',').match(/[^ ]+/g) ?? []).map((point) =>
    point.split(',', 2).map((part) => (part ? Number(part) : NaN)),
  );

/** ArcGIS writes the attributes only as a two-column table in the description. */
function tableIn(html: string): [string, string][] {
  const plain = (cell: string): string =>
    cell.replace(/&(amp|lt|gt|quot|apos|nbsp);/g, (_, entity: string) => ENTITIES[entity]).trim();
  return html.split(/<tr\b/i).flatMap((row): [string, string][] => {
    const cells = [...row.matchAll(/<t[dh]\b[^<>]*>([^<]*)<\/t[dh]>/gi)].map((match) => plain(match[1]));
    return cells.length === 2 ? [[cells[0], cells[1]]] : [];
  });
}

/** Every placemark, whatever its folder. Links to other files are not followed. */
export function readKml(file: string, name: string, text: string): Layer {
  const features: RawFeature[] = [];
  const open: string[] = [];
  let placemark: Omit<RawFeature, 'properties'> | undefined;
  let properties = new Map<string, string>();
  let [content, key] = ['', ''];
  const parser = new SaxesParser();
  parser.on('error', ({ message }) => refuse('boundaries.notKml', { reason: excerpt(message) }, { file }));
  parser.on('text', (part) => (content += part));
  parser.on('cdata', (part) => (content += part));
  parser.on('opentag', ({ name: qualified, attributes }) => {
    const tag = qualified.slice(qualified.indexOf(':') + 1);
    if (open.push(tag) > DEEPEST_NESTING) refuse('boundaries.tooDeep', { most: DEEPEST_NESTING }, { file });
    content = '';
    if (tag === 'Placemark') {
      placemark = { polygons: [], lines: [] };
      properties = new Map(attributes.id ? [['placemark.id', attributes.id]] : []);
    }
    if (tag === 'Polygon') placemark?.polygons.push([]);
    if (tag === 'Data' || tag === 'SimpleData') key = attributes.name ?? '';
  });
  parser.on('closetag', () => {
    const [tag, parent] = [open.pop(), open.at(-1)];
    if (!placemark) return;
    if (tag === 'SimpleData' || (tag === 'value' && parent === 'Data')) properties.set(key, content.trim());
    else if (tag === 'name' && parent === 'Placemark' && content.trim()) properties.set('name', content.trim());
    else if (tag === 'description') {
      for (const [heading, value] of tableIn(content)) if (!properties.has(heading)) properties.set(heading, value);
    } else if (tag === 'coordinates' && parent !== 'Point') {
      const [path, rings] = [pathIn(content), placemark.polygons.at(-1)];
      if (open.includes('outerBoundaryIs')) rings?.unshift(path);
      else if (open.includes('innerBoundaryIs')) rings?.push(path);
      else placemark.lines.push(path);
    } else if (tag === 'Placemark') {
      features.push({ ...placemark, properties: Object.fromEntries(properties) });
      placemark = undefined;
    }
  });
  parser.write(text.trimStart()).close();
  return { name, features, declared: [] };
}
