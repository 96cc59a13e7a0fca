/** The hybrid of Stephens et al., and the reporting rule. */
export const hybrid = {
  cli: {
    limit:
      'with --model hybrid, the most people of one sex for which an area gets the Bayesian estimate (default: 25000)',
    limitUnused: '--hybrid-limit has no effect on this model. Add --model hybrid, or leave it out.',
    nursingHomes: 'correct for nursing homes: the covariate with each area’s deaths in homes, or their share',
    periods: 'follow change in one model: yearly, or periods such as 2008-2012,2013-2017',
    notPeriods: 'Give yearly, or periods parted by commas, such as 2008-2012,2013-2017.',
    method: 'the method of the raw life tables: {{methods}} (default: adjusted-chiang)',
    notMethod: 'Choose one of {{methods}}.',
    maxSe: 'reporting rule: the largest standard error of a measure in years',
    maxRelativeSe: 'reporting rule: the largest standard error of any other measure, in per cent of the estimate',
    imprecise: 'what becomes of areas that fail the reporting rule (default: flag)',
    notLimit: 'Give a number above 0, such as 1 or 0.5.',
    ruleUnused:
      'The reporting rule has no limit for {{measure}}, so none of its figures would be flagged or withheld. Add {{flag}}, or use --imprecise show.',
  },
  oneYear:
    'The counts do not say how many years they cover, so the hybrid took each person-year for one person. If they cover several years, say how many when loading them (--span).',
  noCounts:
    'The hybrid works out the figures of large areas from their deaths, so it cannot be saved without counts. Save it with counts, or estimate again with the standard model.',
  column: 'Method',
  name: { bayesian: 'Bayesian', 'adjusted-chiang': 'Adjusted Chiang' },
  says: {
    bayesian: 'This is the Bayesian estimate, made with help from the other areas.',
    'adjusted-chiang': 'This figure is from the area’s own deaths alone, by the adjusted Chiang method.',
  },
  ranks:
    'Areas of over {{limit, number}} people have their adjusted Chiang figure, and the rest the Bayesian estimate. Ranks and chances come from the model’s draws for the small areas, and from normal draws about the figure, with its standard error, for the large ones.',
  unsmoothed: 'Areas of over {{limit, number}} people are not smoothed.',
  provenance:
    'Method: adjusted Chiang for life expectancy in areas of over {{limit, number}} people, and otherwise Bayesian smoothing (Lifemap, hybrid model).',
  methods:
    'Following Stephens et al. (2013), life expectancy in an area of over {{limit, number}} people of the sex reported is its adjusted Chiang figure instead. For ranks and probabilities, such an area was given independent, seeded normal draws about that figure, with its standard error. Other measures, and figures for the region and for groups of areas, are the model’s.',
  choice: {
    title: 'Use the traditional method in large areas',
    help: 'The hybrid keeps the Bayesian estimate for small areas, and gives large ones the life expectancy of their own life table (adjusted Chiang), which many agencies already publish.',
    limit: 'Bayesian up to this many people',
    use: 'Estimate again with the hybrid',
    leave: 'Go back to the standard model',
  },
  rule: {
    action: { show: 'No rule', flag: 'Flag', withhold: 'Withhold' },
    field: { years: 'Largest standard error (years)', relative: 'Largest standard error (% of estimate)' },
    control: 'Reporting rule',
    badge: { flag: 'Rule: flag', withhold: 'Rule: withhold' },
    where: 'Change the rule in Ranking.',
    years_one: '{{limit}} year',
    years_other: '{{limit}} years',
    relative: '{{limit}}% of the estimate',
    caveat: {
      flag: 'Areas with a standard error over {{limit}} are hatched or starred\u00a0(**).',
      withhold: 'Areas with a standard error over {{limit}} are withheld, and not ranked.',
    },
    methods: {
      flag: 'The reporting rule was a standard error of at most {{limit}}. Estimates that fail it are flagged, and are ranked with the rest.',
      withhold:
        'The reporting rule was a standard error of at most {{limit}}. Estimates that fail it are withheld, with their raw figures. Ranks and probabilities are among the other areas alone, so a withheld area may be worse off than any that is shown.',
    },
    count: {
      flag_one: 'One area has a standard error over {{limit}}, and is flagged\u00a0(**).',
      flag_other: '{{count, number}} areas have a standard error over {{limit}}, and are flagged\u00a0(**).',
      withhold_one: 'One area has a standard error over {{limit}}, and is withheld. It could be among the worst off.',
      withhold_other:
        '{{count, number}} areas have a standard error over {{limit}}, and are withheld. Any could be among the worst off.',
      none: 'Every area has a standard error of at most {{limit}}.',
    },
    says: {
      withhold: 'The estimate for {{area}} is withheld, because its standard error is over {{limit}}.',
      flag: 'Use it with care: its standard error is over {{limit}}.',
    },
    key: {
      flag: 'Too uncertain',
      withhold: 'Withheld',
      flagOrNone: 'Too uncertain, or no estimate',
      withholdOrNone: 'Withheld, or no estimate',
    },
    starred: '{{text}}**',
    withheld: 'Withheld',
    compared: 'Use this with care: the reporting rule flags {{areas}} as too uncertain.',
    allWithheld: 'Every area is withheld under the reporting rule.',
    noFigure: 'These figures cannot be shown',
    remedy: 'Pool more years, join small areas, or change the rule.',
    refused: 'The reporting rule withholds the figure for {{areas}}. Choose another, or pool it with more areas.',
    tenth:
      'The reporting rule withholds {{areas}}, where a tenth of the people or more live, so the figures by tenth could give it away. Flag instead of withholding, or pool more years.',
    unsound: 'A reporting rule needs the action “flag” or “withhold”, and a limit above 0 in “years” or “relative”.',
  },
};
