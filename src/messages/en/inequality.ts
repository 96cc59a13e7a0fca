export const inequality = {
  times: '{{value}}\u00a0times',
  likely: 'likely between {{lower}} and {{upper}}',
  truth: 'Truth: {{value}}',
  finding: {
    lowWorse: 'People are worse off in areas where {{by}} is lower',
    highWorse: 'People are worse off in areas where {{by}} is higher',
    unclear: 'There is no clear slope from areas with low {{by}} to areas with high',
    own: 'There is a gap of {{amount}} between the best-off and the worst-off tenth of people',
  },
  lead: {
    rises:
      '{{measure}} rises by {{amount}} from the areas with the lowest {{by}} to those with the highest (likely between {{lower}} and {{upper}}).',
    falls:
      '{{measure}} falls by {{amount}} from the areas with the lowest {{by}} to those with the highest (likely between {{lower}} and {{upper}}).',
    unclear:
      'From the areas with the lowest {{by}} to those with the highest, the likely change runs from {{lower}} to {{upper}}.',
    own: '{{measure}} is about {{worst}} for the tenth of people in the worst-off areas, and {{best}} for the tenth in the best-off. The gap is likely between {{lower}} and {{upper}}.',
  },
  gap: {
    name: 'Gap between the end tenths',
    meaning:
      'The figure for the tenth of people whose areas have the highest {{by}}, less that for the tenth with the lowest.',
    own: 'The figure for the tenth of people whose areas have the highest figures, less that for the tenth with the lowest.',
  },
  slope: {
    name: 'Slope index of inequality',
    meaning:
      'The figure at the highest {{by}} less that at the lowest, on a straight line through the whole population.',
  },
  relative: {
    name: 'Relative index of inequality',
    meaning: 'The same line’s figure at the highest {{by}}, divided by its figure at the lowest.',
  },
  chart: {
    title: '{{measure}}, by fifth of {{by}}',
    ownTitle: '{{measure}}, by fifth of the population',
    caption:
      'Each dot is a fifth of the population, and its bar the likely range. The dashed line shows the slope index.',
    ownCaption: 'Each dot is a fifth of the population, and its bar the likely range.',
    axis: 'Fifths of the population, in order of {{by}}',
    ownAxis: 'Fifths of the population, in order of their areas’ figures',
    fifths: { lowest: 'Lowest', second: 'Second', middle: 'Middle', fourth: 'Fourth', highest: 'Highest' },
  },
  table: {
    fifth: 'Fifth',
    estimate: 'Estimate',
    range: 'Likely range',
    truth: 'Truth',
    span: '{{lower}} to {{upper}}',
    fifthOf: {
      lowest: 'Lowest fifth',
      second: 'Second fifth',
      middle: 'Middle fifth',
      fourth: 'Fourth fifth',
      highest: 'Highest fifth',
    },
    figure: 'Figure',
  },
  notes:
    'Each fifth and tenth holds the same number of people, and its figure comes from the pooled death rates of its areas. The figures compare areas, not individuals, and do not show what causes the difference.',
  ownNotes:
    'Nobody knows exactly which areas are worst off, so they are put in order afresh in each plausible map. The gap is therefore wider than the smoothed map suggests.',
  flattened: 'The model was not told about {{by}}, so smoothing has probably made this slope look flatter than it is.',
  adjusted: 'These figures come from a model that includes {{by}}, so that smoothing does not flatten the slope.',
  secondFit:
    'These figures come from a second fit, of the standard model with {{by}} in it, so that smoothing does not flatten the slope. The map is unchanged.',
  defined: '{{name}}. {{meaning}}',
  section: {
    by: 'Order areas by',
    itself: 'The measure itself',
    waiting: 'Working out the gap…',
    provisional: 'Provisional: smoothing flattens this slope until the model has been fitted with {{by}} in it.',
    published:
      'The model in use is a published one that takes no covariates, so smoothing has probably made this slope look flatter than it is.',
    start: 'Fit with {{by}} in the model',
    startStandard: 'Fit the standard model with {{by}}',
    download: 'Download CSV',
    file: 'inequality',
    absent:
      'To see the slope across income or deprivation, add a table with a row for each area and a column for each such figure. Load it with your other files.',
    absentNoCounts:
      'This project was saved without counts, and so without covariates. Open the full project to see the slope across income or deprivation.',
    addTable: 'Add a table',
    template: 'Download a template',
    templateFile: 'covariates-template.csv',
  },
  refused: {
    none: 'There is no table of covariates, so the areas cannot be put in order of “{{name}}”. Add one, with a row for each area.',
    unknown: 'The covariates have no column “{{name}}”. Choose from: {{names}}.',
    missing:
      'Area {{area}} has people but no value of “{{name}}” in the covariates (areas without one: {{lacking, number}}). Fill in the gaps, merge those areas with neighbours, or choose another column.',
    text: 'Area {{area}} has “{{value}}” for “{{name}}” in the covariates, which is not a number. Mend it, or choose a column of numbers.',
    constant: '“{{name}}” is the same in every area, so it cannot put them in order. Choose another column.',
    nobody: 'The counts have no people for “{{sex}}”, so there is no gap to measure. Choose another sex.',
  },
  cli: {
    summary: 'measure the gap between tenths of the population, and the slope across a covariate',
    by: 'the covariate that puts the areas in order, and joins the model (default: the measure itself)',
    project:
      'The project was fitted without “{{by}}” in the model, so smoothing has probably flattened the slope. Run this command on the files, or save the project with --adjust.',
    published:
      'The model “{{model}}” takes no covariates, so smoothing has probably flattened the slope across “{{by}}”. Leave out --model to have it in the model.',
    noBy: 'For the slope and relative indices, name a covariate with --by. Choose from: {{names}}.',
    noCovariates: 'For the slope and relative indices, add --covariates with a table of areas, and --by with a column.',
    says: '{{sex}}: {{text}}',
  },
} as const;
