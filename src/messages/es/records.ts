export const records = {
  personal: {
    notUsed:
      'Este archivo tiene una fila por persona, con sus factores de riesgo. No se ha usado aquí ni se guarda en el proyecto. Su sitio es la sección Hábitos de la vista Explicar (--records o --respondents de lifemap mediate).',
    notKept:
      'Este archivo contiene registros de personas, así que no se guarda en el proyecto. Lo necesitará de nuevo para volver a leer los archivos.',
  },
  read: {
    missing: {
      respondents:
        'Falta la encuesta de factores de riesgo. Aporte un archivo con una fila por encuestado (--respondents).',
      records: 'Faltan los registros individuales. Aporte un archivo con una fila por persona seguida (--records).',
    },
    noHeadings:
      'No se ha encontrado una fila de encabezados. Añada una primera fila que nombre las columnas como la plantilla, empezando por area, sex, age.',
    sheets:
      'El archivo tiene varias tablas de personas, y solo se ha leído esta. Para leer otra, llame a su hoja «{{kind}}».',
    longRow:
      'Esta fila tiene más celdas que encabezados. Busque una coma decimal o un nombre con coma, y póngalo entre comillas.',
    lacks:
      'No se ha encontrado una columna para «{{role}}» entre {{found}}. Ponga ese encabezado a la columna, o indique cuál es (--heading {{kind}}:{{role}}=HEADING).',
    rivals:
      '«{{name}}» se ha leído como {{role}}, aunque también podría serlo {{others}}. Si no es correcto, elija la columna (--heading {{kind}}:{{role}}=HEADING).',
    noSuchColumn: 'No existe la columna «{{name}}». Los encabezados son {{found}}. Revise cómo está escrita.',
    columnTwice: 'Dos columnas se titulan «{{name}}». Quite una, o cámbiele el nombre.',
    noFactors:
      'No hay ningún factor de riesgo. Ponga en la encuesta y en los registros al menos una columna de sí/no con el mismo encabezado, como tabaco, o elija entre las columnas comunes (--risk-factors).',
    manyFactors: 'Hay demasiados factores de riesgo: {{names}}. Elija {{most}} como máximo (--risk-factors).',
    factorTaken: 'La columna «{{name}}» ya se usa para otra cosa. Elija otro factor de riesgo (--risk-factors).',
    unshared:
      'Sin usar, porque el otro archivo no tiene esa columna: {{names}}. Un factor de riesgo necesita el mismo encabezado en la encuesta y en los registros.',
    passedOver:
      'Sin usar, porque las respuestas no son claramente sí y no: {{names}}. Para usar una columna, elíjala (--risk-factors).',
    yesNo:
      '«{{cell}}» en «{{name}}» no es claramente sí, no ni sin respuesta. Escriba 1 y 0, o indique qué significa (--code "{{kind}}:{{name}}:{{cell}}=yes", o =no, o solo = para sin respuesta).',
    constant:
      'Todas las personas utilizables responden lo mismo en «{{name}}», así que no aporta nada. Revise qué significan sus códigos (--code), y si una celda vacía significa no.',
    mostDied:
      'Según «{{name}}», la mayoría de estas personas murió. Si sí significa estar vivo, invierta sus códigos (--code "{{kind}}:{{name}}:1=no").',
    unlike:
      'El {{respondents}}\u00a0% de los encuestados tiene «{{name}}», frente al {{records}}\u00a0% de los registros. Compruebe que ambos archivos hacen la misma pregunta y la codifican en el mismo sentido.',
    sex: '«{{cell}}» en «{{name}}» no es claramente un sexo. Escriba female y male, o indique qué significa (--code "{{kind}}:{{name}}:{{cell}}=female", o =male, o solo = para ninguno).',
    sexRare:
      '«{{cell}}» en «{{name}}» no es ni mujeres ni hombres, así que esas filas se han excluido. Si es una errata, corríjala.',
    sexGuessed:
      'En «{{name}}», {{female}} se ha leído como mujeres y {{male}}, como hombres. Si no es correcto, indique qué significa cada uno (--code "{{kind}}:{{name}}:CODE=female").',
    age: '«{{cell}}» en «{{name}}» no es una edad. Escriba años enteros o un grupo como 55-74, y deje la celda vacía si no se conoce.',
    ageCodes:
      'La columna «{{name}}» solo contiene números pequeños, como {{cell}}, que parecen códigos de grupos de edad. Escriba en su lugar edades o grupos (--code "{{kind}}:{{name}}:{{cell}}=35-54").',
    ageSplit:
      'El tramo «{{cell}}» de «{{name}}» queda a ambos lados de {{cut}}, donde empieza un grupo de edad. Indique edades exactas, o haga empezar los grupos donde los tramos (--age-groups).',
    ageGroups:
      'Los grupos de edad no pueden empezar en {{asked}}. Indique edades crecientes en las que empiece un grupo de las defunciones: {{starts}} (--age-groups).',
    noAreas:
      'La mayoría de las filas no son de ninguna zona del estudio, como «{{cell}}» en «{{name}}». Las zonas son {{own}}. Use sus códigos o nombres, o elija otra columna (--heading {{kind}}:area=HEADING).',
    areaBlank:
      'Falta la zona en «{{name}}». Las filas sin ella ({{rows, number}}) no informan de ninguna zona. Complétela donde se conozca.',
    areasBlank:
      'Ninguna fila tiene zona en «{{name}}». Complétela, o elija otra columna (--heading {{kind}}:area=HEADING).',
    elsewhere: {
      respondents:
        '«{{cell}}» no es una zona del estudio. Los encuestados de esas zonas ({{rows, number}}) solo ayudan a ver qué factores de riesgo van juntos. Si es una errata, corríjala.',
      records:
        '«{{cell}}» no es una zona del estudio. Los registros de esas zonas ({{rows, number}}) se han excluido. Si es una errata, corríjala.',
      'make-up':
        '«{{cell}}» no es una zona del estudio. Las filas de esas zonas ({{rows, number}}) se han excluido. Si es una errata, corríjala.',
    },
    weight:
      '«{{cell}}» en «{{name}}» no es una ponderación. Escriba un número mayor que 0, o deje la celda vacía para excluir al encuestado.',
    heavy:
      'La ponderación {{cell}} es más de 100 veces la habitual, y pesará más que muchos otros encuestados. Revísela.',
    bodyWeight:
      '«{{name}}» se ha leído como la ponderación de la encuesta, pero parece el peso corporal. Si lo es, no use ninguna columna de ponderación (--heading respondents:weight=).',
    unweighted: 'No hay columna de ponderación, así que todos los encuestados cuentan igual.',
    decimal:
      '«{{cell}}» en «{{name}}» se ha leído como {{value}}. Si no es correcto, escriba la columna sin separador de miles.',
    followUp:
      'Indique cuántos años se siguió a estas personas, más de 0 y hasta {{most}} (--follow-up). Una muerte en diez años no es tan rara como en uno.',
    allUsed: 'Se usan las {{used, number}} personas.',
    used: 'Personas usadas: {{used, number}}. Excluidas: {{outside, number}} menores de {{age}} años o de un sexo no estudiado, {{incomplete, number}} sin alguna respuesta y {{unplaced, number}} de fuera de las zonas del estudio.',
    nobody:
      'No se puede usar a nadie de este archivo: {{outside, number}} son menores de {{age}} años o de un sexo no estudiado, a {{incomplete, number}} les falta una respuesta y {{unplaced, number}} no están en ninguna zona del estudio. Compare las columnas con la plantilla.',
    people:
      '«{{cell}}» en «{{name}}» no es un número de personas ni una proporción. Escriba un número, 0 si no hay nadie.',
    groups:
      'La composición debe tener de 2 a {{most}} grupos de estudios y origen, y tiene {{groups, number}}. Ponga una fila por zona y grupo, y una los grupos pequeños.',
    group:
      '«{{cell}}» en «{{name}}» no está entre los grupos de la composición: {{known}}. Use las mismas etiquetas en ambos archivos (--code "{{kind}}:{{name}}:{{cell}}=LABEL").',
    groupEmpty:
      'No hay encuestados en estos grupos de la composición: {{names}}. Revise cómo se escriben en ambos archivos.',
    repeated: 'Esta fila es de las mismas personas que la fila {{other}}. Quite una, o súmelas.',
    makeUpEmpty:
      'La composición no tiene a nadie de uno de los sexos en el grupo de edad que empieza en {{age}}. Añada esas filas, o quite la columna de sexo o de edad.',
    makeUpLacking:
      'La composición no tiene a nadie de algunas edades, o de ninguna, en {{names}}. Ahí se usa la de todas las zonas juntas.',
  },
  all: 'Todos juntos',
  method:
    'Método: regresión jerárquica relacionada de registros individuales, una encuesta y totales por zona (Lifemap).',
  subject: 'Defunciones desde los {{age}} años, según {{by}}',
  model: { combined: 'Combinado', individual: 'Solo registros', ecological: 'Solo zonas' },
  range: '{{estimate}} ({{lower}} a {{upper}})',
  says: {
    share:
      'Cerca del {{estimate}} de la brecha de mortalidad entre el quintil de zonas más pobre y el más rico pasa por los hábitos (probablemente entre {{lower}} y {{upper}})',
    unclear:
      'No está claro que parte alguna de la brecha de mortalidad entre el quintil de zonas más pobre y el más rico pase por los hábitos (probablemente entre {{lower}} y {{upper}})',
    against:
      'Los hábitos contrarrestan la brecha de mortalidad entre el quintil de zonas más pobre y el más rico, que sin ellos sería mayor (su parte está probablemente entre {{lower}} y {{upper}})',
    reversed:
      'La mortalidad es menor en el quintil de zonas más pobre que en el más rico, así que compruebe qué extremo de {{by}} es el pobre',
    noGap:
      'No hay una brecha clara de mortalidad entre el quintil de zonas más pobre y el más rico que los hábitos puedan explicar',
    detail:
      'Desde los {{age}} años, las odds de morir en el quintil más pobre según {{by}} son {{total}} veces las del más rico. Con los niveles de {{factors}} del quintil más rico, serían {{direct}} veces.',
    caveat:
      'Es una asociación, no la prueba de una causa: todo lo demás que acompaña a estos factores de riesgo y acorta la vida se cuenta con ellos.',
    together: 'Las proporciones y el escenario son de mujeres y hombres juntos.',
    simulated: 'Datos simulados: ninguna de estas personas es real.',
    notConverged: 'Las estimaciones no convergieron, así que no se base en estas cifras.',
    whatIf: {
      richest:
        'Si {{factor}} bajara al nivel del quintil más rico, habría unas {{avoided}} defunciones menos al año (probablemente entre {{lower}} y {{upper}}), un descenso del {{fall}}.',
      harm: 'No cabe esperar menos defunciones de un descenso de {{factor}} (las evitadas en un año están probablemente entre {{lower}} y {{upper}}).',
      half: 'Si {{factor}} bajara a la mitad, habría unas {{avoided}} defunciones menos al año (probablemente entre {{lower}} y {{upper}}), un descenso del {{fall}}.',
      none: 'Si {{factor}} bajara a cero, habría unas {{avoided}} defunciones menos al año (probablemente entre {{lower}} y {{upper}}), un descenso del {{fall}}.',
    },
    everyFactor: 'cada factor de riesgo',
  },
  odds: {
    title: 'Cuánto eleva cada factor de riesgo las odds de morir',
    caption:
      'Los puntos son odds ratios y las líneas, sus intervalos del 95\u00a0%; 1 es ningún efecto. Fíese del modelo combinado: los registros solos son pocos, y las zonas solas pueden engañar. El quintil más pobre se compara con el más rico, a igualdad de hábitos.',
    axis: 'Odds ratio',
    term: 'Comparación',
    poorest: { all: 'Quintil más pobre', female: 'Más pobre, mujeres', male: 'Más pobre, hombres' },
  },
  shares: {
    title: 'Qué parte de la brecha pasa por cada uno',
    caption:
      'La parte de la brecha entre el quintil más pobre y el más rico, con su intervalo del 95\u00a0%. Las partes por separado no tienen por qué sumar la primera.',
    effectCaption:
      'Sin una brecha clara no hay parte que dar. Estas son las odds ratios entre el quintil más pobre y el más rico que producirían los hábitos por sí solos, con sus intervalos del 95\u00a0%.',
    axis: 'Parte de la brecha (%)',
    factor: 'Factor de riesgo',
    share: 'Parte de la brecha',
    effect: 'Odds ratio por esa vía',
    chance: 'Prob. de que añada muertes al quintil más pobre',
  },
  whatIf: {
    title: '¿Y si cambiaran los hábitos?',
    factor: 'Factor de riesgo',
    target: 'Baja',
    targets: { richest: 'Al nivel del quintil más rico', half: 'A la mitad', none: 'A cero' },
    legend: 'Descenso de defunciones desde los {{age}} (%)',
    caption:
      'Toma las odds ratios como causales y toda la ganancia como inmediata, así que léalo como lo máximo que cabe esperar.',
    fifth: 'Zonas',
    fifths: {
      poorest: 'Quintil más pobre',
      second: 'Segundo quintil',
      middle: 'Quintil central',
      fourth: 'Cuarto quintil',
      richest: 'Quintil más rico',
      all: 'Todas las zonas',
    },
    avoided: 'Muertes menos al año',
    fall: 'Descenso de muertes',
    fallOf: 'Descenso de muertes: {{value}}',
    avoidedOf: 'Muertes menos al año: {{value}}',
  },
  view: {
    title: '¿Qué parte de la brecha pasa por los hábitos?',
    lead: 'Donde se muere antes en las zonas más pobres, este análisis calcula qué parte de la brecha se asocia a factores de riesgo como el tabaco, el alcohol o la obesidad, y cuántas defunciones se evitarían si bajaran. Necesita dos archivos suyos.',
    private:
      'Estos archivos se quedan en la memoria de esta ventana. No entran en ningún proyecto guardado, informe, diapositiva ni página compartida, así que tendrá que volver a elegirlos la próxima vez.',
    needsIncome:
      'Hace falta la renta o la privación de cada zona. Vuelva a cargar sus archivos con una tabla que tenga una fila por zona y esa columna.',
    needsCounts: 'Hacen falta los recuentos de defunciones, y este proyecto se guardó sin ellos.',
    example: 'Probar el ejemplo simulado',
    exampleFiles: 'Descargar los archivos del ejemplo simulado',
    kind: {
      respondents: 'Encuesta de factores de riesgo',
      records: 'Registros individuales',
      'make-up': 'Composición de las zonas (opcional)',
    },
    hint: {
      respondents:
        'Una fila por encuestado: zona, sexo, edad, hasta seis factores de riesgo (sí/no) y una ponderación.',
      records: 'Una fila por persona seguida: zona, sexo, edad, los mismos factores de riesgo y si murió.',
      'make-up': 'La población de cada zona por estudios, origen o ambos. Ayuda donde hay pocos encuestados.',
    },
    choose: 'Elegir archivo',
    chooseFor: 'Elegir archivo: {{kind}}',
    template: 'Plantilla',
    templateFor: 'Plantilla: {{kind}}',
    reading: 'Leyendo los archivos…',
    how: 'Cómo se ha leído',
    used: {
      respondents: '{{used, number}} encuestados',
      records: '{{used, number}} personas, de las que murieron {{deaths, number}}',
    },
    has: '{{name}} {{share}}',
    role: {
      area: 'Zona',
      sex: 'Sexo',
      age: 'Edad',
      weight: 'Ponderación',
      outcome: 'Murió',
      education: 'Estudios',
      origin: 'Origen',
      people: 'Personas',
    },
    noColumn: 'Sin columna',
    emptyCell: 'Vacía',
    meant: { ask: 'Elija…', yes: 'Sí', no: 'No', female: 'Mujeres', male: 'Hombres', none: 'Sin respuesta' },
    factors: 'Factores de riesgo',
    followUp: 'Años de seguimiento',
    ageGroups: 'Los grupos empiezan en',
    by: 'Ordenar zonas por',
    poorest: 'Las más pobres tienen',
    ends: { low: 'Valores bajos', high: 'Valores altos' },
    start: 'Estimar',
    waiting: 'Podrá empezar cuando estén listas las estimaciones principales.',
    files: 'Archivos y ajustes',
    download: 'Descargar tabla',
    downloadOf: 'Descargar tabla: {{title}}',
  },
  cli: {
    summary: 'Estima qué parte de la brecha de mortalidad por renta pasa por los hábitos',
    by: 'la columna de --covariates, como la renta, que reparte las zonas en quintiles',
    poorest: 'cuál de sus extremos es el pobre (por defecto: low)',
    respondents: 'una encuesta: area, sex, age, factores de riesgo de sí/no, weight',
    records: 'personas seguidas: area, sex, age, los mismos factores de riesgo, died',
    followUp: 'los años de seguimiento de los registros',
    makeUp: 'la población de cada zona por estudios, origen o ambos',
    factors:
      'hasta seis encabezados, separados por comas (por defecto: las columnas de sí/no comunes a ambos archivos)',
    ageGroups: 'la primera edad de cada grupo (por defecto: lo más cerca de 35,55,75 que permitan los datos)',
    heading: 'qué es cada columna, como en records:outcome=cvd; se puede repetir',
    code: 'qué significa un código, como en respondents:smoking:2=no; se puede repetir',
    table: 'la tabla que se muestra (por defecto: odds-ratios)',
    out: 'escribe además todas las tablas en esta carpeta',
    templates: 'escribe en esta carpeta plantillas de los tres archivos, y termina',
    example: 'escribe en esta carpeta los archivos de un ejemplo simulado, y termina',
    project: 'toma las zonas, los recuentos y las covariables de un proyecto guardado',
    ess: 'muestrea hasta que cada odds ratio tenga tantas muestras efectivas',
    needsBy: 'Indique qué columna de --covariates ordena las zonas de pobres a ricas (--by).',
    badHeading:
      '--heading no puede ser «{{text}}». Escriba FILE:ROLE=HEADING, donde FILE es respondents, records o make-up, y ROLE, uno de los de ese archivo: {{roles}}.',
    badCode:
      '--code no puede ser «{{text}}». Escriba FILE:HEADING:CODE=MEANING, donde FILE es respondents, records o make-up.',
    exists: 'Este archivo ya existe y se ha dejado como estaba. Elija una carpeta vacía.',
    written: 'Se ha escrito en {{folder}}: {{files}}.',
    tryIt: 'Estas personas y defunciones son simuladas. En esa carpeta, ejecute: {{command}}',
  },
} as const;
