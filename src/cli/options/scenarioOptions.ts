import { InvalidArgumentError, Option, type Command } from 'commander';
import { RANGES, SCENARIO_DEFAULTS, type Scenario } from '../../analysis/impact/scenario.ts';
import { scenarioSchema } from '../../analysis/impact/scenarioSchema.ts';
import { readCauses, readFactors } from '../../intake/scenarioTables.ts';
import { t } from '../../messages/catalogue.ts';
import { openFile } from '../files/inputs.ts';
import { listed, wholeBetween } from './values.ts';

export type ScenarioOptions = Omit<Scenario, 'causes' | 'factors'> & { causes?: string; factors?: string };

function numberBetween(least: number, most: number): (text: string) => number {
  return (text) => {
    const value = /^[+-]?(\d+\.?\d*|\.\d+)$/.test(text) ? Number(text) : NaN;
    if (value >= least && value <= most) return value;
    throw new InvalidArgumentError(t('impact.cli.notNumber', { least, most }));
  };
}

function limits(text: string): number[] {
  const parts = text.split(',');
  if (parts.length !== 2) throw new InvalidArgumentError(t('impact.cli.notLimits'));
  return parts.map((part) => numberBetween(...RANGES.riskLimits)(part.trim()));
}

function lag(text: string): Scenario['lag'] {
  if (text === 'none' || text === 'epa') return text;
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError(t('impact.cli.notLag'));
  return wholeBetween(...RANGES.lag)(text);
}

export function addScenarioOptions(command: Command): Command {
  const { per, horizon, lastAge } = SCENARIO_DEFAULTS;
  return (
    command
      .option('--relative-risk <ratio>', t('impact.cli.relativeRisk'), numberBetween(...RANGES.relativeRisk))
      .option('--risk-column <name>', t('impact.cli.riskColumn'))
      .option('--exposure-change <amount>', t('impact.cli.exposureChange'), numberBetween(...RANGES.exposureChange))
      .option('--exposure-column <name>', t('impact.cli.exposureColumn'))
      .option('--exposure-target <level>', t('impact.cli.exposureTarget'), numberBetween(...RANGES.exposureTarget))
      .option('--coefficient <ratio>', t('impact.cli.coefficient'), numberBetween(...RANGES.coefficient))
      .option('--per <amount>', t('impact.cli.per', { per }), numberBetween(...RANGES.per))
      .option('--risk-limits <lower,upper>', t('impact.cli.riskLimits'), limits)
      .option('--causes <file>', t('impact.cli.causes'))
      .option('--factors <file>', t('impact.cli.factors'))
      .option('--reach-region', t('impact.cli.reachRegion'))
      .option('--only-areas <ids>', t('impact.cli.onlyAreas'), listed)
      .option('--from-age <age>', t('impact.cli.fromAge'), wholeBetween(...RANGES.fromAge))
      .option('--to-age <age>', t('impact.cli.toAge'), wholeBetween(...RANGES.toAge))
      .option('--lag <lag>', t('impact.cli.lag'), lag)
      .option('--duration <years>', t('impact.cli.duration'), wholeBetween(...RANGES.duration))
      // Declared first, so that Commander gives births no default of its own.
      .addOption(new Option('--births').hideHelp())
      .option('--no-births', t('impact.cli.noBirths'))
      .option('--horizon <years>', t('impact.cli.horizon', { horizon }), wholeBetween(...RANGES.horizon))
      .option('--last-age <age>', t('impact.cli.lastAge', { lastAge }), wholeBetween(...RANGES.lastAge))
      .option('--discount-percent <rate>', t('impact.cli.discount'), numberBetween(...RANGES.discountPercent))
      .option('--start-year <year>', t('impact.cli.startYear'), wholeBetween(...RANGES.startYear))
  );
}

/** What the flags say, and nothing that they leave unsaid. */
export async function flaggedScenario(options: ScenarioOptions): Promise<Scenario> {
  const { causes, factors } = options;
  return {
    ...Object.fromEntries(Object.entries(options).filter(([name]) => Object.hasOwn(scenarioSchema.entries, name))),
    ...(causes !== undefined && { causes: await readCauses(await openFile(causes, 'causes')) }),
    ...(factors !== undefined && { factors: await readFactors(await openFile(factors, 'factors')) }),
  };
}
