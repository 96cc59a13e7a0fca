import { useRef, type ReactElement } from 'react';
import { verdictOf } from '../../../charts/checks/verdict.ts';
import { t } from '../../../messages/catalogue.ts';
import { useChecks } from '../../results.ts';
import { useDashboard } from '../../store.ts';
import { Button } from '../../ui/Button.tsx';
import { Notices } from '../../ui/Notice.tsx';
import './checks.css';
import { Convergence } from './Convergence.tsx';
import { Disagreements } from './Disagreements.tsx';
import { Enough } from './Enough.tsx';
import { NursingHomes } from './homes/NursingHomes.tsx';
import { Interaction } from './Interaction.tsx';
import { ChecksPeriod } from '../change/ChecksPeriod.tsx';
import { MethodsParagraph } from './MethodsParagraph.tsx';
import { ModelChoice } from './ModelChoice.tsx';
import { ModelFit } from './ModelFit.tsx';
import './priors.css';
import { Priors } from './Priors.tsx';
import { RepeatRun } from './RepeatRun.tsx';

/** A verdict in one line, and the evidence for it. */
export function ChecksView(): ReactElement {
  const checks = useChecks();
  const warnings = useDashboard((state) => state.warnings);
  const problems = useDashboard((state) => state.problems);
  const surveyed = useDashboard((state) => state.study.survey !== undefined);
  // Mere notes on how the files were read would bury the checks. The bar above holds them.
  const notices = [...warnings, ...problems].filter(({ severity }) => severity === 'warning');
  const verdict = verdictOf(checks, notices.length);
  const priors = useRef<HTMLHeadingElement>(null);
  const showPriors = (): void => {
    priors.current?.scrollIntoView();
    priors.current?.focus();
  };
  return (
    <section className="result-view" data-testid="checks">
      <header className="checks-head">
        <div className="checks-title">
          <h2>{t('views.checks.title')}</h2>
          {checks && (
            <Button variant="quiet" onClick={showPriors}>
              {t('journeys.model.link')}
            </Button>
          )}
        </div>
        <ChecksPeriod />
        <p className="checks-verdict" role="status" data-level={verdict.level} data-testid="verdict">
          {verdict.text}
        </p>
        {surveyed && <p className="muted">{t('views.checks.deathsOnly')}</p>}
        <Notices problems={notices} />
      </header>
      {checks && (
        <>
          {!checks.countsRemoved && (
            <>
              <Disagreements checks={checks} />
              <NursingHomes />
              <Enough />
              <Interaction />
              <ModelChoice converged={checks.diagnostics.converged} />
            </>
          )}
          <Convergence checks={checks} />
          {!checks.countsRemoved && <ModelFit checks={checks} />}
          <Priors heading={priors} />
          <RepeatRun />
          <MethodsParagraph diagnostics={checks.diagnostics} />
        </>
      )}
    </section>
  );
}
