export const inequality = {
  times: '{{value}}\u00a0veces',
  likely: 'probablemente entre {{lower}} y {{upper}}',
  truth: 'Real: {{value}}',
  finding: {
    lowWorse: 'La población está peor en las zonas con menor valor de {{by}}',
    highWorse: 'La población está peor en las zonas con mayor valor de {{by}}',
    unclear: 'No hay una pendiente clara entre las zonas con valores bajos y altos de {{by}}',
    own: 'Hay una brecha de {{amount}} entre los deciles de población mejor y peor situados',
  },
  lead: {
    rises:
      '{{measure}}: sube {{amount}} de las zonas con menor valor de {{by}} a las de mayor valor (probablemente entre {{lower}} y {{upper}}).',
    falls:
      '{{measure}}: baja {{amount}} de las zonas con menor valor de {{by}} a las de mayor valor (probablemente entre {{lower}} y {{upper}}).',
    unclear:
      'De las zonas con menor valor de {{by}} a las de mayor valor, el cambio probable va de {{lower}} a {{upper}}.',
    own: '{{measure}}: cerca de {{worst}} en el decil de población de las peores zonas, y {{best}} en el de las mejores. La brecha está probablemente entre {{lower}} y {{upper}}.',
  },
  gap: {
    name: 'Brecha entre deciles extremos',
    meaning:
      'La cifra de la décima parte de la población cuyas zonas tienen el mayor valor de {{by}}, menos la de la décima parte con el menor.',
    own: 'La cifra de la décima parte de la población cuyas zonas tienen las cifras más altas, menos la de la décima parte con las más bajas.',
  },
  slope: {
    name: 'Índice de desigualdad de la pendiente',
    meaning:
      'La cifra en el mayor valor de {{by}} menos la cifra en el menor, sobre una recta que recorre toda la población.',
  },
  relative: {
    name: 'Índice relativo de desigualdad',
    meaning: 'La cifra de esa misma recta en el mayor valor de {{by}}, dividida por su cifra en el menor.',
  },
  chart: {
    title: '{{measure}}, por quintil de {{by}}',
    ownTitle: '{{measure}}, por quintil de población',
    caption:
      'Cada punto es una quinta parte de la población, y su barra, el intervalo probable. La línea discontinua muestra el índice de la pendiente.',
    ownCaption: 'Cada punto es una quinta parte de la población, y su barra, el intervalo probable.',
    axis: 'Quintiles de población, según {{by}}',
    ownAxis: 'Quintiles de población, según la cifra de sus zonas',
    fifths: { lowest: 'Inferior', second: 'Segundo', middle: 'Central', fourth: 'Cuarto', highest: 'Superior' },
  },
  table: {
    fifth: 'Quintil',
    estimate: 'Estimación',
    range: 'Intervalo probable',
    truth: 'Real',
    span: '{{lower}} a {{upper}}',
    fifthOf: {
      lowest: 'Quintil inferior',
      second: 'Segundo quintil',
      middle: 'Quintil central',
      fourth: 'Cuarto quintil',
      highest: 'Quintil superior',
    },
    figure: 'Cifra',
  },
  notes:
    'Todos los quintiles, y todos los deciles, tienen el mismo número de personas, y su cifra sale de las tasas de mortalidad conjuntas de sus zonas. Las cifras comparan zonas, no individuos, y no muestran qué causa la diferencia.',
  ownNotes:
    'Nadie sabe con exactitud qué zonas están peor, así que se ordenan de nuevo en cada mapa plausible. Por eso la brecha es mayor de lo que sugiere el mapa suavizado.',
  flattened:
    'El modelo no incluye {{by}}, así que probablemente el suavizado hace que esta pendiente parezca más plana de lo que es.',
  adjusted: 'Estas cifras proceden de un modelo que incluye {{by}}, para que el suavizado no aplane la pendiente.',
  secondFit:
    'Estas cifras proceden de un segundo ajuste, del modelo estándar con {{by}}, para que el suavizado no aplane la pendiente. El mapa no cambia.',
  defined: '{{name}}. {{meaning}}',
  section: {
    by: 'Ordenar zonas por',
    itself: 'El propio indicador',
    waiting: 'Calculando la brecha…',
    provisional: 'Provisional: el suavizado aplana esta pendiente mientras el modelo no se ajuste con {{by}}.',
    published:
      'El modelo en uso es uno publicado que no admite covariables, así que probablemente el suavizado hace que esta pendiente parezca más plana de lo que es.',
    start: 'Ajustar el modelo con {{by}}',
    startStandard: 'Ajustar el modelo estándar con {{by}}',
    download: 'Descargar CSV',
    file: 'desigualdad',
    absent:
      'Para ver la pendiente según la renta o la privación, añada una tabla con una fila por zona y una columna por cada dato de ese tipo. Cárguela con los demás archivos.',
    absentNoCounts:
      'Este proyecto se guardó sin recuentos y, por tanto, sin covariables. Abra el proyecto completo para ver la pendiente según la renta o la privación.',
    addTable: 'Añadir una tabla',
    template: 'Descargar plantilla',
    templateFile: 'covariates-template.csv',
  },
  refused: {
    none: 'No hay tabla de covariables, así que las zonas no se pueden ordenar por «{{name}}». Añada una, con una fila por zona.',
    unknown: 'Las covariables no tienen la columna «{{name}}». Elija entre: {{names}}.',
    missing:
      'La zona {{area}} tiene población, pero ningún valor de «{{name}}» en las covariables (zonas sin valor: {{lacking, number}}). Complete los huecos, fusione esas zonas con sus vecinas o elija otra columna.',
    text: 'La zona {{area}} tiene «{{value}}» en la covariable «{{name}}», que no es un número. Corríjalo, o elija una columna de números.',
    constant: '«{{name}}» es igual en todas las zonas, así que no sirve para ordenarlas. Elija otra columna.',
    nobody: 'Los recuentos no tienen población de «{{sex}}», así que no hay brecha que medir. Elija otro sexo.',
  },
  cli: {
    summary: 'mide la brecha entre deciles de población y la pendiente según una covariable',
    by: 'la covariable que ordena las zonas y entra en el modelo (por defecto: el propio indicador)',
    project:
      'El proyecto se ajustó sin «{{by}}» en el modelo, así que probablemente el suavizado ha aplanado la pendiente. Ejecute este comando con los archivos, o guarde el proyecto con --adjust.',
    published:
      'El modelo «{{model}}» no admite covariables, así que probablemente el suavizado ha aplanado la pendiente según «{{by}}». Quite --model para que entre en el modelo.',
    noBy: 'Para los índices de la pendiente y relativo, indique una covariable con --by. Elija entre: {{names}}.',
    noCovariates:
      'Para los índices de la pendiente y relativo, añada --covariates con una tabla de zonas, y --by con una columna.',
    says: '{{sex}}: {{text}}',
  },
} as const;
