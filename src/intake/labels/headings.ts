import { anyOf, oneOf, wordsOf } from './wording.ts';

/** What a column holds. `value` is a count of something that the heading leaves unsaid; `rate` is never a count. */
export type HeadingKind =
  'areaCode' | 'areaName' | 'sex' | 'age' | 'year' | 'cause' | 'deaths' | 'population' | 'value' | 'rate';

const DEATHS = `deaths?, dead, died, deceased, overleden(?:en)?, overledene, sterfte(?:gevallen)?, sterfgevallen, overlijdens, gestorbenen?,
  sterbefa?e?lle, todesfa?e?lle, verstorbene, defunciones, fallecid[oa]s, fallecimientos, muertes, deces, decedes, dode, doda, dodsfall?d?,
  avlidna, kuolleet, kuolleita, kuolemat, danir, latnir, daudsfoll, defuncions, decessi, morti, obitos`;
const POPULATION = `populations?, pop, popn, person ?years?, pyrs?, exposure, residents, inhabitants, bevolking\\w*, inwoners?, inwonertal,
  persoonsjaren, bevo?e?lkerung\\w*, einwohner\\w*, poblacion?, habitantes?, habitants, residentes, padron?, befolkning\\w*, folketal\\w*,
  folkemengde?n?, folkmangd\\w*, indbyggere?, innbyggere?, invanare, vaesto\\w*, vakiluku, asukkaat, mannfjoldi, ibuar, popolazione, residenti,
  populacao`;
const RATE = `rates?, ratio, percent(?:age)?s?, pct, share, proportion, per (?:1|10|100) ?000, (?:por|pour|je|pr) (?:1|10|100) ?000, density, mean, median,
  average age, expectancy, smr, standardi[sz]ed, adjusted, confidence, standard error, index, relatief, procent\\w*, aandeel, \\w*dichtheid, gemiddelde?,
  druk, \\w*anteil\\w*, prozent, \\w*quote, \\w*ziffer, \\w*dichte, sterberate, durchschnitt\\w*, tasas?, porcentaje, densidad, taux, pourcentage,
  densite, andel\\w*, prosent\\w*, \\w*kvotient\\w*, osuus, hlutfall, taxa, tasso, percentuale, percentatge`;
const AREA = `areas?, regions?, regio(?: s|nen|aanduiding)?, geo, geography, districts?, count(?:y|ies), councils?, wards?, boroughs?, tracts?,
  neighbou?rhoods?, municipalit(?:y|ies), local authority, (?:data )?zones?, state, city, town, place, location, parish, province, country,
  [lm]soa(?:\\d\\d)?, lad(?:\\d\\d)?, nuts ?\\d?, lau, postcode, zip, gemeenten?, wijk(?:en)?, buurt(?:en)?, gebied(?:en)?, provincies?, gemeinden?, (?:land)?kreise?,
  (?:stadt)?bezirke?, stadtteile?, ortsteile?, gebiete?, bundesland, kanton, municipios?, provincias?, barrios?, distritos?, seccion(?:es)?, comarcas?,
  comunidades, territori?o?, communes?, departements?, quartiers?, arrondissements?, iris, canton, kommuner?, kommun, omrade[rn]?, bydel(?:er)?, sogn,
  fylke, grunnkrets, lan, stadsdel, deso, alue, kunta, maakunta, sveitarfelag, svaedi, landshluti, barri, districte, municipi, comun[ei], quartiere,
  concelho, freguesia, bairro`;
const CODE =
  'codes?, cd, id, identifier, codering, kode, kod, koodi, codigo, codi, codice, cod, schlu?e?ssel, kennziffer, nr, nummer, numer';
const NAME = 'names?, nm, naam, nombre, nome?, navn, namn, nimi, nafn, heiti, label, libelle, bezeichnung';

const [deaths, population, rate, area, code] = [DEATHS, POPULATION, RATE, AREA, CODE].map((words) => anyOf(words));
const gluedTo = (endings: string): RegExp =>
  oneOf(`(?:${oneOf(AREA).source.slice(1, -1)}|bu|wk|gm|regional)s? ?(?:${oneOf(endings).source.slice(1, -1)})`);
const areaCode = [
  gluedTo(CODE),
  oneOf(`${CODE}, fips, geoid, ags, ars, codgeo, gss, ine, insee, cusec, gwb code(?: \\d+)?`),
];
const areaName = [gluedTo(NAME), oneOf(`${NAME}, libgeo`)];
const sex = anyOf(
  'sex(?:es|e|os?)?, gender, geslacht, geschlecht, genero, genere, genre, koe?n, kjonn, sukupuoli, kyn, sesso',
);
const age =
  anyOf(`ages?, age(?:group|band|grp|cat|class)s?, leeftijd\\w*, alter, alters\\w+, edad(?:es)?, alder\\w*, ika, ika(?:ryhma|luokka), aldur\\w*,
  edats?, eta, idades?, etari[oa], agr, age(?:q\\d*|d\\d+), agerev`);
const year =
  anyOf(`years?, yr, periods?, time, date, jaar, jaren, perioden?, datum, jahre?, zeit, stichtag, \\w+jahr, anos?, anio, periodo, fecha, annees?,
  aa?r, tid, vuosi, any, anno`);
const birth = anyOf('birth, born, geboorte\\w*, geburts\\w*, nacimiento, naissance, fodsel\\w*, fodelse\\w*');
const cause = anyOf(
  `causes?, icd\\w*, diagnos[ei]s?, ^diseases?$, \\w*oorza(?:ak|ken), \\w*ursachen?, causas?, \\w*arsa[gk]\\w*, \\w*orsak\\w*, kuolemansyy, danarorsok`,
);
const value =
  oneOf(`(?:obs )?values?, counts?, numbers?, n, total, totaal, frequency, observations?, persons, people, aantal, waarde, anzahl, wert, valor,
  numero, cantidad, personas, valeur, nb, effectifs?, antal, antall, indhold, vaerdi, verdi, varde, personer, arvo, lukumaara, fjoldi, valore`);
const by = / (?:by|naar|nach|por|par|selon|efter|etter|eftir|per) .*/;

/** Whether a heading or a unit speaks of percentages, rates or averages, which must not be taken for counts. */
export function isRate(heading: string): boolean {
  return (
    /[%‰]/.test(heading) ||
    rate.test(wordsOf(heading).replace(/mean population|gemiddelde bevolking|durchschnittliche bevolkerung/, ''))
  );
}

/** Which of the two a title, a heading, or the name of a sheet or a file mentions. */
export function quantitiesWithin(text: string): ('deaths' | 'population')[] {
  const words = wordsOf(text);
  return [
    ...(deaths.test(words) ? ['deaths' as const] : []),
    ...(population.test(words) ? ['population' as const] : []),
  ];
}

/** These spare the plain form the cost of compiling every vocabulary. */
export const plainHeadings = new Map<string, HeadingKind>([
  ['area', 'areaName'],
  ...(['sex', 'age', 'year', 'cause', 'deaths', 'population'] as const).map((kind) => [kind, kind] as const),
]);

/** What a column holds, by its heading. In a path such as `Regioaanduiding/Codering (code)`, the last part counts most. */
export function parseHeading(heading: string): HeadingKind | undefined {
  if (plainHeadings.has(heading)) return plainHeadings.get(heading);
  if (isRate(heading)) return 'rate';
  const parts = heading.split('/').slice(-6);
  for (const part of parts.reverse()) {
    const kind =
      kindOf(wordsOf(part.replace(/(?<=\S.*)\([^()]*\)\s*$/, ''))) ??
      kindOf(wordsOf(part).replace(/ (?:code|naam)$/, ''));
    if (kind) return kind;
    // Under `Regio` stand also its type and its changes, which are no areas.
    if (/^(?:soort|indeling)/i.test(part)) return undefined;
  }
  return undefined;
}

function kindOf(heading: string): HeadingKind | undefined {
  const words = heading.replace(by, '');
  if (/^(?:soort|indeling)|\b(?:type|level|niveau)\b/.test(words) || birth.test(words)) return undefined;
  // `Age at death` and `Year of death` describe deaths; `Deaths, all ages` counts them.
  const first = (pattern: RegExp): number => (pattern.test(words) ? words.search(pattern) : Infinity);
  const found: [HeadingKind, number][] = [
    ['population', first(population)],
    ['deaths', /^death (?:year|date|cause|age)/.test(words) ? Infinity : first(deaths)],
    ['cause', /^all causes?\b/.test(words) ? Infinity : first(cause)],
    ['sex', first(sex)],
    ['age', /^all ages\b/.test(words) ? Infinity : first(age)],
  ];
  const [kind, at] = found.reduce((best, next) => (next[1] < best[1] ? next : best));
  const dated = first(year) < at && /\b(?:year|date|ano|annee|fecha|jaar|datum) (?:of|de|du|van)\b/.test(words);
  if (at < Infinity && !(dated && kind === 'deaths') && !(first(area) < at && kind === 'deaths')) return kind;
  if (value.test(words)) return 'value';
  if (areaCode.some((pattern) => pattern.test(words))) return 'areaCode';
  if (areaName.some((pattern) => pattern.test(words))) return 'areaName';
  if (area.test(words)) return code.test(words) ? 'areaCode' : 'areaName';
  return year.test(words) && !/\d/.test(words) ? 'year' : undefined;
}
