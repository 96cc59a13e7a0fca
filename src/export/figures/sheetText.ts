import type { Settings } from '../../analysis/input/settings.ts';
import type { SheetText } from '../../charts/parts/Sheet.tsx';
import type { Estimates } from '../../measures/results/estimates.ts';
import { t } from '../../messages/catalogue.ts';
import { translationNotice } from '../../messages/translated.ts';
import { caveats } from '../disclosure/caveats.ts';
import { methodLine, sourceLine, subjectLine } from '../text/provenance.ts';

/** What a figure says of itself. */
export interface FigureWords {
  title: string;
  caption?: string;
  /** What it shows, if that is not the chosen measure. */
  subject?: string;
  /** Whether it covers each sex, whichever is chosen. */
  sexless?: boolean;
  /** For a figure from a model of its own: the line that says so, and whom it is about. */
  method?: string;
  sex?: Estimates['sex'];
  /** Why some of its marks are missing. */
  hidden?: string | null;
}

function ownSubjectLine(measure: string, { sex, period }: Estimates): string {
  const values = { measure, sex: t(`exports.figure.sex.${sex}`), period: period.replace('-', '–') };
  return t(period === 'all' ? 'exports.figure.subject' : 'exports.figure.subjectInPeriod', values);
}

export function sheetText(
  { title, caption, sexless, hidden, subject: own, method, sex }: FigureWords,
  estimates: Estimates,
  study: { title: string; source: string; settings: Settings },
): SheetText {
  const subject =
    own === undefined
      ? subjectLine(estimates, sexless)
      : ownSubjectLine(own, { ...estimates, sex: sex ?? estimates.sex });
  return {
    title,
    lines: [study.title ? t('exports.figure.where', { title: study.title, subject }) : subject, caption ?? ''],
    warnings: caveats(estimates),
    notes: [sourceLine(study), method ?? methodLine(study.settings), hidden ?? '', translationNotice()],
  };
}
