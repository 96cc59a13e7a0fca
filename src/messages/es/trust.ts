export const trust = {
  job: {
    cancel: 'Cancelar',
    progress: '{{share}} hecho',
    died: 'Este cálculo se ha detenido de forma inesperada ({{cause}}). Sus estimaciones no han cambiado. Vuelva a intentarlo.',
  },
  own: {
    title: '¿Se ha suavizado demasiado alguna zona?',
    help: 'El suavizado puede ocultar una zona que de verdad difiere de sus vecinas, así que las defunciones de cada zona se contrastan con su estimación. Solo por azar se señalan hasta 2 de cada 100 zonas: una zona de la lista merece atención, pero no está probado que difiera.',
    none: 'En ninguna zona las defunciones contradicen claramente la estimación.',
    deaths_one: 'Tuvo 1 defunción, cuando su estimación implica unas {{expected}}.',
    deaths_other: 'Tuvo {{count, number}} defunciones, cuando su estimación implica unas {{expected}}.',
    deathsUnder_one: 'Tuvo 1 defunción antes de los {{age}} años, cuando su estimación implica unas {{expected}}.',
    deathsUnder_other:
      'Tuvo {{count, number}} defunciones antes de los {{age}} años, cuando su estimación implica unas {{expected}}.',
    worse: 'Puede que allí se viva menos de lo estimado.',
    better: 'Puede que allí se viva más de lo estimado.',
    figures: 'Bruto {{raw}}, suavizado {{smoothed}}.',
    more_one: 'Una zona más',
    more_other: '{{count, number}} zonas más',
    ranking_one:
      'Esta zona tiene claramente más defunciones de las que implica su estimación, así que puede que allí se viva menos de lo estimado:',
    ranking_other:
      'Estas zonas tienen claramente más defunciones de las que implican sus estimaciones, así que puede que allí se viva menos de lo estimado:',
    rest: 'En Controles figuran estas y {{count, number}} más.',
  },
  models: {
    title: '¿Iría mejor otro modelo?',
    help: 'Se ajustan a los mismos recuentos los demás modelos de tasas por edad, y se puntúa lo bien que cada uno predeciría recuentos nuevos. Sus estimaciones no cambian.',
    start: 'Comparar los modelos',
    slow: 'Incluir age-space-varying, que es mucho más lento',
    about: {
      standard: 'Un nivel por zona y un patrón por edad limitado. Sirve para casi todos los datos.',
      'jonker-1': 'Un nivel por zona, igual a todas las edades.',
      'jonker-2': 'Un nivel por zona, más marcado a unas edades que a otras.',
      'age-space': 'Una zona puede ser mala para los jóvenes y buena para los mayores. Más lento.',
      'age-space-varying': 'Como age-space, y el parecido entre vecinas varía con la edad. El más lento.',
      bym: 'Solo la razón entre defunciones observadas y esperadas: sin esperanza de vida ni tasas por edad.',
      'age-plus-space': 'Como age-space, sin la interacción de edad y lugar.',
      hybrid:
        'Como standard en las zonas pequeñas. Las grandes llevan la esperanza de vida de su propia tabla de vida.',
      'mixed-effects': 'Cada grupo de edad, ajustado por separado.',
    },
    deathsOnly: 'Las puntuaciones juzgan solo el modelo de las defunciones. El de la encuesta es el mismo en todos.',
    adjusted: '{{model}}, ajustado',
    notSettled: '{{model}} (sin estabilizar)',
    best: 'El modelo en uso ({{current}}) predice estas defunciones claramente mejor que los demás.',
    narrowlyBest:
      'El modelo en uso ({{current}}) es el que mejor puntúa, aunque no claramente mejor que todos los demás: no hay motivo para cambiar.',
    close:
      'Otro modelo ({{best}}) puntúa algo mejor que el que está en uso ({{current}}), pero no más de lo que explica el azar: no hay motivo para cambiar.',
    behind:
      'Otro modelo ({{best}}) predice estas defunciones claramente mejor que el que está en uso ({{current}}), así que mire si cambia sus conclusiones.',
    leftOut: 'Se omite todo modelo cuyo cálculo no se estabilizó.',
    unsettled:
      'No se estabilizó el cálculo de todos los modelos, así que estas puntuaciones no permiten decidir entre ellos.',
    column: {
      model: 'Modelo',
      waic: 'WAIC',
      behind: 'Diferencia de WAIC',
      behindSe: 'Su error estándar',
      dic: 'DIC',
      dicBehind: 'Diferencia de DIC',
      choice: 'Elección',
    },
    current: 'En uso',
    use: 'Usar este modelo',
    footnote:
      'Los valores bajos son mejores. Las diferencias son respecto a la primera fila, y son claras si pasan de 4 y del doble de su error estándar. Una puntuación mejor no demuestra que los intervalos de un modelo sean lo bastante amplios.',
  },
  adjust: {
    title: 'Ajustar por otros datos de las zonas',
    help: 'El modelo estándar puede apoyarse también en zonas parecidas, por ejemplo en renta. Eso puede afinar las estimaciones, pero entonces ya no son prueba independiente de una relación con lo que haya marcado.',
    apply: 'Volver a estimar',
    badge_one: 'Ajustado por {{names}}',
    badge_other: 'Ajustado por {{count, number}} covariables',
    meaning:
      'Estas estimaciones se apoyan en {{names}}, además de en las defunciones y las zonas vecinas. El efecto se aprovecha, no se elimina, así que no son prueba independiente de una relación. Cámbielo en Controles.',
  },
  enough: {
    title: '¿Bastan mis datos?',
    help: 'Se simulan defunciones con su mapa y su población, sabiendo qué zonas están de verdad peor, y se cuenta cuántas se detectan. Puede tardar minutos; los resultados van apareciendo.',
    start: 'Simular mi mapa',
    standIn:
      'No se simulan encuestas ni otras causas de muerte, así que se usa un indicador distinto del mostrado: {{measure}}.',
    found_one: 'Simulaciones que detectaron la zona que de verdad está peor: {{all}} de {{rounds}}.',
    found_other:
      'Con datos como los suyos se detectarían unas {{found}} de las {{count, number}} realmente peores; con las cifras brutas, {{raw}}.',
    foundAll: 'Simulaciones que detectaron las {{count, number}}: {{all}} de {{rounds}}.',
    gain: 'Con {{factor}} veces las personas-año se detectarían unas {{more}} de media.',
    gainYears: 'Agrupando {{years}} años se detectarían unas {{more}} de media.',
    early: 'Son muy pocas simulaciones para fiarse.',
    unclear: 'Las simulaciones no muestran una mejora clara con ello.',
    caption_one: '{{measure}} · {{sex}} · 1 simulación de cada tamaño',
    caption_other: '{{measure}} · {{sex}} · {{count}} simulaciones de cada tamaño',
    column: {
      size: 'Cantidad de datos',
      found: 'Detectadas, de las {{worst, number}} peores',
      foundAll: 'Todas detectadas',
      rawFound: 'Con cifras brutas',
      width: 'Amplitud del intervalo típico',
    },
    own: 'Como ahora',
    times: '{{factor}} veces las personas-año',
    ownYears_one: '1 año, como ahora',
    ownYears_other: '{{count}} años, como ahora',
    years: '{{count}} años',
    range: '{{value}} ({{lower}} a {{upper}})',
    outOf: '{{all}} de {{rounds}}',
    footnote:
      'Los paréntesis indican dónde es probable que esté la media (95\u00a0%), dado el número de simulaciones. Las simulaciones suponen que el modelo es correcto, que no hay recuentos suprimidos y que la mortalidad no cambia en los años añadidos, así que con datos reales puede ir peor.',
  },
} as const;
