export const causes = {
  none: 'De sterfte is niet naar doodsoorzaak gegeven, dus “{{name}}” is niet te kiezen. Voeg aan de sterftetabel een kolom met de kop “cause” toe. Gaat de hele tabel over deze oorzaak, geef dat dan aan (--deaths-from NAME).',
  unknown: 'Er is geen oorzaak “{{name}}”. Kies uit: {{causes}}.',
  mergeUnder:
    'Geen leeftijdsklasse na de eerste begint bij {{age}}. Voeg de klassen samen onder een van deze leeftijden: {{ages}}.',
  noWomen: 'Er zijn geen vrouwen overleden aan “{{cause}}”, dus de resultaten gelden alleen voor mannen.',
  noMen: 'Er zijn geen mannen overleden aan “{{cause}}”, dus de resultaten gelden alleen voor vrouwen.',
  emptyBands:
    'Sommige jonge leeftijdsklassen hebben in geen enkel gebied sterfte door “{{cause}}”. De klassen onder {{age}} samenvoegen (--merge-under {{age}}) maakt de berekening sneller en stabieler.',
  noLifeTable:
    'Een overlevingstafel vraagt de sterfte door alle oorzaken, dus voor “{{cause}}” is er geen. Laat de oorzaak weg, of schat de sterftecijfers ervan met “lifemap fit”.',
  noLifeTableOfFile:
    'Een overlevingstafel vraagt de sterfte door alle oorzaken, en dit is alleen die door “{{cause}}”. Schat de sterftecijfers met “lifemap fit”. Zijn het toch alle sterfgevallen, geef dat dan aan (--deaths-from all).',
  deathsFromBlank: '--deaths-from vraagt de naam van een oorzaak, of “all”.',
  notGiven: 'Oorzaak niet vermeld',
  listed: 'De vermelde oorzaken',
  option: {
    cause: 'analyseer alleen de sterfte door deze oorzaak (standaard: alle oorzaken)',
    mergeUnder: 'maak één klasse van alle klassen onder deze leeftijd, zoals 35',
    deathsFrom:
      'de oorzaak van de sterfte in de tabellen: “all”, of de naam van een oorzaak (standaard: afgeleid uit de tabel)',
  },
  read: {
    total:
      'De cijfers voor “{{names}}” zijn opgevat als het totaal, en de oorzaken als delen daarvan, zodat niemand dubbel telt.',
    nested:
      'Deze oorzaken vallen binnen andere en zijn dus niet nogmaals bij het totaal geteld: {{names}}. Elk kan nog wel op de kaart.',
    overlap:
      'De codes van deze oorzaken overlappen en ze zijn opgeteld, dus sommige sterfgevallen tellen mogelijk dubbel: {{names}}. Voeg rijen voor “all causes” (alle oorzaken) toe, of houd oorzaken over die niet overlappen (--only).',
    tooMany:
      'Er zijn te veel oorzaken om te bewaren. De zeldzaamste ({{count, number}}) tellen mee in het totaal maar zijn niet te kiezen: {{names}}. Wilt u er een op de kaart, houd dan alleen die rijen over (--only).',
    absentZero: 'Waar een oorzaak geen rij heeft, is aangenomen dat er geen sterfgevallen waren (--absent).',
    absentSuppressed:
      'Rijen die bij de oorzaken ontbreken ({{count, number}}) zijn opgevat als onderdrukte aantallen van {{least}} tot en met {{most}} sterfgevallen. Betekenen ze geen sterfgevallen, geef dat dan aan (--absent zero).',
    beyondTotal:
      'Deze oorzaken hebben meer sterfgevallen dan het totaal en zijn dus niet te kiezen: {{names}}. Controleer of het totaal alle oorzaken omvat, en of deze cijfers sterfgevallen zijn.',
    cutToTotal:
      'In enkele rijen hebben deze oorzaken meer sterfgevallen dan het totaal, en zijn ze daartoe verlaagd: {{names}}. Dat kan door afronding komen; controleer anders de tabel.',
    unknown:
      'Sommige cijfers voor deze oorzaken zijn leeg of onleesbaar: {{names}}. Elk is opgevat als een aantal tussen 0 en het totaal van de rij. Betekent leeg geen sterfgevallen, geef dat dan aan (--marker =zero).',
    partlyGiven:
      'De sterfte in {{other}} is niet naar oorzaak gegeven, dus er is geen oorzaak te kiezen. Geef elke sterftetabel een kolom met oorzaken.',
    missesYear:
      'Deze oorzaken hebben in sommige jaren helemaal geen sterfgevallen: {{names}}. Zijn ze toen niet geregistreerd, kies dan de jaren waarin dat wel gebeurde.',
    takenAsAll:
      'De {{count, number}} oorzaken zijn opgeteld en opgevat als de totale sterfte, al is er geen rij voor “alle oorzaken” of “overige oorzaken”. Als er oorzaken ontbreken, wordt de levensverwachting te hoog: geef dan aan om welke sterfte het gaat (--deaths-from NAME).',
    declared:
      'Dit is de sterfte door “{{cause}}”, zoals u aangaf. Die geeft sterftecijfers, maar geen levensverwachting.',
    some: 'Dit is alleen de sterfte door “{{cause}}”. Die geeft sterftecijfers, maar geen levensverwachting. Zijn het alle sterfgevallen, geef dat dan aan (--deaths-from all).',
    tooFew:
      'Dit lijkt alleen de sterfte door “{{cause}}”: als totale sterfte zou ze een levensverwachting van {{years}} jaar geven. U krijgt daarom sterftecijfers. Zijn het alle sterfgevallen, geef dat dan aan (--deaths-from all).',
  },
  page: {
    title: 'Doodsoorzaken',
    holds: 'Dit is de sterfte door',
    all: 'Alle oorzaken',
    some: 'Enkele oorzaken',
    one: 'Eén oorzaak',
    name: 'Naam van de oorzaak',
    unnamed: 'Eén oorzaak',
    cause: 'Oorzaak',
    deaths: 'Sterfgevallen',
    share: 'Aandeel',
    later: 'Zodra de kaart open is, kunt u erboven elk van deze oorzaken kiezen.',
    more: 'Alle {{count, number}} oorzaken tonen',
    guide: 'Voeg een kolom met oorzaken toe om één doodsoorzaak in kaart te brengen.',
    template: 'Sjabloon met oorzaken downloaden',
  },
  bar: {
    cause: 'Doodsoorzaak',
    all: 'Alle oorzaken',
    merge: 'Jonge klassen',
    apart: 'Zoals gegeven',
    under: 'Samen onder {{age}}',
    advised: 'Samen onder {{age}} (advies)',
  },
} as const;
