export const causes = {
  none: 'Las defunciones no vienen por causa, así que no se puede elegir «{{name}}». Añada una columna «cause» a la tabla de defunciones. Si toda la tabla es de esta causa, indíquelo (--deaths-from NAME).',
  unknown: 'No existe la causa «{{name}}». Elija entre: {{causes}}.',
  mergeUnder:
    'Ningún grupo de edad posterior al primero empieza en {{age}}. Una los grupos por debajo de una de estas edades: {{ages}}.',
  noWomen: 'Ninguna mujer murió por «{{cause}}», así que los resultados son solo de hombres.',
  noMen: 'Ningún hombre murió por «{{cause}}», así que los resultados son solo de mujeres.',
  emptyBands:
    'Algunos grupos de edad jóvenes no tienen defunciones por «{{cause}}» en ninguna zona. Unir los grupos de menos de {{age}} años (--merge-under {{age}}) hace el ajuste más rápido y estable.',
  noLifeTable:
    'Una tabla de vida necesita las defunciones por todas las causas, así que no la hay para «{{cause}}». Quite la causa, o ajuste sus tasas de mortalidad con «lifemap fit».',
  noLifeTableOfFile:
    'Una tabla de vida necesita las defunciones por todas las causas, y estas son solo por «{{cause}}». Ajuste sus tasas de mortalidad con «lifemap fit». Si en realidad son todas las defunciones, indíquelo (--deaths-from all).',
  deathsFromBlank: '--deaths-from necesita el nombre de una causa, o «all».',
  notGiven: 'Causa no indicada',
  listed: 'Las causas de la lista',
  option: {
    cause: 'analiza solo las defunciones por esta causa (por defecto: todas las causas)',
    mergeUnder: 'une en un grupo todos los de menos de esta edad, como 35',
    deathsFrom:
      'de qué son las defunciones de las tablas: «all» o el nombre de una causa (por defecto: se deduce de la tabla)',
  },
  read: {
    total:
      'Las cifras de «{{names}}» se han tomado como el total, y las causas como partes de él, para no contar a nadie dos veces.',
    nested:
      'Estas causas están incluidas en otras, así que no se han vuelto a sumar al total: {{names}}. Aun así, cada una puede verse en el mapa.',
    overlap:
      'Los códigos de estas causas se solapan y se han sumado, así que algunas defunciones pueden contar dos veces: {{names}}. Añada filas de «todas las causas», o conserve causas que no se solapen (--only).',
    tooMany:
      'Hay demasiadas causas, así que las menos frecuentes ({{count, number}}) cuentan en el total, pero no se pueden elegir: {{names}}. Para ver una en el mapa, conserve solo sus filas (--only).',
    absentZero: 'Donde una causa no tiene fila, se ha supuesto que no tiene defunciones (--absent).',
    absentSuppressed:
      'Las filas que faltan en las causas ({{count, number}}) se han tomado como recuentos suprimidos de {{least}} a {{most}} defunciones. Si significan que no hubo ninguna, indíquelo (--absent zero).',
    beyondTotal:
      'Estas causas tienen más defunciones que el total, así que no se pueden elegir: {{names}}. Compruebe que el total es de todas las causas y que estas cifras son defunciones.',
    cutToTotal:
      'En unas pocas filas, estas causas tienen más defunciones que el total y se han recortado a él: {{names}}. Puede deberse al redondeo; si no, revise la tabla.',
    unknown:
      'Algunas cifras de estas causas están en blanco o no se pueden leer: {{names}}. Cada una se ha tomado como cualquier valor entre 0 y el total de la fila. Si un blanco significa ninguna defunción, indíquelo (--marker =zero).',
    partlyGiven:
      'Las defunciones de {{other}} no vienen por causa, así que no se puede elegir ninguna. Ponga una columna de causas en todas las tablas de defunciones.',
    missesYear:
      'Estas causas no tienen ninguna defunción en algunos años: {{names}}. Si entonces no se registraban, elija los años en que sí.',
    takenAsAll:
      'Las {{count, number}} causas se han sumado y tomado como todas las defunciones, aunque no hay fila de «todas las causas» ni de «otras causas». Si faltan causas, la esperanza de vida saldrá demasiado alta: indique de qué son las defunciones (--deaths-from NAME).',
    declared:
      'Las defunciones son por «{{cause}}», como ha indicado, así que dan tasas de mortalidad, pero no esperanza de vida.',
    some: 'Las defunciones son solo por «{{cause}}», así que dan tasas de mortalidad, pero no esperanza de vida. Si son todas las defunciones, indíquelo (--deaths-from all).',
    tooFew:
      'Las defunciones parecen ser solo por «{{cause}}»: si fueran todas, darían una esperanza de vida de {{years}} años. En su lugar dan tasas de mortalidad. Si son todas las defunciones, indíquelo (--deaths-from all).',
  },
  page: {
    title: 'Causas de muerte',
    holds: 'Estas defunciones son por',
    all: 'Todas las causas',
    some: 'Solo algunas causas',
    one: 'Una causa',
    name: 'Nombre de la causa',
    unnamed: 'Una causa',
    cause: 'Causa',
    deaths: 'Defunciones',
    share: 'Parte',
    later: 'Con el mapa abierto, podrá elegir encima de él cualquiera de estas causas.',
    more: 'Ver las {{count, number}} causas',
    guide: 'Añada una columna de causas para ver el mapa de una causa de muerte.',
    template: 'Descargar plantilla con causas',
  },
  bar: {
    cause: 'Causa de muerte',
    all: 'Toda causa',
    merge: 'Grupos de edad jóvenes',
    apart: 'Edades originales',
    under: 'Unir menores de {{age}}',
    advised: 'Unir menores de {{age}} (aconsejado)',
  },
} as const;
