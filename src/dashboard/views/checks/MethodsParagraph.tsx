import { useMemo, useRef, useState, type ReactElement } from 'react';
import { methodsText } from '../../../export/methodsText.ts';
import type { Diagnostics } from '../../../measures/checks.ts';
import { t } from '../../../messages/catalogue.ts';
import { useEstimates } from '../../results.ts';
import { useDashboard } from '../../store.ts';
import { Button } from '../../ui/Button.tsx';

export function MethodsParagraph({ diagnostics }: { diagnostics: Diagnostics }): ReactElement {
  const study = useDashboard((state) => state.study);
  const settings = useDashboard((state) => state.settings);
  const reading = useDashboard((state) => state.reading);
  const { worst, measure } = useEstimates();
  const text = useMemo(
    () => methodsText({ study, settings, diagnostics, reading }, worst, 0, measure),
    [study, settings, diagnostics, reading, worst, measure],
  );
  const paragraph = useRef<HTMLParagraphElement>(null);
  const [attempt, setAttempt] = useState<{ text: string; outcome: 'copied' | 'copyFailed' }>();
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      setAttempt({ text, outcome: 'copied' });
    } catch {
      if (paragraph.current) getSelection()?.selectAllChildren(paragraph.current);
      setAttempt({ text, outcome: 'copyFailed' });
    }
  };
  return (
    <div className="result-section">
      <header className="checks-copy">
        <h3>{t('views.checks.methods')}</h3>
        <Button onClick={() => void copy()}>{t('views.checks.copy')}</Button>
        <span className="muted small" role="status">
          {attempt?.text === text && t(`views.checks.${attempt.outcome}`)}
        </span>
      </header>
      <p className="checks-methods" ref={paragraph} data-testid="methods">
        {text}
      </p>
    </div>
  );
}
