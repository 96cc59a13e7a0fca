export const records = {
  personal: {
    notUsed:
      'This file has a row for each person, with their risk factors. It was not used here, and is not kept in the project. It belongs in the Behaviour section of the Explain view (--records or --respondents of lifemap mediate).',
    notKept:
      'This file holds records of individuals, so it is not kept in the project. You will need it again to read the files afresh.',
  },
  read: {
    missing: {
      respondents: 'The survey of risk factors is missing. Give a file with a row for each respondent (--respondents).',
      records: 'The individual records are missing. Give a file with a row for each person followed (--records).',
    },
    noHeadings:
      'No row of headings was found. Add a first row that names the columns as the template does, starting with area, sex, age.',
    sheets:
      'The file has several tables of people, and only this one was read. To read another, name its sheet “{{kind}}”.',
    longRow:
      'This row has more cells than there are headings. Look for a decimal comma or a name with a comma in it, and put it in quotation marks.',
    lacks:
      'No column for “{{role}}” was found among {{found}}. Give the column that heading, or say which it is (--heading {{kind}}:{{role}}=HEADING).',
    rivals:
      '“{{name}}” was read as the {{role}}, though {{others}} could be too. If that is wrong, choose the column (--heading {{kind}}:{{role}}=HEADING).',
    noSuchColumn: 'There is no column “{{name}}”. The headings are {{found}}. Check the spelling.',
    columnTwice: 'Two columns are headed “{{name}}”. Remove or rename one of them.',
    noFactors:
      'There is no risk factor. Give the respondents and the records at least one yes/no column with the same heading, such as smoking, or choose among the columns that they share (--risk-factors).',
    manyFactors: 'There are too many risk factors: {{names}}. Choose at most {{most}} (--risk-factors).',
    factorTaken:
      'The column “{{name}}” is already used for something else. Choose another risk factor (--risk-factors).',
    unshared:
      'Not used, since the other file has no such column: {{names}}. A risk factor needs the same heading among the respondents and the records.',
    passedOver:
      'Not used, since the answers are not plainly yes and no: {{names}}. To use one, choose it (--risk-factors).',
    yesNo:
      '“{{cell}}” under “{{name}}” is not plainly yes, no or no answer. Write 1 and 0, or say what it means (--code "{{kind}}:{{name}}:{{cell}}=yes", or =no, or = alone for no answer).',
    constant:
      'Everyone who could be used has the same answer under “{{name}}”, so nothing can be learnt from it. Check what its codes mean (--code), and whether an empty cell stands for no.',
    mostDied:
      'By “{{name}}”, most of these people died. If yes stands for being alive, turn its codes round (--code "{{kind}}:{{name}}:1=no").',
    unlike:
      '{{respondents}}% of the respondents have “{{name}}”, but {{records}}% of the records. Check that both files ask the same question and code it the same way round.',
    sex: '“{{cell}}” under “{{name}}” is not plainly a sex. Write female and male, or say what it means (--code "{{kind}}:{{name}}:{{cell}}=female", or =male, or = alone for neither).',
    sexRare:
      '“{{cell}}” under “{{name}}” is neither women nor men, so such rows were left out. If it is a slip, correct it.',
    sexGuessed:
      'Under “{{name}}”, {{female}} was read as women and {{male}} as men. If that is wrong, say what each means (--code "{{kind}}:{{name}}:CODE=female").',
    age: '“{{cell}}” under “{{name}}” is not an age. Write whole years or a band such as 55-74, and leave the cell empty if it is not known.',
    ageCodes:
      'The column “{{name}}” holds only small numbers such as {{cell}}, which look like the codes of age groups. Write ages or bands in their place (--code "{{kind}}:{{name}}:{{cell}}=35-54").',
    ageSplit:
      'The band “{{cell}}” under “{{name}}” lies on both sides of {{cut}}, where an age group starts. Give exact ages, or start the groups where the bands do (--age-groups).',
    ageGroups:
      'Age groups cannot start at {{asked}}. Give rising ages at which a band of the deaths starts: {{starts}} (--age-groups).',
    noAreas:
      'Most rows are for no area of the study, such as “{{cell}}” under “{{name}}”. The areas are {{own}}. Use their codes or names, or choose another column (--heading {{kind}}:area=HEADING).',
    areaBlank:
      'No area is given under “{{name}}”. Rows without one ({{rows, number}}) say nothing of any area. Fill it in where it is known.',
    areasBlank:
      'No row has an area under “{{name}}”. Fill it in, or choose another column (--heading {{kind}}:area=HEADING).',
    elsewhere: {
      respondents:
        '“{{cell}}” is no area of the study. Respondents in such areas ({{rows, number}}) only help to show which risk factors go together. If it is a slip, correct it.',
      records:
        '“{{cell}}” is no area of the study. Records in such areas ({{rows, number}}) were left out. If it is a slip, correct it.',
      'make-up':
        '“{{cell}}” is no area of the study. Rows for such areas ({{rows, number}}) were left out. If it is a slip, correct it.',
    },
    weight:
      '“{{cell}}” under “{{name}}” is not a weight. Write a number above 0, or leave the cell empty to leave the respondent out.',
    heavy: 'The weight {{cell}} is over 100 times the usual one, and will outweigh many other respondents. Check it.',
    bodyWeight:
      '“{{name}}” was read as the survey’s weights, but it looks like body weight. If it is, use no column for the weight (--heading respondents:weight=).',
    unweighted: 'There is no column of weights, so every respondent counts alike.',
    decimal:
      '“{{cell}}” under “{{name}}” was read as {{value}}. If that is wrong, write the column without marks for thousands.',
    followUp:
      'Say for how many years these people were followed, from above 0 to {{most}} (--follow-up). A death in ten years is not as rare as a death in one.',
    allUsed: 'All {{used, number}} people are used.',
    used: 'People used: {{used, number}}. Left out: {{outside, number}} under {{age}} or of a sex not studied, {{incomplete, number}} with an answer missing, {{unplaced, number}} in no area of the study.',
    nobody:
      'Nobody in this file can be used: {{outside, number}} are under {{age}} or of a sex not studied, {{incomplete, number}} have an answer missing, and {{unplaced, number}} are in no area of the study. Check the columns against the template.',
    people: '“{{cell}}” under “{{name}}” is not a number of people or a share. Write a number, 0 if there is nobody.',
    groups:
      'The make-up must have from 2 to {{most}} groups of education and origin, and it has {{groups, number}}. Give a row for each area and group, and join small groups.',
    group:
      '“{{cell}}” under “{{name}}” is not among the make-up’s groups: {{known}}. Use the same labels in both files (--code "{{kind}}:{{name}}:{{cell}}=LABEL").',
    groupEmpty: 'No respondent is in these groups of the make-up: {{names}}. Check how both files spell them.',
    repeated: 'This row is for the same people as row {{other}}. Remove one, or add them up.',
    makeUpEmpty:
      'The make-up has nobody of one sex in the age group from {{age}}. Add those rows, or remove the column of sex or age.',
    makeUpLacking:
      'The make-up has nobody at some or all ages in {{names}}. The make-up of all areas together stands in there.',
  },
  all: 'All together',
  method: 'Method: hierarchical related regression of individual records, a survey and area totals (Lifemap).',
  subject: 'Deaths from age {{age}}, by {{by}}',
  model: { combined: 'Combined', individual: 'Records alone', ecological: 'Areas alone' },
  range: '{{estimate}} ({{lower}} to {{upper}})',
  says: {
    share:
      'About {{estimate}} of the gap in deaths between the poorest and the richest fifth of areas runs through behaviour (likely between {{lower}} and {{upper}})',
    unclear:
      'It is not clear that any of the gap in deaths between the poorest and the richest fifth of areas runs through behaviour (likely between {{lower}} and {{upper}})',
    against:
      'Behaviour works against the gap in deaths between the poorest and the richest fifth of areas, which would be wider without it (its share is likely between {{lower}} and {{upper}})',
    reversed:
      'Deaths are rarer in the poorest fifth of areas than in the richest, so check which end of {{by}} is the poor one',
    noGap:
      'There is no clear gap in deaths between the poorest and the richest fifth of areas for behaviour to explain',
    detail:
      'From age {{age}}, the odds of dying in the poorest fifth by {{by}} are {{total}} times those in the richest. With the richest fifth’s levels of {{factors}}, they would be {{direct}} times.',
    caveat:
      'This is an association, not proof of a cause: whatever else goes with these risk factors and shortens life is counted with them.',
    together: 'The shares and the what-if are for women and men together.',
    simulated: 'Simulated data: none of these people is real.',
    notConverged: 'The estimates did not converge, so do not rely on these figures.',
    whatIf: {
      richest:
        'If {{factor}} fell to the richest fifth’s level, there would be about {{avoided}} fewer deaths a year (likely between {{lower}} and {{upper}}), a fall of {{fall}}.',
      harm: 'A fall in {{factor}} would not be expected to bring fewer deaths (the deaths avoided in a year are likely between {{lower}} and {{upper}}).',
      half: 'If {{factor}} fell by half, there would be about {{avoided}} fewer deaths a year (likely between {{lower}} and {{upper}}), a fall of {{fall}}.',
      none: 'If {{factor}} fell to nothing, there would be about {{avoided}} fewer deaths a year (likely between {{lower}} and {{upper}}), a fall of {{fall}}.',
    },
    everyFactor: 'every risk factor',
  },
  odds: {
    title: 'How much each risk factor raises the odds of dying',
    caption:
      'Dots are odds ratios and lines their 95% ranges; 1 is no effect. Rely on the combined model: the records alone are too few, and the areas alone can mislead. The poorest fifth is set against the richest, at the same behaviour.',
    axis: 'Odds ratio',
    term: 'Compared',
    poorest: { all: 'Poorest fifth', female: 'Poorest fifth, women', male: 'Poorest fifth, men' },
  },
  shares: {
    title: 'How much of the gap runs through each',
    caption:
      'The share of the gap between the poorest and the richest fifth, with its 95% range. The single shares need not add up to the first.',
    effectCaption:
      'With no clear gap there is no share to give. These are the odds ratios between the poorest and the richest fifth that behaviour alone would make, with their 95% ranges.',
    axis: 'Share of the gap (%)',
    factor: 'Risk factor',
    share: 'Share of the gap',
    effect: 'Odds ratio through it',
    chance: 'Chance that it adds to the poorest fifth’s deaths',
  },
  whatIf: {
    title: 'What if behaviour changed?',
    factor: 'Risk factor',
    target: 'Falls',
    targets: { richest: 'To the richest fifth’s level', half: 'By half', none: 'To nothing' },
    legend: 'Fall in deaths from age {{age}} (%)',
    caption: 'It takes the odds ratios as causes, and the whole gain as immediate, so read it as the most to hope for.',
    fifth: 'Areas',
    fifths: {
      poorest: 'Poorest fifth',
      second: 'Second fifth',
      middle: 'Middle fifth',
      fourth: 'Fourth fifth',
      richest: 'Richest fifth',
      all: 'All areas',
    },
    avoided: 'Fewer deaths a year',
    fall: 'Fall in deaths',
    fallOf: 'Fall in deaths: {{value}}',
    avoidedOf: 'Fewer deaths a year: {{value}}',
  },
  view: {
    title: 'How much of the gap runs through behaviour?',
    lead: 'Where people in poorer areas die sooner, this finds how much of the gap goes with risk factors such as smoking, drinking or obesity, and how many deaths would be avoided if they fell. It needs two files of your own.',
    private:
      'These files stay in this window’s memory. They enter no saved project, report, slide or shared page, so you will need to choose them again next time.',
    needsIncome:
      'It needs each area’s income or deprivation. Load your files again with a table that has a row for each area and such a column.',
    needsCounts: 'It needs the counts of deaths, and this project was saved without them.',
    example: 'Try the simulated example',
    exampleFiles: 'Download the simulated example’s files',
    kind: {
      respondents: 'Survey of risk factors',
      records: 'Individual records',
      'make-up': 'Make-up of the areas (optional)',
    },
    hint: {
      respondents: 'A row for each respondent: area, sex, age, up to six yes/no risk factors, and a weight.',
      records: 'A row for each person followed: area, sex, age, the same risk factors, and whether they died.',
      'make-up': 'Each area’s people by education, origin or both. It helps where an area has few respondents.',
    },
    choose: 'Choose a file',
    chooseFor: 'Choose a file: {{kind}}',
    template: 'Template',
    templateFor: 'Template: {{kind}}',
    reading: 'Reading the files…',
    how: 'How it was read',
    used: {
      respondents: '{{used, number}} respondents',
      records: '{{used, number}} people, of whom {{deaths, number}} died',
    },
    has: '{{name}} {{share}}',
    role: {
      area: 'Area',
      sex: 'Sex',
      age: 'Age',
      weight: 'Weight',
      outcome: 'Died',
      education: 'Education',
      origin: 'Origin',
      people: 'People',
    },
    noColumn: 'No column',
    emptyCell: 'Empty',
    meant: { ask: 'Choose…', yes: 'Yes', no: 'No', female: 'Women', male: 'Men', none: 'No answer' },
    factors: 'Risk factors',
    followUp: 'Years followed',
    ageGroups: 'Age groups start at',
    by: 'Sort areas by',
    poorest: 'The poorest have',
    ends: { low: 'Low values', high: 'High values' },
    start: 'Estimate',
    waiting: 'It can start once the main estimates are ready.',
    files: 'Files and settings',
    download: 'Download table',
    downloadOf: 'Download table: {{title}}',
  },
  cli: {
    summary: 'Estimate how much of the income gap in deaths runs through behaviour',
    by: 'the column of --covariates, such as income, that sorts the areas into fifths',
    poorest: 'which end of it is poor (default: low)',
    respondents: 'a survey: area, sex, age, yes/no risk factors, weight',
    records: 'people who were followed: area, sex, age, the same risk factors, died',
    followUp: 'the years for which the records were followed',
    makeUp: 'each area’s people by education, origin or both',
    factors: 'up to six headings, parted by commas (default: the yes/no columns that both files have)',
    ageGroups: 'the first age of each group (default: as near 35,55,75 as the bands allow)',
    heading: 'which column is which, as in records:outcome=cvd; may be repeated',
    code: 'what a code means, as in respondents:smoking:2=no; may be repeated',
    table: 'the table to print (default: odds-ratios)',
    out: 'also write every table into this folder',
    templates: 'write templates of the three files into this folder, and stop',
    example: 'write the files of a simulated example into this folder, and stop',
    project: 'take the areas, counts and covariates from a saved project',
    ess: 'sample until every odds ratio has this many effective draws',
    needsBy: 'Say which column of --covariates sorts the areas from poor to rich (--by).',
    badHeading:
      '--heading cannot be “{{text}}”. Write FILE:ROLE=HEADING, where FILE is respondents, records or make-up, and ROLE is one of that file’s: {{roles}}.',
    badCode:
      '--code cannot be “{{text}}”. Write FILE:HEADING:CODE=MEANING, where FILE is respondents, records or make-up.',
    exists: 'This file is already there, and was left as it is. Choose an empty folder.',
    written: 'Wrote {{files}} into {{folder}}.',
    tryIt: 'These people and deaths are simulated. In that folder, run: {{command}}',
  },
};
