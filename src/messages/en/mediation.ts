export const mediation = {
  refused: {
    factors: 'There must be from 1 to {{most}} risk factors, and there are {{found}}. Choose which to keep.',
    ages: 'The age groups {{groups}} do not fit the counts. They must rise, and each must start at one of these ages: {{ages}}.',
    followUp:
      'The records cannot have been followed for {{years}} years. Give the length of the follow-up, above 0 and up to {{most}}.',
    poorest: 'The poor end of the covariate must be “low” or “high”, not “{{poorest}}”.',
    respondent:
      'Respondent {{number}} has a sex, age group, area, weight or set of risk factors that is not in this study. Read the survey again with these areas and counts.',
    record:
      'Record {{number}} has a sex, age group, area, outcome or set of risk factors that is not in this study. Read the records again with these areas and counts.',
    makeUp:
      'The make-up does not give a number, 0 or more, for each sex, age group, area and group. Read it again with these areas and counts.',
    noDeaths: 'The counts have no deaths from age {{age}} up. Choose other ages, more years or another cause.',
    fifths:
      'The areas cannot be sorted into five fifths of the population by “{{name}}”: they are too few or too uneven, or too many share a value. Use smaller areas or another covariate.',
    unasked:
      'Nobody in fifth {{fifth}} (1 is the poorest) answered the survey, so its behaviour is not known. Add respondents from those areas.',
    noRecords:
      'There are no individual records in these areas and age groups. Area totals alone cannot tell how harmful a risk factor is, so add some.',
    oneOutcome:
      'The individual records must include both people who died and people who did not. Check the column of outcomes.',
    constant:
      'Every respondent gives the same answer for “{{name}}”, so it can explain nothing. Check that column, or leave it out.',
  },
  warning: {
    leftOut:
      'Some people were left out, because the counts have nobody of their sex, or nobody of these ages in their area. Respondents: {{respondents, number}}. Records: {{records, number}}.',
    withheld:
      'Some counts of deaths are suppressed. This analysis takes the middle of each one’s range, so its intervals may be a little too narrow.',
    fewDeaths:
      'Deaths in the individual records: {{deaths, number}}. With so few, the odds ratios rest mostly on differences between areas, which other causes can distort.',
    constant:
      'Every individual record gives the same answer for “{{name}}”, so its odds ratio rests on differences between areas alone.',
    noSpan:
      'The counts do not say how many years they cover, so the deaths avoided are for the whole period, not for one year.',
  },
} as const;
