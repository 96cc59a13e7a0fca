export const project = {
  savedMessage: '{{text}}',
  refused: {
    notProject:
      'Dit is geen Lifemap-project. Kies een bestand dat Lifemap heeft opgeslagen, met een naam die eindigt op .lifemap.',
    damaged:
      'Dit project is beschadigd of onvolledig, zoals na een afgebroken kopie of download. Kopieer het opnieuw van de bron, of open een reservekopie.',
    newer:
      'Dit project is opgeslagen door een nieuwere Lifemap, in formaatversie {{version}}. Deze leest tot en met versie {{known}}. Open het in de nieuwste Lifemap.',
    unknown:
      'Dit project, opgeslagen door Lifemap {{savedBy}}, bevat iets wat deze Lifemap niet begrijpt ({{field}}). Open het in de nieuwste Lifemap.',
    state: 'Dit project bevat iets wat deze Lifemap niet begrijpt ({{name}}). Open het in de nieuwste Lifemap.',
    inconsistent:
      'Een deel van dit project ({{field}}) klopt niet met de rest, dus de resultaten zijn niet te vertrouwen. Open een reservekopie, of schat opnieuw uit uw gegevens.',
    size: 'Dit project is groter dan de limiet van {{most, number}} MB. Schat met minder trekkingen of eenvoudiger grenzen, en sla dat op.',
    unsaveable:
      'Het project is niet opgeslagen, omdat een deel ervan ({{field}}) niet meer te openen zou zijn. Dit is een fout in Lifemap: exporteer uw resultaten, en meld de fout.',
  },
  noCounts: {
    note: 'Dit project is zonder aantallen opgeslagen. Sterfgevallen, ruwe cijfers en controles op aantallen staan niet in dit bestand.',
    refit:
      'Dit project is zonder aantallen opgeslagen, dus er kan niets opnieuw worden geschat. Open het volledige project.',
    raw: 'Ruwe cijfers staan niet in dit bestand.',
    comparison:
      'Dit project is zonder aantallen opgeslagen. Open het volledige project om de ruwe cijfers naast de afgevlakte te zien.',
    verdict:
      'De schattingen zijn stabiel. Controles op aantallen staan niet in dit bestand: zie daarvoor het volledige project.',
    source:
      'Afgevlakte schattingen voor {{areas, number}} gebieden. Sterfgevallen en ruwe cijfers staan niet in dit bestand.',
    sourceInPeriod:
      'Afgevlakte schattingen voor {{areas, number}} gebieden, voor {{period}}. Sterfgevallen en ruwe cijfers staan niet in dit bestand.',
    areaSize: '{{personYears}} persoonsjaren',
  },
  cli: {
    project: 'een opgeslagen .lifemap-project, in plaats van de bestanden en zonder opnieuw te schatten',
    save: 'sla de invoer, instellingen en trekkingen op als .lifemap-project',
    withoutCounts: 'met --save: laat de invoerbestanden, sterfgevallen en ruwe cijfers weg',
    saved: 'Het project is opgeslagen als {{file}}.',
    needsSave: '--without-counts bepaalt hoe een project wordt opgeslagen. Voeg --save en een bestandsnaam toe.',
    refit:
      '--project gebruikt de opgeslagen berekening zoals die is, en gaat dus niet samen met {{flags}}. Wilt u opnieuw schatten, geef dan de invoerbestanden in plaats van --project.',
    notFound: 'Dit project bestaat niet. Controleer het pad bij --project.',
    unreadable: 'Dit project is niet te lezen ({{code}}). Controleer of het een bestand is, en of u het mag lezen.',
    unfinished:
      'Dit project is opgeslagen voordat de schattingen klaar waren. Open het in het dashboard, en sla het opnieuw op.',
    overwrite:
      'Dit is geen project, en opslaan zou het vervangen. Geef --save een bestandsnaam die eindigt op .lifemap.',
    loseCounts: 'Opslaan zonder aantallen zou het volledige project vervangen. Geef --save een andere bestandsnaam.',
  },
  menu: {
    button: 'Project',
    unsavedButton: 'Project (gewijzigd)',
    unsaved: 'Uw laatste wijzigingen staan niet in een opgeslagen bestand.',
    save: 'Project opslaan',
    saveHelp:
      'Eén bestand met uw gegevens, instellingen, resultaten en presentatie. Het opent weer met dezelfde cijfers.',
    saveWithout: 'Opslaan zonder aantallen',
    saveWithoutHelp:
      'Om elders te presenteren: afgevlakte resultaten, bevolking en presentatie, zonder invoerbestanden, sterfgevallen of ruwe cijfers. Titels en notities die u typte, blijven erin.',
    notReady: 'U kunt opslaan zodra de schattingen klaar zijn.',
    open: 'Project openen…',
    keep: 'Mijn werk op deze computer bewaren',
    keepHelp:
      'Iedereen die deze browser gebruikt, kan dan uw gegevens zien. Laat dit uit op een gedeelde of geleende computer.',
    wipe: 'Van deze computer wissen',
    keeping: 'Uw laatste wijzigingen worden bewaard…',
    kept: 'Uw werk is in deze browser bewaard, en is er nog na herladen of een crash.',
    notKept: 'Bewaren staat aan, maar wat nu open is, is niet bewaard.',
  },
  offer: {
    text: 'Lifemap kan uw werk in deze browser bewaren, zodat het er na herladen of een crash nog is. Iedereen die deze browser gebruikt, kan dan uw gegevens zien.',
    decline: 'Nee, niets bewaren',
  },
  status: {
    saving: 'Het project wordt opgeslagen…',
    opening: '{{file}} wordt geopend…',
    restoring: 'Het op deze computer bewaarde werk wordt geopend…',
    saved: 'Het project staat bij uw downloads als {{file}}.',
    notSaved:
      'Het project is niet opgeslagen, omdat het opslaan is geannuleerd of de schattingen intussen zijn veranderd.',
    restored: 'Dit is het werk dat u op deze computer hebt bewaard.',
    wiped: 'Uw werk is uit deze browser gewist. Bestanden die u opsloeg, blijven bestaan.',
    cancel: 'Annuleren',
    dismiss: 'Sluiten',
  },
  replace: {
    title: 'Uw niet-opgeslagen werk vervangen?',
    text: '“{{title}}” is in deze vorm niet opgeslagen. Als u doorgaat, gaat het verloren.',
    save: 'Opslaan en doorgaan',
    discard: 'Doorgaan zonder opslaan',
    cancel: 'Annuleren',
  },
  failed: {
    open: 'Dit project kon niet worden geopend ({{cause}}). Sluit andere tabbladen om geheugen vrij te maken, en probeer het opnieuw.',
    save: 'Het project kon niet worden opgeslagen ({{cause}}). Uw werk is nog open. Sluit andere tabbladen om geheugen vrij te maken, en probeer het opnieuw.',
    alone: 'Een project opent u apart. Sleep het hierheen zonder andere bestanden.',
    full: 'Deze browser heeft geen ruimte meer om uw werk te bewaren. Het is nog open: sla het op als projectbestand, of maak schijfruimte vrij.',
    storage:
      'Deze browser wilde uw werk niet bewaren ({{cause}}), wat in een privévenster kan gebeuren. Het is nog open: sla het op als projectbestand.',
    restore:
      'Het op deze computer bewaarde werk kon niet worden geopend. Het blijft staan tot u ander werk bewaart, of het wist onder Project.',
    wipe: 'Uw werk kon niet worden gewist ({{cause}}). Sluit andere tabbladen met Lifemap en probeer het opnieuw, of wis de sitegegevens van deze browser.',
  },
  start: { question: 'Eerder werk opgeslagen?', reuse: 'Bestanden van het open project gebruiken' },
  keptName: 'Bewaard werk',
} as const;
