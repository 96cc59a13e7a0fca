export const intake = {
  option: {
    counts: 'defunciones y población por zona y edad: CSV, XLSX o PC-Axis; se puede repetir',
    deaths: 'las defunciones, si tienen su propio archivo; se puede repetir',
    population: 'la población, si tiene su propio archivo o completa la de --counts; se puede repetir',
    encoding: 'la codificación de los archivos de texto, como windows-1250',
    separator: 'el signo que separa las celdas, o «tab»',
    areas: 'límites: GeoJSON, shapefile, GeoPackage, TopoJSON o KML',
    neighbours: 'pares de vecinas, en CSV (a,b) o GAL, en lugar de los deducidos de los límites',
    outlines: 'distritos o aguas, para dibujar sobre las zonas',
    covariates: 'una tabla con una fila por zona; no cambia ninguna estimación',
    id: 'la propiedad de los límites que identifica una zona',
    name: 'la propiedad de los límites que da nombre a una zona',
    match: 'asigna este límite a una zona de los recuentos; se puede repetir',
    leaveOut: 'excluye una zona; se puede repetir',
    leaveOutUnmatched: 'excluye todas las zonas con recuentos pero sin límite',
    merge: 'une varias zonas en una, como A+B o NAME=A+B; se puede repetir',
    link: 'hace vecinas dos zonas; se puede repetir',
    unlink: 'hace que dos zonas dejen de ser vecinas; se puede repetir',
    choices: 'usa las opciones guardadas en este archivo; las de la línea de comandos se añaden a ellas',
    saveChoices: 'guarda las opciones en este archivo, para volver a usarlas',
    format: 'csv o gal',
  },
  flags: {
    noCounts: 'Indique los recuentos con --counts FILE, o con --deaths FILE y --population FILE.',
    countsTwice: 'Indique las defunciones con --counts o con --deaths, pero no con ambos.',
    noAreas: 'Indique los límites con --areas FILE, o una lista de vecinas con --neighbours FILE.',
    noBoundaries: 'Indique los límites con --areas FILE.',
    match: 'Escriba --match como COUNTS=BOUNDARY, no como «{{text}}».',
    overwrite: 'Este archivo contiene algo que no son opciones guardadas. Dé otro nombre a --save-choices.',
  },
  missing: {
    areas: 'No hay límites. Añada un archivo de límites, o una lista de vecinas con las columnas a y b.',
    deaths: 'No hay defunciones. Añada una tabla con las defunciones por zona y edad.',
    population: 'No hay población. Añada una tabla con la población por zona y edad.',
  },
  file: {
    notFound: 'Ese archivo no existe. Revise la ruta indicada en --{{role}}.',
    folder: 'Esto es una carpeta. Indique en --{{role}} el archivo que contiene.',
    unreadable:
      'No se ha podido abrir el archivo ({{code}}). Compruebe que tiene permiso para leerlo y vuelva a intentarlo.',
    twice: 'Es el mismo archivo que {{other}}, así que todo contaría dos veces. Quite uno de los dos.',
    twoMaps:
      'Solo un archivo de límites puede dar las zonas, y ya lo hace {{other}}. Quite uno, o úselo como contornos (--outlines).',
    takenAsOutlines: 'Se ha tomado como contornos para dibujar sobre el mapa, porque las zonas las da {{other}}.',
    unknownTable: 'Nada indica si esta tabla contiene defunciones o población. Elija qué contiene, junto a su nombre.',
    unused:
      'Este archivo no se ha usado, porque no se ha reconocido como límites, defunciones, población, vecinas ni tabla con una fila por zona.',
  },
  id: {
    none: 'Los elementos no tienen ninguna propiedad que pueda identificarlos. Dé a cada uno el código de su zona.',
    unknown: 'No existe la propiedad «{{key}}». Elija una de estas (--id, --name): {{known}}.',
    guessed: 'Las zonas se identifican por la propiedad «{{key}}». Puede elegir otra (--id).',
    ambiguous:
      'Las zonas se identifican por la propiedad «{{key}}», pero los recuentos encajan igual de bien con {{rivals}} y entonces caerían en otros lugares. Revise el mapa y elija la propiedad correcta (--id).',
    missing_one:
      'El elemento {{numbers}} no tiene «{{key}}» y se ha excluido. Si es una zona, elija otra propiedad como identificador (--id).',
    missing_other:
      '{{count, number}} elementos no tienen «{{key}}» y se han excluido: {{numbers}}. Si son zonas, elija otra propiedad como identificador (--id).',
    rowNumbers:
      'Las zonas se han emparejado por «{{key}}», que quizá solo numere los elementos en el orden del archivo. Revise el mapa, y confirme la propiedad o elija otra (--id).',
    parts_one: 'Varios elementos tienen «{{ids}}» como «{{key}}» y se han unido en una zona.',
    parts_other:
      'Los elementos con el mismo valor de «{{key}}» se han unido en una zona. Hay {{count, number}} zonas así: {{ids}}.',
    namesakes:
      'Varios elementos tienen el mismo valor de «{{key}}» ({{ids}}), pero difieren en «{{other}}», así que pueden ser zonas distintas. Elija una propiedad que los distinga, o confirme «{{key}}» para unirlos (--id).',
  },
  join: {
    spelling:
      'Al emparejar las zonas se han ignorado mayúsculas, tildes, puntuación y ceros iniciales: «{{own}}» aquí es «{{counted}}» en los recuentos.',
    part: 'Las zonas se han emparejado por el código o el nombre incluido en una etiqueta: «{{own}}» aquí es «{{counted}}» en los recuentos.',
    prefix:
      'Al emparejar las zonas se ha ignorado el prefijo «{{prefix}}»: «{{own}}» aquí es «{{counted}}» en los recuentos.',
    prefixOnNumbers:
      'Al emparejar las zonas se ha ignorado el prefijo «{{prefix}}»: «{{own}}» aquí es «{{counted}}» en los recuentos. Quizá «{{key}}» solo numere los elementos, así que revise el mapa, o elija otra propiedad (--id).',
    namesDiffer_one:
      'Una zona coincide por «{{key}}», pero tiene otro nombre en los recuentos: {{pairs}}. Compruebe que es la misma zona.',
    namesDiffer_other:
      '{{count, number}} zonas coinciden por «{{key}}», pero tienen otro nombre en los recuentos: {{pairs}}. Compruebe que son las mismas zonas, o elija otra propiedad (--id).',
    nothing:
      'Ninguna zona de los recuentos ({{ids}}) está en la propiedad «{{key}}» ({{own}}). Compruebe que ambos archivos describen las mismas zonas con los mismos códigos, o elija otra propiedad (--id).',
    withoutBoundary_one:
      'La zona {{ids}} tiene recuentos, pero no límite. Emparéjela con uno (--match), fusiónela con otra zona (--merge) o exclúyala (--leave-out).',
    withoutBoundary_other:
      '{{count, number}} zonas tienen recuentos, pero no límite: {{ids}}. Empareje cada una con uno (--match), fusiónela con otra zona (--merge) o exclúyalas (--leave-out, --leave-out-unmatched).',
    suggested: 'Estas se escriben de forma parecida y pueden ser las mismas zonas (--match): {{pairs}}.',
    leftOut_one: '{{ids}} no tiene límite y se ha excluido. Defunciones excluidas: {{deaths, number}}.',
    leftOut_other:
      '{{count, number}} zonas no tienen límite y se han excluido: {{ids}}. Defunciones excluidas: {{deaths, number}}.',
    withoutCounts_one:
      '{{names}} tiene límite, pero no recuentos, así que queda sin estimación. Si allí vive gente, añada sus filas.',
    withoutCounts_other:
      '{{count, number}} zonas tienen límite, pero no recuentos, así que quedan sin estimación: {{names}}. Si allí vive gente, añada sus filas.',
  },
  neighbours: {
    missingColumns:
      'Una lista de vecinas necesita las columnas a y b, pero los encabezados son: {{found}}. Cámbieles el nombre.',
    halfPair: 'Esta fila no cita dos zonas. Ponga una en la columna a y otra en la b.',
    unknown: 'La zona «{{id}}» no está en los demás archivos. Corrija el identificador, o quite la fila.',
    empty: 'La lista no contiene ningún par de vecinas. Añada una fila por cada dos zonas que linden.',
    notGal:
      'No tiene el formato GAL: el número de zonas y, por cada zona, una línea con su código y su número de vecinas, y otra con los códigos de estas.',
    galCount:
      '«{{id}}» debería tener {{stated}} vecinas, pero esta línea tiene {{found}}. Vuelva a generar el archivo.',
    galAreas:
      'La primera línea dice que hay {{stated, number}} zonas, pero siguen {{found, number}}. Vuelva a generar el archivo.',
    byOrder:
      'Las zonas llevan número, no nombre, así que los números se han tomado como el orden del archivo de límites. Revise los enlaces en el mapa.',
    notByOrder:
      'Los números se han tomado como códigos de zona, aunque también podrían ser el orden del archivo de límites. Revise los enlaces en el mapa.',
    used: 'Las vecinas se han tomado de esta lista, no de los límites.',
  },
  edit: {
    unknown: {
      matches:
        '«{{label}}» no se puede emparejar (--match). Indique una zona con recuentos pero sin límite, y luego un límite, ambos por su código.',
      leaveOut: '«{{label}}» no se puede excluir (--leave-out), porque no hay una única zona con ese código o nombre.',
      merges: '«{{label}}» no se puede fusionar (--merge), porque no hay una única zona con ese código o nombre.',
      link: '«{{label}}» no se puede enlazar (--link), porque no hay una única zona con ese código o nombre.',
      unlink: '«{{label}}» no se puede separar (--unlink), porque no hay una única zona con ese código o nombre.',
    },
    notPair: {
      link: 'Un enlace une dos zonas, y «{{text}}» no las cita. Indique sus códigos (--link A,B).',
      unlink: 'Un enlace une dos zonas, y «{{text}}» no las cita. Indique sus códigos (--unlink A,B).',
    },
    stale: 'Una opción guardada sobre «{{label}}» no encaja con estos archivos y se ha omitido.',
    taken:
      'Emparejar «{{from}}» con «{{to}}» daría dos zonas a un límite, o dos límites a una zona. Si van juntas, fusiónelas (--merge).',
    matched: 'A los recuentos de {{from}} se les ha asignado el límite de {{to}}, según lo elegido.',
    leftOut_one: 'Se ha excluido {{names}}, según lo elegido.',
    leftOut_other: 'Se han excluido {{count, number}} zonas, según lo elegido: {{names}}.',
    nothingLeft: 'Se han excluido todas las zonas. Conserve al menos una (--leave-out).',
    merged: 'Estas se han fusionado en una zona, según lo elegido: {{names}}.',
    mergeOfOne: 'No se ha fusionado nada para «{{names}}», porque hacen falta dos zonas o más (--merge A+B).',
    linked: 'Estas pasan a ser vecinas, según lo elegido: {{pairs}}.',
    unlinked: 'Estas no son vecinas, según lo elegido: {{pairs}}.',
    linkNeeded:
      'Estas siguen enlazadas, porque si no una zona quedaría aislada: {{pairs}}. Enlácela antes con otra zona (--link).',
  },
  covariates: {
    noAreas:
      'Ninguna columna identifica las zonas. Añada una columna «area» con los códigos o nombres de los recuentos.',
    none: 'La tabla cita las zonas, pero no dice nada de ellas. Añada una columna, como la renta.',
    repeated: '«{{label}}» ya tiene una fila. Dé a cada zona una sola fila, con una columna por año si hay varios.',
    lacking: 'Estas zonas no tienen fila, así que faltan sus valores: {{names}}.',
    strangers: 'Estas filas no corresponden a ninguna zona y no se han usado: {{ids}}.',
    twice: 'Ya hay una columna «{{name}}», así que esta no se ha usado. Cámbiele el nombre para usar ambas.',
    mark: 'En «{{name}}», el número «{{text}}» se ha leído con el punto como separador decimal y la coma como separador de miles.',
    text: '«{{name}}» se ha leído como texto, porque «{{text}}» no es un número como los demás. Corríjalo, o déjelo en blanco.',
  },
  choices: {
    notChoices: 'No es un archivo de opciones guardadas, o está dañado. Vuelva a guardar las opciones.',
    version:
      'Estas opciones están en la versión {{version}} del formato, que este Lifemap no puede leer. Actualice Lifemap, o vuelva a guardarlas.',
    invalid:
      'La opción «{{key}}» es desconocida, o tiene un valor no admitido. Corríjala, o vuelva a guardar las opciones.',
  },
} as const;
