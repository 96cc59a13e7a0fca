export const dashboard = {
  name: 'Lifemap',
  pageTitle: '{{view}} · {{title}} · Lifemap',
  ownData: 'Usar mis datos',
  views: { label: 'Vistas', map: 'Mapa', ranking: 'Ranking', comparison: 'Bruto y suavizado', checks: 'Controles' },
  viewFailed:
    'No se ha podido dibujar esta vista ({{cause}}). Sus datos y estimaciones están a salvo: pruebe otra vista.',
  offline: {
    term: 'Sin conexión',
    meaning:
      'Lifemap existe también como un solo archivo, que se abre con doble clic y no necesita red ni instalación. Llévelo a una sala segura de datos o a una reunión. No contiene ningún dato suyo.',
    download: 'Descargar lifemap.html',
    copy: 'Copia local',
    copyMeaning:
      'Este archivo es Lifemap completo. No necesita red y se puede copiar a cualquier ordenador. No contiene ningún dato suyo.',
    licences: 'Descargar las licencias del software incluido',
  },
  bar: {
    label: 'Qué mostrar',
    measure: 'Indicador',
    groups: { le: 'Esperanza de vida', health: 'Salud, según la encuesta', later: 'Esperanza de vida a otras edades' },
    sex: 'Sexo',
    period: 'Periodo',
    firstYear: 'Primer año',
    lastYear: 'Último año',
    notes_one: '{{count, number}} nota sobre los datos',
    notes_other: '{{count, number}} notas sobre los datos',
  },
  run: {
    label: 'Estimando',
    'warm-up': 'Empezando… {{share}}',
    sampling: 'Cifras provisionales… {{share}}',
    finished: 'Estimación lista',
    notConverged: 'Sin estabilizar',
    stopped: 'Detenido',
    cancel: 'Cancelar',
    waiting: 'Estimando. Las primeras cifras aparecerán enseguida.',
    cancelled: 'Se ha cancelado el cálculo. Sus datos siguen aquí.',
    again: 'Volver a estimar',
    died: 'El cálculo se ha detenido de forma inesperada ({{cause}}). Sus datos siguen aquí. Cierre otras pestañas para liberar memoria y vuelva a estimar.',
  },
  map: {
    noBoundaries: 'No hay mapa porque no se han cargado límites. Añada un archivo GeoJSON en «Usar mis datos».',
    keys: 'Las flechas pasan de una zona a otra. Intro abre la zona.',
    zoomIn: 'Acercar',
    zoomOut: 'Alejar',
    whole: 'Ver toda la región',
    noEstimate: 'Sin estimación',
    addedLink: 'Enlace añadido',
    addedLinkMeaning:
      'Cada estimación se apoya en las zonas vecinas. Una isla no las tiene, así que se enlaza con la zona más cercana, igual que cualquier grupo de zonas separado del resto.',
    label: 'Mapa: {{title}}',
    colourBy: 'Color según',
    worst: 'Cuántas zonas peores',
    search: 'Buscar una zona',
    noMatch: 'Ninguna zona se llama así.',
  },
  headline: {
    sentence: {
      years:
        '{{subject}}: {{region}} años en conjunto, desde unos {{worstValue}} en {{worst}} hasta {{bestValue}} en {{best}}.',
      percent:
        '{{subject}}: {{region}} en conjunto, desde cerca del {{worstValue}} en {{worst}} hasta el {{bestValue}} en {{best}}.',
      rate: '{{subject}}: {{region}} por 100.000 en conjunto, desde cerca de {{worstValue}} en {{worst}} hasta {{bestValue}} en {{best}}.',
      ratio:
        '{{subject}}: desde cerca de {{worstValue}} en {{worst}} hasta {{bestValue}} en {{best}}, siendo la región 100.',
    },
    source: 'Estimaciones suavizadas de {{areas, number}} zonas, a partir de {{deaths}} defunciones.',
    sourceInPeriod:
      'Estimaciones suavizadas de {{areas, number}} zonas, a partir de {{deaths}} defunciones en {{period}}.',
    survey: 'La salud procede de una encuesta a {{respondents}} personas.',
    weightedSurvey: 'La salud procede de una encuesta ponderada, equivalente a unos {{respondents}} encuestados.',
    measureTerm: '¿Qué es este indicador?',
    term: '¿Qué significa suavizado?',
    meaning: {
      deaths:
        'Una zona pequeña tiene pocas defunciones, así que su cifra oscila por azar. Una estimación suavizada se apoya también en las zonas vecinas y en el patrón habitual por edad. Cuantos menos habitantes tiene una zona, más se apoya en ellos.',
      survey:
        'Una zona pequeña tiene pocas defunciones y pocos encuestados, así que su cifra oscila por azar. Una estimación suavizada se apoya también en las zonas vecinas y en el patrón habitual por edad. Cuantos menos datos tiene una zona, más se apoya en ellos.',
    },
  },
  colouring: {
    estimate: 'Estimación',
    difference: 'Diferencia con la región',
    differenceTitle: {
      years: 'Años más o menos que la región',
      percent: 'Puntos porcentuales más o menos que la región',
      rate: 'Más o menos que la región, por 100.000',
      ratio: 'Puntos más o menos que la región',
    },
    worst: 'Probabilidad de estar entre las {{worst, number}} peores',
    below: 'Probabilidad de ser inferior a la región',
    above: 'Probabilidad de ser superior a la región',
    width: 'Incertidumbre',
    widthTitle: {
      years: 'Amplitud del intervalo del 95\u00a0%, en años',
      percent: 'Amplitud del intervalo del 95\u00a0%, en puntos porcentuales',
      rate: 'Amplitud del intervalo del 95\u00a0%, por 100.000',
      ratio: 'Amplitud del intervalo del 95\u00a0%, en puntos',
    },
    truth: 'Valor real',
    truthTitle: {
      years: 'Valor real, en años',
      percent: 'Valor real, en porcentaje',
      rate: 'Valor real, por 100.000',
      ratio: 'Valor real (región = 100)',
    },
    estimateTitle: {
      years: '{{measure}}, en años',
      percent: '{{measure}}, en porcentaje',
      rate: '{{measure}}, por 100.000',
      ratio: '{{measure}} (región = 100)',
    },
    line: '{{title}}: {{value}}',
    figure: {
      years: '{{estimate}} años (probable: de {{lower}} a {{upper}})',
      percent: '{{estimate}} (probable: de {{lower}} a {{upper}})',
      rate: '{{estimate}} por 100.000 (probable: de {{lower}} a {{upper}})',
      ratio: '{{estimate}} (probable: de {{lower}} a {{upper}})',
    },
  },
  ranked: {
    title: 'De peor a mejor',
    estimate: 'Estimación e intervalo del 95\u00a0%',
    smoothed: 'Suavizado',
    raw: 'Bruto',
    truth: 'Real',
    region: 'Región {{value}}',
    row: '{{name}}: {{figure}}',
  },
} as const;
