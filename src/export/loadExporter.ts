import type { Export } from './exportInput.ts';

// Apart from `exporters`, so that the page can list the formats without carrying the code that its worker holds.
const loaders = new Map<string, () => Promise<Export>>([
  ['pdf', async () => (await import('./pdf/report.ts')).pdfReport],
  ['pptx', async () => (await import('./powerpoint/powerpoint.ts')).powerpoint],
  ['html', async () => (await import('./sharedPage/sharedPage.tsx')).sharedPage],
  ['svg', async () => (await import('./figures/mapSvg.tsx')).mapSvg],
  ['xlsx', async () => (await import('./tables/workbook.ts')).workbook],
  ['csv', async () => (await import('./tables/estimatesTable.ts')).estimatesTable],
  ['geojson', async () => (await import('./tables/geojson.ts')).geojson],
  ['draws', async () => (await import('./tables/drawsTable.ts')).drawsTable],
  ['brief', async () => (await import('./pdf/brief.tsx')).brief],
]);

/** The code behind one of `exporters`. The query's reporting rule holds for all that it reads from the fit. */
export async function loadExporter(id: string): Promise<Export> {
  const make = await loaders.get(id)!();
  return (input, onProgress) => make({ ...input, analysis: input.analysis.under(input.query) }, onProgress);
}
