import type { ReactElement } from 'react';
import { homeCorrection } from '../../analysis/homeShares.ts';
import { t } from '../../messages/catalogue.ts';
import { useDashboard } from '../store.ts';
import { Explain } from '../ui/Explain.tsx';
import './homesBadge.css';

/** Says above every view that the figures allow for nursing homes. */
export function HomesBadge(): ReactElement | null {
  const correction = useDashboard((state) => homeCorrection(state.study, state.settings));
  if (!correction) return null;
  return (
    <span className="badge homes-badge" data-testid="homes-badge">
      <Explain term={t(`homes.badge.${correction}`)}>{t(`homes.meaning.${correction}`)}</Explain>
    </span>
  );
}
