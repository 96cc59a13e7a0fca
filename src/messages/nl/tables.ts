export const tables = {
  option: {
    sheet:
      'het blad van een werkmap; mag net als de opties hieronder beginnen met deaths: of population: om één bestand aan te duiden',
    column: 'wat een kolom is, als age=Leeftijd of area=#2: area, sex, age, year, cause, deaths, population of ignore',
    relabel: 'lees een label als een ander, als 905-99=95-99 of 1=male; total en unknown zijn ook labels',
    only: 'houd alleen de rijen met dit label in deze kolom, als Nationality=Total',
    level: 'het gebiedsniveau: de naam ervan, een gebied erin, of all',
    marker: 'wat een teken in plaats van een getal betekent, als x=zero: zero, suppressed of missing',
    suppressed: 'de sterfgevallen waar een onderdrukt aantal voor staat, als 0-9',
    absent: 'wat een weggelaten rij met sterfte betekent: zero of suppressed',
    decimal: 'het decimaalteken: . of ,',
    span: 'het aantal jaren dat sterfte zonder jaartallen beslaat',
    populationIs: 'person-years, of head-count om met de jaren van de sterfte te vermenigvuldigen',
    singleYears: 'houd losse leeftijdsjaren, waar ze anders worden gegroepeerd als 0, 1-4, 5-9 … 95+',
  },
  flag: {
    invalid: '“{{text}}” past niet bij --{{flag}}. Verwacht wordt: {{help}}.',
    populationIs: '“{{text}}” past niet bij --population-is. Geef person-years of head-count.',
  },
  sheet: {
    guessed: 'Het blad “{{name}}” is gelezen. U kunt een ander kiezen (--sheet {{role}}:NAME).',
    unknown: 'Er is geen blad “{{name}}”. Kies uit deze (--sheet): {{known}}.',
    bothSexes: 'Deze tabel is weggelaten, omdat vrouwen en mannen eigen tabellen hebben.',
    female: 'Volgens de titel of naam gaat deze tabel alleen over vrouwen.',
    male: 'Volgens de titel of naam gaat deze tabel alleen over mannen.',
    year: 'Volgens de titel of naam gaat deze tabel over {{year}}.',
  },
  layout: {
    noRows: 'Er zijn geen rijen met cijfers gevonden. Geef een tabel met koppen, en daaronder een rij per gebied.',
    noHeadings: 'Boven de cijfers “{{text}}” zijn geen koppen gevonden. Voeg een rij met kolomnamen toe.',
    noFigures:
      'Het is niet duidelijk welke kolom de aantallen bevat. De koppen zijn: {{found}}. Geef aan welke (--column deaths=HEADING, of population=HEADING).',
    no: {
      deaths:
        'Er is geen sterfte gevonden. De koppen zijn: {{found}}. Geef aan in welke kolom die staat (--column deaths=HEADING), of voeg een sterftetabel toe (--deaths).',
      population:
        'Er is geen bevolking gevonden. De koppen zijn: {{found}}. Geef aan in welke kolom die staat (--column population=HEADING), of voeg een bevolkingstabel toe (--population).',
    },
    noColumn:
      'Er is geen kolom “{{name}}”. De koppen zijn: {{found}}. Kies er een (--column of --only, waarbij #3 de derde kolom is).',
    unexplained:
      'Het is niet duidelijk of de getallen onder “{{column}}” aantallen zijn. Zo ja, geef dat dan aan (--column "deaths={{column}}"). Is elke rij één sterfgeval, laat ze dan weg (--column "ignore={{column}}").',
    columnTwice:
      'De kolommen “{{one}}” en “{{other}}” lijken dezelfde aantallen te bevatten. Laat er een weg (--column "ignore=#{{number}}"), of geef aan wat elke kolom is.',
    measureTwice:
      'Meerdere soorten rijen kunnen de aantallen bevatten: {{labels}}. Kies welke u houdt (--only "{{column}}=LABEL").',
    columns: 'De kolommen zijn gelezen als {{columns}}. U kunt dit wijzigen (--column).',
    unused_one: 'De kolom “{{columns}}” is niet gebruikt.',
    unused_other: 'Deze kolommen zijn niet gebruikt: {{columns}}.',
    footnote: 'De tekst vanaf hier is opgevat als voetnoot: “{{text}}”.',
    list: 'Geen kolom bevat aantallen, dus elk van de {{count, number}} rijen is als één sterfgeval geteld. Is er toch zo’n kolom, geef dan aan welke (--column deaths=HEADING).',
    rates:
      'De titel noemt relatieve cijfers of percentages. Controleer of het aantallen zijn, of kies een ander blad (--sheet).',
    tooManyCells:
      'De gebieden, geslachten, leeftijden en jaren geven {{cells, number}} combinaties, en de limiet is {{most, number}}. Houd minder jaren over (--only year=2019), of neem leeftijden samen.',
  },
  label: {
    sex: '“{{text}}” is geen bekend geslacht. Geef aan welk het is (--relabel "{{text}}=female", of male, total of unknown).',
    age: '“{{text}}” is geen leeftijdsklasse. Geef aan welke het is (--relabel "{{text}}=5-9", of 85+, total of unknown).',
    year: '“{{text}}” is geen jaar. Geef aan welk het is (--relabel "{{text}}=2019"), of laat de kolom weg (--column "ignore={{column}}").',
    blank:
      'De cel onder “{{column}}” is leeg. Vul die in, of geef aan waar lege cellen voor staan (--relabel =total, of =unknown).',
    more_one: 'Nog één label is niet begrepen.',
    more_other: 'Nog {{count, number}} labels zijn niet begrepen.',
    sexGuessed: 'De geslachten zijn gelezen als {{labels}}. Wijzig dat als het niet klopt (--relabel).',
    ageMended:
      'Sommige leeftijdsklassen waren verminkt, zoals in een spreadsheet kan gebeuren, en zijn gelezen als {{labels}}. Wijzig dat als het niet klopt (--relabel).',
  },
  only: {
    unknown: 'Er staat geen “{{label}}” onder “{{column}}”. Kies uit deze (--only): {{known}}.',
    nothing: 'Er zijn geen cijfers over om te lezen. Houd meer rijen over (--only).',
  },
  division: {
    total:
      'Alleen de rijen met “{{label}}” onder “{{column}}” zijn gebruikt, zodat niemand dubbel telt. U kunt andere kiezen (--only).',
    causes:
      'De sterfte is opgeteld over {{count, number}} oorzaken. De levensverwachting klopt alleen als die elk sterfgeval precies één keer bevatten.',
    summed:
      'De cijfers zijn opgeteld over “{{column}}”: {{labels}}. Overlappen die, houd er dan één over (--only "{{column}}=LABEL"). Zijn het gebieden, geef dat dan aan (--column "area={{column}}").',
    populationOnce: 'De bevolking is gelijk voor elke waarde van “{{column}}” en is dus één keer geteld.',
    populationDiffers:
      'De bevolking wijkt af van die bij een andere oorzaak. Herhaal bij elke oorzaak dezelfde bevolking, of houd één oorzaak over (--only).',
  },
  figure: {
    width:
      'Deze rij heeft {{cells, number}} cellen, maar er zijn {{width, number}} koppen. Zoek naar een ontbrekend of extra scheidingsteken, en zet aanhalingstekens om elke cel die er een bevat.',
    blank:
      'De cel onder “{{column}}” is leeg. Vul die in, of geef aan waar lege cellen voor staan (--marker =zero, of =suppressed of =missing).',
    negative:
      '“{{text}}” onder “{{column}}” is negatief. Geef een aantal van 0 of meer, of geef aan waar het voor staat (--marker="{{text}}=suppressed").',
    notNumber:
      '“{{text}}” onder “{{column}}” is geen aantal. Geef een gewoon getal, of geef aan waar het voor staat (--marker "{{text}}=suppressed", of zero of missing).',
    more_one: 'Nog één cel bevat een fout.',
    more_other: 'Nog {{count, number}} cellen bevatten fouten.',
    takenAsDecimal:
      'Het teken in getallen als “{{text}}” is gelezen als decimaalteken. Scheidt het duizendtallen, kies dan het andere decimaalteken (--decimal).',
    takenAsThousands:
      'Het teken in getallen als “{{text}}” is gelezen als scheiding van duizendtallen. Is het het decimaalteken, geef dat dan aan (--decimal).',
    repeated_one:
      'Deze rij heeft dezelfde waarden voor gebied, geslacht, leeftijd en jaar als een eerdere, en is daarbij opgeteld. Is het een kopie, verwijder die dan.',
    repeated_other:
      '{{count, number}} cijfers, te beginnen in deze rij, hebben dezelfde waarden voor gebied, geslacht, leeftijd en jaar als eerdere, en zijn daarbij opgeteld. Dat klopt als het delen van een totaal zijn, zoals losse leeftijden binnen een klasse. Zijn het kopieën, verwijder ze dan.',
    fractionalDeaths:
      'De sterfte in deze rij is geen geheel getal. Controleer of het aantallen zijn, geen relatieve cijfers of jaargemiddelden: de onzekerheid hangt ervan af.',
  },
  marker: {
    zero: '“{{text}}” is gelezen als nul (cellen: {{count, number}}). Verbergt het een aantal, geef dat dan aan (--marker="{{text}}=suppressed").',
    suppressed:
      '“{{text}}” is gelezen als een onderdrukt aantal van {{least}} tot en met {{most}} sterfgevallen (cellen: {{count, number}}). U kunt het bereik wijzigen (--suppressed) of de betekenis (--marker="{{text}}=zero").',
    missing:
      '“{{text}}” is gelezen als een cijfer dat niet beschikbaar is (cellen: {{count, number}}). U kunt dit wijzigen (--marker="{{text}}=zero", of suppressed).',
    ranges: 'Bereiken als “{{text}}” zijn gelezen als onderdrukte aantallen (cellen: {{count, number}}).',
  },
  blank: {
    zero: 'Lege cellen zijn gelezen als nul (cellen: {{count, number}}). Verbergen ze aantallen, geef dat dan aan (--marker =suppressed).',
    suppressed:
      'Lege cellen zijn gelezen als onderdrukte aantallen van {{least}} tot en met {{most}} sterfgevallen (cellen: {{count, number}}). U kunt dit wijzigen (--marker =zero).',
    missing:
      'Lege cellen zijn gelezen als cijfers die niet beschikbaar zijn (cellen: {{count, number}}). U kunt dit wijzigen (--marker =zero, of =suppressed).',
  },
  ages: {
    none: 'Geen rij heeft een bekende leeftijd. Geef aan waar de labels voor staan (--relabel), of kies een andere kolom (--column age=HEADING).',
    oneBand:
      'Er zijn geen leeftijden gevonden, dus iedereen zit in één klasse, en dat is te weinig voor een levensverwachting. Bevat een kolom leeftijden, geef dan aan welke (--column age=HEADING).',
    overlap:
      'De leeftijdsklassen “{{one}}” en “{{other}}” overlappen. Verbeter er een (--relabel "{{other}}=BAND"), zodat elke leeftijd in één klasse valt.',
    gap: 'Geen leeftijdsklasse omvat {{missing}}, vóór “{{next}}”. Voeg die rijen toe, of verbeter een label (--relabel): een overlevingstafel vraagt elke leeftijd vanaf 0.',
    missingRows_one:
      'Het gebied “{{area}}” heeft geen rij voor de leeftijdsklasse {{band}}. Voeg de rij toe, met 0 als er niemand van die leeftijd woont.',
    missingRows_other:
      'Er ontbreken {{count, number}} rijen, te beginnen met de leeftijdsklasse {{band}} in het gebied “{{area}}”. Voeg ze toe, met 0 waar niemand van die leeftijd woont.',
    sumDiffers:
      'De leeftijdsklasse “{{label}}” overlapt fijnere klassen, maar is niet hun som. Alleen de fijnere zijn gebruikt. Klopt het label niet, verbeter het dan (--relabel "{{label}}=BAND").',
    noDeaths:
      'Geen leeftijdsklasse omvat {{missing}}, vóór “{{next}}”. Controleer of op die leeftijd niemand overleed.',
    notOpen:
      'De oudste leeftijdsklasse is “{{label}}”, dus wie ouder is telt niet mee. Voeg de rijen voor {{next}}+ toe, of geef aan dat deze klasse die omvat (--relabel "{{label}}={{first}}+").',
    takenAsOpen: 'De oudste leeftijdsklasse, “{{label}}”, is gelezen als {{first}}+.',
    starts: 'Elke leeftijd is gelezen als het eerste jaar van een klasse, en de laatste als {{first}}+.',
    sums: 'Deze leeftijdsklassen omvatten fijnere, dus niemand erin is een tweede keer geteld: {{labels}}.',
    grouped:
      'Losse leeftijdsjaren zijn gegroepeerd in {{count}} klassen, tot en met {{last}}+. U kunt ze ook los houden (--single-years).',
    common:
      'De leeftijdsklassen verschillen, dus de fijnste indeling die alle cijfers delen is gebruikt (klassen: {{count}}, tot en met {{last}}+).',
  },
  areas: {
    one: 'Geen kolom noemt gebieden, dus de tabel is als één gebied gelezen. Is er toch zo’n kolom, geef dan aan welke (--column area=HEADING).',
    guessed:
      'De kolom “{{column}}” is opgevat als de gebieden: {{names}}. U kunt een andere kiezen (--column area=HEADING).',
    empty_one: 'Het gebied “{{names}}” heeft geen cijfers en is weggelaten.',
    empty_other: '{{count, number}} gebieden hebben geen cijfers en zijn weggelaten: {{names}}.',
    levels_one:
      '“{{names}}” is weggelaten, omdat het dezelfde mensen omvat als andere gebieden. U kunt een ander niveau kiezen (--level), of alle gebieden houden (--level all).',
    levels_other:
      '{{count, number}} gebieden zijn weggelaten ({{names}}), omdat ze dezelfde mensen omvatten als de {{kept, number}} die zijn gehouden. U kunt een ander niveau kiezen (--level).',
    namedLikeTotal:
      'Deze heten als totalen, maar zijn niet de som van andere gebieden en zijn dus als gebieden gelezen: {{names}}. Laat weg wat geen gebied is (--leave-out).',
    sumKept:
      'Deze hebben dezelfde cijfers als enkele andere gebieden samen, maar zijn als gebieden gelezen: {{names}}. Laat weg wat een totaal is (--leave-out).',
    noLevel:
      'Er is geen niveau of gebied “{{level}}”. Noem een gebied van het gewenste niveau (--level), zoals een van: {{known}}.',
    twice:
      '“{{id}}” heeft cijfers in twee blokken van de tabel, en het is niet duidelijk waarin die verschillen. Kies een blok met zijn opschrift (--level), of geef aan waar elk opschrift voor staat (--relabel CAPTION=female).',
    tooMany: 'Er zijn meer dan {{most, number}} gebieden. Houd alleen de regio over die u nodig hebt (--only).',
  },
  totals: {
    agree: {
      area: 'De gebieden tellen op tot het totaal van {{total, number}} uit de tabel.',
      sex: 'Vrouwen en mannen tellen op tot het totaal van {{total, number}} uit de tabel, dat niet nogmaals is geteld.',
      age: 'De leeftijdsklassen tellen op tot het totaal van {{total, number}} uit de tabel, dat niet nogmaals is geteld.',
    },
    differ: {
      area: 'De gebieden tellen op tot {{sum, number}}, maar het totaal in de tabel is {{total, number}}. Een klein verschil komt door afronding; een groot verschil betekent dat gebieden ontbreken of dubbel tellen (--level).',
      sex: 'Vrouwen en mannen tellen op tot {{sum, number}}, maar het totaal in de tabel is {{total, number}}. Alleen vrouwen en mannen zijn gebruikt. Een klein verschil komt door afronding.',
      age: 'De leeftijdsklassen tellen op tot {{sum, number}}, maar het totaal in de tabel is {{total, number}}. Alleen de klassen zijn gebruikt. Een klein verschil komt door afronding.',
    },
    hidden:
      'De gepubliceerde aantallen tellen op tot {{sum, number}}, en het totaal in de tabel is {{total, number}}. De onderdrukte aantallen kunnen het verschil verklaren.',
    overlap:
      'De gebieden tellen op tot {{sum, number}}, veel meer dan het totaal van {{total, number}} in de tabel, dus sommige liggen binnen andere. Houd één niveau over (--level, of --only HEADING=LABEL).',
    mixedSexes:
      'Sommige gebieden hebben alleen cijfers voor beide geslachten samen, en die zijn niet gebruikt: {{names}}. Voeg hun rijen voor vrouwen en mannen toe, of houd alleen de rijen voor beide geslachten over (--only sex=LABEL).',
    oneSexAndAll:
      'Er zijn cijfers voor beide geslachten samen, en voor slechts één geslacht. Alleen die voor beide samen zijn gebruikt. U kunt de andere kiezen (--only sex=LABEL).',
  },
  unknown: {
    deaths: {
      area: 'Sterfgevallen in een onbekend gebied zijn weggelaten: {{count, number}}, naast {{sum, number}} gebruikte. De levensverwachting is daardoor iets te hoog.',
      sex: 'Sterfgevallen met onbekend geslacht zijn weggelaten: {{count, number}}, naast {{sum, number}} gebruikte. De levensverwachting is daardoor iets te hoog.',
      age: 'Sterfgevallen met onbekende leeftijd zijn weggelaten: {{count, number}}, naast {{sum, number}} gebruikte. De levensverwachting is daardoor iets te hoog.',
    },
    population: {
      area: 'Inwoners van een onbekend gebied zijn weggelaten: {{count, number}}, naast {{sum, number}} getelde.',
      sex: 'Inwoners met onbekend geslacht zijn weggelaten: {{count, number}}, naast {{sum, number}} getelde.',
      age: 'Inwoners met onbekende leeftijd zijn weggelaten: {{count, number}}, naast {{sum, number}} getelde.',
    },
  },
  absent: {
    zero: 'Weggelaten rijen, te beginnen met “{{cell}}”, zijn gelezen als geen sterfgevallen (cellen: {{count, number}}). Als ze zijn achtergehouden, wordt de levensverwachting te hoog: geef dat dan aan (--absent suppressed).',
    suppressed:
      'Weggelaten rijen, te beginnen met “{{cell}}”, zijn gelezen als achtergehouden, met elk {{least}} tot en met {{most}} sterfgevallen (cellen: {{count, number}}). U kunt het bereik wijzigen (--suppressed), of ze lezen als geen sterfgevallen (--absent zero).',
    nobody:
      'Weggelaten rijen van de bevolking, te beginnen met “{{cell}}”, zijn gelezen als geen inwoners (cellen: {{count, number}}).',
    blank: 'Sommige cijfers zijn niet beschikbaar, te beginnen met “{{cell}}” (cellen: {{count, number}}).',
    lacking:
      'In sommige cellen ontbreekt de bevolking of de sterfte, te beginnen met “{{cell}}”, dus ze dragen niets bij (cellen: {{count, number}}). Zijn ze achtergehouden wegens weinig sterfgevallen, dan maakt weglaten de sterfte te hoog en de levensverwachting te laag. Een apart bevolkingsbestand kan ze aanvullen (--population).',
    lostDeaths:
      'Waar de bevolking ontbreekt, zijn sterfgevallen weggelaten (sterfgevallen: {{lostDeaths, number}}). Voeg de bijbehorende bevolking toe.',
  },
  pair: {
    sexes:
      'De geslachten passen niet bij die in {{other}}. Samen hebben de bestanden: {{labels}}. Geef beide dezelfde geslachten, of verbeter een label (--relabel).',
    oneSex: 'Maar één geslacht staat zowel in dit bestand als in {{other}}, dus alleen dat is gebruikt.',
    allSexes: 'Niet alle cijfers zijn naar geslacht, dus vrouwen en mannen zijn samengenomen.',
    areas:
      'Sommige gebieden hebben sterfte maar geen bevolking in {{other}}: {{labels}}. De gebieden daar zijn: {{known}}. Geef van elk aan welk gebied het is (--relabel "{{first}}=AREA", of unknown om het weg te laten), of kies in beide hetzelfde niveau (--level).',
    extra:
      'Gebieden die in geen enkele tabel sterfte hebben, zijn weggelaten (gebieden: {{count, number}}): {{labels}}.',
    filled: 'Dit bestand vulde de bevolking aan die in {{other}} ontbreekt (cellen: {{count, number}}).',
    added: {
      deaths:
        'Deze tabel en {{other}} geven sterfte voor dezelfde gebieden, leeftijden en jaren, en die is opgeteld (cellen: {{count, number}}). Zijn het dezelfde sterfgevallen, laat dan één tabel weg.',
      population:
        'Deze tabel en {{other}} geven een verschillende bevolking voor dezelfde gebieden, leeftijden en jaren, en die is opgeteld (cellen: {{count, number}}). Zijn het dezelfde mensen in dezelfde jaren, laat dan één tabel weg.',
    },
    once: {
      deaths:
        'Deze tabel herhaalt de sterfgevallen in {{other}} (cellen: {{count, number}}), dus ze zijn één keer geteld. Gaan ze over een ander jaar, zet dan het jaar van elke tabel in de bestandsnaam.',
      population:
        'Deze tabel en {{other}} geven een bevolking voor dezelfde gebieden, leeftijden en jaren (cellen: {{count, number}}). Die is één keer geteld, uit {{other}}.',
    },
  },
  period: {
    several: 'De tabel heeft meerdere reeksen jaren: {{labels}}. Kies er een (--only year={{first}}).',
    passed: 'Alleen losse jaren zijn gebruikt, dus de cijfers hiervoor zijn weggelaten: {{labels}}.',
    mixed: 'Deze tabel heeft geen jaren, maar {{other}} wel. Zet het jaar in de titel of de bestandsnaam.',
    dates: 'De bevolking is voor meerdere peildata per jaar gegeven, en het gemiddelde daarvan is gebruikt.',
    disjoint:
      'De sterfte gaat over {{deaths}}, maar de bevolking over {{population}}. Geef een bevolking voor dezelfde jaren, of houd er één jaar van over (--only population:year=YEAR).',
    deathsLeftOut: 'Er is geen bevolking voor {{years}}, dus de sterfte van die jaren is weggelaten.',
    yearly: 'De bevolking van elk jaar is opgevat als de persoonsjaren van dat jaar ({{years}}).',
    oneYear: 'De bevolking van {{year}} is gebruikt voor elk jaar van de sterfte: {{years}}.',
    pooled_one:
      'Aangenomen is dat de sterfte één jaar beslaat, met de bevolking van {{years}}. Beslaat ze meer jaren, geef dan aan hoeveel (--span).',
    pooled_other:
      'Aangenomen is dat de sterfte {{count}} jaar beslaat, elk met de gemiddelde bevolking van {{years}}. U kunt het aantal jaren wijzigen (--span).',
    samePeriod:
      'De bevolking is opgevat als de persoonsjaren van de periode van de sterfte. Is het de telling van één jaar bij meer jaren sterfte, geef dat dan aan (--population-is head-count --span YEARS).',
    'person-years':
      'De bevolking is opgevat als persoonsjaren over alle {{span}} jaren. Is het de telling van één jaar, geef dat dan aan (--population-is head-count).',
    'head-count':
      'De bevolking is opgevat als de telling van één jaar, en gebruikt voor elk van de {{span}} jaren. Zijn het persoonsjaren, geef dat dan aan (--population-is person-years).',
  },
  span: {
    invalid: 'De duur moet een aantal jaren zijn, boven 0 en hoogstens 200. Geef een andere (bijvoorbeeld --span 5).',
    needed:
      'Een inwonertal moet met de jaren van de sterfte worden vermenigvuldigd. Geef aan hoeveel dat er zijn (--span).',
    conflict_one: 'De duur is {{span}}, maar de tabel bevat één jaar. Laat de duur weg (--span).',
    conflict_other: 'De duur is {{span}}, maar de tabel bevat {{count}} jaren. Laat de duur weg (--span).',
  },
  plausible: {
    moreDeathsThanPeople:
      '“{{cell}}” heeft {{deaths, number}} sterfgevallen in {{population, number}} persoonsjaren. Controleer de bevolking, en of sterfte en bevolking niet zijn verwisseld.',
    swapped:
      'De levensverwachting van de hele regio komt uit op slechts {{years}} jaar. Hoogstwaarschijnlijk zijn sterfte en bevolking verwisseld (--column).',
    thousands:
      'De levensverwachting van de hele regio komt uit op slechts {{years}} jaar. Hoogstwaarschijnlijk staat de bevolking in duizendtallen, of is het teken voor duizendtallen als decimaalteken gelezen (--decimal).',
    shortLives:
      'De levensverwachting van de hele regio komt uit op slechts {{years}} jaar. Tenzij mensen daar echt zo kort leven, is de bevolking de telling van één jaar in plaats van persoonsjaren, terwijl de sterfte ongeveer {{factor}} jaar beslaat. Geef dat in dat geval aan (--population-is head-count --span {{factor}}).',
    longLives:
      'De levensverwachting van de hele regio komt uit op liefst {{years}} jaar, alsof er {{factor}} keer te weinig sterfgevallen zijn. Hoogstwaarschijnlijk omvatten ze maar enkele oorzaken (--deaths-from NAME), of minder jaren dan de bevolking (--span).',
  },
  page: {
    title: 'Hoe we uw tabellen lazen',
    rows_one: '{{file}}: één rij',
    rows_other: '{{file}}: {{count, number}} rijen',
    sheet: 'Blad',
    level: 'Gebiedsniveau',
    levelOption_one: 'Eén gebied: {{example}}',
    levelOption_other: '{{count, number}} gebieden, zoals {{example}}',
    everyRow: 'Elke rij is een gebied',
    division: 'Rijen naar “{{heading}}”',
    addUp: 'Alle optellen',
    marker: '“{{text}}” betekent',
    blank: 'Een lege cel betekent',
    absent: 'Een weggelaten rij betekent',
    meaning: { zero: 'Nul', suppressed: 'Een onderdrukt aantal', missing: 'Niet beschikbaar' },
    least: 'Onderdrukt: minstens',
    most: 'Onderdrukt: hoogstens',
    decimal: 'Decimaalteken',
    point: 'Punt (1,234.5)',
    comma: 'Komma (1.234,5)',
    columns: 'Kolommen',
    heading: 'Kop',
    example: 'Voorbeeld',
    readAs: 'Lezen als',
    columnNumber: 'Kolom {{number}}',
    columnRole: '“{{heading}}” lezen als',
    labels: { sex: 'Geslachten', age: 'Leeftijden', year: 'Jaren' },
    labelsHelp: {
      sex: 'Typ er female, male, all of unknown overheen om de lezing te wijzigen.',
      age: 'Typ eroverheen om de lezing te wijzigen: bijvoorbeeld 5-9, 85+, total of unknown.',
      year: 'Typ eroverheen om de lezing te wijzigen: bijvoorbeeld 2019, 2015-2019 of total.',
    },
    relabel: '“{{label}}” lezen als',
    blankLabel: '(leeg)',
    populationIs: 'De bevolking is',
    population: { 'person-years': 'Persoonsjaren over de hele periode', 'head-count': 'Telling van één jaar' },
    span: 'Jaren sterfte',
    singleYears: 'Losse leeftijdsjaren houden',
    reset: 'Mijn tabelwijzigingen ongedaan maken',
    field: {
      area: 'Gebied',
      name: 'Naam van het gebied',
      sex: 'Geslacht',
      age: 'Leeftijd',
      year: 'Jaar',
      cause: 'Oorzaak',
      deaths: 'Sterfte',
      population: 'Bevolking',
      measure: 'Sterfte of bevolking',
      figures: 'Aantallen',
      ignore: 'Niet gebruikt',
    },
  },
} as const;
