import type { ReactElement } from 'react';
import { t } from '../../messages/catalogue.ts';
import { useWork } from '../project/work.ts';
import { useDashboard } from '../store.ts';
import { Button } from '../ui/Button.tsx';
import { Explain } from '../ui/Explain.tsx';
import { Notices } from '../ui/Notice.tsx';
import { goTo, LOADING } from './address.ts';

/** What reading the files and fitting had to say, one click from any view. */
export function DataNotes(): ReactElement | null {
  const problems = useDashboard((state) => state.problems);
  const warnings = useDashboard((state) => state.warnings);
  const fromFiles = useWork((state) => state.origin !== undefined);
  const all = [...warnings, ...problems];
  if (all.length === 0) return null;
  return (
    <span className={all.some(({ severity }) => severity !== 'note') ? 'badge' : 'small'}>
      <Explain term={t('dashboard.bar.notes', { count: all.length })}>
        <div className="app-notes">
          {fromFiles && <Button onClick={() => goTo(LOADING)}>{t('journeys.loading.change')}</Button>}
          <Notices problems={all} />
        </div>
      </Explain>
    </span>
  );
}
