import type { ReactElement } from 'react';
import { DEFAULT_RAW_METHOD, rawMethods } from '../../../measures/results/methodResults.ts';
import { t } from '../../../messages/catalogue.ts';
import { useDashboard } from '../../store.ts';
import { Select } from '../../ui/Select.tsx';
import './rawMethod.css';

/** Chooses the life table behind every raw figure, in the views and the exports alike. */
export function RawMethodControl(): ReactElement {
  const method = useDashboard((state) => state.reading.rawMethod) ?? DEFAULT_RAW_METHOD;
  const setReading = useDashboard((state) => state.setReading);
  return (
    <div className="raw-method">
      <Select
        label={t('traditional.method.label')}
        value={method}
        options={rawMethods.map((value) => ({ value, label: t(`traditional.method.${value}`) }))}
        onChange={(chosen) => setReading({ rawMethod: chosen === DEFAULT_RAW_METHOD ? undefined : chosen })}
      />
      <p className="muted small">{t(`traditional.about.${method}`)}</p>
    </div>
  );
}
