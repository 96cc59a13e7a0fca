export const survey = {
  option: {
    file: 'una encuesta de salud: recuentos por zona, sexo y edad, o una fila por encuestado',
    healthy: 'las respuestas que cuentan como buena salud, como "Bueno,Muy bueno"',
    noAnswer: 'respuestas o puntuaciones que significan sin respuesta, como 8,9',
    fullScore: 'la puntuación de plena salud, si no es 1',
    bands: 'la primera edad de cada grupo de la encuesta, como 18,35,50,65,75',
    poolSexes: 'une mujeres y hombres en los recuentos, para una encuesta sin sexo',
  },
  flagAlone: 'No hay encuesta a la que aplicar {{flag}}. Añada --survey con su archivo.',
  flagInvalid:
    'La encuesta no se puede leer con «{{flag}} {{text}}». Consulte la forma de sus opciones en docs/survey.md.',
  needs: {
    hle: 'El indicador «{{measure}}» necesita una encuesta que diga quién tiene buena salud. Añada una con las columnas area, sex, age, respondents y healthy, o con una fila por encuestado (--survey FILE).',
    hale: 'El indicador «{{measure}}» necesita una encuesta de salud con puntuaciones de 0 a 1. Añada una con las columnas area, sex, age, respondents y mean_score, o con una puntuación por encuestado (--survey FILE).',
  },
  twice: 'Solo se puede usar una encuesta, y {{other}} ya lo es. Ponga sus filas en una sola tabla, o quite una.',
  noHeadings:
    'No se ha encontrado una fila de encabezados. Añada una primera fila que nombre las columnas, como area, sex, age, healthy. Las edades deben ir en una sola columna.',
  sheets:
    'Varias hojas parecen una encuesta, y solo se ha leído esta. Elija otra (--sheet survey:NAME), o ponga sus filas en una sola hoja.',
  noSuchColumn: 'La encuesta no tiene la columna «{{name}}». Sus columnas son: {{found}}.',
  rivals:
    'Se ha usado la columna «{{name}}», pero podrían ser estas otras: {{others}}. Elija la correcta (--column survey:{{role}}=HEADING).',
  lacks: {
    area: 'No se ha encontrado una columna de zonas entre: {{found}}. Indique cuál es (--column survey:area=HEADING).',
    age: 'No se ha encontrado una columna de edades entre: {{found}}. Indique cuál es (--column survey:age=HEADING). Las edades deben ir en una sola columna.',
    health:
      'No se ha encontrado una columna de salud entre: {{found}}. Indique cuál contiene las respuestas (--column survey:healthy=HEADING) o las puntuaciones (--column survey:score=HEADING).',
    respondents:
      'Cada puntuación media necesita su número de encuestados, y no se ha encontrado esa columna entre: {{found}}. Añádala, o indique cuál es (--column survey:respondents=HEADING).',
  },
  empty: 'La encuesta no tiene ningún encuestado con zona, sexo, edad y respuesta. Revise qué es cada columna.',
  repeated:
    'Esta fila tiene la misma zona, sexo y edad que la fila {{other}}, así que puede haber encuestados contados dos veces. Quite una, o conserve un solo grupo de filas (--only survey:HEADING=LABEL). Si cada fila es una persona, indique que ninguna columna cuenta encuestados (--column survey:respondents=).',
  years:
    'Se han agrupado los {{count, number}} años de la encuesta. Puede conservar solo algunos (--only survey:HEADING=YEAR).',
  mark: 'Algunos números admiten dos lecturas, y se ha tomado «{{mark}}» como separador decimal. Cámbielo si no es correcto (--decimal survey:MARK).',
  weighted:
    'Las respuestas se ponderan por «{{name}}», y cada grupo cuenta por su tamaño muestral efectivo. Si no es una ponderación de la encuesta, quítela (--column survey:weight=).',
  weightUnused:
    'La columna «{{name}}» no se ha usado, porque la ponderación necesita una fila por encuestado. En una tabla de recuentos, indique como encuestados el tamaño muestral efectivo.',
  withheld_one:
    'Una fila tiene una cifra oculta o ausente y se ha excluido. Si se ocultaron los recuentos pequeños, los resultados quedan sesgados en sentido contrario: pida la tabla completa.',
  withheld_other:
    '{{count, number}} filas tienen una cifra oculta o ausente y se han excluido. Si se ocultaron los recuentos pequeños, los resultados quedan sesgados en sentido contrario: pida la tabla completa.',
  used: {
    hle: 'Encuestados que dicen si tienen buena salud: {{used, number}}. Excluidos por no responder: {{silent, number}}. Excluidos por faltar la zona, el sexo, la edad o la ponderación: {{unplaced, number}}.',
    hale: 'Encuestados con puntuación de salud: {{used, number}}. Excluidos por no tenerla: {{silent, number}}. Excluidos por faltar la zona, el sexo, la edad o la ponderación: {{unplaced, number}}.',
  },
  answers: {
    ask: 'Indique qué respuestas a «{{name}}» cuentan como buena salud (--healthy "ANSWER,ANSWER"). Son: {{answers}}.',
    unknown: 'Nadie respondió «{{label}}» a «{{name}}». Elija las respuestas de buena salud entre: {{answers}}.',
    many: 'La columna «{{name}}» tiene {{count, number}} valores distintos, demasiados para una pregunta cerrada. Si son puntuaciones, indíquelo (--column survey:score=HEADING). Si cuentan personas con buena salud, la tabla necesita además una columna de encuestados (--column survey:respondents=HEADING).',
    read: 'En «{{name}}» cuentan como buena salud: {{healthy}}. Cuentan como mala salud: {{unhealthy}}.',
    codes:
      'Estas respuestas cuentan como mala salud, pero parecen códigos de «no sabe»: {{codes}}. Si lo son, márquelas como sin respuesta (--non-answer CODE,CODE).',
  },
  figure: {
    text: 'La celda de «{{name}}» no es un número. Corríjala, o vacíela si no hubo respuesta.',
    negative: 'El número de «{{name}}» es menor que 0. Corríjalo, o vacíe la celda si es un código de sin respuesta.',
    aboveRespondents:
      'Hay más personas con buena salud que encuestados. «{{name}}» debe contar los encuestados con buena salud; si contiene porcentajes, indique que es una proporción (--column survey:share=HEADING).',
    shares:
      'La columna «{{name}}» parece contener proporciones, y se esperan números de personas. Si es así, indique que es una proporción (--column survey:share=HEADING).',
    illness:
      'La columna «{{name}}» parece contar a quienes no tienen buena salud. Indique cuántos sí la tienen, en una columna titulada «healthy».',
    aboveWhole:
      'Las proporciones de «{{name}}» deben ir todas de 0 a 1, o todas de 0 a 100. Esta fila no encaja con las demás.',
    aboveFull:
      'La puntuación de «{{name}}» supera {{full, number}}, que es la plena salud. Si la escala va de 0 a 100, indíquelo como puntuación de plena salud (--full-score 100). Si es un código, márquelo como sin respuesta (--non-answer CODE).',
    belowLowest:
      'La puntuación de «{{name}}» es demasiado baja para ser un estado de salud. Si es un código, márquelo como sin respuesta (--non-answer CODE).',
  },
  age: {
    unread:
      'La celda de «{{name}}» no es una edad. Escriba los años, como 47, o un grupo, como 45-64. Vacíela si no se conoce la edad.',
    codes:
      'Las edades de «{{name}}» son todas tan bajas que parecen códigos de grupos de edad. Escriba cada una como un grupo, como 16-24 (--relabel survey:1=16-24).',
    overlap:
      'Los grupos de edad de «{{name}}» se solapan en {{age}}. Dé a cada encuestado un solo grupo, de un conjunto sin solapes.',
    split:
      'Un grupo no puede empezar en {{age}}, que cae dentro de uno de los de «{{name}}». Elija edades en las que empiecen los grupos de la encuesta (--survey-bands).',
    grouped: 'Las edades se han reunido en estos grupos: {{bands}}. Puede elegir otros (--survey-bands).',
    starts: 'Cada edad se ha tomado como el inicio de un grupo: {{bands}}.',
    outlier:
      'Los años en buena salud se cuentan desde los {{age}}, aunque pocos encuestados se acercan a esa edad. Si la encuesta empieza más tarde, indique sus grupos (--survey-bands).',
    stopsEarly:
      'La encuesta acaba a los {{age}} años. Se supone que los mayores tienen la salud de su último grupo, lo que sobrestima los años en buena salud.',
  },
  area: {
    none: 'Las zonas de «{{name}}» no encajan con las del estudio. La encuesta tiene {{ids}}; el estudio, {{own}}. Use los mismos códigos o nombres, o elija otra columna (--column survey:area=HEADING).',
    unknown_one:
      'Se ha excluido una fila, porque su zona no está en el estudio: {{ids}}. Si se escribe de otro modo, indique qué zona es (--relabel survey:OLD=NEW).',
    unknown_other:
      'Se han excluido {{count, number}} filas, porque sus zonas no están en el estudio: {{ids}}. Si alguna se escribe de otro modo, indique qué zona es (--relabel survey:OLD=NEW).',
  },
  sex: {
    pooled: 'En la encuesta se han unido mujeres y hombres, como en los recuentos.',
    lacking:
      'Los recuentos distinguen mujeres y hombres, pero la encuesta no. Indique qué columna contiene el sexo (--column survey:sex=HEADING), o estime para ambos sexos juntos (--pool-sexes).',
    assumed:
      'Los recuentos son de un solo sexo, y la encuesta no indica el sexo. Se ha supuesto que todos los encuestados son de ese sexo.',
    unread:
      'Estas etiquetas de «{{name}}» podrían ser de cualquiera de los dos sexos: {{labels}}. Indique cuál es cuál (--relabel survey:0=female).',
    guessed:
      'En la encuesta, {{female}} se ha leído como mujeres y {{male}}, como hombres. Cámbielo si no es correcto (--relabel survey:1=female).',
  },
  scoresInTables:
    'La encuesta solo tiene puntuaciones, así que healthy_expectancy es la esperanza de vida ajustada por salud.',
  page: {
    title: 'Encuesta de salud',
    hle: '{{count, number}} encuestados dicen si tienen buena salud.',
    hale: '{{count, number}} encuestados tienen puntuación de salud.',
    bands: 'Grupos de edad de la encuesta',
    healthy: 'Respuestas que cuentan como buena salud',
    noAnswer: 'Respuestas que se excluyen, como «no sabe»',
    details: 'Cómo se ha leído la encuesta',
    sheet: 'Hoja',
    none: 'Ninguna',
    leftOut: 'Se excluye',
    meaning: '«{{label}}» en la encuesta es',
    fullScore: 'Puntuación de plena salud',
    codes: 'Códigos de sin respuesta',
    starts: 'Los grupos empiezan en',
    decimal: 'Separador decimal',
    found: 'El detectado',
    poolSexes: 'Estimar para ambos sexos juntos',
    role: {
      area: 'Zona',
      sex: 'Sexo',
      age: 'Edad',
      healthy: 'Respuesta, o n.º con buena salud',
      score: 'Puntuación de salud',
      weight: 'Ponderación',
      respondents: 'Número de encuestados',
      share: 'Proporción con buena salud',
      year: 'Año',
    },
  },
} as const;
