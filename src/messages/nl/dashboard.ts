export const dashboard = {
  name: 'Lifemap',
  pageTitle: '{{view}} · {{title}} · Lifemap',
  ownData: 'Eigen gegevens',
  views: {
    label: 'Weergaven',
    map: 'Kaart',
    ranking: 'Ranglijst',
    comparison: 'Ruw vs. afgevlakt',
    checks: 'Controles',
  },
  viewFailed:
    'Deze weergave kon niet worden getekend ({{cause}}). Uw gegevens en schattingen zijn veilig: probeer een andere weergave.',
  offline: {
    term: 'Offline gebruik',
    meaning:
      'Lifemap bestaat ook als één bestand, dat u met een dubbelklik opent, zonder netwerk of installatie. Neem het mee naar een beveiligde dataruimte of een vergadering. Uw gegevens staan er niet in.',
    download: 'lifemap.html downloaden',
    copy: 'Offline kopie',
    copyMeaning:
      'Dit bestand is heel Lifemap. Het heeft geen netwerk nodig en kan naar elke computer worden gekopieerd. Uw gegevens staan er niet in.',
    licences: 'Licenties van de gebruikte software downloaden',
  },
  bar: {
    label: 'Wat tonen',
    measure: 'Maat',
    groups: {
      le: 'Levensverwachting',
      health: 'Gezondheid, uit de enquête',
      later: 'Levensverwachting op latere leeftijd',
    },
    sex: 'Geslacht',
    period: 'Periode',
    firstYear: 'Eerste jaar',
    lastYear: 'Laatste jaar',
    notes_one: '{{count, number}} opmerking',
    notes_other: '{{count, number}} opmerkingen',
  },
  run: {
    label: 'Schatten',
    'warm-up': 'Opstarten… {{share}}',
    sampling: 'Voorlopige cijfers… {{share}}',
    finished: 'Schattingen klaar',
    notConverged: 'Niet stabiel',
    stopped: 'Gestopt',
    cancel: 'Annuleren',
    waiting: 'Bezig met schatten. De eerste cijfers verschijnen zo.',
    cancelled: 'De berekening is geannuleerd. Uw gegevens zijn er nog.',
    again: 'Opnieuw schatten',
    died: 'De berekening is onverwacht gestopt ({{cause}}). Uw gegevens zijn er nog. Sluit andere tabbladen om geheugen vrij te maken en schat opnieuw.',
  },
  map: {
    noBoundaries:
      'Er is geen kaart, omdat er geen grenzen zijn geladen. Voeg een GeoJSON-bestand toe onder “Eigen gegevens”.',
    keys: 'Met de pijltoetsen gaat u van gebied naar gebied. Enter opent er een.',
    zoomIn: 'Inzoomen',
    zoomOut: 'Uitzoomen',
    whole: 'Hele regio tonen',
    noEstimate: 'Geen schatting',
    addedLink: 'Extra koppeling',
    addedLinkMeaning:
      'Elke schatting steunt op de buurgebieden. Een eiland heeft die niet en wordt daarom aan het dichtstbijzijnde gebied gekoppeld, net als elke groep gebieden die los ligt van de rest.',
    label: 'Kaart: {{title}}',
    colourBy: 'Kleur naar',
    worst: 'Aantal slechtste',
    search: 'Zoek een gebied',
    noMatch: 'Geen gebied met die naam.',
  },
  headline: {
    sentence: {
      years:
        '{{subject}} is over het geheel {{region}} jaar, van ongeveer {{worstValue}} in {{worst}} tot {{bestValue}} in {{best}}.',
      percent:
        '{{subject}} is over het geheel {{region}}, van ongeveer {{worstValue}} in {{worst}} tot {{bestValue}} in {{best}}.',
      rate: '{{subject}} is over het geheel {{region}} per 100.000, van ongeveer {{worstValue}} in {{worst}} tot {{bestValue}} in {{best}}.',
      ratio:
        '{{subject}} loopt van ongeveer {{worstValue}} in {{worst}} tot {{bestValue}} in {{best}}, met de regio op 100.',
    },
    source: 'Afgevlakte schattingen voor {{areas, number}} gebieden, uit {{deaths}} sterfgevallen.',
    sourceInPeriod:
      'Afgevlakte schattingen voor {{areas, number}} gebieden, uit {{deaths}} sterfgevallen in {{period}}.',
    survey: 'De gezondheid komt uit een enquête onder {{respondents}} mensen.',
    weightedSurvey: 'De gezondheid komt uit een gewogen enquête, goed voor ongeveer {{respondents}} respondenten.',
    measureTerm: 'Wat is deze maat?',
    term: 'Wat betekent afgevlakt?',
    meaning: {
      deaths:
        'Een klein gebied heeft weinig sterfgevallen, waardoor het eigen cijfer door toeval schommelt. Een afgevlakte schatting steunt ook op de buurgebieden en op het gebruikelijke patroon naar leeftijd. Hoe minder inwoners een gebied heeft, hoe meer ze daarop steunt.',
      survey:
        'Een klein gebied heeft weinig sterfgevallen en weinig respondenten, waardoor het eigen cijfer door toeval schommelt. Een afgevlakte schatting steunt ook op de buurgebieden en op het gebruikelijke patroon naar leeftijd. Hoe minder gegevens een gebied heeft, hoe meer ze daarop steunt.',
    },
  },
  colouring: {
    estimate: 'Schatting',
    difference: 'Verschil met de regio',
    differenceTitle: {
      years: 'Jaren meer of minder dan de regio',
      percent: 'Procentpunten boven of onder de regio',
      rate: 'Boven of onder de regio, per 100.000',
      ratio: 'Punten boven of onder de regio',
    },
    worst: 'Kans op plek bij slechtste {{worst, number}}',
    below: 'Kans op lager dan de regio',
    above: 'Kans op hoger dan de regio',
    width: 'Onzekerheid',
    widthTitle: {
      years: 'Breedte van het 95%-interval, in jaren',
      percent: 'Breedte van het 95%-interval, in procentpunten',
      rate: 'Breedte van het 95%-interval, per 100.000',
      ratio: 'Breedte van het 95%-interval, in punten',
    },
    truth: 'Ware waarde',
    truthTitle: {
      years: 'Ware waarde, in jaren',
      percent: 'Ware waarde, in procenten',
      rate: 'Ware waarde, per 100.000',
      ratio: 'Ware waarde, met de regio op 100',
    },
    estimateTitle: {
      years: '{{measure}}, in jaren',
      percent: '{{measure}}, in procenten',
      rate: '{{measure}}, per 100.000',
      ratio: '{{measure}}, met de regio op 100',
    },
    line: '{{title}}: {{value}}',
    figure: {
      years: '{{estimate}} jaar (waarschijnlijk {{lower}} tot {{upper}})',
      percent: '{{estimate}} (waarschijnlijk {{lower}} tot {{upper}})',
      rate: '{{estimate}} per 100.000 (waarschijnlijk {{lower}} tot {{upper}})',
      ratio: '{{estimate}} (waarschijnlijk {{lower}} tot {{upper}})',
    },
  },
  ranked: {
    title: 'Slechtst af eerst',
    estimate: 'Schatting en 95%-interval',
    smoothed: 'Afgevlakt',
    raw: 'Ruw',
    truth: 'Werkelijk',
    region: 'Regio {{value}}',
    row: '{{name}}: {{figure}}',
  },
} as const;
