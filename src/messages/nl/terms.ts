export const terms = {
  place: { file: '{{file}}: {{text}}', row: '{{file}}, rij {{row}}: {{text}}' },
  sex: { female: 'Vrouwen', male: 'Mannen', all: 'Iedereen' },
  measure: {
    le: {
      name: 'Levensverwachting',
      atBirth: 'Levensverwachting bij geboorte',
      atAge: 'Levensverwachting op {{age}} jaar',
      meaning:
        'De levensverwachting is het aantal jaren dat mensen gemiddeld nog zouden leven als de sterftecijfers bleven zoals ze zijn.',
    },
    hle: {
      name: 'Gezonde levensverwachting',
      atBirth: 'Gezonde levensverwachting bij geboorte',
      atAge: 'Gezonde levensverwachting op {{age}} jaar',
      meaning:
        'De gezonde levensverwachting is het aantal jaren dat mensen gemiddeld nog in goede gezondheid zouden leven als sterfte en gezondheid bleven zoals ze zijn. Het gaat om de gezondheid die mensen zelf in een enquête opgaven.',
    },
    'unhealthy-years': {
      name: 'Tijd in slechte gezondheid',
      atBirth: 'Tijd in slechte gezondheid vanaf geboorte',
      atAge: 'Tijd in slechte gezondheid vanaf {{age}} jaar',
      meaning:
        'De tijd in slechte gezondheid is de levensverwachting min de jaren in goede gezondheid, zoals mensen die zelf in een enquête opgaven. Meer geldt als slechter, maar het cijfer kan ook laag zijn doordat mensen kort leven. Lees het dus naast de gezonde levensverwachting.',
    },
    'healthy-percent': {
      name: 'Aandeel gezonde jaren',
      atBirth: 'Aandeel gezonde jaren vanaf geboorte',
      atAge: 'Aandeel gezonde jaren vanaf {{age}} jaar',
      meaning:
        'Het aandeel gezonde jaren is de gezonde levensverwachting als percentage van de levensverwachting op dezelfde leeftijd. Het gaat om de gezondheid die mensen zelf in een enquête opgaven.',
    },
    hale: {
      name: 'Gezondheidsgewogen levensverwachting',
      atBirth: 'Gezondheidsgewogen levensverwachting bij geboorte',
      atAge: 'Gezondheidsgewogen levensverwachting op {{age}} jaar',
      meaning:
        'De gezondheidsgewogen levensverwachting weegt elk levensjaar met de gezondheidsscore uit een enquête: een jaar in volle gezondheid telt voor één, een jaar met score 0,5 voor de helft.',
    },
    subject: { female: '{{measure}} voor vrouwen', male: '{{measure}} voor mannen', all: '{{measure}}' },
    years: {
      axis: '{{measure}}',
      figure: '{{value}}',
      amount: '{{value}}\u00a0jaar',
      difference: '{{value}}\u00a0jaar',
    },
    percent: {
      axis: '{{measure}} (%)',
      figure: '{{value}}%',
      amount: '{{value}}%',
      difference: '{{value}}\u00a0procentpunt',
    },
    rate: { figure: '{{value}}', amount: '{{value}}\u00a0per 100.000', difference: '{{value}}\u00a0per 100.000' },
    ratio: { figure: '{{value}}', amount: '{{value}}', difference: '{{value}}\u00a0punten' },
  },
  flag: {
    'no-population': 'Hier woont niemand, dus er is geen schatting.',
    withheld: 'De schatting is achtergehouden: ze is onzekerder dan de publicatieregel toestaat.',
    imprecise: 'De schatting is minder zeker dan de publicatieregel vraagt. Wees er voorzichtig mee.',
    'small-population': 'Minder dan 2.000 persoonsjaren: de schatting leunt sterk op de buurgebieden.',
    'suppressed-counts':
      'Sommige aantallen zijn onderdrukt. De schatting gebruikt hun mogelijke bereik; de getoonde sterfgevallen en het ruwe cijfer gebruiken het midden daarvan.',
    'counts-hidden': 'De sterfgevallen of het ruwe cijfer zijn verborgen om kleine aantallen te beschermen.',
    'own-data-worse':
      'Dit gebied heeft duidelijk meer sterfgevallen dan bij de afgevlakte schatting past. Mensen leven hier mogelijk korter dan geschat: kijk ook naar het ruwe cijfer.',
    'own-data-better':
      'Dit gebied heeft duidelijk minder sterfgevallen dan bij de afgevlakte schatting past. Mensen leven hier mogelijk langer dan geschat: kijk ook naar het ruwe cijfer.',
    'few-respondents': 'Minder dan 45 respondenten: de schatting van de gezondheid leunt sterk op de andere gebieden.',
    'raw-no-respondents': 'In sommige leeftijdsklassen is niemand ondervraagd, dus er is geen ruw cijfer.',
    'raw-no-open-deaths':
      'Geen sterfgevallen in de oudste leeftijdsklasse, dus het ruwe cijfer leent daar het sterftecijfer van de regio.',
    'raw-empty-band':
      'Sommige leeftijdsklassen zijn leeg, dus het ruwe cijfer leent daar de sterftecijfers van de regio.',
    'raw-ended-early':
      'Eén leeftijdsklasse heeft zoveel sterfgevallen voor haar omvang dat de ruwe overlevingstafel daar eindigt.',
    'raw-few-deaths': 'Minder dan 10 sterfgevallen op deze leeftijden, dus het ruwe cijfer is onbetrouwbaar.',
    'counts-removed':
      'Sterfgevallen, ruwe cijfers en controles op aantallen staan niet in dit bestand: het is zonder aantallen opgeslagen.',
    'not-converged': 'De schattingen waren nog niet stabiel toen de berekening stopte. Vertrouw er niet op.',
    simulated: 'De sterfgevallen zijn gesimuleerd.',
  },
} as const;
