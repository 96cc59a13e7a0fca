export const mediation = {
  refused: {
    factors: 'Er moeten 1 tot en met {{most}} risicofactoren zijn, en het zijn er {{found}}. Kies welke u houdt.',
    ages: 'De leeftijdsgroepen {{groups}} passen niet bij de aantallen. Ze moeten oplopen, en elk op een van deze leeftijden beginnen: {{ages}}.',
    followUp: 'De personen kunnen niet {{years}} jaar zijn gevolgd. Geef de volgduur, boven 0 en hoogstens {{most}}.',
    poorest: 'De arme kant van het kenmerk moet “low” of “high” zijn, niet “{{poorest}}”.',
    respondent:
      'Respondent {{number}} heeft een geslacht, leeftijdsgroep, gebied, gewicht of reeks risicofactoren die niet in deze studie voorkomt. Lees de enquête opnieuw in met deze gebieden en aantallen.',
    record:
      'Record {{number}} heeft een geslacht, leeftijdsgroep, gebied, uitkomst of reeks risicofactoren die niet in deze studie voorkomt. Lees de records opnieuw in met deze gebieden en aantallen.',
    makeUp:
      'De samenstelling geeft niet voor elk geslacht, elke leeftijdsgroep, elk gebied en elke groep een getal van 0 of meer. Lees die opnieuw in met deze gebieden en aantallen.',
    noDeaths:
      'De aantallen hebben geen sterfgevallen vanaf {{age}} jaar. Kies andere leeftijden, meer jaren of een andere oorzaak.',
    fifths:
      'De gebieden zijn naar “{{name}}” niet in vijf kwintielen van de bevolking te verdelen: het zijn er te weinig, ze zijn te ongelijk, of te veel hebben dezelfde waarde. Gebruik kleinere gebieden of een ander kenmerk.',
    unasked:
      'Niemand in kwintiel {{fifth}} (1 is het armste) deed mee aan de enquête, dus het gedrag daar is onbekend. Voeg respondenten uit die gebieden toe.',
    noRecords:
      'Er zijn geen persoonsrecords in deze gebieden en leeftijdsgroepen. Uit gebiedstotalen alleen blijkt niet hoe schadelijk een risicofactor is, dus voeg records toe.',
    oneOutcome:
      'De persoonsrecords moeten zowel overledenen als niet-overledenen bevatten. Controleer de kolom met uitkomsten.',
    constant:
      'Elke respondent geeft hetzelfde antwoord op “{{name}}”, dus het kan niets verklaren. Controleer die kolom, of laat die weg.',
  },
  warning: {
    leftOut:
      'Sommige mensen zijn weggelaten, omdat de aantallen niemand van hun geslacht hebben, of in hun gebied niemand van deze leeftijden. Respondenten: {{respondents, number}}. Records: {{records, number}}.',
    withheld:
      'Sommige sterfteaantallen zijn onderdrukt. Deze analyse neemt van elk het midden van het bereik, dus de intervallen kunnen iets te smal zijn.',
    fewDeaths:
      'Sterfgevallen in de persoonsrecords: {{deaths, number}}. Bij zo weinig berusten de oddsratio’s vooral op verschillen tussen gebieden, die door andere oorzaken vertekend kunnen zijn.',
    constant:
      'Elk persoonsrecord geeft hetzelfde antwoord op “{{name}}”, dus de oddsratio berust alleen op verschillen tussen gebieden.',
    noSpan:
      'De aantallen vermelden niet hoeveel jaren ze beslaan, dus de vermeden sterfte geldt voor de hele periode, niet voor één jaar.',
  },
} as const;
