/** The parts of Checks that question the model and the amount of data. */
export const trust = {
  job: {
    cancel: 'Cancel',
    progress: '{{share}} done',
    died: 'This calculation stopped unexpectedly ({{cause}}). Your estimates are unchanged. Try again.',
  },
  own: {
    title: 'Has any area been smoothed too far?',
    help: 'Smoothing can hide an area that really is unlike its neighbours, so each area’s own deaths are tested against its estimate. Chance alone picks out up to 2 areas in 100: a listed area deserves a closer look, but is not proved to differ.',
    none: 'No area’s own deaths clearly disagree with its estimate.',
    deaths_one: 'It had 1 death, where its estimate implies about {{expected}}.',
    deaths_other: 'It had {{count, number}} deaths, where its estimate implies about {{expected}}.',
    deathsUnder_one: 'It had 1 death under age {{age}}, where its estimate implies about {{expected}}.',
    deathsUnder_other:
      'It had {{count, number}} deaths under age {{age}}, where its estimate implies about {{expected}}.',
    worse: 'Lives there may be shorter than estimated.',
    better: 'Lives there may be longer than estimated.',
    figures: 'Raw {{raw}}, smoothed {{smoothed}}.',
    more_one: 'One more area',
    more_other: '{{count, number}} more areas',
    ranking_one:
      'This area has clearly more deaths than its estimate implies, so lives there may be shorter than estimated:',
    ranking_other:
      'These areas have clearly more deaths than their estimates imply, so lives there may be shorter than estimated:',
    rest: 'Checks lists these and {{count, number}} more.',
  },
  models: {
    title: 'Would another model do better?',
    help: 'This fits the other models of rates by age to the same counts, and scores how well each would predict new ones. Your estimates stay as they are.',
    start: 'Compare the models',
    slow: 'Include age-space-varying, which is much slower',
    about: {
      standard: 'A level for each area, and a limited age pattern. It suits most data.',
      'jonker-1': 'One level for each area, the same at every age.',
      'jonker-2': 'One level for each area, stronger at some ages than at others.',
      'age-space': 'An area can be bad for the young and fine for the old. Slower.',
      'age-space-varying': 'As age-space, and how alike neighbours are varies with age. Slowest.',
      bym: 'Only the ratio of deaths to those expected: no life expectancy or rates by age.',
      'age-plus-space': 'As age-space, without the interaction of age and place.',
      hybrid: 'As standard in small areas. Large ones get the life expectancy of their own life table.',
      'mixed-effects': 'Each age band fitted apart.',
    },
    deathsOnly: 'The scores judge the model of deaths alone. The model of the survey is the same in each.',
    adjusted: '{{model}}, adjusted',
    notSettled: '{{model}} (not settled)',
    best: 'The model in use ({{current}}) predicts these deaths clearly better than the others.',
    narrowlyBest:
      'The model in use ({{current}}) scores best, though not clearly better than every other: there is no reason to change.',
    close:
      'Another model ({{best}}) scores slightly better than the one in use ({{current}}), but by no more than chance explains: there is no reason to change.',
    behind:
      'Another model ({{best}}) predicts these deaths clearly better than the one in use ({{current}}), so see whether it changes your conclusions.',
    leftOut: 'This leaves out any model whose calculation did not settle.',
    unsettled: 'Not every model’s calculation settled, so these scores cannot decide between them.',
    column: {
      model: 'Model',
      waic: 'WAIC',
      behind: 'WAIC difference',
      behindSe: 'Its standard error',
      dic: 'DIC',
      dicBehind: 'DIC difference',
      choice: 'Choice',
    },
    current: 'In use',
    use: 'Use this model',
    footnote:
      'Lower scores are better. Differences are from the first row, and are clear when over both 4 and twice their standard error. A better score does not show that a model’s intervals are wide enough.',
  },
  adjust: {
    title: 'Adjust for what else you know about the areas',
    help: 'The standard model can also borrow from areas that are alike, in income for example. That can sharpen the estimates, but they are then no independent evidence of a link with what you ticked.',
    apply: 'Estimate again',
    badge_one: 'Adjusted for {{names}}',
    badge_other: 'Adjusted for {{count, number}} covariates',
    meaning:
      'These estimates draw on {{names}} as well as on deaths and neighbours. The effect is used, not taken out, so they are no independent evidence of a link. Change this in Checks.',
  },
  enough: {
    title: 'Is my data enough?',
    help: 'This simulates deaths on your own map and population, where the truly worst-off areas are known, and counts how many are found. It can take minutes; the results fill in as it goes.',
    start: 'Simulate my map',
    standIn:
      'It simulates no survey or other causes of death, so it uses another measure than the one shown: {{measure}}.',
    found_one: 'Simulations that found the area that is truly worst off: {{all}} of {{rounds}}.',
    found_other:
      'With data like yours, about {{found}} of the true worst {{count, number}} would be found; raw figures would find {{raw}}.',
    foundAll: 'Simulations that found all {{count, number}}: {{all}} of {{rounds}}.',
    gain: 'With {{factor}} times the person-years, about {{more}} would be found on average.',
    gainYears: 'Pooling {{years}} years would find about {{more}} on average.',
    early: 'These are too few simulations to rely on.',
    unclear: 'The simulations show no clear gain from that.',
    caption_one: '{{measure}} · {{sex}} · 1 simulation of each size',
    caption_other: '{{measure}} · {{sex}} · {{count}} simulations of each size',
    column: {
      size: 'Amount of data',
      found: 'Found, of the worst {{worst, number}}',
      foundAll: 'All found',
      rawFound: 'Found by raw figures',
      width: 'Width of a typical interval',
    },
    own: 'As now',
    times: '{{factor}} times the person-years',
    ownYears_one: '1 year, as now',
    ownYears_other: '{{count}} years, as now',
    years: '{{count}} years',
    range: '{{value}} ({{lower}} to {{upper}})',
    outOf: '{{all}} of {{rounds}}',
    footnote:
      'Brackets show where the average is likely to lie (95%), given the number of simulations. The simulations assume that the model is right, that no count is suppressed, and that death rates hold steady over the added years, so real data may do worse.',
  },
} as const;
