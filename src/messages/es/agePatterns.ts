export const agePatterns = {
  view: 'Edades',
  title: '¿A qué edades difieren las zonas?',
  waiting: 'Los patrones por edad aparecerán cuando estén listas las estimaciones.',
  working: 'Calculando las tasas a cada edad…',
  oneBand:
    'Estos recuentos tienen un solo grupo de edad, así que no muestran ningún patrón por edad. Cargue defunciones y población por edad.',
  noAgeRates:
    'El modelo {{model}} da una razón por zona, pero no tasas por edad. Use el modelo age-space para ver los patrones por edad.',
  badGroups:
    'Los grandes grupos deben empezar donde empieza un grupo de edad, en orden creciente, pero se ha indicado {{given}}. Elija entre: {{ages}}.',
  lead: {
    same: 'En estas estimaciones, la zona que está mal a una edad está casi igual de mal a todas: apenas nada de la diferencia entre zonas depende de la edad.',
    little:
      'En estas estimaciones, la zona que está mal a una edad suele estarlo a las demás: cerca del {{share}} de la diferencia entre zonas depende de la edad (probablemente entre {{lower}} y {{upper}}).',
    much: 'En estas estimaciones, la posición de una zona cambia bastante con la edad: cerca del {{share}} de la diferencia entre zonas depende de la edad (probablemente entre {{lower}} y {{upper}}).',
    unsure:
      'Estas defunciones no permiten ver bien si la posición de las zonas cambia con la edad: entre el {{lower}} y el {{upper}} de la diferencia entre zonas puede depender de ella.',
  },
  limited: {
    standard:
      'El modelo en uso ({{model}}) solo permite a las zonas un patrón por edad limitado. Con el modelo age-space, una zona puede ser mala para los jóvenes y buena para los mayores.',
    other:
      'El modelo en uso ({{model}}) da a cada zona un solo nivel para todas las edades. Con el modelo age-space, una zona puede ser mala para los jóvenes y buena para los mayores.',
    unadjusted: 'No usa covariables.',
    refit: 'Volver a estimar con age-space',
  },
  chosen: { label: 'Destacadas', suggested: 'La más alta y la más baja:', remove: 'Dejar de destacar {{name}}' },
  download: 'Descargar CSV',
  downloadHint: 'Las tasas y razones suavizadas de los mapas, sin recuentos de defunciones.',
  subject: 'Tasas de mortalidad por edad',
  subjectOfCause: 'Tasas de mortalidad por edad ({{cause}})',
  percent: '{{value}}\u00a0%',
  fileName: 'tasas por edad',
  age: 'Edad {{ages}}',
  ages: '{{ages}} años',
  maps: {
    title: 'Mortalidad frente a la región, por edad',
    caption: 'Cada mapa compara las zonas con toda la región a esas edades. Todos usan los mismos colores.',
    key: 'Mortalidad mayor o menor que en la región',
    detail: 'Mapas',
    groups: 'Grandes grupos',
    bands: 'Todos los grupos',
    region: 'Región: {{rate}} por 100.000',
    few: '{{ages}} (pocos casos)',
    outlined: 'Con contorno: {{names}}.',
    fewHelp:
      '«Pocos casos» señala las edades con menos de una defunción por zona: esos mapas toman su patrón sobre todo de otras edades.',
    pointed: '{{name}}: {{figure}}',
  },
  curves: {
    title: 'Mortalidad por edad de cada zona',
    raw: 'Tasas brutas por edad',
    rawCaption: 'Una línea por zona, sobre el eje donde no murió nadie. La discontinua es la suavizada de la región.',
    smoothed: 'Tasas suavizadas por edad',
    smoothedCaption: 'Una línea por zona, descontado casi todo el azar. La discontinua es la de la región.',
    axis: 'Defunciones al año por 100.000',
  },
  split: {
    title: '¿Cuánto es la edad y cuánto el lugar?',
    help: 'La variación de las tasas suavizadas se divide en lo que hace la edad en todas partes, lo que hace un lugar a todas las edades y lo que hace un lugar solo a algunas (la interacción). En Controles se puede comprobar si la interacción es real.',
    sparse_one:
      'Uno de los {{bands}} grupos de edad tiene pocas defunciones, pero aquí cuenta tanto como los demás, así que su parte depende sobre todo del modelo.',
    sparse_other:
      '{{count}} de los {{bands}} grupos de edad tienen pocas defunciones, pero aquí cuentan tanto como los demás, así que su parte depende sobre todo del modelo.',
    between: 'probable: de {{lower}} a {{upper}}',
    age: 'Edad',
    place: 'Lugar, a toda edad',
    interaction: 'Lugar, a algunas edades',
    placeTitle: 'Efecto de cada lugar a todas las edades',
    placeCaption:
      'Las tasas de mortalidad de cada zona frente a las de una zona típica, promediadas entre los grupos de edad.',
    placeKey: 'Mortalidad mayor o menor que en una zona típica',
    allAges: 'Todas las edades',
    linesTitle: 'Efecto de cada lugar solo a algunas edades',
    linesCaption: 'Una línea por zona. Por encima de 1, está peor a esa edad que en conjunto.',
    linesAxis: 'Veces la tasa que darían solo edad y lugar',
  },
  table: {
    show: 'Ver como tabla',
    area: 'Zona',
    figure: '{{estimate}} ({{lower}} a {{upper}})',
    showOf: 'Ver como tabla: {{title}}',
    ranges: '{{what}}. Entre paréntesis, el intervalo probable (95\u00a0%).',
    more: 'Ver más zonas (quedan {{left, number}})',
  },
  test: {
    title: '¿Difieren las zonas en su patrón por edad?',
    help: 'Se ajustan dos modelos a las mismas defunciones. En uno, una zona puede ser mala para los jóvenes y buena para los mayores (una interacción de edad y lugar). En el otro, no. Sus estimaciones no cambian.',
    start: 'Probar la interacción',
    verdict: {
      needed:
        'Sí: la interacción es necesaria. La posición de una zona depende de la edad más de lo que explica el azar.',
      unclear:
        'Quizá: un criterio favorece claramente la interacción y el otro no, así que tome con cautela los patrones por edad.',
      'not-found':
        'No se ha hallado interacción: un solo nivel por zona describe estas defunciones casi igual de bien. El azar aún podría ocultar una pequeña.',
      unsettled:
        'Uno de los dos cálculos no se estabilizó, así que los criterios no permiten decidir. Pida más muestras.',
    },
    score: 'Criterio',
    with: 'Con interacción',
    without: 'Sin ella',
    gain: 'Mejora',
    gainSe: 'Su error estándar',
    dic: 'DIC',
    waic: 'Criterio predictivo (WAIC)',
    footnote:
      'Los valores bajos son mejores, así que una mejora positiva favorece la interacción. Una mejora del DIC es clara si pasa de 7, y una del WAIC, si pasa de 4 y del doble de su error estándar.',
  },
  cli: {
    ages: 'Muestra las tasas de mortalidad de cada zona por grupo de edad, brutas y suavizadas',
    ageGroups: 'une los grupos de edad en otros que empiezan a estas edades, como 0,45,65',
    split: 'muestra en su lugar qué parte de la variación se debe a la edad, al lugar y a su interacción',
    interaction: 'Comprueba, con DIC y WAIC, si las zonas difieren en su patrón por edad',
    ownModels: 'Esta prueba ajusta sus dos propios modelos solo a las defunciones. Quite --model y --adjust.',
  },
} as const;
