const likely = '(likely between {{lower}} and {{upper}})';

/** Standardised rates, the mortality ratio, years of life lost and the chance of dying. */
export const rates = {
  name: {
    asr: {
      all: 'Age-standardised death rate',
      under: 'Age-standardised death rate under {{to}}',
      over: 'Age-standardised death rate at {{from}} and over',
      between: 'Age-standardised death rate at ages {{from}}–{{last}}',
    },
    smr: {
      all: 'Standardised mortality ratio',
      under: 'Standardised mortality ratio under {{to}}',
      over: 'Standardised mortality ratio at {{from}} and over',
      between: 'Standardised mortality ratio at ages {{from}}–{{last}}',
    },
    pyll: {
      all: 'Rate of years of life lost',
      under: 'Rate of years of life lost before {{to}}',
      over: 'Rate of years of life lost from {{from}}',
      between: 'Rate of years of life lost between {{from}} and {{to}}',
    },
    dying: {
      all: 'Chance of dying early',
      under: 'Chance of dying before {{to}}',
      over: 'Chance of dying from {{from}}',
      between: 'Chance of dying between {{from}} and {{to}}',
    },
    'years-gained': 'Life expectancy gained without the cause',
    gainedWithout: 'Life expectancy gained without {{cause}}',
    qualified: '{{measure}} ({{detail}})',
    twiceQualified: '{{measure}} ({{cause}}; {{standard}})',
  },
  standard: {
    esp2013: 'European 2013 standard',
    esp1976: 'European 1976 standard',
    who: 'WHO world standard',
    us2000: 'US 2000 standard',
    region: 'region’s own standard',
    own: 'uploaded standard',
  },
  meaning: {
    asr: 'The age-standardised death rate is the deaths a year for each 100,000 people, if every area had the same mix of ages: that of the {{standard}}. It lets an old area be compared with a young one. Higher is worse.',
    smr: 'The standardised mortality ratio compares an area’s deaths with those that its people would have at the region’s death rates for their age and sex. The region is 100, and 120 means a fifth more deaths than expected. Higher is worse.',
    pyll: 'Years of life lost count each death before {{to}} by the years that it falls short, so a young death counts for more. They are given for each 100,000 people of those ages in a year, if every area had the ages of the {{standard}}. Higher is worse.',
    dying:
      'The chance of dying is the share of people aged {{from}} who would die before {{to}}, if death rates stayed as they are. Higher is worse.',
    'years-gained':
      'This is how much longer life expectancy would be if nobody died of the cause, and the death rates from other causes stayed as they are. Higher is worse: the cause takes more years.',
    dyingOfCause:
      'The chance of dying is the share of people aged {{from}} who would die of this cause before {{to}}, if its death rates stayed as they are and nobody died of anything else first. Higher is worse.',
  },
  says: {
    asr: `{{subject}} in {{area}} is about {{estimate}} deaths a year for each 100,000 people ${likely}.`,
    smr: `{{subject}} in {{area}} is about {{estimate}} ${likely}, where the region is 100.`,
    pyll: `{{subject}} in {{area}} is about {{estimate}} a year for each 100,000 people ${likely}.`,
    dying: `{{subject}} in {{area}} is about {{estimate}} ${likely}.`,
    'years-gained': `{{subject}} in {{area}} is about {{estimate}} years ${likely}.`,
  },
  axis: {
    asr: 'Deaths a year per 100,000, age-standardised',
    smr: 'Mortality ratio (region = 100)',
    pyll: 'Years lost a year per 100,000, age-standardised',
    dying: 'Chance of dying (%)',
    'years-gained': 'Years gained without the cause',
  },
  ratioNotes:
    'The whole region is 100 by definition. The gap is the difference between the estimates for the two areas at the ends. It describes death rates in this period, and is no forecast for any one person.',
  noRaw: 'The area’s own counts give no figure at these ages.',
  error: {
    meanError: { rate: 'Average error (per 100,000)', ratio: 'Average error (points)' },
    largestError: { rate: 'Largest error (per 100,000)', ratio: 'Largest error (points)' },
  },
  bar: {
    group: 'Death rates',
    options: 'Ages and standard',
    ages: 'Ages',
    from: 'From age',
    to: 'Up to age',
    under: 'Under {{age}}',
    noLimit: 'No limit',
    all: 'All ages',
    over: '{{from}} and over',
    between: 'Ages {{from}}–{{last}}',
    button: '{{ages}} · {{standard}}',
    buttonLabel: 'Options of the measure: {{choice}}',
    standard: 'Standard population',
    standards: {
      esp2013: 'European 2013',
      esp1976: 'European 1976',
      who: 'WHO world',
      us2000: 'US 2000',
      region: 'The region’s own',
      own: 'Uploaded',
    },
    upload: 'Upload a standard',
    uploadHint: 'A table with the columns age and population.',
  },
  gain: {
    sentence:
      'At the region’s death rates, the {{people}} people on the list would have {{estimate}} fewer deaths each year (likely {{lower}} to {{upper}}).',
    rule: {
      gain: 'Areas are taken in order of their deaths beyond the region’s rates.',
      gainForBudget:
        'Areas are taken in order of their deaths beyond the region’s rates, for what they take of the budget.',
    },
    change:
      'Your pins and drops change the number expected of the worst {{worst}} by {{held}}, and the excess deaths a year by {{estimate}} (likely {{lower}} to {{upper}}).',
    name: 'Excess deaths',
    column: 'Excess deaths a year',
    footnote:
      'A place is a toss-up if there is more than a 20% chance that the true rates would reverse it. Excess deaths are those beyond the region’s rates.',
  },
  methods: {
    data: 'Mortality was estimated with Lifemap for {{areas, number}} areas, from {{deaths}} deaths in {{personYears}} person-years, in {{bands}} age bands ending at {{open}}.',
    dataInPeriod:
      'Mortality was estimated with Lifemap for {{areas, number}} areas, from {{deaths}} deaths in {{personYears}} person-years ({{period}}), in {{bands}} age bands ending at {{open}}.',
    uncounted: {
      data: 'Mortality was estimated with Lifemap for {{areas, number}} areas, from deaths in {{personYears}} person-years, in {{bands}} age bands ending at {{open}}.',
      dataInPeriod:
        'Mortality was estimated with Lifemap for {{areas, number}} areas, from deaths in {{personYears}} person-years ({{period}}), in {{bands}} age bands ending at {{open}}.',
    },
    cause: 'The deaths are those from one cause: {{cause}}.',
    summaries:
      'The measure was computed for each area in each draw: {{measure}}. Estimates are posterior means, with central 95% credible intervals.',
    raw: {
      asr: 'Raw rates are directly standardised from each area’s own counts, with Dobson’s limits.',
      smr: 'Raw ratios are each area’s deaths over those expected at the region’s rates by age and sex, with Byar’s limits (exact limits under 10 deaths).',
      pyll: 'Each death is taken to fall in the middle of its age band. Raw rates are directly standardised from each area’s own counts, with Dobson’s limits.',
      dying:
        'Raw chances come from a Chiang life table of each area’s own counts, with Dobson’s limits for the cumulative hazard.',
      'years-gained': 'Raw figures compare life tables of each area’s own counts, with and without the cause.',
    },
  },
  refused: {
    malformed:
      'The measure “{{measure}}” cannot be read. Write the name, then any ages, then for asr or pyll any standard, as in asr:0-74:who. The standards are: {{standards}}.',
    range:
      'The ages {{range}} do not match the age bands, which start at: {{ages}}. Start where a band starts and end where one ends, as in 0-74 for under 75.',
    noLastAge: 'The measure “{{measure}}” needs a last age. Give ages such as 0-74.',
    standardAges: 'The standard population covers ages {{ages}} only. Choose ages within those, or another standard.',
    standardOpen:
      'The standard population does not divide the ages from {{age}} on. Choose ages that take all of them or none, or another standard.',
    standardEmpty: 'The standard population has nobody at these ages. Choose other ages, or another standard.',
    ofCause:
      'Deaths from one cause ({{cause}}) give no life expectancy, so there is no measure “{{measure}}”. Choose one of: {{measures}}.',
    yearsGained:
      'The measure “years-gained” needs one cause, chosen from a table that holds the deaths from all causes. Choose a cause (--cause).',
    ratioOnly:
      'The {{model}} model gives no death rates by age, so its only measure is smr, for all ages. Choose that, or another model.',
    whatIfCause:
      'A what-if needs life expectancy, which deaths from one cause do not give. Use deaths from all causes.',
    whatIfModel: 'A what-if needs life expectancy, which the {{model}} model does not give. Choose another model.',
    unpooled:
      'The years gained without a cause are given for areas and the region, not for groups of areas. Choose another measure, such as the age-standardised death rate (asr).',
    standardColumns:
      'A standard population needs two columns, headed age and population (or weight), and a row for each age band.',
    standardAge: '“{{text}}” is not an age band. Write it as 0-4, 85+ or its first age.',
    standardWeight:
      '“{{text}}” is not a plain number of people. Write it without thousands marks, as in 5500 or 0.055.',
    standardGap: 'This age band does not start where the one before it ends. Give each age once, with no gaps.',
  },
  cli: {
    standard:
      'the standard population for asr and pyll: {{standards}}, or a file of age and population (default: esp2013)',
    ageRange: 'the ages for asr, smr, pyll and dying, such as 0-74 or 65+ (default: all, but 0-74 for pyll and dying)',
    notRange: 'Give ages such as 0-74 (under 75), 15-59 or 65+.',
    unknownStandard: 'There is no standard or file “{{standard}}”. Give a file, or one of: {{standards}}.',
    unused: '{{flag}} applies to none of the measures asked for. Add --measure with one of: {{measures}}.',
  },
} as const;
