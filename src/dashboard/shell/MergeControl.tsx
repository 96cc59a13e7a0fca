import type { ReactElement } from 'react';
import { t } from '../../messages/catalogue.ts';
import { refit } from '../run/estimation.ts';
import { useDashboard } from '../store.ts';
import { Select } from '../ui/Select.tsx';
import { APART, mergeChoices } from './causeChoices.ts';

/** The merging of one cause's young bands, which fits again. */
export function MergeControl(): ReactElement {
  const counts = useDashboard((state) => state.study.counts);
  const settings = useDashboard((state) => state.settings);
  const merges = mergeChoices(counts, settings);
  return (
    <Select
      stacked
      label={t('causes.bar.merge')}
      value={merges.find(({ value }) => value === settings.mergeUnder)?.value ?? APART}
      options={merges}
      onChange={(age) => refit({ mergeUnder: age === APART ? undefined : age })}
    />
  );
}
