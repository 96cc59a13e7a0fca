export const explain = {
  view: 'Explicar',
  sections: { label: 'Qué explicar', areas: 'Condiciones de la zona', behaviour: 'Hábitos' },
  refused: {
    none: 'No hay covariables, así que no se puede usar «{{name}}». Añada una tabla con una fila por zona y una columna por cada dato que se conozca de ella.',
    unknown: 'Ninguna covariable se llama «{{name}}». Elija entre: {{names}}.',
    nothing: 'Indique al menos una covariable con la que explicar las diferencias.',
    twice: '«{{name}}» aparece dos veces. Indique cada covariable una sola vez.',
    kind: 'Una covariable no se puede usar como «{{as}}». Elija entre: {{kinds}}.',
    form: 'No hay ninguna forma de regresión llamada «{{form}}». Elija entre: {{forms}}.',
    missing_one: '«{{name}}» no tiene valor en la zona {{area}}. Complételo, o quite esta covariable.',
    missing_other:
      '«{{name}}» no tiene valor en {{count, number}} zonas, como {{area}}. Complételos, o quite esta covariable.',
    text: '«{{name}}» tiene «{{value}}» en la zona {{area}}, que no se ha leído como número. Corrija las palabras de esa columna, o úsela como categorías.',
    constant:
      '«{{name}}» es igual en todas las zonas, así que no puede explicar ninguna diferencia. Quite esa covariable.',
    fifths:
      'Demasiadas zonas tienen el mismo valor de «{{name}}» para dividirlas en quintiles. Use esa covariable como número o como categorías.',
    categories:
      '«{{name}}» tiene {{found, number}} valores distintos, y las categorías pueden ser {{most, number}} como máximo. Use esa covariable como número o en quintiles, o una algunos valores.',
    collinear:
      '«{{term}}» se deduce exactamente de las covariables anteriores, en las zonas con estimación, así que no se puede separar la parte de cada una. Quite una de ellas.',
    collinearInGroups:
      '«{{term}}» se deduce exactamente de los grupos de zonas y de las covariables anteriores, así que no se puede separar la parte de cada una. Quite una: una covariable debe variar dentro de un grupo.',
    fewAreas:
      'Estas covariables necesitan al menos {{least, number}} zonas con estimación, y hay {{found, number}}. Elija menos covariables o categorías.',
    noRespondents:
      '«{{name}}» ha de ser una proporción de una encuesta. Indique otra columna con el número de encuestados.',
    notCount:
      '«{{name}}» no es un número entero de personas en la zona {{area}}. Una proporción de una encuesta necesita cuántos dijeron que sí y a cuántos se preguntó, no un porcentaje.',
    overRespondents:
      '«{{name}}» supera a «{{of}}» en la zona {{area}}. Indique primero cuántos dijeron que sí, y luego a cuántos se preguntó.',
    shares: 'Solo una covariable a la vez puede ser una proporción de una encuesta. Quite las demás.',
    weakShare:
      '«{{term}}» apenas varía entre zonas más de lo que variaría por azar, dados el número de encuestados y las demás covariables. Agrupe más años de la encuesta, o quite esa covariable.',
  },
  warning: {
    twoStep:
      'Estas cifras proceden de estimaciones ya suavizadas, así que las pendientes se subestiman y sus intervalos son demasiado estrechos. Para citar cifras, incluya las covariables en el modelo.',
    standard: 'Las covariables han entrado en el modelo estándar, no en {{model}}.',
    notConverged:
      'La regresión no ha convergido, así que sus cifras pueden estar desviadas. Permita más muestras, o elija menos covariables.',
    withheld_one: '{{sex}}: una zona no se publica por la regla de publicación, y no interviene.',
    withheld_other: '{{sex}}: {{count, number}} zonas no se publican por la regla de publicación, y no intervienen.',
    skipped: '{{sex}}: no hay resultado. {{text}}',
  },
  lead: {
    number: {
      higher:
        '{{measure}}: {{amount}} más (probablemente entre {{lower}} y {{upper}}) en las zonas con {{step}} más de {{name}}',
      lower:
        '{{measure}}: {{amount}} menos (probablemente entre {{lower}} y {{upper}}) en las zonas con {{step}} más de {{name}}',
      unclear:
        '{{measure}}: sin relación clara con {{name}} (donde su valor es {{step}} mayor, la diferencia probable va de {{lower}} a {{amount}})',
    },
    level: {
      higher: '{{measure}}: {{amount}} más (probablemente entre {{lower}} y {{upper}}) en {{these}} que en {{those}}',
      lower: '{{measure}}: {{amount}} menos (probablemente entre {{lower}} y {{upper}}) en {{these}} que en {{those}}',
      unclear:
        '{{measure}}: sin diferencia clara entre {{these}} y {{those}} (la diferencia probable va de {{lower}} a {{amount}})',
    },
    highest: 'el quintil de zonas con mayor valor de {{name}}',
    lowest: 'el de menor valor',
    category: 'las zonas donde {{name}} es {{level}}',
    alone: '{{finding}}, pero una asociación entre zonas no demuestra una causa.',
    allowing: '{{finding}}, teniendo en cuenta {{others}}, pero una asociación entre zonas no demuestra una causa.',
  },
  shareOf: '{{name}} como proporción de {{of}}',
  points_one: '{{value}} punto porcentual',
  points_other: '{{value}} puntos porcentuales',
  range: '{{estimate}} ({{lower}} a {{upper}})',
  rSquared: {
    all: 'Lo que ha elegido se asocia al {{estimate}} de las diferencias entre zonas (R², probablemente entre {{lower}} y {{upper}}).',
    groups:
      'Lo que ha elegido se asocia al {{estimate}} de las diferencias entre zonas del mismo grupo (R², probablemente entre {{lower}} y {{upper}}).',
  },
  table: {
    title: 'Qué se asocia a las diferencias',
    covariate: 'Covariable',
    comparison: 'Comparación',
    difference: 'Diferencia (intervalo 95\u00a0%)',
    standardised: 'Por desviación típica',
    step: '{{step}} más',
    fifth: 'Quintil {{level}} frente al más bajo',
    category: '{{level}} frente a {{reference}}',
    note: 'Cada diferencia va en las unidades del indicador, a igualdad de las demás covariables. Una desviación típica es una distancia habitual a la zona media, así que esa columna permite comparar unas covariables con otras.',
  },
  scatter: {
    title: 'Las zonas, según {{name}}',
    inside:
      'Estimaciones hechas con las covariables en el modelo, por lo que pueden diferir un poco de las de otras vistas.',
    'two-step': 'Las estimaciones suavizadas, como en las demás vistas.',
    share: '{{name}} (%, suavizado)',
    expected: 'Lo que sugieren las covariables',
    expectedTitle: 'Las zonas, frente a lo que sugieren las covariables',
    line: 'Línea: lo esperado',
    lineOthers: 'Línea: lo esperado con las demás covariables en su media',
    dot: '{{name}}: {{estimate}}; se esperaba {{expected}}',
    across: 'Eje horizontal',
  },
  left: {
    title: 'Mejor o peor de lo que sugieren sus condiciones',
    legend: 'Estimación menos lo esperado',
    expected: '{{estimate}}; se esperaba {{expected}}',
    chance: 'Probabilidad de estar peor de lo esperado: {{chance}}',
    caption:
      'Zonas claramente peor de lo esperado (rombos en el gráfico): {{worse, number}}. Claramente mejor (cuadrados): {{better, number}}.',
    hatching: 'Sin estimación, o muy incierta',
    area: 'Zona',
    imprecise: '{{name}} (muy incierta)',
    estimate: 'Estimación',
    suggested: 'Esperado',
    difference: 'Diferencia (intervalo 95\u00a0%)',
    worse: 'Prob. de estar peor',
  },
  section: {
    title: '¿Qué se asocia a las diferencias entre zonas?',
    by: 'Explicar por',
    add: 'Añadir una covariable',
    adding: 'Añadir…',
    remove: 'Quitar {{name}}',
    use: 'Usar {{name}} como',
    as: { number: 'número', fifths: 'quintiles', categories: 'categorías', share: 'proporción de {{of}}' },
    survey: 'De una encuesta',
    form: 'Método',
    forms: { inside: 'En el modelo (recomendado)', 'two-step': 'Dos pasos (aplana pendientes)' },
    start: 'Calcular',
    choose: 'Elija al menos una covariable.',
    waiting: 'Empezará cuando estén listas las estimaciones.',
    absent:
      'Para ver qué se asocia a las diferencias, añada una tabla con lo que sepa de cada zona, como la renta, el paro o los espacios verdes. Ponga una fila por zona y una columna por dato, y cárguela con los demás archivos.',
    absentNoCounts:
      'Este proyecto se guardó sin recuentos ni covariables, así que no hay con qué explicar las diferencias.',
    downloadCoefficients: 'Descargar diferencias (CSV)',
    downloadResiduals: 'Descargar zonas (CSV)',
    files: { coefficients: 'explicar', residuals: 'residuos', twoStep: 'dos-pasos' },
  },
  cli: {
    summary: 'muestra qué se asocia a las diferencias entre zonas: una regresión sobre sus covariables',
    by: 'covariables, separadas por comas: NAME, NAME:fifths, NAME:categories, o YES/ASKED para una proporción de una encuesta',
    form: 'inside (por defecto) incluye las covariables en el modelo; two-step hace la regresión de las estimaciones suavizadas, lo que aplana las pendientes',
    residuals:
      'muestra, en vez de los coeficientes, cuánto mejor o peor está cada zona de lo que sugieren sus covariables',
    refitting: 'Ajustando de nuevo, con las covariables en el modelo.',
    noBy: 'Indique las covariables con --by. Elija entre: {{names}}.',
    noCovariates:
      'No hay con qué explicar las diferencias. Aporte una tabla con --covariates e indique sus columnas con --by.',
    simulated: 'Estas cifras proceden de defunciones simuladas.',
  },
} as const;
