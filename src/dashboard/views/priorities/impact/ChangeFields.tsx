import type { ReactElement } from 'react';
import { readyScenarios } from '../../../../analysis/impact/readyScenarios.ts';
import { RANGES, SCENARIO_DEFAULTS } from '../../../../analysis/impact/scenario.ts';
import type { WhatIf } from '../../../../export/project/savedScenario.ts';
import { t } from '../../../../messages/catalogue.ts';
import { useDashboard } from '../../../store.ts';
import { Select } from '../../../ui/Select.tsx';
import { changeScenario } from './impactStore.ts';
import { ScenarioField } from './ScenarioField.tsx';

type Size = 'relativeRisk' | 'exposureChange' | 'exposureTarget' | 'coefficient' | 'per';

/** How large the change is: a relative risk, or an exposure with its coefficient. */
export function ChangeFields({ ready, scenario }: WhatIf): ReactElement | null {
  const covariates = useDashboard((state) => state.study.covariates);
  if (ready === 'shortlist') return null;
  const columns = (covariates ?? []).filter(({ values }) => values.some((value) => typeof value === 'number'));
  const { riskColumn, exposureColumn, riskLimits, causes } = scenario;
  const central = scenario.relativeRisk ?? scenario.coefficient;
  const field = (name: Size, empty?: string): ReactElement => (
    <ScenarioField
      label={t(`impact.field.${name}`)}
      value={scenario[name] ?? (name === 'per' ? SCENARIO_DEFAULTS.per : undefined)}
      range={RANGES[name]}
      empty={empty}
      // Limits belong to the risk that they came with.
      onChange={(value) =>
        changeScenario({
          [name]: value,
          ...((name === 'coefficient' || name === 'relativeRisk') && { riskLimits: undefined }),
        })
      }
    />
  );
  const chooseColumn = (name: string): void => {
    const { relativeRisk, exposureChange } = name ? {} : readyScenarios[ready];
    const column = name || undefined;
    if (ready === 'lower') changeScenario({ riskColumn: column, relativeRisk, riskLimits: undefined });
    else changeScenario({ exposureColumn: column, exposureChange, exposureTarget: undefined });
  };
  return (
    <>
      {columns.length > 0 && (ready === 'air' || !causes) && (
        <Select
          stacked
          label={t('impact.field.byArea')}
          value={riskColumn ?? exposureColumn ?? ''}
          options={[
            { value: '', label: t('impact.field.same') },
            ...columns.map(({ name }) => ({ value: name, label: name })),
          ]}
          onChange={chooseColumn}
        />
      )}
      {scenario.relativeRisk !== undefined && field('relativeRisk')}
      {scenario.exposureChange !== undefined && field('exposureChange')}
      {exposureColumn !== undefined && field('exposureTarget', t('impact.field.none'))}
      {scenario.coefficient !== undefined && field('coefficient')}
      {ready === 'air' && field('per')}
      {central !== undefined &&
        (['lowerLimit', 'upperLimit'] as const).map((name, side) => (
          <ScenarioField
            key={name}
            label={t(`impact.field.${name}`)}
            value={riskLimits?.[side]}
            range={side === 0 ? [RANGES.riskLimits[0], central] : [central, RANGES.riskLimits[1]]}
            empty={t('impact.field.none')}
            onChange={(value) => {
              const [lower, upper] = riskLimits ?? [central, central];
              changeScenario({
                riskLimits: value === undefined ? undefined : side === 0 ? [value, upper] : [lower, value],
              });
            }}
          />
        ))}
    </>
  );
}
