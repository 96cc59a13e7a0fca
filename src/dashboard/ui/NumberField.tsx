import { useId, type ReactElement } from 'react';
import { NumberInput } from './NumberInput.tsx';

interface Props {
  label: string;
  value: number;
  min: number;
  max: number;
  /** Only ever gets a whole number from `min` to `max`. */
  onChange: (value: number) => void;
  stacked?: boolean;
}

export function NumberField({ label, value, min, max, onChange, stacked }: Props): ReactElement {
  const id = useId();
  return (
    <div className={stacked ? 'field stacked' : 'field'}>
      <label htmlFor={id}>{label}</label>
      <NumberInput
        {...{ id, value, min, max, onChange }}
        whole
        nearest
        style={{ width: `calc(${String(max).length}ch + 2rem)` }}
      />
    </div>
  );
}
