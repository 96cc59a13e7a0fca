import type { ReactElement } from 'react';
import { t } from '../../messages/catalogue.ts';
import { refit } from '../run/estimation.ts';
import { useDashboard } from '../store.ts';
import { Select } from '../ui/Select.tsx';
import { causeChoices, withCause } from './causeChoices.ts';
import './causeControl.css';

/** The cause of death that is mapped. */
export function CauseControl(): ReactElement | null {
  const { counts, countsRemoved } = useDashboard((state) => state.study);
  const settings = useDashboard((state) => state.settings);
  const { options, chosen } = causeChoices(counts, settings);
  if (!counts.causes && counts.cause === undefined) return null;
  return (
    <div className="field cause-control">
      {options.length > 1 && !countsRemoved ? (
        <Select
          hideLabel
          label={t('causes.bar.cause')}
          value={chosen}
          options={options}
          onChange={(position) => refit(withCause(counts, settings, position))}
        />
      ) : (
        <span className="muted">{options[chosen].label}</span>
      )}
    </div>
  );
}
