export const example = {
  title: 'Example: Zürich',
  simulated: 'Simulated data',
  meaning:
    'The boundaries are real, but the people, their incomes, their health and their deaths were made up by a computer. These figures say nothing about the real place. Because the true values are known, you can reveal them and see how close the estimates come.',
  credit: 'Simulated deaths and population. Boundaries: Statistik Stadt Zürich, from sszvis.',
  reveal: 'Reveal the truth',
  truth: {
    years: 'Truth: {{truth}} years. Raw: {{raw}}.',
    percent: 'Truth: {{truth}}. Raw: {{raw}}.',
    rate: 'Truth: {{truth}}. Raw: {{raw}}.',
    ratio: 'Truth: {{truth}}. Raw: {{raw}}.',
  },
  truthAlone: {
    years: 'Truth: {{truth}} years.',
    percent: 'Truth: {{truth}}.',
    rate: 'Truth: {{truth}}.',
    ratio: 'Truth: {{truth}}.',
  },
} as const;
