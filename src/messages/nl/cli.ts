export const cli = {
  serve: {
    summary: 'Levensverwachting in kleine gebieden, met eerlijke onzekerheid. Zonder opdracht opent het dashboard.',
    port: 'de poort om op te luisteren; 0 neemt een vrije (standaard: {{port}}, of een vrije als die bezet is)',
    noOpen: 'open geen browser',
    listening: 'Lifemap staat op {{url}}',
    stop: 'Alleen deze computer kan erbij. Druk op Ctrl+C om te stoppen.',
    notOpened: 'Er kon geen browser worden geopend. Open het adres hierboven in uw browser.',
    portBusy: 'Poort {{port}} is in gebruik. Kies een andere met --port, of laat --port weg.',
    portDenied: 'U mag poort {{port}} niet gebruiken. Kies een andere met --port, of laat --port weg.',
    notBuilt: 'Het dashboard ontbreekt in {{folder}}. Voer “npm run build” uit, of installeer Lifemap opnieuw.',
    unknownCommand: 'Er is geen opdracht “{{name}}”. Kies uit: {{names}}.',
  },
  fit: {
    summary: 'Schat de afgevlakte levensverwachting, de plaats op de ranglijst en de kans bij de slechtste te horen',
    model: 'een van: {{models}} (standaard: {{model}})',
    adjust: 'kolommen van --covariates om in het model op te nemen, gescheiden door komma’s',
    measure: 'le0, of le65 en het begin van elke andere klasse; mag vaker (standaard: dat van de eerste klasse)',
    worst: 'de k in de kans bij de slechtste k te horen (standaard: {{worst}})',
    seed: 'hetzelfde startgetal geeft dezelfde uitvoer (standaard: {{seed}})',
    threads: 'threads voor de vier ketens (standaard: één per kern, hoogstens 4)',
    ess: 'trek door tot elk gebied zoveel effectieve trekkingen heeft (standaard: {{ess}})',
    maxDraws: 'stop bij zoveel trekkingen over alle ketens, geconvergeerd of niet',
    out: 'schrijf ook estimates.csv en run.json naar deze map',
    'warm-up': 'Opwarmen: {{percent}}',
    sampling: 'Trekken: {{percent}}, {{draws, number}} trekkingen',
    converged:
      'Geconvergeerd na {{draws, number}} trekkingen (grootste R-hat {{rhat}}, kleinste effectieve steekproefomvang {{ess, number}}).',
    written: 'estimates.csv en run.json zijn naar {{folder}} geschreven.',
  },
  read: { summary: 'Toon de aantallen zoals ze zijn begrepen, in de eenvoudige vorm' },
  neighbours: { summary: 'Toon elk paar buurgebieden' },
  lifeTable: {
    summary: 'Toon ruwe overlevingstafels, zonder afvlakken of kaart',
    method: 'een van: {{methods}} (standaard: adjusted-chiang)',
    unknownMethod: 'Er is geen methode “{{method}}” voor overlevingstafels. Kies uit: {{methods}}.',
    flagged_one:
      'Eén overlevingstafel was niet uit alleen de eigen aantallen van het gebied te maken. De kolom flags zegt waarom.',
    flagged_other:
      '{{count, number}} overlevingstafels waren niet uit alleen de eigen aantallen van het gebied te maken. De kolom flags zegt waarom.',
  },
  option: {
    years: 'de jaren om samen te nemen, zoals 2015-2017 of 2019 (standaard: alle)',
    openAge: 'sluit de tafel af bij deze leeftijd, zoals 85 (standaard: de laatste klasse)',
    notWhole: 'Geef een geheel getal.',
    outOfRange: 'Geef een geheel getal van {{least}} tot en met {{most}}.',
    notYears: 'Geef een jaar, zoals 2019, of een periode, zoals 2015-2017.',
  },
  cannotWrite: 'De resultaten kunnen niet naar deze map worden geschreven ({{reason}}). Kies een andere met --out.',
  cannotPrint:
    'De resultaten konden niet worden weggeschreven ({{reason}}). Controleer of er ruimte is op de bestemming.',
  helpHint: 'Voeg --help toe om de opties te zien.',
  severity: { error: 'Fout: {{text}}', warning: 'Waarschuwing: {{text}}', note: 'Opmerking: {{text}}' },
} as const;
