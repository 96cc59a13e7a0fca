export const survey = {
  option: {
    file: 'een gezondheidsenquête: aantallen naar gebied, geslacht en leeftijd, of een rij per respondent',
    healthy: 'de antwoorden die als gezond tellen, zoals "Goed,Zeer goed"',
    noAnswer: 'antwoorden of scores die voor geen antwoord staan, zoals 8,9',
    fullScore: 'de score van volle gezondheid, als die niet 1 is',
    bands: 'de eerste leeftijd van elke klasse van de enquête, zoals 18,35,50,65,75',
    poolSexes: 'neem vrouwen en mannen in de aantallen samen, voor een enquête zonder geslacht',
  },
  flagAlone: 'Er is geen enquête waarvoor {{flag}} kan gelden. Voeg --survey toe met het bestand.',
  flagInvalid: 'De enquête is niet te lezen met “{{flag}} {{text}}”. Zie docs/survey.md voor de vorm van de opties.',
  needs: {
    hle: 'De maat “{{measure}}” vraagt een gezondheidsenquête die aangeeft wie gezond is. Voeg er een toe met de kolommen area, sex, age, respondents en healthy, of met een rij per respondent (--survey FILE).',
    hale: 'De maat “{{measure}}” vraagt een gezondheidsenquête met scores van 0 tot 1. Voeg er een toe met de kolommen area, sex, age, respondents en mean_score, of met een score per respondent (--survey FILE).',
  },
  twice:
    'Er kan maar één enquête worden gebruikt, en {{other}} is er al een. Zet de rijen in één tabel, of verwijder er een.',
  noHeadings:
    'Er is geen rij met koppen gevonden. Voeg een eerste rij met kolomnamen toe, zoals area, sex, age, healthy. De leeftijden moeten onder elkaar in één kolom staan.',
  sheets:
    'Meerdere bladen lijken op een enquête, en alleen dit is gelezen. Kies een ander (--sheet survey:NAME), of zet de rijen op één blad.',
  noSuchColumn: 'De enquête heeft geen kolom “{{name}}”. De kolommen zijn: {{found}}.',
  rivals:
    'De kolom “{{name}}” is gebruikt, maar ook deze kunnen bedoeld zijn: {{others}}. Kies de juiste (--column survey:{{role}}=HEADING).',
  lacks: {
    area: 'Er is geen kolom met gebieden gevonden onder: {{found}}. Geef aan welke het is (--column survey:area=HEADING).',
    age: 'Er is geen kolom met leeftijden gevonden onder: {{found}}. Geef aan welke het is (--column survey:age=HEADING). De leeftijden moeten onder elkaar in één kolom staan.',
    health:
      'Er is geen kolom over gezondheid gevonden onder: {{found}}. Geef aan welke de antwoorden bevat (--column survey:healthy=HEADING) of de scores (--column survey:score=HEADING).',
    respondents:
      'Bij gemiddelde scores hoort het aantal respondenten, en zo’n kolom is niet gevonden onder: {{found}}. Voeg die toe, of geef aan welke het is (--column survey:respondents=HEADING).',
  },
  empty:
    'De enquête heeft geen respondent met een gebied, geslacht, leeftijd en antwoord. Controleer welke kolom wat is.',
  repeated:
    'Deze rij heeft dezelfde waarden voor gebied, geslacht en leeftijd als rij {{other}}, dus respondenten tellen mogelijk dubbel. Verwijder er een, of houd één groep rijen over (--only survey:HEADING=LABEL). Is elke rij één persoon, geef dan aan dat geen kolom respondenten telt (--column survey:respondents=).',
  years:
    'De {{count, number}} jaren van de enquête zijn samengenomen. U kunt ook een deel overhouden (--only survey:HEADING=YEAR).',
  mark: 'Sommige getallen zijn op twee manieren te lezen, en “{{mark}}” is opgevat als decimaalteken. Wijzig dat als het niet klopt (--decimal survey:MARK).',
  weighted:
    'De antwoorden zijn gewogen met “{{name}}”, en elke groep telt voor haar effectieve steekproefomvang. Is dat geen enquêtegewicht, laat het dan weg (--column survey:weight=).',
  weightUnused:
    'De kolom “{{name}}” is niet gebruikt, want gewichten vragen een rij per respondent. Geef in een tabel met aantallen de effectieve steekproefomvang als aantal respondenten.',
  withheld_one:
    'Eén rij heeft een achtergehouden of ontbrekend cijfer en is weggelaten. Als kleine aantallen zijn achtergehouden, vertekent dat de resultaten: vraag de volledige tabel op.',
  withheld_other:
    '{{count, number}} rijen hebben een achtergehouden of ontbrekend cijfer en zijn weggelaten. Als kleine aantallen zijn achtergehouden, vertekent dat de resultaten: vraag de volledige tabel op.',
  used: {
    hle: 'Respondenten die aangeven of ze gezond zijn: {{used, number}}. Weggelaten zonder antwoord: {{silent, number}}. Weggelaten zonder gebied, geslacht, leeftijd of gewicht: {{unplaced, number}}.',
    hale: 'Respondenten met een gezondheidsscore: {{used, number}}. Weggelaten zonder score: {{silent, number}}. Weggelaten zonder gebied, geslacht, leeftijd of gewicht: {{unplaced, number}}.',
  },
  answers: {
    ask: 'Geef aan welke antwoorden op “{{name}}” als gezond tellen (--healthy "ANSWER,ANSWER"). De antwoorden zijn: {{answers}}.',
    unknown: 'Niemand antwoordde “{{label}}” op “{{name}}”. Kies de gezonde antwoorden uit: {{answers}}.',
    many: 'De kolom “{{name}}” heeft {{count, number}} verschillende waarden, te veel voor een vraag met vaste antwoorden. Zijn het scores, geef dat dan aan (--column survey:score=HEADING). Zijn het aantallen gezonde mensen, dan is ook een kolom met respondenten nodig (--column survey:respondents=HEADING).',
    read: 'Bij “{{name}}” tellen deze als gezond: {{healthy}}. Deze tellen als niet gezond: {{unhealthy}}.',
    codes:
      'Deze antwoorden tellen als niet gezond, maar lijken codes voor “weet niet”: {{codes}}. Markeer ze in dat geval als geen antwoord (--non-answer CODE,CODE).',
  },
  figure: {
    text: 'De cel onder “{{name}}” is geen getal. Verbeter die, of maak die leeg als er geen antwoord was.',
    negative:
      'Het getal onder “{{name}}” is lager dan 0. Verbeter het, of maak de cel leeg als het een code voor geen antwoord is.',
    aboveRespondents:
      'Er zijn meer mensen gezond dan er zijn ondervraagd. “{{name}}” moet de gezonde respondenten tellen; zijn het percentages, geef dan aan dat het een aandeel is (--column survey:share=HEADING).',
    shares:
      'De kolom “{{name}}” lijkt aandelen te bevatten, waar aantallen mensen worden verwacht. Geef in dat geval aan dat het een aandeel is (--column survey:share=HEADING).',
    illness:
      'De kolom “{{name}}” lijkt mensen te tellen die niet gezond zijn. Geef het aantal dat wel gezond is, in een kolom met de kop “healthy”.',
    aboveWhole:
      'De aandelen onder “{{name}}” moeten allemaal van 0 tot 1 lopen, of allemaal van 0 tot 100. Deze rij past niet bij de andere.',
    aboveFull:
      'De score onder “{{name}}” is hoger dan {{full, number}}, en dat is volle gezondheid. Loopt de schaal van 0 tot 100, geef dat dan op als score van volle gezondheid (--full-score 100). Is het een code, markeer die dan als geen antwoord (--non-answer CODE).',
    belowLowest:
      'De score onder “{{name}}” is te laag voor een gezondheidstoestand. Is het een code, markeer die dan als geen antwoord (--non-answer CODE).',
  },
  age: {
    unread:
      'De cel onder “{{name}}” is geen leeftijd. Schrijf jaren, zoals 47, of een klasse, zoals 45-64. Maak de cel leeg als de leeftijd onbekend is.',
    codes:
      'De leeftijden onder “{{name}}” zijn zo laag dat het codes voor leeftijdsgroepen lijken. Schrijf elk als klasse, zoals 16-24 (--relabel survey:1=16-24).',
    overlap:
      'De leeftijdsklassen onder “{{name}}” overlappen bij {{age}}. Geef elke respondent één klasse, uit een indeling zonder overlap.',
    split:
      'Een klasse kan niet beginnen bij {{age}}, want dat ligt binnen een van de klassen onder “{{name}}”. Kies leeftijden waarop de klassen van de enquête zelf beginnen (--survey-bands).',
    grouped: 'De leeftijden zijn in deze klassen ingedeeld: {{bands}}. U kunt andere kiezen (--survey-bands).',
    starts: 'Elke leeftijd is opgevat als het begin van een klasse: {{bands}}.',
    outlier:
      'Gezonde jaren tellen vanaf {{age}} jaar, al zijn maar weinig respondenten ongeveer zo jong. Begint de enquête later, geef dan de klassen op (--survey-bands).',
    stopsEarly:
      'De enquête stopt bij {{age}} jaar. Aangenomen is dat ouderen even gezond zijn als de oudste klasse, wat de gezonde jaren overschat.',
  },
  area: {
    none: 'De gebieden onder “{{name}}” passen niet bij die van de studie. De enquête heeft {{ids}}; de studie heeft {{own}}. Gebruik dezelfde codes of namen, of kies een andere kolom (--column survey:area=HEADING).',
    unknown_one:
      'Eén rij is weggelaten, omdat het gebied niet in de studie zit: {{ids}}. Is het anders gespeld, geef dan aan welk gebied het is (--relabel survey:OLD=NEW).',
    unknown_other:
      '{{count, number}} rijen zijn weggelaten, omdat hun gebieden niet in de studie zitten: {{ids}}. Is er een anders gespeld, geef dan aan welk gebied het is (--relabel survey:OLD=NEW).',
  },
  sex: {
    pooled: 'Vrouwen en mannen in de enquête zijn samengenomen, net als in de aantallen.',
    lacking:
      'De aantallen onderscheiden vrouwen en mannen, maar de enquête niet. Geef aan welke kolom het geslacht bevat (--column survey:sex=HEADING), of schat voor vrouwen en mannen samen (--pool-sexes).',
    assumed:
      'De aantallen gaan over één geslacht, en de enquête vermeldt het geslacht niet. Aangenomen is dat alle respondenten van dat geslacht zijn.',
    unread:
      'Deze labels onder “{{name}}” kunnen voor elk geslacht staan: {{labels}}. Geef aan wat wat is (--relabel survey:0=female).',
    guessed:
      'In de enquête is {{female}} gelezen als vrouwen en {{male}} als mannen. Wijzig dat als het niet klopt (--relabel survey:1=female).',
  },
  scoresInTables: 'De enquête heeft alleen scores, dus healthy_expectancy is de gezondheidsgewogen levensverwachting.',
  page: {
    title: 'Gezondheidsenquête',
    hle: '{{count, number}} respondenten geven aan of ze gezond zijn.',
    hale: '{{count, number}} respondenten hebben een gezondheidsscore.',
    bands: 'Leeftijdsklassen van de enquête',
    healthy: 'Antwoorden die als gezond tellen',
    noAnswer: 'Weg te laten antwoorden, zoals “weet niet”',
    details: 'Hoe de enquête is gelezen',
    sheet: 'Blad',
    none: 'Geen',
    leftOut: 'Weggelaten',
    meaning: '“{{label}}” in de enquête is',
    fullScore: 'Score van volle gezondheid',
    codes: 'Codes voor geen antwoord',
    starts: 'Klassen beginnen bij',
    decimal: 'Decimaalteken',
    found: 'Zoals gevonden',
    poolSexes: 'Schatten voor vrouwen en mannen samen',
    role: {
      area: 'Gebied',
      sex: 'Geslacht',
      age: 'Leeftijd',
      healthy: 'Antwoord, of aantal gezond',
      score: 'Gezondheidsscore',
      weight: 'Gewicht',
      respondents: 'Aantal respondenten',
      share: 'Aandeel gezond',
      year: 'Jaar',
    },
  },
} as const;
