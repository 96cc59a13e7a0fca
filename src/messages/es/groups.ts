export const groups = {
  option:
    'una propiedad de los límites, o una columna de las covariables, que asigna cada zona a un grupo, como una ciudad',
  numbered: 'Grupo {{number}}',
  sized: '{{name}} ({{count, number}})',
  made: 'Hay {{count, number}} grupos, con este número de zonas: {{groups}}. Cada uno tiene sus propias tasas de mortalidad por edad, y ninguna zona se suaviza con las de otro grupo.',
  one: 'Todas las zonas tienen el mismo valor de «{{column}}», así que no hay grupos.',
  unknown:
    'Ni los límites ni las covariables tienen «{{column}}», así que no sirve para agrupar las zonas. Elija entre: {{known}} (--group).',
  noColumns:
    'Las zonas no se pueden agrupar por «{{column}}», porque no tienen propiedades. Añada una tabla de covariables con esa columna (--covariates).',
  missing_one:
    'Toda zona necesita un grupo, pero {{names}} no tiene valor de «{{column}}». Complételo, o excluya la zona (--leave-out).',
  missing_other:
    'Toda zona necesita un grupo, pero {{count, number}} no tienen valor de «{{column}}»: {{names}}. Complételos, o excluya las zonas (--leave-out).',
  mergedAcross: '{{name}} fusiona zonas de grupos distintos: {{groups}}. Fusione solo zonas de un mismo grupo.',
  sharedIds:
    'Hay elementos con distinto valor de «{{column}}» y el mismo de «{{key}}»: {{ids}}. Dé a cada zona su propio identificador, o use un archivo de límites y una tabla por grupo.',
  linkAcross: 'Los grupos no se enlazan entre sí, así que se excluyen estos enlaces: {{pairs}}.',
  suggested:
    'El mapa se divide en partes muy alejadas: {{groups}}. Ahora se suavizan como una sola región. Para que cada una tenga sus propias tasas de mortalidad por edad y su recuadro en el mapa, agrupe las zonas por «{{column}}» (--group).',
  files: {
    paired: 'Estos límites son de {{name}}, y sus recuentos proceden de {{tables}}.',
    unclear:
      'Esta tabla encaja con más de uno de los archivos de límites {{maps}}. Ponga el nombre de la ciudad en el de sus dos archivos, como leeds-areas.geojson y leeds-counts.csv.',
    unfitting: 'Esta tabla no cita ninguna zona de {{maps}}. Compruebe que identifica las zonas igual que los límites.',
    noTable: 'No se ha encontrado una tabla de recuentos para estos límites. Añada una, o quite este archivo.',
    lacking: {
      deaths: 'No se han encontrado defunciones para estos límites. Añada una tabla con ellas.',
      population: 'No se ha encontrado población para estos límites. Añada una tabla con ella.',
    },
    prefixed:
      'Los archivos de límites comparten identificadores, como {{id}}, así que ahora cada identificador empieza por el nombre del grupo de su archivo, como en {{example}}.',
    needsPrefix:
      'Los archivos de límites comparten identificadores, así que no está claro a qué zonas se refiere este archivo. Escriba cada uno como en {{example}}.',
    bands:
      'Los grupos de edad difieren de un grupo de zonas a otro, así que todos usan los {{count, number}} comunes: {{bands}}.',
    noBands:
      'Los grupos de edad de los distintos grupos de zonas tienen muy poco en común: {{bands}}. Aporte tablas cuyos grupos de edad empiecen a la misma edad y compartan sus cortes.',
    allSexes: 'Los recuentos de {{names}} no vienen por sexo, así que mujeres y hombres se unen en todos los grupos.',
    oneSex: {
      female: 'Los recuentos de {{names}} son solo de mujeres, así que se excluye a los hombres en todos los grupos.',
      male: 'Los recuentos de {{names}} son solo de hombres, así que se excluye a las mujeres en todos los grupos.',
    },
    noSexes:
      'Los recuentos de {{names}} son de un sexo que falta en los de otro grupo. Aporte los mismos sexos para todos.',
    years: 'Los años de los grupos difieren ({{spans}}), así que todos usan los comunes: {{years}}.',
    noYears:
      'Los grupos no tienen ningún año en común ({{spans}}), así que una brecha entre ellos podría serlo entre periodos. Aporte los mismos años para todos o, para compararlos de todos modos, tablas sin años.',
    undated:
      'Los recuentos de {{names}} no tienen años, así que se agrupan todos los años de cada grupo. Compruebe que abarcan el mismo periodo.',
    spans: 'Los recuentos de los grupos abarcan distinto número de años. Compruebe que los periodos son comparables.',
    causes: 'Los grupos no recogen las mismas causas de muerte, así que solo se usan sus totales.',
    otherCause:
      'Las defunciones de los grupos no son por las mismas causas. Aporte las mismas causas, con igual nombre, para todos.',
  },
  page: {
    label: 'Agrupar las zonas por',
    none: 'Sin grupos',
    byFile: 'Archivo de límites',
    title: 'Grupos, como ciudades',
    help: 'Cada grupo tiene sus propias tasas de mortalidad por edad. Todos se muestran en la misma escala.',
    accept: 'Agrupar por «{{column}}»',
  },
  methods:
    'Las zonas forman {{count, number}} grupos ({{groups}}), cada uno con su propio patrón por edad y sus varianzas, y sin vecinas en otro grupo. Los puestos se calculan entre las zonas de todos los grupos.',
  panels: 'Cada grupo se dibuja a su propio tamaño. Los colores significan lo mismo en todos.',
  chart: {
    title: 'Comparación de los grupos',
    caption:
      'Rombo y línea: todo el grupo, con su intervalo del 95\u00a0%. Puntos: sus zonas. Caja: la mitad central de ellas.',
    figure: '{{estimate}} ({{lower}} a {{upper}})',
    row: '{{name}}: {{estimate}} (probablemente entre {{lower}} y {{upper}}). Sus zonas van de {{least}} a {{most}}.',
  },
  slide: {
    group: 'Grupo',
    areas: 'Sus zonas',
    notes:
      'La cifra de un grupo sale de las tasas de mortalidad de todas sus zonas, ponderadas por su población a cada edad.',
    none: 'Hay menos de dos grupos con cifras, así que no hay nada que comparar.',
  },
  says: {
    two: {
      sure: '{{worst}} está peor que {{best}}: {{worstAmount}} frente a {{bestAmount}}.',
      unsure: '{{worst}} tiene {{worstAmount}} y {{best}}, {{bestAmount}}: demasiado cerca para decir cuál está peor.',
    },
    several: {
      sure: 'La peor situación es la de {{worst}}, con {{worstAmount}}, frente a {{bestAmount}} en {{best}}, en el otro extremo.',
      unsure:
        'Los grupos van de {{worstAmount}} en {{worst}} a {{bestAmount}} en {{best}}, pero no es seguro cuál está peor.',
    },
    spread: 'Donde más difieren las zonas es en {{name}}, de {{least}} a {{most}}.',
  },
} as const;
