export const agePatterns = {
  view: 'Leeftijden',
  title: 'Op welke leeftijden verschillen gebieden?',
  waiting: 'De leeftijdspatronen verschijnen zodra de schattingen klaar zijn.',
  working: 'De sterfte per leeftijd wordt berekend…',
  oneBand:
    'Deze aantallen hebben maar één leeftijdsklasse en tonen dus geen patroon naar leeftijd. Laad sterfte en bevolking naar leeftijd.',
  noAgeRates:
    'Het model {{model}} geeft één ratio per gebied en geen sterftecijfers naar leeftijd. Gebruik het model age-space om leeftijdspatronen te zien.',
  badGroups:
    'Leeftijdsgroepen moeten oplopen en beginnen waar een leeftijdsklasse begint, maar opgegeven is {{given}}. Kies uit: {{ages}}.',
  lead: {
    same: 'In deze schattingen doet een gebied dat het op één leeftijd slecht doet, het op elke leeftijd ongeveer even slecht: het verschil tussen gebieden hangt nauwelijks van de leeftijd af.',
    little:
      'In deze schattingen doet een gebied dat het op één leeftijd slecht doet, het meestal ook op andere slecht: ongeveer {{share}} van het verschil tussen gebieden hangt van de leeftijd af (waarschijnlijk tussen {{lower}} en {{upper}}).',
    much: 'In deze schattingen verandert de positie van een gebied flink met de leeftijd: ongeveer {{share}} van het verschil tussen gebieden hangt van de leeftijd af (waarschijnlijk tussen {{lower}} en {{upper}}).',
    unsure:
      'Uit deze sterfgevallen blijkt niet goed of de positie van gebieden per leeftijd verschilt: {{lower}} tot {{upper}} van het verschil tussen gebieden kan van de leeftijd afhangen.',
  },
  limited: {
    standard:
      'Het gebruikte model ({{model}}) staat gebieden maar een beperkt leeftijdspatroon toe. In het model age-space kan een gebied slecht zijn voor jongeren en goed voor ouderen.',
    other:
      'Het gebruikte model ({{model}}) geeft elk gebied één niveau voor alle leeftijden. In het model age-space kan een gebied slecht zijn voor jongeren en goed voor ouderen.',
    unadjusted: 'Het gebruikt geen gebiedskenmerken.',
    refit: 'Opnieuw schatten met age-space',
  },
  chosen: { label: 'Uitgelicht', suggested: 'Hoogste en laagste in totaal:', remove: '{{name}} niet meer uitlichten' },
  download: 'CSV downloaden',
  downloadHint: 'De afgevlakte sterftecijfers en ratio’s achter de kaarten, zonder aantallen sterfgevallen.',
  subject: 'Sterfte naar leeftijd',
  subjectOfCause: 'Sterfte naar leeftijd ({{cause}})',
  percent: '{{value}}%',
  fileName: 'sterfte naar leeftijd',
  age: '{{ages}} jaar',
  ages: '{{ages}} jaar',
  maps: {
    title: 'Sterfte tegenover de regio, naar leeftijd',
    caption: 'Elke kaart vergelijkt de gebieden met de hele regio op die leeftijden. De kleuren zijn overal gelijk.',
    key: 'Sterfte boven of onder die van de regio',
    detail: 'Kaarten',
    groups: 'Brede groepen',
    bands: 'Elke klasse',
    region: 'Regio: {{rate}} per 100.000',
    few: '{{ages}} (weinig sterfte)',
    outlined: 'Omlijnd: {{names}}.',
    fewHelp:
      '“Weinig sterfte” staat bij leeftijden met minder dan één sterfgeval per gebied: die kaarten lenen hun patroon vooral van andere leeftijden.',
    pointed: '{{name}}: {{figure}}',
  },
  curves: {
    title: 'Sterfte naar leeftijd, per gebied',
    raw: 'Ruwe sterfte naar leeftijd',
    rawCaption: 'Eén lijn per gebied, op de as waar niemand overleed. De afgevlakte lijn van de regio is gestreept.',
    smoothed: 'Afgevlakte sterfte naar leeftijd',
    smoothedCaption: 'Eén lijn per gebied, met het meeste toeval eruit. Die van de regio is gestreept.',
    axis: 'Sterfte per jaar per 100.000',
  },
  split: {
    title: 'Hoeveel is leeftijd, en hoeveel is plek?',
    help: 'De variatie in de afgevlakte sterftecijfers is gesplitst in wat leeftijd overal doet, wat een plek op elke leeftijd doet, en wat een plek alleen op sommige leeftijden doet (de interactie). Onder Controles kunt u toetsen of die interactie echt is.',
    sparse_one:
      'Een van de {{bands}} leeftijdsklassen heeft weinig sterfgevallen maar telt hier even zwaar als de andere, dus haar aandeel berust vooral op het model.',
    sparse_other:
      '{{count}} van de {{bands}} leeftijdsklassen hebben weinig sterfgevallen maar tellen hier even zwaar als de andere, dus hun aandeel berust vooral op het model.',
    between: 'waarschijnlijk {{lower}} tot {{upper}}',
    age: 'Leeftijd',
    place: 'Plek, op elke leeftijd',
    interaction: 'Plek, op sommige leeftijden',
    placeTitle: 'Wat elke plek op elke leeftijd doet',
    placeCaption: 'De sterfte van elk gebied tegenover een doorsnee gebied, gemiddeld over de leeftijdsklassen.',
    placeKey: 'Sterfte boven of onder een doorsnee gebied',
    allAges: 'Alle leeftijden',
    linesTitle: 'Wat elke plek alleen op sommige leeftijden doet',
    linesCaption: 'Eén lijn per gebied. Boven de 1 doet het het op die leeftijd slechter dan over het geheel.',
    linesAxis: 'Maal de sterfte volgens alleen leeftijd en plek',
  },
  table: {
    show: 'Als tabel tonen',
    area: 'Gebied',
    figure: '{{estimate}} ({{lower}} tot {{upper}})',
    showOf: 'Als tabel tonen: {{title}}',
    ranges: '{{what}}. Tussen haakjes staat de marge (95%).',
    more: 'Meer gebieden tonen (nog {{left, number}})',
  },
  test: {
    title: 'Verschillen gebieden in hun leeftijdspatroon?',
    help: 'Dit schat twee modellen op dezelfde sterfgevallen. In het ene kan een gebied slecht zijn voor jongeren en goed voor ouderen (een interactie van leeftijd en plek). In het andere kan dat niet. Uw schattingen blijven zoals ze zijn.',
    start: 'Interactie toetsen',
    verdict: {
      needed:
        'Ja: de interactie is nodig. De positie van een gebied hangt van de leeftijd af, meer dan toeval verklaart.',
      unclear:
        'Misschien: de ene score pleit duidelijk voor de interactie en de andere niet. Wees dus voorzichtig met leeftijdspatronen.',
      'not-found':
        'Er is geen interactie gevonden: één niveau per gebied beschrijft deze sterfte ongeveer even goed. Een kleine interactie kan nog achter toeval schuilgaan.',
      unsettled:
        'Een van de twee berekeningen werd niet stabiel, dus de scores geven geen uitsluitsel. Vraag meer trekkingen.',
    },
    score: 'Score',
    with: 'Met interactie',
    without: 'Zonder',
    gain: 'Winst',
    gainSe: 'Standaardfout',
    dic: 'DIC',
    waic: 'Voorspelscore (WAIC)',
    footnote:
      'Lagere scores zijn beter, dus een positieve winst pleit voor de interactie. Winst in DIC is duidelijk boven 7, en winst in WAIC als die groter is dan zowel 4 als tweemaal de standaardfout.',
  },
  cli: {
    ages: 'Toon per gebied de sterftecijfers per leeftijdsklasse, ruw en afgevlakt',
    ageGroups: 'voeg de klassen samen tot groepen die op deze leeftijden beginnen, zoals 0,45,65',
    split: 'toon in plaats daarvan het aandeel van leeftijd, plek en hun interactie in de variatie',
    interaction: 'Toets met DIC en WAIC of gebieden verschillen in hun leeftijdspatroon',
    ownModels: 'Deze toets schat twee eigen modellen op alleen de sterfte. Laat --model en --adjust weg.',
  },
} as const;
