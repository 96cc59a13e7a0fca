export const analysis = {
  unknownModel: 'No existe el modelo «{{model}}». Elija entre: {{models}}.',
  unknownMeasure: 'Estos grupos de edad no dan el indicador «{{measure}}». Elija entre: {{measures}}.',
  unknownSex: 'Los recuentos no dan resultados para «{{sex}}». Elija entre: {{sexes}}.',
  badSetting: 'El ajuste «{{name}}» vale {{value}}. Indique un número entero de {{least}} a {{most}}.',
  cannotAdjust: 'El modelo «{{model}}» no admite covariables. Use el modelo estándar, o no ajuste por ellas.',
  noCovariates: 'No hay tabla de covariables, así que el modelo no puede ajustar por «{{name}}». Añada una.',
  unknownCovariate: 'Las covariables no tienen la columna «{{name}}». Elija entre: {{names}}.',
  covariateMissing:
    'La zona {{area}} tiene población, pero ningún valor de «{{name}}». Complételo, o no ajuste por esa covariable.',
  covariateText: 'La zona {{area}} tiene «{{value}}» en «{{name}}», que no es un número. Ajuste solo por números.',
  covariateConstant: '«{{name}}» es igual en todas las zonas, así que no explica nada. No ajuste por esa covariable.',
  surveyAllAlike:
    'La encuesta no tiene encuestados para «{{sex}}», o todos dieron la mejor o la peor respuesta, así que no se puede estimar la salud. Revise los sexos y qué respuestas cuentan como buena salud.',
  noYears: 'Se han elegido años, pero los recuentos no los tienen. Añada una columna de año, o no elija años.',
  yearsOutside:
    'Los recuentos no tienen cifras de {{year}}. Elija un periodo dentro de los años que abarcan: {{years}}.',
  yearsBackwards: 'El periodo {{from}}-{{to}} acaba antes de empezar. Indique primero el año más antiguo.',
  openAge:
    'Ningún grupo de edad posterior al primero empieza en {{age}}. Cierre la tabla en una de estas edades: {{ages}}.',
  tooFewAreas: 'El suavizado necesita al menos 3 zonas con población, y hay {{areas}}. Use una tabla de vida bruta.',
  tooFewBands: 'Una tabla de vida necesita al menos 2 grupos de edad. Aporte defunciones y población por edad.',
  noDeaths: 'No hay defunciones de «{{sex}}» en este periodo. Revise la columna de defunciones, o agrupe más años.',
  noOpenDeaths:
    'En toda la región no hay defunciones o no hay población de «{{sex}}» de {{band}} años, así que su tabla de vida no tiene fin. Cierre la tabla a una edad menor.',
  disconnected:
    'Los enlaces entre vecinas no conectan todas las zonas. Enlace con el resto cada isla o grupo separado.',
  deathsWithoutPeople_one:
    'Hay {{deaths, number}} defunciones en una celda sin población (zona {{area}}, «{{sex}}», edad {{band}}), que quedan fuera del modelo. Cerrar la tabla a una edad menor podría incorporarlas.',
  deathsWithoutPeople_other:
    'Hay {{deaths, number}} defunciones en {{count, number}} celdas sin población (la primera: zona {{area}}, «{{sex}}», edad {{band}}), que quedan fuera del modelo. Cerrar la tabla a una edad menor podría incorporarlas.',
  notConverged:
    'Las estimaciones no se habían estabilizado tras {{draws, number}} muestras (mayor R-hat: {{rhat}}; menor tamaño muestral efectivo: {{ess, number}}). No se base en ellas. Agrupe más años, cierre la tabla a una edad menor o fusione las zonas más pequeñas.',
  divergences:
    'Hubo una dificultad numérica (una divergencia) en {{divergences, number}} de {{draws, number}} muestras. Los extremos de los intervalos pueden estar algo desviados; pruebe otra semilla y compare.',
} as const;
