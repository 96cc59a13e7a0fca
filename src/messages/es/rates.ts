const likely = '(probablemente entre {{lower}} y {{upper}})';

export const rates = {
  name: {
    asr: {
      all: 'Tasa de mortalidad ajustada por edad',
      under: 'Tasa de mortalidad ajustada en menores de {{to}} años',
      over: 'Tasa de mortalidad ajustada, de {{from}} y más años',
      between: 'Tasa de mortalidad ajustada, de {{from}} a {{last}} años',
    },
    smr: {
      all: 'Razón de mortalidad estandarizada',
      under: 'Razón de mortalidad estandarizada en menores de {{to}} años',
      over: 'Razón de mortalidad estandarizada, de {{from}} y más años',
      between: 'Razón de mortalidad estandarizada, de {{from}} a {{last}} años',
    },
    pyll: {
      all: 'Tasa de años de vida perdidos',
      under: 'Tasa de años de vida perdidos antes de los {{to}}',
      over: 'Tasa de años de vida perdidos desde los {{from}}',
      between: 'Tasa de años de vida perdidos entre los {{from}} y los {{to}}',
    },
    dying: {
      all: 'Probabilidad de muerte prematura',
      under: 'Probabilidad de morir antes de los {{to}}',
      over: 'Probabilidad de morir desde los {{from}}',
      between: 'Probabilidad de morir entre los {{from}} y los {{to}}',
    },
    'years-gained': 'Esperanza de vida ganada sin la causa',
    gainedWithout: 'Esperanza de vida ganada sin {{cause}}',
    qualified: '{{measure}} ({{detail}})',
    twiceQualified: '{{measure}} ({{cause}}; {{standard}})',
  },
  standard: {
    esp2013: 'estándar europeo de 2013',
    esp1976: 'estándar europeo de 1976',
    who: 'estándar mundial de la OMS',
    us2000: 'estándar de EE. UU. de 2000',
    region: 'estándar de la propia región',
    own: 'estándar cargado',
  },
  meaning: {
    asr: 'La tasa de mortalidad ajustada por edad son las defunciones al año por cada 100.000 personas, si todas las zonas tuvieran la misma estructura de edad: la del {{standard}}. Permite comparar una zona envejecida con una joven. Cuanto más alta, peor.',
    smr: 'La razón de mortalidad estandarizada compara las defunciones de una zona con las que tendría su población con las tasas de la región para su edad y sexo. La región es 100, y 120 significa una quinta parte más de defunciones que las esperadas. Cuanto más alta, peor.',
    pyll: 'Los años de vida perdidos cuentan cada defunción anterior a los {{to}} por los años que le faltaron, así que una muerte joven pesa más. Se dan por cada 100.000 personas de esas edades y año, si todas las zonas tuvieran las edades del {{standard}}. Cuantos más, peor.',
    dying:
      'La probabilidad de morir es la proporción de personas de {{from}} años que morirían antes de los {{to}}, si las tasas de mortalidad no cambiaran. Cuanto más alta, peor.',
    'years-gained':
      'Es lo que aumentaría la esperanza de vida si nadie muriera por esa causa y la mortalidad por las demás no cambiara. Cuanto más alto, peor: la causa quita más años.',
    dyingOfCause:
      'La probabilidad de morir es la proporción de personas de {{from}} años que morirían por esta causa antes de los {{to}}, si sus tasas de mortalidad no cambiaran y nadie muriera antes de otra cosa. Cuanto más alta, peor.',
  },
  says: {
    asr: `{{subject}} en {{area}}: unas {{estimate}} defunciones al año por cada 100.000 personas ${likely}.`,
    smr: `{{subject}} en {{area}}: cerca de {{estimate}} ${likely}, siendo la región 100.`,
    pyll: `{{subject}} en {{area}}: unos {{estimate}} al año por cada 100.000 personas ${likely}.`,
    dying: `{{subject}} en {{area}}: cerca del {{estimate}} ${likely}.`,
    'years-gained': `{{subject}} en {{area}}: unos {{estimate}} años ${likely}.`,
  },
  axis: {
    asr: 'Defunciones al año por 100.000, tasa ajustada',
    smr: 'Razón de mortalidad (región = 100)',
    pyll: 'Años perdidos al año por 100.000, tasa ajustada',
    dying: 'Probabilidad de morir (%)',
    'years-gained': 'Años ganados sin la causa',
  },
  ratioNotes:
    'Toda la región es 100 por definición. La brecha es la diferencia entre las estimaciones de las dos zonas extremas. Describe la mortalidad de este periodo, y no es una previsión para ninguna persona.',
  noRaw: 'Los recuentos de la zona no dan ninguna cifra a estas edades.',
  error: {
    meanError: { rate: 'Error medio (por 100.000)', ratio: 'Error medio (puntos)' },
    largestError: { rate: 'Error máximo (por 100.000)', ratio: 'Error máximo (puntos)' },
  },
  bar: {
    group: 'Tasas de mortalidad',
    options: 'Edades y estándar',
    ages: 'Edades',
    from: 'Edad desde',
    to: 'Edad hasta',
    under: 'Menos de {{age}}',
    noLimit: 'Sin límite',
    all: 'Toda edad',
    over: '{{from}} y más',
    between: '{{from}}–{{last}} años',
    button: '{{ages}} · {{standard}}',
    buttonLabel: 'Opciones del indicador: {{choice}}',
    standard: 'Población estándar',
    standards: {
      esp2013: 'Europea 2013',
      esp1976: 'Europea 1976',
      who: 'Mundial OMS',
      us2000: 'EE. UU. 2000',
      region: 'La de la región',
      own: 'Cargada',
    },
    upload: 'Cargar un estándar',
    uploadHint: 'Una tabla con las columnas age y population.',
  },
  gain: {
    sentence:
      'Con las tasas de mortalidad de la región, entre las {{people}} personas de la lista habría {{estimate}} defunciones menos al año (probable: de {{lower}} a {{upper}}).',
    rule: {
      gain: 'Las zonas se eligen por orden de sus defunciones por encima de las tasas de la región.',
      gainForBudget:
        'Las zonas se eligen por orden de sus defunciones por encima de las tasas de la región, en relación con el presupuesto que consumen.',
    },
    change:
      'Las zonas que ha fijado o descartado cambian en {{held}} el número esperado de las {{worst}} peores, y en {{estimate}} el exceso anual de defunciones (probable: de {{lower}} a {{upper}}).',
    name: 'Exceso de defunciones',
    column: 'Exceso anual de defunciones',
    footnote:
      'Un puesto es dudoso si hay más de un 20\u00a0% de probabilidad de que las tasas reales lo invirtieran. El exceso son las defunciones por encima de las tasas de la región.',
  },
  methods: {
    data: 'La mortalidad se estimó con Lifemap para {{areas, number}} zonas, a partir de {{deaths}} defunciones en {{personYears}} personas-año, en {{bands}} grupos de edad, el último de {{open}}.',
    dataInPeriod:
      'La mortalidad se estimó con Lifemap para {{areas, number}} zonas, a partir de {{deaths}} defunciones en {{personYears}} personas-año ({{period}}), en {{bands}} grupos de edad, el último de {{open}}.',
    uncounted: {
      data: 'La mortalidad se estimó con Lifemap para {{areas, number}} zonas, a partir de las defunciones en {{personYears}} personas-año, en {{bands}} grupos de edad, el último de {{open}}.',
      dataInPeriod:
        'La mortalidad se estimó con Lifemap para {{areas, number}} zonas, a partir de las defunciones en {{personYears}} personas-año ({{period}}), en {{bands}} grupos de edad, el último de {{open}}.',
    },
    cause: 'Las defunciones son las de una sola causa: {{cause}}.',
    summaries:
      'El indicador se calculó para cada zona en cada muestra: {{measure}}. Las estimaciones son medias a posteriori, con intervalos de credibilidad centrales del 95\u00a0%.',
    raw: {
      asr: 'Las tasas brutas (sin suavizar) se estandarizan por el método directo con los recuentos de cada zona, con límites de Dobson.',
      smr: 'Las razones brutas son las defunciones de cada zona divididas por las esperadas con las tasas de la región por edad y sexo, con límites de Byar (exactos con menos de 10 defunciones).',
      pyll: 'Cada defunción se sitúa en el punto medio de su grupo de edad. Las tasas brutas (sin suavizar) se estandarizan por el método directo con los recuentos de cada zona, con límites de Dobson.',
      dying:
        'Las probabilidades brutas salen de una tabla de vida de Chiang con los recuentos de cada zona, con límites de Dobson para el riesgo acumulado.',
      'years-gained':
        'Las cifras brutas comparan tablas de vida con los recuentos de cada zona, con la causa y sin ella.',
    },
  },
  refused: {
    malformed:
      'No se entiende el indicador «{{measure}}». Escriba el nombre, luego las edades si las hay y, para asr o pyll, el estándar si lo hay, como en asr:0-74:who. Los estándares son: {{standards}}.',
    range:
      'Las edades {{range}} no encajan con los grupos de edad, que empiezan en: {{ages}}. Empiece donde empieza un grupo y acabe donde acaba uno, como en 0-74 para menores de 75.',
    noLastAge: 'El indicador «{{measure}}» necesita una edad final. Indique edades como 0-74.',
    standardAges:
      'La población estándar solo abarca las edades {{ages}}. Elija edades dentro de ellas, u otro estándar.',
    standardOpen:
      'La población estándar no desglosa las edades desde los {{age}} años. Elija edades que las incluyan todas o ninguna, u otro estándar.',
    standardEmpty: 'La población estándar no tiene a nadie de estas edades. Elija otras edades, u otro estándar.',
    ofCause:
      'Las defunciones por una causa ({{cause}}) no dan esperanza de vida, así que no existe el indicador «{{measure}}». Elija entre: {{measures}}.',
    yearsGained:
      'El indicador «years-gained» necesita una causa, elegida de una tabla con las defunciones por todas las causas. Elija una causa (--cause).',
    ratioOnly:
      'El modelo {{model}} no da tasas de mortalidad por edad, así que su único indicador es smr, para todas las edades. Elija ese, u otro modelo.',
    whatIfCause:
      'Un escenario necesita la esperanza de vida, que las defunciones por una causa no dan. Use las defunciones por todas las causas.',
    whatIfModel: 'Un escenario necesita la esperanza de vida, que el modelo {{model}} no da. Elija otro modelo.',
    unpooled:
      'Los años ganados sin una causa se dan para las zonas y la región, no para grupos de zonas. Elija otro indicador, como la tasa de mortalidad ajustada por edad (asr).',
    standardColumns:
      'Una población estándar necesita dos columnas, tituladas age y population (o weight), y una fila por grupo de edad.',
    standardAge: '«{{text}}» no es un grupo de edad. Escríbalo como 0-4, 85+ o su primera edad.',
    standardWeight:
      '«{{text}}» no es un número simple de personas. Escríbalo sin separador de miles, como 5500 o 0.055.',
    standardGap: 'Este grupo de edad no empieza donde acaba el anterior. Incluya cada edad una vez, sin huecos.',
  },
  cli: {
    standard:
      'la población estándar para asr y pyll: {{standards}}, o un archivo con age y population (por defecto: esp2013)',
    ageRange:
      'las edades para asr, smr, pyll y dying, como 0-74 o 65+ (por defecto: todas, pero 0-74 para pyll y dying)',
    notRange: 'Indique edades como 0-74 (menores de 75), 15-59 o 65+.',
    unknownStandard: 'No existe el estándar ni el archivo «{{standard}}». Indique un archivo, o uno de: {{standards}}.',
    unused: '{{flag}} no se aplica a ninguno de los indicadores pedidos. Añada --measure con uno de: {{measures}}.',
  },
} as const;
