import { useId, type ReactElement } from 'react';
import { NumberInput } from '../../../ui/NumberInput.tsx';

interface Props {
  label: string;
  value: number;
  /** Only ever gets a number above zero. */
  onChange: (value: number) => void;
  digits: number;
}

/** A number that need not be whole, such as a margin or a budget. */
export function AmountField({ label, value, onChange, digits }: Props): ReactElement {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <NumberInput {...{ id, value, onChange }} min={0} aboveMin style={{ width: `calc(${digits}ch + 2.5rem)` }} />
    </div>
  );
}
