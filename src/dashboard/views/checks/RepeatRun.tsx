import { useRef, useState, type ReactElement } from 'react';
import { CHOICES_FILE, PROJECT_FILE, repeatCommand, repeatOf } from '../../../export/repeatCommand.ts';
import { choicesJson } from '../../../intake/choices.ts';
import { t } from '../../../messages/catalogue.ts';
import { ExportButton } from '../../export/ExportButton.tsx';
import { useWork } from '../../project/work.ts';
import { useEstimates } from '../../results.ts';
import { useDashboard } from '../../store.ts';
import { Button } from '../../ui/Button.tsx';
import { download } from '../../ui/download.ts';
import './priors.css';

/** The draws, and the command that gives the same estimates. */
export function RepeatRun(): ReactElement {
  const study = useDashboard((state) => state.study);
  const settings = useDashboard((state) => state.settings);
  const reading = useDashboard((state) => state.reading);
  const origin = useWork((state) => state.origin);
  const { measure, worst } = useEstimates();
  const repeat = repeatOf({ study, settings, reading, measure, worst }, origin);
  const { choices } = repeat;
  const command = repeatCommand(repeat);
  const shown = useRef<HTMLElement>(null);
  const [attempt, setAttempt] = useState<{ command: string; outcome: 'copied' | 'copyFailed' }>();
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(command);
      setAttempt({ command, outcome: 'copied' });
    } catch {
      if (shown.current) getSelection()?.selectAllChildren(shown.current);
      setAttempt({ command, outcome: 'copyFailed' });
    }
  };
  return (
    <div className="result-section">
      <header>
        <h3>{t('journeys.repeat.title')}</h3>
        <p className="muted">{t(`journeys.repeat.${repeat.from}`, { file: PROJECT_FILE })}</p>
      </header>
      <code className="checks-command" ref={shown} data-testid="repeat-command">
        {command}
      </code>
      <div className="checks-copy">
        <ExportButton id="draws" />
        {choices && (
          <Button onClick={() => download(CHOICES_FILE, choicesJson(choices), 'application/json')}>
            {t('journeys.repeat.choices', { file: CHOICES_FILE })}
          </Button>
        )}
        <Button onClick={() => void copy()}>{t('journeys.repeat.copy')}</Button>
        <span className="muted small" role="status">
          {attempt?.command === command && t(`views.checks.${attempt.outcome}`)}
        </span>
      </div>
    </div>
  );
}
