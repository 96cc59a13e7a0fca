export const validation = {
  summary: 'Prueba los métodos con datos simulados a partir de valores reales conocidos',
  option: {
    rates:
      'los valores reales, en una tabla de area,sex,age,rate,share; o indique --counts, para submuestrear recuentos reales',
    knownRates: 'toma las tasas de --counts como valores reales, en vez de submuestrearlas',
    personYears: 'los tamaños que se simulan, por zona y sexo, como 500,2000',
    replicates: 'conjuntos de datos por tamaño',
    model: 'cualquiera de: {{models}}; siempre se añade region, la referencia',
    measure: 'evalúa hle o hale, con una encuesta simulada, en vez de la esperanza de vida',
    respondents: 'los tamaños de esa encuesta, por zona y sexo, como 15,45,150',
    shuffle: 'reparte las zonas por el mapa al azar, para que las vecinas no informen',
    enclave: 'multiplica, por ejemplo por 1.5, la mortalidad de la zona con las vecinas más sanas, y la evalúa aparte',
    reliability: 'escribe además en este archivo la tabla de fiabilidad de P(worst-k)',
    shard: 'hace una parte del trabajo, como 3/40, y muestra lo que necesita «lifemap merge»',
    notShard: 'Indique una parte y el número de partes, como 3/40.',
    notRatio: 'Indique un número de 0.1 a 10.',
    notModel: 'Elija entre: {{models}}.',
  },
  rates: {
    columns:
      'Una tabla de tasas necesita en su primera fila los encabezados area, age, rate y share, y sex si tiene dos sexos.',
    rate: '«{{value}}» no es una tasa de mortalidad. Indique defunciones por persona-año, como 0.0123.',
    share: '«{{value}}» no es una proporción. Indique la parte de la población que supone el grupo, de 0 a 1.',
  },
  oneTruth: 'Indique los valores reales una sola vez: con --rates o con recuentos.',
  suppressed: 'Los recuentos suprimidos no sirven como valores reales. Aporte recuentos sin suprimir.',
  enclaveNeedsRates: 'Un enclave solo se puede introducir en tasas conocidas. Añada --known-rates, o indique --rates.',
  healthNeedsRates:
    'Una encuesta solo se puede simular junto a tasas conocidas. Añada --known-rates, o indique --rates.',
  mixedNeedsHle:
    'El modelo mixed-effects es un comparador para la esperanza de vida en buena salud. Añada --measure hle.',
  tooSmall:
    'Ninguna zona tiene 10 veces {{personYears, number}} personas-año, así que los recuentos que quedan tras submuestrear tienen demasiado ruido para servir de valores reales. Elija un tamaño menor, o añada --known-rates.',
  tooFewDeaths:
    'Con {{personYears, number}} personas-año, un conjunto simulado tuvo muy pocas defunciones para ajustarlo. Elija un tamaño mayor, o cierre la tabla a una edad menor con --open-age.',
  progress: 'Réplica {{done, number}} de {{total, number}}',
  notConverged_one: 'Un ajuste se detuvo antes de converger. Se evalúa tal como quedó.',
  notConverged_other: '{{count, number}} ajustes se detuvieron antes de converger. Se evalúan tal como quedaron.',
  merge: {
    summary: 'Une las partes de una validación y muestra su resultado',
    files: 'la salida de cada «lifemap validate --shard»; varias pueden compartir archivo',
    unreadable: 'Este archivo no se puede leer ({{reason}}). Revise su nombre.',
    notShard: 'Esta no es la salida completa de «lifemap validate --shard». Vuelva a ejecutar esa parte.',
    otherStudy:
      'Esta parte procede de otros datos, otras opciones u otra versión de Lifemap que la primera. Ejecútelas del mismo modo.',
    twice: 'La parte {{number}}/{{of}} aparece dos veces. Indique cada una una sola vez.',
    missing: 'De {{of}} partes, faltan estas: {{numbers}}. Ejecútelas y vuelva a unir.',
  },
} as const;
