export const homes = {
  title: 'Verpleeghuizen',
  help: 'Kwetsbare mensen verhuizen naar een verpleeghuis en overlijden daar, waardoor een gebied met zo’n huis ongezonder lijkt dan het is.',
  cannot:
    'Het model {{model}} kan niet corrigeren voor verpleeghuizen. Kies standard, jonker-1 of jonker-2, of zet de correctie uit.',
  unitAlone: 'Geef aan welke kolom de sterfte in verpleeghuizen bevat (--nursing-homes COLUMN).',
  unknownUnit: 'Een kolom over verpleeghuizen kan geen “{{unit}}” bevatten. Kies deaths, share of percent.',
  alsoAdjusted:
    '“{{name}}” kan niet tegelijk de correctie voor verpleeghuizen en een kenmerk in het model zijn. Gebruik het voor een van beide.',
  noOldBand:
    'De correctie voor verpleeghuizen geldt vanaf 65 jaar, maar de laatste leeftijdsklasse begint bij {{age}}. Geef aantallen met oudere klassen, of zet de correctie uit.',
  twice: {
    excluded:
      'De verpleeghuisbewoners zijn al weggelaten, dus het model mag er niet ook voor corrigeren. Kies een van beide.',
    'previous-address':
      'De sterfgevallen staan al op het vorige adres, dus het model mag niet ook voor verpleeghuizen corrigeren. Kies een van beide.',
  },
  column: {
    noTable:
      'Voeg om voor verpleeghuizen te corrigeren een tabel toe met een rij per gebied en de kolom “{{name}}” (--covariates FILE).',
    missing:
      '“{{name}}” heeft geen cijfer voor gebied {{area}}. Schrijf 0 als daar niemand in een verpleeghuis overleed.',
    notAmount:
      '“{{name}}” is “{{value}}” voor gebied {{area}}. Geef de sterfgevallen in verpleeghuizen, of hun aandeel, als een getal vanaf 0.',
    yesOrNo:
      '“{{name}}” bevat alleen 0 en 1 en lijkt dus aan te geven of een gebied een verpleeghuis heeft. Geef de sterfgevallen in verpleeghuizen, of hun aandeel. Staan die er toch in, geef dan aan welke van de twee (--nursing-homes-as).',
    allEqual:
      '“{{name}}” geeft elk gebied hetzelfde aandeel sterfte in verpleeghuizen, dus er valt niets te corrigeren. Zet de correctie uit.',
    tooLarge: {
      deaths:
        '“{{name}}” geeft gebied {{area}} {{value, number}} sterfgevallen in verpleeghuizen, maar het heeft er in totaal hoogstens {{limit, number}}. De twee tabellen moeten over dezelfde jaren en mensen gaan. Bevat de kolom percentages, geef dat dan aan (--nursing-homes-as percent).',
      share:
        '“{{name}}” is {{value, number}} voor gebied {{area}}, maar een aandeel is hoogstens 1. Verbeter het, of geef aan wat de kolom bevat (--nursing-homes-as).',
      percent:
        '“{{name}}” is {{value, number}} voor gebied {{area}}, maar een percentage is hoogstens 100. Verbeter het, of geef aan wat de kolom bevat (--nursing-homes-as).',
    },
    read: {
      deaths:
        '“{{name}}” is gelezen als het aantal sterfgevallen in verpleeghuizen, over alle jaren van de aantallen. Dat is {{share}} van de sterfte in de regio.',
      share:
        '“{{name}}” is gelezen als het aandeel sterfgevallen in verpleeghuizen, van 0 tot 1. Dat is {{share}} van de sterfte in de regio.',
      percent:
        '“{{name}}” is gelezen als het percentage sterfgevallen in verpleeghuizen. Dat is {{share}} van de sterfte in de regio.',
    },
    guessed: {
      deaths:
        '“{{name}}” is opgevat als aantallen sterfgevallen in verpleeghuizen, over alle jaren van de aantallen, en daarmee {{share}} van de sterfte in de regio. Zijn het percentages, geef dat dan aan (--nursing-homes-as percent).',
      percent:
        '“{{name}}” is opgevat als percentages sterfgevallen in verpleeghuizen, en daarmee {{share}} van de sterfte in de regio. Zijn het aantallen sterfgevallen, geef dat dan aan (--nursing-homes-as deaths).',
    },
  },
  marks: {
    found:
      '“{{labels}}” onder “{{column}}” lijkt verpleeghuisbewoners aan te duiden. Ze tellen mee met alle anderen. U kunt er in het model voor corrigeren (--nursing-homes {{name}}), of ze weglaten (--exclude-residents).',
    excluded: 'De rijen met “{{labels}}” onder “{{column}}” zijn weggelaten, als verpleeghuisbewoners.',
    deathsAlone:
      'De sterfgevallen van de bewoners zijn weggelaten, maar in de bevolking zijn ze niet aangeduid, dus bij de levenden tellen ze nog mee. Gebieden met verpleeghuizen komen er zo te gunstig af. Voeg dezelfde kolom toe aan de bevolking.',
    none: 'Geen kolom van de sterftetabel duidt verpleeghuisbewoners aan. Voeg er een toe, zoals “residence” met in elke rij “nursing home” of “other”.',
    unknown:
      'Het is niet duidelijk welke rijen van de sterftetabel over verpleeghuisbewoners gaan. Noem de kolom en hun label (--residents COLUMN=LABEL). Deze kolommen splitsen de aantallen uit: {{found}}.',
    unsound:
      'Zonder “{{labels}}” onder “{{column}}” zouden de meeste mensen, of een heel gebied, jaar of leeftijdsklasse, wegvallen. Noem het label van wie in een verpleeghuis woont (--residents COLUMN=LABEL).',
    badFlag: '--residents vraagt een kolom en een label, zoals residence=home, maar kreeg “{{text}}”.',
  },
  previous: {
    used: 'Deze aantallen naar vorig adres zijn gebruikt in plaats van die naar laatste adres.',
    andExcluded: 'Met sterfte naar vorig adres hoeft u de verpleeghuisbewoners niet weg te laten. Kies een van beide.',
    noDeaths: 'Dit geeft de bevolking naar vorig adres, maar geen sterfte. Voeg de sterfte naar vorig adres toe.',
    shape:
      'De tabel naar vorig adres moet dezelfde gebieden, geslachten, leeftijdsklassen en jaren hebben als de andere aantallen, op dezelfde manier geschreven. Alleen in deze tabel: {{here}}. Alleen in de andere: {{there}}.',
    misfit:
      'De tabel naar vorig adres past niet bij de andere bestanden, zoals de volgende melding zegt. Verbeter dat in deze tabel.',
    otherDeaths:
      'Deze tabel heeft {{previous, number}} sterfgevallen, en die naar laatste adres {{registered, number}}. Ze moet precies dezelfde sterfgevallen bevatten, met verpleeghuisbewoners op hun vorige adres en alle anderen waar ze woonden.',
    gap: 'Deze tabel heeft {{previous, number}} sterfgevallen, en die naar laatste adres {{registered, number}}. Dat klopt alleen als het verschil bestaat uit mensen die de regio in of uit zijn verhuisd.',
    deathsAlone:
      'De sterfte is naar vorig adres, maar de bevolking niet. Bewoners tellen nog bij de levenden waar hun verpleeghuis staat, waardoor die gebieden er te gunstig afkomen. Voeg de bevolking naar vorig adres toe als u die hebt.',
  },
  badge: { model: 'Verpleeghuiscorrectie', excluded: 'Zonder verpleeghuizen', 'previous-address': 'Vorige adressen' },
  meaning: {
    model:
      'De afgevlakte cijfers zijn gecorrigeerd voor verpleeghuizen: ze tonen wat elk gebied zou hebben bij het regionale aandeel sterfte in verpleeghuizen. De ruwe cijfers zijn niet gecorrigeerd.',
    excluded:
      'De verpleeghuisbewoners zijn weggelaten, dus elk gebied lijkt gezonder dan het is. In Amsterdam verhoogde dit de levensverwachting met 0,9 jaar voor mannen en 1,7 voor vrouwen. Vergelijk de gebieden onderling, en niet met cijfers van elders.',
    'previous-address':
      'De verpleeghuisbewoners tellen mee waar ze eerder woonden, in zowel de afgevlakte als de ruwe cijfers.',
  },
  caveat: {
    model: 'Gecorrigeerd voor verpleeghuizen; de ruwe cijfers niet.',
    excluded: 'Verpleeghuisbewoners zijn weggelaten, dus alle gebieden lijken gezonder dan ze zijn.',
    'previous-address': 'Verpleeghuisbewoners tellen mee op hun vorige adres.',
  },
  methods: {
    model:
      'De afgevlakte cijfers zijn gecorrigeerd voor verpleeghuizen (proefschrift van Jonker, hoofdstuk 4): vanaf 65 jaar bevat de logaritme van elk sterftecijfer een term voor het aandeel sterfte in verpleeghuizen in het gebied, met een coëfficiënt per geslacht en leeftijdsklasse, en de cijfers zijn weergegeven bij het aandeel van de regio. De ruwe cijfers zijn niet gecorrigeerd.',
    excluded:
      'De verpleeghuisbewoners zijn uit de aantallen weggelaten. Daardoor is in elk gebied de levensverwachting te hoog en de sterfte te laag: in Amsterdam scheelde dat 0,9 jaar voor mannen en 1,7 voor vrouwen (proefschrift van Jonker, hoofdstuk 4).',
    'previous-address': 'De verpleeghuisbewoners zijn op hun vorige adres geteld.',
  },
  choice: {
    label: 'Corrigeren voor verpleeghuizen',
    none: 'Geen correctie',
    column: 'Met “{{name}}”',
    exclude: 'Bewoners weglaten',
    unit: 'De kolom bevat',
    units: {
      auto: 'Zelf afleiden',
      deaths: 'Aantallen sterfgevallen',
      share: 'Aandelen, 0 tot 1',
      percent: 'Percentages',
    },
    apply: 'Keuze toepassen',
    needs:
      'Wilt u hiervoor corrigeren, laad uw gegevens dan met een tabel van de sterfte in verpleeghuizen per gebied, of met de sterfte naar vorig adres.',
  },
  oldest: {
    found_one:
      'In één gebied zit de extra sterfte alleen bij de hoogste leeftijden. Ga na of er een verpleeghuis staat.',
    found_other:
      'In {{count, number}} gebieden zit de extra sterfte alleen bij de hoogste leeftijden. Ga na of er verpleeghuizen staan.',
    none: 'Geen gebied heeft duidelijk extra sterfte bij alleen de hoogste leeftijden. Dat sluit verpleeghuizen niet uit: in kleine gebieden blijven de meeste onopgemerkt.',
    figures:
      'Vanaf {{from}} jaar {{old}} keer de sterfte die de cijfers van de regio zouden geven; onder {{under}} jaar {{young}} keer.',
    more: 'nog {{count, number}}',
    cannot:
      'Om extra sterfte bij de hoogste leeftijden te zoeken, zijn de sterfgevallen nodig, en een leeftijdsklasse die tussen 65 en 75 jaar begint.',
  },
  compare: {
    start: 'Vergelijken met ongecorrigeerd',
    noCorrection:
      'Er is geen correctie om te vergelijken. Geef --nursing-homes, --exclude-residents of --previous-address; of geef --oldest-ages om gebieden te zoeken die mogelijk een verpleeghuis hebben.',
    noRegistered:
      'De bewoners zijn nooit ingelezen, dus er zijn geen ongecorrigeerde cijfers. Laat ze weg met --exclude-residents in plaats van --only.',
    uncorrected: 'Ongecorrigeerd',
    corrected: 'Gecorrigeerd',
    sameScale: 'Beide kaarten zijn afgevlakt en hebben dezelfde schaal.',
    value: { uncorrected: 'Ongecorrigeerd: {{value}}', corrected: 'Gecorrigeerd: {{value}}' },
    same: 'Na de correctie horen dezelfde gebieden bij de slechtste {{worst}}.',
    enters_one: 'Met de correctie komt {{names}} bij de slechtste {{worst}}.',
    enters_other: 'Met de correctie komen {{names}} bij de slechtste {{worst}}.',
    leaves_one: '{{names}} valt eruit.',
    leaves_other: '{{names}} vallen eruit.',
    unsettled: 'De ongecorrigeerde berekening is niet geconvergeerd, dus die cijfers zijn globaal.',
    column: {
      area: 'Gebied',
      move: 'Slechtste {{worst}}',
      uncorrected: 'Ongecorrigeerd',
      corrected: 'Gecorrigeerd',
      rank: 'Plaats',
      chance: 'Kans slechtste {{worst}}',
    },
    move: { enters: 'Erbij', leaves: 'Eruit', stays: 'Blijft' },
    fromTo: '{{from}} naar {{to}}',
  },
  cli: {
    summary: 'vergelijk de voor verpleeghuizen gecorrigeerde resultaten met de ongecorrigeerde',
    unit: 'wat de kolom van --nursing-homes bevat: deaths, share of percent (standaard: afgeleid uit de kop en de cijfers)',
    exclude: 'laat verpleeghuisbewoners weg, waar de aantallen ze aanduiden; de levensverwachting wordt dan te hoog',
    residents: 'de kolom en het label die verpleeghuisbewoners aanduiden',
    previous: 'dezelfde sterfte, en de bevolking als u die hebt, met verpleeghuisbewoners op hun vorige adres',
    notHere: 'Deze opdracht kijkt alleen naar de sterfte en kan --nursing-homes dus niet gebruiken.',
    oldest: 'schat niets, en toon de gebieden waar de extra sterfte alleen bij de hoogste leeftijden zit',
  },
} as const;
