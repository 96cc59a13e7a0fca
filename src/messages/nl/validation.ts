export const validation = {
  summary: 'Test de methoden op gegevens die uit bekende ware waarden zijn gesimuleerd',
  option: {
    rates: 'de ware waarden, als tabel met area,sex,age,rate,share; of geef --counts om echte aantallen uit te dunnen',
    knownRates: 'neem de sterftecijfers van --counts als ware waarden, in plaats van ze uit te dunnen',
    personYears: 'de te simuleren omvang, per gebied en geslacht, zoals 500,2000',
    replicates: 'datasets per omvang',
    model: 'een of meer van: {{models}}; region, de referentie, komt er altijd bij',
    measure: 'beoordeel hle of hale, uit een gesimuleerde enquête, in plaats van de levensverwachting',
    respondents: 'de omvang van die enquête, per gebied en geslacht, zoals 15,45,150',
    shuffle: 'verdeel de gebieden willekeurig over de kaart, zodat buren niets zeggen',
    enclave:
      'vermenigvuldig de sterftecijfers van het gebied met de gezondste buren, bijvoorbeeld met 1.5, en beoordeel het apart',
    reliability: 'schrijf ook de betrouwbaarheidstabel van P(worst-k) naar dit bestand',
    shard: 'doe één deel van het werk, zoals 3/40, en toon wat “lifemap merge” nodig heeft',
    notShard: 'Geef een deel en het aantal delen, zoals 3/40.',
    notRatio: 'Geef een getal van 0.1 tot 10.',
    notModel: 'Kies uit: {{models}}.',
  },
  rates: {
    columns:
      'Een tabel met sterftecijfers vraagt in de eerste rij de koppen area, age, rate en share, en sex als er twee geslachten zijn.',
    rate: '“{{value}}” is geen sterftecijfer. Geef de sterfte per persoonsjaar, zoals 0.0123.',
    share: '“{{value}}” is geen aandeel. Geef het deel van de bevolking in de klasse, van 0 tot 1.',
  },
  oneTruth: 'Geef de ware waarden één keer: --rates of aantallen.',
  suppressed: 'Onderdrukte aantallen kunnen niet als ware waarden dienen. Geef aantallen zonder onderdrukking.',
  enclaveNeedsRates:
    'Een enclave is alleen in bekende sterftecijfers te plaatsen. Voeg --known-rates toe, of geef --rates.',
  healthNeedsRates:
    'Een enquête is alleen naast bekende sterftecijfers te simuleren. Voeg --known-rates toe, of geef --rates.',
  mixedNeedsHle:
    'Het model mixed-effects dient ter vergelijking bij de gezonde levensverwachting. Voeg --measure hle toe.',
  tooSmall:
    'Geen gebied heeft 10 keer {{personYears, number}} persoonsjaren, dus de aantallen die na uitdunnen overblijven, hebben te veel ruis voor ware waarden. Kies een kleinere omvang, of voeg --known-rates toe.',
  tooFewDeaths:
    'Bij {{personYears, number}} persoonsjaren had een gesimuleerde dataset te weinig sterfgevallen om te schatten. Kies een grotere omvang, of sluit de tafel met --open-age af bij een lagere leeftijd.',
  progress: 'Herhaling {{done, number}} van {{total, number}}',
  notConverged_one: 'Eén berekening stopte voordat ze was geconvergeerd. Ze is beoordeeld zoals ze was.',
  notConverged_other:
    '{{count, number}} berekeningen stopten voordat ze waren geconvergeerd. Ze zijn beoordeeld zoals ze waren.',
  merge: {
    summary: 'Voeg de delen van een validatie samen, en toon het resultaat',
    files: 'de uitvoer van elke “lifemap validate --shard”; meerdere mogen in één bestand staan',
    unreadable: 'Dit bestand is niet te lezen ({{reason}}). Controleer de naam.',
    notShard: 'Dit is niet de volledige uitvoer van “lifemap validate --shard”. Voer dat deel opnieuw uit.',
    otherStudy:
      'Dit deel komt uit andere gegevens, opties of een andere versie van Lifemap dan het eerste. Voer ze op dezelfde manier uit.',
    twice: 'Deel {{number}}/{{of}} is twee keer gegeven. Geef elk deel één keer.',
    missing: 'Van de {{of}} delen ontbreken deze: {{numbers}}. Voer ze uit, en voeg opnieuw samen.',
  },
} as const;
