export const records = {
  personal: {
    notUsed:
      'Dit bestand heeft een rij per persoon, met risicofactoren. Het is hier niet gebruikt en wordt niet in het project bewaard. Het hoort in het onderdeel Gedrag van de weergave Verklaren (--records of --respondents van lifemap mediate).',
    notKept:
      'Dit bestand bevat gegevens over personen en wordt daarom niet in het project bewaard. U hebt het weer nodig om de bestanden opnieuw in te lezen.',
  },
  read: {
    missing: {
      respondents:
        'De enquête over risicofactoren ontbreekt. Geef een bestand met een rij per respondent (--respondents).',
      records: 'De persoonsrecords ontbreken. Geef een bestand met een rij per gevolgde persoon (--records).',
    },
    noHeadings:
      'Er is geen rij met koppen gevonden. Voeg een eerste rij toe met de kolomnamen van het sjabloon, te beginnen met area, sex, age.',
    sheets:
      'Het bestand heeft meerdere tabellen met personen, en alleen deze is gelezen. Wilt u een andere lezen, noem dat blad dan “{{kind}}”.',
    longRow:
      'Deze rij heeft meer cellen dan er koppen zijn. Zoek naar een decimale komma of een naam met een komma, en zet die tussen aanhalingstekens.',
    lacks:
      'Onder {{found}} is geen kolom voor “{{role}}” gevonden. Geef de kolom die kop, of geef aan welke het is (--heading {{kind}}:{{role}}=HEADING).',
    rivals:
      '“{{name}}” is gelezen als {{role}}, al is dat ook mogelijk voor {{others}}. Klopt dat niet, kies dan de kolom (--heading {{kind}}:{{role}}=HEADING).',
    noSuchColumn: 'Er is geen kolom “{{name}}”. De koppen zijn {{found}}. Controleer de spelling.',
    columnTwice: 'Twee kolommen hebben de kop “{{name}}”. Verwijder of hernoem er een.',
    noFactors:
      'Er is geen risicofactor. Geef de respondenten en de records minstens één ja/nee-kolom met dezelfde kop, zoals smoking, of kies uit de kolommen die ze delen (--risk-factors).',
    manyFactors: 'Er zijn te veel risicofactoren: {{names}}. Kies er hoogstens {{most}} (--risk-factors).',
    factorTaken:
      'De kolom “{{name}}” is al voor iets anders in gebruik. Kies een andere risicofactor (--risk-factors).',
    unshared:
      'Niet gebruikt, omdat het andere bestand zo’n kolom niet heeft: {{names}}. Een risicofactor moet bij de respondenten en de records dezelfde kop hebben.',
    passedOver:
      'Niet gebruikt, omdat de antwoorden niet duidelijk ja en nee zijn: {{names}}. Wilt u er een gebruiken, kies die dan (--risk-factors).',
    yesNo:
      '“{{cell}}” onder “{{name}}” is niet duidelijk ja, nee of geen antwoord. Schrijf 1 en 0, of geef aan wat het betekent (--code "{{kind}}:{{name}}:{{cell}}=yes", of =no, of alleen = voor geen antwoord).',
    constant:
      'Alle bruikbare personen hebben hetzelfde antwoord onder “{{name}}”, dus er valt niets uit te leren. Controleer wat de codes betekenen (--code), en of een lege cel voor nee staat.',
    mostDied:
      'Volgens “{{name}}” zijn de meeste van deze mensen overleden. Staat ja voor in leven, draai de codes dan om (--code "{{kind}}:{{name}}:1=no").',
    unlike:
      '{{respondents}}% van de respondenten heeft “{{name}}”, tegen {{records}}% van de records. Controleer of beide bestanden dezelfde vraag stellen en die op dezelfde manier coderen.',
    sex: '“{{cell}}” onder “{{name}}” is niet duidelijk een geslacht. Schrijf female en male, of geef aan wat het betekent (--code "{{kind}}:{{name}}:{{cell}}=female", of =male, of alleen = voor geen van beide).',
    sexRare:
      '“{{cell}}” onder “{{name}}” is vrouw noch man, dus die rijen zijn weggelaten. Is het een vergissing, verbeter die dan.',
    sexGuessed:
      'Onder “{{name}}” is {{female}} gelezen als vrouwen en {{male}} als mannen. Klopt dat niet, geef dan aan wat elk betekent (--code "{{kind}}:{{name}}:CODE=female").',
    age: '“{{cell}}” onder “{{name}}” is geen leeftijd. Schrijf hele jaren of een klasse zoals 55-74, en laat de cel leeg als de leeftijd onbekend is.',
    ageCodes:
      'De kolom “{{name}}” bevat alleen kleine getallen zoals {{cell}}, die codes voor leeftijdsgroepen lijken. Vervang ze door leeftijden of klassen (--code "{{kind}}:{{name}}:{{cell}}=35-54").',
    ageSplit:
      'De klasse “{{cell}}” onder “{{name}}” ligt aan beide kanten van {{cut}}, waar een leeftijdsgroep begint. Geef exacte leeftijden, of laat de groepen beginnen waar de klassen beginnen (--age-groups).',
    ageGroups:
      'Leeftijdsgroepen kunnen niet beginnen bij {{asked}}. Geef oplopende leeftijden waarop een klasse van de sterfte begint: {{starts}} (--age-groups).',
    noAreas:
      'De meeste rijen horen bij geen gebied van de studie, zoals “{{cell}}” onder “{{name}}”. De gebieden zijn {{own}}. Gebruik hun codes of namen, of kies een andere kolom (--heading {{kind}}:area=HEADING).',
    areaBlank:
      'Onder “{{name}}” staat geen gebied. Rijen zonder gebied ({{rows, number}}) zeggen over geen enkel gebied iets. Vul het in waar het bekend is.',
    areasBlank:
      'Geen rij heeft een gebied onder “{{name}}”. Vul het in, of kies een andere kolom (--heading {{kind}}:area=HEADING).',
    elsewhere: {
      respondents:
        '“{{cell}}” is geen gebied van de studie. Respondenten in zulke gebieden ({{rows, number}}) helpen alleen te zien welke risicofactoren samengaan. Is het een vergissing, verbeter die dan.',
      records:
        '“{{cell}}” is geen gebied van de studie. Records in zulke gebieden ({{rows, number}}) zijn weggelaten. Is het een vergissing, verbeter die dan.',
      'make-up':
        '“{{cell}}” is geen gebied van de studie. Rijen voor zulke gebieden ({{rows, number}}) zijn weggelaten. Is het een vergissing, verbeter die dan.',
    },
    weight:
      '“{{cell}}” onder “{{name}}” is geen gewicht. Schrijf een getal boven 0, of laat de cel leeg om de respondent weg te laten.',
    heavy:
      'Het gewicht {{cell}} is ruim 100 keer het gebruikelijke, en weegt zwaarder dan veel andere respondenten samen. Controleer het.',
    bodyWeight:
      '“{{name}}” is gelezen als de gewichten van de enquête, maar lijkt lichaamsgewicht. Gebruik in dat geval geen kolom voor het gewicht (--heading respondents:weight=).',
    unweighted: 'Er is geen kolom met gewichten, dus elke respondent telt even zwaar.',
    decimal:
      '“{{cell}}” onder “{{name}}” is gelezen als {{value}}. Klopt dat niet, schrijf de kolom dan zonder scheidingstekens voor duizendtallen.',
    followUp:
      'Geef aan hoeveel jaar deze mensen zijn gevolgd, boven 0 en hoogstens {{most}} (--follow-up). Overlijden binnen tien jaar is minder zeldzaam dan binnen één jaar.',
    allUsed: 'Alle {{used, number}} personen zijn gebruikt.',
    used: 'Gebruikte personen: {{used, number}}. Weggelaten: {{outside, number}} onder {{age}} jaar of van een niet onderzocht geslacht, {{incomplete, number}} met een ontbrekend antwoord, {{unplaced, number}} buiten de gebieden van de studie.',
    nobody:
      'Niemand in dit bestand is bruikbaar: {{outside, number}} onder {{age}} jaar of van een niet onderzocht geslacht, {{incomplete, number}} met een ontbrekend antwoord, en {{unplaced, number}} buiten de gebieden van de studie. Vergelijk de kolommen met het sjabloon.',
    people: '“{{cell}}” onder “{{name}}” is geen aantal mensen of aandeel. Schrijf een getal, 0 als er niemand is.',
    groups:
      'De samenstelling moet 2 tot en met {{most}} groepen naar opleiding en herkomst hebben, en heeft er {{groups, number}}. Geef een rij per gebied en groep, en voeg kleine groepen samen.',
    group:
      '“{{cell}}” onder “{{name}}” hoort niet bij de groepen van de samenstelling: {{known}}. Gebruik in beide bestanden dezelfde labels (--code "{{kind}}:{{name}}:{{cell}}=LABEL").',
    groupEmpty:
      'Geen respondent zit in deze groepen van de samenstelling: {{names}}. Controleer de spelling in beide bestanden.',
    repeated: 'Deze rij gaat over dezelfde mensen als rij {{other}}. Verwijder er een, of tel ze op.',
    makeUpEmpty:
      'De samenstelling heeft van één geslacht niemand in de leeftijdsgroep vanaf {{age}}. Voeg die rijen toe, of verwijder de kolom voor geslacht of leeftijd.',
    makeUpLacking:
      'De samenstelling heeft in {{names}} op sommige of alle leeftijden niemand. Daar is de samenstelling van alle gebieden samen gebruikt.',
  },
  all: 'Alle samen',
  method: 'Methode: hiërarchische gerelateerde regressie van persoonsrecords, een enquête en gebiedstotalen (Lifemap).',
  subject: 'Sterfte vanaf {{age}} jaar, naar {{by}}',
  model: { combined: 'Gecombineerd', individual: 'Alleen records', ecological: 'Alleen gebieden' },
  range: '{{estimate}} ({{lower}} tot {{upper}})',
  says: {
    share:
      'Ongeveer {{estimate}} van de sterftekloof tussen de armste en de rijkste 20% van de gebieden loopt via gedrag (waarschijnlijk tussen {{lower}} en {{upper}})',
    unclear:
      'Het is niet duidelijk of iets van de sterftekloof tussen de armste en de rijkste 20% van de gebieden via gedrag loopt (waarschijnlijk tussen {{lower}} en {{upper}})',
    against:
      'Gedrag werkt de sterftekloof tussen de armste en de rijkste 20% van de gebieden tegen: zonder dat zou die groter zijn (het aandeel ligt waarschijnlijk tussen {{lower}} en {{upper}})',
    reversed:
      'De sterfte is in de armste 20% van de gebieden lager dan in de rijkste, dus controleer welke kant van {{by}} de arme is',
    noGap:
      'Er is tussen de armste en de rijkste 20% van de gebieden geen duidelijke sterftekloof die gedrag zou kunnen verklaren',
    detail:
      'Vanaf {{age}} jaar zijn de odds op overlijden in het armste kwintiel naar {{by}} {{total}} keer die in het rijkste. Met {{factors}} op het niveau van het rijkste kwintiel zou dat {{direct}} keer zijn.',
    caveat:
      'Dit is een samenhang, geen bewijs van een oorzaak: al het andere dat met deze risicofactoren samengaat en het leven verkort, telt erin mee.',
    together: 'De aandelen en het wat-alsscenario gelden voor vrouwen en mannen samen.',
    simulated: 'Gesimuleerde data: geen van deze mensen bestaat echt.',
    notConverged: 'De schattingen zijn niet geconvergeerd, dus vertrouw niet op deze cijfers.',
    whatIf: {
      richest:
        'Als {{factor}} daalde tot het niveau van het rijkste kwintiel, zouden er per jaar ongeveer {{avoided}} sterfgevallen minder zijn (waarschijnlijk tussen {{lower}} en {{upper}}), een daling van {{fall}}.',
      harm: 'Een daling van {{factor}} leidt naar verwachting niet tot minder sterfte (de vermeden sterfte per jaar ligt waarschijnlijk tussen {{lower}} en {{upper}}).',
      half: 'Als {{factor}} halveerde, zouden er per jaar ongeveer {{avoided}} sterfgevallen minder zijn (waarschijnlijk tussen {{lower}} en {{upper}}), een daling van {{fall}}.',
      none: 'Als {{factor}} tot nul daalde, zouden er per jaar ongeveer {{avoided}} sterfgevallen minder zijn (waarschijnlijk tussen {{lower}} en {{upper}}), een daling van {{fall}}.',
    },
    everyFactor: 'elke risicofactor',
  },
  odds: {
    title: 'Hoeveel elke risicofactor de odds op overlijden verhoogt',
    caption:
      'Stippen zijn oddsratio’s en lijnen hun 95%-marges; 1 is geen effect. Vertrouw op het gecombineerde model: de records alleen zijn te weinig, en de gebieden alleen kunnen misleiden. Het armste kwintiel is afgezet tegen het rijkste, bij gelijk gedrag.',
    axis: 'Oddsratio',
    term: 'Vergeleken',
    poorest: { all: 'Armste kwintiel', female: 'Armste kwintiel, vrouwen', male: 'Armste kwintiel, mannen' },
  },
  shares: {
    title: 'Hoeveel van de kloof via elke factor loopt',
    caption:
      'Het aandeel in de kloof tussen het armste en het rijkste kwintiel, met de 95%-marge. De losse aandelen hoeven niet op te tellen tot het eerste.',
    effectCaption:
      'Zonder duidelijke kloof is er geen aandeel te geven. Dit zijn de oddsratio’s tussen het armste en het rijkste kwintiel die gedrag alleen zou geven, met hun 95%-marges.',
    axis: 'Aandeel in de kloof (%)',
    factor: 'Risicofactor',
    share: 'Aandeel in de kloof',
    effect: 'Oddsratio via de factor',
    chance: 'Kans dat het de sterfte in het armste kwintiel verhoogt',
  },
  whatIf: {
    title: 'Wat als het gedrag veranderde?',
    factor: 'Risicofactor',
    target: 'Daalt',
    targets: { richest: 'Tot niveau rijkste kwintiel', half: 'Met de helft', none: 'Tot nul' },
    legend: 'Daling sterfte vanaf {{age}} jaar (%)',
    caption:
      'De oddsratio’s gelden hier als oorzakelijk en de hele winst als onmiddellijk, dus lees dit als het hoogst haalbare.',
    fifth: 'Gebieden',
    fifths: {
      poorest: 'Armste kwintiel',
      second: 'Tweede kwintiel',
      middle: 'Middelste kwintiel',
      fourth: 'Vierde kwintiel',
      richest: 'Rijkste kwintiel',
      all: 'Alle gebieden',
    },
    avoided: 'Minder sterfte per jaar',
    fall: 'Daling sterfte',
    fallOf: 'Daling sterfte: {{value}}',
    avoidedOf: 'Minder sterfte per jaar: {{value}}',
  },
  view: {
    title: 'Hoeveel van de kloof loopt via gedrag?',
    lead: 'Waar mensen in armere gebieden eerder overlijden, ziet u hier hoeveel van de kloof samenhangt met risicofactoren als roken, drinken of obesitas, en hoeveel sterfte te vermijden is als die afnemen. Er zijn twee eigen bestanden voor nodig.',
    private:
      'Deze bestanden blijven in het geheugen van dit venster. Ze komen niet in een opgeslagen project, rapport, dia of deelbare pagina, dus u moet ze de volgende keer opnieuw kiezen.',
    needsIncome:
      'Hiervoor is het inkomen of de achterstand van elk gebied nodig. Laad uw bestanden opnieuw, met een tabel die een rij per gebied en zo’n kolom heeft.',
    needsCounts: 'Hiervoor zijn de sterfteaantallen nodig, en dit project is zonder opgeslagen.',
    example: 'Gesimuleerd voorbeeld proberen',
    exampleFiles: 'Gesimuleerde voorbeeldbestanden downloaden',
    kind: {
      respondents: 'Enquête over risicofactoren',
      records: 'Persoonsrecords',
      'make-up': 'Samenstelling gebieden (optioneel)',
    },
    hint: {
      respondents: 'Een rij per respondent: gebied, geslacht, leeftijd, tot zes ja/nee-risicofactoren en een gewicht.',
      records:
        'Een rij per gevolgde persoon: gebied, geslacht, leeftijd, dezelfde risicofactoren, en of die is overleden.',
      'make-up':
        'De inwoners van elk gebied naar opleiding, herkomst of beide. Dat helpt waar een gebied weinig respondenten heeft.',
    },
    choose: 'Bestand kiezen',
    chooseFor: 'Bestand kiezen: {{kind}}',
    template: 'Sjabloon',
    templateFor: 'Sjabloon: {{kind}}',
    reading: 'De bestanden worden gelezen…',
    how: 'Hoe het is gelezen',
    used: {
      respondents: '{{used, number}} respondenten',
      records: '{{used, number}} personen, van wie {{deaths, number}} overleden',
    },
    has: '{{name}} {{share}}',
    role: {
      area: 'Gebied',
      sex: 'Geslacht',
      age: 'Leeftijd',
      weight: 'Gewicht',
      outcome: 'Overleden',
      education: 'Opleiding',
      origin: 'Herkomst',
      people: 'Inwoners',
    },
    noColumn: 'Geen kolom',
    emptyCell: 'Leeg',
    meant: { ask: 'Kies…', yes: 'Ja', no: 'Nee', female: 'Vrouwen', male: 'Mannen', none: 'Geen antwoord' },
    factors: 'Risicofactoren',
    followUp: 'Jaren gevolgd',
    ageGroups: 'Leeftijdsgroepen vanaf',
    by: 'Orden gebieden naar',
    poorest: 'De armste hebben',
    ends: { low: 'Lage waarden', high: 'Hoge waarden' },
    start: 'Schatten',
    waiting: 'Dit kan starten zodra de hoofdschattingen klaar zijn.',
    files: 'Bestanden en instellingen',
    download: 'Tabel downloaden',
    downloadOf: 'Tabel downloaden: {{title}}',
  },
  cli: {
    summary: 'Schat hoeveel van de sterftekloof naar inkomen via gedrag loopt',
    by: 'de kolom van --covariates, zoals inkomen, die de gebieden in kwintielen verdeelt',
    poorest: 'welke kant ervan arm is (standaard: low)',
    respondents: 'een enquête: area, sex, age, ja/nee-risicofactoren, weight',
    records: 'gevolgde personen: area, sex, age, dezelfde risicofactoren, died',
    followUp: 'het aantal jaren dat de personen zijn gevolgd',
    makeUp: 'de inwoners van elk gebied naar opleiding, herkomst of beide',
    factors: 'hoogstens zes koppen, gescheiden door komma’s (standaard: de ja/nee-kolommen die beide bestanden hebben)',
    ageGroups: 'de eerste leeftijd van elke groep (standaard: zo dicht bij 35,55,75 als de klassen toelaten)',
    heading: 'welke kolom wat is, zoals records:outcome=cvd; mag vaker',
    code: 'wat een code betekent, zoals respondents:smoking:2=no; mag vaker',
    table: 'de te tonen tabel (standaard: odds-ratios)',
    out: 'schrijf ook alle tabellen naar deze map',
    templates: 'schrijf sjablonen van de drie bestanden naar deze map, en stop',
    example: 'schrijf de bestanden van een gesimuleerd voorbeeld naar deze map, en stop',
    project: 'haal de gebieden, aantallen en kenmerken uit een opgeslagen project',
    ess: 'trek door tot elke oddsratio zoveel effectieve trekkingen heeft',
    needsBy: 'Geef aan welke kolom van --covariates de gebieden van arm naar rijk ordent (--by).',
    badHeading:
      '--heading kan niet “{{text}}” zijn. Schrijf FILE:ROLE=HEADING, waarbij FILE respondents, records of make-up is, en ROLE een rol van dat bestand: {{roles}}.',
    badCode:
      '--code kan niet “{{text}}” zijn. Schrijf FILE:HEADING:CODE=MEANING, waarbij FILE respondents, records of make-up is.',
    exists: 'Dit bestand bestaat al en is ongemoeid gelaten. Kies een lege map.',
    written: 'Geschreven naar {{folder}}: {{files}}.',
    tryIt: 'Deze mensen en sterfgevallen zijn gesimuleerd. Voer in die map uit: {{command}}',
  },
} as const;
