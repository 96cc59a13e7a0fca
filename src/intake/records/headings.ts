import { parseHeading } from '../labels/headings.ts';
import { anyOf, oneOf, wordsOf } from '../labels/wording.ts';
import { surveyHeading } from '../survey/headings.ts';
import type { PersonRole } from './choices.ts';

const outcome =
  anyOf(`outcome, event, died, dead, deaths?, deceased, mortality, overleden, gestorven, uitkomst, \\w*storben, fallecid[oa], defuncion?,
  muerte, deces, decedee?, deceduto, obito, dod, kuollut`);
/** Such a column describes a death, and does not say whether there was one. */
const detail = anyOf('dates?, year, time, cause, age, place, datum, fecha');
const education = anyOf(
  'educ\\w*, schooling, qualifications?, opleiding\\w*, \\w*bildung\\w*, estudi[o]?s, diplome, istruzione, uddannelse, utdanning, koulutus',
);
const origin = anyOf(
  'origin[e]?, origen, ethnic\\w*, etni\\w*, race, herkomst, herkunft, migrat\\w*, country of birth, nationalit\\w*, nacionalidad',
);
const share = oneOf('share, proportion, fraction, percent(?:age)?, pct, %');
const riskFactor =
  anyOf(`\\w*smok\\w*, tobacco, obes\\w*, overweight, \\w*drink\\w*, alcohol\\w*, abstain\\w*, \\w*inactiv\\w*, sedentar\\w*, diet,
  hypertens\\w*, diabet\\w*, ro+k(?:t|er|en), overgewicht, rauch\\w*, adipos\\w*, alkohol\\w*, fuma\\w*, fume\\w*, taba[cq]\\w*, ryger, roker`);

export const namesRiskFactor = (heading: string): boolean => riskFactor.test(wordsOf(heading));

/** What a column about people holds, and how sure its heading makes that: the highest rank wins. */
export function personHeading(heading: string): { role: PersonRole; rank: number } | undefined {
  const words = wordsOf(heading);
  if (/^(?:area|sex|age|weight|outcome|education|origin|people)$/.test(words))
    return { role: words as PersonRole, rank: 3 };
  if (outcome.test(words) && !detail.test(words)) return { role: 'outcome', rank: 1 };
  if (riskFactor.test(words)) return undefined;
  if (education.test(words)) return { role: 'education', rank: 1 };
  if (origin.test(words)) return { role: 'origin', rank: 1 };
  const kind = parseHeading(heading);
  if (kind === 'population' || kind === 'value' || share.test(words)) return { role: 'people', rank: 1 };
  const { role, rank = 0 } = surveyHeading(heading) ?? {};
  // In a file of people, a bare “id” or “name” is the person's.
  if (rank === 0 || (role === 'age' && outcome.test(words))) return undefined;
  return role === 'area' || role === 'sex' || role === 'age' || role === 'weight' ? { role, rank } : undefined;
}
