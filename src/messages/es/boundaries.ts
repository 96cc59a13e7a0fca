export const boundaries = {
  language: 'es-ES',
  option: {
    crs: 'el sistema de coordenadas de los límites, como EPSG:27700, o «swapped» si la latitud va primero',
    layer: 'la capa que contiene las zonas, en un archivo de límites con varias',
  },
  unknownFormat: 'Estos límites no se pueden leer. Aporte un GeoJSON, shapefile, GeoPackage, TopoJSON o KML.',
  notJson: 'El archivo está dañado o incompleto ({{reason}}). Vuelva a exportar los límites como GeoJSON.',
  notKml: 'El archivo está dañado o incompleto ({{reason}}). Vuelva a exportar los límites como KML.',
  damaged: 'El archivo está dañado o incompleto. Vuelva a descargar o exportar los límites.',
  tooDeep: 'El contenido tiene más de {{most, number}} niveles de anidamiento. Vuelva a exportar los límites.',
  nestedArchives: 'El archivo comprimido contiene otros. Descomprímalo y aporte el que tiene sus zonas.',
  curves: 'Las formas tienen arcos o superficies que no se pueden leer. Expórtelas como shapefile o GeoJSON.',
  missingPart: 'Un shapefile consta de varias partes, y falta «{{part}}». Aporte todas las partes juntas, o su zip.',
  unequalParts:
    'Las partes del shapefile «{{name}}» no se corresponden: las formas son {{shapes, number}} y las filas del .dbf, {{rows, number}}. Vuelva a descargarlo o exportarlo.',
  windowsText:
    'No se conoce la codificación del texto del shapefile, así que se ha leído como europeo occidental (Windows-1252). Si las letras se ven mal, añada su archivo .cpg.',
  brokenShape: 'Las coordenadas del elemento {{number}} no forman un polígono. Vuelva a exportar los límites.',
  offGlobe:
    'El elemento {{number}} tiene un vértice en {{x}}, {{y}}, que no está en la Tierra. Corríjalo, o elija otro sistema de coordenadas (--crs).',
  noPolygons: 'El archivo no contiene polígonos. Aporte los contornos de las zonas, no puntos ni líneas.',
  noOutlines: 'El archivo no contiene polígonos ni líneas que dibujar. Aporte otro archivo de contornos, o ninguno.',
  skipped_one: 'El elemento {{numbers}} no es un polígono y se ha excluido.',
  skipped_other: '{{count, number}} elementos no son polígonos y se han excluido: {{numbers}}.',
  tooMany: 'Hay más de {{most, number}} zonas. Conserve solo la región que necesita.',
  unknownLayer: 'No hay ninguna capa de polígonos llamada «{{layer}}». Elija una de estas (--layer): {{known}}.',
  layerGuessed:
    'Se ha leído la capa «{{layer}}», por ser la que más zonas tiene. Puede elegir entre estas (--layer): {{known}}.',
  undeclared:
    'Las coordenadas (como {{x}}, {{y}}) no son longitud y latitud, y el archivo no dice en qué proyección están. Elija el sistema de coordenadas (--crs), o añada el archivo .prj del shapefile.',
  misfit:
    'Las coordenadas (como {{x}}, {{y}}) no pueden estar en «{{system}}». Elija el sistema de coordenadas (--crs).',
  unknownSystem:
    'No se conoce el sistema de coordenadas «{{system}}». Indique otro código EPSG o una definición PROJ (--crs), o exporte los límites en WGS 84.',
  candidates: 'Indique --crs {{crs}} si las zonas están aquí: {{place}}.',
  candidateAt: 'Cerca de {{town}}, {{country}} ({{system}})',
  candidateNear: 'A {{kilometres, number}} km de {{town}}, {{country}} ({{system}})',
  latitudeFirst: 'latitud primero',
  reprojected:
    'Las coordenadas se han convertido desde «{{system}}», lo que sitúa el centro de las zonas a no más de {{kilometres, number}} km de {{town}}. Si no es así, elija otro sistema (--crs).',
  shiftUnknown:
    'No se conoce la posición exacta de «{{system}}» en el globo, así que todo el mapa puede estar desplazado unos cientos de metros. No afecta a las vecinas ni a las estimaciones.',
  alreadyDegrees: 'Las coordenadas ya son longitud y latitud, así que no se ha aplicado «{{system}}».',
  swapped:
    'Las coordenadas se han leído con la latitud primero, lo que sitúa las zonas en la región de {{town}}. Si no es así, elija el sistema de coordenadas (--crs).',
  perhapsSwapped:
    'Las zonas quedan lejos de toda ciudad grande. Intercambiando latitud y longitud quedarían cerca de {{town}}. Si es lo correcto, elíjalo (--crs swapped).',
  page: {
    layer: 'Capa con las zonas',
    layerOption_one: '{{name}} (1 zona)',
    layerOption_other: '{{name}} ({{count, number}} zonas)',
    where: '¿Dónde están estas zonas?',
    unchosen: 'Elija…',
    asRead: 'Según el archivo',
    system: 'Sistema de coordenadas: {{system}}',
    notListed: 'Mi lugar no aparece',
    code: 'Código EPSG de la fuente, como 27700',
    apply: 'Usar este sistema',
  },
} as const;
