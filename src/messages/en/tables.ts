export const tables = {
  option: {
    sheet: 'the sheet of a workbook; like the flags below, it may start with deaths: or population: to mean one file',
    column: 'what a column is, as age=Leeftijd or area=#2: area, sex, age, year, cause, deaths, population or ignore',
    relabel: 'read a label as another, as 905-99=95-99 or 1=male; total and unknown are labels too',
    only: 'keep only the rows with this label in this column, as Nationality=Total',
    level: 'the level of geography: its name, any area in it, or all',
    marker: 'what a marker in place of a number means, as x=zero: zero, suppressed or missing',
    suppressed: 'the deaths that a suppressed count stands for, as 0-9',
    absent: 'what a row of deaths that is left out means: zero or suppressed',
    decimal: 'the decimal mark: . or ,',
    span: 'the number of years that deaths without years cover',
    populationIs: 'person-years, or head-count to multiply it by the years of deaths',
    singleYears: 'keep single years of age, where they would be grouped as 0, 1-4, 5-9 … 95+',
  },
  flag: {
    invalid: '“{{text}}” does not suit --{{flag}}. Give {{help}}.',
    populationIs: '“{{text}}” does not suit --population-is. Give person-years or head-count.',
  },
  sheet: {
    guessed: 'The sheet “{{name}}” was read. You can choose another (--sheet {{role}}:NAME).',
    unknown: 'There is no sheet “{{name}}”. Choose one of these (--sheet): {{known}}.',
    bothSexes: 'This table was left out, since women and men have tables of their own.',
    female: 'Going by its title or name, this table is about women alone.',
    male: 'Going by its title or name, this table is about men alone.',
    year: 'Going by its title or name, this table is about {{year}}.',
  },
  layout: {
    noRows: 'No rows of figures were found. Give a table with headings, and under them a row for each area.',
    noHeadings: 'No headings were found over the figures “{{text}}”. Add a row that names each column.',
    noFigures:
      'It is not clear which column holds the counts. The headings are: {{found}}. Say which (--column deaths=HEADING, or population=HEADING).',
    no: {
      deaths:
        'No deaths were found. The headings are: {{found}}. Say which column holds them (--column deaths=HEADING), or add a table of deaths (--deaths).',
      population:
        'No population was found. The headings are: {{found}}. Say which column holds it (--column population=HEADING), or add a table of population (--population).',
    },
    noColumn:
      'There is no column “{{name}}”. The headings are: {{found}}. Choose one of them (--column or --only, where #3 means the third column).',
    unexplained:
      'It is not clear whether the numbers under “{{column}}” are counts. If so, say so (--column "deaths={{column}}"). If each row is one death, leave them out (--column "ignore={{column}}").',
    columnTwice:
      'The columns “{{one}}” and “{{other}}” seem to hold the same counts. Leave one out (--column "ignore=#{{number}}"), or say what each is.',
    measureTwice:
      'Several kinds of row could hold the counts: {{labels}}. Choose which to keep (--only "{{column}}=LABEL").',
    columns: 'The columns were read as {{columns}}. You can change this (--column).',
    unused_one: 'The column “{{columns}}” was not used.',
    unused_other: 'These columns were not used: {{columns}}.',
    footnote: 'The text from here on was taken for a footnote: “{{text}}”.',
    list: 'No column holds counts, so each of the {{count, number}} rows was counted as one death. If one does, say which (--column deaths=HEADING).',
    rates:
      'The title speaks of rates or percentages. Check that the figures are counts, or choose another sheet (--sheet).',
    tooManyCells:
      'The areas, sexes, ages and years make {{cells, number}} combinations, and the limit is {{most, number}}. Keep fewer years (--only year=2019), or pool ages.',
  },
  label: {
    sex: '“{{text}}” is not a known sex. Say which it is (--relabel "{{text}}=female", or male, total or unknown).',
    age: '“{{text}}” is not an age band. Say which it is (--relabel "{{text}}=5-9", or 85+, total or unknown).',
    year: '“{{text}}” is not a year. Say which it is (--relabel "{{text}}=2019"), or leave the column out (--column "ignore={{column}}").',
    blank:
      'The cell under “{{column}}” is blank. Fill it in, or say what blanks stand for (--relabel =total, or =unknown).',
    more_one: 'One more label was not understood.',
    more_other: '{{count, number}} more labels were not understood.',
    sexGuessed: 'The sexes were read as {{labels}}. If that is wrong, change it (--relabel).',
    ageMended:
      'Some age bands were damaged, as a spreadsheet can do, and were read as {{labels}}. If that is wrong, change it (--relabel).',
  },
  only: {
    unknown: 'There is no “{{label}}” under “{{column}}”. Choose one of these (--only): {{known}}.',
    nothing: 'No figures are left to read. Keep more rows (--only).',
  },
  division: {
    total:
      'Only the rows with “{{label}}” under “{{column}}” were used, so that nobody counts twice. You can choose others (--only).',
    causes:
      'Deaths were added up over {{count, number}} causes. Life expectancy is right only if these cover all deaths once.',
    summed:
      'The figures were added up over “{{column}}”: {{labels}}. If these overlap, keep one (--only "{{column}}=LABEL"). If they are areas, say so (--column "area={{column}}").',
    populationOnce: 'The population is the same for each “{{column}}”, so it was counted once.',
    populationDiffers:
      'The population differs from that given for another cause. Repeat the same population for each cause, or keep one cause (--only).',
  },
  figure: {
    width:
      'This row has {{cells, number}} cells, but there are {{width, number}} headings. Look for a missing or extra separator, and put quotation marks round any cell that contains one.',
    blank:
      'The cell under “{{column}}” is blank. Fill it in, or say what blanks stand for (--marker =zero, or =suppressed or =missing).',
    negative:
      '“{{text}}” under “{{column}}” is negative. Give a count of 0 or more, or say what it stands for (--marker="{{text}}=suppressed").',
    notNumber:
      '“{{text}}” under “{{column}}” is not a count. Give a plain number, or say what it stands for (--marker "{{text}}=suppressed", or zero or missing).',
    more_one: 'One more cell has a fault.',
    more_other: '{{count, number}} more cells have faults.',
    takenAsDecimal:
      'The mark in numbers such as “{{text}}” was read as a decimal mark. If it marks thousands, choose the other decimal mark (--decimal).',
    takenAsThousands:
      'The mark in numbers such as “{{text}}” was read as marking thousands. If it is the decimal mark, say so (--decimal).',
    repeated_one:
      'This row has the same area, sex, age and year as an earlier one, and was added to it. If it is a copy, remove it.',
    repeated_other:
      '{{count, number}} figures, starting in this row, have the same area, sex, age and year as earlier ones, and were added to them. That is right if they are parts of a total, such as single ages within a band. If they are copies, remove them.',
    fractionalDeaths:
      'The deaths in this row are not a whole number. Check that they are counts, not rates or yearly averages: the uncertainty depends on it.',
  },
  marker: {
    zero: '“{{text}}” was read as zero (cells: {{count, number}}). If it hides a count, say so (--marker="{{text}}=suppressed").',
    suppressed:
      '“{{text}}” was read as a suppressed count of {{least}} to {{most}} deaths (cells: {{count, number}}). You can change the range (--suppressed) or the meaning (--marker="{{text}}=zero").',
    missing:
      '“{{text}}” was read as a figure that is not available (cells: {{count, number}}). You can change this (--marker="{{text}}=zero", or suppressed).',
    ranges: 'Ranges such as “{{text}}” were read as suppressed counts (cells: {{count, number}}).',
  },
  blank: {
    zero: 'Blank cells were read as zero (cells: {{count, number}}). If they hide counts, say so (--marker =suppressed).',
    suppressed:
      'Blank cells were read as suppressed counts of {{least}} to {{most}} deaths (cells: {{count, number}}). You can change this (--marker =zero).',
    missing:
      'Blank cells were read as figures that are not available (cells: {{count, number}}). You can change this (--marker =zero, or =suppressed).',
  },
  ages: {
    none: 'No row has a known age. Say what the labels stand for (--relabel), or choose another column (--column age=HEADING).',
    oneBand:
      'No ages were found, so everyone is in one band, which is too few for a life expectancy. If a column holds ages, say which (--column age=HEADING).',
    overlap:
      'The age bands “{{one}}” and “{{other}}” overlap. Correct one of them (--relabel "{{other}}=BAND"), so that each age is in one band.',
    gap: 'No age band covers {{missing}}, before “{{next}}”. Add its rows, or correct a label (--relabel): a life table needs every age from 0.',
    missingRows_one:
      'The area “{{area}}” has no row for the age band {{band}}. Add the row, with 0 if nobody of that age lives there.',
    missingRows_other:
      '{{count, number}} rows are missing, starting with the age band {{band}} in the area “{{area}}”. Add them, with 0 where nobody of that age lives.',
    sumDiffers:
      'The age band “{{label}}” overlaps finer ones, but is not their sum. Only the finer bands were used. If its label is wrong, correct it (--relabel "{{label}}=BAND").',
    noDeaths: 'No age band covers {{missing}}, before “{{next}}”. Check that nobody died at that age.',
    notOpen:
      'The oldest age band is “{{label}}”, so nobody older is counted. Add the rows for {{next}}+, or say that this band includes them (--relabel "{{label}}={{first}}+").',
    takenAsOpen: 'The oldest age band, “{{label}}”, was read as {{first}}+.',
    starts: 'Each age was read as the first year of a band, and the last as {{first}}+.',
    sums: 'These age bands span finer ones, so nobody in them was counted a second time: {{labels}}.',
    grouped:
      'Single years of age were grouped into {{count}} bands, up to {{last}}+. You can keep them (--single-years).',
    common: 'The age bands differ, so the finest that all figures share were used (bands: {{count}}, up to {{last}}+).',
  },
  areas: {
    one: 'No column names areas, so the table was read as one area. If one does, say which (--column area=HEADING).',
    guessed:
      'The column “{{column}}” was taken for the areas: {{names}}. You can choose another (--column area=HEADING).',
    empty_one: 'The area “{{names}}” has no figures, and was left out.',
    empty_other: '{{count, number}} areas have no figures, and were left out: {{names}}.',
    levels_one:
      '“{{names}}” was left out, since it covers the same people as other areas. You can choose another level (--level), or keep every area (--level all).',
    levels_other:
      '{{count, number}} areas were left out ({{names}}), since they cover the same people as the {{kept, number}} that were kept. You can choose another level (--level).',
    namedLikeTotal:
      'These are named like totals, but are not the sum of other areas, so they were read as areas: {{names}}. Leave out any that is no area (--leave-out).',
    sumKept:
      'These have the same figures as some other areas together, but were read as areas: {{names}}. Leave out any that is a total (--leave-out).',
    noLevel:
      'There is no level or area “{{level}}”. Name any area of the level that you want (--level), such as one of: {{known}}.',
    twice:
      '“{{id}}” has figures in two blocks of the table, and it is not clear how they differ. Choose a block by its caption (--level), or say what each caption stands for (--relabel CAPTION=female).',
    tooMany: 'There are more than {{most, number}} areas. Keep only the region that you need (--only).',
  },
  totals: {
    agree: {
      area: 'The areas add up to the table’s own total of {{total, number}}.',
      sex: 'Women and men add up to the table’s own total of {{total, number}}, which was not counted again.',
      age: 'The age bands add up to the table’s own total of {{total, number}}, which was not counted again.',
    },
    differ: {
      area: 'The areas add up to {{sum, number}}, but the table’s own total is {{total, number}}. Rounding explains a small difference; a large one means that areas are lacking or counted twice (--level).',
      sex: 'Women and men add up to {{sum, number}}, but the table’s own total is {{total, number}}. Only women and men were used. Rounding explains a small difference.',
      age: 'The age bands add up to {{sum, number}}, but the table’s own total is {{total, number}}. Only the bands were used. Rounding explains a small difference.',
    },
    hidden:
      'The published counts add up to {{sum, number}}, and the table’s own total is {{total, number}}. The suppressed counts can make up the difference.',
    overlap:
      'The areas add up to {{sum, number}}, far more than the table’s own total of {{total, number}}, so some lie within others. Keep one level (--level, or --only HEADING=LABEL).',
    mixedSexes:
      'Some areas have figures only for both sexes together, which were not used: {{names}}. Add their rows for women and men, or keep only the rows for both sexes (--only sex=LABEL).',
    oneSexAndAll:
      'There are figures for both sexes together, and for just one sex. Only those for both together were used. You can choose the others (--only sex=LABEL).',
  },
  unknown: {
    deaths: {
      area: 'Deaths in an unknown area were left out: {{count, number}}, beside {{sum, number}} that were used. That makes life expectancy a little too high.',
      sex: 'Deaths of unknown sex were left out: {{count, number}}, beside {{sum, number}} that were used. That makes life expectancy a little too high.',
      age: 'Deaths at an unknown age were left out: {{count, number}}, beside {{sum, number}} that were used. That makes life expectancy a little too high.',
    },
    population: {
      area: 'People in an unknown area were left out: {{count, number}}, beside {{sum, number}} who were counted.',
      sex: 'People of unknown sex were left out: {{count, number}}, beside {{sum, number}} who were counted.',
      age: 'People of unknown age were left out: {{count, number}}, beside {{sum, number}} who were counted.',
    },
  },
  absent: {
    zero: 'Rows that are left out, starting with “{{cell}}”, were read as no deaths (cells: {{count, number}}). If they were withheld, life expectancy will come out too high: say so (--absent suppressed).',
    suppressed:
      'Rows that are left out, starting with “{{cell}}”, were read as withheld, with {{least}} to {{most}} deaths each (cells: {{count, number}}). You can change the range (--suppressed), or read them as no deaths (--absent zero).',
    nobody:
      'Rows of population that are left out, starting with “{{cell}}”, were read as nobody (cells: {{count, number}}).',
    blank: 'Some figures are not available, starting with “{{cell}}” (cells: {{count, number}}).',
    lacking:
      'Some cells have no population or no deaths, starting with “{{cell}}”, so they add nothing (cells: {{count, number}}). If they were withheld for having few deaths, dropping them biases death rates upward and life expectancy downward. A separate population file can fill them in (--population).',
    lostDeaths:
      'Deaths were left out where the population is lacking (deaths: {{lostDeaths, number}}). Add the population for them.',
  },
  pair: {
    sexes:
      'The sexes do not fit those in {{other}}. Between them the files have: {{labels}}. Give both the same sexes, or correct a label (--relabel).',
    oneSex: 'Only one sex is in both this file and {{other}}, so only that sex was used.',
    allSexes: 'Not all figures are by sex, so women and men were taken together.',
    areas:
      'Some areas have deaths but no population in {{other}}: {{labels}}. The areas there are: {{known}}. Say which area each is (--relabel "{{first}}=AREA", or unknown to leave it out), or choose the same level in both (--level).',
    extra: 'Areas that have no deaths in any table were left out (areas: {{count, number}}): {{labels}}.',
    filled: 'This file filled in the population that {{other}} lacks (cells: {{count, number}}).',
    added: {
      deaths:
        'This table and {{other}} give deaths for the same areas, ages and years, which were added up (cells: {{count, number}}). If they are the same deaths, leave one table out.',
      population:
        'This table and {{other}} give different populations for the same areas, ages and years, which were added up (cells: {{count, number}}). If they are the same people in the same years, leave one table out.',
    },
    once: {
      deaths:
        'This table repeats the deaths in {{other}} (cells: {{count, number}}), so they were counted once. If they are for another year, put each table’s year in its file name.',
      population:
        'This table and {{other}} give a population for the same areas, ages and years (cells: {{count, number}}). It was counted once, from {{other}}.',
    },
  },
  period: {
    several: 'The table has several runs of years: {{labels}}. Choose one (--only year={{first}}).',
    passed: 'Only single years were used, so the figures for these were left out: {{labels}}.',
    mixed: 'This table has no years, but {{other}} has. Put the year in its title or its file name.',
    dates: 'The population is given for several dates in a year, and their mean was used.',
    disjoint:
      'The deaths are for {{deaths}}, but the population is for {{population}}. Give a population for the same years, or keep one year of it (--only population:year=YEAR).',
    deathsLeftOut: 'There is no population for {{years}}, so the deaths of those years were left out.',
    yearly: 'Each year’s population was taken for that year’s person-years ({{years}}).',
    oneYear: 'The population of {{year}} was used for each year of deaths: {{years}}.',
    pooled_one:
      'The deaths were taken to cover one year, lived by the population of {{years}}. If they cover more, say how many (--span).',
    pooled_other:
      'The deaths were taken to cover {{count}} years, each lived by the mean population of {{years}}. You can change the number of years (--span).',
    samePeriod:
      'The population was taken for the person-years of the deaths’ period. If it is one year’s count for several years of deaths, say so (--population-is head-count --span YEARS).',
    'person-years':
      'The population was taken for person-years over all {{span}} years. If it is one year’s count, say so (--population-is head-count).',
    'head-count':
      'The population was taken for one year’s count, and used for each of the {{span}} years. If it is person-years, say so (--population-is person-years).',
  },
  span: {
    invalid: 'The span must be a number of years, above 0 and at most 200. Give another (--span 5, for example).',
    needed: 'A head count must be multiplied by the years of deaths. Say how many there are (--span).',
    conflict_one: 'The span is {{span}}, but the table holds one year. Leave the span out (--span).',
    conflict_other: 'The span is {{span}}, but the table holds {{count}} years. Leave the span out (--span).',
  },
  plausible: {
    moreDeathsThanPeople:
      '“{{cell}}” has {{deaths, number}} deaths in {{population, number}} person-years. Check its population, and that deaths and population have not changed places.',
    swapped:
      'The whole region’s life expectancy comes to only {{years}} years. Most likely deaths and population have changed places (--column).',
    thousands:
      'The whole region’s life expectancy comes to only {{years}} years. Most likely the population is in thousands, or its thousands mark was taken for a decimal mark (--decimal).',
    shortLives:
      'The whole region’s life expectancy comes to only {{years}} years. Unless lives there are that short, the population is one year’s count and not person-years, while the deaths cover about {{factor}} years. If so, say so (--population-is head-count --span {{factor}}).',
    longLives:
      'The whole region’s life expectancy comes to as much as {{years}} years, as if there were {{factor}} times too few deaths. Most likely they cover only some causes (--deaths-from NAME), or fewer years than the population (--span).',
  },
  page: {
    title: 'How we read your tables',
    rows_one: '{{file}}: one row',
    rows_other: '{{file}}: {{count, number}} rows',
    sheet: 'Sheet',
    level: 'Level of geography',
    levelOption_one: 'One area: {{example}}',
    levelOption_other: '{{count, number}} areas, such as {{example}}',
    everyRow: 'Every row is an area',
    division: 'Rows by “{{heading}}”',
    addUp: 'Add them all up',
    marker: '“{{text}}” means',
    blank: 'A blank cell means',
    absent: 'A row that is left out means',
    meaning: { zero: 'Zero', suppressed: 'A suppressed count', missing: 'Not available' },
    least: 'Suppressed: at least',
    most: 'Suppressed: at most',
    decimal: 'Decimal mark',
    point: 'Point (1,234.5)',
    comma: 'Comma (1.234,5)',
    columns: 'Columns',
    heading: 'Heading',
    example: 'Example',
    readAs: 'Read as',
    columnNumber: 'Column {{number}}',
    columnRole: 'Read “{{heading}}” as',
    labels: { sex: 'Sexes', age: 'Ages', year: 'Years' },
    labelsHelp: {
      sex: 'To change a reading, type female, male, all or unknown over it.',
      age: 'To change a reading, type over it: for example 5-9, 85+, total or unknown.',
      year: 'To change a reading, type over it: for example 2019, 2015-2019 or total.',
    },
    relabel: 'Read “{{label}}” as',
    blankLabel: '(blank)',
    populationIs: 'The population is',
    population: { 'person-years': 'Person-years over the whole period', 'head-count': 'One year’s count' },
    span: 'Years of deaths',
    singleYears: 'Keep single years of age',
    reset: 'Undo my changes to the tables',
    field: {
      area: 'Area',
      name: 'Name of the area',
      sex: 'Sex',
      age: 'Age',
      year: 'Year',
      cause: 'Cause',
      deaths: 'Deaths',
      population: 'Population',
      measure: 'Deaths or population',
      figures: 'Counts',
      ignore: 'Not used',
    },
  },
} as const;
