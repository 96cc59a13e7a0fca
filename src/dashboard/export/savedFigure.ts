import type { ReactElement } from 'react';
import { hiddenNote } from '../../export/disclosure/caveats.ts';
import { figureSvg } from '../../export/figures/figureSvg.tsx';
import { sheetText, type FigureWords } from '../../export/figures/sheetText.ts';
import { fileName } from '../../export/fileName.ts';
import type { Estimates } from '../../measures/results/estimates.ts';
import { t } from '../../messages/catalogue.ts';
import { ask } from '../run/estimation.ts';
import { useDashboard } from '../store.ts';
import { download } from '../ui/download.ts';
import { useExportChoices } from './exportChoices.ts';
import { png } from './png.ts';

/** What may leave the building: the estimates with small counts hidden. */
export interface Disclosed {
  /** For the chosen sex. */
  estimates: Estimates;
  everySex: Estimates[];
  threshold: number;
}

export interface Drawn extends Omit<FigureWords, 'title' | 'hidden'> {
  /** An `svg` element of any size. */
  figure: ReactElement;
  /** Whether any of its marks were left out for resting on small counts. */
  hides?: boolean;
  /** The years that it covers, where they are more than the period on view. */
  period?: string;
}

/** Draws a figure for saving. Any count or raw figure in it must come from what it is given. */
export type Drawing = (disclosed: Disclosed) => Drawn;

export async function saveFigure(title: string, draw: Drawing, format: 'png' | 'svg'): Promise<void> {
  const { estimates: shown, title: study, settings } = useDashboard.getState();
  const { source, disclosure } = useExportChoices.getState();
  const query = { measure: shown?.measure, worst: shown?.worst };
  const everySex = await ask((fit) => fit.exported(query, disclosure));
  const estimates = everySex?.find(({ sex }) => sex === shown?.sex);
  if (!everySex || !estimates) return;
  const { threshold } = disclosure;
  const { figure, hides, period = estimates.period, ...words } = draw({ estimates, everySex, threshold });
  const hidden = hides ? (hiddenNote(everySex, threshold) ?? t('exports.hidden', { threshold })) : null;
  const file = figureSvg(
    figure,
    sheetText({ ...words, title, hidden }, { ...estimates, period }, { title: study, source, settings }),
  );
  const name = fileName(
    [title, words.sexless || estimates.sex === 'all' ? '' : estimates.sex],
    { ...estimates, period, measure: words.subject ? '' : estimates.measure },
    format,
  );
  if (format === 'svg') download(name, file.svg, 'image/svg+xml');
  else download(name, await png(file), 'image/png');
}
