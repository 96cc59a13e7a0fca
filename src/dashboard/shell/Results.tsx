import { lazy, type ReactElement } from 'react';
import { t } from '../../messages/catalogue.ts';
import { estimate } from '../run/estimation.ts';
import { useDashboard } from '../store.ts';
import { Button } from '../ui/Button.tsx';
import { Notice, Notices } from '../ui/Notice.tsx';
import type { View } from '../views/views.ts';
import { Safeguard } from './Safeguard.tsx';

const AreaPanel = lazy(async () => ({ default: (await import('../views/area/AreaPanel.tsx')).AreaPanel }));

/** A view and the area panel, or the reason why there is nothing to show. */
export function Results({ view }: { view: View }): ReactElement {
  const stopped = useDashboard(({ run }) => (run.status === 'cancelled' || run.status === 'failed' ? run : null));
  const quality = useDashboard((state) => state.estimates?.state);
  const selected = useDashboard((state) => state.selected);
  if (stopped) {
    return (
      <div className="app-message">
        {stopped.status === 'failed' ? (
          <Notices problems={stopped.problems} />
        ) : (
          <h2>{t('dashboard.run.cancelled')}</h2>
        )}
        <Button variant="primary" autoFocus onClick={() => void estimate()}>
          {t('dashboard.run.again')}
        </Button>
      </div>
    );
  }
  return (
    <>
      {quality === 'not-converged' && <Notice severity="error">{t('flag.not-converged')}</Notice>}
      <div className="app-results">
        <div className="app-view" key={view.id}>
          {quality || view.early ? (
            <Safeguard>
              <view.Content />
            </Safeguard>
          ) : (
            <p className="app-message muted">{t('dashboard.run.waiting')}</p>
          )}
        </div>
        {quality && selected !== null && (
          <div className="app-panel">
            <Safeguard>
              <AreaPanel />
            </Safeguard>
          </div>
        )}
      </div>
    </>
  );
}
