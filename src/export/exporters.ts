import type { MessageKey } from '../messages/catalogue.ts';

export interface Exporter {
  /** What `lifemap report --format` calls it. */
  id: string;
  /** The first exporter with an extension is the one that a file's name asks for. */
  extension: string;
  mediaType: string;
  /** Its heading in the Export menu. */
  group: 'documents' | 'data';
  name: MessageKey;
  description: MessageKey;
  /** Whether it has nothing to give where a list of neighbours stands in for boundaries. */
  needsBoundaries?: boolean;
  /** Whether it holds each sex, whichever is chosen. */
  everySex?: boolean;
}

/** The Export menu and `lifemap report` both offer these, in this order. */
export const exporters: readonly Exporter[] = [
  {
    id: 'pdf',
    extension: 'pdf',
    mediaType: 'application/pdf',
    group: 'documents',
    name: 'documents.pdf.name',
    description: 'documents.pdf.description',
  },
  {
    id: 'pptx',
    extension: 'pptx',
    mediaType: 'application/vnd.openxmlformats-officedocument.presentationml.presentation',
    group: 'documents',
    name: 'documents.pptx.name',
    description: 'documents.pptx.description',
  },
  {
    id: 'html',
    extension: 'html',
    mediaType: 'text/html;charset=utf-8',
    group: 'documents',
    name: 'documents.html.name',
    description: 'documents.html.description',
  },
  {
    id: 'svg',
    extension: 'svg',
    mediaType: 'image/svg+xml',
    group: 'documents',
    name: 'exports.svg.name',
    description: 'exports.svg.description',
    needsBoundaries: true,
  },
  {
    id: 'xlsx',
    extension: 'xlsx',
    mediaType: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
    group: 'data',
    name: 'exports.xlsx.name',
    description: 'exports.xlsx.description',
    everySex: true,
  },
  {
    id: 'csv',
    extension: 'csv',
    mediaType: 'text/csv;charset=utf-8',
    group: 'data',
    name: 'exports.csv.name',
    description: 'exports.csv.description',
    everySex: true,
  },
  {
    id: 'geojson',
    extension: 'geojson',
    mediaType: 'application/geo+json',
    group: 'data',
    name: 'exports.geojson.name',
    description: 'exports.geojson.description',
    needsBoundaries: true,
  },
  {
    id: 'draws',
    extension: 'csv',
    mediaType: 'text/csv;charset=utf-8',
    group: 'data',
    name: 'exports.draws.name',
    description: 'exports.draws.description',
  },
  {
    id: 'brief',
    extension: 'pdf',
    mediaType: 'application/pdf',
    group: 'documents',
    name: 'journeys.brief.name',
    description: 'journeys.brief.description',
  },
];
