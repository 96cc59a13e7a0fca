import type { Grid } from '../formats/grid.ts';
import { mayNameHomes } from '../labels/homeLabels.ts';
import { attempt, firstFew, refuse } from '../../messages/refusal.ts';
import { sameText } from './cells.ts';
import { choicesFor, type Quantity, type SheetChoices, type TableChoices, type TableRole } from './choices.ts';
import { captionFacets } from './facets.ts';
import { hasFacet, planSheet, quantitiesOf, type Plan } from './plan.ts';

const ROWS_TRIED = 3000;

interface Trial {
  grid: Grid;
  plan: Plan;
  quantities: Quantity[];
  score: number;
}

/** Each sheet that can be read, the most like a table of counts by area and age first. */
function trials(grids: readonly Grid[], choices: SheetChoices): Trial[] {
  const tried = grids.flatMap((grid) => {
    const plan = attempt([], () => planSheet({ ...grid, rows: grid.rows.slice(0, ROWS_TRIED) }, choices));
    if (!plan || (plan.figures[0].length === 0 && !plan.age)) return [];
    const hasAreas = plan.area !== undefined || plan.areasAcross;
    const marks = [
      hasFacet(plan, 'age') ? 8 : 0,
      hasAreas ? (plan.areaGuessed ? 3 : 4) : 0,
      hasFacet(plan, 'sex') ? 1 : 0,
      plan.figures[0].length > 0 ? 2 : 0,
      // Of two like sheets, the one with finer ages.
      Math.min(130, plan.age?.labels.length ?? new Set(plan.figures[0].map(({ age }) => age)).size) / 1000,
      plan.title.rate ? -6 : 0,
      grid.hidden ? -2 : 0,
    ];
    return { grid, plan, quantities: quantitiesOf(plan), score: marks.reduce((sum, mark) => sum + mark) };
  });
  return tried.sort((one, other) => other.score - one.score);
}

function namedSheet(grids: readonly Grid[], name?: string): Grid | undefined {
  return name === undefined ? undefined : grids.find(({ sheet }) => sheet !== undefined && sameText(sheet, name));
}

/** What a file holds, if it is a table of counts at all. */
export function tableRole(grids: readonly Grid[], choices: TableChoices = {}): TableRole | undefined {
  const common = choicesFor(choices, 'counts');
  const named = namedSheet(grids, common.sheet);
  const tried = trials(named ? [named] : grids, common);
  if (tried.length === 0) return undefined;
  const byAge = hasFacet(tried[0].plan, 'age');
  const held = new Set(
    tried.filter(({ score }) => score >= tried[0].score - 1).flatMap(({ quantities }) => quantities),
  );
  // Each area's deaths in nursing homes are a covariate.
  if (!byAge && tried[0].plan.headings.flat().some(mayNameHomes)) return undefined;
  if (held.has('deaths')) return held.has('population') ? 'counts' : 'deaths';
  // A table of covariates may well have a population, but not by age.
  if (!byAge) return undefined;
  return held.has('population') ? 'population' : 'counts';
}

export interface ChosenSheet {
  grid: Grid;
  role: TableRole;
  guessed: boolean;
}

/** The sheets to read: the best for each quantity, with its fellows where each sex or year has a sheet of its own. */
export function chooseSheets(grids: readonly Grid[], role: TableRole, choices: TableChoices): ChosenSheet[] {
  const own = choicesFor(choices, role);
  const named = namedSheet(grids, own.sheet);
  const sheets = grids.flatMap(({ sheet }) => sheet ?? []);
  if (!named && choices[role]?.sheet !== undefined) {
    refuse('tables.sheet.unknown', { name: choices[role].sheet, known: firstFew(sheets) }, { file: grids[0].file });
  }
  if (named ?? grids.length === 1) return [{ grid: named ?? grids[0], role, guessed: false }];
  const tried = trials(grids, own);
  const bestFor = (wanted: TableRole): Trial | undefined =>
    tried.find(
      ({ quantities, score }) =>
        score >= tried[0].score - 4 &&
        (wanted === 'counts' ? quantities.length === 2 && score >= tried[0].score - 1 : quantities.includes(wanted)),
    );
  const withFellows = (best: Trial, wanted: TableRole): ChosenSheet[] => {
    const part = ({ grid }: Trial): string => {
      const { sex = '', year = '' } = captionFacets([grid.sheet ?? grid.file], new Map());
      return sex + year;
    };
    const alike = tried.filter(
      (trial) => trial.score === best.score && String(trial.quantities) === String(best.quantities) && part(trial),
    );
    const apart = part(best) !== '' && new Set(alike.map(part)).size === alike.length;
    return (apart ? alike : [best]).map(({ grid }) => ({ grid, role: wanted, guessed: true }));
  };
  if (role === 'counts' && !bestFor('counts') && bestFor('deaths') && bestFor('population')) {
    return (['deaths', 'population'] as const).flatMap((quantity) => chooseSheets(grids, quantity, choices));
  }
  const best = bestFor(role) ?? tried.at(0);
  return best ? withFellows(best, role) : [{ grid: grids[0], role, guessed: true }];
}
