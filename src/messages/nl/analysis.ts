export const analysis = {
  unknownModel: 'Er is geen model “{{model}}”. Kies uit: {{models}}.',
  unknownMeasure: 'Deze leeftijdsklassen geven geen maat “{{measure}}”. Kies uit: {{measures}}.',
  unknownSex: 'De aantallen geven geen resultaten voor “{{sex}}”. Kies uit: {{sexes}}.',
  badSetting: 'De instelling “{{name}}” is {{value}}. Geef een geheel getal van {{least}} tot en met {{most}}.',
  cannotAdjust:
    'Het model “{{model}}” gebruikt geen gebiedskenmerken. Gebruik het standaardmodel, of neem geen kenmerken mee.',
  noCovariates: 'Er is geen tabel met gebiedskenmerken, dus het model kan “{{name}}” niet meenemen. Voeg er een toe.',
  unknownCovariate: 'De gebiedskenmerken hebben geen kolom “{{name}}”. Kies uit: {{names}}.',
  covariateMissing:
    'Gebied {{area}} heeft inwoners maar geen waarde voor “{{name}}”. Vul die in, of neem dit kenmerk niet mee.',
  covariateText: 'Gebied {{area}} heeft “{{value}}” voor “{{name}}”, en dat is geen getal. Neem alleen getallen mee.',
  covariateConstant: '“{{name}}” is in elk gebied gelijk en verklaart dus niets. Neem het niet mee.',
  surveyAllAlike:
    'De enquête heeft geen respondenten voor “{{sex}}”, of ze gaven allemaal het beste of het slechtste antwoord. De gezondheid is dus niet te schatten. Controleer de geslachten, en welke antwoorden als gezond tellen.',
  noYears: 'Er zijn jaren gekozen, maar de aantallen hebben er geen. Voeg een jaarkolom toe, of laat de jaren weg.',
  yearsOutside: 'Er zijn geen aantallen voor {{year}}. Kies een periode binnen de beschikbare jaren: {{years}}.',
  yearsBackwards: 'De periode {{from}}-{{to}} eindigt voordat ze begint. Geef het vroegste jaar eerst.',
  openAge:
    'Geen leeftijdsklasse na de eerste begint bij {{age}}. Sluit de tafel af bij een van deze leeftijden: {{ages}}.',
  tooFewAreas:
    'Afvlakken vraagt minstens 3 bewoonde gebieden, en het aantal is {{areas}}. Gebruik een ruwe overlevingstafel.',
  tooFewBands: 'Een overlevingstafel vraagt minstens 2 leeftijdsklassen. Geef sterfte en bevolking naar leeftijd.',
  noDeaths:
    'Er zijn in deze periode geen sterfgevallen voor “{{sex}}”. Controleer de kolom met sterfgevallen, of neem meer jaren samen.',
  noOpenDeaths:
    'De hele regio heeft geen sterfgevallen of geen bevolking voor “{{sex}}” van {{band}} jaar, dus de overlevingstafel heeft geen einde. Sluit de tafel af bij een lagere leeftijd.',
  disconnected:
    'De koppelingen tussen buren verbinden niet alle gebieden. Koppel elk eiland of elke losse groep aan de rest.',
  deathsWithoutPeople_one:
    '{{deaths, number}} sterfgevallen vallen in een cel zonder bevolking (gebied {{area}}, “{{sex}}”, {{band}} jaar) en blijven buiten het model. Sluit u de tafel bij een lagere leeftijd af, dan tellen ze mogelijk wel mee.',
  deathsWithoutPeople_other:
    '{{deaths, number}} sterfgevallen vallen in {{count, number}} cellen zonder bevolking (de eerste: gebied {{area}}, “{{sex}}”, {{band}} jaar) en blijven buiten het model. Sluit u de tafel bij een lagere leeftijd af, dan tellen ze mogelijk wel mee.',
  notConverged:
    'De schattingen waren na {{draws, number}} trekkingen nog niet stabiel (grootste R-hat {{rhat}}, kleinste effectieve steekproefomvang {{ess, number}}). Vertrouw er niet op. Neem meer jaren samen, sluit de tafel af bij een lagere leeftijd of voeg de kleinste gebieden samen.',
  divergences:
    'Bij {{divergences, number}} van de {{draws, number}} trekkingen was er een rekenprobleem (een divergentie). De uiteinden van de intervallen kunnen iets afwijken; probeer een ander startgetal en vergelijk.',
} as const;
