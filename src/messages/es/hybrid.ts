export const hybrid = {
  cli: {
    limit:
      'con --model hybrid, el máximo de personas de un sexo con el que una zona recibe la estimación bayesiana (por defecto: 25000)',
    limitUnused: '--hybrid-limit no afecta a este modelo. Añada --model hybrid, o quítelo.',
    nursingHomes:
      'corrige por residencias: la covariable con las defunciones en residencias de cada zona, o su proporción',
    periods: 'sigue la evolución con un solo modelo: yearly, o periodos como 2008-2012,2013-2017',
    notPeriods: 'Indique yearly, o periodos separados por comas, como 2008-2012,2013-2017.',
    method: 'el método de las tablas de vida brutas: {{methods}} (por defecto: adjusted-chiang)',
    notMethod: 'Elija entre {{methods}}.',
    maxSe: 'regla de publicación: el mayor error estándar de un indicador en años',
    maxRelativeSe:
      'regla de publicación: el mayor error estándar de cualquier otro indicador, en porcentaje de la estimación',
    imprecise: 'qué hacer con las zonas que incumplen la regla de publicación (por defecto: flag)',
    notLimit: 'Indique un número mayor que 0, como 1 o 0.5.',
    ruleUnused:
      'La regla de publicación no tiene límite para {{measure}}, así que ninguna de sus cifras se marcaría ni se dejaría sin publicar. Añada {{flag}}, o use --imprecise show.',
  },
  oneYear:
    'Los recuentos no dicen cuántos años abarcan, así que el híbrido ha tomado cada persona-año como una persona. Si abarcan varios años, indique cuántos al cargarlos (--span).',
  noCounts:
    'El híbrido calcula las cifras de las zonas grandes con sus defunciones, así que no se puede guardar sin recuentos. Guárdelo con ellos, o vuelva a estimar con el modelo estándar.',
  column: 'Método',
  name: { bayesian: 'Bayesiano', 'adjusted-chiang': 'Chiang ajustado' },
  says: {
    bayesian: 'Esta es la estimación bayesiana, hecha con ayuda de las demás zonas.',
    'adjusted-chiang': 'Esta cifra sale solo de las defunciones de la zona, por el método de Chiang ajustado.',
  },
  ranks:
    'Las zonas de más de {{limit, number}} personas llevan su cifra de Chiang ajustado, y las demás, la estimación bayesiana. Los puestos y las probabilidades salen de las muestras del modelo en las zonas pequeñas, y de muestras normales en torno a la cifra, con su error estándar, en las grandes.',
  unsmoothed: 'Las zonas de más de {{limit, number}} personas no se suavizan.',
  provenance:
    'Método: Chiang ajustado para la esperanza de vida en zonas de más de {{limit, number}} personas, y suavizado bayesiano en lo demás (Lifemap, modelo híbrido).',
  methods:
    'Siguiendo a Stephens et al. (2013), en las zonas con más de {{limit, number}} personas del sexo presentado, la esperanza de vida es en cambio su cifra de Chiang ajustado. Para los puestos y las probabilidades, a esas zonas se les asignaron muestras normales independientes, con semilla, en torno a esa cifra y con su error estándar. Los demás indicadores, y las cifras de la región y de los grupos de zonas, son los del modelo.',
  choice: {
    title: 'Usar el método tradicional en las zonas grandes',
    help: 'El híbrido mantiene la estimación bayesiana en las zonas pequeñas y da a las grandes la esperanza de vida de su propia tabla de vida (Chiang ajustado), que muchos organismos ya publican.',
    limit: 'Bayesiano hasta esta población',
    use: 'Volver a estimar con el híbrido',
    leave: 'Volver al modelo estándar',
  },
  rule: {
    action: { show: 'Sin regla', flag: 'Marcar', withhold: 'No publicar' },
    field: { years: 'Error estándar máximo (años)', relative: 'Error estándar máximo (% del valor)' },
    control: 'Regla de publicación',
    badge: { flag: 'Regla: marcar', withhold: 'Regla: no publicar' },
    where: 'Cambie la regla en Ranking.',
    years_one: '{{limit}} año',
    years_other: '{{limit}} años',
    relative: 'un {{limit}}\u00a0% de la estimación',
    caveat: {
      flag: 'Las zonas con un error estándar mayor de {{limit}} van rayadas o con asteriscos\u00a0(**).',
      withhold: 'Las zonas con un error estándar mayor de {{limit}} no se publican ni tienen puesto.',
    },
    methods: {
      flag: 'La regla de publicación fue un error estándar máximo de {{limit}}. Las estimaciones que la incumplen se marcan y se ordenan con las demás.',
      withhold:
        'La regla de publicación fue un error estándar máximo de {{limit}}. Las estimaciones que la incumplen no se publican, ni tampoco sus cifras brutas. Los puestos y las probabilidades se calculan solo entre las demás zonas, así que una zona no publicada puede estar peor que todas las mostradas.',
    },
    count: {
      flag_one: 'Una zona tiene un error estándar mayor de {{limit}} y va marcada\u00a0(**).',
      flag_other: '{{count, number}} zonas tienen un error estándar mayor de {{limit}} y van marcadas\u00a0(**).',
      withhold_one:
        'Una zona tiene un error estándar mayor de {{limit}} y no se publica. Podría estar entre las peores.',
      withhold_other:
        '{{count, number}} zonas tienen un error estándar mayor de {{limit}} y no se publican. Cualquiera podría estar entre las peores.',
      none: 'Todas las zonas tienen un error estándar de {{limit}} como máximo.',
    },
    says: {
      withhold: 'La estimación de {{area}} no se publica, porque su error estándar es mayor de {{limit}}.',
      flag: 'Úsela con cautela: su error estándar es mayor de {{limit}}.',
    },
    key: {
      flag: 'Muy incierta',
      withhold: 'No publicada',
      flagOrNone: 'Muy incierta, o sin estimación',
      withholdOrNone: 'No publicada, o sin estimación',
    },
    starred: '{{text}}**',
    withheld: 'No publicada',
    compared: 'Úselo con cautela: la regla de publicación marca {{areas}} por exceso de incertidumbre.',
    allWithheld: 'Con la regla de publicación no se publica ninguna zona.',
    noFigure: 'Estas cifras no se pueden mostrar',
    remedy: 'Agrupe más años, una las zonas pequeñas o cambie la regla.',
    refused: 'La regla de publicación impide publicar la cifra de {{areas}}. Elija otra, o agrúpela con más zonas.',
    tenth:
      'La regla de publicación impide publicar {{areas}}, donde vive una décima parte de la población o más, así que las cifras por decil podrían revelar su valor. Marque en vez de no publicar, o agrupe más años.',
    unsound:
      'Una regla de publicación necesita la acción «flag» o «withhold», y un límite mayor que 0 en «years» o «relative».',
  },
} as const;
