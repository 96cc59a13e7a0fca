export const models = {
  inGroup: 'Elke groep wordt apart geschat, en voor “{{group}}” lukt dat niet. {{fault}}',
  noPeriods:
    'Het model {{model}} kan geen verandering in de tijd volgen. Gebruik standard, jonker-1 of jonker-2, of neem de jaren samen.',
  onePeriod: 'Om verandering te volgen zijn minstens twee perioden nodig. Voeg jaren toe, of neem ze samen.',
  periodsOverlap:
    'De perioden {{periods}} overlappen of staan niet op volgorde. Elke periode moet beginnen na het einde van de vorige.',
  unknownPeriod: '{{period}} hoort niet bij de geschatte perioden. Dat zijn {{periods}}.',
  emptyPeriod: 'Er zijn geen inwoners in {{period}}. Laat die periode weg.',
} as const;
