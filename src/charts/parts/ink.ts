import { COLOURS } from './colours.ts';

/** What the charts are drawn with. Plain values, since an exported chart has no style sheet. */
export const ink = {
  text: COLOURS.ink,
  quiet: COLOURS.muted,
  rule: '#c5cbd2',
  grid: '#e9ecef',
  paper: '#ffffff',
  smoothed: COLOURS.accent,
  raw: '#77808a',
  worse: COLOURS.worse,
  truth: '#6b3fa0',
  chains: [COLOURS.accent, '#e69f00', '#009e73', '#cc79a7'],
  font: "'Source Sans 3', system-ui, sans-serif",
  fontSize: 13.5,
} as const;
