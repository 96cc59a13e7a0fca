export const groups = {
  option:
    'een eigenschap van de grenzen, of een kolom van de gebiedskenmerken, die elk gebied indeelt in een groep, zoals een stad',
  numbered: 'Groep {{number}}',
  sized: '{{name}} ({{count, number}})',
  made: 'Er zijn {{count, number}} groepen, met deze aantallen gebieden: {{groups}}. Elke groep heeft eigen sterftecijfers naar leeftijd, en geen gebied wordt afgevlakt met een gebied uit een andere groep.',
  one: 'Elk gebied heeft dezelfde waarde voor “{{column}}”, dus er zijn geen groepen.',
  unknown:
    '“{{column}}” staat niet in de grenzen en niet in de gebiedskenmerken, dus de gebieden zijn er niet naar te groeperen. Kies uit: {{known}} (--group).',
  noColumns:
    'De gebieden zijn niet naar “{{column}}” te groeperen, want ze hebben geen eigenschappen. Voeg een tabel met gebiedskenmerken toe die die kolom heeft (--covariates).',
  missing_one:
    'Elk gebied heeft een groep nodig, maar {{names}} heeft geen waarde voor “{{column}}”. Vul die in, of laat het gebied weg (--leave-out).',
  missing_other:
    'Elk gebied heeft een groep nodig, maar {{count, number}} hebben geen waarde voor “{{column}}”: {{names}}. Vul ze in, of laat de gebieden weg (--leave-out).',
  mergedAcross:
    '{{name}} voegt gebieden uit verschillende groepen samen: {{groups}}. Voeg alleen gebieden uit één groep samen.',
  sharedIds:
    'Objecten met verschillende waarden voor “{{column}}” hebben dezelfde “{{key}}”: {{ids}}. Geef elk gebied een eigen code, of gebruik per groep één grenzenbestand en één tabel.',
  linkAcross: 'Groepen worden niet aan elkaar gekoppeld, dus deze koppelingen vervallen: {{pairs}}.',
  suggested:
    'De kaart bestaat uit delen die ver uit elkaar liggen: {{groups}}. Ze worden nu als één regio afgevlakt. Wilt u elk deel eigen sterftecijfers naar leeftijd en een eigen kaartvak geven, groepeer de gebieden dan naar “{{column}}” (--group).',
  files: {
    paired: 'Deze grenzen zijn {{name}}, en hun aantallen komen uit {{tables}}.',
    unclear:
      'Deze tabel past bij meer dan een van de grenzenbestanden {{maps}}. Zet de naam van de stad in de naam van beide bestanden, zoals leeds-areas.geojson en leeds-counts.csv.',
    unfitting:
      'Deze tabel noemt geen enkel gebied van {{maps}}. Controleer of ze de gebieden net zo aanduidt als de grenzen.',
    noTable: 'Bij deze grenzen is geen tabel met aantallen gevonden. Voeg er een toe, of verwijder dit bestand.',
    lacking: {
      deaths: 'Bij deze grenzen is geen sterfte gevonden. Voeg daarvan een tabel toe.',
      population: 'Bij deze grenzen is geen bevolking gevonden. Voeg daarvan een tabel toe.',
    },
    prefixed:
      'De grenzenbestanden delen codes, zoals {{id}}. Elke code begint daarom nu met de naam van de groep van het bestand, zoals in {{example}}.',
    needsPrefix:
      'De grenzenbestanden delen codes, dus het is niet duidelijk welke gebieden dit bestand bedoelt. Schrijf ze zoals in {{example}}.',
    bands:
      'De leeftijdsklassen van de groepen verschillen, dus alle gebruiken de {{count, number}} gemeenschappelijke: {{bands}}.',
    noBands:
      'De leeftijdsklassen van de groepen hebben te weinig gemeen: {{bands}}. Geef tabellen waarvan de klassen op dezelfde leeftijd beginnen en dezelfde grenzen hebben.',
    allSexes:
      'De aantallen van {{names}} zijn niet naar geslacht, dus vrouwen en mannen zijn in elke groep samengenomen.',
    oneSex: {
      female: 'De aantallen van {{names}} gaan alleen over vrouwen, dus mannen zijn in elke groep weggelaten.',
      male: 'De aantallen van {{names}} gaan alleen over mannen, dus vrouwen zijn in elke groep weggelaten.',
    },
    noSexes:
      'De aantallen van {{names}} gaan over één geslacht, dat bij een andere groep ontbreekt. Geef voor elke groep dezelfde geslachten.',
    years: 'De jaren van de groepen verschillen ({{spans}}), dus alle gebruiken de gemeenschappelijke: {{years}}.',
    noYears:
      'De groepen hebben geen jaar gemeen ({{spans}}), dus een verschil ertussen kan een verschil tussen perioden zijn. Geef voor elke groep dezelfde jaren of, om ze toch te vergelijken, tabellen zonder jaren.',
    undated:
      'De aantallen van {{names}} hebben geen jaren, dus per groep zijn alle jaren samengenomen. Controleer of ze dezelfde periode beslaan.',
    spans: 'De aantallen van de groepen beslaan niet evenveel jaren. Controleer of de perioden vergelijkbaar zijn.',
    causes: 'De groepen vermelden niet dezelfde doodsoorzaken, dus alleen hun totalen zijn gebruikt.',
    otherCause:
      'De sterfte van de groepen gaat niet over dezelfde oorzaken. Geef voor elke groep dezelfde oorzaken, met dezelfde namen.',
  },
  page: {
    label: 'Groepeer gebieden naar',
    none: 'Geen groepen',
    byFile: 'Grenzenbestand',
    title: 'Groepen, zoals steden',
    help: 'Elke groep krijgt eigen sterftecijfers naar leeftijd. Alle staan op één schaal.',
    accept: 'Groeperen naar “{{column}}”',
  },
  methods:
    'De gebieden vormen {{count, number}} groepen ({{groups}}), elk met een eigen leeftijdspatroon en eigen varianties, en zonder buren in een andere groep. De ranglijst omvat de gebieden van alle groepen.',
  panels: 'Elke groep is op eigen grootte getekend. De kleuren betekenen overal hetzelfde.',
  chart: {
    title: 'De groepen vergeleken',
    caption:
      'Ruit en lijn: de hele groep, met het 95%-interval. Stippen: de gebieden. Vak: de middelste helft daarvan.',
    figure: '{{estimate}} ({{lower}} tot {{upper}})',
    row: '{{name}}: {{estimate}} (waarschijnlijk tussen {{lower}} en {{upper}}). De gebieden lopen van {{least}} tot {{most}}.',
  },
  slide: {
    group: 'Groep',
    areas: 'Gebieden',
    notes:
      'Het cijfer van een groep komt uit de sterftecijfers van al haar gebieden, gewogen naar hun inwoners op elke leeftijd.',
    none: 'Minder dan twee groepen hebben cijfers, dus er valt niets te vergelijken.',
  },
  says: {
    two: {
      sure: '{{worst}} is slechter af dan {{best}}: {{worstAmount}} tegen {{bestAmount}}.',
      unsure:
        '{{worst}} heeft {{worstAmount}} en {{best}} {{bestAmount}}: te dicht bij elkaar om te zeggen wie slechter af is.',
    },
    several: {
      sure: '{{worst}} is het slechtst af, met {{worstAmount}}, tegen {{bestAmount}} in {{best}} aan het andere uiterste.',
      unsure:
        'De groepen lopen van {{worstAmount}} in {{worst}} tot {{bestAmount}} in {{best}}, maar het is niet zeker welke het slechtst af is.',
    },
    spread: 'De gebieden verschillen het meest binnen {{name}}, van {{least}} tot {{most}}.',
  },
} as const;
