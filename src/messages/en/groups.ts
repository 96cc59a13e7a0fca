export const groups = {
  option: 'a property of the boundaries, or a column of the covariates, that puts each area in a group such as a city',
  numbered: 'Group {{number}}',
  sized: '{{name}} ({{count, number}})',
  made: 'There are {{count, number}} groups, with these numbers of areas: {{groups}}. Each has its own death rates by age, and no area is smoothed with one in another group.',
  one: 'Every area has the same value of “{{column}}”, so there are no groups.',
  unknown:
    'Neither the boundaries nor the covariates have “{{column}}”, so the areas cannot be grouped by it. Choose one of: {{known}} (--group).',
  noColumns:
    'The areas cannot be grouped by “{{column}}”, since they have no properties. Add a table of covariates with that column (--covariates).',
  missing_one:
    'Every area needs a group, but {{names}} has no value of “{{column}}”. Fill it in, or leave the area out (--leave-out).',
  missing_other:
    'Every area needs a group, but {{count, number}} have no value of “{{column}}”: {{names}}. Fill them in, or leave the areas out (--leave-out).',
  mergedAcross: '{{name}} merges areas of different groups: {{groups}}. Merge areas of one group only.',
  sharedIds:
    'Features with different values of “{{column}}” have the same “{{key}}”: {{ids}}. Give each area an identifier of its own, or use one boundary file and one table for each group.',
  linkAcross: 'Groups are not linked to each other, so these links are left out: {{pairs}}.',
  suggested:
    'The map falls into parts that lie far apart: {{groups}}. They are now smoothed as one region. To give each its own death rates by age and its own panel on the map, group the areas by “{{column}}” (--group).',
  files: {
    paired: 'These boundaries are {{name}}, and their counts come from {{tables}}.',
    unclear:
      'This table fits more than one of the boundary files {{maps}}. Put the city’s name in the names of both its files, such as leeds-areas.geojson and leeds-counts.csv.',
    unfitting: 'This table names no area of {{maps}}. Check that it identifies areas as the boundaries do.',
    noTable: 'No table of counts was found for these boundaries. Add one, or remove this file.',
    lacking: {
      deaths: 'No deaths were found for these boundaries. Add a table of them.',
      population: 'No population was found for these boundaries. Add a table of it.',
    },
    prefixed:
      'The boundary files share identifiers, such as {{id}}, so each identifier now starts with the name of its file’s group, as in {{example}}.',
    needsPrefix:
      'The boundary files share identifiers, so it is not clear which areas this file means. Write each as in {{example}}.',
    bands: 'The groups’ age bands differ, so all use the {{count, number}} that they share: {{bands}}.',
    noBands:
      'The groups’ age bands have too little in common: {{bands}}. Give tables whose bands start at the same age and share their limits.',
    allSexes: 'The counts of {{names}} are not by sex, so women and men are joined in every group.',
    oneSex: {
      female: 'The counts of {{names}} are for women only, so men are left out of every group.',
      male: 'The counts of {{names}} are for men only, so women are left out of every group.',
    },
    noSexes:
      'The counts of {{names}} are for one sex, which another group’s do not give. Give the same sexes for each.',
    years: 'The groups’ years differ ({{spans}}), so all use those that they share: {{years}}.',
    noYears:
      'The groups have no year in common ({{spans}}), so a gap between them could be one between periods. Give the same years for each or, to compare them anyway, tables without years.',
    undated:
      'The counts of {{names}} have no years, so all the years of each group are pooled. Check that they cover the same period.',
    spans: 'The groups’ counts cover different numbers of years. Check that the periods can be compared.',
    causes: 'The groups do not list the same causes of death, so only their totals are used.',
    otherCause: 'The groups’ deaths are not from the same causes. Give the same causes, named alike, for each.',
  },
  page: {
    label: 'Group the areas by',
    none: 'No groups',
    byFile: 'Boundary file',
    title: 'Groups, such as cities',
    help: 'Each group gets its own death rates by age. All are shown on one scale.',
    accept: 'Group by “{{column}}”',
  },
  methods:
    'The areas form {{count, number}} groups ({{groups}}), each with its own age schedule and variances, and with no neighbours in another group. Ranks are among the areas of all groups.',
  panels: 'Each group is drawn at its own size. The colours mean the same in all.',
  chart: {
    title: 'The groups compared',
    caption: 'Diamond and line: the whole group, with its 95% interval. Dots: its areas. Box: their middle half.',
    figure: '{{estimate}} ({{lower}} to {{upper}})',
    row: '{{name}}: {{estimate}} (likely between {{lower}} and {{upper}}). Its areas run from {{least}} to {{most}}.',
  },
  slide: {
    group: 'Group',
    areas: 'Its areas',
    notes: 'A group’s figure comes from the death rates of all its areas, weighted by their people at each age.',
    none: 'Fewer than two groups have figures, so there is nothing to compare.',
  },
  says: {
    two: {
      sure: '{{worst}} is worse off than {{best}}: {{worstAmount}} against {{bestAmount}}.',
      unsure: '{{worst}} has {{worstAmount}} and {{best}} {{bestAmount}}, too close to say which is worse off.',
    },
    several: {
      sure: '{{worst}} is the worst off, with {{worstAmount}}, against {{bestAmount}} in {{best}} at the other end.',
      unsure:
        'The groups run from {{worstAmount}} in {{worst}} to {{bestAmount}} in {{best}}, but it is not certain which is worst off.',
    },
    spread: 'Areas differ most within {{name}}, from {{least}} to {{most}}.',
  },
};
