export const tables = {
  option: {
    sheet:
      'la hoja de un libro; como las opciones siguientes, puede empezar por deaths: o population: para referirse a un archivo',
    column: 'qué es una columna, como age=Leeftijd o area=#2: area, sex, age, year, cause, deaths, population o ignore',
    relabel: 'lee una etiqueta como otra, como 905-99=95-99 o 1=male; total y unknown también son etiquetas',
    only: 'conserva solo las filas con esta etiqueta en esta columna, como Nationality=Total',
    level: 'el nivel geográfico: su nombre, cualquiera de sus zonas, o all',
    marker: 'qué significa un signo en lugar de un número, como x=zero: zero, suppressed o missing',
    suppressed: 'las defunciones que representa un recuento suprimido, como 0-9',
    absent: 'qué significa una fila de defunciones omitida: zero o suppressed',
    decimal: 'el separador decimal: . o ,',
    span: 'el número de años que abarcan las defunciones sin año',
    populationIs: 'person-years, o head-count para multiplicarla por los años de defunciones',
    singleYears: 'conserva las edades simples, que si no se agruparían como 0, 1-4, 5-9 … 95+',
  },
  flag: {
    invalid: '«{{text}}» no vale para --{{flag}}. Uso: {{help}}.',
    populationIs: '«{{text}}» no vale para --population-is. Indique person-years o head-count.',
  },
  sheet: {
    guessed: 'Se ha leído la hoja «{{name}}». Puede elegir otra (--sheet {{role}}:NAME).',
    unknown: 'No existe la hoja «{{name}}». Elija una de estas (--sheet): {{known}}.',
    bothSexes: 'Esta tabla se ha excluido, porque mujeres y hombres tienen sus propias tablas.',
    female: 'Por su título o su nombre, esta tabla es solo de mujeres.',
    male: 'Por su título o su nombre, esta tabla es solo de hombres.',
    year: 'Por su título o su nombre, esta tabla es de {{year}}.',
  },
  layout: {
    noRows: 'No se han encontrado filas de cifras. Aporte una tabla con encabezados y, debajo, una fila por zona.',
    noHeadings: 'No se han encontrado encabezados sobre las cifras «{{text}}». Añada una fila que nombre cada columna.',
    noFigures:
      'No está claro qué columna contiene los recuentos. Los encabezados son: {{found}}. Indique cuál (--column deaths=HEADING, o population=HEADING).',
    no: {
      deaths:
        'No se han encontrado defunciones. Los encabezados son: {{found}}. Indique qué columna las contiene (--column deaths=HEADING), o añada una tabla de defunciones (--deaths).',
      population:
        'No se ha encontrado población. Los encabezados son: {{found}}. Indique qué columna la contiene (--column population=HEADING), o añada una tabla de población (--population).',
    },
    noColumn:
      'No existe la columna «{{name}}». Los encabezados son: {{found}}. Elija uno (--column u --only, donde #3 es la tercera columna).',
    unexplained:
      'No está claro si los números de «{{column}}» son recuentos. Si lo son, indíquelo (--column "deaths={{column}}"). Si cada fila es una defunción, exclúyalos (--column "ignore={{column}}").',
    columnTwice:
      'Las columnas «{{one}}» y «{{other}}» parecen contener los mismos recuentos. Excluya una (--column "ignore=#{{number}}"), o indique qué es cada una.',
    measureTwice:
      'Varios tipos de fila podrían contener los recuentos: {{labels}}. Elija cuál conservar (--only "{{column}}=LABEL").',
    columns: 'Las columnas se han leído como {{columns}}. Puede cambiarlo (--column).',
    unused_one: 'La columna «{{columns}}» no se ha usado.',
    unused_other: 'Estas columnas no se han usado: {{columns}}.',
    footnote: 'El texto a partir de aquí se ha tomado como nota al pie: «{{text}}».',
    list: 'Ninguna columna contiene recuentos, así que cada una de las {{count, number}} filas se ha contado como una defunción. Si alguna los contiene, indique cuál (--column deaths=HEADING).',
    rates:
      'El título habla de tasas o porcentajes. Compruebe que las cifras son recuentos, o elija otra hoja (--sheet).',
    tooManyCells:
      'Las zonas, sexos, edades y años forman {{cells, number}} combinaciones, y el límite es {{most, number}}. Conserve menos años (--only year=2019), o agrupe edades.',
  },
  label: {
    sex: '«{{text}}» no es un sexo conocido. Indique cuál es (--relabel "{{text}}=female", o male, total o unknown).',
    age: '«{{text}}» no es un grupo de edad. Indique cuál es (--relabel "{{text}}=5-9", u 85+, total o unknown).',
    year: '«{{text}}» no es un año. Indique cuál es (--relabel "{{text}}=2019"), o excluya la columna (--column "ignore={{column}}").',
    blank:
      'La celda de «{{column}}» está en blanco. Rellénela, o indique qué significan los blancos (--relabel =total, o =unknown).',
    more_one: 'No se ha entendido una etiqueta más.',
    more_other: 'No se han entendido {{count, number}} etiquetas más.',
    sexGuessed: 'Los sexos se han leído como {{labels}}. Si no es correcto, cámbielo (--relabel).',
    ageMended:
      'Algunos grupos de edad estaban alterados, como ocurre en las hojas de cálculo, y se han leído como {{labels}}. Si no es correcto, cámbielo (--relabel).',
  },
  only: {
    unknown: 'No hay «{{label}}» en «{{column}}». Elija entre (--only): {{known}}.',
    nothing: 'No quedan cifras que leer. Conserve más filas (--only).',
  },
  division: {
    total:
      'Solo se han usado las filas con «{{label}}» en «{{column}}», para no contar a nadie dos veces. Puede elegir otras (--only).',
    causes:
      'Se han sumado las defunciones de {{count, number}} causas. La esperanza de vida solo es correcta si abarcan todas las defunciones una sola vez.',
    summed:
      'Se han sumado las cifras de todos los valores de «{{column}}»: {{labels}}. Si se solapan, conserve uno (--only "{{column}}=LABEL"). Si son zonas, indíquelo (--column "area={{column}}").',
    populationOnce: 'La población es la misma para cada valor de «{{column}}», así que se ha contado una vez.',
    populationDiffers:
      'La población difiere de la indicada para otra causa. Repita la misma población en cada causa, o conserve una sola causa (--only).',
  },
  figure: {
    width:
      'Esta fila tiene {{cells, number}} celdas, pero hay {{width, number}} encabezados. Busque un separador que falte o sobre, y ponga entre comillas toda celda que contenga uno.',
    blank:
      'La celda de «{{column}}» está en blanco. Rellénela, o indique qué significan los blancos (--marker =zero, o =suppressed o =missing).',
    negative:
      '«{{text}}» en «{{column}}» es negativo. Ponga un recuento de 0 o más, o indique qué significa (--marker="{{text}}=suppressed").',
    notNumber:
      '«{{text}}» en «{{column}}» no es un recuento. Ponga un número simple, o indique qué significa (--marker "{{text}}=suppressed", o zero o missing).',
    more_one: 'Una celda más tiene un error.',
    more_other: '{{count, number}} celdas más tienen errores.',
    takenAsDecimal:
      'El signo de números como «{{text}}» se ha leído como separador decimal. Si separa los miles, elija el otro separador decimal (--decimal).',
    takenAsThousands:
      'El signo de números como «{{text}}» se ha leído como separador de miles. Si es el decimal, indíquelo (--decimal).',
    repeated_one:
      'Esta fila tiene la misma zona, sexo, edad y año que otra anterior, y se le ha sumado. Si es una copia, quítela.',
    repeated_other:
      '{{count, number}} cifras, a partir de esta fila, tienen la misma zona, sexo, edad y año que otras anteriores, y se les han sumado. Es correcto si son partes de un total, como las edades simples de un grupo. Si son copias, quítelas.',
    fractionalDeaths:
      'Las defunciones de esta fila no son un número entero. Compruebe que son recuentos, no tasas ni medias anuales: la incertidumbre depende de ello.',
  },
  marker: {
    zero: '«{{text}}» se ha leído como cero (celdas: {{count, number}}). Si oculta un recuento, indíquelo (--marker="{{text}}=suppressed").',
    suppressed:
      '«{{text}}» se ha leído como un recuento suprimido de {{least}} a {{most}} defunciones (celdas: {{count, number}}). Puede cambiar el intervalo (--suppressed) o el significado (--marker="{{text}}=zero").',
    missing:
      '«{{text}}» se ha leído como dato no disponible (celdas: {{count, number}}). Puede cambiarlo (--marker="{{text}}=zero", o suppressed).',
    ranges: 'Los intervalos como «{{text}}» se han leído como recuentos suprimidos (celdas: {{count, number}}).',
  },
  blank: {
    zero: 'Las celdas en blanco se han leído como cero (celdas: {{count, number}}). Si ocultan recuentos, indíquelo (--marker =suppressed).',
    suppressed:
      'Las celdas en blanco se han leído como recuentos suprimidos de {{least}} a {{most}} defunciones (celdas: {{count, number}}). Puede cambiarlo (--marker =zero).',
    missing:
      'Las celdas en blanco se han leído como datos no disponibles (celdas: {{count, number}}). Puede cambiarlo (--marker =zero, o =suppressed).',
  },
  ages: {
    none: 'Ninguna fila tiene una edad conocida. Indique qué significan las etiquetas (--relabel), o elija otra columna (--column age=HEADING).',
    oneBand:
      'No se han encontrado edades, así que todos están en un solo grupo, lo que no basta para una esperanza de vida. Si una columna contiene edades, indique cuál (--column age=HEADING).',
    overlap:
      'Los grupos de edad «{{one}}» y «{{other}}» se solapan. Corrija uno (--relabel "{{other}}=BAND"), para que cada edad esté en un solo grupo.',
    gap: 'Ningún grupo de edad cubre {{missing}}, antes de «{{next}}». Añada sus filas, o corrija una etiqueta (--relabel): una tabla de vida necesita todas las edades desde 0.',
    missingRows_one:
      'La zona «{{area}}» no tiene fila para el grupo de edad {{band}}. Añádala, con 0 si allí no vive nadie de esa edad.',
    missingRows_other:
      'Faltan {{count, number}} filas, empezando por el grupo de edad {{band}} de la zona «{{area}}». Añádalas, con 0 donde no viva nadie de esa edad.',
    sumDiffers:
      'El grupo de edad «{{label}}» se solapa con otros más detallados, pero no es su suma. Solo se han usado los detallados. Si su etiqueta está mal, corríjala (--relabel "{{label}}=BAND").',
    noDeaths: 'Ningún grupo de edad cubre {{missing}}, antes de «{{next}}». Compruebe que nadie murió a esa edad.',
    notOpen:
      'El último grupo de edad es «{{label}}», así que no se cuenta a nadie mayor. Añada las filas de {{next}}+, o indique que este grupo las incluye (--relabel "{{label}}={{first}}+").',
    takenAsOpen: 'El último grupo de edad, «{{label}}», se ha leído como {{first}}+.',
    starts: 'Cada edad se ha leído como el primer año de un grupo, y la última, como {{first}}+.',
    sums: 'Estos grupos de edad abarcan otros más detallados, así que no se han contado por segunda vez: {{labels}}.',
    grouped:
      'Las edades simples se han reunido en {{count}} grupos, hasta {{last}}+. Puede conservarlas (--single-years).',
    common:
      'Los grupos de edad difieren, así que se han usado los más detallados comunes a todas las cifras (grupos: {{count}}, hasta {{last}}+).',
  },
  areas: {
    one: 'Ninguna columna identifica zonas, así que la tabla se ha leído como una sola. Si alguna lo hace, indique cuál (--column area=HEADING).',
    guessed:
      'La columna «{{column}}» se ha tomado como la de las zonas: {{names}}. Puede elegir otra (--column area=HEADING).',
    empty_one: 'La zona «{{names}}» no tiene cifras y se ha excluido.',
    empty_other: '{{count, number}} zonas no tienen cifras y se han excluido: {{names}}.',
    levels_one:
      'Se ha excluido «{{names}}», porque abarca a las mismas personas que otras zonas. Puede elegir otro nivel (--level), o conservar todas las zonas (--level all).',
    levels_other:
      'Se han excluido {{count, number}} zonas ({{names}}), porque abarcan a las mismas personas que las {{kept, number}} conservadas. Puede elegir otro nivel (--level).',
    namedLikeTotal:
      'Estas tienen nombre de total, pero no son la suma de otras zonas, así que se han leído como zonas: {{names}}. Excluya las que no lo sean (--leave-out).',
    sumKept:
      'Estas tienen las mismas cifras que otras zonas juntas, pero se han leído como zonas: {{names}}. Excluya las que sean un total (--leave-out).',
    noLevel:
      'No existe el nivel ni la zona «{{level}}». Indique cualquier zona del nivel que desea (--level), como una de estas: {{known}}.',
    twice:
      '«{{id}}» tiene cifras en dos bloques de la tabla, y no está claro en qué difieren. Elija un bloque por su título (--level), o indique qué significa cada título (--relabel CAPTION=female).',
    tooMany: 'Hay más de {{most, number}} zonas. Conserve solo la región que necesita (--only).',
  },
  totals: {
    agree: {
      area: 'Las zonas suman el total de la tabla, {{total, number}}.',
      sex: 'Mujeres y hombres suman el total de la tabla, {{total, number}}, que no se ha vuelto a contar.',
      age: 'Los grupos de edad suman el total de la tabla, {{total, number}}, que no se ha vuelto a contar.',
    },
    differ: {
      area: 'Las zonas suman {{sum, number}}, pero el total de la tabla es {{total, number}}. El redondeo explica una diferencia pequeña; una grande significa que faltan zonas o se cuentan dos veces (--level).',
      sex: 'Mujeres y hombres suman {{sum, number}}, pero el total de la tabla es {{total, number}}. Solo se han usado mujeres y hombres. El redondeo explica una diferencia pequeña.',
      age: 'Los grupos de edad suman {{sum, number}}, pero el total de la tabla es {{total, number}}. Solo se han usado los grupos. El redondeo explica una diferencia pequeña.',
    },
    hidden:
      'Los recuentos publicados suman {{sum, number}}, y el total de la tabla es {{total, number}}. Los recuentos suprimidos pueden cubrir la diferencia.',
    overlap:
      'Las zonas suman {{sum, number}}, mucho más que el total de la tabla, {{total, number}}, así que unas están dentro de otras. Conserve un solo nivel (--level, u --only HEADING=LABEL).',
    mixedSexes:
      'Algunas zonas solo tienen cifras de ambos sexos juntos, que no se han usado: {{names}}. Añada sus filas de mujeres y hombres, o conserve solo las de ambos sexos (--only sex=LABEL).',
    oneSexAndAll:
      'Hay cifras de ambos sexos juntos y de un solo sexo. Solo se han usado las de ambos. Puede elegir las otras (--only sex=LABEL).',
  },
  unknown: {
    deaths: {
      area: 'Se han excluido las defunciones de zona desconocida: {{count, number}}, frente a {{sum, number}} usadas. Eso eleva un poco la esperanza de vida.',
      sex: 'Se han excluido las defunciones de sexo desconocido: {{count, number}}, frente a {{sum, number}} usadas. Eso eleva un poco la esperanza de vida.',
      age: 'Se han excluido las defunciones de edad desconocida: {{count, number}}, frente a {{sum, number}} usadas. Eso eleva un poco la esperanza de vida.',
    },
    population: {
      area: 'Se ha excluido a las personas de zona desconocida: {{count, number}}, frente a {{sum, number}} contadas.',
      sex: 'Se ha excluido a las personas de sexo desconocido: {{count, number}}, frente a {{sum, number}} contadas.',
      age: 'Se ha excluido a las personas de edad desconocida: {{count, number}}, frente a {{sum, number}} contadas.',
    },
  },
  absent: {
    zero: 'Las filas omitidas, empezando por «{{cell}}», se han leído como cero defunciones (celdas: {{count, number}}). Si se ocultaron, la esperanza de vida saldrá demasiado alta: indíquelo (--absent suppressed).',
    suppressed:
      'Las filas omitidas, empezando por «{{cell}}», se han leído como suprimidas, con entre {{least}} y {{most}} defunciones cada una (celdas: {{count, number}}). Puede cambiar el intervalo (--suppressed), o leerlas como cero defunciones (--absent zero).',
    nobody:
      'Las filas de población omitidas, empezando por «{{cell}}», se han leído como cero personas (celdas: {{count, number}}).',
    blank: 'Algunas cifras no están disponibles, empezando por «{{cell}}» (celdas: {{count, number}}).',
    lacking:
      'A algunas celdas les falta la población o las defunciones, empezando por «{{cell}}», así que no aportan nada (celdas: {{count, number}}). Si se ocultaron por tener pocas defunciones, descartarlas sesga la mortalidad al alza y la esperanza de vida a la baja. Un archivo de población aparte puede completarlas (--population).',
    lostDeaths:
      'Se han excluido defunciones donde falta la población (defunciones: {{lostDeaths, number}}). Añada su población.',
  },
  pair: {
    sexes:
      'Los sexos no encajan con los de {{other}}. Entre los dos archivos tienen: {{labels}}. Ponga los mismos sexos en ambos, o corrija una etiqueta (--relabel).',
    oneSex: 'Solo un sexo está tanto en este archivo como en {{other}}, así que solo se ha usado ese.',
    allSexes: 'No todas las cifras vienen por sexo, así que mujeres y hombres se han tomado juntos.',
    areas:
      'Algunas zonas tienen defunciones, pero no población en {{other}}: {{labels}}. Las zonas de ese archivo son: {{known}}. Indique qué zona es cada una (--relabel "{{first}}=AREA", o unknown para excluirla), o elija el mismo nivel en ambos (--level).',
    extra: 'Se han excluido las zonas sin defunciones en ninguna tabla (zonas: {{count, number}}): {{labels}}.',
    filled: 'Este archivo ha completado la población que falta en {{other}} (celdas: {{count, number}}).',
    added: {
      deaths:
        'Esta tabla y {{other}} dan defunciones de las mismas zonas, edades y años, que se han sumado (celdas: {{count, number}}). Si son las mismas defunciones, quite una tabla.',
      population:
        'Esta tabla y {{other}} dan poblaciones distintas para las mismas zonas, edades y años, que se han sumado (celdas: {{count, number}}). Si son las mismas personas en los mismos años, quite una tabla.',
    },
    once: {
      deaths:
        'Esta tabla repite las defunciones de {{other}} (celdas: {{count, number}}), así que se han contado una vez. Si son de otro año, ponga el año de cada tabla en el nombre de su archivo.',
      population:
        'Esta tabla y {{other}} dan población para las mismas zonas, edades y años (celdas: {{count, number}}). Se ha contado una vez, la de {{other}}.',
    },
  },
  period: {
    several: 'La tabla tiene varios tramos de años: {{labels}}. Elija uno (--only year={{first}}).',
    passed: 'Solo se han usado años sueltos, así que se han excluido las cifras de: {{labels}}.',
    mixed: 'Esta tabla no tiene años, pero {{other}} sí. Ponga el año en su título o en el nombre del archivo.',
    dates: 'La población viene para varias fechas del año, y se ha usado su media.',
    disjoint:
      'Las defunciones son de {{deaths}}, pero la población es de {{population}}. Aporte la población de los mismos años, o conserve un solo año de ella (--only population:year=YEAR).',
    deathsLeftOut: 'No hay población de {{years}}, así que se han excluido las defunciones de esos años.',
    yearly: 'La población de cada año se ha tomado como sus personas-año ({{years}}).',
    oneYear: 'La población de {{year}} se ha usado para cada año de defunciones: {{years}}.',
    pooled_one:
      'Se ha supuesto que las defunciones abarcan un año, vivido por la población de {{years}}. Si abarcan más, indique cuántos (--span).',
    pooled_other:
      'Se ha supuesto que las defunciones abarcan {{count}} años, cada uno vivido por la población media de {{years}}. Puede cambiar el número de años (--span).',
    samePeriod:
      'La población se ha tomado como las personas-año del periodo de las defunciones. Si es la de un solo año para varios años de defunciones, indíquelo (--population-is head-count --span YEARS).',
    'person-years':
      'La población se ha tomado como las personas-año de los {{span}} años. Si es la de un solo año, indíquelo (--population-is head-count).',
    'head-count':
      'La población se ha tomado como la de un solo año, y se ha usado para cada uno de los {{span}} años. Si son personas-año, indíquelo (--population-is person-years).',
  },
  span: {
    invalid:
      'La duración debe ser un número de años, mayor que 0 y de 200 como máximo. Indique otra (--span 5, por ejemplo).',
    needed: 'La población de un año debe multiplicarse por los años de defunciones. Indique cuántos son (--span).',
    conflict_one: 'La duración es {{span}}, pero la tabla contiene un año. Quite la duración (--span).',
    conflict_other: 'La duración es {{span}}, pero la tabla contiene {{count}} años. Quite la duración (--span).',
  },
  plausible: {
    moreDeathsThanPeople:
      '«{{cell}}» tiene {{deaths, number}} defunciones en {{population, number}} personas-año. Revise su población, y que defunciones y población no estén intercambiadas.',
    swapped:
      'La esperanza de vida de toda la región sale de solo {{years}} años. Lo más probable es que defunciones y población estén intercambiadas (--column).',
    thousands:
      'La esperanza de vida de toda la región sale de solo {{years}} años. Lo más probable es que la población esté en miles, o que su separador de miles se haya tomado como decimal (--decimal).',
    shortLives:
      'La esperanza de vida de toda la región sale de solo {{years}} años. Salvo que allí se viva tan poco, la población es la de un año y no personas-año, mientras que las defunciones abarcan unos {{factor}} años. Si es así, indíquelo (--population-is head-count --span {{factor}}).',
    longLives:
      'La esperanza de vida de toda la región llega a {{years}} años, como si hubiera {{factor}} veces menos defunciones de las debidas. Lo más probable es que abarquen solo algunas causas (--deaths-from NAME), o menos años que la población (--span).',
  },
  page: {
    title: 'Cómo hemos leído sus tablas',
    rows_one: '{{file}}: una fila',
    rows_other: '{{file}}: {{count, number}} filas',
    sheet: 'Hoja',
    level: 'Nivel geográfico',
    levelOption_one: 'Una zona: {{example}}',
    levelOption_other: '{{count, number}} zonas, como {{example}}',
    everyRow: 'Cada fila es una zona',
    division: 'Filas por «{{heading}}»',
    addUp: 'Sumarlas todas',
    marker: '«{{text}}» significa',
    blank: 'Una celda en blanco significa',
    absent: 'Una fila omitida significa',
    meaning: { zero: 'Cero', suppressed: 'Recuento suprimido', missing: 'No disponible' },
    least: 'Suprimido: mínimo',
    most: 'Suprimido: máximo',
    decimal: 'Separador decimal',
    point: 'Punto (1,234.5)',
    comma: 'Coma (1.234,5)',
    columns: 'Columnas',
    heading: 'Encabezado',
    example: 'Ejemplo',
    readAs: 'Leer como',
    columnNumber: 'Columna {{number}}',
    columnRole: 'Leer «{{heading}}» como',
    labels: { sex: 'Sexos', age: 'Edades', year: 'Años' },
    labelsHelp: {
      sex: 'Para cambiar una lectura, escriba encima female (mujeres), male (hombres), all (total) o unknown (desconocido).',
      age: 'Para cambiar una lectura, escriba encima: por ejemplo, 5-9, 85+, total o unknown (desconocida).',
      year: 'Para cambiar una lectura, escriba encima: por ejemplo, 2019, 2015-2019 o total.',
    },
    relabel: 'Leer «{{label}}» como',
    blankLabel: '(en blanco)',
    populationIs: 'La población es',
    population: { 'person-years': 'Personas-año de todo el periodo', 'head-count': 'La de un solo año' },
    span: 'Años de defunciones',
    singleYears: 'Conservar las edades simples',
    reset: 'Deshacer mis cambios en las tablas',
    field: {
      area: 'Zona',
      name: 'Nombre de la zona',
      sex: 'Sexo',
      age: 'Edad',
      year: 'Año',
      cause: 'Causa',
      deaths: 'Defunciones',
      population: 'Población',
      measure: 'Defunciones o población',
      figures: 'Recuentos',
      ignore: 'No se usa',
    },
  },
} as const;
