import type { ReactElement } from 'react';
import type { HomeSettings } from '../../analysis/nursingHomes/homeShares.ts';
import { t } from '../../messages/catalogue.ts';
import { homeUnits } from '../../study/residents.ts';
import { Select } from '../ui/Select.tsx';

interface Props {
  columns: readonly string[];
  value: HomeSettings;
  /** Given where the counts mark the residents: whether they are left out. */
  excluded?: boolean;
  onChange: (value: HomeSettings, excluded: boolean) => void;
}

const [NONE, EXCLUDE] = [-1, -2];

/** Chooses a correction for nursing homes. */
export function HomeFields({ columns, value, excluded, onChange }: Props): ReactElement {
  const { nursingHomes, nursingHomesAs } = value;
  return (
    <>
      <Select
        stacked
        label={t('homes.choice.label')}
        value={excluded ? EXCLUDE : columns.findIndex((name) => name === nursingHomes)}
        options={[
          { value: NONE, label: t('homes.choice.none') },
          ...columns.map((name, position) => ({ value: position, label: t('homes.choice.column', { name }) })),
          ...(excluded === undefined ? [] : [{ value: EXCLUDE, label: t('homes.choice.exclude') }]),
        ]}
        onChange={(position) =>
          onChange({ nursingHomes: columns[position], nursingHomesAs: undefined }, position === EXCLUDE)
        }
      />
      {nursingHomes !== undefined && (
        <Select
          stacked
          label={t('homes.choice.unit')}
          value={nursingHomesAs ?? 'auto'}
          options={(['auto', ...homeUnits] as const).map((unit) => ({
            value: unit,
            label: t(`homes.choice.units.${unit}`),
          }))}
          onChange={(unit) => onChange({ nursingHomes, nursingHomesAs: unit === 'auto' ? undefined : unit }, false)}
        />
      )}
    </>
  );
}
