import { useState, type CSSProperties, type KeyboardEvent, type ReactElement } from 'react';
import { t } from '../../messages/catalogue.ts';
import { readTypedNumber, typedNumber } from '../../messages/typedNumber.ts';
import './numberInput.css';

interface Props {
  id: string;
  value: number | undefined;
  /** Only ever gets a number that is allowed. */
  onChange: (value: number) => void;
  min: number;
  max?: number;
  /** Whether `min` itself is refused. */
  aboveMin?: boolean;
  whole?: boolean;
  /** Whether leaving the field takes the nearest number that is allowed, in place of the one from before. */
  nearest?: boolean;
  /** What the arrow keys add and take away. */
  step?: number;
  /** What an empty field means, and what to do about one. Without this it may not be empty. */
  empty?: { meaning: string; onEmpty: () => void };
  style?: CSSProperties;
}

/** Reads numbers itself: a browser's own field follows the browser's language, and may take `1,5` for 15. */
export function NumberInput(props: Props): ReactElement {
  const { id, value, onChange, min, max = Infinity, aboveMin, whole, nearest, step = 1, empty, style } = props;
  // Half-typed text stays in the field until the user leaves it.
  const [edit, setEdit] = useState<{ text: string; before: number | undefined }>();
  const allowed = (number: number | undefined): number is number =>
    number !== undefined && (aboveMin ? number > min : number >= min) && number <= max && (!whole || number % 1 === 0);
  const emptied = (text: string): boolean => empty !== undefined && text.trim() === '';
  const { value: read, readings } = readTypedNumber(edit?.text ?? '', { whole });
  const refused = edit !== undefined && !allowed(read) && !emptied(edit.text);

  const reason = (text: string): string => {
    if (readings) return t('languages.number.ambiguous', { text, ...readings });
    if (read === undefined) return t('languages.number.unreadable', { example: whole ? 5 : 1.5 });
    if (max === Infinity) return t('languages.number.above', { least: min });
    return t(whole ? 'impact.field.wholeBetween' : 'impact.field.between', { least: min, most: max });
  };
  const hint = refused && /[^\s+−-]/.test(edit.text) ? reason(edit.text) : '';

  const type = (text: string): void => {
    setEdit({ text, before: edit ? edit.before : value });
    const typed = readTypedNumber(text, { whole }).value;
    if (allowed(typed)) onChange(typed);
    else if (emptied(text)) empty?.onEmpty();
  };
  // The start of a refused number, such as the 1 of 1.000, has been applied as it was typed, and must not stay.
  const leave = (): void => {
    setEdit(undefined);
    if (!refused) return;
    const kept = nearest && read !== undefined ? Math.min(max, Math.max(min, Math.round(read))) : edit.before;
    if (kept === undefined) empty?.onEmpty();
    else if (kept !== value) onChange(kept);
  };
  const press = (event: KeyboardEvent): void => {
    if (event.key !== 'ArrowUp' && event.key !== 'ArrowDown') return;
    event.preventDefault();
    const next = Number(((value ?? Math.max(0, min)) + (event.key === 'ArrowUp' ? step : -step)).toPrecision(12));
    setEdit(undefined);
    if (allowed(next)) onChange(next);
  };
  return (
    <span className="number-input">
      <input
        id={id}
        role="spinbutton"
        // A tablet's keypad for numbers has no minus sign.
        inputMode={min < 0 ? 'text' : whole ? 'numeric' : 'decimal'}
        autoComplete="off"
        value={edit?.text ?? (value === undefined ? '' : typedNumber(value))}
        placeholder={empty?.meaning}
        style={style}
        aria-valuenow={value}
        aria-valuemin={min}
        aria-valuemax={props.max}
        aria-invalid={refused}
        aria-describedby={hint ? `${id}-hint` : undefined}
        onChange={({ target }) => type(target.value)}
        onKeyDown={press}
        onBlur={leave}
      />
      {hint && (
        <span id={`${id}-hint`} role="alert">
          {hint}
        </span>
      )}
    </span>
  );
}
