export const explain = {
  view: 'Verklaren',
  sections: { label: 'Wat verklaren', areas: 'Omstandigheden', behaviour: 'Gedrag' },
  refused: {
    none: 'Er zijn geen gebiedskenmerken, dus “{{name}}” is niet te gebruiken. Voeg een tabel toe met een rij per gebied en een kolom per kenmerk.',
    unknown: 'Geen gebiedskenmerk heet “{{name}}”. Kies uit: {{names}}.',
    nothing: 'Noem minstens één gebiedskenmerk om de verschillen mee te verklaren.',
    twice: '“{{name}}” is twee keer genoemd. Noem elk kenmerk één keer.',
    kind: 'Een kenmerk is niet te gebruiken als “{{as}}”. Kies uit: {{kinds}}.',
    form: 'Er is geen regressievorm “{{form}}”. Kies uit: {{forms}}.',
    missing_one: '“{{name}}” heeft geen waarde voor gebied {{area}}. Vul die in, of laat dit kenmerk weg.',
    missing_other:
      '“{{name}}” heeft geen waarde voor {{count, number}} gebieden, zoals {{area}}. Vul ze in, of laat dit kenmerk weg.',
    text: '“{{name}}” heeft “{{value}}” voor gebied {{area}}, en dat is niet als getal gelezen. Verbeter de woorden in die kolom, of gebruik de kolom als categorieën.',
    constant: '“{{name}}” is in elk gebied gelijk en kan dus geen verschil verklaren. Laat het weg.',
    fifths:
      'Te veel gebieden hebben dezelfde waarde voor “{{name}}” om ze in kwintielen te verdelen. Gebruik het als getal of als categorieën.',
    categories:
      '“{{name}}” heeft {{found, number}} verschillende waarden, en er kunnen hoogstens {{most, number}} categorieën zijn. Gebruik het als getal of in kwintielen, of voeg waarden samen.',
    collinear:
      '“{{term}}” volgt in de gebieden met een schatting precies uit de kenmerken ervoor, dus hun bijdragen zijn niet te scheiden. Laat er een weg.',
    collinearInGroups:
      '“{{term}}” volgt precies uit de groepen gebieden en de kenmerken ervoor, dus hun bijdragen zijn niet te scheiden. Laat er een weg: een kenmerk moet binnen een groep verschillen.',
    fewAreas:
      'Deze kenmerken vragen minstens {{least, number}} gebieden met een schatting, en er zijn er {{found, number}}. Kies minder kenmerken of categorieën.',
    noRespondents:
      '“{{name}}” moet een aandeel uit een enquête worden. Noem een andere kolom met het aantal respondenten.',
    notCount:
      '“{{name}}” is voor gebied {{area}} geen geheel aantal mensen. Een aandeel uit een enquête vraagt het aantal dat ja zei en het aantal ondervraagden, geen percentage.',
    overRespondents:
      '“{{name}}” is voor gebied {{area}} groter dan “{{of}}”. Geef eerst het aantal dat ja zei, en dan het aantal ondervraagden.',
    shares: 'Er kan maar één kenmerk tegelijk een aandeel uit een enquête zijn. Laat de andere weg.',
    weakShare:
      '“{{term}}” verschilt tussen gebieden nauwelijks meer dan door toeval, gezien het aantal respondenten en de andere kenmerken. Neem meer enquêtejaren samen, of laat het weg.',
  },
  warning: {
    twoStep:
      'Deze cijfers komen uit al afgevlakte schattingen, dus de hellingen zijn onderschat en hun intervallen te smal. Neem de kenmerken op in het model voor cijfers die u wilt aanhalen.',
    standard: 'De kenmerken zijn opgenomen in het standaardmodel, niet in {{model}}.',
    notConverged:
      'De regressie is niet geconvergeerd, dus de cijfers kunnen afwijken. Sta meer trekkingen toe, of kies minder kenmerken.',
    withheld_one: '{{sex}}: één gebied is volgens de publicatieregel achtergehouden en doet niet mee.',
    withheld_other:
      '{{sex}}: {{count, number}} gebieden zijn volgens de publicatieregel achtergehouden en doen niet mee.',
    skipped: '{{sex}}: er is geen resultaat. {{text}}',
  },
  lead: {
    number: {
      higher:
        '{{measure}} is {{amount}} hoger (waarschijnlijk tussen {{lower}} en {{upper}}) in gebieden waar {{name}} {{step}} hoger is',
      lower:
        '{{measure}} is {{amount}} lager (waarschijnlijk tussen {{lower}} en {{upper}}) in gebieden waar {{name}} {{step}} hoger is',
      unclear:
        '{{measure}} hangt niet duidelijk samen met {{name}} (het verschil ligt waarschijnlijk tussen {{lower}} en {{amount}} waar {{name}} {{step}} hoger is)',
    },
    level: {
      higher:
        '{{measure}} is {{amount}} hoger (waarschijnlijk tussen {{lower}} en {{upper}}) in {{these}} dan in {{those}}',
      lower:
        '{{measure}} is {{amount}} lager (waarschijnlijk tussen {{lower}} en {{upper}}) in {{these}} dan in {{those}}',
      unclear:
        '{{measure}} verschilt niet duidelijk tussen {{these}} en {{those}} (het verschil ligt waarschijnlijk tussen {{lower}} en {{amount}})',
    },
    highest: 'de 20% gebieden met de hoogste waarde voor {{name}}',
    lowest: 'de 20% met de laagste',
    category: 'gebieden waar {{name}} {{level}} is',
    alone: '{{finding}}, maar een samenhang tussen gebieden toont geen oorzaak aan.',
    allowing:
      '{{finding}}, rekening houdend met {{others}}, maar een samenhang tussen gebieden toont geen oorzaak aan.',
  },
  shareOf: '{{name}} als aandeel van {{of}}',
  points_one: '{{value}} procentpunt',
  points_other: '{{value}} procentpunt',
  range: '{{estimate}} ({{lower}} tot {{upper}})',
  rSquared: {
    all: 'Wat u koos, hangt samen met {{estimate}} van de verschillen tussen gebieden (R², waarschijnlijk tussen {{lower}} en {{upper}}).',
    groups:
      'Wat u koos, hangt samen met {{estimate}} van de verschillen tussen gebieden van dezelfde groep (R², waarschijnlijk tussen {{lower}} en {{upper}}).',
  },
  table: {
    title: 'Wat met de verschillen samenhangt',
    covariate: 'Kenmerk',
    comparison: 'Vergelijking',
    difference: 'Verschil (95%-interval)',
    standardised: 'Per standaardafwijking',
    step: '{{step}} hoger',
    fifth: 'Kwintiel {{level}} tegenover het laagste',
    category: '{{level}} tegenover {{reference}}',
    note: 'Elk verschil is in de eenheid van de maat, bij gelijke andere kenmerken. Een standaardafwijking is een gangbare afstand tot het gemiddelde gebied; met die kolom vergelijkt u dus kenmerken onderling.',
  },
  scatter: {
    title: 'De gebieden, naar {{name}}',
    inside: 'Geschat met de kenmerken in het model, dus de cijfers kunnen iets afwijken van die in andere weergaven.',
    'two-step': 'De afgevlakte schattingen, zoals in de andere weergaven.',
    share: '{{name}} (%, afgevlakt)',
    expected: 'Verwacht uit de kenmerken',
    expectedTitle: 'De gebieden, tegenover wat de kenmerken doen verwachten',
    line: 'Lijn: de verwachting',
    lineOthers: 'Lijn: verwacht bij gemiddelde andere kenmerken',
    dot: '{{name}}: {{estimate}}, tegen {{expected}} verwacht',
    across: 'Horizontale as',
  },
  left: {
    title: 'Beter of slechter dan de omstandigheden doen verwachten',
    legend: 'Schatting min verwachting',
    expected: '{{estimate}}, tegen {{expected}} verwacht',
    chance: 'Kans dat het slechter af is dan verwacht: {{chance}}',
    caption:
      'Gebieden die duidelijk slechter af zijn dan verwacht (ruiten in de grafiek): {{worse, number}}. Duidelijk beter af (vierkanten): {{better, number}}.',
    hatching: 'Geen schatting, of te onzeker',
    area: 'Gebied',
    imprecise: '{{name}} (te onzeker)',
    estimate: 'Schatting',
    suggested: 'Verwacht',
    difference: 'Verschil (95%-interval)',
    worse: 'Kans slechter af',
  },
  section: {
    title: 'Wat hangt samen met de verschillen tussen gebieden?',
    by: 'Verklaar met',
    add: 'Kenmerk toevoegen',
    adding: 'Toevoegen…',
    remove: '{{name}} verwijderen',
    use: 'Gebruik {{name}} als',
    as: { number: 'getal', fifths: 'kwintielen', categories: 'categorieën', share: 'aandeel van {{of}}' },
    survey: 'Uit een enquête',
    form: 'Methode',
    forms: { inside: 'In het model (aanbevolen)', 'two-step': 'Twee stappen (zwakkere helling)' },
    start: 'Berekenen',
    choose: 'Kies minstens één kenmerk.',
    waiting: 'Dit start zodra de schattingen klaar zijn.',
    absent:
      'Wilt u zien wat met de verschillen samenhangt, voeg dan een tabel toe met wat u over elk gebied weet, zoals inkomen, werkloosheid of groen. Geef die een rij per gebied en een kolom per kenmerk, en laad de tabel met uw andere bestanden.',
    absentNoCounts:
      'Dit project is zonder aantallen en gebiedskenmerken opgeslagen, dus er is niets om de verschillen mee te verklaren.',
    downloadCoefficients: 'Verschillen downloaden (CSV)',
    downloadResiduals: 'Gebieden downloaden (CSV)',
    files: { coefficients: 'verklaren', residuals: 'residuen', twoStep: 'twee-stappen' },
  },
  cli: {
    summary: 'toon wat met de verschillen tussen gebieden samenhangt: een regressie op hun kenmerken',
    by: 'gebiedskenmerken, met komma’s ertussen: NAME, NAME:fifths, NAME:categories, of YES/ASKED voor een aandeel uit een enquête',
    form: 'inside (standaard) neemt de kenmerken op in het model; two-step doet een regressie op de afgevlakte schattingen, wat hellingen verzwakt',
    residuals:
      'toon in plaats van de coëfficiënten hoeveel beter of slechter elk gebied het doet dan zijn kenmerken doen verwachten',
    refitting: 'Opnieuw schatten, met de kenmerken in het model.',
    noBy: 'Noem de kenmerken met --by. Kies uit: {{names}}.',
    noCovariates:
      'Er is niets om de verschillen mee te verklaren. Geef een tabel met --covariates, en noem de kolommen met --by.',
    simulated: 'Deze cijfers komen uit gesimuleerde sterfgevallen.',
  },
} as const;
