import type { ReactElement } from 'react';
import { t } from '../../../messages/catalogue.ts';
import { useDashboard } from '../../store.ts';
import { periodName } from './PeriodPickers.tsx';

/** Says which period the checks speak of, where several were fitted. */
export function ChecksPeriod(): ReactElement | null {
  const { periods, years } = useDashboard((state) => state.settings);
  if (!periods || !years) return null;
  return <p className="muted">{t('change.checks', { count: periods.length, period: periodName(years) })}</p>;
}
