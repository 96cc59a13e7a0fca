import { useMemo, type ReactElement } from 'react';
import { t } from '../../messages/catalogue.ts';
import { refit } from '../run/estimation.ts';
import { useDashboard } from '../store.ts';
import { Select } from '../ui/Select.tsx';
import { APART, causeChoices, mergeChoices, withCause } from './causeChoices.ts';
import './causeControl.css';

/** The cause of death that is mapped, and for one cause the merging of its young bands. */
export function CauseControl(): ReactElement | null {
  const { counts, countsRemoved } = useDashboard((state) => state.study);
  const settings = useDashboard((state) => state.settings);
  const { options, chosen } = causeChoices(counts, settings);
  const merges = useMemo(
    () => (countsRemoved ? [] : mergeChoices(counts, settings)),
    [counts, countsRemoved, settings],
  );
  if (!counts.causes && counts.cause === undefined && merges.length < 2) return null;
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
      {merges.length > 1 && (
        <Select
          hideLabel
          label={t('causes.bar.merge')}
          value={merges.find(({ value }) => value === settings.mergeUnder)?.value ?? APART}
          options={merges}
          onChange={(age) => refit({ mergeUnder: age === APART ? undefined : age })}
        />
      )}
    </div>
  );
}
