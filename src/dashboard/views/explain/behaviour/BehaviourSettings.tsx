import { useId, type ReactElement } from 'react';
import { t } from '../../../../messages/catalogue.ts';
import { readTypedNumber, typedNumber } from '../../../../messages/typedNumber.ts';
import { Checkbox } from '../../../ui/Checkbox.tsx';
import { Select } from '../../../ui/Select.tsx';
import { choose, chooseOrder, useBehaviour } from './behaviourStore.ts';

interface TypedProps {
  label: string;
  value: string;
  size: number;
  onChange: (text: string) => void;
}

/** The files are read again for each change, so it waits until the user has left the field or pressed Enter. */
function Typed({ label, value, size, onChange }: TypedProps): ReactElement {
  const id = useId();
  const give = (text: string): void => void (text.trim() !== value && onChange(text.trim()));
  return (
    <div className="field stacked">
      <label htmlFor={id}>{label}</label>
      <input
        id={id}
        ref={(field) => void (field && field !== document.activeElement && (field.value = value))}
        size={size}
        onBlur={({ target }) => give(target.value)}
        onKeyDown={({ key, currentTarget }) => key === 'Enter' && give(currentTarget.value)}
      />
    </div>
  );
}

export function BehaviourSettings({ by, covariates }: { by: string; covariates: readonly string[] }): ReactElement {
  const { reading, choices, poorest } = useBehaviour();
  const factors = choices.factors ?? reading?.factors ?? [];
  const questions = reading?.questions ?? [];
  return (
    <div className="button-row behaviour-settings">
      <Typed
        label={t('records.view.followUp')}
        value={choices.followUp ? typedNumber(choices.followUp) : ''}
        size={5}
        onChange={(text) => choose({ followUp: readTypedNumber(text).value ?? NaN })}
      />
      <Typed
        label={t('records.view.ageGroups')}
        value={(choices.ageGroups ?? reading?.ages ?? []).join(', ')}
        size={14}
        onChange={(text) => choose({ ageGroups: text.match(/\d+/g)?.map(Number) })}
      />
      <Select
        stacked
        label={t('records.view.by')}
        value={by}
        options={covariates.map((value) => ({ value, label: value }))}
        onChange={(name) => chooseOrder({ by: name })}
      />
      <Select
        stacked
        label={t('records.view.poorest')}
        value={poorest}
        options={(['low', 'high'] as const).map((value) => ({ value, label: t(`records.view.ends.${value}`) }))}
        onChange={(end) => chooseOrder({ poorest: end })}
      />
      {questions.length > 0 && (
        <fieldset>
          <legend>{t('records.view.factors')}</legend>
          {questions.map((name) => (
            <Checkbox
              key={name}
              label={name}
              checked={factors.includes(name)}
              onChange={(on) =>
                choose({ factors: questions.filter((one) => (one === name ? on : factors.includes(one))) })
              }
            />
          ))}
        </fieldset>
      )}
    </div>
  );
}
