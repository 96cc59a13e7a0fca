export const boundaries = {
  language: 'nl-NL',
  option: {
    crs: 'het coördinatenstelsel van de grenzen, zoals EPSG:27700, of “swapped” als de breedtegraad vooropstaat',
    layer: 'de laag met de gebieden, in een grenzenbestand met meer lagen',
  },
  unknownFormat: 'Dit zijn geen leesbare grenzen. Geef GeoJSON, een shapefile, een GeoPackage, TopoJSON of KML.',
  notJson: 'Het bestand is beschadigd of onvolledig ({{reason}}). Exporteer de grenzen opnieuw als GeoJSON.',
  notKml: 'Het bestand is beschadigd of onvolledig ({{reason}}). Exporteer de grenzen opnieuw als KML.',
  damaged: 'Het bestand is beschadigd of onvolledig. Download of exporteer de grenzen opnieuw.',
  tooDeep: 'De inhoud is meer dan {{most, number}} niveaus diep genest. Exporteer de grenzen opnieuw.',
  nestedArchives: 'Het archief bevat andere archieven. Pak het uit en geef het archief met uw gebieden.',
  curves: 'De vormen hebben bogen of oppervlakken die niet te lezen zijn. Exporteer ze als shapefile of als GeoJSON.',
  missingPart:
    'Een shapefile bestaat uit meer delen, en “{{part}}” ontbreekt. Geef alle delen tegelijk, of hun zipbestand.',
  unequalParts:
    'De delen van de shapefile “{{name}}” horen niet bij elkaar: het aantal vormen is {{shapes, number}} en het aantal rijen in de .dbf {{rows, number}}. Download of exporteer hem opnieuw.',
  windowsText:
    'De tekst van de shapefile heeft geen bekende codering en is als West-Europees (Windows-1252) gelezen. Zien letters er vreemd uit, voeg dan het .cpg-bestand toe.',
  brokenShape: 'De coördinaten van object {{number}} vormen geen vlak. Exporteer de grenzen opnieuw.',
  offGlobe:
    'Object {{number}} heeft een hoekpunt op {{x}}, {{y}}, en dat ligt nergens op aarde. Verbeter het, of kies een ander coördinatenstelsel (--crs).',
  noPolygons: 'Het bestand bevat geen vlakken. Geef de omtrekken van de gebieden, geen punten of lijnen.',
  noOutlines: 'Het bestand bevat geen vlakken of lijnen om te tekenen. Geef een ander bestand met contouren, of geen.',
  skipped_one: 'Object {{numbers}} is geen vlak en is weggelaten.',
  skipped_other: '{{count, number}} objecten zijn geen vlakken en zijn weggelaten: {{numbers}}.',
  tooMany: 'Er zijn meer dan {{most, number}} gebieden. Houd alleen de regio over die u nodig hebt.',
  unknownLayer: 'Er is geen vlakkenlaag met de naam “{{layer}}”. Kies uit deze (--layer): {{known}}.',
  layerGuessed:
    'De laag “{{layer}}” is gelezen, omdat die de meeste gebieden heeft. U kunt kiezen uit deze (--layer): {{known}}.',
  undeclared:
    'De coördinaten (zoals {{x}}, {{y}}) zijn geen lengte- en breedtegraden, en het bestand vermeldt niet in welk stelsel ze staan. Kies het coördinatenstelsel (--crs), of voeg het .prj-bestand van een shapefile toe.',
  misfit: 'De coördinaten (zoals {{x}}, {{y}}) kunnen niet in “{{system}}” staan. Kies het coördinatenstelsel (--crs).',
  unknownSystem:
    'Het coördinatenstelsel “{{system}}” is onbekend. Geef een andere EPSG-code of een PROJ-definitie (--crs), of exporteer de grenzen in WGS 84.',
  candidates: 'Geef --crs {{crs}} als de gebieden hier liggen: {{place}}.',
  candidateAt: 'Rond {{town}}, {{country}} ({{system}})',
  candidateNear: '{{kilometres, number}} km van {{town}}, {{country}} ({{system}})',
  latitudeFirst: 'breedtegraad eerst',
  reprojected:
    'De coördinaten zijn omgerekend uit “{{system}}”, waarmee het midden van de gebieden binnen {{kilometres, number}} km van {{town}} ligt. Klopt dat niet, kies dan een ander stelsel (--crs).',
  shiftUnknown:
    'De precieze ligging van “{{system}}” op de aardbol is onbekend, dus de hele kaart kan een paar honderd meter verschoven zijn. Voor buren en schattingen maakt dat niet uit.',
  alreadyDegrees: 'De coördinaten zijn al lengte- en breedtegraden, dus “{{system}}” is niet toegepast.',
  swapped:
    'De coördinaten zijn gelezen met de breedtegraad eerst, waarmee de gebieden in de omgeving van {{town}} liggen. Klopt dat niet, kies dan het coördinatenstelsel (--crs).',
  perhapsSwapped:
    'De gebieden liggen ver van elke grote stad. Met breedte- en lengtegraad verwisseld zouden ze bij {{town}} liggen. Klopt dat, kies daar dan voor (--crs swapped).',
  page: {
    layer: 'Laag met de gebieden',
    layerOption_one: '{{name}} (1 gebied)',
    layerOption_other: '{{name}} ({{count, number}} gebieden)',
    where: 'Waar liggen deze gebieden?',
    unchosen: 'Kies…',
    asRead: 'Zoals in het bestand',
    system: 'Coördinatenstelsel: {{system}}',
    notListed: 'Mijn plaats staat er niet bij',
    code: 'EPSG-code van de uitgever, zoals 27700',
    apply: 'Dit stelsel gebruiken',
  },
} as const;
