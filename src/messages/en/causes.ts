export const causes = {
  none: 'The deaths are not given by cause, so “{{name}}” cannot be chosen. Add a column headed “cause” to the table of deaths. If the whole table is of this cause, say so (--deaths-from NAME).',
  unknown: 'There is no cause “{{name}}”. Choose one of: {{causes}}.',
  mergeUnder: 'No age band after the first starts at {{age}}. Merge the bands under one of: {{ages}}.',
  noWomen: 'No women died of “{{cause}}”, so the results are for men alone.',
  noMen: 'No men died of “{{cause}}”, so the results are for women alone.',
  emptyBands:
    'Some young age bands have no deaths from “{{cause}}” in any area. Merging the bands under {{age}} (--merge-under {{age}}) makes the fit quicker and steadier.',
  noLifeTable:
    'A life table needs the deaths from all causes, so there is none for “{{cause}}”. Leave out the cause, or fit its death rates with “lifemap fit”.',
  noLifeTableOfFile:
    'A life table needs the deaths from all causes, and these are only from “{{cause}}”. Fit their death rates with “lifemap fit”. If they are all deaths after all, say so (--deaths-from all).',
  deathsFromBlank: '--deaths-from needs the name of a cause, or “all”.',
  notGiven: 'Cause not given',
  listed: 'The listed causes',
  option: {
    cause: 'analyse the deaths from this cause alone (default: all causes)',
    mergeUnder: 'make one band of all those under this age, such as 35',
    deathsFrom: 'what the tables’ deaths are from: “all”, or the name of a cause (default: judged from the table)',
  },
  read: {
    total:
      'The figures for “{{names}}” were taken for the total, and the causes for parts of it, so that nobody counts twice.',
    nested:
      'These causes lie within others, so they were not added to the total again: {{names}}. Each can still be mapped.',
    overlap:
      'The codes of these causes overlap, and they were added up, so some deaths may count twice: {{names}}. Add rows for “all causes”, or keep causes that do not overlap (--only).',
    tooMany:
      'There are too many causes to hold, so the rarest ({{count, number}}) count in the total but cannot be chosen: {{names}}. To map one, keep its rows alone (--only).',
    absentZero: 'Where a cause has no row, it was taken to have no deaths (--absent).',
    absentSuppressed:
      'Rows that the causes lack ({{count, number}}) were taken for suppressed counts of {{least}} to {{most}} deaths. If they mean no deaths, say so (--absent zero).',
    beyondTotal:
      'These causes have more deaths than the total, so they cannot be chosen: {{names}}. Check that the total is of all causes, and that these figures are deaths.',
    cutToTotal:
      'In a few rows these causes have more deaths than the total, and were cut to it: {{names}}. Rounding can do that; otherwise check the table.',
    unknown:
      'Some figures for these causes are blank or cannot be read: {{names}}. Each was taken for anything from 0 to the row’s total. If blanks mean no deaths, say so (--marker =zero).',
    partlyGiven:
      'The deaths in {{other}} are not given by cause, so no cause can be chosen. Give every table of deaths a column of causes.',
    missesYear:
      'These causes have no deaths at all in some years: {{names}}. If they were not recorded then, choose the years in which they were.',
    takenAsAll:
      'The {{count, number}} causes were added up and taken for all deaths, though no row is for “all causes” or “other causes”. If some causes are lacking, life expectancy will be too high: say what the deaths are from (--deaths-from NAME).',
    declared: 'The deaths are from “{{cause}}”, as you said, so they give death rates but no life expectancy.',
    some: 'The deaths are only from “{{cause}}”, so they give death rates but no life expectancy. If they are all deaths, say so (--deaths-from all).',
    tooFew:
      'The deaths seem to be only from “{{cause}}”: as all deaths they would give a life expectancy of {{years}} years. They give death rates instead. If they are all deaths, say so (--deaths-from all).',
  },
  page: {
    title: 'Causes of death',
    holds: 'These deaths are from',
    all: 'All causes',
    some: 'Some causes only',
    one: 'One cause',
    name: 'Name of the cause',
    unnamed: 'One cause',
    cause: 'Cause',
    deaths: 'Deaths',
    share: 'Share',
    later: 'Once the map is open, you can choose any of these causes above it.',
    more: 'Show all {{count, number}} causes',
    guide: 'Add a column of causes to map one cause of death.',
    template: 'Download a template with causes',
  },
  bar: {
    cause: 'Cause of death',
    all: 'All causes',
    merge: 'Young age bands',
    apart: 'Ages as given',
    under: 'Merge under {{age}}',
    advised: 'Merge under {{age}} (advised)',
  },
};
