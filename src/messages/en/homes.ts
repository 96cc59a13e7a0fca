export const homes = {
  title: 'Nursing homes',
  help: 'The frail move into nursing homes and die there, so an area with a home looks less healthy than it is.',
  cannot:
    'The model {{model}} cannot correct for nursing homes. Choose standard, jonker-1 or jonker-2, or turn the correction off.',
  unitAlone: 'Say which column holds the deaths in nursing homes (--nursing-homes COLUMN).',
  unknownUnit: 'A column about nursing homes cannot hold “{{unit}}”. Choose deaths, share or percent.',
  alsoAdjusted:
    '“{{name}}” cannot be both the correction for nursing homes and a covariate of the model. Use it for one of the two.',
  noOldBand:
    'The correction for nursing homes applies from age 65, but the last age band starts at {{age}}. Give counts with older bands, or turn the correction off.',
  twice: {
    excluded:
      'The residents of nursing homes are already left out, so the model must not correct for them too. Choose one of the two.',
    'previous-address':
      'The deaths are already at previous addresses, so the model must not correct for nursing homes too. Choose one of the two.',
  },
  column: {
    noTable:
      'To correct for nursing homes, add a table with a row for each area and the column “{{name}}” (--covariates FILE).',
    missing: '“{{name}}” has no figure for area {{area}}. Write 0 if nobody died in a nursing home there.',
    notAmount:
      '“{{name}}” is “{{value}}” for area {{area}}. Give the deaths in nursing homes, or their share, as a number from 0.',
    yesOrNo:
      '“{{name}}” holds only 0 and 1, so it seems to say whether an area has a home. Give the deaths in homes, or their share. If it does hold those, say which (--nursing-homes-as).',
    allEqual:
      '“{{name}}” gives every area the same share of deaths in nursing homes, so there is nothing to correct. Turn the correction off.',
    tooLarge: {
      deaths:
        '“{{name}}” gives area {{area}} {{value, number}} deaths in nursing homes, but it has at most {{limit, number}} deaths in all. The two tables must cover the same years and people. If the column holds percentages, say so (--nursing-homes-as percent).',
      share:
        '“{{name}}” is {{value, number}} for area {{area}}, but a share is at most 1. Mend it, or say what the column holds (--nursing-homes-as).',
      percent:
        '“{{name}}” is {{value, number}} for area {{area}}, but a percentage is at most 100. Mend it, or say what the column holds (--nursing-homes-as).',
    },
    read: {
      deaths:
        '“{{name}}” was read as the number of deaths in nursing homes, over all the years of the counts. They are {{share}} of the region’s deaths.',
      share:
        '“{{name}}” was read as the share of deaths in nursing homes, from 0 to 1. They are {{share}} of the region’s deaths.',
      percent:
        '“{{name}}” was read as the percentage of deaths in nursing homes. They are {{share}} of the region’s deaths.',
    },
    guessed: {
      deaths:
        '“{{name}}” was taken for numbers of deaths in nursing homes, over all the years of the counts, which makes them {{share}} of the region’s deaths. If it holds percentages, say so (--nursing-homes-as percent).',
      percent:
        '“{{name}}” was taken for percentages of deaths in nursing homes, which makes them {{share}} of the region’s deaths. If it holds numbers of deaths, say so (--nursing-homes-as deaths).',
    },
  },
  marks: {
    found:
      '“{{labels}}” under “{{column}}” seems to mark the residents of nursing homes. They are counted with everyone else. You can correct for them in the model (--nursing-homes {{name}}), or leave them out (--exclude-residents).',
    excluded: 'The rows with “{{labels}}” under “{{column}}” are left out, as the residents of nursing homes.',
    deathsAlone:
      'The residents’ deaths are left out, but the population does not mark them, so they still count among the living. That flatters the areas with homes. Add the same column to the population.',
    none: 'No column of the deaths marks the residents of nursing homes. Add one, such as “residence” with “nursing home” or “other” in each row.',
    unknown:
      'It is not clear which rows of the deaths are of the residents of nursing homes. Name the column and their label (--residents COLUMN=LABEL). These columns divide the counts: {{found}}.',
    unsound:
      'Without “{{labels}}” under “{{column}}”, most people, or a whole area, year or age band, would be gone. Name the label of those who live in nursing homes (--residents COLUMN=LABEL).',
    badFlag: '--residents takes a column and a label, as in residence=home, but was given “{{text}}”.',
  },
  previous: {
    used: 'These counts, by previous address, are used in place of those by last address.',
    andExcluded:
      'With deaths by previous address, the residents of nursing homes need not be left out. Choose one of the two.',
    noDeaths: 'This gives the population by previous address, but no deaths. Add the deaths by previous address.',
    shape:
      'The table by previous address must have the same areas, sexes, age bands and years as the other counts, written alike. Only in this table: {{here}}. Only in the others: {{there}}.',
    misfit:
      'The table by previous address does not fit the other files, as the next message says. Correct it in this table.',
    otherDeaths:
      'This table has {{previous, number}} deaths, and the one by last address has {{registered, number}}. It must hold all the same deaths, with the residents of nursing homes at their previous addresses and everyone else where they lived.',
    gap: 'This table has {{previous, number}} deaths, and the one by last address has {{registered, number}}. That is right only if the difference is of people who moved into or out of the region.',
    deathsAlone:
      'The deaths are by previous address, but the population is not. Residents still count among the living where their home is, which flatters those areas. Add the population by previous address if you have it.',
  },
  badge: { model: 'Homes corrected', excluded: 'Homes left out', 'previous-address': 'Previous addresses' },
  meaning: {
    model:
      'The smoothed figures are corrected for nursing homes: they are what each area would have at the region’s share of deaths in homes. The raw figures are not corrected.',
    excluded:
      'The residents of nursing homes are left out, so every area looks healthier than it is. In Amsterdam this raised life expectancy by 0.9 years for men and 1.7 for women. Compare the areas with each other, and not with figures from elsewhere.',
    'previous-address':
      'The residents of nursing homes are counted where they lived before, in both the smoothed and the raw figures.',
  },
  caveat: {
    model: 'Corrected for nursing homes; raw figures are not.',
    excluded: 'Nursing home residents are left out, so all areas look healthier than they are.',
    'previous-address': 'Nursing home residents are counted at their previous addresses.',
  },
  methods: {
    model:
      'The smoothed figures are corrected for nursing homes (Jonker’s thesis, chapter 4): from age 65, each log death rate has a term in the area’s share of deaths in homes, with a coefficient for each sex and age band, and rates are reported at the region’s share. The raw figures are not corrected.',
    excluded:
      'The residents of nursing homes were left out of the counts. This biases life expectancy upwards, and death rates downwards, in every area: in Amsterdam, by 0.9 years for men and 1.7 for women (Jonker’s thesis, chapter 4).',
    'previous-address': 'The residents of nursing homes were counted at their previous addresses.',
  },
  choice: {
    label: 'Correct for nursing homes',
    none: 'No correction',
    column: 'Using “{{name}}”',
    exclude: 'Leave the residents out',
    unit: 'The column holds',
    units: { auto: 'Work it out', deaths: 'Numbers of deaths', share: 'Shares, 0 to 1', percent: 'Percentages' },
    apply: 'Apply this choice',
    needs:
      'To correct for this, load your data with a table of each area’s deaths in nursing homes, or with the deaths by previous address.',
  },
  oldest: {
    found_one: 'In one area the excess of deaths lies at the oldest ages alone. Check whether it has a nursing home.',
    found_other:
      'In {{count, number}} areas the excess of deaths lies at the oldest ages alone. Check whether they have nursing homes.',
    none: 'No area has a clear excess of deaths at the oldest ages alone. That does not rule out nursing homes: in small areas most go unseen.',
    figures:
      'From age {{from}}, {{old}} times the deaths that the region’s rates would give; under {{under}}, {{young}} times.',
    more: '{{count, number}} more',
    cannot:
      'To look for an excess at the oldest ages, the counts need their deaths, and an age band that starts from 65 to 75.',
  },
  compare: {
    start: 'Compare with no correction',
    noCorrection:
      'There is no correction to compare. Give --nursing-homes, --exclude-residents or --previous-address; or give --oldest-ages to look for areas that may have homes.',
    noRegistered:
      'The residents were never read, so there are no uncorrected figures. Leave them out with --exclude-residents in place of --only.',
    uncorrected: 'Uncorrected',
    corrected: 'Corrected',
    sameScale: 'Both maps are smoothed, and share one scale.',
    value: { uncorrected: 'Uncorrected: {{value}}', corrected: 'Corrected: {{value}}' },
    same: 'The correction leaves the same areas in the worst {{worst}}.',
    enters_one: 'With the correction, {{names}} enters the worst {{worst}}.',
    enters_other: 'With the correction, {{names}} enter the worst {{worst}}.',
    leaves_one: '{{names}} leaves.',
    leaves_other: '{{names}} leave.',
    unsettled: 'The uncorrected fit did not converge, so its figures are rough.',
    column: {
      area: 'Area',
      move: 'Worst {{worst}}',
      uncorrected: 'Uncorrected',
      corrected: 'Corrected',
      rank: 'Rank',
      chance: 'Chance of the worst {{worst}}',
    },
    move: { enters: 'Enters', leaves: 'Leaves', stays: 'Stays' },
    fromTo: '{{from}} to {{to}}',
  },
  cli: {
    summary: 'compare the results corrected for nursing homes with the uncorrected',
    unit: 'what the column of --nursing-homes holds: deaths, share or percent (default: worked out from its heading and figures)',
    exclude:
      'leave out the residents of nursing homes, where the counts mark them; this biases life expectancy upwards',
    residents: 'the column and label that mark the residents of nursing homes',
    previous:
      'the same deaths, and the population if you have it, with the residents of nursing homes at their previous addresses',
    notHere: 'This command looks at the deaths alone, so it cannot take --nursing-homes.',
    oldest: 'fit nothing, and list the areas whose excess of deaths lies at the oldest ages alone',
  },
};
