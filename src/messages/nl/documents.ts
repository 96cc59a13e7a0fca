export const documents = {
  pdf: { name: 'Rapport (PDF)', description: 'Samenvatting, kaart, ranglijst, methode en controles' },
  pptx: { name: 'PowerPoint', description: 'De presentatie, met bewerkbare tekst en tabellen' },
  html: {
    name: 'Deelbare pagina (HTML)',
    description: 'Eén interactief bestand, zonder sterfteaantallen tenzij u ze toevoegt',
  },
  page: 'Pagina {{number, number}}',
  footer: '{{first}} · {{second}}',
  source: 'Bron: {{source}}',
  credit: 'Afgevlakte schattingen, gemaakt met Lifemap.',
  headline:
    '{{subject}} is over het geheel {{region}}, van ongeveer {{worstValue}} in {{worst}} tot {{bestValue}} in {{best}}.',
  nameAndId: '{{name}} ({{id}})',
  noted: '{{name}} {{marks}}',
  note: '{{mark}} {{text}}',
  columns: {
    group: 'Wie',
    region: 'Hele regio',
    range: 'Marge',
    deaths: 'Sterfgevallen',
    worstArea: 'Slechtst af',
    bestArea: 'Best af',
    check: 'Controle',
    value: 'Waarde',
    result: 'Uitkomst',
    meaning: 'Betekenis',
  },
  areaValue: '{{area}}: {{value}}',
  reading:
    'Plaats 1 is het slechtst af. Een marge bevat 95% van de kans. Waar de marges van twee gebieden sterk overlappen, blijkt uit de gegevens niet welk slechter af is.',
  methods: {
    title: 'Methode',
    data: 'De levensverwachting is met Lifemap geschat voor {{areas, number}} gebieden, uit de sterfte in {{personYears}} persoonsjaren, in {{bands}} leeftijdsklassen met {{open}} als laatste.',
    dataInPeriod:
      'De levensverwachting is met Lifemap geschat voor {{areas, number}} gebieden, uit de sterfte in {{personYears}} persoonsjaren ({{period}}), in {{bands}} leeftijdsklassen met {{open}} als laatste.',
  },
  report: {
    summary: 'Samenvatting',
    map: 'Kaart',
    ranking: 'Ranglijst',
    checks: 'Controles',
    howSure: 'Hoe zeker is dit?',
    surroundings: 'Het gebied en zijn buren',
    chartKey: 'Een stip is een schatting, de lijn erdoor de marge. De streepjeslijn is de hele regio.',
    chanceMap: 'Waar men waarschijnlijk het slechtst af is',
    fitByArea:
      'Per gebied: {{outside, number}} van de {{total, number}} sterfteaantallen buiten de marge die het model verwacht.',
    fitByAge: 'Naar leeftijd: {{outside, number}} van de {{total, number}}.',
    fitHelp:
      'Alleen al door toeval valt tot 1 op de 20 aantallen buiten zijn marge. Fouten in de aantallen zelf vinden deze controles niet.',
    deathsWithoutPeople: 'Sommige sterfgevallen vallen in cellen zonder bevolking en blijven buiten het model.',
    characters: 'Tekens buiten het lettertype van dit rapport',
    charactersHelp:
      'Uw PDF-lezer toont deze mogelijk als een gat of een blokje: {{characters}}. U kunt ze wel zoeken en kopiëren. Bij een gebied met zo’n teken in de naam staat in de ranglijst ook de code.',
    character: '{{character}} ({{code}})',
  },
  slides: { continued: '{{title}} (vervolg)', figure: 'Figuur' },
  shared: {
    sex: 'Wie',
    colourBy: 'Kleur de kaart naar',
    search: 'Zoek een gebied',
    noMatch: 'Geen gebied met die naam.',
    prompt: 'Kies een gebied om erover te lezen.',
    map: 'Kaart van de gebieden. Met de pijltoetsen loopt u ze af in de volgorde van de ranglijst.',
    table: 'Alle gebieden',
    about: 'Over deze cijfers',
    noScript:
      'Deze viewer toont de pagina zonder interactie. Open het bestand in een webbrowser om te zoeken en gebieden te kiezen.',
  },
} as const;
