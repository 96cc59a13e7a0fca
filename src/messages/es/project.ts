export const project = {
  savedMessage: '{{text}}',
  refused: {
    notProject: 'No es un proyecto de Lifemap. Elija un archivo guardado por Lifemap, cuyo nombre acabe en .lifemap.',
    damaged:
      'Este proyecto está dañado o incompleto, como ocurre cuando se interrumpe una copia o una descarga. Vuelva a copiarlo desde su origen, o abra una copia de seguridad.',
    newer:
      'Este proyecto se guardó con un Lifemap más reciente, en la versión {{version}} del formato. Este lee hasta la {{known}}. Ábralo con el último Lifemap.',
    unknown:
      'Este proyecto, guardado con Lifemap {{savedBy}}, contiene algo que este Lifemap no entiende ({{field}}). Ábralo con el último Lifemap.',
    state: 'Este proyecto contiene algo que este Lifemap no entiende ({{name}}). Ábralo con el último Lifemap.',
    inconsistent:
      'Parte de este proyecto ({{field}}) no concuerda con el resto, así que sus resultados no son fiables. Abra una copia de seguridad, o vuelva a estimar con sus datos.',
    size: 'Este proyecto supera el límite de {{most, number}} MB. Estime con menos muestras o con límites más simples, y guarde ese resultado.',
    unsaveable:
      'El proyecto no se ha guardado, porque una parte ({{field}}) no se podría volver a abrir. Es un fallo de Lifemap: exporte sus resultados y comuníquelo.',
  },
  noCounts: {
    note: 'Este proyecto se guardó sin recuentos. El archivo no contiene defunciones, cifras brutas ni controles de los recuentos.',
    refit:
      'Este proyecto se guardó sin recuentos, así que no se puede volver a estimar nada. Abra el proyecto completo.',
    raw: 'Este archivo no contiene cifras brutas.',
    comparison:
      'Este proyecto se guardó sin recuentos. Abra el proyecto completo para ver las cifras brutas junto a las suavizadas.',
    verdict:
      'Las estimaciones se han estabilizado. Este archivo no contiene los controles de los recuentos: véalos en el proyecto completo.',
    source:
      'Estimaciones suavizadas de {{areas, number}} zonas. Este archivo no contiene defunciones ni cifras brutas.',
    sourceInPeriod:
      'Estimaciones suavizadas de {{areas, number}} zonas, para {{period}}. Este archivo no contiene defunciones ni cifras brutas.',
    areaSize: '{{personYears}} personas-año',
  },
  cli: {
    project: 'un proyecto .lifemap guardado, para usarlo en lugar de los archivos sin volver a ajustar',
    save: 'guarda los datos, los ajustes y las muestras como proyecto .lifemap',
    withoutCounts: 'con --save: omite los archivos de entrada, las defunciones y las cifras brutas',
    saved: 'Proyecto guardado como {{file}}.',
    needsSave: '--without-counts indica cómo guardar un proyecto. Añada --save y un nombre de archivo.',
    refit:
      '--project usa el ajuste guardado tal cual, así que no se puede combinar con {{flags}}. Para volver a ajustar, indique los archivos de entrada en lugar de --project.',
    notFound: 'Ese proyecto no existe. Revise la ruta indicada en --project.',
    unreadable:
      'Este proyecto no se puede leer ({{code}}). Compruebe que es un archivo y que tiene permiso para leerlo.',
    unfinished:
      'Este proyecto se guardó antes de que estuvieran listas sus estimaciones. Ábralo en el panel y vuelva a guardarlo.',
    overwrite:
      'Este archivo no es un proyecto, y al guardar se reemplazaría. Dé a --save un nombre que acabe en .lifemap.',
    loseCounts: 'Guardar sin recuentos reemplazaría el proyecto completo. Dé a --save otro nombre de archivo.',
  },
  menu: {
    button: 'Proyecto',
    unsavedButton: 'Proyecto (sin guardar)',
    unsaved: 'Sus últimos cambios no están guardados en un archivo.',
    save: 'Guardar proyecto',
    saveHelp: 'Un archivo con sus datos, ajustes, resultados y presentación. Se reabre con las mismas cifras.',
    saveWithout: 'Guardar sin recuentos',
    saveWithoutHelp:
      'Para presentar en otro sitio: resultados suavizados, población y presentación, sin archivos de entrada, defunciones ni cifras brutas. Se conservan los títulos y notas que haya escrito.',
    notReady: 'Podrá guardar cuando estén listas las estimaciones.',
    open: 'Abrir un proyecto…',
    keep: 'Conservar mi trabajo en este ordenador',
    keepHelp:
      'Cualquiera que use este navegador podrá ver sus datos. No lo active en un ordenador compartido o prestado.',
    wipe: 'Borrarlo de este ordenador',
    keeping: 'Conservando sus últimos cambios…',
    kept: 'Su trabajo se conserva en este navegador, y seguirá aquí tras una recarga o un fallo.',
    notKept: 'La opción está activada, pero lo que tiene abierto ahora no se conserva.',
  },
  offer: {
    text: 'Lifemap puede conservar su trabajo en este navegador, para que no se pierda con una recarga o un fallo. Cualquiera que use este navegador podría ver entonces sus datos.',
    decline: 'No conservar nada',
  },
  status: {
    saving: 'Guardando el proyecto…',
    opening: 'Abriendo {{file}}…',
    restoring: 'Abriendo el trabajo conservado en este ordenador…',
    saved: 'El proyecto está en sus descargas, como {{file}}.',
    notSaved: 'El proyecto no se ha guardado, porque se canceló o porque las estimaciones cambiaron entretanto.',
    restored: 'Este es el trabajo que conservó en este ordenador.',
    wiped: 'Su trabajo se ha borrado de este navegador. Los archivos que guardó siguen intactos.',
    cancel: 'Cancelar',
    dismiss: 'Cerrar',
  },
  replace: {
    title: '¿Reemplazar el trabajo sin guardar?',
    text: '«{{title}}» no se ha guardado en su estado actual. Si continúa, se perderá.',
    save: 'Guardar y continuar',
    discard: 'Continuar sin guardar',
    cancel: 'Cancelar',
  },
  failed: {
    open: 'No se ha podido abrir este proyecto ({{cause}}). Cierre otras pestañas para liberar memoria y vuelva a intentarlo.',
    save: 'No se ha podido guardar el proyecto ({{cause}}). Su trabajo sigue abierto. Cierre otras pestañas para liberar memoria y vuelva a intentarlo.',
    alone: 'Un proyecto se abre por separado. Suéltelo sin otros archivos.',
    full: 'A este navegador no le queda espacio para conservar su trabajo. Sigue abierto: guárdelo como archivo de proyecto, o libere espacio en el disco.',
    storage:
      'Este navegador no ha permitido conservar su trabajo ({{cause}}), como puede ocurrir en una ventana privada. Sigue abierto: guárdelo como archivo de proyecto.',
    restore:
      'No se ha podido abrir el trabajo conservado en este ordenador. Seguirá ahí hasta que conserve otro o lo borre desde Proyecto.',
    wipe: 'No se ha podido borrar su trabajo ({{cause}}). Cierre otras pestañas de Lifemap y vuelva a intentarlo, o borre los datos del sitio en este navegador.',
  },
  start: { question: '¿Ya había guardado su trabajo?', reuse: 'Usar los archivos del proyecto abierto' },
  keptName: 'Trabajo conservado',
} as const;
