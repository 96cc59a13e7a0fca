export const journeys = {
  brief: {
    name: 'Resumen de una página (PDF)',
    description: 'La lista de prioridades, su mapa y los motivos',
    title: '{{title}}: dónde actuar primero',
    estimate: 'Estimación (rango probable)',
    region: 'Para el conjunto de la región, la cifra es {{value}}.',
    why: 'Por qué estas zonas',
    sure: 'Qué seguridad hay',
    flagged: '{{areas}}: {{text}}',
    reading:
      'Un rango probable contiene el 95% de la probabilidad. Las cifras muestran dónde es peor la salud, no cuál es la causa.',
  },
  terms: {
    personYears: 'La población de cada año, sumada. Mil personas seguidas durante tres años son 3000 personas-año.',
    interval:
      'El punto es la mejor estimación. La línea es el rango que contiene la cifra real con una probabilidad del 95%. Es más larga donde vive menos gente. Si dos líneas se solapan mucho, los datos no permiten decir qué zona está peor.',
  },
  loading: {
    years: 'Años y edades: {{years}}, hasta la edad {{oldest}}',
    ages: 'Edades: hasta {{oldest}}',
    replaced:
      'Un archivo nuevo ha sustituido a otro anterior con el mismo nombre: {{files}}. Si contienen datos distintos, como dos años, conserve ambos.',
    keepBoth: 'Conservar ambos',
    change: 'Cambiar cómo se leen los archivos',
  },
  until: 'Hasta',
  model: {
    link: 'Modelo, distribuciones a priori y muestras',
    title: 'Para estadísticos: el modelo y sus distribuciones a priori',
    about:
      'Este cálculo usó el modelo «{{model}}». Una distribución a priori es lo que el modelo supone antes de ver sus datos. N(media, DE) es una distribución normal y N⁺(DE) su mitad positiva. Los índices son sexo s, zona i, grupo de edad x y periodo t.',
    parts: {
      mortality: 'Tasas de mortalidad',
      otherCauses: 'Defunciones por las demás causas',
      time: 'Cambio en el tiempo, en décadas',
      homes: 'Residencias de mayores',
      hle: 'La proporción de personas sanas',
      hale: 'Puntuaciones de salud',
    },
    terms: {
      counts: 'Los recuentos',
      schedule: 'La región, por edad',
      region: 'La región',
      level: 'El nivel de cada zona',
      sexes: 'Los dos sexos',
      loading: 'Cómo se refleja el nivel en cada edad',
      tilt: 'La pendiente de cada zona con la edad',
      ages: 'Cada zona, por edad',
      bands: 'Cada grupo de edad',
      trend: 'La tendencia de cada zona',
      coefficients: 'Coeficientes, por cada DE',
      dispersion: 'Dispersión',
    },
  },
  repeat: {
    title: 'Obtener las muestras o repetir este cálculo',
    files:
      'En la carpeta de sus archivos, este comando vuelve a ajustar el modelo e imprime las mismas estimaciones, sin ocultar ningún recuento. En un clon, «lifemap» es «node dist/cli.js».',
    project:
      'Este estudio no procede directamente de archivos en esta visita. Guárdelo desde el menú Proyecto como {{file}}, y este comando imprimirá las mismas estimaciones a partir de sus muestras.',
    copy: 'Copiar el comando',
    choices: 'Descargar {{file}}',
  },
};
