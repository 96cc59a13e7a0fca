export const documents = {
  pdf: { name: 'Informe (PDF)', description: 'Resumen, mapa, ranking, métodos y controles' },
  pptx: { name: 'PowerPoint', description: 'La presentación, con texto y tablas editables' },
  html: {
    name: 'Página para compartir (HTML)',
    description: 'Un archivo interactivo, sin recuentos de defunciones salvo que los añada',
  },
  page: 'Página {{number, number}}',
  footer: '{{first}} · {{second}}',
  source: 'Fuente: {{source}}',
  credit: 'Estimaciones suavizadas, elaboradas con Lifemap.',
  headline:
    '{{subject}}: {{region}} en conjunto, desde cerca de {{worstValue}} en {{worst}} hasta {{bestValue}} en {{best}}.',
  nameAndId: '{{name}} ({{id}})',
  noted: '{{name}} {{marks}}',
  note: '{{mark}} {{text}}',
  columns: {
    group: 'Quién',
    region: 'Toda la región',
    range: 'Intervalo probable',
    deaths: 'Defunciones',
    worstArea: 'Peor zona',
    bestArea: 'Mejor zona',
    check: 'Control',
    value: 'Valor',
    result: 'Resultado',
    meaning: 'Qué significa',
  },
  areaValue: '{{area}}: {{value}}',
  reading:
    'El puesto 1 es el peor. Un intervalo probable contiene el 95\u00a0% de la probabilidad. Si los intervalos de dos zonas se solapan mucho, los datos no permiten decir cuál está peor.',
  methods: {
    title: 'Métodos',
    data: 'La esperanza de vida se estimó con Lifemap para {{areas, number}} zonas, a partir de las defunciones en {{personYears}} personas-año, en {{bands}} grupos de edad, el último de {{open}}.',
    dataInPeriod:
      'La esperanza de vida se estimó con Lifemap para {{areas, number}} zonas, a partir de las defunciones en {{personYears}} personas-año ({{period}}), en {{bands}} grupos de edad, el último de {{open}}.',
  },
  report: {
    summary: 'Resumen',
    map: 'Mapa',
    ranking: 'Ranking',
    checks: 'Controles',
    howSure: '¿Con qué certeza?',
    surroundings: 'La zona y sus vecinas',
    chartKey:
      'Cada punto es una estimación, y su línea, el intervalo probable. La línea discontinua es toda la región.',
    chanceMap: 'Dónde es probable que estén las zonas peores',
    fitByArea:
      'Por zona, {{outside, number}} de {{total, number}} recuentos de defunciones quedan fuera del intervalo que espera el modelo.',
    fitByAge: 'Por edad, {{outside, number}} de {{total, number}}.',
    fitHelp:
      'Solo por azar, hasta 1 de cada 20 recuentos queda fuera de su intervalo. Estos controles no detectan errores en los propios recuentos.',
    deathsWithoutPeople: 'Algunas defunciones están en celdas sin población y quedan fuera del modelo.',
    characters: 'Caracteres ajenos a la tipografía de este informe',
    charactersHelp:
      'Su lector de PDF puede mostrarlos como un hueco o un recuadro: {{characters}}. Aun así se pueden buscar y copiar. Las zonas con alguno en su nombre llevan al lado su identificador en el ranking.',
    character: '{{character}} ({{code}})',
  },
  slides: { continued: '{{title}} (continuación)', figure: 'Figura' },
  shared: {
    sex: 'Quién',
    colourBy: 'Colorear el mapa según',
    search: 'Buscar una zona',
    noMatch: 'Ninguna zona se llama así.',
    prompt: 'Elija una zona para ver sus datos.',
    map: 'Mapa de las zonas. Las flechas las recorren por orden de puesto.',
    table: 'Todas las zonas',
    about: 'Sobre estas cifras',
    noScript: 'Este visor muestra la página tal cual. Abra el archivo en un navegador para buscar y elegir zonas.',
  },
} as const;
