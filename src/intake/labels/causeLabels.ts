import { isTotal } from './totalLabels.ts';
import { anyOf, oneOf, wordsOf } from './wording.ts';

const ALL = 'all|alle|alla|kaikki|allar|toutes|todas|totes|tutte|samtliga|samtlige';
const ARTICLE = '(?: l[ae]s?| as| the)?';
const CAUSES =
  '(?:underlying |onderliggende )?(?:caus(?:es?|as?)|\\w*oorzaken|\\w*ursachen|\\w*arsa[gk]er|\\w*orsaker|(?:kuoleman)?syyt|\\w*orsakir)';
const OTHER =
  'others?|rest|remainder|remaining|residual|overige?|andere|sonstige|ubrige|autres?|reste|otr[oa]s|resto?|resta|demas|altre|altres|outr[oa]s|restantes|ovrige?a?|andre|andra|muut';

const allCauses = anyOf(`(?:${ALL})${ARTICLE} ${CAUSES}, allcauses?, all deaths, all mortality`);
const except = anyOf(
  'except\\w*, excl\\w*, without, non, not, minus, ohne, ausser, behalve, zonder, sauf, hors, sin, utom, uden, uten, ilman',
);
const otherCauses = oneOf(
  `(?:(?:${ALL})${ARTICLE} )?(?:${OTHER})(?: of| de)?${ARTICLE} ${CAUSES}(?: of death| de deces| de muerte)?`,
);
const other = oneOf(`(?:(?:${ALL}) )?(?:${OTHER})(?: deaths| diseases)?, everything else`);
const otherWord = anyOf(OTHER);
const ofWhich =
  /^(?:of which|including|davon|darunter|waarvan|w v|dont|de l[ao]s cuales|di cui|heraf|herav|varav|darav|josta)\b/;
const filler = anyOf(
  `totals?, totaal, totale, totalt, i ?alt, insgesamt, gesamt, zusammen, summe, summa, sum, yhteensa, alls, samtals, ensemble,
  ${CAUSES}, deaths?, mortality, sterfte, overledenen, gestorbene, sterbefalle, deces, defunciones, muertes?, of, de, des, general, grand, \\d+, [ivx]+`,
  'g',
);
const disease =
  anyOf(`cancers?, neoplasms?, tumou?r\\w*, circulatory, cardiovascular, cvd, [ci]hd, heart, strokes?, cerebrovascular, respiratory, copd,
  pneumonia, influenza, covid, diabetes, dementia, alzheimer\\w*, suicides?, homicides?, accidents?, injur(?:y|ies), overdoses?, external causes?,
  digestive, infectious, cirrhosis, aids, \\w*kanker, nieuwvormingen, \\w*ziekten, zelfdoding, \\w*krebs, neubildungen, \\w*krankheiten, herz\\w*,
  suizid, enfermedades, suicidios?, maladies, tumeurs?, malattie, \\w*kraeft, \\w*kreft, \\w*sygdomme, \\w*sykdommer, \\w*sjukdomar, kasvaimet`);

/** The first and last ICD-10 code of a run, as numbers that rise with the codes: `C34.1` is 2341. */
export type CodeRange = readonly [number, number];

const CODE = '([A-Z])(\\d\\d)(?:\\.?(\\d)\\d?)?';
const RANGE = new RegExp(`(?<![\\p{L}\\d])${CODE}(?: ?[-–] ?([A-Z])?(\\d\\d)(?:\\.?(\\d)\\d?)?)?(?![\\p{L}\\d])`, 'gu');
const position = (letter: string, digits: string, decimal: string): number =>
  (letter.charCodeAt(0) - 65) * 1000 + Number(digits) * 10 + Number(decimal);

/** The ICD-10 codes that a label names. What follows a word such as "except" is left out. */
export function icdRanges(label: string): CodeRange[] {
  const [named] = label.slice(0, 400).split(/\b(?:except|excl|without|ohne|sauf|behalve)/i);
  return [...named.matchAll(RANGE)].map(([, letter, digits, decimal, toLetter, toDigits, toDecimal]) => [
    position(letter, digits, decimal ?? '0'),
    toDigits ? position(toLetter ?? letter, toDigits, toDecimal ?? '9') : position(letter, digits, decimal ?? '9'),
  ]);
}

/** Whether any of the codes starts with one of these letters. */
export function reachesChapter(ranges: readonly CodeRange[], letters: string): boolean {
  return [...letters].some((letter) =>
    ranges.some(([first, last]) => first <= position(letter, '99', '9') && last >= position(letter, '00', '0')),
  );
}

/** Whether a label says in so many words that it is all deaths: `All causes`, `Todas las causas`, `A00-Y89`. */
export function isAllCauses(label: string): boolean {
  const words = wordsOf(label);
  if (except.test(words)) return false;
  const isEveryCode = icdRanges(label).some(([first, last]) => first < 20 && last >= position('Y', '80', '0'));
  return isEveryCode ? !otherWord.test(words) : allCauses.test(words) && !disease.test(words);
}

/** `Total` is the sum of the causes, but `Total cancers` is one of them. */
export function isCauseTotal(label: string): boolean {
  if (isAllCauses(label)) return true;
  const rest = wordsOf(label).replace(filler, '').trim();
  return (
    isTotal(label) &&
    label.length > 1 &&
    (rest === '' || /^(?:all|alle|alla|kaikki|tot|tod[oa]s|toutes|tous|overall)$/.test(rest))
  );
}

/** `Other causes` is the rest of all deaths. A bare `Other` may be the rest of the cancers. */
export function remainderOf(label: string): 'all' | 'something' | undefined {
  const words = wordsOf(label.replace(/\([^()]*\)/g, '')).replace(/^[\d ]+/, '');
  if (otherCauses.test(words)) return 'all';
  return other.test(words) || /^(?:non|not) \w+$/.test(words) ? 'something' : undefined;
}

/** Whether a heading names a common cause of death. */
export function isDisease(label: string): boolean {
  return disease.test(wordsOf(label)) || /\b[A-Z]\d\d ?[-–] ?[A-Z]\d\d\b/.test(label);
}

export const saysOfWhich = (label: string): boolean => ofWhich.test(wordsOf(label));

/** What a label tells of its place among the causes. */
export interface CauseClues {
  codes: CodeRange[];
  /** `2.1.3`, in a numbered list. */
  outline?: string;
  /** `009-041`, in a list whose groups are runs of its numbers. */
  run?: CodeRange;
  words: string[];
  /** It is what is left of something, or leaves something out. */
  isRest: boolean;
}

export function cluesIn(label: string): CauseClues {
  const run = /^(\d{2,3})(?:-(\d{2,3}))?\s/.exec(label);
  const words = wordsOf(label);
  return {
    codes: icdRanges(label),
    outline: /^(\d+(?:\.\d+)*)\.?(?:\s|$)/.exec(label)?.[1],
    run: run ? [Number(run[1]), Number(run[2] ?? run[1])] : undefined,
    words: wordsOf(label.replace(RANGE, ''))
      .replace(filler, '')
      .split(' ')
      .filter((word) => word && word !== 'all')
      .map((word) => word.replace(/s$/, '')),
    isRest: otherWord.test(words) || except.test(words),
  };
}

const covers = (outer: readonly CodeRange[], inner: readonly CodeRange[]): boolean =>
  inner.every(([first, last]) => outer.some(([from, to]) => from <= first && last <= to));

/** Whether the labels suggest that one cause is part of another. The figures have the last word. */
export function seemsWithin(inner: CauseClues, outer: CauseClues): boolean {
  if (inner.codes.length > 0 && outer.codes.length > 0)
    return covers(outer.codes, inner.codes) && !covers(inner.codes, outer.codes);
  if (inner.outline && outer.outline && inner.outline.startsWith(`${outer.outline}.`)) return true;
  if (inner.run && outer.run) return covers([outer.run], [inner.run]) && !covers([inner.run], [outer.run]);
  return (
    !inner.isRest &&
    !outer.isRest &&
    outer.words.join('').length > 3 &&
    inner.words.length > outer.words.length &&
    outer.words.every((word) => inner.words.includes(word))
  );
}
