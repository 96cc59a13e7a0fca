/** Translated by a language model. */
export const help = {
  open: 'Help',
  title: 'Help',
  close: 'Sluiten',
  back: 'Terug',
  contents: 'Inhoud',
  table: 'Tabel',
  search: 'Zoeken in de handleiding',
  found_one: '{{count, number}} onderdeel',
  found_other: '{{count, number}} onderdelen',
  nothingFound: 'Niets gevonden. Zoek met Engelse woorden.',
  inEnglish: 'De handleiding is in het Engels. De korte uitleg en de begrippenlijst zijn door een taalmodel vertaald.',
  files: {
    offer:
      'Geen gegevens bij de hand? Download de bestanden van de voorbeeldstad. De inwoners, sterfgevallen en inkomens zijn gesimuleerd.',
    areas: 'Grenzen',
    counts: 'Sterfte en bevolking',
    covariates: 'Inkomens',
    command: 'schrijf de gesimuleerde bestanden van de voorbeeldstad, om Lifemap mee te proberen',
    folder: 'de map waarin ze komen',
  },
  short: {
    title: 'Korte uitleg en begrippen',
    thisView: 'Lees over deze weergave in de handleiding (Engels)',
    steps: {
      load: 'Laad uw eigen gegevens: een bestand met de grenzen van de gebieden, en tabellen met sterfte en bevolking naar leeftijd. Ze blijven op deze computer.',
      read: 'Kijk of de totalen en de kaart zijn zoals u verwacht, en beantwoord eventuele vragen. Start daarna de schatting.',
      check:
        'Bekijk de controles voordat u een cijfer noemt. Noem de afgevlakte schatting, met het waarschijnlijke bereik.',
      choose:
        'Kies gebieden op hun kans op een plek bij de slechtste. Het verschil tussen twee opeenvolgende plaatsen kan toeval zijn.',
      share:
        'Presenteer de dia’s of exporteer een rapport. Sla een project op om later verder te gaan zonder opnieuw te schatten.',
    },
  },
  glossary: {
    title: 'Begrippen',
    lifeExpectancy: {
      term: 'Levensverwachting',
      meaning:
        'Het aantal jaren dat mensen gemiddeld zouden leven als de sterftecijfers bleven zoals ze zijn. Het is geen voorspelling voor één persoon.',
    },
    raw: {
      term: 'Ruw cijfer',
      meaning:
        'Een cijfer op basis van alleen de sterfte in het gebied zelf. In een klein gebied schelen een paar sterfgevallen meer of minder al jaren.',
    },
    smoothed: {
      term: 'Afgevlakte schatting',
      meaning:
        'Een cijfer dat de sterfte in het gebied afweegt tegen die in de buurgebieden en de regio. Hoe kleiner het gebied, hoe meer het daarop leunt.',
    },
    interval: {
      term: 'Waarschijnlijk bereik (95%-interval)',
      meaning: 'Volgens het model ligt de werkelijke waarde met een kans van 95% in dit bereik.',
    },
    worst: {
      term: 'Kans op een plek bij de slechtste',
      meaning:
        'Hoe waarschijnlijk het is dat het gebied echt bij de vijf hoort die het slechtst af zijn, of bij het aantal dat u kiest.',
    },
    personYears: {
      term: 'Persoonsjaren',
      meaning: 'De bevolking, opgeteld over de jaren: 1.000 mensen gedurende drie jaar zijn 3.000 persoonsjaren.',
    },
    region: { term: 'Regio', meaning: 'Alle gebieden samen.' },
    draw: {
      term: 'Trekking',
      meaning: 'Eén aannemelijke kaart, gezien de gegevens. Schattingen, bereiken en kansen vatten er vele samen.',
    },
    converged: {
      term: 'Stabiel (geconvergeerd)',
      meaning:
        'Vier afzonderlijke berekeningen komen overeen, en meer trekkingen zouden de resultaten nauwelijks veranderen. Vertrouw niet op resultaten die niet stabiel zijn.',
    },
    covariate: {
      term: 'Gebiedskenmerk (covariaat)',
      meaning:
        'Iets wat van elk gebied bekend is, zoals het inkomen. Dat het samengaat met kortere levens, bewijst niet dat het de oorzaak is.',
    },
  },
} as const;
