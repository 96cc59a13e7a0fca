import type { Estimates } from '../measures/results/estimates.ts';
import { t } from '../messages/catalogue.ts';

/** In characters, which can take four bytes each of the 255 that a name may have. */
const LONGEST = 24;
const LONGEST_PLAIN = 48;

/** Users' text as part of a file's name: its letters and digits in any script, joined by hyphens. */
function slug(text: string): string {
  const joined = (
    text
      .normalize('NFC')
      .toLowerCase()
      .match(/[\p{L}\p{N}][\p{L}\p{N}\p{Mn}\p{Mc}]*/gu) ?? []
  ).join('-');
  const most = /[^\u0020-\u024f]/.test(joined) ? LONGEST : LONGEST_PLAIN;
  return [...joined].slice(0, most).join('').replace(/-$/, '');
}

/** A name that is safe on any system, and that says so if the deaths are simulated or the run did not converge. */
export function fileName(
  parts: readonly string[],
  {
    measure,
    cause = '',
    period,
    simulated,
    state,
  }: Pick<Estimates, 'measure' | 'cause' | 'period' | 'simulated' | 'state'>,
  extension: string,
): string {
  const marks = [
    period === 'all' ? '' : period,
    simulated ? t('exports.file.simulated') : '',
    state === 'converged' ? '' : t('exports.file.notConverged'),
  ];
  return `${['lifemap', ...parts, cause, measure.replace(/:\d+=.*/, ':own'), ...marks].map(slug).filter(Boolean).join('-')}.${extension}`;
}
