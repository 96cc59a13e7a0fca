export const journeys = {
  brief: {
    name: 'One-page brief (PDF)',
    description: 'The shortlist, its map and the reasons',
    title: '{{title}}: where to act first',
    estimate: 'Estimate (likely range)',
    region: 'For the region as a whole, the figure is {{value}}.',
    why: 'Why these areas',
    sure: 'How sure this is',
    flagged: '{{areas}}: {{text}}',
    reading: 'A likely range holds 95% of the chance. The figures show where health is worst, not what causes it.',
  },
  terms: {
    personYears:
      'The population of each year, added up. A thousand people followed for three years make 3,000 person-years.',
    interval:
      'The dot is the best estimate. The line is the range that holds the true figure with a chance of 95%. It is longer where fewer people live. Where two lines overlap widely, the data cannot say which area is worse off.',
  },
  loading: {
    years: 'Years and ages: {{years}}, up to age {{oldest}}',
    ages: 'Ages: up to {{oldest}}',
    replaced:
      'A new file took the place of an earlier one of the same name: {{files}}. If they hold different data, such as two years, keep both.',
    keepBoth: 'Keep both',
    change: 'Change how the files are read',
  },
  until: 'Up to',
  model: {
    link: 'Model, priors and draws',
    title: 'For statisticians: the model and its priors',
    about:
      'This run used the model “{{model}}”. A prior is what the model assumes before it sees your data. N(mean, SD) is a normal distribution, and N⁺(SD) its positive half. The indices are sex s, area i, age band x and period t.',
    parts: {
      mortality: 'Death rates',
      otherCauses: 'Deaths from the other causes',
      time: 'Change over time, in decades',
      homes: 'Nursing homes',
      hle: 'The share who are healthy',
      hale: 'Health scores',
    },
    terms: {
      counts: 'The counts',
      schedule: 'The region, by age',
      region: 'The region',
      level: 'Each area’s level',
      sexes: 'The two sexes',
      loading: 'How the level shows at each age',
      tilt: 'Each area’s tilt over age',
      ages: 'Each area, by age',
      bands: 'Each age band',
      trend: 'Each area’s trend',
      coefficients: 'Coefficients, for one SD',
      dispersion: 'Dispersion',
    },
  },
  repeat: {
    title: 'Take the draws, or repeat this run',
    files:
      'In the folder that holds your files, this command fits the model again and prints the same estimates, with no count hidden. In a clone, “lifemap” is “node dist/cli.js”.',
    project:
      'This study did not come straight from files on this visit. Save it from the Project menu as {{file}}, and this command prints the same estimates from its draws.',
    copy: 'Copy the command',
    choices: 'Download {{file}}',
  },
} as const;
