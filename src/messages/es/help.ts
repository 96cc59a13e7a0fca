/** Translated by a language model. */
export const help = {
  open: 'Ayuda',
  title: 'Ayuda',
  close: 'Cerrar',
  back: 'Atrás',
  contents: 'Índice',
  table: 'Tabla',
  search: 'Buscar en el manual',
  found_one: '{{count, number}} apartado',
  found_other: '{{count, number}} apartados',
  nothingFound: 'Sin resultados. Busque con palabras en inglés.',
  inEnglish: 'El manual está en inglés. La guía breve y el glosario los ha traducido un modelo de lenguaje.',
  files: {
    offer:
      '¿No tiene datos a mano? Descargue los archivos de la ciudad de ejemplo. Su población, sus defunciones y sus rentas son simuladas.',
    areas: 'Límites',
    counts: 'Defunciones y población',
    covariates: 'Rentas',
    command: 'escribe los archivos simulados de la ciudad de ejemplo, para probar Lifemap',
    folder: 'la carpeta donde se escriben',
  },
  short: {
    title: 'Guía breve y glosario',
    thisView: 'Leer sobre esta vista en el manual (en inglés)',
    steps: {
      load: 'Cargue sus datos: un archivo con los límites de las zonas y tablas de defunciones y población por edad. No salen de este ordenador.',
      read: 'Compruebe que los totales y el mapa son los que espera y responda a las preguntas que aparezcan. Después, inicie la estimación.',
      check: 'Mire las comprobaciones antes de citar una cifra. Cite la estimación suavizada, con su intervalo.',
      choose:
        'Para elegir zonas, guíese por su probabilidad de estar entre las peores. La diferencia entre dos puestos seguidos puede deberse solo al azar.',
      share:
        'Presente las diapositivas o exporte un informe. Guarde un proyecto para continuar más tarde sin volver a estimar.',
    },
  },
  glossary: {
    title: 'Glosario',
    lifeExpectancy: {
      term: 'Esperanza de vida',
      meaning:
        'Los años que viviría la gente, de media, si las tasas de mortalidad no cambiaran. No es un pronóstico para una persona concreta.',
    },
    raw: {
      term: 'Cifra bruta',
      meaning:
        'Una cifra calculada solo con las defunciones de la zona. En una zona pequeña, unas pocas defunciones de más o de menos la mueven varios años.',
    },
    smoothed: {
      term: 'Estimación suavizada',
      meaning:
        'Una cifra que pondera las defunciones de la zona con las de sus vecinas y las de la región. Cuanto menor es la zona, más se apoya en ellas.',
    },
    interval: {
      term: 'Intervalo del 95\u00a0%',
      meaning: 'Según el modelo, el valor real está en este intervalo con una probabilidad del 95\u00a0%.',
    },
    worst: {
      term: 'Probabilidad de estar entre las peores',
      meaning:
        'La probabilidad de que la zona sea de verdad una de las cinco en peor situación, o de tantas como usted elija.',
    },
    personYears: {
      term: 'Personas-año',
      meaning: 'La población, sumada a lo largo de los años: 1000 personas durante tres años son 3000 personas-año.',
    },
    region: { term: 'Región', meaning: 'Todas las zonas juntas.' },
    draw: {
      term: 'Muestra',
      meaning:
        'Un mapa verosímil, dados los datos. Las estimaciones, los intervalos y las probabilidades resumen muchos de ellos.',
    },
    converged: {
      term: 'Estable (ha convergido)',
      meaning:
        'Cuatro cálculos independientes coinciden, y más muestras apenas cambiarían los resultados. No se fíe de resultados que no se hayan estabilizado.',
    },
    covariate: {
      term: 'Covariable',
      meaning:
        'Algo que se sabe de cada zona, como su renta. Que vaya unida a vidas más cortas no demuestra que sea su causa.',
    },
  },
} as const;
