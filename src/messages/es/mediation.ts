export const mediation = {
  refused: {
    factors: 'Debe haber de 1 a {{most}} factores de riesgo, y hay {{found}}. Elija cuáles conservar.',
    ages: 'Los grupos de edad {{groups}} no encajan con los recuentos. Deben ser crecientes, y cada uno debe empezar en una de estas edades: {{ages}}.',
    followUp:
      'El seguimiento de los registros no puede haber durado {{years}} años. Indique su duración, mayor que 0 y de hasta {{most}}.',
    poorest: 'El extremo pobre de la covariable debe ser «low» o «high», no «{{poorest}}».',
    respondent:
      'El encuestado {{number}} tiene un sexo, grupo de edad, zona, ponderación o conjunto de factores de riesgo ajeno a este estudio. Vuelva a leer la encuesta con estas zonas y recuentos.',
    record:
      'El registro {{number}} tiene un sexo, grupo de edad, zona, desenlace o conjunto de factores de riesgo ajeno a este estudio. Vuelva a leer los registros con estas zonas y recuentos.',
    makeUp:
      'La composición no da un número, 0 o mayor, para cada sexo, grupo de edad, zona y grupo. Vuelva a leerla con estas zonas y recuentos.',
    noDeaths: 'Los recuentos no tienen defunciones desde los {{age}} años. Elija otras edades, más años u otra causa.',
    fifths:
      'Las zonas no se pueden repartir en quintiles de población según «{{name}}»: son muy pocas o muy desiguales, o demasiadas comparten valor. Use zonas más pequeñas u otra covariable.',
    unasked:
      'Nadie del quintil {{fifth}} (1 es el más pobre) respondió a la encuesta, así que no se conocen sus hábitos. Añada encuestados de esas zonas.',
    noRecords:
      'No hay registros individuales en estas zonas y grupos de edad. Los totales por zona no bastan para saber cuánto daña un factor de riesgo, así que añada algunos.',
    oneOutcome:
      'Los registros individuales deben incluir personas que murieron y personas que no. Revise la columna del desenlace.',
    constant:
      'Todos los encuestados responden lo mismo en «{{name}}», así que no puede explicar nada. Revise esa columna, o exclúyala.',
  },
  warning: {
    leftOut:
      'Se ha excluido a algunas personas, porque los recuentos no tienen a nadie de su sexo, o a nadie de estas edades en su zona. Encuestados: {{respondents, number}}. Registros: {{records, number}}.',
    withheld:
      'Hay recuentos de defunciones suprimidos. Este análisis toma el punto medio del intervalo de cada uno, así que sus intervalos pueden quedar algo estrechos.',
    fewDeaths:
      'Defunciones en los registros individuales: {{deaths, number}}. Con tan pocas, las odds ratios se basan sobre todo en diferencias entre zonas, que otras causas pueden distorsionar.',
    constant:
      'Todos los registros individuales responden lo mismo en «{{name}}», así que su odds ratio se basa solo en diferencias entre zonas.',
    noSpan:
      'Los recuentos no dicen cuántos años abarcan, así que las defunciones evitadas son de todo el periodo, no de un año.',
  },
} as const;
