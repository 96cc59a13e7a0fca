export const explain = {
  view: 'Explain',
  sections: { label: 'What to explain', areas: 'Area circumstances', behaviour: 'Behaviour' },
  refused: {
    none: 'There are no covariates, so “{{name}}” cannot be used. Add a table with a row for each area and a column for each thing known about it.',
    unknown: 'No covariate is called “{{name}}”. Choose from: {{names}}.',
    nothing: 'Name at least one covariate to explain the differences by.',
    twice: '“{{name}}” is named twice. Name each covariate once.',
    kind: 'A covariate cannot be used as “{{as}}”. Choose from: {{kinds}}.',
    form: 'There is no form of regression called “{{form}}”. Choose from: {{forms}}.',
    missing_one: '“{{name}}” has no value for area {{area}}. Fill it in, or leave this covariate out.',
    missing_other:
      '“{{name}}” has no value for {{count, number}} areas, such as {{area}}. Fill them in, or leave this covariate out.',
    text: '“{{name}}” has “{{value}}” for area {{area}}, which was not read as a number. Correct any words in that column, or use it as categories.',
    constant: '“{{name}}” is the same in every area, so it cannot explain a difference. Leave it out.',
    fifths: 'Too many areas have the same “{{name}}” to split them into fifths. Use it as a number or as categories.',
    categories:
      '“{{name}}” has {{found, number}} different values, and at most {{most, number}} can be categories. Use it as a number or in fifths, or join some of them.',
    collinear:
      '“{{term}}” follows exactly from the covariates before it, in the areas that have an estimate, so their parts cannot be told apart. Leave one of them out.',
    collinearInGroups:
      '“{{term}}” follows exactly from the groups of areas and the covariates before it, so their parts cannot be told apart. Leave one of them out: a covariate must differ within a group.',
    fewAreas:
      'These covariates need at least {{least, number}} areas with an estimate, and there are {{found, number}}. Choose fewer covariates or categories.',
    noRespondents:
      '“{{name}}” is to be a share from a survey. Name another column that holds the number of respondents.',
    notCount:
      '“{{name}}” is not a whole number of people for area {{area}}. A share from a survey needs the number who said yes and the number asked, not a percentage.',
    overRespondents:
      '“{{name}}” is more than “{{of}}” for area {{area}}. Give the number who said yes first, and then the number asked.',
    shares: 'Only one covariate at a time can be a share from a survey. Leave the others out.',
    weakShare:
      '“{{term}}” differs between areas hardly more than chance would make it, given the number of respondents and the other covariates. Pool more years of the survey, or leave it out.',
  },
  warning: {
    twoStep:
      'These figures come from estimates that were already smoothed, so slopes are understated and their intervals are too narrow. Put the covariates in the model for figures to quote.',
    standard: 'The covariates went into the standard model, and not into {{model}}.',
    notConverged:
      'The regression did not converge, so its figures may be off. Allow more draws, or choose fewer covariates.',
    withheld_one: '{{sex}}: one area is withheld by the reporting rule, and takes no part.',
    withheld_other: '{{sex}}: {{count, number}} areas are withheld by the reporting rule, and take no part.',
    skipped: '{{sex}}: there is no result. {{text}}',
  },
  lead: {
    number: {
      higher:
        '{{measure}} is {{amount}} higher (likely between {{lower}} and {{upper}}) in areas where {{name}} is {{step}} higher',
      lower:
        '{{measure}} is {{amount}} lower (likely between {{lower}} and {{upper}}) in areas where {{name}} is {{step}} higher',
      unclear:
        '{{measure}} has no clear link with {{name}} (the difference is likely between {{lower}} and {{amount}} where {{name}} is {{step}} higher)',
    },
    level: {
      higher:
        '{{measure}} is {{amount}} higher (likely between {{lower}} and {{upper}}) in {{these}} than in {{those}}',
      lower: '{{measure}} is {{amount}} lower (likely between {{lower}} and {{upper}}) in {{these}} than in {{those}}',
      unclear:
        '{{measure}} does not clearly differ between {{these}} and {{those}} (the difference is likely between {{lower}} and {{amount}})',
    },
    highest: 'the fifth of areas with the highest {{name}}',
    lowest: 'the fifth with the lowest',
    category: 'areas where {{name}} is {{level}}',
    alone: '{{finding}}, but an association between areas does not show a cause.',
    allowing: '{{finding}}, allowing for {{others}}, but an association between areas does not show a cause.',
  },
  shareOf: '{{name}} as a share of {{of}}',
  points_one: '{{value}} percentage point',
  points_other: '{{value}} percentage points',
  range: '{{estimate}} ({{lower}} to {{upper}})',
  rSquared: {
    all: 'What you chose goes with {{estimate}} of the differences between areas (R², likely between {{lower}} and {{upper}}).',
    groups:
      'What you chose goes with {{estimate}} of the differences between areas of the same group (R², likely between {{lower}} and {{upper}}).',
  },
  table: {
    title: 'What goes with the differences',
    covariate: 'Covariate',
    comparison: 'Comparison',
    difference: 'Difference (95% interval)',
    standardised: 'For one standard deviation',
    step: '{{step}} higher',
    fifth: 'Fifth {{level}} against the lowest',
    category: '{{level}} against {{reference}}',
    note: 'Each difference is in the measure’s own units, with the other covariates held the same. A standard deviation is a typical distance from the average area, so that column compares one covariate with another.',
  },
  scatter: {
    title: 'The areas, by {{name}}',
    inside: 'Estimates made with the covariates in the model, so they can differ a little from those in other views.',
    'two-step': 'The smoothed estimates, as in the other views.',
    share: '{{name}} (%, smoothed)',
    expected: 'What the covariates suggest',
    expectedTitle: 'The areas, against what the covariates suggest',
    line: 'Line: what is expected',
    lineOthers: 'Line: expected at the average of the other covariates',
    dot: '{{name}}: {{estimate}}, against {{expected}} expected',
    across: 'Across the chart',
  },
  left: {
    title: 'Better or worse than their circumstances suggest',
    legend: 'Estimate less what is expected',
    expected: '{{estimate}}, against {{expected}} expected',
    chance: 'Chance that it is worse off than expected: {{chance}}',
    caption:
      'Areas clearly worse off than expected (diamonds in the chart): {{worse, number}}. Clearly better off (squares): {{better, number}}.',
    hatching: 'No estimate, or too uncertain',
    area: 'Area',
    imprecise: '{{name}} (too uncertain)',
    estimate: 'Estimate',
    suggested: 'Expected',
    difference: 'Difference (95% interval)',
    worse: 'Chance worse off',
  },
  section: {
    title: 'What goes with the differences between areas?',
    by: 'Explain by',
    add: 'Add a covariate',
    adding: 'Add…',
    remove: 'Remove {{name}}',
    use: 'Use {{name}} as',
    as: { number: 'a number', fifths: 'fifths', categories: 'categories', share: 'a share of {{of}}' },
    survey: 'From a survey',
    form: 'Method',
    forms: { inside: 'In the model (recommended)', 'two-step': 'Two steps (flattens slopes)' },
    start: 'Work it out',
    choose: 'Choose at least one covariate.',
    waiting: 'This starts when the estimates are ready.',
    absent:
      'To see what goes with the differences, add a table of what you know about each area, such as income, unemployment or green space. Give it a row for each area and a column for each thing, and load it with your other files.',
    absentNoCounts:
      'This project was saved without counts or covariates, so there is nothing to explain the differences by.',
    downloadCoefficients: 'Download the differences (CSV)',
    downloadResiduals: 'Download the areas (CSV)',
    files: { coefficients: 'explain', residuals: 'residuals', twoStep: 'two-step' },
  },
  cli: {
    summary: 'print what goes with the differences between areas: a regression on their covariates',
    by: 'covariates, with commas between: NAME, NAME:fifths, NAME:categories, or YES/ASKED for a share from a survey',
    form: 'inside (the default) puts the covariates in the model; two-step regresses the smoothed estimates, which flattens slopes',
    residuals:
      'print how much better or worse each area does than its covariates suggest, in place of the coefficients',
    refitting: 'Fitting again, with the covariates in the model.',
    noBy: 'Name the covariates with --by. Choose from: {{names}}.',
    noCovariates:
      'There is nothing to explain the differences by. Give a table with --covariates, and name its columns with --by.',
    simulated: 'These figures come from simulated deaths.',
  },
};
