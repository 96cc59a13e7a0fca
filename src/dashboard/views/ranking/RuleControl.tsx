import { useId, type ReactElement } from 'react';
import { limitFor, USUAL_LIMITS, type ReportingRule } from '../../../measures/reportingRule.ts';
import { t } from '../../../messages/catalogue.ts';
import { useEstimates } from '../../results.ts';
import { useDashboard } from '../../store.ts';
import { NumberInput } from '../../ui/NumberInput.tsx';
import { Select } from '../../ui/Select.tsx';

const ACTIONS = ['show', 'flag', 'withhold'] as const;

function LimitField({ rule, kind }: { rule: ReportingRule; kind: 'years' | 'relative' }): ReactElement {
  const id = useId();
  const setReading = useDashboard((state) => state.setReading);
  const scale = kind === 'years' ? 1 : 100;
  const limit = rule[kind];
  return (
    <div className="field">
      <label htmlFor={id}>{t(`hybrid.rule.field.${kind}`)}</label>
      <NumberInput
        id={id}
        min={0}
        aboveMin
        step={kind === 'years' ? 0.1 : 1}
        value={limit === undefined ? undefined : Number((limit * scale).toPrecision(6))}
        style={{ width: '4.75rem' }}
        onChange={(value) => setReading({ rule: { ...rule, [kind]: value / scale } })}
      />
    </div>
  );
}

/** Sets the reporting rule, which holds for every view and export. */
export function RuleControl(): ReactElement {
  const kind = limitFor(useEstimates().measure);
  const rule = useDashboard((state) => state.reading.rule);
  const setReading = useDashboard((state) => state.setReading);
  return (
    <>
      <Select
        label={t('hybrid.rule.control')}
        value={rule?.action ?? 'show'}
        options={ACTIONS.map((value) => ({ value, label: t(`hybrid.rule.action.${value}`) }))}
        onChange={(action) =>
          setReading({ rule: action === 'show' ? undefined : { ...USUAL_LIMITS, ...rule, action } })
        }
      />
      {rule && <LimitField key={kind} rule={rule} kind={kind} />}
    </>
  );
}
