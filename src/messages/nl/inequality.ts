export const inequality = {
  times: '{{value}}\u00a0keer',
  likely: 'waarschijnlijk tussen {{lower}} en {{upper}}',
  truth: 'Werkelijk: {{value}}',
  finding: {
    lowWorse: 'Mensen zijn slechter af in gebieden waar {{by}} lager is',
    highWorse: 'Mensen zijn slechter af in gebieden waar {{by}} hoger is',
    unclear: 'Er is geen duidelijke helling van gebieden waar {{by}} laag is naar gebieden waar het hoog is',
    own: 'Er is een kloof van {{amount}} tussen de 10% mensen die het best en de 10% die het slechtst af zijn',
  },
  lead: {
    rises:
      '{{measure}} stijgt met {{amount}} van de gebieden waar {{by}} het laagst is naar die waar het het hoogst is (waarschijnlijk tussen {{lower}} en {{upper}}).',
    falls:
      '{{measure}} daalt met {{amount}} van de gebieden waar {{by}} het laagst is naar die waar het het hoogst is (waarschijnlijk tussen {{lower}} en {{upper}}).',
    unclear:
      'Van de gebieden waar {{by}} het laagst is naar die waar het het hoogst is, ligt de verandering waarschijnlijk tussen {{lower}} en {{upper}}.',
    own: '{{measure}} is ongeveer {{worst}} voor de 10% mensen in de gebieden die het slechtst af zijn, en {{best}} voor de 10% in de gebieden die het best af zijn. De kloof ligt waarschijnlijk tussen {{lower}} en {{upper}}.',
  },
  gap: {
    name: 'Kloof tussen uiterste decielen',
    meaning:
      'Het cijfer voor de 10% mensen in de gebieden waar {{by}} het hoogst is, min dat voor de 10% waar het het laagst is.',
    own: 'Het cijfer voor de 10% mensen in de gebieden met de hoogste cijfers, min dat voor de 10% met de laagste.',
  },
  slope: {
    name: 'Hellingsindex van ongelijkheid',
    meaning:
      'Het cijfer bij de hoogste waarde van {{by}} min dat bij de laagste, op een rechte lijn door de hele bevolking.',
  },
  relative: {
    name: 'Relatieve index van ongelijkheid',
    meaning: 'Het cijfer van dezelfde lijn bij de hoogste waarde van {{by}}, gedeeld door dat bij de laagste.',
  },
  chart: {
    title: '{{measure}}, per kwintiel van {{by}}',
    ownTitle: '{{measure}}, per kwintiel van de bevolking',
    caption:
      'Elke stip is een vijfde van de bevolking (een kwintiel), en de balk de marge. De streepjeslijn toont de hellingsindex.',
    ownCaption: 'Elke stip is een vijfde van de bevolking (een kwintiel), en de balk de marge.',
    axis: 'Kwintielen van de bevolking, op volgorde van {{by}}',
    ownAxis: 'Kwintielen van de bevolking, op volgorde van gebiedscijfer',
    fifths: { lowest: 'Laagste', second: 'Tweede', middle: 'Midden', fourth: 'Vierde', highest: 'Hoogste' },
  },
  table: {
    fifth: 'Kwintiel',
    estimate: 'Schatting',
    range: 'Marge',
    truth: 'Werkelijk',
    span: '{{lower}} tot {{upper}}',
    fifthOf: {
      lowest: 'Laagste kwintiel',
      second: 'Tweede kwintiel',
      middle: 'Middelste kwintiel',
      fourth: 'Vierde kwintiel',
      highest: 'Hoogste kwintiel',
    },
    figure: 'Cijfer',
  },
  notes:
    'Elk kwintiel (20%) en elk deciel (10%) telt evenveel mensen, en het cijfer komt uit de samengenomen sterftecijfers van zijn gebieden. De cijfers vergelijken gebieden, geen personen, en tonen niet waardoor het verschil komt.',
  ownNotes:
    'Niemand weet precies welke gebieden het slechtst af zijn, dus ze worden in elke aannemelijke kaart opnieuw op volgorde gezet. De kloof is daardoor groter dan de afgevlakte kaart doet vermoeden.',
  flattened: 'Het model kende {{by}} niet, dus door het afvlakken lijkt deze helling waarschijnlijk zwakker dan ze is.',
  adjusted: 'Deze cijfers komen uit een model met {{by}} erin, zodat afvlakken de helling niet verzwakt.',
  secondFit:
    'Deze cijfers komen uit een tweede berekening, van het standaardmodel met {{by}} erin, zodat afvlakken de helling niet verzwakt. De kaart is ongewijzigd.',
  defined: '{{name}}. {{meaning}}',
  section: {
    by: 'Orden gebieden naar',
    itself: 'De maat zelf',
    waiting: 'De kloof wordt berekend…',
    provisional: 'Voorlopig: afvlakken verzwakt deze helling zolang het model niet met {{by}} erin is geschat.',
    published:
      'Het gebruikte model is een gepubliceerd model zonder gebiedskenmerken, dus door het afvlakken lijkt deze helling waarschijnlijk zwakker dan ze is.',
    start: 'Schatten met {{by}} in het model',
    startStandard: 'Standaardmodel schatten met {{by}}',
    download: 'CSV downloaden',
    file: 'ongelijkheid',
    absent:
      'Wilt u de helling naar inkomen of achterstand zien, voeg dan een tabel toe met een rij per gebied en een kolom voor elk van die cijfers. Laad die met uw andere bestanden.',
    absentNoCounts:
      'Dit project is zonder aantallen opgeslagen, en dus zonder gebiedskenmerken. Open het volledige project om de helling naar inkomen of achterstand te zien.',
    addTable: 'Tabel toevoegen',
    template: 'Sjabloon downloaden',
    templateFile: 'covariates-template.csv',
  },
  refused: {
    none: 'Er is geen tabel met gebiedskenmerken, dus de gebieden zijn niet naar “{{name}}” te ordenen. Voeg er een toe, met een rij per gebied.',
    unknown: 'De gebiedskenmerken hebben geen kolom “{{name}}”. Kies uit: {{names}}.',
    missing:
      'Gebied {{area}} heeft inwoners maar geen waarde voor “{{name}}” in de gebiedskenmerken (gebieden zonder waarde: {{lacking, number}}). Vul de gaten, voeg die gebieden samen met buren, of kies een andere kolom.',
    text: 'Gebied {{area}} heeft “{{value}}” voor “{{name}}” in de gebiedskenmerken, en dat is geen getal. Verbeter het, of kies een kolom met getallen.',
    constant: '“{{name}}” is in elk gebied gelijk en kan ze dus niet ordenen. Kies een andere kolom.',
    nobody: 'De aantallen hebben geen inwoners voor “{{sex}}”, dus er is geen kloof te meten. Kies een ander geslacht.',
  },
  cli: {
    summary: 'meet de kloof tussen decielen van de bevolking, en de helling over een gebiedskenmerk',
    by: 'het kenmerk dat de gebieden ordent en in het model komt (standaard: de maat zelf)',
    project:
      'Het project is geschat zonder “{{by}}” in het model, dus afvlakken heeft de helling waarschijnlijk verzwakt. Voer deze opdracht uit op de bestanden, of sla het project op met --adjust.',
    published:
      'Het model “{{model}}” gebruikt geen gebiedskenmerken, dus afvlakken heeft de helling over “{{by}}” waarschijnlijk verzwakt. Laat --model weg om het kenmerk in het model op te nemen.',
    noBy: 'Noem voor de hellingsindex en de relatieve index een kenmerk met --by. Kies uit: {{names}}.',
    noCovariates:
      'Voeg voor de hellingsindex en de relatieve index --covariates toe met een tabel van gebieden, en --by met een kolom.',
    says: '{{sex}}: {{text}}',
  },
} as const;
