import { mapColouring, type ColourBy } from '../../charts/maps/mapColouring.ts';
import { hatchingKey, isImprecise } from '../../charts/sentences/ruleSentences.ts';
import { areaSentences, rankingSentences } from '../../charts/sentences/sentences.ts';
import type { Estimates, Flag } from '../../measures/results/estimates.ts';
import { restsOnSurvey } from '../../measures/wording.ts';
import { t } from '../../messages/catalogue.ts';
import { exportedTables } from '../disclosure/exportedEstimates.ts';
import type { ExportInput } from '../exportInput.ts';
import { headlineSentence, rankingColumns, rankOrder } from '../text/findings.ts';
import { subtitle } from '../story/wording.ts';

export const COLOURINGS: readonly ColourBy[] = ['estimate', 'worst'];

/** The flags that depend on the numbers of people alone. Any other tells something of an area's deaths. */
const FREE_OF_COUNTS: readonly Flag[] = ['small-population', 'few-respondents'];
/** Said once for the whole page, or already said by the area's sentence. */
const SAID_ELSEWHERE: readonly Flag[] = ['simulated', 'not-converged', 'no-population', 'withheld', 'imprecise'];

/** The results for one sex, as the words and colours that the page shows. No unrounded number goes into the file. */
export interface SharedView {
  label: string;
  subtitle: string;
  headline: string;
  ranking: string;
  head: string[];
  order: number[];
  /** The areas to hatch over their colour, and what hatching means. */
  flagged: number[];
  hatching: string;
  /** `fills` is for each area, and `labels` stand between the `colours`. */
  maps: { title: string; colours: string[]; labels: string[]; fills: (string | null)[] }[];
  areas: { cells: string[]; says: string; notes: string[] }[];
}

export interface SharedResults {
  names: string[];
  views: SharedView[];
  /** The view that the page opens on. */
  first: number;
  noMatch: string;
}

/** Whether the page holds counts and raw figures. Raw figures from a survey's answers never go into it. */
export function sharesCounts({ disclosure, query }: ExportInput): boolean {
  return disclosure.includeCounts && !restsOnSurvey(query.measure ?? '');
}

/** The least count that the page may show. */
export function sharedThreshold(input: ExportInput): number {
  return sharesCounts(input) ? input.disclosure.threshold : Infinity;
}

export function sharedTables(input: ExportInput): Estimates[] {
  return exportedTables({ ...input, disclosure: { ...input.disclosure, threshold: sharedThreshold(input) } });
}

export function sharedView(estimates: Estimates, withCounts: boolean): SharedView {
  const { head, cells } = rankingColumns(estimates, withCounts);
  const told = (flag: Flag): boolean => (withCounts ? !SAID_ELSEWHERE.includes(flag) : FREE_OF_COUNTS.includes(flag));
  return {
    label: t(`sex.${estimates.sex}`),
    subtitle: subtitle(estimates),
    headline: headlineSentence(estimates),
    ranking: rankingSentences(estimates).join(' '),
    head,
    order: rankOrder(estimates),
    flagged: [...estimates.areas.keys()].filter((area) => isImprecise(estimates.areas[area])),
    hatching: hatchingKey(estimates),
    maps: COLOURINGS.map((by) => {
      const { title, scale, fills } = mapColouring(estimates, by);
      return { title, colours: scale.colours, labels: scale.labels, fills };
    }),
    areas: estimates.areas.map((area) => ({
      cells: cells(area),
      says: areaSentences(estimates, area).join(' '),
      notes: area.flags.filter(told).map((flag) => t(`flag.${flag}`)),
    })),
  };
}
