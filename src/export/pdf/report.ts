import type { Estimates } from '../../measures/results/estimates.ts';
import { t } from '../../messages/catalogue.ts';
import { caveats } from '../disclosure/caveats.ts';
import { exportedEstimates, exportedTables } from '../disclosure/exportedEstimates.ts';
import type { Export, ExportInput } from '../exportInput.ts';
import { subtitle } from '../story/wording.ts';
import { areaPages } from './areaPages.tsx';
import { map, ranking, storySlides, summary, worstOff } from './findingsSections.tsx';
import { checks, methods, missingCharacters } from './methodsSections.tsx';
import { Pages } from './Pages.ts';

/** What a section is written from, and on. Small counts are already hidden. */
export interface Report {
  pages: Pages;
  input: ExportInput;
  /** For the sex that was asked for. */
  estimates: Estimates;
  /** For each sex. */
  tables: Estimates[];
}

const SECTIONS: readonly ((report: Report) => void)[] = [summary, map, worstOff, ranking, storySlides, methods, checks];

export const pdfReport: Export = async (input, onProgress = () => {}) => {
  const estimates = exportedEstimates(input);
  const footer = t('documents.footer', { first: subtitle(estimates), second: input.title });
  const pages = new Pages({ title: input.title, footer, caveats: caveats(estimates) });
  const report = { pages, input, estimates, tables: exportedTables(input) };
  const share = input.areaPages ? 0.2 : 0.95;
  SECTIONS.forEach((section, k) => {
    section(report);
    onProgress((share * (k + 1)) / SECTIONS.length);
  });
  if (input.areaPages) areaPages(report, (fraction) => onProgress(share + (0.95 - share) * fraction));
  missingCharacters(report);
  const bytes = await pages.finish();
  onProgress(1);
  return bytes;
};
