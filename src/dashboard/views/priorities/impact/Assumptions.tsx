import type { ReactElement } from 'react';
import { readyScenarios } from '../../../../analysis/impact/readyScenarios.ts';
import { RANGES, SCENARIO_DEFAULTS } from '../../../../analysis/impact/scenario.ts';
import type { WhatIf } from '../../../../export/project/savedScenario.ts';
import { t } from '../../../../messages/catalogue.ts';
import { Button } from '../../../ui/Button.tsx';
import { Checkbox } from '../../../ui/Checkbox.tsx';
import { Disclosure } from '../../../ui/Disclosure.tsx';
import { Select } from '../../../ui/Select.tsx';
import { ChangeFields } from './ChangeFields.tsx';
import { changeScenario, resetScenario } from './impactStore.ts';
import { ScenarioField } from './ScenarioField.tsx';
import { TableField } from './TableField.tsx';

const EVEN_LAGS = [5, 10, 20, 30];
const ONE_RISK = { relativeRisk: undefined, riskColumn: undefined, coefficient: undefined, riskLimits: undefined };

type Name = 'fromAge' | 'toAge' | 'duration' | 'discountPercent' | 'startYear';

export function Assumptions({ ready, scenario }: WhatIf): ReactElement {
  const field = (name: Name, empty: string): ReactElement => (
    <ScenarioField
      label={t(`impact.field.${name}`)}
      value={scenario[name]}
      range={RANGES[name]}
      whole={name !== 'discountPercent'}
      empty={empty}
      onChange={(value) => changeScenario({ [name]: value })}
    />
  );
  const { relativeRisk, coefficient, riskLimits } = readyScenarios[ready];
  return (
    <Disclosure title={t('impact.view.assumptions')}>
      <div className="impact-fields">
        <ChangeFields ready={ready} scenario={scenario} />
        {field('fromAge', t('impact.field.birth'))}
        {field('toAge', t('impact.field.noLimit'))}
        <Select<NonNullable<typeof scenario.lag>>
          stacked
          label={t('impact.field.lag')}
          value={scenario.lag ?? SCENARIO_DEFAULTS.lag}
          options={[
            { value: 'none', label: t('impact.field.atOnce') },
            { value: 'epa', label: t('impact.field.epa') },
            ...EVEN_LAGS.map((years) => ({ value: years, label: t('impact.field.evenly', { years }) })),
          ]}
          onChange={(lag) => changeScenario({ lag })}
        />
        {field('duration', t('impact.field.forGood'))}
        {field('startYear', t('impact.field.next'))}
        {field('discountPercent', t('impact.field.none'))}
        <Checkbox
          label={t('impact.field.births')}
          checked={scenario.births ?? SCENARIO_DEFAULTS.births}
          onChange={(births) => changeScenario({ births })}
        />
      </div>
      {ready !== 'shortlist' && (
        <TableField
          kind="causes"
          loaded={scenario.causes !== undefined}
          onLoad={(change) => changeScenario({ ...ONE_RISK, ...change })}
          onRemove={() => changeScenario({ causes: undefined, relativeRisk, coefficient, riskLimits })}
        />
      )}
      <TableField
        kind="factors"
        loaded={scenario.factors !== undefined}
        onLoad={changeScenario}
        onRemove={() => changeScenario({ factors: undefined })}
      />
      <p>
        <Button variant="quiet" onClick={resetScenario}>
          {t('impact.field.reset')}
        </Button>
      </p>
    </Disclosure>
  );
}
