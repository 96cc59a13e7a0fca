/** The manual in the dashboard, and the example's files. */
export const help = {
  open: 'Help',
  title: 'Help',
  close: 'Close',
  back: 'Back',
  contents: 'Contents',
  table: 'Table',
  search: 'Search the manual',
  found_one: '{{count, number}} section',
  found_other: '{{count, number}} sections',
  nothingFound: 'Nothing found. Try fewer words, or other ones.',
  inEnglish: 'The manual is in English. The short guide and the glossary were translated by a language model.',
  files: {
    offer: 'No data at hand? Download the example city’s files. Its people, deaths and incomes are simulated.',
    areas: 'Boundaries',
    counts: 'Deaths and population',
    covariates: 'Incomes',
    command: 'write the example city’s simulated files, to try Lifemap with',
    folder: 'where to write them',
  },
  short: {
    title: 'Short guide and glossary',
    thisView: 'Read about this view in the manual',
    steps: {
      load: 'Load your own data: a file with the boundaries of the areas, and tables of deaths and population by age. They stay on this computer.',
      read: 'See whether the totals and the map are as you expect, and answer any question that is asked. Then start the estimate.',
      check: 'Look at the checks before you quote a figure. Quote the smoothed estimate, with its likely range.',
      choose:
        'To choose areas, go by their chance of being among the worst off. Two ranks in a row may differ by luck alone.',
      share: 'Present the slides, or export a report. Save a project to go on later without estimating again.',
    },
  },
  glossary: {
    title: 'Glossary',
    lifeExpectancy: {
      term: 'Life expectancy',
      meaning:
        'The years that people would live, on average, if death rates stayed as they are. It is no forecast for any one person.',
    },
    raw: {
      term: 'Raw figure',
      meaning:
        'A figure from the area’s own deaths alone. In a small area, a few deaths more or fewer move it by years.',
    },
    smoothed: {
      term: 'Smoothed estimate',
      meaning:
        'A figure that weighs the area’s own deaths against those of its neighbours and the region. The smaller the area, the more it borrows.',
    },
    interval: {
      term: 'Likely range (95% interval)',
      meaning: 'According to the model, the true value lies in this range with a chance of 95%.',
    },
    worst: {
      term: 'Chance of being among the worst off',
      meaning: 'How likely it is that the area really is one of the five worst off, or of as many as you choose.',
    },
    personYears: {
      term: 'Person-years',
      meaning: 'The population, added up over the years: 1,000 people for three years are 3,000 person-years.',
    },
    region: { term: 'Region', meaning: 'All the areas together.' },
    draw: {
      term: 'Draw',
      meaning: 'One plausible map, given the data. Estimates, ranges and chances sum up many of them.',
    },
    converged: {
      term: 'Settled (converged)',
      meaning:
        'Four separate calculations agree, and more draws would hardly change the results. Do not rely on results that have not settled.',
    },
    covariate: {
      term: 'Covariate',
      meaning:
        'Something known about each area, such as its income. That it goes with shorter lives does not show that it causes them.',
    },
  },
} as const;
