export const formats = {
  limit: {
    size: 'Het bestand is groter dan {{most, number}} MB. Vereenvoudig de grenzen, of houd alleen de nodige rijen over.',
    unpacked:
      'Uitgepakt is het bestand groter dan {{most, number}} GB. Houd alleen de nodige bestanden, bladen en rijen over.',
    unpackedFile: 'Uitgepakt is deze tabel groter dan {{most, number}} MB. Houd alleen de nodige rijen over.',
    rows: 'De tabel heeft meer dan {{most, number}} rijen. Houd alleen de nodige gebieden en jaren over.',
    columns:
      'De tabel heeft meer dan {{most, number}} kolommen. Controleer of de regels op een regeleinde eindigen, en houd alleen de nodige kolommen over.',
    cells: 'Het bestand heeft meer dan {{most, number}} cellen. Houd alleen de nodige bladen, rijen en kolommen over.',
    entries: 'Het archief bevat meer dan {{most, number}} bestanden. Pak het uit en geef alleen de nodige.',
    packings: 'Het bestand bevat archieven in archieven. Pak het uit en geef de tabel zelf.',
    depth:
      'De werkmap is dieper genest dan een spreadsheetprogramma ooit schrijft. Open de werkmap en sla die opnieuw op als .xlsx of CSV.',
  },
  zip: {
    damaged:
      'Het bestand is beschadigd of onvolledig en kan niet worden uitgepakt. Download het opnieuw of sla het opnieuw op.',
    locked: 'Het archief heeft een wachtwoord. Pak het uit en geef de bestanden erin.',
    method: 'Het archief is ingepakt op een manier die Lifemap niet kan lezen. Pak het uit en geef de bestanden erin.',
    noTable:
      'Het archief bevat geen CSV-, TSV-, XLSX- of PC-Axis-tabel, alleen: {{names}}. Pak het uit en sla de tabel op als .xlsx of CSV.',
    skipped: 'Dit bestand in het archief is niet gebruikt. {{reason}}',
  },
  other: {
    oldExcel:
      'Dit is een ouder Office-bestand (zoals .xls), of een werkmap met een wachtwoord. Open het in uw spreadsheetprogramma en sla het zonder wachtwoord op als .xlsx of CSV.',
    binaryExcel:
      'Dit is een binaire werkmap (.xlsb). Open die in uw spreadsheetprogramma en sla die op als .xlsx of CSV.',
    openDocument:
      'Dit is een OpenDocument-bestand (.ods). Open het in uw spreadsheetprogramma en sla het op als .xlsx of CSV.',
    numbers: 'Dit is een bestand van Apple Numbers. Open het en exporteer het naar Excel (.xlsx) of CSV.',
    document: 'Dit is een document, geen tabel. Kopieer de tabel naar een spreadsheet en sla die op als .xlsx of CSV.',
    pdf: 'Dit is een PDF, en tabellen daarin zijn niet betrouwbaar te lezen. Download de tabel als .xlsx of CSV bij de uitgever.',
    picture: 'Dit is een afbeelding. Download de tabel als .xlsx of CSV bij de uitgever.',
    otherArchive: 'Lifemap opent alleen zip- en gzip-archieven. Pak dit archief uit en geef de bestanden erin.',
    dataset: 'Dit is een database of een eigen bestand van een statistiekprogramma. Exporteer de tabel eruit als CSV.',
    markup:
      'Dit is een webpagina of XML, geen tabel die Lifemap leest. Open het bestand in uw spreadsheetprogramma en sla het op als .xlsx of CSV.',
    json: 'Dit is JSON, terwijl een tabel werd verwacht. Download de tabel als CSV, .xlsx of PC-Axis.',
  },
  text: {
    empty: 'Het bestand is leeg. Exporteer het opnieuw.',
    notText:
      'Dit is geen bestand dat Lifemap leest. Sla een tabel op als .xlsx of CSV, en grenzen als GeoJSON of shapefile.',
    legacy:
      'De tekst is geen UTF-8 en is daarom gelezen als {{encoding}}. Zien letters er vreemd uit, sla het bestand dan op als UTF-8.',
    mixed:
      'De tekst is deels UTF-8, en de rest is gelezen als Windows-1252. Zien letters er vreemd uit, sla het bestand dan op als UTF-8.',
    unknownEncoding:
      'De codering “{{encoding}}” is onbekend. Noem er een zoals utf-8 of windows-1252, of sla het bestand op als UTF-8.',
    brokenQuotes: 'Een aanhalingsteken opent hier een cel, maar wordt niet gesloten. Sluit het, of haal het weg.',
  },
  workbook: {
    damaged: 'De werkmap is beschadigd. Open die in uw spreadsheetprogramma en sla die opnieuw op als .xlsx of CSV.',
    empty: 'De werkmap heeft geen gevulde cellen. Exporteer die opnieuw.',
  },
  pcAxis: {
    missing: 'In dit PC-Axis-bestand ontbreekt {{keyword}}. Download het opnieuw, of download de tabel als CSV.',
    count:
      'Dit PC-Axis-bestand beschrijft {{expected, number}} cijfers maar bevat er {{found, number}}. Download het opnieuw: het is mogelijk onvolledig.',
    key: 'De gegevens in dit PC-Axis-bestand noemen “{{key}}”, dat niet onder “{{variable}}” staat. Download het opnieuw, of download de tabel als CSV.',
  },
} as const;
