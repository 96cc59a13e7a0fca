export const hybrid = {
  cli: {
    limit:
      'with --model hybrid, the most people of one sex for which an area gets the Bayesian estimate (default: 25000)',
    nursingHomes: 'correct for nursing homes: the covariate with each area’s deaths in homes, or their share',
    periods: 'follow change in one model: yearly, or periods such as 2008-2012,2013-2017',
    notPeriods: 'Give yearly, or periods parted by commas, such as 2008-2012,2013-2017.',
    method: 'the method of the raw life tables: {methods} (default: adjusted-chiang)',
    notMethod: 'Choose one of {methods}.',
  },
};
