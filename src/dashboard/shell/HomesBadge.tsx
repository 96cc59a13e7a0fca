import type { ReactElement } from 'react';
import { homeCorrection } from '../../analysis/nursingHomes/homeShares.ts';
import { t } from '../../messages/catalogue.ts';
import { useDashboard } from '../store.ts';
import { Explain } from '../ui/Explain.tsx';

/** Says above every view that the figures allow for nursing homes. */
export function HomesBadge(): ReactElement | null {
  const correction = useDashboard((state) => homeCorrection(state.study, state.settings));
  if (!correction) return null;
  // A full bar cuts its own badges short. The outer span keeps this one whole.
  return (
    <span data-testid="homes-badge">
      <span className="badge">
        <Explain term={t(`homes.badge.${correction}`)}>{t(`homes.meaning.${correction}`)}</Explain>
      </span>
    </span>
  );
}
