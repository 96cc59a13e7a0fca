export const formats = {
  limit: {
    size: 'El archivo supera los {{most, number}} MB. Simplifique los límites, o conserve solo las filas que necesita.',
    unpacked:
      'Descomprimido, el archivo supera los {{most, number}} GB. Conserve solo los archivos, hojas y filas que necesita.',
    unpackedFile: 'Descomprimida, esta tabla supera los {{most, number}} MB. Conserve solo las filas que necesita.',
    rows: 'La tabla tiene más de {{most, number}} filas. Conserve solo las zonas y los años que necesita.',
    columns:
      'La tabla tiene más de {{most, number}} columnas. Compruebe que sus líneas acaban en un salto de línea, y conserve solo las columnas que necesita.',
    cells: 'El archivo tiene más de {{most, number}} celdas. Conserve solo las hojas, filas y columnas que necesita.',
    entries:
      'El archivo comprimido contiene más de {{most, number}} archivos. Descomprímalo y aporte solo los que necesita.',
    packings: 'El archivo contiene archivos comprimidos dentro de otros. Descomprímalo y aporte la propia tabla.',
    depth:
      'El libro tiene más niveles de anidamiento de los que escribe una hoja de cálculo. Ábralo y vuelva a guardarlo como .xlsx o CSV.',
  },
  zip: {
    damaged: 'El archivo está dañado o incompleto y no se puede descomprimir. Vuelva a descargarlo o guardarlo.',
    locked: 'El archivo comprimido tiene contraseña. Descomprímalo y aporte los archivos que contiene.',
    method:
      'El archivo está comprimido de un modo que Lifemap no puede leer. Descomprímalo y aporte los archivos que contiene.',
    noTable:
      'El archivo comprimido no contiene ninguna tabla CSV, TSV, XLSX o PC-Axis, solo: {{names}}. Descomprímalo y guarde la tabla como .xlsx o CSV.',
    skipped: 'Este archivo del comprimido no se ha usado. {{reason}}',
  },
  other: {
    oldExcel:
      'Es un archivo de Office antiguo (como .xls), o un libro con contraseña. Ábralo en su hoja de cálculo y guárdelo como .xlsx o CSV, sin contraseña.',
    binaryExcel: 'Es un libro binario (.xlsb). Ábralo en su hoja de cálculo y guárdelo como .xlsx o CSV.',
    openDocument: 'Es un archivo OpenDocument (.ods). Ábralo en su hoja de cálculo y guárdelo como .xlsx o CSV.',
    numbers: 'Es un archivo de Apple Numbers. Ábralo y expórtelo a Excel (.xlsx) o CSV.',
    document: 'Es un documento, no una tabla. Copie su tabla en una hoja de cálculo y guárdela como .xlsx o CSV.',
    pdf: 'Es un PDF, cuyas tablas no se pueden leer de forma fiable. Descargue de su fuente la tabla como .xlsx o CSV.',
    picture: 'Es una imagen. Descargue de su fuente la tabla como .xlsx o CSV.',
    otherArchive:
      'Lifemap solo abre archivos comprimidos zip y gzip. Descomprima este y aporte los archivos que contiene.',
    dataset: 'Es una base de datos o un archivo propio de un programa estadístico. Exporte la tabla como CSV.',
    markup:
      'Es una página web o un XML, no una tabla que Lifemap pueda leer. Abra el archivo en su hoja de cálculo y guárdelo como .xlsx o CSV.',
    json: 'Es un JSON, y se esperaba una tabla. Descargue la tabla como CSV, .xlsx o PC-Axis.',
  },
  text: {
    empty: 'El archivo está vacío. Vuelva a exportarlo.',
    notText:
      'Lifemap no lee este tipo de archivo. Guarde las tablas como .xlsx o CSV, y los límites como GeoJSON o shapefile.',
    legacy:
      'El texto no es UTF-8, así que se ha leído como {{encoding}}. Si las letras se ven mal, guárdelo como UTF-8.',
    mixed:
      'El texto es UTF-8 en parte, y el resto se ha leído como Windows-1252. Si las letras se ven mal, guárdelo como UTF-8.',
    unknownEncoding:
      'No se conoce la codificación «{{encoding}}». Indique una como utf-8 o windows-1252, o guarde el archivo como UTF-8.',
    brokenQuotes: 'Aquí unas comillas abren una celda, pero no la cierran. Ciérrelas o quítelas.',
  },
  workbook: {
    damaged: 'El libro está dañado. Ábralo en su hoja de cálculo y vuelva a guardarlo como .xlsx o CSV.',
    empty: 'El libro no tiene celdas con contenido. Vuelva a exportarlo.',
  },
  pcAxis: {
    missing: 'A este archivo PC-Axis le falta {{keyword}}. Vuelva a descargarlo, o descargue la tabla como CSV.',
    count:
      'Este archivo PC-Axis describe {{expected, number}} cifras, pero contiene {{found, number}}. Vuelva a descargarlo: puede estar incompleto.',
    key: 'Los datos de este archivo PC-Axis citan «{{key}}», que no figura en «{{variable}}». Vuelva a descargarlo, o descargue la tabla como CSV.',
  },
} as const;
