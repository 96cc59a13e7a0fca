const likely = '(probablemente entre {{lower}} y {{upper}})';

export const charts = {
  raw: 'Bruto',
  smoothed: 'Suavizado',
  region: 'Región',
  age: 'Edad',
  population: 'Población (personas-año)',
  hereValue: 'Aquí {{value}}',
  regionValue: 'Región {{value}}',
  truthValue: 'Real {{value}}',
  areaSex: { female: '{{area}}, mujeres', male: '{{area}}, hombres', all: '{{area}}' },
  posterior: {
    title: 'Frente a la región',
    description: `La estimación es {{estimate}} ${likely}. La de la región es {{region}}.`,
  },
  intervals: {
    title: 'Bruto y suavizado',
    raw: 'Bruto {{estimate}} ({{lower}} a {{upper}})',
    smoothed: 'Suavizado {{estimate}} ({{lower}} a {{upper}})',
  },
  rates: {
    title: 'Tasas de mortalidad por edad',
    description: 'Los puntos son las tasas observadas aquí. Un aro en el eje es un grupo de edad sin defunciones.',
    axis: 'Defunciones al año por 1.000 personas',
  },
  healthYears: {
    title: 'Años en buena y mala salud',
    fromBirth: 'Los años que cabe esperar vivir, desde el nacimiento.',
    fromAge: 'Los años que cabe esperar vivir, desde los {{age}}.',
    here: 'Aquí',
    healthy: 'Buena salud',
    unhealthy: 'Mala salud',
    row: '{{place}}: {{healthy}} años en buena salud y {{unhealthy}} en mala salud, {{whole}} en total.',
  },
  ranks: {
    title: 'Probabilidad de cada puesto',
    axis: 'Puesto (1 es el peor)',
    worst_one: 'La peor: {{chance}}',
    worst_other: 'Entre las {{count, number}} peores: {{chance}}',
  },
  moves: {
    title: 'Cuánto se movió cada zona',
    description: {
      years:
        'Cada línea va de la cifra bruta (aro) a la suavizada (punto). El cambio típico fue de {{small}} años en el cuarto de zonas más pequeñas, y de {{large}} en el de las más grandes. {{area}} es la que más se movió, de {{raw}} a {{smoothed}}.',
      percent:
        'Cada línea va de la cifra bruta (aro) a la suavizada (punto). El cambio típico fue de {{small}} puntos porcentuales en el cuarto de zonas más pequeñas, y de {{large}} en el de las más grandes. {{area}} es la que más se movió, de {{raw}} a {{smoothed}}.',
      rate: 'Cada línea va de la cifra bruta (aro) a la suavizada (punto). El cambio típico fue de {{small}} por 100.000 en el cuarto de zonas más pequeñas, y de {{large}} en el de las más grandes. {{area}} es la que más se movió, de {{raw}} a {{smoothed}}.',
      ratio:
        'Cada línea va de la cifra bruta (aro) a la suavizada (punto). El cambio típico fue de {{small}} puntos en el cuarto de zonas más pequeñas, y de {{large}} en el de las más grandes. {{area}} es la que más se movió, de {{raw}} a {{smoothed}}.',
    },
    dot: '{{area}}: bruto {{raw}}, suavizado {{smoothed}}',
  },
  errorRatio: {
    title: 'Cuánta precisión se ganó',
    description:
      'En la zona típica, el error estándar de la cifra bruta es {{ratio}} veces el de la suavizada. Por encima de la línea, el suavizado estrechó el intervalo.',
    none: 'Ninguna cifra bruta tiene un error estándar que comparar.',
    axis: 'Error estándar bruto ÷ suavizado',
    equal: 'Igual precisión',
    dot: '{{area}}: {{ratio}} veces',
  },
  agreement: { mean: 'Media {{value}}', limit: 'Límite {{value}}' },
  truth: {
    title: 'Cuál se acercó más, zona a zona',
    description: 'Por encima de la línea, la estimación suavizada queda más cerca del valor real que la cifra bruta.',
    axis: {
      years: 'Error bruto menos suavizado (años)',
      percent: 'Error bruto menos suavizado (puntos porcentuales)',
      rate: 'Error bruto menos suavizado (por 100.000)',
      ratio: 'Error bruto menos suavizado (puntos)',
    },
    smoothedCloser: '↑ Mejor el suavizado',
    rawCloser: '↓ Mejor el bruto',
    dot: '{{area}}: error bruto {{raw}}, suavizado {{smoothed}}',
  },
  trace: {
    title: 'Muestras de las cadenas para {{area}}',
    description: '{{chains}} líneas, una por cadena. Deben solaparse, sin que ninguna se aparte.',
    axis: '{{measure}}, por muestra',
  },
  deaths: {
    byArea: 'Por zona',
    byAge: 'Por edad',
    expected: 'Defunciones esperadas',
    ratio: 'Observadas ÷ esperadas',
    outside: 'Fuera del intervalo que admite el azar: {{outside, number}} de {{total, number}}.',
    dot: '{{area}}: {{observed}} observadas, {{expected}} esperadas',
  },
  verdict: {
    running: 'El cálculo sigue en marcha, así que es pronto para decirlo.',
    notConverged: 'No se base en estos resultados: el cálculo no se había estabilizado cuando se detuvo.',
    poorFit:
      'Cuidado: el cálculo se estabilizó, pero el modelo falla en más recuentos de defunciones de los que explica el azar.',
    warnings_one: 'El cálculo se estabilizó y el modelo se ajusta a las defunciones, pero lea el aviso de abajo.',
    warnings_other:
      'El cálculo se estabilizó y el modelo se ajusta a las defunciones, pero lea los {{count}} avisos de abajo.',
    good: 'Controles superados: el cálculo se estabilizó y el modelo se ajusta a las defunciones registradas.',
  },
  says: {
    le: {
      atBirth: {
        female: `En {{area}}, las mujeres viven unos {{estimate}} años ${likely}.`,
        male: `En {{area}}, los hombres viven unos {{estimate}} años ${likely}.`,
        all: `En {{area}}, las personas viven unos {{estimate}} años ${likely}.`,
      },
      atAge: {
        female: `En {{area}}, las mujeres que cumplen {{age}} años viven unos {{estimate}} años más ${likely}.`,
        male: `En {{area}}, los hombres que cumplen {{age}} años viven unos {{estimate}} años más ${likely}.`,
        all: `En {{area}}, las personas que cumplen {{age}} años viven unos {{estimate}} años más ${likely}.`,
      },
    },
    hle: {
      atBirth: {
        female: `En {{area}}, las mujeres viven unos {{estimate}} años en buena salud ${likely}.`,
        male: `En {{area}}, los hombres viven unos {{estimate}} años en buena salud ${likely}.`,
        all: `En {{area}}, las personas viven unos {{estimate}} años en buena salud ${likely}.`,
      },
      atAge: {
        female: `En {{area}}, las mujeres que cumplen {{age}} años viven unos {{estimate}} años más en buena salud ${likely}.`,
        male: `En {{area}}, los hombres que cumplen {{age}} años viven unos {{estimate}} años más en buena salud ${likely}.`,
        all: `En {{area}}, las personas que cumplen {{age}} años viven unos {{estimate}} años más en buena salud ${likely}.`,
      },
    },
    'unhealthy-years': {
      atBirth: {
        female: `En {{area}}, las mujeres pasan unos {{estimate}} años en mala salud ${likely}.`,
        male: `En {{area}}, los hombres pasan unos {{estimate}} años en mala salud ${likely}.`,
        all: `En {{area}}, las personas pasan unos {{estimate}} años en mala salud ${likely}.`,
      },
      atAge: {
        female: `En {{area}}, las mujeres que cumplen {{age}} años pasan en mala salud unos {{estimate}} de los años que les quedan ${likely}.`,
        male: `En {{area}}, los hombres que cumplen {{age}} años pasan en mala salud unos {{estimate}} de los años que les quedan ${likely}.`,
        all: `En {{area}}, las personas que cumplen {{age}} años pasan en mala salud unos {{estimate}} de los años que les quedan ${likely}.`,
      },
    },
    'healthy-percent': {
      atBirth: {
        female: `En {{area}}, las mujeres pasan cerca del {{estimate}} de su vida en buena salud ${likely}.`,
        male: `En {{area}}, los hombres pasan cerca del {{estimate}} de su vida en buena salud ${likely}.`,
        all: `En {{area}}, las personas pasan cerca del {{estimate}} de su vida en buena salud ${likely}.`,
      },
      atAge: {
        female: `En {{area}}, las mujeres que cumplen {{age}} años pasan cerca del {{estimate}} del resto de su vida en buena salud ${likely}.`,
        male: `En {{area}}, los hombres que cumplen {{age}} años pasan cerca del {{estimate}} del resto de su vida en buena salud ${likely}.`,
        all: `En {{area}}, las personas que cumplen {{age}} años pasan cerca del {{estimate}} del resto de su vida en buena salud ${likely}.`,
      },
    },
    hale: {
      atBirth: {
        female: `En {{area}}, las mujeres viven el equivalente a unos {{estimate}} años en plena salud ${likely}.`,
        male: `En {{area}}, los hombres viven el equivalente a unos {{estimate}} años en plena salud ${likely}.`,
        all: `En {{area}}, las personas viven el equivalente a unos {{estimate}} años en plena salud ${likely}.`,
      },
      atAge: {
        female: `En {{area}}, las mujeres que cumplen {{age}} años viven el equivalente a unos {{estimate}} años más en plena salud ${likely}.`,
        male: `En {{area}}, los hombres que cumplen {{age}} años viven el equivalente a unos {{estimate}} años más en plena salud ${likely}.`,
        all: `En {{area}}, las personas que cumplen {{age}} años viven el equivalente a unos {{estimate}} años más en plena salud ${likely}.`,
      },
    },
    same: 'Es casi lo mismo que en el conjunto de la región.',
    gap: {
      years: {
        less: 'Son {{gap}} años menos que en el conjunto de la región.',
        more: 'Son {{gap}} años más que en el conjunto de la región.',
      },
      percent: {
        less: 'Son {{gap}} puntos porcentuales menos que en el conjunto de la región.',
        more: 'Son {{gap}} puntos porcentuales más que en el conjunto de la región.',
      },
      rate: {
        less: 'Son {{gap}} por 100.000 menos que en el conjunto de la región.',
        more: 'Son {{gap}} por 100.000 más que en el conjunto de la región.',
      },
      ratio: {
        less: 'Son {{gap}} puntos menos que en el conjunto de la región.',
        more: 'Son {{gap}} puntos más que en el conjunto de la región.',
      },
    },
    shortest: {
      female_one: 'La probabilidad de que sea la zona donde menos viven las mujeres es del {{chance}}.',
      female_other:
        'La probabilidad de que sea una de las {{count, number}} zonas donde menos viven las mujeres es de {{chance}}.',
      male_one: 'La probabilidad de que sea la zona donde menos viven los hombres es de {{chance}}.',
      male_other:
        'La probabilidad de que sea una de las {{count, number}} zonas donde menos viven los hombres es de {{chance}}.',
      all_one: 'La probabilidad de que sea la zona donde menos se vive es de {{chance}}.',
      all_other: 'La probabilidad de que sea una de las {{count, number}} zonas donde menos se vive es de {{chance}}.',
    },
    lowest_one: 'La probabilidad de que sea la zona con la cifra más baja es del {{chance}}.',
    lowest_other:
      'La probabilidad de que sea una de las {{count, number}} zonas con la cifra más baja es de {{chance}}.',
    highest_one: 'La probabilidad de que sea la zona con la cifra más alta es del {{chance}}.',
    highest_other:
      'La probabilidad de que sea una de las {{count, number}} zonas con la cifra más alta es de {{chance}}.',
    nobody: {
      female: 'En {{area}} no viven mujeres, así que no tiene estimación ni puesto para ellas.',
      male: 'En {{area}} no viven hombres, así que no tiene estimación ni puesto para ellos.',
      all: 'En {{area}} no vive nadie, así que no tiene estimación ni puesto.',
    },
    answer: {
      yes: 'Muy probable.',
      probably: 'Probablemente.',
      unclear: 'No se puede saber.',
      probablyNot: 'Probablemente no.',
      no: 'Muy improbable.',
    },
    lowerThan: 'La probabilidad de que {{area}} tenga un valor más bajo que {{other}} es del {{chance}}.',
    higherThan: 'La probabilidad de que {{area}} tenga un valor más alto que {{other}} es de {{chance}}.',
    likeliest_one: '{{area}} tiene la mayor probabilidad de ser la zona peor situada: {{chance}}.',
    likeliest_other:
      '{{area}} tiene la mayor probabilidad de estar entre las {{count, number}} zonas peor situadas: {{chance}}.',
    noneLikely: 'No pasa del 50\u00a0%, así que los datos no señalan ninguna zona.',
    likely_one: 'Es la única con una probabilidad superior al 50\u00a0%.',
    likely_other: 'En total, {{count, number}} zonas tienen una probabilidad superior al 50\u00a0%.',
    spans: {
      years: 'Las cifras brutas van de {{rawLow}} a {{rawHigh}} años; las suavizadas, de {{low}} a {{high}}.',
      percent: 'Las cifras brutas van del {{rawLow}} al {{rawHigh}}; las suavizadas, del {{low}} al {{high}}.',
      rate: 'Las cifras brutas van de {{rawLow}} a {{rawHigh}} por 100.000; las suavizadas, de {{low}} a {{high}}.',
      ratio: 'Las cifras brutas van de {{rawLow}} a {{rawHigh}}; las suavizadas, de {{low}} a {{high}}.',
    },
    whySmooth: {
      deaths:
        'Donde vive poca gente, unas pocas defunciones pueden mover mucho la cifra bruta. El suavizado sopesa las defunciones de cada zona y las de sus vecinas: cuantos menos datos tiene una zona, más se apoya en ellas.',
      survey:
        'Donde se encuestó a poca gente, unas pocas respuestas pueden mover la cifra bruta. El suavizado sopesa las respuestas y defunciones de cada zona y las de sus vecinas: cuantos menos datos tiene una zona, más se apoya en ellas.',
    },
    unsurveyed_one: 'Una zona no tiene cifra bruta, porque allí no se encuestó a nadie en algunos grupos de edad.',
    unsurveyed_other:
      '{{count, number}} zonas no tienen cifra bruta, porque allí no se encuestó a nadie en algunos grupos de edad.',
    accuracy: {
      years:
        'La estimación suavizada se acercó más al valor real en {{closer}} de {{areas}} zonas. Se desvió {{smoothed}} años de media, y la cifra bruta, {{raw}}.',
      percent:
        'La estimación suavizada se acercó más al valor real en {{closer}} de {{areas}} zonas. Se desvió {{smoothed}} puntos porcentuales de media, y la cifra bruta, {{raw}}.',
      rate: 'La estimación suavizada se acercó más al valor real en {{closer}} de {{areas}} zonas. Se desvió {{smoothed}} por 100.000 de media, y la cifra bruta, {{raw}}.',
      ratio:
        'La estimación suavizada se acercó más al valor real en {{closer}} de {{areas}} zonas. Se desvió {{smoothed}} puntos de media, y la cifra bruta, {{raw}}.',
    },
    truth: {
      years: {
        smoothed:
          'El valor real simulado es {{truth}}. La estimación suavizada se acercó más: se desvía {{smoothed}} años, frente a {{raw}} de la cifra bruta.',
        raw: 'El valor real simulado es {{truth}}. La cifra bruta se acercó más: se desvía {{raw}} años, frente a {{smoothed}} de la estimación suavizada.',
        tie: 'El valor real simulado es {{truth}}. Ambas cifras se desvían {{raw}} años.',
        alone: 'El valor real simulado es {{truth}}. La estimación suavizada se desvía {{smoothed}} años.',
      },
      percent: {
        smoothed:
          'El valor real simulado es {{truth}}. La estimación suavizada se acercó más: se desvía {{smoothed}} puntos porcentuales, frente a {{raw}} de la cifra bruta.',
        raw: 'El valor real simulado es {{truth}}. La cifra bruta se acercó más: se desvía {{raw}} puntos porcentuales, frente a {{smoothed}} de la estimación suavizada.',
        tie: 'El valor real simulado es {{truth}}. Ambas cifras se desvían {{raw}} puntos porcentuales.',
        alone:
          'El valor real simulado es {{truth}}. La estimación suavizada se desvía {{smoothed}} puntos porcentuales.',
      },
      rate: {
        smoothed:
          'El valor real simulado es {{truth}}. La estimación suavizada se acercó más: se desvía {{smoothed}} por 100.000, frente a {{raw}} de la cifra bruta.',
        raw: 'El valor real simulado es {{truth}}. La cifra bruta se acercó más: se desvía {{raw}} por 100.000, frente a {{smoothed}} de la estimación suavizada.',
        tie: 'El valor real simulado es {{truth}}. Ambas cifras se desvían {{raw}} por 100.000.',
        alone: 'El valor real simulado es {{truth}}. La estimación suavizada se desvía {{smoothed}} por 100.000.',
      },
      ratio: {
        smoothed:
          'El valor real simulado es {{truth}}. La estimación suavizada se acercó más: se desvía {{smoothed}} puntos, frente a {{raw}} de la cifra bruta.',
        raw: 'El valor real simulado es {{truth}}. La cifra bruta se acercó más: se desvía {{raw}} puntos, frente a {{smoothed}} de la estimación suavizada.',
        tie: 'El valor real simulado es {{truth}}. Ambas cifras se desvían {{raw}} puntos.',
        alone: 'El valor real simulado es {{truth}}. La estimación suavizada se desvía {{smoothed}} puntos.',
      },
    },
  },
} as const;
