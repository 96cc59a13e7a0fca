import { t, type MessageKey } from '../../messages/catalogue.ts';
import { problem } from '../../messages/problems.ts';
import type { Problem } from '../../study/problem.ts';

/** The parts of the page that hold controls. */
export type Topic = 'strays' | 'boundaryFile' | 'identifier' | 'tables' | 'survey' | 'other';

/** Messages name their flag in brackets, for the command line. The page has a control in its place. */
export function withoutFlags(found: Problem): Problem {
  const full = t(found.code as MessageKey, found.values);
  const text = full.replace(/ ?\(--[a-z](?:[^()]|\([^()]*\))*\)/g, '');
  return text === full ? found : { ...found, ...problem(found.severity, 'loading.verbatim', { text }) };
}

/** Which controls can answer a problem. */
export function topicOf({ code }: Problem): Topic {
  if (code === 'intake.join.withoutBoundary') return 'strays';
  if (/^intake\.(id\.|join\.(nothing|namesDiffer|prefixOnNumbers))/.test(code)) return 'identifier';
  if (code.startsWith('survey.')) return 'survey';
  if (code.startsWith('boundaries.')) return 'boundaryFile';
  return /^(tables\.|causes\.read\.(absent|unknown))/.test(code) ? 'tables' : 'other';
}

/** The page shows suggestions and the user's own changes as controls, so it need not say them too. */
export function isShownOtherwise({ code, severity }: Problem): boolean {
  return (
    ['intake.join.suggested', 'boundaries.candidates'].includes(code) ||
    (severity === 'note' && code.startsWith('intake.edit.'))
  );
}
