import { Command, Option } from 'commander';
import { posteriorImpact, rawImpact, spanNotes } from '../../analysis/impact/impact.ts';
import { planImpact } from '../../analysis/impact/impactPlan.ts';
import type { Scenario } from '../../analysis/impact/scenario.ts';
import { checkScenario } from '../../analysis/impact/scenarioSchema.ts';
import { impactCsv } from '../../export/csv/impactCsv.ts';
import { stateOf } from '../../export/project/namedState.ts';
import { savedScenario } from '../../export/project/savedScenario.ts';
import type { Standing } from '../../export/csv/resultFlags.ts';
import { refuse } from '../../messages/refusal.ts';
import type { Impact, ImpactAxis } from '../../measures/results/impactResults.ts';
import { t } from '../../messages/catalogue.ts';
import { formatList } from '../../messages/numbers.ts';
import { addAnalysisOptions, type AnalysisOptions } from '../options/analysisOptions.ts';
import { loadCounts } from '../files/inputs.ts';
import { loadAnalysis } from '../projectAnalysis.ts';
import { addScenarioOptions, flaggedScenario, type ScenarioOptions } from '../options/scenarioOptions.ts';
import { print, report, say } from '../terminal.ts';

const TABLES = ['area', 'total', 'year', 'age', 'cohort'] as const;

type ImpactOptions = AnalysisOptions & ScenarioOptions & { by: (typeof TABLES)[number] };

/** Flags that only a whole study or a fit heeds. */
const NEED_MAP: readonly (keyof ImpactOptions)[] = [
  'model',
  'adjust',
  'covariates',
  'seed',
  'ess',
  'maxDraws',
  'hybridLimit',
  'group',
  'pool',
  'periods',
  'nursingHomes',
  'nursingHomesAs',
  'excludeResidents',
  'residents',
  'previousAddress',
  'maxSe',
  'maxRelativeSe',
  'imprecise',
];

async function withoutMap(options: ImpactOptions, scenario: Scenario, by: ImpactAxis): Promise<[Impact, Standing]> {
  const { years, openAge, cause, mergeUnder } = options;
  const flags = NEED_MAP.filter((name) => options[name] !== undefined).map(
    (name) => `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`,
  );
  if (flags.length > 0) refuse('impact.cli.needsMap', { flags: formatList(flags) });
  checkScenario(scenario);
  const { counts, span, problems } = await loadCounts(options);
  report(problems);
  const impact = rawImpact({ counts, span }, scenario, { years, openAge, cause, mergeUnder, by });
  report(impact.problems);
  return [impact, {}];
}

async function withModel(options: ImpactOptions, flagged: Scenario, axis: ImpactAxis): Promise<[Impact, Standing]> {
  let scenario = flagged;
  const { analysis } = await loadAnalysis(options, ({ study, settings, state }) => {
    const saved = Object.keys(flagged).length === 0 ? stateOf(state, savedScenario, options.project) : undefined;
    if (saved) say(t('impact.cli.saved'));
    scenario = saved?.scenario ?? flagged;
    planImpact(study, settings, scenario);
  });
  const impact = posteriorImpact(analysis, scenario, axis);
  report(spanNotes(impact));
  return [impact, analysis.estimates()];
}

async function impact(options: ImpactOptions): Promise<void> {
  const { by, areas, neighbours, project } = options;
  const scenario = await flaggedScenario(options);
  const axis = by === 'area' || by === 'total' ? 'year' : by;
  const run = (areas ?? neighbours ?? project) === undefined ? withoutMap : withModel;
  const [result, standing] = await run(options, scenario, axis);
  print(impactCsv(result, by === 'area' ? 'areas' : by === 'total' ? by : 'series', standing));
  say(t('impact.assumed'));
}

export function impactCommand(): Command {
  const command = addScenarioOptions(new Command('impact').description(t('impact.cli.summary')));
  command.addOption(new Option('--by <table>', t('impact.cli.by')).choices(TABLES).default('area'));
  return addAnalysisOptions(command).action(impact);
}
