import { useRef, type ReactElement } from 'react';
import { CHOICES_FILE, PROJECT_FILE, repeatCommand, repeatOf } from '../../../export/text/repeatCommand.ts';
import { choicesJson } from '../../../intake/choices.ts';
import { t } from '../../../messages/catalogue.ts';
import { ExportButton } from '../../export/ExportButton.tsx';
import { useWork } from '../../project/work.ts';
import { useEstimates } from '../../results.ts';
import { useDashboard } from '../../store.ts';
import { Button } from '../../ui/Button.tsx';
import { download } from '../../ui/download.ts';
import { CopyButton } from './CopyButton.tsx';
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
        <CopyButton label={t('journeys.repeat.copy')} text={command} shown={shown} />
      </div>
    </div>
  );
}
