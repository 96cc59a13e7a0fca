export const terms = {
  place: { file: '{{file}}: {{text}}', row: '{{file}}, fila {{row}}: {{text}}' },
  sex: { female: 'Mujeres', male: 'Hombres', all: 'Total' },
  measure: {
    le: {
      name: 'Esperanza de vida',
      atBirth: 'Esperanza de vida al nacer',
      atAge: 'Esperanza de vida a los {{age}} años',
      meaning:
        'La esperanza de vida son los años que le quedarían por vivir a una persona, de media, si las tasas de mortalidad no cambiaran.',
    },
    hle: {
      name: 'Esperanza de vida en buena salud',
      atBirth: 'Esperanza de vida en buena salud al nacer',
      atAge: 'Esperanza de vida en buena salud a los {{age}} años',
      meaning:
        'La esperanza de vida en buena salud son los años que le quedarían a una persona por vivir con buena salud, de media, si las tasas de mortalidad y la salud no cambiaran. La salud es la declarada en una encuesta.',
    },
    'unhealthy-years': {
      name: 'Tiempo en mala salud',
      atBirth: 'Tiempo en mala salud desde el nacimiento',
      atAge: 'Tiempo en mala salud desde los {{age}} años',
      meaning:
        'El tiempo en mala salud es la esperanza de vida menos los años en buena salud, según la salud declarada en una encuesta. Se considera peor cuanto mayor es, pero también puede ser bajo porque se vive poco: léalo junto a la esperanza de vida en buena salud.',
    },
    'healthy-percent': {
      name: 'Parte de la vida en buena salud',
      atBirth: 'Parte de la vida en buena salud desde el nacimiento',
      atAge: 'Parte de la vida en buena salud desde los {{age}} años',
      meaning:
        'La parte de la vida en buena salud es la esperanza de vida en buena salud como porcentaje de la esperanza de vida a la misma edad. La salud es la declarada en una encuesta.',
    },
    hale: {
      name: 'Esperanza de vida ajustada por salud',
      atBirth: 'Esperanza de vida ajustada por salud al nacer',
      atAge: 'Esperanza de vida ajustada por salud a los {{age}} años',
      meaning:
        'La esperanza de vida ajustada por salud cuenta cada año de vida según su puntuación de salud en una encuesta: un año en plena salud cuenta como uno, y un año con una puntuación de 0,5, como medio.',
    },
    subject: { female: '{{measure}} en mujeres', male: '{{measure}} en hombres', all: '{{measure}}' },
    years: {
      axis: '{{measure}}',
      figure: '{{value}}',
      amount: '{{value}}\u00a0años',
      difference: '{{value}}\u00a0años',
    },
    percent: {
      axis: '{{measure}} (%)',
      figure: '{{value}}\u00a0%',
      amount: '{{value}}\u00a0%',
      difference: '{{value}}\u00a0puntos porcentuales',
    },
    rate: { figure: '{{value}}', amount: '{{value}}\u00a0por 100.000', difference: '{{value}}\u00a0por 100.000' },
    ratio: { figure: '{{value}}', amount: '{{value}}', difference: '{{value}}\u00a0puntos' },
  },
  flag: {
    'no-population': 'Aquí no vive nadie, así que no hay estimación.',
    withheld: 'La estimación no se publica: es más incierta de lo que permite la regla de publicación.',
    imprecise: 'La estimación es más incierta de lo que pide la regla de publicación. Úsela con cautela.',
    'small-population': 'Menos de 2.000 personas-año: la estimación se apoya mucho en las zonas vecinas.',
    'suppressed-counts':
      'Hay recuentos suprimidos. La estimación usa su intervalo posible; las defunciones mostradas y la cifra bruta usan su punto medio.',
    'counts-hidden': 'Las defunciones o la cifra bruta se ocultan para proteger los recuentos pequeños.',
    'own-data-worse':
      'Esta zona tiene claramente más defunciones de las que implica su estimación suavizada. Puede que aquí se viva menos de lo estimado: mire también su cifra bruta.',
    'own-data-better':
      'Esta zona tiene claramente menos defunciones de las que implica su estimación suavizada. Puede que aquí se viva más de lo estimado: mire también su cifra bruta.',
    'few-respondents': 'Menos de 45 encuestados: la estimación de la salud se apoya mucho en las demás zonas.',
    'raw-no-respondents': 'En algunos grupos de edad no se encuestó a nadie, así que no hay cifra bruta.',
    'raw-no-open-deaths':
      'No hay defunciones en el último grupo de edad, así que la cifra bruta toma ahí la tasa de la región.',
    'raw-empty-band': 'No hay nadie en algunos grupos de edad, así que la cifra bruta toma ahí las tasas de la región.',
    'raw-ended-early':
      'Un grupo de edad tiene tantas defunciones para su población que la tabla de vida bruta termina ahí.',
    'raw-few-deaths': 'Hay menos de 10 defunciones a estas edades, así que la cifra bruta no es fiable.',
    'counts-removed':
      'Este archivo se guardó sin recuentos: no contiene defunciones, cifras brutas ni controles de los recuentos.',
    'not-converged': 'Las estimaciones no se habían estabilizado cuando se detuvo el cálculo. No se base en ellas.',
    simulated: 'Las defunciones son simuladas.',
  },
} as const;
