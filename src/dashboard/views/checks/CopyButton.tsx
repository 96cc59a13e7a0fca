import { useState, type ReactElement, type RefObject } from 'react';
import { t } from '../../../messages/catalogue.ts';
import { Button } from '../../ui/Button.tsx';

interface Props {
  label: string;
  text: string;
  /** Where the text stands. It is selected if the browser refuses to copy. */
  shown: RefObject<HTMLElement | null>;
}

export function CopyButton({ label, text, shown }: Props): ReactElement {
  const [attempt, setAttempt] = useState<{ text: string; outcome: 'copied' | 'copyFailed' }>();
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      setAttempt({ text, outcome: 'copied' });
    } catch {
      if (shown.current) getSelection()?.selectAllChildren(shown.current);
      setAttempt({ text, outcome: 'copyFailed' });
    }
  };
  return (
    <>
      <Button onClick={() => void copy()}>{label}</Button>
      <span className="muted small" role="status">
        {attempt?.text === text && t(`views.checks.${attempt.outcome}`)}
      </span>
    </>
  );
}
