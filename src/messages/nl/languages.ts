export const languages = {
  current: 'Taal: {{name}} ({{code}})',
  notice: 'Deze tekst is door een AI-model uit het Engels vertaald en is niet door een vertaler nagekeken.',
  unknown: 'De taal ‘{{tag}}’ is er niet. Kies uit: {{known}}.',
  failed: 'Die taal kon niet worden geladen. Controleer de verbinding, sla uw werk op en laad de pagina opnieuw.',
  option:
    'taal van meldingen en rapporten: {{known}} (standaard: en). Nederlands en Spaans zijn vertaald door een AI-model',
  number: {
    unreadable: 'Typ een getal, bijvoorbeeld {{example}}.',
    above: 'Typ een getal groter dan {{least}}.',
    ambiguous: '‘{{text}}’ is op twee manieren te lezen. Typ {{whole}} of {{fraction}}.',
  },
  example: { cause: 'Hartziekten', otherCauses: 'Overige oorzaken' },
} as const;
