const jonker =
  'of Jonker et al. (American Journal of Epidemiology, 2012): deaths are Poisson, and the log death rate is the sum of a first-order random walk over age and an intrinsic conditional autoregressive area effect';

const ageSpace =
  'Death rates were smoothed with the Bayesian binomial age–space model of Pérez-Panadés et al. (2020): an intercept for each age band, and area effects that are proper CAR over space and first-order autoregressive over age';

export const views = {
  area: {
    close: 'Close the area panel',
    size: 'Deaths: {{deaths}} · Person-years: {{personYears}}',
    sizeSimulated: 'Simulated deaths: {{deaths}} · Person-years: {{personYears}}',
    respondents: 'Survey respondents: {{respondents}}',
    weightedRespondents: 'Survey respondents, allowing for weights: about {{respondents}}',
    posterior: 'The curve is highest at the most likely values. Its darker part holds 95% of the chance.',
    rank: 'Rank {{rank, number}} of {{ranked, number}}, and likely between {{lower, number}} and {{upper, number}}.',
    noRaw: 'The raw life table gives no figure at this age.',
    neighbours: 'Neighbours',
    neighboursHelp: 'The estimate borrows strength from these areas.',
    added: 'added link',
    addedHelp: 'An added link joins areas that share no border, such as an island and the nearest coast.',
    noEstimate: 'No estimate',
    lowerThan: 'Is it lower than …?',
    higherThan: 'Is it higher than …?',
    compareWith: 'Compare with',
    region: 'The region as a whole',
    regionInSentence: 'the region as a whole',
  },
  ranking: {
    title: 'Who is worst off, and how sure is that?',
    worst: 'Number of worst-off areas',
    caption: '{{measure}}, by area. Rank 1 is worst off. Use the column headings to sort.',
    rank: 'Rank',
    name: 'Area',
    estimate: 'Estimate',
    interval: '95% interval',
    sd: 'SD',
    rankInterval: 'Likely rank',
    pWorst_one: 'Chance of being worst',
    pWorst_other: 'Chance in worst {{count, number}}',
    raw: 'Raw',
    truth: 'Truth',
    personYears: 'Person-years',
    flags: 'Notes',
    range: '{{lower}}–{{upper}}',
    missing: '–',
    footnote:
      'Rank 1 is worst off. Likely ranks hold 95% of the chance. SD is the standard deviation. The upright line is the region, at {{region}}.',
    flag: {
      'no-population': 'Nobody lives here',
      withheld: 'Withheld',
      imprecise: 'Too uncertain',
      'suppressed-counts': 'Counts suppressed',
      'counts-hidden': 'Counts hidden',
      'own-data-worse': 'Lives may be shorter',
      'own-data-better': 'Lives may be longer',
      'few-respondents': 'Few respondents',
      'raw-no-respondents': 'No raw figure',
      'small-population': 'Small population',
      'raw-no-open-deaths': 'Raw: no oldest deaths',
      'raw-empty-band': 'Raw: empty ages',
      'raw-ended-early': 'Raw: ends early',
    },
  },
  comparison: {
    title: 'Why not the plain numbers?',
    rawMap: { deaths: 'Raw: each area’s own deaths alone', survey: 'Raw: each area’s own answers and deaths' },
    smoothedMap: 'Smoothed: with help from its neighbours',
    sameScale: 'The maps use the same colours for the same values.',
    offAxis: 'In the charts, a triangle marks a value beyond the axis. Point at it to read it.',
    tooFew: {
      deaths: 'Too few areas have a raw figure at this age to compare.',
      survey: 'Too few areas have a raw figure to compare.',
    },
    reveal: 'Reveal the truth',
    hide: 'Hide the truth',
    revealHelp: {
      deaths: 'These deaths are simulated, so the true values are known.',
      survey: 'These deaths and answers are simulated, so the true values are known.',
    },
    truthMap: 'The simulated truth',
    scores: 'Which came closer, overall',
    score: 'Against the truth',
    meanError: { years: 'Average error (years)', percent: 'Average error (percentage points)' },
    largestError: { years: 'Largest error (years)', percent: 'Largest error (percentage points)' },
    closer: 'Areas where it came closer',
    coverage: '95% intervals that hold the truth',
    worstFound_one: 'Found the truly worst-off area',
    worstFound_other: 'Areas found among the true worst {{count, number}}',
  },
  checks: {
    title: 'Can I trust it?',
    settled: 'Did the calculation settle?',
    settledHelp:
      'The model is explored by {{chains}} independent runs, called chains, which made {{draws, number}} draws in all. Each draw is one plausible version of the whole map.',
    pass: 'Passed',
    fail: 'Not passed',
    rhat: 'Agreement between chains (R-hat)',
    rhatHelp: 'It is 1 when the chains agree perfectly. This is the worst area’s; it must be {{limit}} or less.',
    ess: 'Effective draws (ESS)',
    essHelp:
      'How many independent draws the run is worth. This is the worst area’s; it must be {{limit, number}} or more.',
    divergences: 'Numerical difficulties (divergences)',
    divergencesHelp: 'Draws at which the calculation lost its way. A few do no harm; many can distort the intervals.',
    traces: 'The areas that settled least well',
    tracesHelp:
      'Each colour is one chain’s draws, in order. They should overlap in one level band, with no colour drifting off alone.',
    fit: 'Does the model match the deaths that were counted?',
    fitHelp:
      'At 1, the model expects exactly the deaths that were observed. Chance alone puts up to 1 count in 20 outside its range; those are drawn as red diamonds. These checks cannot find errors in the counts themselves.',
    bandsHelp: 'Grey bars show that range.',
    bandsBySex: 'In each pair, women are on the left.',
    deathsOnly:
      'A survey is loaded. The check that the calculation settled covers its health measures too; the other checks here are about deaths and life expectancy alone.',
    methods: 'Methods, to paste into a report',
    copy: 'Copy',
    copied: 'Copied.',
    copyFailed: 'The browser did not allow copying. The text is selected, so copy it with the keyboard.',
  },
  methods: {
    simulated: 'The deaths in this analysis are simulated, and describe no real population.',
    simulatedSurvey: 'The deaths and survey answers in this analysis are simulated, and describe no real population.',
    data: 'Life expectancy was estimated with Lifemap for {{areas, number}} areas, from {{deaths}} deaths in {{personYears}} person-years, in {{bands}} age bands ending at {{open}}.',
    dataInPeriod:
      'Life expectancy was estimated with Lifemap for {{areas, number}} areas, from {{deaths}} deaths in {{personYears}} person-years ({{period}}), in {{bands}} age bands ending at {{open}}.',
    adjusted: 'Each area’s level was adjusted for {{covariates}}.',
    model: {
      'mixed-effects': 'Each age band was fitted apart, with covariates and an intrinsic CAR field.',
      standard:
        'Death rates were smoothed with a Bayesian Poisson model: the region’s age schedule (a random walk), a level for each area (BYM2, part spatial and part independent) whose strength varies with age, and a tilt for each area between middle and old age.',
      'age-space': `${ageSpace}, with one spatial correlation.`,
      'age-space-varying': `${ageSpace}, with a spatial correlation for each age band.`,
      'age-plus-space':
        'Death rates were smoothed with a Bayesian binomial model: an intercept for each age band, and a proper CAR effect for each area that is the same at every age.',
      bym: 'Deaths were indirectly standardised to the region’s rates, and each area’s ratio was smoothed with the Poisson model of Besag, York and Mollié (1991), in its BYM2 form.',
      'jonker-1': `Death rates were smoothed with Bayesian model 1 ${jonker}, which is the same at every age.`,
      'jonker-2': `Death rates were smoothed with Bayesian model 2 ${jonker}, whose strength varies with age.`,
    },
    health: {
      hle: 'Health came from a survey with an effective sample size of {{respondents}}, in {{bands}} age bands from age {{age}}. The number of healthy respondents was binomial, with log odds made of the region’s age schedule (a random walk), a level for each area (BYM2) and a bend over age for each area, independently of mortality (after Jonker’s thesis, chapter 3).',
      hale: 'Health scores came from a survey with an effective sample size of {{respondents}}, in {{bands}} age bands from age {{age}}. The mean score in each area and band followed a beta distribution with its own location and dispersion, and areas’ levels of health were correlated with their levels of mortality, so that each informs the other (after Jonker’s thesis, chapter 5). Scores of 0, 1 or below 0 entered the means as they were, and a mean at or beyond 0 or 1 was moved just inside.',
    },
    sullivan: {
      hle: 'Healthy life expectancy weights the life table’s years by the share who are healthy (Sullivan’s method); the remaining years are the time in poor health.',
      hale: 'Health-adjusted life expectancy weights the life table’s years by the mean score (Sullivan’s method).',
    },
    rawHealth:
      'Raw health figures use Sullivan’s method on the area’s own answers, and there is none where an age band has no respondents.',
    suppressed: 'Suppressed counts entered the likelihood as lying between their bounds.',
    twoSexes:
      'Women and men were modelled jointly, with correlated effects; figures for everyone weight their rates by person-years in each age band.',
    borders: 'Areas whose boundaries touch were taken as neighbours (queen contiguity).',
    listed: 'Neighbours were taken from a list supplied with the data.',
    added_one: 'One link was added to join an island or separate group to the rest.',
    added_other: '{{count, number}} links were added to join islands or separate groups to the rest.',
    sampler:
      'Hamiltonian Monte Carlo with No-U-Turn steps ran {{chains}} chains, each with {{warmup, number}} warm-up iterations, and kept {{draws, number}} draws in all (seed {{seed}}).',
    converged:
      'The run converged: over all areas, the largest R-hat was {{rhat}} and the smallest bulk or tail effective sample size was {{ess, number}}.',
    notConverged:
      'The run did not converge, and its results should not be relied on: the largest R-hat was {{rhat}} (limit {{rhatLimit}}) and the smallest bulk or tail effective sample size was {{ess, number}} (target {{essTarget, number}}).',
    divergences_one: 'One draw was divergent.',
    divergences_other: '{{count, number}} draws were divergent.',
    summaries:
      'A Chiang life table was computed for each area in each draw. Estimates are posterior means, with central 95% credible intervals.',
    worst_one: 'An area’s chance of being the worst off is the share of draws in which it ranked worst.',
    worst_other:
      'An area’s chance of being among the {{count, number}} worst off is the share of draws in which it ranked among them.',
  },
} as const;
