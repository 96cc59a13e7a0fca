export const journeys = {
  brief: {
    name: 'Notitie van één pagina (pdf)',
    description: 'De shortlist, de kaart en de redenen',
    title: '{{title}}: waar eerst ingrijpen',
    estimate: 'Schatting (waarschijnlijk bereik)',
    region: 'Voor de hele regio is het cijfer {{value}}.',
    why: 'Waarom deze gebieden',
    sure: 'Hoe zeker dit is',
    flagged: '{{areas}}: {{text}}',
    reading:
      'Een waarschijnlijk bereik bevat 95% van de kans. De cijfers tonen waar de gezondheid het slechtst is, niet waardoor dat komt.',
  },
  terms: {
    personYears:
      'De bevolking van elk jaar, opgeteld. Duizend mensen die drie jaar worden gevolgd, zijn 3.000 persoonsjaren.',
    interval:
      'De stip is de beste schatting. De lijn is het bereik waarin het ware cijfer met 95% kans ligt. Ze is langer waar minder mensen wonen. Waar twee lijnen ruim overlappen, kunnen de gegevens niet zeggen welk gebied er slechter voor staat.',
  },
  loading: {
    years: 'Jaren en leeftijden: {{years}}, tot leeftijd {{oldest}}',
    ages: 'Leeftijden: tot {{oldest}}',
    replaced:
      'Een nieuw bestand heeft een eerder bestand met dezelfde naam vervangen: {{files}}. Bevatten ze verschillende gegevens, zoals twee jaren, bewaar dan beide.',
    keepBoth: 'Beide bewaren',
    change: 'Wijzigen hoe de bestanden worden gelezen',
  },
  until: 'Tot en met',
  model: {
    link: 'Model, priors en trekkingen',
    title: 'Voor statistici: het model en zijn priors',
    about:
      'Deze berekening gebruikte het model ‘{{model}}’. Een prior is wat het model aanneemt voordat het uw gegevens ziet. N(gemiddelde, SD) is een normale verdeling en N⁺(SD) de positieve helft ervan. De indices zijn geslacht s, gebied i, leeftijdsgroep x en periode t.',
    parts: {
      mortality: 'Sterftecijfers',
      otherCauses: 'Sterfte aan de overige oorzaken',
      time: 'Verandering in de tijd, in decennia',
      homes: 'Verpleeghuizen',
      hle: 'Het aandeel gezonde mensen',
      hale: 'Gezondheidsscores',
    },
    terms: {
      counts: 'De aantallen',
      schedule: 'De regio, naar leeftijd',
      region: 'De regio',
      level: 'Het niveau van elk gebied',
      sexes: 'De twee geslachten',
      loading: 'Hoe het niveau op elke leeftijd doorwerkt',
      tilt: 'De helling van elk gebied over de leeftijden',
      ages: 'Elk gebied, naar leeftijd',
      bands: 'Elke leeftijdsgroep',
      trend: 'De trend van elk gebied',
      coefficients: 'Coëfficiënten, per SD',
      dispersion: 'Spreiding',
    },
  },
  repeat: {
    title: 'De trekkingen meenemen, of deze berekening herhalen',
    files:
      'In de map met uw bestanden schat deze opdracht het model opnieuw en geeft dezelfde schattingen, zonder verborgen aantallen. In een kloon is ‘lifemap’ ‘node dist/cli.js’.',
    project:
      'Deze studie komt bij dit bezoek niet rechtstreeks uit bestanden. Sla haar via het menu Project op als {{file}}; deze opdracht geeft dan dezelfde schattingen uit haar trekkingen.',
    copy: 'Opdracht kopiëren',
    choices: '{{file}} downloaden',
  },
};
