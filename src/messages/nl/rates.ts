const likely = '(waarschijnlijk tussen {{lower}} en {{upper}})';

export const rates = {
  name: {
    asr: {
      all: 'Gestandaardiseerde sterfte',
      under: 'Gestandaardiseerde sterfte onder {{to}} jaar',
      over: 'Gestandaardiseerde sterfte vanaf {{from}} jaar',
      between: 'Gestandaardiseerde sterfte op {{from}}–{{last}} jaar',
    },
    smr: {
      all: 'Gestandaardiseerde sterfteratio',
      under: 'Gestandaardiseerde sterfteratio onder {{to}} jaar',
      over: 'Gestandaardiseerde sterfteratio vanaf {{from}} jaar',
      between: 'Gestandaardiseerde sterfteratio op {{from}}–{{last}} jaar',
    },
    pyll: {
      all: 'Verlies aan levensjaren',
      under: 'Verlies aan levensjaren vóór {{to}} jaar',
      over: 'Verlies aan levensjaren vanaf {{from}} jaar',
      between: 'Verlies aan levensjaren tussen {{from}} en {{to}} jaar',
    },
    dying: {
      all: 'Kans op vroeg overlijden',
      under: 'Kans op overlijden vóór {{to}} jaar',
      over: 'Kans op overlijden vanaf {{from}} jaar',
      between: 'Kans op overlijden tussen {{from}} en {{to}} jaar',
    },
    'years-gained': 'Winst in levensverwachting zonder de oorzaak',
    gainedWithout: 'Winst in levensverwachting zonder {{cause}}',
    qualified: '{{measure}} ({{detail}})',
    twiceQualified: '{{measure}} ({{cause}}; {{standard}})',
  },
  standard: {
    esp2013: 'Europese standaard 2013',
    esp1976: 'Europese standaard 1976',
    who: 'WHO-wereldstandaard',
    us2000: 'VS-standaard 2000',
    region: 'eigen standaard van de regio',
    own: 'zelf geladen standaard',
  },
  meaning: {
    asr: 'De gestandaardiseerde sterfte is het aantal sterfgevallen per jaar per 100.000 inwoners, als elk gebied dezelfde leeftijdsopbouw had: die van de {{standard}}. Zo is een vergrijsd gebied met een jong gebied te vergelijken. Hoger is slechter.',
    smr: 'De gestandaardiseerde sterfteratio vergelijkt de sterfte in een gebied met wat de inwoners zouden hebben bij de sterftecijfers van de regio voor hun leeftijd en geslacht. De regio is 100, en 120 betekent een vijfde meer sterfte dan verwacht. Hoger is slechter.',
    pyll: 'Bij verloren levensjaren telt elk overlijden vóór {{to}} jaar voor de jaren die eraan ontbreken, zodat jong overlijden zwaarder weegt. Ze zijn gegeven per jaar per 100.000 inwoners van die leeftijden, als elk gebied de leeftijdsopbouw van de {{standard}} had. Hoger is slechter.',
    dying:
      'De kans op overlijden is het deel van de mensen van {{from}} jaar dat vóór {{to}} jaar zou overlijden, als de sterftecijfers bleven zoals ze zijn. Hoger is slechter.',
    'years-gained':
      'Zoveel hoger zou de levensverwachting zijn als niemand aan de oorzaak overleed en de sterfte door andere oorzaken gelijk bleef. Hoger is slechter: de oorzaak kost dan meer jaren.',
    dyingOfCause:
      'De kans op overlijden is het deel van de mensen van {{from}} jaar dat vóór {{to}} jaar aan deze oorzaak zou overlijden, als de sterfte eraan gelijk bleef en niemand eerder aan iets anders overleed. Hoger is slechter.',
  },
  says: {
    asr: `{{subject}} is in {{area}} ongeveer {{estimate}} sterfgevallen per jaar per 100.000 inwoners ${likely}.`,
    smr: `{{subject}} is in {{area}} ongeveer {{estimate}} ${likely}, met de regio op 100.`,
    pyll: `{{subject}} is in {{area}} ongeveer {{estimate}} per jaar per 100.000 inwoners ${likely}.`,
    dying: `{{subject}} is in {{area}} ongeveer {{estimate}} ${likely}.`,
    'years-gained': `{{subject}} is in {{area}} ongeveer {{estimate}} jaar ${likely}.`,
  },
  axis: {
    asr: 'Sterfte per jaar per 100.000, gestandaardiseerd',
    smr: 'Sterfteratio (regio = 100)',
    pyll: 'Verloren jaren per jaar per 100.000, gestandaardiseerd',
    dying: 'Kans op overlijden (%)',
    'years-gained': 'Gewonnen jaren zonder de oorzaak',
  },
  ratioNotes:
    'De hele regio is per definitie 100. De kloof is het verschil tussen de schattingen voor de twee uiterste gebieden. Ze beschrijft de sterfte in deze periode, en is geen voorspelling voor één persoon.',
  noRaw: 'De eigen aantallen van het gebied geven op deze leeftijden geen cijfer.',
  error: {
    meanError: { rate: 'Gemiddelde fout (per 100.000)', ratio: 'Gemiddelde fout (punten)' },
    largestError: { rate: 'Grootste fout (per 100.000)', ratio: 'Grootste fout (punten)' },
  },
  bar: {
    group: 'Sterftecijfers',
    options: 'Leeftijden en standaard',
    ages: 'Leeftijden',
    from: 'Vanaf leeftijd',
    to: 'Tot leeftijd',
    under: 'Onder {{age}}',
    noLimit: 'Geen grens',
    all: 'Alle leeftijden',
    over: '{{from}} en ouder',
    between: '{{from}}–{{last}} jaar',
    button: '{{ages}} · {{standard}}',
    buttonLabel: 'Opties van de maat: {{choice}}',
    standard: 'Standaardbevolking',
    standards: {
      esp2013: 'Europa 2013',
      esp1976: 'Europa 1976',
      who: 'WHO wereld',
      us2000: 'VS 2000',
      region: 'De regio zelf',
      own: 'Zelf geladen',
    },
    upload: 'Standaard laden',
    uploadHint: 'Een tabel met de kolommen age en population.',
  },
  gain: {
    sentence:
      'Bij de sterftecijfers van de regio zouden er onder de {{people}} inwoners van deze gebieden elk jaar {{estimate}} sterfgevallen minder zijn (waarschijnlijk {{lower}} tot {{upper}}).',
    rule: {
      gain: 'De gebieden zijn gekozen op volgorde van hun sterfte boven het niveau van de regio.',
      gainForBudget:
        'De gebieden zijn gekozen op volgorde van hun sterfte boven het niveau van de regio, afgezet tegen hun beslag op het budget.',
    },
    change:
      'Wat u vastzette en schrapte, verandert het verwachte aantal van de slechtste {{worst}} met {{held}}, en de extra sterfte per jaar met {{estimate}} (waarschijnlijk {{lower}} tot {{upper}}).',
    name: 'Extra sterfte',
    column: 'Extra sterfte per jaar',
    footnote:
      'Een plaats is een twijfelgeval als de kans meer dan 20% is dat de ware sterftecijfers anders zouden uitwijzen. Extra sterfte is de sterfte boven het niveau van de regio.',
  },
  methods: {
    data: 'De sterfte is met Lifemap geschat voor {{areas, number}} gebieden, uit {{deaths}} sterfgevallen in {{personYears}} persoonsjaren, in {{bands}} leeftijdsklassen met {{open}} als laatste.',
    dataInPeriod:
      'De sterfte is met Lifemap geschat voor {{areas, number}} gebieden, uit {{deaths}} sterfgevallen in {{personYears}} persoonsjaren ({{period}}), in {{bands}} leeftijdsklassen met {{open}} als laatste.',
    uncounted: {
      data: 'De sterfte is met Lifemap geschat voor {{areas, number}} gebieden, uit de sterfgevallen in {{personYears}} persoonsjaren, in {{bands}} leeftijdsklassen met {{open}} als laatste.',
      dataInPeriod:
        'De sterfte is met Lifemap geschat voor {{areas, number}} gebieden, uit de sterfgevallen in {{personYears}} persoonsjaren ({{period}}), in {{bands}} leeftijdsklassen met {{open}} als laatste.',
    },
    cause: 'Het gaat om de sterfte door één oorzaak: {{cause}}.',
    summaries:
      'In elke trekking is voor elk gebied deze maat berekend: {{measure}}. De schattingen zijn posterior gemiddelden, met centrale 95%-geloofwaardigheidsintervallen.',
    raw: {
      asr: 'De ruwe sterftecijfers zijn direct gestandaardiseerd uit de eigen aantallen van elk gebied, met grenzen volgens Dobson.',
      smr: 'De ruwe ratio’s zijn de sterfgevallen van elk gebied gedeeld door het verwachte aantal bij de sterftecijfers van de regio naar leeftijd en geslacht, met grenzen volgens Byar (exacte grenzen onder 10 sterfgevallen).',
      pyll: 'Elk overlijden is in het midden van de leeftijdsklasse geplaatst. De ruwe cijfers zijn direct gestandaardiseerd uit de eigen aantallen van elk gebied, met grenzen volgens Dobson.',
      dying:
        'De ruwe kansen komen uit een overlevingstafel volgens Chiang van de eigen aantallen van elk gebied, met grenzen volgens Dobson voor de cumulatieve hazard.',
      'years-gained':
        'De ruwe cijfers vergelijken overlevingstafels van de eigen aantallen van elk gebied, met en zonder de oorzaak.',
    },
  },
  refused: {
    malformed:
      'De maat “{{measure}}” is niet te lezen. Schrijf de naam, dan eventueel leeftijden, en dan voor asr of pyll eventueel een standaard, zoals in asr:0-74:who. De standaarden zijn: {{standards}}.',
    range:
      'De leeftijden {{range}} passen niet bij de leeftijdsklassen, die beginnen bij: {{ages}}. Begin waar een klasse begint en eindig waar er een eindigt, zoals 0-74 voor onder de 75.',
    noLastAge: 'De maat “{{measure}}” vraagt een laatste leeftijd. Geef leeftijden zoals 0-74.',
    standardAges:
      'De standaardbevolking omvat alleen de leeftijden {{ages}}. Kies leeftijden daarbinnen, of een andere standaard.',
    standardOpen:
      'De standaardbevolking splitst de leeftijden vanaf {{age}} niet uit. Neem ze allemaal mee of geen ervan, of kies een andere standaard.',
    standardEmpty:
      'De standaardbevolking heeft niemand op deze leeftijden. Kies andere leeftijden, of een andere standaard.',
    ofCause:
      'Sterfte door één oorzaak ({{cause}}) geeft geen levensverwachting, dus er is geen maat “{{measure}}”. Kies uit: {{measures}}.',
    yearsGained:
      'De maat “years-gained” vraagt één oorzaak, gekozen uit een tabel met de sterfte door alle oorzaken. Kies een oorzaak (--cause).',
    ratioOnly:
      'Het model {{model}} geeft geen sterftecijfers naar leeftijd, dus de enige maat is smr, voor alle leeftijden. Kies die, of een ander model.',
    whatIfCause:
      'Een wat-alsscenario vraagt de levensverwachting, en die volgt niet uit sterfte door één oorzaak. Gebruik de sterfte door alle oorzaken.',
    whatIfModel:
      'Een wat-alsscenario vraagt de levensverwachting, en die geeft het model {{model}} niet. Kies een ander model.',
    unpooled:
      'De gewonnen jaren zonder een oorzaak zijn er voor gebieden en de regio, niet voor groepen gebieden. Kies een andere maat, zoals de gestandaardiseerde sterfte (asr).',
    standardColumns:
      'Een standaardbevolking vraagt twee kolommen, met de koppen age en population (of weight), en een rij per leeftijdsklasse.',
    standardAge: '“{{text}}” is geen leeftijdsklasse. Schrijf die als 0-4, 85+ of de eerste leeftijd ervan.',
    standardWeight:
      '“{{text}}” is geen gewoon aantal mensen. Schrijf het zonder scheidingsteken voor duizendtallen, zoals 5500 of 0.055.',
    standardGap: 'Deze leeftijdsklasse begint niet waar de vorige eindigt. Geef elke leeftijd één keer, zonder gaten.',
  },
  cli: {
    standard:
      'de standaardbevolking voor asr en pyll: {{standards}}, of een bestand met age en population (standaard: esp2013)',
    ageRange:
      'de leeftijden voor asr, smr, pyll en dying, zoals 0-74 of 65+ (standaard: alle, maar 0-74 voor pyll en dying)',
    notRange: 'Geef leeftijden zoals 0-74 (onder de 75), 15-59 of 65+.',
    unknownStandard: 'Er is geen standaard of bestand “{{standard}}”. Geef een bestand, of een van: {{standards}}.',
    unused: '{{flag}} geldt voor geen van de gevraagde maten. Voeg --measure toe met een van: {{measures}}.',
  },
} as const;
