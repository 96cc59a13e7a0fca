export const intake = {
  option: {
    counts: 'sterfte en bevolking naar gebied en leeftijd: CSV, XLSX of PC-Axis; mag vaker',
    deaths: 'de sterfte, als die een eigen bestand heeft; mag vaker',
    population: 'de bevolking, als die een eigen bestand heeft of die van --counts aanvult; mag vaker',
    encoding: 'de codering van tekstbestanden, zoals windows-1250',
    separator: 'het teken tussen cellen, of “tab”',
    areas: 'grenzen: GeoJSON, shapefile, GeoPackage, TopoJSON of KML',
    neighbours: 'paren van buren, als CSV (a,b) of GAL, in plaats van die uit de grenzen',
    outlines: 'stadsdelen of water, om over de gebieden te tekenen',
    covariates: 'een tabel met een rij per gebied; die verandert geen schatting',
    id: 'de eigenschap van de grenzen die de code van een gebied geeft',
    name: 'de eigenschap van de grenzen die de naam van een gebied geeft',
    match: 'geef een gebied uit de aantallen deze grens; mag vaker',
    leaveOut: 'laat een gebied weg; mag vaker',
    leaveOutUnmatched: 'laat elk gebied weg dat aantallen maar geen grens heeft',
    merge: 'maak van meer gebieden één, als A+B of NAME=A+B; mag vaker',
    link: 'maak twee gebieden buren; mag vaker',
    unlink: 'maak twee gebieden niet langer buren; mag vaker',
    choices: 'gebruik de keuzes in dit bestand; opties komen erbij',
    saveChoices: 'sla de keuzes op in dit bestand, voor hergebruik',
    format: 'csv of gal',
  },
  flags: {
    noCounts: 'Geef de aantallen met --counts FILE, of met zowel --deaths FILE als --population FILE.',
    countsTwice: 'Geef de sterfte met --counts of met --deaths, niet met beide.',
    noAreas: 'Geef de grenzen met --areas FILE, of een lijst van buren met --neighbours FILE.',
    noBoundaries: 'Geef de grenzen met --areas FILE.',
    match: 'Schrijf --match als COUNTS=BOUNDARY, niet als “{{text}}”.',
    overwrite: 'Dit bestand bevat iets anders dan opgeslagen keuzes. Geef --save-choices een andere naam.',
  },
  missing: {
    areas: 'Er zijn geen grenzen. Voeg een grenzenbestand toe, of een lijst van buren met de kolommen a en b.',
    deaths: 'Er is geen sterfte. Voeg een tabel toe met de sterfgevallen naar gebied en leeftijd.',
    population: 'Er is geen bevolking. Voeg een tabel toe met de bevolking naar gebied en leeftijd.',
  },
  file: {
    notFound: 'Dit bestand bestaat niet. Controleer het pad bij --{{role}}.',
    folder: 'Dit is een map. Geef --{{role}} het bestand erin.',
    unreadable:
      'Het bestand kon niet worden geopend ({{code}}). Controleer of u het mag lezen, en probeer het opnieuw.',
    twice: 'Dit is hetzelfde bestand als {{other}}, dus alles zou dubbel tellen. Laat een van beide weg.',
    twoMaps:
      'Maar één set grenzen kan de gebieden geven, en dat doet {{other}} al. Laat er een weg, of gebruik die voor contouren (--outlines).',
    takenAsOutlines: 'Dit is opgevat als contouren om over de kaart te tekenen, omdat {{other}} de gebieden geeft.',
    unknownTable: 'Nergens blijkt of deze tabel sterfte of bevolking bevat. Kies naast de naam wat erin staat.',
    unused:
      'Dit bestand is niet gebruikt: het is niet herkend als grenzen, sterfte, bevolking, buren of een tabel met een rij per gebied.',
  },
  id: {
    none: 'De objecten hebben geen eigenschap waaraan ze te herkennen zijn. Geef elk de code van zijn gebied.',
    unknown: 'Er is geen eigenschap “{{key}}”. Kies uit deze (--id, --name): {{known}}.',
    guessed: 'De gebieden worden herkend aan de eigenschap “{{key}}”. U kunt een andere kiezen (--id).',
    ambiguous:
      'De gebieden worden herkend aan de eigenschap “{{key}}”, maar de aantallen passen even goed bij {{rivals}} en zouden dan elders terechtkomen. Controleer de kaart, en kies de juiste eigenschap (--id).',
    missing_one:
      'Object {{numbers}} heeft geen “{{key}}” en is weggelaten. Is het een gebied, kies dan een andere eigenschap als code (--id).',
    missing_other:
      '{{count, number}} objecten hebben geen “{{key}}” en zijn weggelaten: {{numbers}}. Zijn het gebieden, kies dan een andere eigenschap als code (--id).',
    rowNumbers:
      'De gebieden zijn herkend aan “{{key}}”, dat mogelijk alleen de objecten nummert in de volgorde van het bestand. Controleer de kaart, en bevestig dit of kies een andere eigenschap (--id).',
    parts_one: 'Meerdere objecten hebben “{{ids}}” als “{{key}}” en zijn tot één gebied gemaakt.',
    parts_other:
      'Objecten met dezelfde “{{key}}” zijn tot één gebied gemaakt. Er zijn {{count, number}} van zulke gebieden: {{ids}}.',
    namesakes:
      'Meerdere objecten hebben dezelfde “{{key}}” ({{ids}}) maar verschillen in “{{other}}”, dus het kunnen verschillende gebieden zijn. Kies een eigenschap die ze onderscheidt, of bevestig “{{key}}” om er één van te maken (--id).',
  },
  join: {
    spelling:
      'Bij het herkennen van gebieden zijn hoofdletters, accenten, leestekens en voorloopnullen genegeerd: “{{own}}” hier is “{{counted}}” in de aantallen.',
    part: 'De gebieden zijn herkend aan de code of de naam binnen een label: “{{own}}” hier is “{{counted}}” in de aantallen.',
    prefix:
      'Bij het herkennen van gebieden is het voorvoegsel “{{prefix}}” genegeerd: “{{own}}” hier is “{{counted}}” in de aantallen.',
    prefixOnNumbers:
      'Bij het herkennen van gebieden is het voorvoegsel “{{prefix}}” genegeerd: “{{own}}” hier is “{{counted}}” in de aantallen. “{{key}}” nummert mogelijk alleen de objecten. Controleer dus de kaart, of kies een andere eigenschap (--id).',
    namesDiffer_one:
      'Eén gebied komt overeen op “{{key}}” maar heeft in de aantallen een andere naam: {{pairs}}. Controleer of het hetzelfde gebied is.',
    namesDiffer_other:
      '{{count, number}} gebieden komen overeen op “{{key}}” maar hebben in de aantallen een andere naam: {{pairs}}. Controleer of het dezelfde gebieden zijn, of kies een andere eigenschap (--id).',
    nothing:
      'Geen van de gebieden in de aantallen ({{ids}}) staat in de eigenschap “{{key}}” ({{own}}). Controleer of beide bestanden dezelfde gebieden met dezelfde codes beschrijven, of kies een andere eigenschap (--id).',
    withoutBoundary_one:
      '{{ids}} heeft aantallen maar geen grens. Wijs er een toe (--match), voeg het samen met een ander gebied (--merge) of laat het weg (--leave-out).',
    withoutBoundary_other:
      '{{count, number}} gebieden hebben aantallen maar geen grens: {{ids}}. Wijs aan elk een grens toe (--match), voeg het samen met een ander gebied (--merge) of laat ze weg (--leave-out, --leave-out-unmatched).',
    suggested: 'Deze zijn bijna hetzelfde gespeld en kunnen dezelfde gebieden zijn (--match): {{pairs}}.',
    leftOut_one: '{{ids}} heeft geen grens en is weggelaten. Weggelaten sterfgevallen: {{deaths, number}}.',
    leftOut_other:
      '{{count, number}} gebieden hebben geen grens en zijn weggelaten: {{ids}}. Weggelaten sterfgevallen: {{deaths, number}}.',
    withoutCounts_one:
      '{{names}} heeft een grens maar geen aantallen, en krijgt dus geen schatting. Wonen er mensen, voeg dan de rijen toe.',
    withoutCounts_other:
      '{{count, number}} gebieden hebben een grens maar geen aantallen, en krijgen dus geen schatting: {{names}}. Wonen er mensen, voeg dan de rijen toe.',
  },
  neighbours: {
    missingColumns: 'Een lijst van buren vraagt de kolommen a en b, maar de koppen zijn: {{found}}. Hernoem ze.',
    halfPair: 'Deze rij noemt geen twee gebieden. Geef er één onder a en één onder b.',
    unknown: 'In de andere bestanden staat geen gebied “{{id}}”. Verbeter de code, of verwijder de rij.',
    empty: 'De lijst bevat geen enkel paar buren. Voeg een rij toe voor elke twee gebieden die aan elkaar grenzen.',
    notGal:
      'Dit is niet opgebouwd als GAL: het aantal gebieden, en dan per gebied een regel met de code en het aantal buren, en een regel met hun codes.',
    galCount:
      'Het aantal buren van “{{id}}” hoort {{stated}} te zijn, maar deze regel heeft er {{found}}. Maak het bestand opnieuw.',
    galAreas:
      'Volgens de eerste regel zijn er {{stated, number}} gebieden, maar er volgen er {{found, number}}. Maak het bestand opnieuw.',
    byOrder:
      'De gebieden hebben nummers en geen namen, dus de nummers zijn opgevat als de volgorde in het grenzenbestand. Controleer de koppelingen op de kaart.',
    notByOrder:
      'De nummers zijn opgevat als gebiedscodes, al kunnen ze ook de volgorde in het grenzenbestand zijn. Controleer de koppelingen op de kaart.',
    used: 'De buren komen uit deze lijst, niet uit de grenzen.',
  },
  edit: {
    unknown: {
      matches:
        '“{{label}}” is niet toe te wijzen (--match). Geef een gebied met aantallen maar zonder grens, en dan een grens, elk met zijn code.',
      leaveOut: '“{{label}}” is niet weg te laten (--leave-out), want niet precies één gebied heeft die code of naam.',
      merges: '“{{label}}” is niet samen te voegen (--merge), want niet precies één gebied heeft die code of naam.',
      link: '“{{label}}” is niet te koppelen (--link), want niet precies één gebied heeft die code of naam.',
      unlink: '“{{label}}” is niet te ontkoppelen (--unlink), want niet precies één gebied heeft die code of naam.',
    },
    notPair: {
      link: 'Een koppeling verbindt twee gebieden, en “{{text}}” noemt die niet. Geef hun codes (--link A,B).',
      unlink: 'Een koppeling verbindt twee gebieden, en “{{text}}” noemt die niet. Geef hun codes (--unlink A,B).',
    },
    stale: 'Een opgeslagen keuze over “{{label}}” past niet bij deze bestanden en is overgeslagen.',
    taken:
      '“{{from}}” toewijzen aan “{{to}}” zou één grens twee gebieden geven, of één gebied twee grenzen. Horen ze bij elkaar, voeg ze dan samen (--merge).',
    matched: 'De aantallen van {{from}} kregen de grens van {{to}}, zoals gekozen.',
    leftOut_one: '{{names}} is weggelaten, zoals gekozen.',
    leftOut_other: '{{count, number}} gebieden zijn weggelaten, zoals gekozen: {{names}}.',
    nothingLeft: 'Alle gebieden zijn weggelaten. Houd er minstens één over (--leave-out).',
    merged: 'Deze zijn tot één gebied samengevoegd, zoals gekozen: {{names}}.',
    mergeOfOne: 'Voor “{{names}}” is niets samengevoegd, want dat vraagt minstens twee gebieden (--merge A+B).',
    linked: 'Deze zijn buren gemaakt, zoals gekozen: {{pairs}}.',
    unlinked: 'Deze zijn geen buren, zoals gekozen: {{pairs}}.',
    linkNeeded:
      'Deze blijven gekoppeld, omdat een gebied anders los komt te liggen: {{pairs}}. Koppel het eerst aan een ander gebied (--link).',
  },
  covariates: {
    noAreas: 'Geen kolom noemt de gebieden. Voeg een kolom “area” toe met de codes of namen uit de aantallen.',
    none: 'De tabel noemt de gebieden maar zegt er niets over. Voeg een kolom toe, zoals inkomen.',
    repeated: '“{{label}}” heeft al een rij. Geef elk gebied één rij, met een kolom per jaar als er meer jaren zijn.',
    lacking: 'Deze gebieden hebben geen rij, dus hun waarden ontbreken: {{names}}.',
    strangers: 'Deze rijen horen bij geen enkel gebied en zijn niet gebruikt: {{ids}}.',
    twice: 'Er is al een kolom “{{name}}”, dus deze is niet gebruikt. Hernoem de kolom om beide te gebruiken.',
    mark: 'Onder “{{name}}” is het getal “{{text}}” gelezen met een punt als decimaalteken en een komma voor duizendtallen.',
    text: '“{{name}}” is als tekst gelezen, omdat “{{text}}” geen getal is zoals de andere. Verbeter het, of laat de cel leeg.',
  },
  choices: {
    notChoices: 'Dit is geen bestand met opgeslagen keuzes, of het is beschadigd. Sla de keuzes opnieuw op.',
    version:
      'Deze keuzes staan in versie {{version}} van het formaat, die deze Lifemap niet kan lezen. Werk Lifemap bij, of sla ze opnieuw op.',
    invalid:
      'De keuze “{{key}}” is onbekend, of heeft een ongeldige waarde. Verbeter die, of sla de keuzes opnieuw op.',
  },
} as const;
