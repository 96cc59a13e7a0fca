const jonker =
  'de Jonker et al. (American Journal of Epidemiology, 2012): las defunciones siguen una distribución de Poisson, y el logaritmo de la tasa de mortalidad es la suma de un paseo aleatorio de primer orden sobre la edad y un efecto de zona autorregresivo condicional intrínseco';

const ageSpace =
  'Las tasas de mortalidad se suavizaron con el modelo bayesiano binomial edad-espacio de Pérez-Panadés et al. (2020): un intercepto por grupo de edad y efectos de zona CAR propios en el espacio y autorregresivos de primer orden en la edad';

export const views = {
  area: {
    close: 'Cerrar el panel de la zona',
    size: 'Defunciones: {{deaths}} · Personas-año: {{personYears}}',
    sizeSimulated: 'Defunciones simuladas: {{deaths}} · Personas-año: {{personYears}}',
    respondents: 'Encuestados: {{respondents}}',
    weightedRespondents: 'Encuestados, según la ponderación: unos {{respondents}}',
    posterior:
      'La curva es más alta en los valores más probables. Su parte oscura contiene el 95\u00a0% de la probabilidad.',
    rank: 'Puesto {{rank, number}} de {{ranked, number}}, probablemente entre el {{lower, number}} y el {{upper, number}}.',
    noRaw: 'La tabla de vida bruta no da ninguna cifra a esta edad.',
    neighbours: 'Vecinas',
    neighboursHelp: 'La estimación se apoya en estas zonas.',
    added: 'enlace añadido',
    addedHelp: 'Un enlace añadido une zonas que no lindan, como una isla y la costa más cercana.',
    noEstimate: 'Sin estimación',
    lowerThan: '¿Es más baja que…?',
    higherThan: '¿Es más alta que…?',
    compareWith: 'Comparar con',
    region: 'Toda la región',
    regionInSentence: 'la región en conjunto',
  },
  ranking: {
    title: '¿Qué zonas están peor, y con qué certeza?',
    worst: 'Número de zonas peores',
    caption: '{{measure}}, por zona. El puesto 1 es el peor. Use los encabezados para ordenar.',
    rank: 'Puesto',
    name: 'Zona',
    estimate: 'Estimación',
    interval: 'Intervalo 95\u00a0%',
    sd: 'DT',
    rankInterval: 'Puesto probable',
    pWorst_one: 'Prob. de ser la peor',
    pWorst_other: 'Prob. entre {{count, number}} peores',
    raw: 'Bruto',
    truth: 'Real',
    personYears: 'Personas-año',
    flags: 'Notas',
    range: '{{lower}}–{{upper}}',
    missing: '–',
    footnote:
      'El puesto 1 es el peor. Los puestos probables reúnen el 95\u00a0% de la probabilidad. DT es la desviación típica. La línea vertical es la región, en {{region}}.',
    flag: {
      'no-population': 'Sin habitantes',
      withheld: 'No publicada',
      imprecise: 'Muy incierta',
      'suppressed-counts': 'Recuentos suprimidos',
      'counts-hidden': 'Recuentos ocultos',
      'own-data-worse': 'Quizá se viva menos',
      'own-data-better': 'Quizá se viva más',
      'few-respondents': 'Pocos encuestados',
      'raw-no-respondents': 'Sin cifra bruta',
      'small-population': 'Poca población',
      'raw-no-open-deaths': 'Bruto: último grupo a 0',
      'raw-empty-band': 'Bruto: edades vacías',
      'raw-ended-early': 'Bruto: acaba antes',
    },
  },
  comparison: {
    title: '¿Por qué no las cifras sin más?',
    rawMap: {
      deaths: 'Bruto: solo las defunciones de cada zona',
      survey: 'Bruto: respuestas y defunciones de cada zona',
    },
    smoothedMap: 'Suavizado: con ayuda de sus vecinas',
    sameScale: 'Los mapas usan los mismos colores para los mismos valores.',
    offAxis: 'En los gráficos, un triángulo marca un valor fuera del eje. Señálelo para leerlo.',
    tooFew: {
      deaths: 'Hay muy pocas zonas con cifra bruta a esta edad para comparar.',
      survey: 'Hay muy pocas zonas con cifra bruta para comparar.',
    },
    reveal: 'Ver valor real',
    hide: 'Ocultar valor real',
    revealHelp: {
      deaths: 'Estas defunciones son simuladas, así que se conocen los valores reales.',
      survey: 'Estas defunciones y respuestas son simuladas, así que se conocen los valores reales.',
    },
    truthMap: 'El valor real simulado',
    scores: 'Cuál se acercó más, en conjunto',
    score: 'Frente al valor real',
    meanError: { years: 'Error medio (años)', percent: 'Error medio (puntos porcentuales)' },
    largestError: { years: 'Error máximo (años)', percent: 'Error máximo (puntos porcentuales)' },
    closer: 'Zonas en que se acercó más',
    coverage: 'Intervalos del 95\u00a0% con el valor real',
    worstFound_one: 'Acertó la zona que de verdad está peor',
    worstFound_other: 'Aciertos entre las {{count, number}} peores reales',
  },
  checks: {
    title: '¿Puedo fiarme?',
    settled: '¿Se ha estabilizado el cálculo?',
    settledHelp:
      'El modelo se explora con {{chains}} ejecuciones independientes, llamadas cadenas, que han generado {{draws, number}} muestras en total. Cada muestra es una versión plausible del mapa entero.',
    pass: 'Superado',
    fail: 'No superado',
    rhat: 'Acuerdo entre cadenas (R-hat)',
    rhatHelp: 'Vale 1 cuando las cadenas coinciden del todo. Este es el de la peor zona; debe ser {{limit}} o menos.',
    ess: 'Muestras efectivas (ESS)',
    essHelp:
      'A cuántas muestras independientes equivale el cálculo. Este es el valor de la peor zona; debe ser {{limit, number}} o más.',
    divergences: 'Dificultades numéricas (divergencias)',
    divergencesHelp:
      'Muestras en las que el cálculo perdió el rumbo. Unas pocas no hacen daño; muchas pueden distorsionar los intervalos.',
    traces: 'Las zonas que peor se estabilizaron',
    tracesHelp:
      'Cada color son las muestras de una cadena, en orden. Deben solaparse en una franja horizontal, sin que ningún color se aparte.',
    fit: '¿Concuerda el modelo con las defunciones registradas?',
    fitHelp:
      'En 1, el modelo espera exactamente las defunciones observadas. Solo por azar, hasta 1 de cada 20 recuentos queda fuera de su intervalo; esos son los rombos rojos. Estos controles no detectan errores en los propios recuentos.',
    bandsHelp: 'Las barras grises muestran ese intervalo.',
    bandsBySex: 'En cada par, las mujeres están a la izquierda.',
    deathsOnly:
      'Hay una encuesta cargada. El control de que el cálculo se estabilizó abarca también sus indicadores de salud; los demás controles se refieren solo a las defunciones y la esperanza de vida.',
    methods: 'Métodos, para pegar en un informe',
    copy: 'Copiar',
    copied: 'Copiado.',
    copyFailed: 'El navegador no ha permitido copiar. El texto está seleccionado: cópielo con el teclado.',
  },
  methods: {
    simulated: 'Las defunciones de este análisis son simuladas y no describen ninguna población real.',
    simulatedSurvey:
      'Las defunciones y las respuestas a la encuesta de este análisis son simuladas y no describen ninguna población real.',
    data: 'La esperanza de vida se estimó con Lifemap para {{areas, number}} zonas, a partir de {{deaths}} defunciones en {{personYears}} personas-año, en {{bands}} grupos de edad, el último de {{open}}.',
    dataInPeriod:
      'La esperanza de vida se estimó con Lifemap para {{areas, number}} zonas, a partir de {{deaths}} defunciones en {{personYears}} personas-año ({{period}}), en {{bands}} grupos de edad, el último de {{open}}.',
    adjusted: 'El nivel de cada zona se ajustó por {{covariates}}.',
    model: {
      'mixed-effects': 'Cada grupo de edad se ajustó por separado, con covariables y un campo CAR intrínseco.',
      standard:
        'Las tasas de mortalidad se suavizaron con un modelo bayesiano de Poisson: el patrón por edad de la región (un paseo aleatorio), un nivel por zona (BYM2, en parte espacial y en parte independiente) cuya intensidad varía con la edad, y una inclinación por zona entre las edades medias y las avanzadas.',
      'age-space': `${ageSpace}, con una sola correlación espacial.`,
      'age-space-varying': `${ageSpace}, con una correlación espacial por grupo de edad.`,
      'age-plus-space':
        'Las tasas de mortalidad se suavizaron con un modelo bayesiano binomial: un intercepto por grupo de edad y un efecto CAR propio por zona, igual a todas las edades.',
      bym: 'Las defunciones se estandarizaron por el método indirecto con las tasas de la región, y la razón de cada zona se suavizó con el modelo de Poisson de Besag, York y Mollié (1991), en su forma BYM2.',
      'jonker-1': `Las tasas de mortalidad se suavizaron con el modelo bayesiano 1 ${jonker}, igual a todas las edades.`,
      'jonker-2': `Las tasas de mortalidad se suavizaron con el modelo bayesiano 2 ${jonker}, cuya intensidad varía con la edad.`,
    },
    health: {
      hle: 'La salud procede de una encuesta con un tamaño muestral efectivo de {{respondents}}, en {{bands}} grupos de edad desde los {{age}} años. El número de encuestados con buena salud se modeló como binomial, con un logit formado por el patrón por edad de la región (un paseo aleatorio), un nivel por zona (BYM2) y una curvatura con la edad por zona, con independencia de la mortalidad (según la tesis de Jonker, capítulo 3).',
      hale: 'Las puntuaciones de salud proceden de una encuesta con un tamaño muestral efectivo de {{respondents}}, en {{bands}} grupos de edad desde los {{age}} años. La puntuación media de cada zona y grupo siguió una distribución beta con localización y dispersión propias, y los niveles de salud de las zonas se correlacionaron con los de mortalidad, de modo que cada uno informa al otro (según la tesis de Jonker, capítulo 5). Las puntuaciones de 0, de 1 o inferiores a 0 entraron tal cual en las medias, y toda media que alcanzaba o rebasaba 0 o 1 se desplazó justo al interior.',
    },
    sullivan: {
      hle: 'La esperanza de vida en buena salud pondera los años de la tabla de vida por la proporción de personas con buena salud (método de Sullivan); los años restantes son el tiempo en mala salud.',
      hale: 'La esperanza de vida ajustada por salud pondera los años de la tabla de vida por la puntuación media (método de Sullivan).',
    },
    rawHealth:
      'Las cifras brutas de salud aplican el método de Sullivan a las respuestas de la propia zona, y no existen si un grupo de edad carece de encuestados.',
    suppressed: 'Los recuentos suprimidos entraron en la verosimilitud como valores comprendidos entre sus cotas.',
    twoSexes:
      'Mujeres y hombres se modelaron conjuntamente, con efectos correlacionados; las cifras del total ponderan sus tasas por las personas-año de cada grupo de edad.',
    borders: 'Se consideraron vecinas las zonas cuyos límites se tocan (contigüidad de tipo reina).',
    listed: 'Las zonas vecinas se tomaron de una lista aportada con los datos.',
    added_one: 'Se añadió un enlace para unir al resto una isla o un grupo separado.',
    added_other: 'Se añadieron {{count, number}} enlaces para unir al resto islas o grupos separados.',
    sampler:
      'Se ejecutaron {{chains}} cadenas de Monte Carlo hamiltoniano con pasos No-U-Turn, cada una con {{warmup, number}} iteraciones de calentamiento, y se conservaron {{draws, number}} muestras en total (semilla {{seed}}).',
    converged:
      'El cálculo convergió: entre todas las zonas, el mayor R-hat fue {{rhat}} y el menor tamaño muestral efectivo, central o de las colas, fue {{ess, number}}.',
    notConverged:
      'El cálculo no convergió y sus resultados no son fiables: el mayor R-hat fue {{rhat}} (límite: {{rhatLimit}}) y el menor tamaño muestral efectivo, central o de las colas, fue {{ess, number}} (objetivo: {{essTarget, number}}).',
    divergences_one: 'Una muestra fue divergente.',
    divergences_other: '{{count, number}} muestras fueron divergentes.',
    summaries:
      'Se calculó una tabla de vida de Chiang para cada zona en cada muestra. Las estimaciones son medias a posteriori, con intervalos de credibilidad centrales del 95\u00a0%.',
    worst_one:
      'La probabilidad de que una zona sea la peor situada es la proporción de muestras en que ocupó el peor puesto.',
    worst_other:
      'La probabilidad de que una zona esté entre las {{count, number}} peor situadas es la proporción de muestras en que figuró entre ellas.',
  },
} as const;
