const likely = '(likely between {{lower}} and {{upper}})';

export const charts = {
  raw: 'Raw',
  smoothed: 'Smoothed',
  region: 'Region',
  age: 'Age',
  population: 'Population (person-years)',
  hereValue: 'Here {{value}}',
  regionValue: 'Region {{value}}',
  truthValue: 'Truth {{value}}',
  areaSex: { female: '{{area}}, women', male: '{{area}}, men', all: '{{area}}' },
  posterior: {
    title: 'Against the region',
    description: `The estimate is {{estimate}} ${likely}. The region’s is {{region}}.`,
  },
  intervals: {
    title: 'Raw and smoothed',
    raw: 'Raw {{estimate}} ({{lower}} to {{upper}})',
    smoothed: 'Smoothed {{estimate}} ({{lower}} to {{upper}})',
  },
  rates: {
    title: 'Death rates by age',
    description: 'Dots are the rates as counted here. A ring on the axis is an age band with no deaths.',
    axis: 'Deaths a year for each 1,000 people',
  },
  healthYears: {
    title: 'Years in good and poor health',
    fromBirth: 'The years that people can expect to live, from birth.',
    fromAge: 'The years that people can expect to live, from age {{age}}.',
    here: 'Here',
    healthy: 'Good health',
    unhealthy: 'Poor health',
    row: '{{place}}: {{healthy}} years in good health and {{unhealthy}} in poor health, {{whole}} in all.',
  },
  ranks: {
    title: 'The chance of each rank',
    axis: 'Rank (1 is worst off)',
    worst_one: 'Worst off: {{chance}}',
    worst_other: 'Among the worst {{count, number}}: {{chance}}',
  },
  moves: {
    title: 'How far each area moved',
    description: {
      years:
        'Each line runs from the raw figure (ring) to the smoothed (dot). The smallest quarter of areas typically moved {{small}} years, and the largest quarter {{large}}. {{area}} moved furthest, from {{raw}} to {{smoothed}}.',
      percent:
        'Each line runs from the raw figure (ring) to the smoothed (dot). The smallest quarter of areas typically moved {{small}} percentage points, and the largest quarter {{large}}. {{area}} moved furthest, from {{raw}} to {{smoothed}}.',
      rate: 'Each line runs from the raw figure (ring) to the smoothed (dot). The smallest quarter of areas typically moved {{small}} per 100,000, and the largest quarter {{large}}. {{area}} moved furthest, from {{raw}} to {{smoothed}}.',
      ratio:
        'Each line runs from the raw figure (ring) to the smoothed (dot). The smallest quarter of areas typically moved {{small}} points, and the largest quarter {{large}}. {{area}} moved furthest, from {{raw}} to {{smoothed}}.',
    },
    dot: '{{area}}: raw {{raw}}, smoothed {{smoothed}}',
  },
  errorRatio: {
    title: 'How much precision was gained',
    description:
      'In the typical area, the raw figure’s standard error is {{ratio}} times the smoothed one’s. Above the line, smoothing narrowed the interval.',
    none: 'No raw figure has a standard error to compare.',
    axis: 'Raw standard error ÷ smoothed',
    equal: 'Equally precise',
    dot: '{{area}}: {{ratio}} times',
  },
  agreement: {
    mean: 'Mean {{value}}',
    limit: 'Limit {{value}}',
  },
  truth: {
    title: 'Which came closer, area by area',
    description: 'Above the line, the smoothed estimate lies closer to the truth than the raw figure does.',
    axis: {
      years: 'Raw error minus smoothed error (years)',
      percent: 'Raw error minus smoothed error (percentage points)',
      rate: 'Raw error minus smoothed error (per 100,000)',
      ratio: 'Raw error minus smoothed error (points)',
    },
    smoothedCloser: '↑ Smoothed is closer',
    rawCloser: '↓ Raw is closer',
    dot: '{{area}}: raw off by {{raw}}, smoothed by {{smoothed}}',
  },
  trace: {
    title: 'The chains’ draws for {{area}}',
    description: '{{chains}} lines, one for each chain. They should overlap, and none should drift.',
    axis: '{{measure}}, by draw',
  },
  deaths: {
    byArea: 'By area',
    byAge: 'By age',
    expected: 'Deaths expected',
    ratio: 'Deaths observed ÷ expected',
    outside: 'Outside the range that chance allows: {{outside, number}} of {{total, number}}.',
    dot: '{{area}}: {{observed}} observed, {{expected}} expected',
  },
  verdict: {
    running: 'The calculation is still running, so it is too early to say.',
    notConverged: 'Do not rely on these results: the calculation had not settled when it stopped.',
    poorFit: 'Take care: the calculation settled, but the model misses more death counts than chance explains.',
    warnings_one: 'The calculation settled and the model fits the deaths, but read the warning below.',
    warnings_other: 'The calculation settled and the model fits the deaths, but read the {{count}} warnings below.',
    good: 'The checks pass: the calculation settled, and the model fits the deaths that were counted.',
  },
  says: {
    le: {
      atBirth: {
        female: `Women in {{area}} live about {{estimate}} years ${likely}.`,
        male: `Men in {{area}} live about {{estimate}} years ${likely}.`,
        all: `People in {{area}} live about {{estimate}} years ${likely}.`,
      },
      atAge: {
        female: `Women in {{area}} who reach {{age}} live about {{estimate}} more years ${likely}.`,
        male: `Men in {{area}} who reach {{age}} live about {{estimate}} more years ${likely}.`,
        all: `People in {{area}} who reach {{age}} live about {{estimate}} more years ${likely}.`,
      },
    },
    hle: {
      atBirth: {
        female: `Women in {{area}} live about {{estimate}} years in good health ${likely}.`,
        male: `Men in {{area}} live about {{estimate}} years in good health ${likely}.`,
        all: `People in {{area}} live about {{estimate}} years in good health ${likely}.`,
      },
      atAge: {
        female: `Women in {{area}} who reach {{age}} live about {{estimate}} more years in good health ${likely}.`,
        male: `Men in {{area}} who reach {{age}} live about {{estimate}} more years in good health ${likely}.`,
        all: `People in {{area}} who reach {{age}} live about {{estimate}} more years in good health ${likely}.`,
      },
    },
    'unhealthy-years': {
      atBirth: {
        female: `Women in {{area}} spend about {{estimate}} years in poor health ${likely}.`,
        male: `Men in {{area}} spend about {{estimate}} years in poor health ${likely}.`,
        all: `People in {{area}} spend about {{estimate}} years in poor health ${likely}.`,
      },
      atAge: {
        female: `Women in {{area}} who reach {{age}} spend about {{estimate}} of their remaining years in poor health ${likely}.`,
        male: `Men in {{area}} who reach {{age}} spend about {{estimate}} of their remaining years in poor health ${likely}.`,
        all: `People in {{area}} who reach {{age}} spend about {{estimate}} of their remaining years in poor health ${likely}.`,
      },
    },
    'healthy-percent': {
      atBirth: {
        female: `Women in {{area}} spend about {{estimate}} of their lives in good health ${likely}.`,
        male: `Men in {{area}} spend about {{estimate}} of their lives in good health ${likely}.`,
        all: `People in {{area}} spend about {{estimate}} of their lives in good health ${likely}.`,
      },
      atAge: {
        female: `Women in {{area}} who reach {{age}} spend about {{estimate}} of the rest of their lives in good health ${likely}.`,
        male: `Men in {{area}} who reach {{age}} spend about {{estimate}} of the rest of their lives in good health ${likely}.`,
        all: `People in {{area}} who reach {{age}} spend about {{estimate}} of the rest of their lives in good health ${likely}.`,
      },
    },
    hale: {
      atBirth: {
        female: `Women in {{area}} live the equivalent of about {{estimate}} years in full health ${likely}.`,
        male: `Men in {{area}} live the equivalent of about {{estimate}} years in full health ${likely}.`,
        all: `People in {{area}} live the equivalent of about {{estimate}} years in full health ${likely}.`,
      },
      atAge: {
        female: `Women in {{area}} who reach {{age}} live the equivalent of about {{estimate}} more years in full health ${likely}.`,
        male: `Men in {{area}} who reach {{age}} live the equivalent of about {{estimate}} more years in full health ${likely}.`,
        all: `People in {{area}} who reach {{age}} live the equivalent of about {{estimate}} more years in full health ${likely}.`,
      },
    },
    same: 'That is about the same as in the region as a whole.',
    gap: {
      years: {
        less: 'That is {{gap}} years less than in the region as a whole.',
        more: 'That is {{gap}} years more than in the region as a whole.',
      },
      percent: {
        less: 'That is {{gap}} percentage points lower than in the region as a whole.',
        more: 'That is {{gap}} percentage points higher than in the region as a whole.',
      },
      rate: {
        less: 'That is {{gap}} per 100,000 lower than in the region as a whole.',
        more: 'That is {{gap}} per 100,000 higher than in the region as a whole.',
      },
      ratio: {
        less: 'That is {{gap}} points lower than in the region as a whole.',
        more: 'That is {{gap}} points higher than in the region as a whole.',
      },
    },
    shortest: {
      female_one: 'The chance that it is the area where women’s lives are shortest is {{chance}}.',
      female_other:
        'The chance that it is one of the {{count, number}} areas where women’s lives are shortest is {{chance}}.',
      male_one: 'The chance that it is the area where men’s lives are shortest is {{chance}}.',
      male_other:
        'The chance that it is one of the {{count, number}} areas where men’s lives are shortest is {{chance}}.',
      all_one: 'The chance that it is the area where lives are shortest is {{chance}}.',
      all_other: 'The chance that it is one of the {{count, number}} areas where lives are shortest is {{chance}}.',
    },
    lowest_one: 'The chance that it is the area where this figure is lowest is {{chance}}.',
    lowest_other: 'The chance that it is one of the {{count, number}} areas where this figure is lowest is {{chance}}.',
    highest_one: 'The chance that it is the area where this figure is highest is {{chance}}.',
    highest_other:
      'The chance that it is one of the {{count, number}} areas where this figure is highest is {{chance}}.',
    nobody: {
      female: 'No women live in {{area}}, so it has no estimate and no rank for women.',
      male: 'No men live in {{area}}, so it has no estimate and no rank for men.',
      all: 'Nobody lives in {{area}}, so it has no estimate and no rank.',
    },
    answer: {
      yes: 'Very likely.',
      probably: 'Probably.',
      unclear: 'Too close to call.',
      probablyNot: 'Probably not.',
      no: 'Very unlikely.',
    },
    lowerThan: 'The chance that {{area}} is lower than {{other}} is {{chance}}.',
    higherThan: 'The chance that {{area}} is higher than {{other}} is {{chance}}.',
    likeliest_one: '{{area}} has the highest chance of being the worst off: {{chance}}.',
    likeliest_other: '{{area}} has the highest chance of being among the {{count, number}} worst off: {{chance}}.',
    noneLikely: 'That is no better than even, so the data single out no area.',
    likely_one: 'It is the only one with a better than even chance.',
    likely_other: 'In all, {{count, number}} areas have a better than even chance.',
    spans: {
      years: 'The raw figures run from {{rawLow}} to {{rawHigh}} years; smoothed, they run from {{low}} to {{high}}.',
      percent: 'The raw figures run from {{rawLow}} to {{rawHigh}}; smoothed, they run from {{low}} to {{high}}.',
      rate: 'The raw figures run from {{rawLow}} to {{rawHigh}} per 100,000; smoothed, they run from {{low}} to {{high}}.',
      ratio: 'The raw figures run from {{rawLow}} to {{rawHigh}}; smoothed, they run from {{low}} to {{high}}.',
    },
    whySmooth: {
      deaths:
        'Where few people live, a handful of deaths can swing the raw figure a long way. Smoothing weighs each area’s own deaths against its neighbours’, so the less evidence an area has, the more it borrows.',
      survey:
        'Where few people were surveyed, a handful of answers can swing the raw figure. Smoothing weighs each area’s own answers and deaths against its neighbours’, so the less evidence an area has, the more it borrows.',
    },
    unsurveyed_one: 'One area has no raw figure, because nobody there was surveyed in some age bands.',
    unsurveyed_other:
      '{{count, number}} areas have no raw figure, because nobody there was surveyed in some age bands.',
    accuracy: {
      years:
        'The smoothed estimate came closer to the truth in {{closer}} of {{areas}} areas. It was off by {{smoothed}} years on average, and the raw figure by {{raw}}.',
      percent:
        'The smoothed estimate came closer to the truth in {{closer}} of {{areas}} areas. It was off by {{smoothed}} percentage points on average, and the raw figure by {{raw}}.',
      rate: 'The smoothed estimate came closer to the truth in {{closer}} of {{areas}} areas. It was off by {{smoothed}} per 100,000 on average, and the raw figure by {{raw}}.',
      ratio:
        'The smoothed estimate came closer to the truth in {{closer}} of {{areas}} areas. It was off by {{smoothed}} points on average, and the raw figure by {{raw}}.',
    },
    truth: {
      years: {
        smoothed:
          'The simulated truth is {{truth}}. The smoothed estimate came closer: off by {{smoothed}} years, against {{raw}} for the raw figure.',
        raw: 'The simulated truth is {{truth}}. The raw figure came closer: off by {{raw}} years, against {{smoothed}} for the smoothed estimate.',
        tie: 'The simulated truth is {{truth}}. Both figures are off by {{raw}} years.',
        alone: 'The simulated truth is {{truth}}. The smoothed estimate is off by {{smoothed}} years.',
      },
      percent: {
        smoothed:
          'The simulated truth is {{truth}}. The smoothed estimate came closer: off by {{smoothed}} percentage points, against {{raw}} for the raw figure.',
        raw: 'The simulated truth is {{truth}}. The raw figure came closer: off by {{raw}} percentage points, against {{smoothed}} for the smoothed estimate.',
        tie: 'The simulated truth is {{truth}}. Both figures are off by {{raw}} percentage points.',
        alone: 'The simulated truth is {{truth}}. The smoothed estimate is off by {{smoothed}} percentage points.',
      },
      rate: {
        smoothed:
          'The simulated truth is {{truth}}. The smoothed estimate came closer: off by {{smoothed}} per 100,000, against {{raw}} for the raw figure.',
        raw: 'The simulated truth is {{truth}}. The raw figure came closer: off by {{raw}} per 100,000, against {{smoothed}} for the smoothed estimate.',
        tie: 'The simulated truth is {{truth}}. Both figures are off by {{raw}} per 100,000.',
        alone: 'The simulated truth is {{truth}}. The smoothed estimate is off by {{smoothed}} per 100,000.',
      },
      ratio: {
        smoothed:
          'The simulated truth is {{truth}}. The smoothed estimate came closer: off by {{smoothed}} points, against {{raw}} for the raw figure.',
        raw: 'The simulated truth is {{truth}}. The raw figure came closer: off by {{raw}} points, against {{smoothed}} for the smoothed estimate.',
        tie: 'The simulated truth is {{truth}}. Both figures are off by {{raw}} points.',
        alone: 'The simulated truth is {{truth}}. The smoothed estimate is off by {{smoothed}} points.',
      },
    },
  },
} as const;
