import type { ReactElement, ReactNode } from 'react';
import { t } from '../../../messages/catalogue.ts';
import { formatPercent } from '../../../messages/numbers.ts';
import type { JobName } from '../../run/jobs.ts';
import type { SideJob } from '../../run/sideJob.ts';
import { Button } from '../../ui/Button.tsx';
import { Notices } from '../../ui/Notice.tsx';

interface Props<Name extends JobName> {
  job: SideJob<Name>;
  label: string;
  onStart: () => void;
  /** Choices that go with the start. They make way for the progress. */
  children?: ReactNode;
}

/** One button starts and cancels, so that the keyboard's focus stays put. */
export function JobControl<Name extends JobName>({
  job: { useJob, cancel },
  label,
  onStart,
  children,
}: Props<Name>): ReactElement {
  const { running, fraction, problems } = useJob();
  return (
    <>
      <div className="checks-copy">
        <Button onClick={running ? cancel : onStart}>{running ? t('trust.job.cancel') : label}</Button>
        {!running && children}
        {running && (
          <>
            <progress aria-label={label} value={fraction} />
            <span className="muted small">{t('trust.job.progress', { share: formatPercent(fraction) })}</span>
          </>
        )}
      </div>
      <Notices problems={problems} />
    </>
  );
}
