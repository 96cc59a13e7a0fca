/** The Ages view, the test of the interaction, and their commands. */
export const agePatterns = {
  view: 'Ages',
  title: 'At which ages do areas differ?',
  waiting: 'Age patterns appear once the estimates are ready.',
  working: 'Working out the rates at each age…',
  oneBand: 'These counts have only one age band, so they show no pattern by age. Load deaths and population by age.',
  noAgeRates:
    'The {{model}} model gives one ratio for each area and no rates by age. Use the age-space model to see age patterns.',
  badGroups:
    'Age groups must start where an age band starts, in rising order, but {{given}} was given. Choose from: {{ages}}.',
  lead: {
    same: 'In these estimates, an area that does badly at one age does about as badly at every age: hardly any of the difference between areas depends on age.',
    little:
      'In these estimates, an area that does badly at one age mostly does badly at others: about {{share}} of the difference between areas depends on age (likely between {{lower}} and {{upper}}).',
    much: 'In these estimates, how an area compares changes a good deal with age: about {{share}} of the difference between areas depends on age (likely between {{lower}} and {{upper}}).',
    unsure:
      'These deaths cannot show well whether areas compare differently at different ages: anything from {{lower}} to {{upper}} of the difference between areas may depend on age.',
  },
  limited: {
    standard:
      'The model in use ({{model}}) allows areas only a limited age pattern. The age-space model lets an area be bad for the young and fine for the old.',
    other:
      'The model in use ({{model}}) gives each area one level for all ages. The age-space model lets an area be bad for the young and fine for the old.',
    unadjusted: 'It uses no covariates.',
    refit: 'Estimate again with age-space',
  },
  chosen: {
    label: 'Picked out',
    suggested: 'Highest and lowest overall:',
    remove: 'Stop picking out {{name}}',
  },
  download: 'Download CSV',
  downloadHint: 'The smoothed rates and ratios behind the maps, with no counts of deaths.',
  subject: 'Death rates by age',
  subjectOfCause: 'Death rates by age ({{cause}})',
  percent: '{{value}}%',
  fileName: 'rates by age',
  age: 'Age {{ages}}',
  ages: 'Ages {{ages}}',
  maps: {
    title: 'Death rates against the region’s, by age',
    caption: 'Each map compares areas with the whole region at those ages. All share one set of colours.',
    key: 'Death rate above or below the region’s',
    detail: 'Maps',
    groups: 'Wide age groups',
    bands: 'Every age band',
    region: 'Region: {{rate}} per 100,000',
    few: '{{ages}} (few deaths)',
    outlined: 'Outlined: {{names}}.',
    fewHelp:
      '“Few deaths” marks ages with under one death for each area: those maps mostly borrow their pattern from other ages.',
    pointed: '{{name}}: {{figure}}',
  },
  curves: {
    title: 'Each area’s death rates by age',
    raw: 'Raw rates by age',
    rawCaption: 'One line for each area, on the axis where nobody died. The region’s smoothed line is dashed.',
    smoothed: 'Smoothed rates by age',
    smoothedCaption: 'One line for each area, with most of the chance taken out. The region’s is dashed.',
    axis: 'Deaths a year per 100,000',
  },
  split: {
    title: 'How much is age, and how much is place?',
    help: 'The variation in the smoothed rates is split into what age does everywhere, what a place does at every age, and what a place does at some ages only (the interaction). Checks can test whether the interaction is real.',
    sparse_one:
      'One of the {{bands}} age bands has few deaths, yet counts as much as any other here, so its part rests mostly on the model.',
    sparse_other:
      '{{count}} of the {{bands}} age bands have few deaths, yet count as much as any other here, so their part rests mostly on the model.',
    between: 'likely {{lower}} to {{upper}}',
    age: 'Age',
    place: 'Place, at every age',
    interaction: 'Place, at some ages only',
    placeTitle: 'What each place does at every age',
    placeCaption: 'Each area’s death rates against a typical area’s, averaged over the age bands.',
    placeKey: 'Death rates above or below a typical area’s',
    allAges: 'All ages',
    linesTitle: 'What each place does at some ages only',
    linesCaption: 'One line for each area. Above 1, it does worse at that age than it does overall.',
    linesAxis: 'Times the rate that age and place alone would give',
  },
  table: {
    show: 'Show as a table',
    area: 'Area',
    figure: '{{estimate}} ({{lower}} to {{upper}})',
    showOf: 'Show as a table: {{title}}',
    ranges: '{{what}}. Brackets give the likely range (95%).',
    more: 'Show more areas ({{left, number}} left)',
  },
  test: {
    title: 'Do areas differ in their age patterns?',
    help: 'This fits two models to the same deaths. In one, an area can be bad for the young and fine for the old (an interaction of age and place). In the other it cannot. Your estimates stay as they are.',
    start: 'Test the interaction',
    verdict: {
      needed: 'Yes: the interaction is needed. How an area compares depends on age, by more than chance explains.',
      unclear:
        'Perhaps: one score clearly favours the interaction and the other does not, so treat age patterns with care.',
      'not-found':
        'No interaction was found: one level for each area describes these deaths about as well. A small one could still be hidden by chance.',
      unsettled: 'One of the two calculations did not settle, so the scores cannot decide. Ask for more draws.',
    },
    score: 'Score',
    with: 'With the interaction',
    without: 'Without it',
    gain: 'Gain',
    gainSe: 'Its standard error',
    dic: 'DIC',
    waic: 'Predictive score (WAIC)',
    footnote:
      'Lower scores are better, so a positive gain favours the interaction. A gain in DIC is clear when over 7, and a gain in WAIC when over both 4 and twice its standard error.',
  },
  cli: {
    ages: 'Print each area’s death rates by age band, raw and smoothed',
    ageGroups: 'join the bands into groups that start at these ages, such as 0,45,65',
    split: 'print the shares of variation due to age, place and their interaction instead',
    interaction: 'Test whether areas differ in their age patterns, by DIC and WAIC',
    ownModels: 'This test fits its own two models to the deaths alone. Leave out --model and --adjust.',
  },
} as const;
