export const hybrid = {
  cli: {
    limit:
      'met --model hybrid: het hoogste aantal inwoners van één geslacht waarbij een gebied de Bayesiaanse schatting krijgt (standaard: 25000)',
    limitUnused: '--hybrid-limit heeft geen effect op dit model. Voeg --model hybrid toe, of laat het weg.',
    nursingHomes:
      'corrigeer voor verpleeghuizen: het kenmerk met per gebied de sterfgevallen in verpleeghuizen, of hun aandeel',
    periods: 'volg verandering in één model: yearly, of perioden zoals 2008-2012,2013-2017',
    notPeriods: 'Geef yearly, of perioden gescheiden door komma’s, zoals 2008-2012,2013-2017.',
    method: 'de methode van de ruwe overlevingstafels: {{methods}} (standaard: adjusted-chiang)',
    notMethod: 'Kies uit {{methods}}.',
    maxSe: 'publicatieregel: de grootste standaardfout van een maat in jaren',
    maxRelativeSe: 'publicatieregel: de grootste standaardfout van elke andere maat, in procenten van de schatting',
    imprecise: 'wat er gebeurt met gebieden die niet aan de publicatieregel voldoen (standaard: flag)',
    notLimit: 'Geef een getal boven 0, zoals 1 of 0.5.',
    ruleUnused:
      'De publicatieregel heeft geen grens voor {{measure}}, dus geen van die cijfers zou worden gemarkeerd of achtergehouden. Voeg {{flag}} toe, of gebruik --imprecise show.',
  },
  oneYear:
    'De aantallen vermelden niet hoeveel jaren ze beslaan, dus het hybride model telde elk persoonsjaar als één inwoner. Beslaan ze meer jaren, geef dan bij het laden aan hoeveel (--span).',
  noCounts:
    'Het hybride model berekent de cijfers van grote gebieden uit hun sterfgevallen en kan dus niet zonder aantallen worden opgeslagen. Sla het op met aantallen, of schat opnieuw met het standaardmodel.',
  column: 'Methode',
  name: { bayesian: 'Bayesiaans', 'adjusted-chiang': 'Aangepaste Chiang' },
  says: {
    bayesian: 'Dit is de Bayesiaanse schatting, gemaakt met hulp van de andere gebieden.',
    'adjusted-chiang':
      'Dit cijfer komt uit alleen de eigen sterfte van het gebied, volgens de aangepaste methode van Chiang.',
  },
  ranks:
    'Gebieden met meer dan {{limit, number}} inwoners hebben hun cijfer volgens aangepaste Chiang, de rest de Bayesiaanse schatting. Plaatsen en kansen komen voor kleine gebieden uit de trekkingen van het model, en voor grote uit normaal verdeelde trekkingen rond het cijfer, met zijn standaardfout.',
  unsmoothed: 'Gebieden met meer dan {{limit, number}} inwoners zijn niet afgevlakt.',
  provenance:
    'Methode: aangepaste Chiang voor de levensverwachting in gebieden met meer dan {{limit, number}} inwoners, en verder Bayesiaans afgevlakt (Lifemap, hybride model).',
  methods:
    'In navolging van Stephens et al. (2013) is de levensverwachting in een gebied met meer dan {{limit, number}} inwoners van het betreffende geslacht vervangen door het cijfer volgens aangepaste Chiang. Voor plaatsen en kansen kreeg zo’n gebied onafhankelijke, normaal verdeelde trekkingen (met vast startgetal) rond dat cijfer, met zijn standaardfout. Andere maten, en de cijfers voor de regio en voor groepen gebieden, komen uit het model.',
  choice: {
    title: 'De klassieke methode gebruiken in grote gebieden',
    help: 'Het hybride model houdt de Bayesiaanse schatting voor kleine gebieden, en geeft grote de levensverwachting uit hun eigen overlevingstafel (aangepaste Chiang), die veel instanties al publiceren.',
    limit: 'Bayesiaans tot zoveel inwoners',
    use: 'Opnieuw schatten, hybride',
    leave: 'Terug naar het standaardmodel',
  },
  rule: {
    action: { show: 'Geen regel', flag: 'Markeren', withhold: 'Achterhouden' },
    field: { years: 'Grootste standaardfout (jaren)', relative: 'Grootste standaardfout (% van schatting)' },
    control: 'Publicatieregel',
    badge: { flag: 'Regel: markeren', withhold: 'Regel: achterhouden' },
    where: 'Wijzig de regel onder Ranglijst.',
    years_one: '{{limit}} jaar',
    years_other: '{{limit}} jaar',
    relative: '{{limit}}% van de schatting',
    caveat: {
      flag: 'Gebieden met een standaardfout boven {{limit}} zijn gearceerd of hebben sterretjes\u00a0(**).',
      withhold: 'Gebieden met een standaardfout boven {{limit}} zijn achtergehouden en staan niet in de rangorde.',
    },
    methods: {
      flag: 'De publicatieregel was een standaardfout van hoogstens {{limit}}. Schattingen die daar niet aan voldoen, zijn gemarkeerd en met de rest gerangschikt.',
      withhold:
        'De publicatieregel was een standaardfout van hoogstens {{limit}}. Schattingen die daar niet aan voldoen, zijn achtergehouden, net als hun ruwe cijfers. Plaatsen en kansen gelden alleen onder de overige gebieden, dus een achtergehouden gebied kan slechter af zijn dan elk getoond gebied.',
    },
    count: {
      flag_one: 'Eén gebied heeft een standaardfout boven {{limit}} en is gemarkeerd\u00a0(**).',
      flag_other: '{{count, number}} gebieden hebben een standaardfout boven {{limit}} en zijn gemarkeerd\u00a0(**).',
      withhold_one:
        'Eén gebied heeft een standaardfout boven {{limit}} en is achtergehouden. Het kan bij de slechtste horen.',
      withhold_other:
        '{{count, number}} gebieden hebben een standaardfout boven {{limit}} en zijn achtergehouden. Elk ervan kan bij de slechtste horen.',
      none: 'Elk gebied heeft een standaardfout van hoogstens {{limit}}.',
    },
    says: {
      withhold: 'De schatting voor {{area}} is achtergehouden, omdat de standaardfout groter is dan {{limit}}.',
      flag: 'Wees er voorzichtig mee: de standaardfout is groter dan {{limit}}.',
    },
    key: {
      flag: 'Te onzeker',
      withhold: 'Achtergehouden',
      flagOrNone: 'Te onzeker, of geen schatting',
      withholdOrNone: 'Achtergehouden, of geen schatting',
    },
    starred: '{{text}}**',
    withheld: 'Achtergehouden',
    compared: 'Wees hier voorzichtig mee: de publicatieregel markeert {{areas}} als te onzeker.',
    allWithheld: 'Volgens de publicatieregel is elk gebied achtergehouden.',
    noFigure: 'Deze cijfers kunnen niet worden getoond',
    remedy: 'Neem meer jaren samen, voeg kleine gebieden samen of wijzig de regel.',
    refused:
      'De publicatieregel houdt het cijfer voor {{areas}} achter. Kies iets anders, of neem het samen met meer gebieden.',
    tenth:
      'De publicatieregel houdt {{areas}} achter, waar 10% of meer van de mensen woont, dus de cijfers per deciel zouden het kunnen verraden. Kies markeren in plaats van achterhouden, of neem meer jaren samen.',
    unsound: 'Een publicatieregel vraagt de actie “flag” of “withhold”, en een grens boven 0 in “years” of “relative”.',
  },
} as const;
