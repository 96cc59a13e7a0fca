export const homes = {
  title: 'Residencias de mayores',
  help: 'Las personas frágiles se trasladan a residencias y mueren allí, así que una zona con residencia parece menos sana de lo que es.',
  cannot:
    'El modelo {{model}} no puede corregir por residencias. Elija standard, jonker-1 o jonker-2, o desactive la corrección.',
  unitAlone: 'Indique qué columna contiene las defunciones en residencias (--nursing-homes COLUMN).',
  unknownUnit: 'Una columna sobre residencias no puede contener «{{unit}}». Elija deaths, share o percent.',
  alsoAdjusted:
    '«{{name}}» no puede ser a la vez la corrección por residencias y una covariable del modelo. Elija uno de los dos usos.',
  noOldBand:
    'La corrección por residencias se aplica desde los 65 años, pero el último grupo de edad empieza en {{age}}. Aporte recuentos con grupos de más edad, o desactive la corrección.',
  twice: {
    excluded:
      'Quienes viven en residencias ya están excluidos, así que el modelo no debe corregir además por ellos. Elija una de las dos opciones.',
    'previous-address':
      'Las defunciones ya están en el domicilio anterior, así que el modelo no debe corregir además por residencias. Elija una de las dos opciones.',
  },
  column: {
    noTable:
      'Para corregir por residencias, añada una tabla con una fila por zona y la columna «{{name}}» (--covariates FILE).',
    missing: '«{{name}}» no tiene cifra para la zona {{area}}. Escriba 0 si allí no murió nadie en una residencia.',
    notAmount:
      '«{{name}}» vale «{{value}}» en la zona {{area}}. Indique las defunciones en residencias, o su proporción, con un número desde 0.',
    yesOrNo:
      '«{{name}}» solo contiene 0 y 1, así que parece decir si una zona tiene residencia. Indique las defunciones en residencias, o su proporción. Si ya contiene una de esas dos cosas, diga cuál (--nursing-homes-as).',
    allEqual:
      '«{{name}}» da a todas las zonas la misma proporción de defunciones en residencias, así que no hay nada que corregir. Desactive la corrección.',
    tooLarge: {
      deaths:
        '«{{name}}» da a la zona {{area}} {{value, number}} defunciones en residencias, pero en total tiene como mucho {{limit, number}}. Las dos tablas deben abarcar los mismos años y personas. Si la columna contiene porcentajes, indíquelo (--nursing-homes-as percent).',
      share:
        '«{{name}}» vale {{value, number}} en la zona {{area}}, pero una proporción no pasa de 1. Corríjalo, o indique qué contiene la columna (--nursing-homes-as).',
      percent:
        '«{{name}}» vale {{value, number}} en la zona {{area}}, pero un porcentaje no pasa de 100. Corríjalo, o indique qué contiene la columna (--nursing-homes-as).',
    },
    read: {
      deaths:
        '«{{name}}» se ha leído como el número de defunciones en residencias, en todos los años de los recuentos. Son el {{share}} de las defunciones de la región.',
      share:
        '«{{name}}» se ha leído como la proporción de defunciones en residencias, de 0 a 1. Son el {{share}} de las defunciones de la región.',
      percent:
        '«{{name}}» se ha leído como el porcentaje de defunciones en residencias. Son el {{share}} de las defunciones de la región.',
    },
    guessed: {
      deaths:
        '«{{name}}» se ha tomado como el número de defunciones en residencias, en todos los años de los recuentos, con lo que son el {{share}} de las de la región. Si contiene porcentajes, indíquelo (--nursing-homes-as percent).',
      percent:
        '«{{name}}» se ha tomado como el porcentaje de defunciones en residencias, con lo que son el {{share}} de las de la región. Si contiene números de defunciones, indíquelo (--nursing-homes-as deaths).',
    },
  },
  marks: {
    found:
      '«{{labels}}» en «{{column}}» parece señalar a quienes viven en residencias. Se cuentan con los demás. Puede corregir por ellos en el modelo (--nursing-homes {{name}}), o excluirlos (--exclude-residents).',
    excluded: 'Se excluyen las filas con «{{labels}}» en «{{column}}», por ser de quienes viven en residencias.',
    deathsAlone:
      'Se excluyen las defunciones de los residentes, pero la población no los distingue, así que siguen contando entre los vivos. Eso favorece a las zonas con residencias. Añada la misma columna a la población.',
    none: 'Ninguna columna de las defunciones señala a quienes viven en residencias. Añada una, como «residence», con «nursing home» u «other» en cada fila.',
    unknown:
      'No está claro qué filas de las defunciones son de quienes viven en residencias. Indique la columna y su etiqueta (--residents COLUMN=LABEL). Estas columnas desglosan los recuentos: {{found}}.',
    unsound:
      'Sin «{{labels}}» en «{{column}}» desaparecería la mayoría de la población, o toda una zona, un año o un grupo de edad. Indique la etiqueta de quienes viven en residencias (--residents COLUMN=LABEL).',
    badFlag: '--residents lleva una columna y una etiqueta, como en residence=home, pero ha recibido «{{text}}».',
  },
  previous: {
    used: 'Estos recuentos, por domicilio anterior, se usan en lugar de los del último domicilio.',
    andExcluded:
      'Con las defunciones por domicilio anterior no hace falta excluir a quienes viven en residencias. Elija una de las dos opciones.',
    noDeaths:
      'Aquí figura la población por domicilio anterior, pero no las defunciones. Añada las defunciones por domicilio anterior.',
    shape:
      'La tabla por domicilio anterior debe tener las mismas zonas, sexos, grupos de edad y años que los demás recuentos, escritos igual. Solo en esta tabla: {{here}}. Solo en los demás: {{there}}.',
    misfit:
      'La tabla por domicilio anterior no encaja con los demás archivos, como indica el mensaje siguiente. Corríjalo en esta tabla.',
    otherDeaths:
      'Esta tabla tiene {{previous, number}} defunciones, y la del último domicilio, {{registered, number}}. Debe contener las mismas defunciones, con quienes vivían en residencias en su domicilio anterior y los demás donde vivían.',
    gap: 'Esta tabla tiene {{previous, number}} defunciones, y la del último domicilio, {{registered, number}}. Solo es correcto si la diferencia son personas que llegaron a la región o se fueron de ella.',
    deathsAlone:
      'Las defunciones van por domicilio anterior, pero la población no. Los residentes siguen contando entre los vivos donde está su residencia, lo que favorece a esas zonas. Añada la población por domicilio anterior si la tiene.',
  },
  badge: { model: 'Residencias corregidas', excluded: 'Sin residencias', 'previous-address': 'Domicilio anterior' },
  meaning: {
    model:
      'Las cifras suavizadas están corregidas por residencias: son las que tendría cada zona con la proporción regional de defunciones en residencias. Las cifras brutas no están corregidas.',
    excluded:
      'Se excluye a quienes viven en residencias, así que todas las zonas parecen más sanas de lo que son. En Ámsterdam, esto elevó la esperanza de vida 0,9 años en hombres y 1,7 en mujeres. Compare las zonas entre sí, no con cifras de otras fuentes.',
    'previous-address':
      'Quienes viven en residencias se cuentan donde vivían antes, tanto en las cifras suavizadas como en las brutas.',
  },
  caveat: {
    model: 'Corregido por residencias; las cifras brutas, no.',
    excluded: 'Se excluye a quienes viven en residencias, así que todas las zonas parecen más sanas de lo que son.',
    'previous-address': 'Quienes viven en residencias se cuentan en su domicilio anterior.',
  },
  methods: {
    model:
      'Las cifras suavizadas están corregidas por residencias de mayores (tesis de Jonker, capítulo 4): desde los 65 años, el logaritmo de cada tasa de mortalidad incluye un término con la proporción de defunciones en residencias de la zona, con un coeficiente por sexo y grupo de edad, y las tasas se presentan con la proporción de la región. Las cifras brutas no están corregidas.',
    excluded:
      'Se excluyó de los recuentos a quienes viven en residencias. Esto sesga al alza la esperanza de vida, y a la baja las tasas de mortalidad, en todas las zonas: en Ámsterdam, 0,9 años en hombres y 1,7 en mujeres (tesis de Jonker, capítulo 4).',
    'previous-address': 'Quienes viven en residencias se contaron en su domicilio anterior.',
  },
  choice: {
    label: 'Corregir por residencias',
    none: 'Sin corrección',
    column: 'Con «{{name}}»',
    exclude: 'Excluir a los residentes',
    unit: 'La columna contiene',
    units: { auto: 'Deducirlo', deaths: 'Número de defunciones', share: 'Proporciones, 0 a 1', percent: 'Porcentajes' },
    apply: 'Aplicar esta opción',
    needs:
      'Para corregirlo, cargue sus datos con una tabla de las defunciones en residencias de cada zona, o con las defunciones por domicilio anterior.',
  },
  oldest: {
    found_one:
      'En una zona, el exceso de defunciones se da solo en las edades más avanzadas. Compruebe si tiene una residencia.',
    found_other:
      'En {{count, number}} zonas, el exceso de defunciones se da solo en las edades más avanzadas. Compruebe si tienen residencias.',
    none: 'Ninguna zona tiene un exceso claro de defunciones solo en las edades más avanzadas. Eso no descarta las residencias: en zonas pequeñas, la mayoría pasan inadvertidas.',
    figures:
      'Desde los {{from}} años, {{old}} veces las defunciones que darían las tasas de la región; antes de los {{under}}, {{young}} veces.',
    more: '{{count, number}} más',
    cannot:
      'Para buscar un exceso en las edades más avanzadas, los recuentos necesitan sus defunciones y un grupo de edad que empiece entre los 65 y los 75 años.',
  },
  compare: {
    start: 'Comparar sin corrección',
    noCorrection:
      'No hay corrección que comparar. Indique --nursing-homes, --exclude-residents o --previous-address; o bien --oldest-ages, para buscar zonas que puedan tener residencias.',
    noRegistered:
      'Los residentes no llegaron a leerse, así que no hay cifras sin corregir. Exclúyalos con --exclude-residents en lugar de --only.',
    uncorrected: 'Sin corregir',
    corrected: 'Corregido',
    sameScale: 'Los dos mapas están suavizados y comparten escala.',
    value: { uncorrected: 'Sin corregir: {{value}}', corrected: 'Corregido: {{value}}' },
    same: 'La corrección deja las mismas zonas entre las {{worst}} peores.',
    enters_one: 'Con la corrección, {{names}} entra en las {{worst}} peores.',
    enters_other: 'Con la corrección, {{names}} entran en las {{worst}} peores.',
    leaves_one: 'Sale {{names}}.',
    leaves_other: 'Salen {{names}}.',
    unsettled: 'El ajuste sin corregir no convergió, así que sus cifras son aproximadas.',
    column: {
      area: 'Zona',
      move: '{{worst}} peores',
      uncorrected: 'Sin corregir',
      corrected: 'Corregido',
      rank: 'Puesto',
      chance: 'Prob. entre {{worst}} peores',
    },
    move: { enters: 'Entra', leaves: 'Sale', stays: 'Sigue' },
    fromTo: '{{from}} a {{to}}',
  },
  cli: {
    summary: 'compara los resultados corregidos por residencias con los no corregidos',
    unit: 'qué contiene la columna de --nursing-homes: deaths, share o percent (por defecto: se deduce de su encabezado y sus cifras)',
    exclude:
      'excluye a quienes viven en residencias, si los recuentos los distinguen; sesga al alza la esperanza de vida',
    residents: 'la columna y la etiqueta que señalan a quienes viven en residencias',
    previous:
      'las mismas defunciones, y la población si la tiene, con quienes viven en residencias en su domicilio anterior',
    notHere: 'Este comando solo examina las defunciones, así que no admite --nursing-homes.',
    oldest: 'no ajusta nada, y enumera las zonas cuyo exceso de defunciones se da solo en las edades más avanzadas',
  },
} as const;
