const jonker =
  'van Jonker et al. (American Journal of Epidemiology, 2012): de sterfgevallen zijn Poisson-verdeeld, en de logaritme van het sterftecijfer is de som van een eerste-orde random walk over de leeftijd en een intrinsiek conditioneel autoregressief gebiedseffect';

const ageSpace =
  'De sterftecijfers zijn afgevlakt met het Bayesiaanse binomiale leeftijd-ruimtemodel van Pérez-Panadés et al. (2020): een intercept per leeftijdsklasse, en gebiedseffecten die proper CAR zijn over de ruimte en eerste-orde autoregressief over de leeftijd';

export const views = {
  area: {
    close: 'Gebiedspaneel sluiten',
    size: 'Sterfgevallen: {{deaths}} · Persoonsjaren: {{personYears}}',
    sizeSimulated: 'Gesimuleerde sterfgevallen: {{deaths}} · Persoonsjaren: {{personYears}}',
    respondents: 'Respondenten: {{respondents}}',
    weightedRespondents: 'Respondenten, na weging: ongeveer {{respondents}}',
    posterior: 'De curve is het hoogst bij de waarschijnlijkste waarden. Het donkere deel bevat 95% van de kans.',
    rank: 'Plaats {{rank, number}} van {{ranked, number}}, en waarschijnlijk tussen {{lower, number}} en {{upper, number}}.',
    noRaw: 'De ruwe overlevingstafel geeft op deze leeftijd geen cijfer.',
    neighbours: 'Buurgebieden',
    neighboursHelp: 'De schatting steunt mede op deze gebieden.',
    added: 'extra koppeling',
    addedHelp:
      'Een extra koppeling verbindt gebieden die niet aan elkaar grenzen, zoals een eiland en de dichtstbijzijnde kust.',
    noEstimate: 'Geen schatting',
    lowerThan: 'Is het lager dan …?',
    higherThan: 'Is het hoger dan …?',
    compareWith: 'Vergelijk met',
    region: 'De hele regio',
    regionInSentence: 'de hele regio',
  },
  ranking: {
    title: 'Wie is het slechtst af, en hoe zeker is dat?',
    worst: 'Aantal slechtste gebieden',
    caption: '{{measure}}, per gebied. Plaats 1 is het slechtst af. Sorteer met de kolomkoppen.',
    rank: 'Plaats',
    name: 'Gebied',
    estimate: 'Schatting',
    interval: '95%-interval',
    sd: 'SD',
    rankInterval: 'Marge plaats',
    pWorst_one: 'Kans op slechtste',
    pWorst_other: 'Kans slechtste {{count, number}}',
    raw: 'Ruw',
    truth: 'Werkelijk',
    personYears: 'Persoonsjaren',
    flags: 'Let op',
    range: '{{lower}}–{{upper}}',
    missing: '–',
    footnote:
      'Plaats 1 is het slechtst af. De marge van de plaats bevat 95% van de kans. SD is de standaardafwijking. De verticale lijn is de regio, op {{region}}.',
    flag: {
      'no-population': 'Onbewoond',
      withheld: 'Achtergehouden',
      imprecise: 'Te onzeker',
      'suppressed-counts': 'Aantallen onderdrukt',
      'counts-hidden': 'Aantallen verborgen',
      'own-data-worse': 'Mogelijk korter leven',
      'own-data-better': 'Mogelijk langer leven',
      'few-respondents': 'Weinig respondenten',
      'raw-no-respondents': 'Geen ruw cijfer',
      'small-population': 'Weinig inwoners',
      'raw-no-open-deaths': 'Ruw: geen sterfte oudsten',
      'raw-empty-band': 'Ruw: lege leeftijden',
      'raw-ended-early': 'Ruw: eindigt vroeg',
    },
  },
  comparison: {
    title: 'Waarom niet gewoon de ruwe cijfers?',
    rawMap: {
      deaths: 'Ruw: alleen de eigen sterfte per gebied',
      survey: 'Ruw: eigen antwoorden en sterfte per gebied',
    },
    smoothedMap: 'Afgevlakt: met hulp van de buren',
    sameScale: 'De kaarten gebruiken dezelfde kleuren voor dezelfde waarden.',
    offAxis: 'Een driehoek in de grafieken is een waarde buiten de as. Wijs hem aan om die te lezen.',
    tooFew: {
      deaths: 'Te weinig gebieden hebben op deze leeftijd een ruw cijfer om te vergelijken.',
      survey: 'Te weinig gebieden hebben een ruw cijfer om te vergelijken.',
    },
    reveal: 'Toon ware waarden',
    hide: 'Verberg ware waarden',
    revealHelp: {
      deaths: 'Deze sterfgevallen zijn gesimuleerd, dus de ware waarden zijn bekend.',
      survey: 'Deze sterfgevallen en antwoorden zijn gesimuleerd, dus de ware waarden zijn bekend.',
    },
    truthMap: 'De gesimuleerde ware waarden',
    scores: 'Wat kwam in totaal dichterbij',
    score: 'Tegenover de ware waarde',
    meanError: { years: 'Gemiddelde fout (jaren)', percent: 'Gemiddelde fout (procentpunten)' },
    largestError: { years: 'Grootste fout (jaren)', percent: 'Grootste fout (procentpunten)' },
    closer: 'Gebieden waar het dichterbij kwam',
    coverage: '95%-intervallen met de ware waarde',
    worstFound_one: 'Werkelijk slechtste gebied gevonden',
    worstFound_other: 'Gevonden van de werkelijk slechtste {{count, number}}',
  },
  checks: {
    title: 'Kan ik erop vertrouwen?',
    settled: 'Is de berekening stabiel?',
    settledHelp:
      'Het model wordt verkend in {{chains}} onafhankelijke rekenreeksen, ketens genoemd, met samen {{draws, number}} trekkingen. Elke trekking is één aannemelijke versie van de hele kaart.',
    pass: 'In orde',
    fail: 'Niet in orde',
    rhat: 'Overeenstemming tussen ketens (R-hat)',
    rhatHelp:
      'Dit is 1 als de ketens volledig overeenstemmen. U ziet de ongunstigste waarde van alle gebieden; die mag hoogstens {{limit}} zijn.',
    ess: 'Effectieve trekkingen (ESS)',
    essHelp:
      'Hoeveel onafhankelijke trekkingen de berekening waard is. U ziet de ongunstigste waarde van alle gebieden; die moet minstens {{limit, number}} zijn.',
    divergences: 'Rekenproblemen (divergenties)',
    divergencesHelp:
      'Trekkingen waarbij de berekening ontspoorde. Een paar kan geen kwaad; veel kan de intervallen vertekenen.',
    traces: 'De minst stabiele gebieden',
    tracesHelp:
      'Elke kleur toont de trekkingen van één keten, op volgorde. Ze horen in één vlakke band te overlappen, zonder dat een kleur afdrijft.',
    fit: 'Past het model bij de getelde sterfgevallen?',
    fitHelp:
      'Bij 1 verwacht het model precies de waargenomen sterfgevallen. Alleen al door toeval valt tot 1 op de 20 aantallen buiten zijn marge; dat zijn de rode ruiten. Fouten in de aantallen zelf vinden deze controles niet.',
    bandsHelp: 'Grijze balken tonen die marge.',
    bandsBySex: 'In elk paar staan de vrouwen links.',
    deathsOnly:
      'Er is een enquête geladen. De controle op stabiliteit geldt ook voor de gezondheidsmaten; de andere controles hier gaan alleen over sterfte en levensverwachting.',
    methods: 'Methode, om in een rapport te plakken',
    copy: 'Kopiëren',
    copied: 'Gekopieerd.',
    copyFailed: 'De browser stond kopiëren niet toe. De tekst is geselecteerd: kopieer die met het toetsenbord.',
  },
  methods: {
    simulated: 'De sterfgevallen in deze analyse zijn gesimuleerd en beschrijven geen echte bevolking.',
    simulatedSurvey:
      'De sterfgevallen en enquêteantwoorden in deze analyse zijn gesimuleerd en beschrijven geen echte bevolking.',
    data: 'De levensverwachting is met Lifemap geschat voor {{areas, number}} gebieden, uit {{deaths}} sterfgevallen in {{personYears}} persoonsjaren, in {{bands}} leeftijdsklassen met {{open}} als laatste.',
    dataInPeriod:
      'De levensverwachting is met Lifemap geschat voor {{areas, number}} gebieden, uit {{deaths}} sterfgevallen in {{personYears}} persoonsjaren ({{period}}), in {{bands}} leeftijdsklassen met {{open}} als laatste.',
    adjusted: 'Het niveau van elk gebied is mede geschat met {{covariates}}.',
    model: {
      'mixed-effects': 'Elke leeftijdsklasse is apart geschat, met covariaten en een intrinsiek CAR-veld.',
      standard:
        'De sterftecijfers zijn afgevlakt met een Bayesiaans Poisson-model: het leeftijdspatroon van de regio (een random walk), een niveau per gebied (BYM2, deels ruimtelijk en deels onafhankelijk) waarvan de sterkte met de leeftijd varieert, en per gebied een kanteling tussen middelbare en hoge leeftijd.',
      'age-space': `${ageSpace}, met één ruimtelijke correlatie.`,
      'age-space-varying': `${ageSpace}, met een ruimtelijke correlatie per leeftijdsklasse.`,
      'age-plus-space':
        'De sterftecijfers zijn afgevlakt met een Bayesiaans binomiaal model: een intercept per leeftijdsklasse, en per gebied een proper CAR-effect dat op elke leeftijd gelijk is.',
      bym: 'De sterfte is indirect gestandaardiseerd naar de sterftecijfers van de regio, en de ratio van elk gebied is afgevlakt met het Poisson-model van Besag, York en Mollié (1991), in de BYM2-vorm.',
      'jonker-1': `De sterftecijfers zijn afgevlakt met Bayesiaans model 1 ${jonker}, dat op elke leeftijd gelijk is.`,
      'jonker-2': `De sterftecijfers zijn afgevlakt met Bayesiaans model 2 ${jonker}, waarvan de sterkte met de leeftijd varieert.`,
    },
    health: {
      hle: 'De gezondheid komt uit een enquête met een effectieve steekproefomvang van {{respondents}}, in {{bands}} leeftijdsklassen vanaf {{age}} jaar. Het aantal gezonde respondenten was binomiaal verdeeld, met log-odds bestaande uit het leeftijdspatroon van de regio (een random walk), een niveau per gebied (BYM2) en een kromming over de leeftijd per gebied, onafhankelijk van de sterfte (naar het proefschrift van Jonker, hoofdstuk 3).',
      hale: 'De gezondheidsscores komen uit een enquête met een effectieve steekproefomvang van {{respondents}}, in {{bands}} leeftijdsklassen vanaf {{age}} jaar. De gemiddelde score per gebied en klasse volgde een bètaverdeling met eigen ligging en spreiding, en de gezondheidsniveaus van de gebieden waren gecorreleerd met hun sterfteniveaus, zodat beide elkaar informeren (naar het proefschrift van Jonker, hoofdstuk 5). Scores van 0, 1 of onder 0 telden ongewijzigd mee in de gemiddelden, en een gemiddelde op of voorbij 0 of 1 is net binnen die grenzen gelegd.',
    },
    sullivan: {
      hle: 'De gezonde levensverwachting weegt de jaren van de overlevingstafel met het aandeel gezonde mensen (methode van Sullivan); de overige jaren zijn de tijd in slechte gezondheid.',
      hale: 'De gezondheidsgewogen levensverwachting weegt de jaren van de overlevingstafel met de gemiddelde score (methode van Sullivan).',
    },
    rawHealth:
      'Ruwe gezondheidscijfers passen de methode van Sullivan toe op de eigen antwoorden van het gebied, en ontbreken waar een leeftijdsklasse geen respondenten heeft.',
    suppressed: 'Onderdrukte aantallen zijn in de likelihood opgenomen als liggend tussen hun grenzen.',
    twoSexes:
      'Vrouwen en mannen zijn gezamenlijk gemodelleerd, met gecorreleerde effecten; de cijfers voor iedereen wegen hun sterftecijfers per leeftijdsklasse naar persoonsjaren.',
    borders: 'Gebieden waarvan de grenzen elkaar raken, gelden als buren (queen contiguity).',
    listed: 'De buren komen uit een lijst die bij de gegevens is geleverd.',
    added_one: 'Er is één koppeling toegevoegd om een eiland of losse groep met de rest te verbinden.',
    added_other:
      'Er zijn {{count, number}} koppelingen toegevoegd om eilanden of losse groepen met de rest te verbinden.',
    sampler:
      'Hamiltonian Monte Carlo met No-U-Turn-stappen liep in {{chains}} ketens, elk met {{warmup, number}} opwarmiteraties, en bewaarde in totaal {{draws, number}} trekkingen (startgetal {{seed}}).',
    converged:
      'De berekening is geconvergeerd: over alle gebieden was de grootste R-hat {{rhat}} en de kleinste effectieve steekproefomvang (bulk of staart) {{ess, number}}.',
    notConverged:
      'De berekening is niet geconvergeerd en de resultaten zijn niet betrouwbaar: de grootste R-hat was {{rhat}} (grens {{rhatLimit}}) en de kleinste effectieve steekproefomvang (bulk of staart) {{ess, number}} (doel {{essTarget, number}}).',
    divergences_one: 'Eén trekking was divergent.',
    divergences_other: '{{count, number}} trekkingen waren divergent.',
    summaries:
      'In elke trekking is voor elk gebied een overlevingstafel volgens Chiang berekend. De schattingen zijn posterior gemiddelden, met centrale 95%-geloofwaardigheidsintervallen.',
    worst_one:
      'De kans dat een gebied het slechtst af is, is het aandeel trekkingen waarin het als slechtste eindigde.',
    worst_other:
      'De kans dat een gebied bij de {{count, number}} slechtste hoort, is het aandeel trekkingen waarin het daarbij eindigde.',
  },
} as const;
