import { problem } from '../../messages/problems.ts';
import { MOST_RISK_FACTORS } from '../../study/behaviour.ts';
import type { Problem } from '../../study/problem.ts';
import { placeOf } from '../formats/grid.ts';
import { firstFew, refuse } from '../../messages/refusal.ts';
import { namesRiskFactor, personHeading } from './headings.ts';
import { columnHeaded, requireColumn, sameHeading, writtenCells, type PeopleSheet } from './sheet.ts';
import { looksYesNo, MOST_CODES } from './yesNo.ts';

/** The headings that have no other use, and that stand above a few set answers. */
function questions(sheet: PeopleSheet): string[] {
  const taken = Object.values(sheet.columns);
  return sheet.headings.filter((heading, column) => {
    if (/^(?:simulated)?$/i.test(heading) || taken.includes(column) || personHeading(heading)) return false;
    return new Set(writtenCells(sheet, column)).size <= MOST_CODES || likelyFactor(sheet, heading);
  });
}

function likelyFactor(sheet: PeopleSheet, heading: string): boolean {
  const cells = writtenCells(sheet, columnHeaded(sheet, heading));
  const distinct = new Set(cells).size;
  return looksYesNo(cells)
    ? distinct > 1 || namesRiskFactor(heading)
    : distinct <= MOST_CODES && namesRiskFactor(heading);
}

/** The columns that could be risk factors: the questions that both files have. */
export function sharedQuestions(respondents: PeopleSheet, records: PeopleSheet): string[] {
  const ofRecords = questions(records);
  return questions(respondents).filter((heading) => ofRecords.some((other) => sameHeading(heading, other)));
}

/** The shared questions that look like risk factors in either file. The user hears of any that one file lacks. */
export function likelyFactors(respondents: PeopleSheet, records: PeopleSheet, problems: Problem[]): string[] {
  const [sheets, shared] = [[respondents, records], sharedQuestions(respondents, records)];
  const factors = shared.filter((heading) => sheets.some((sheet) => likelyFactor(sheet, heading)));
  for (const sheet of sheets) {
    const alone = questions(sheet).filter(
      (heading) => likelyFactor(sheet, heading) && !factors.some((factor) => sameHeading(factor, heading)),
    );
    if (alone.length > 0)
      problems.push(problem('warning', 'records.read.unshared', { names: firstFew(alone) }, placeOf(sheet.grid)));
  }
  const passed = shared.filter((heading) => !factors.includes(heading));
  if (passed.length > 0) problems.push(problem('note', 'records.read.passedOver', { names: firstFew(passed) }));
  return factors;
}

/** Refuses risk factors that are too few or too many, or that are not a column of their own in each file. */
export function checkFactors(factors: readonly string[], sheets: readonly PeopleSheet[]): void {
  if (factors.length === 0) refuse('records.read.noFactors');
  if (factors.length > MOST_RISK_FACTORS)
    refuse('records.read.manyFactors', { names: firstFew(factors), most: MOST_RISK_FACTORS });
  for (const sheet of sheets) {
    const taken = Object.values(sheet.columns);
    for (const name of factors) {
      const column = requireColumn(sheet, name);
      if (taken.includes(column)) refuse('records.read.factorTaken', { name }, placeOf(sheet.grid));
      taken.push(column);
    }
  }
}
