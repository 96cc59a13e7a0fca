import { useMemo, useRef, type ReactElement } from 'react';
import { methodsText } from '../../../export/text/methodsText.ts';
import type { Diagnostics } from '../../../measures/results/checks.ts';
import { t } from '../../../messages/catalogue.ts';
import { useEstimates } from '../../results.ts';
import { useDashboard } from '../../store.ts';
import { CopyButton } from './CopyButton.tsx';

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
  return (
    <div className="result-section">
      <header className="checks-copy">
        <h3>{t('views.checks.methods')}</h3>
        <CopyButton label={t('views.checks.copy')} text={text} shown={paragraph} />
      </header>
      <p className="checks-methods" ref={paragraph} data-testid="methods">
        {text}
      </p>
    </div>
  );
}
