import { useId, type ReactElement } from 'react';
import { NumberInput } from '../../../ui/NumberInput.tsx';

interface Props {
  label: string;
  value: number | undefined;
  range: readonly [number, number];
  whole?: boolean;
  /** What an empty field means. Without this it may not be empty. */
  empty?: string;
  onChange: (value: number | undefined) => void;
}

/** A number of a scenario, which may be a fraction, negative or left out. */
export function ScenarioField({ label, value, range: [least, most], whole, empty, onChange }: Props): ReactElement {
  const id = useId();
  return (
    <div className="field stacked">
      <label htmlFor={id}>{label}</label>
      <NumberInput
        {...{ id, value, whole, onChange }}
        min={least}
        max={most}
        empty={empty === undefined ? undefined : { meaning: empty, onEmpty: () => onChange(undefined) }}
      />
    </div>
  );
}
