const likely = '(waarschijnlijk tussen {{lower}} en {{upper}})';

export const charts = {
  raw: 'Ruw',
  smoothed: 'Afgevlakt',
  region: 'Regio',
  age: 'Leeftijd',
  population: 'Bevolking (persoonsjaren)',
  hereValue: 'Hier {{value}}',
  regionValue: 'Regio {{value}}',
  truthValue: 'Werkelijk {{value}}',
  areaSex: { female: '{{area}}, vrouwen', male: '{{area}}, mannen', all: '{{area}}' },
  posterior: {
    title: 'Tegenover de regio',
    description: `De schatting is {{estimate}} ${likely}. Die van de regio is {{region}}.`,
  },
  intervals: {
    title: 'Ruw en afgevlakt',
    raw: 'Ruw {{estimate}} ({{lower}} tot {{upper}})',
    smoothed: 'Afgevlakt {{estimate}} ({{lower}} tot {{upper}})',
  },
  rates: {
    title: 'Sterfte naar leeftijd',
    description:
      'Stippen zijn de hier getelde sterftecijfers. Een ring op de as is een leeftijdsklasse zonder sterfgevallen.',
    axis: 'Sterfte per jaar per 1.000 inwoners',
  },
  healthYears: {
    title: 'Jaren in goede en slechte gezondheid',
    fromBirth: 'De jaren die mensen naar verwachting leven, vanaf de geboorte.',
    fromAge: 'De jaren die mensen naar verwachting nog leven, vanaf {{age}} jaar.',
    here: 'Hier',
    healthy: 'Gezond',
    unhealthy: 'Ongezond',
    row: '{{place}}: {{healthy}} jaar in goede en {{unhealthy}} in slechte gezondheid, samen {{whole}}.',
  },
  ranks: {
    title: 'De kans op elke plaats',
    axis: 'Plaats (1 is slechtst af)',
    worst_one: 'Slechtst af: {{chance}}',
    worst_other: 'Bij de slechtste {{count, number}}: {{chance}}',
  },
  moves: {
    title: 'Hoever elk gebied verschoof',
    description: {
      years:
        'Elke lijn loopt van het ruwe cijfer (ring) naar het afgevlakte (stip). Het kwart kleinste gebieden verschoof doorgaans {{small}} jaar, het kwart grootste {{large}}. {{area}} verschoof het meest, van {{raw}} naar {{smoothed}}.',
      percent:
        'Elke lijn loopt van het ruwe cijfer (ring) naar het afgevlakte (stip). Het kwart kleinste gebieden verschoof doorgaans {{small}} procentpunt, het kwart grootste {{large}}. {{area}} verschoof het meest, van {{raw}} naar {{smoothed}}.',
      rate: 'Elke lijn loopt van het ruwe cijfer (ring) naar het afgevlakte (stip). Het kwart kleinste gebieden verschoof doorgaans {{small}} per 100.000, het kwart grootste {{large}}. {{area}} verschoof het meest, van {{raw}} naar {{smoothed}}.',
      ratio:
        'Elke lijn loopt van het ruwe cijfer (ring) naar het afgevlakte (stip). Het kwart kleinste gebieden verschoof doorgaans {{small}} punten, het kwart grootste {{large}}. {{area}} verschoof het meest, van {{raw}} naar {{smoothed}}.',
    },
    dot: '{{area}}: ruw {{raw}}, afgevlakt {{smoothed}}',
  },
  errorRatio: {
    title: 'Hoeveel precisie is gewonnen',
    description:
      'In een doorsnee gebied is de standaardfout van het ruwe cijfer {{ratio}} keer die van het afgevlakte. Boven de lijn maakte afvlakken het interval smaller.',
    none: 'Geen enkel ruw cijfer heeft een standaardfout om te vergelijken.',
    axis: 'Standaardfout ruw ÷ afgevlakt',
    equal: 'Even precies',
    dot: '{{area}}: {{ratio}} keer',
  },
  agreement: { mean: 'Gem. {{value}}', limit: 'Grens {{value}}' },
  truth: {
    title: 'Wat kwam dichterbij, per gebied',
    description: 'Boven de lijn ligt de afgevlakte schatting dichter bij de ware waarde dan het ruwe cijfer.',
    axis: {
      years: 'Fout ruw min fout afgevlakt (jaren)',
      percent: 'Fout ruw min fout afgevlakt (procentpunten)',
      rate: 'Fout ruw min fout afgevlakt (per 100.000)',
      ratio: 'Fout ruw min fout afgevlakt (punten)',
    },
    smoothedCloser: '↑ Afgevlakt dichterbij',
    rawCloser: '↓ Ruw dichterbij',
    dot: '{{area}}: ruw {{raw}} ernaast, afgevlakt {{smoothed}}',
  },
  trace: {
    title: 'De trekkingen van de ketens voor {{area}}',
    description: '{{chains}} lijnen, één per keten. Ze horen te overlappen, en geen ervan mag afdrijven.',
    axis: '{{measure}}, per trekking',
  },
  deaths: {
    byArea: 'Per gebied',
    byAge: 'Naar leeftijd',
    expected: 'Verwachte sterfte',
    ratio: 'Sterfte waargenomen ÷ verwacht',
    outside: 'Buiten de toevalsmarge: {{outside, number}} van {{total, number}}.',
    dot: '{{area}}: {{observed}} waargenomen, {{expected}} verwacht',
  },
  verdict: {
    running: 'De berekening loopt nog, dus het is te vroeg om iets te zeggen.',
    notConverged: 'Vertrouw niet op deze resultaten: de berekening was nog niet stabiel toen ze stopte.',
    poorFit: 'Let op: de berekening is stabiel, maar het model mist meer sterfteaantallen dan toeval verklaart.',
    warnings_one: 'De berekening is stabiel en het model past bij de sterfte, maar lees de waarschuwing hieronder.',
    warnings_other:
      'De berekening is stabiel en het model past bij de sterfte, maar lees de {{count}} waarschuwingen hieronder.',
    good: 'De controles zijn in orde: de berekening is stabiel en het model past bij de getelde sterfgevallen.',
  },
  says: {
    le: {
      atBirth: {
        female: `Vrouwen in {{area}} leven ongeveer {{estimate}} jaar ${likely}.`,
        male: `Mannen in {{area}} leven ongeveer {{estimate}} jaar ${likely}.`,
        all: `Mensen in {{area}} leven ongeveer {{estimate}} jaar ${likely}.`,
      },
      atAge: {
        female: `Vrouwen in {{area}} die {{age}} worden, leven nog ongeveer {{estimate}} jaar ${likely}.`,
        male: `Mannen in {{area}} die {{age}} worden, leven nog ongeveer {{estimate}} jaar ${likely}.`,
        all: `Mensen in {{area}} die {{age}} worden, leven nog ongeveer {{estimate}} jaar ${likely}.`,
      },
    },
    hle: {
      atBirth: {
        female: `Vrouwen in {{area}} leven ongeveer {{estimate}} jaar in goede gezondheid ${likely}.`,
        male: `Mannen in {{area}} leven ongeveer {{estimate}} jaar in goede gezondheid ${likely}.`,
        all: `Mensen in {{area}} leven ongeveer {{estimate}} jaar in goede gezondheid ${likely}.`,
      },
      atAge: {
        female: `Vrouwen in {{area}} die {{age}} worden, leven nog ongeveer {{estimate}} jaar in goede gezondheid ${likely}.`,
        male: `Mannen in {{area}} die {{age}} worden, leven nog ongeveer {{estimate}} jaar in goede gezondheid ${likely}.`,
        all: `Mensen in {{area}} die {{age}} worden, leven nog ongeveer {{estimate}} jaar in goede gezondheid ${likely}.`,
      },
    },
    'unhealthy-years': {
      atBirth: {
        female: `Vrouwen in {{area}} leven ongeveer {{estimate}} jaar in slechte gezondheid ${likely}.`,
        male: `Mannen in {{area}} leven ongeveer {{estimate}} jaar in slechte gezondheid ${likely}.`,
        all: `Mensen in {{area}} leven ongeveer {{estimate}} jaar in slechte gezondheid ${likely}.`,
      },
      atAge: {
        female: `Vrouwen in {{area}} die {{age}} worden, brengen ongeveer {{estimate}} van hun resterende jaren in slechte gezondheid door ${likely}.`,
        male: `Mannen in {{area}} die {{age}} worden, brengen ongeveer {{estimate}} van hun resterende jaren in slechte gezondheid door ${likely}.`,
        all: `Mensen in {{area}} die {{age}} worden, brengen ongeveer {{estimate}} van hun resterende jaren in slechte gezondheid door ${likely}.`,
      },
    },
    'healthy-percent': {
      atBirth: {
        female: `Vrouwen in {{area}} zijn ongeveer {{estimate}} van hun leven in goede gezondheid ${likely}.`,
        male: `Mannen in {{area}} zijn ongeveer {{estimate}} van hun leven in goede gezondheid ${likely}.`,
        all: `Mensen in {{area}} zijn ongeveer {{estimate}} van hun leven in goede gezondheid ${likely}.`,
      },
      atAge: {
        female: `Vrouwen in {{area}} die {{age}} worden, zijn ongeveer {{estimate}} van hun verdere leven in goede gezondheid ${likely}.`,
        male: `Mannen in {{area}} die {{age}} worden, zijn ongeveer {{estimate}} van hun verdere leven in goede gezondheid ${likely}.`,
        all: `Mensen in {{area}} die {{age}} worden, zijn ongeveer {{estimate}} van hun verdere leven in goede gezondheid ${likely}.`,
      },
    },
    hale: {
      atBirth: {
        female: `Vrouwen in {{area}} leven omgerekend ongeveer {{estimate}} jaar in volle gezondheid ${likely}.`,
        male: `Mannen in {{area}} leven omgerekend ongeveer {{estimate}} jaar in volle gezondheid ${likely}.`,
        all: `Mensen in {{area}} leven omgerekend ongeveer {{estimate}} jaar in volle gezondheid ${likely}.`,
      },
      atAge: {
        female: `Vrouwen in {{area}} die {{age}} worden, leven omgerekend nog ongeveer {{estimate}} jaar in volle gezondheid ${likely}.`,
        male: `Mannen in {{area}} die {{age}} worden, leven omgerekend nog ongeveer {{estimate}} jaar in volle gezondheid ${likely}.`,
        all: `Mensen in {{area}} die {{age}} worden, leven omgerekend nog ongeveer {{estimate}} jaar in volle gezondheid ${likely}.`,
      },
    },
    same: 'Dat is ongeveer evenveel als in de hele regio.',
    gap: {
      years: {
        less: 'Dat is {{gap}} jaar minder dan in de hele regio.',
        more: 'Dat is {{gap}} jaar meer dan in de hele regio.',
      },
      percent: {
        less: 'Dat is {{gap}} procentpunt lager dan in de hele regio.',
        more: 'Dat is {{gap}} procentpunt hoger dan in de hele regio.',
      },
      rate: {
        less: 'Dat is {{gap}} per 100.000 lager dan in de hele regio.',
        more: 'Dat is {{gap}} per 100.000 hoger dan in de hele regio.',
      },
      ratio: {
        less: 'Dat is {{gap}} punten lager dan in de hele regio.',
        more: 'Dat is {{gap}} punten hoger dan in de hele regio.',
      },
    },
    shortest: {
      female_one: 'De kans dat dit het gebied is waar vrouwen het kortst leven, is {{chance}}.',
      female_other:
        'De kans dat dit een van de {{count, number}} gebieden is waar vrouwen het kortst leven, is {{chance}}.',
      male_one: 'De kans dat dit het gebied is waar mannen het kortst leven, is {{chance}}.',
      male_other:
        'De kans dat dit een van de {{count, number}} gebieden is waar mannen het kortst leven, is {{chance}}.',
      all_one: 'De kans dat dit het gebied is waar mensen het kortst leven, is {{chance}}.',
      all_other:
        'De kans dat dit een van de {{count, number}} gebieden is waar mensen het kortst leven, is {{chance}}.',
    },
    lowest_one: 'De kans dat dit het gebied is waar dit cijfer het laagst is, is {{chance}}.',
    lowest_other:
      'De kans dat dit een van de {{count, number}} gebieden is waar dit cijfer het laagst is, is {{chance}}.',
    highest_one: 'De kans dat dit het gebied is waar dit cijfer het hoogst is, is {{chance}}.',
    highest_other:
      'De kans dat dit een van de {{count, number}} gebieden is waar dit cijfer het hoogst is, is {{chance}}.',
    nobody: {
      female: 'In {{area}} wonen geen vrouwen, dus voor vrouwen is er geen schatting en geen plaats.',
      male: 'In {{area}} wonen geen mannen, dus voor mannen is er geen schatting en geen plaats.',
      all: 'In {{area}} woont niemand, dus er is geen schatting en geen plaats.',
    },
    answer: {
      yes: 'Zeer waarschijnlijk.',
      probably: 'Waarschijnlijk.',
      unclear: 'Niet te zeggen.',
      probablyNot: 'Waarschijnlijk niet.',
      no: 'Zeer onwaarschijnlijk.',
    },
    lowerThan: 'De kans dat {{area}} lager uitkomt dan {{other}}, is {{chance}}.',
    higherThan: 'De kans dat {{area}} hoger uitkomt dan {{other}}, is {{chance}}.',
    likeliest_one: '{{area}} heeft de grootste kans het slechtst af te zijn: {{chance}}.',
    likeliest_other: '{{area}} heeft de grootste kans bij de {{count, number}} slechtste te horen: {{chance}}.',
    noneLikely: 'Dat is niet meer dan 50%, dus de gegevens wijzen geen gebied aan.',
    likely_one: 'Het is het enige met meer dan 50% kans.',
    likely_other: 'In totaal hebben {{count, number}} gebieden meer dan 50% kans.',
    spans: {
      years: 'De ruwe cijfers lopen van {{rawLow}} tot {{rawHigh}} jaar; afgevlakt lopen ze van {{low}} tot {{high}}.',
      percent: 'De ruwe cijfers lopen van {{rawLow}} tot {{rawHigh}}; afgevlakt lopen ze van {{low}} tot {{high}}.',
      rate: 'De ruwe cijfers lopen van {{rawLow}} tot {{rawHigh}} per 100.000; afgevlakt lopen ze van {{low}} tot {{high}}.',
      ratio: 'De ruwe cijfers lopen van {{rawLow}} tot {{rawHigh}}; afgevlakt lopen ze van {{low}} tot {{high}}.',
    },
    whySmooth: {
      deaths:
        'Waar weinig mensen wonen, kan een handvol sterfgevallen het ruwe cijfer flink doen uitschieten. Afvlakken weegt de eigen sterfte van elk gebied af tegen die van de buren: hoe minder gegevens een gebied heeft, hoe meer het leent.',
      survey:
        'Waar weinig mensen zijn ondervraagd, kan een handvol antwoorden het ruwe cijfer doen uitschieten. Afvlakken weegt de eigen antwoorden en sterfte van elk gebied af tegen die van de buren: hoe minder gegevens een gebied heeft, hoe meer het leent.',
    },
    unsurveyed_one: 'Eén gebied heeft geen ruw cijfer, omdat daar in sommige leeftijdsklassen niemand is ondervraagd.',
    unsurveyed_other:
      '{{count, number}} gebieden hebben geen ruw cijfer, omdat daar in sommige leeftijdsklassen niemand is ondervraagd.',
    accuracy: {
      years:
        'De afgevlakte schatting kwam in {{closer}} van de {{areas}} gebieden dichter bij de ware waarde. Ze zat er gemiddeld {{smoothed}} jaar naast, het ruwe cijfer {{raw}}.',
      percent:
        'De afgevlakte schatting kwam in {{closer}} van de {{areas}} gebieden dichter bij de ware waarde. Ze zat er gemiddeld {{smoothed}} procentpunt naast, het ruwe cijfer {{raw}}.',
      rate: 'De afgevlakte schatting kwam in {{closer}} van de {{areas}} gebieden dichter bij de ware waarde. Ze zat er gemiddeld {{smoothed}} per 100.000 naast, het ruwe cijfer {{raw}}.',
      ratio:
        'De afgevlakte schatting kwam in {{closer}} van de {{areas}} gebieden dichter bij de ware waarde. Ze zat er gemiddeld {{smoothed}} punten naast, het ruwe cijfer {{raw}}.',
    },
    truth: {
      years: {
        smoothed:
          'De gesimuleerde ware waarde is {{truth}}. De afgevlakte schatting kwam dichterbij: {{smoothed}} jaar ernaast, tegen {{raw}} voor het ruwe cijfer.',
        raw: 'De gesimuleerde ware waarde is {{truth}}. Het ruwe cijfer kwam dichterbij: {{raw}} jaar ernaast, tegen {{smoothed}} voor de afgevlakte schatting.',
        tie: 'De gesimuleerde ware waarde is {{truth}}. Beide cijfers zitten er {{raw}} jaar naast.',
        alone: 'De gesimuleerde ware waarde is {{truth}}. De afgevlakte schatting zit er {{smoothed}} jaar naast.',
      },
      percent: {
        smoothed:
          'De gesimuleerde ware waarde is {{truth}}. De afgevlakte schatting kwam dichterbij: {{smoothed}} procentpunt ernaast, tegen {{raw}} voor het ruwe cijfer.',
        raw: 'De gesimuleerde ware waarde is {{truth}}. Het ruwe cijfer kwam dichterbij: {{raw}} procentpunt ernaast, tegen {{smoothed}} voor de afgevlakte schatting.',
        tie: 'De gesimuleerde ware waarde is {{truth}}. Beide cijfers zitten er {{raw}} procentpunt naast.',
        alone:
          'De gesimuleerde ware waarde is {{truth}}. De afgevlakte schatting zit er {{smoothed}} procentpunt naast.',
      },
      rate: {
        smoothed:
          'De gesimuleerde ware waarde is {{truth}}. De afgevlakte schatting kwam dichterbij: {{smoothed}} per 100.000 ernaast, tegen {{raw}} voor het ruwe cijfer.',
        raw: 'De gesimuleerde ware waarde is {{truth}}. Het ruwe cijfer kwam dichterbij: {{raw}} per 100.000 ernaast, tegen {{smoothed}} voor de afgevlakte schatting.',
        tie: 'De gesimuleerde ware waarde is {{truth}}. Beide cijfers zitten er {{raw}} per 100.000 naast.',
        alone:
          'De gesimuleerde ware waarde is {{truth}}. De afgevlakte schatting zit er {{smoothed}} per 100.000 naast.',
      },
      ratio: {
        smoothed:
          'De gesimuleerde ware waarde is {{truth}}. De afgevlakte schatting kwam dichterbij: {{smoothed}} punten ernaast, tegen {{raw}} voor het ruwe cijfer.',
        raw: 'De gesimuleerde ware waarde is {{truth}}. Het ruwe cijfer kwam dichterbij: {{raw}} punten ernaast, tegen {{smoothed}} voor de afgevlakte schatting.',
        tie: 'De gesimuleerde ware waarde is {{truth}}. Beide cijfers zitten er {{raw}} punten naast.',
        alone: 'De gesimuleerde ware waarde is {{truth}}. De afgevlakte schatting zit er {{smoothed}} punten naast.',
      },
    },
  },
} as const;
