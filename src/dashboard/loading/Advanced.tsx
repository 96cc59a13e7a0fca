import type { ReactElement } from 'react';
import type { Settings } from '../../analysis/input/settings.ts';
import { t } from '../../messages/catalogue.ts';
import { modelNames } from '../../models/models.ts';
import { Disclosure } from '../ui/Disclosure.tsx';
import { NumberField } from '../ui/NumberField.tsx';
import { Select } from '../ui/Select.tsx';

export type ModelSettings = Pick<Settings, 'model' | 'seed' | 'ess'>;

interface Props {
  settings: ModelSettings;
  onChange: (settings: ModelSettings) => void;
}

export function Advanced({ settings, onChange }: Props): ReactElement {
  return (
    <div className="load-folds">
      <Disclosure title={t('loading.advanced.title')}>
        <div className="load-controls">
          <Select
            stacked
            label={t('loading.advanced.model')}
            value={settings.model}
            options={modelNames.map((name) => ({ value: name, label: name }))}
            onChange={(model) => onChange({ ...settings, model })}
          />
          <NumberField
            stacked
            label={t('loading.advanced.seed')}
            value={settings.seed}
            min={0}
            max={2 ** 32 - 1}
            onChange={(seed) => onChange({ ...settings, seed })}
          />
          <NumberField
            stacked
            label={t('loading.advanced.ess')}
            value={settings.ess}
            min={10}
            max={100_000}
            onChange={(ess) => onChange({ ...settings, ess })}
          />
        </div>
        <p className="small" role="status">
          {t(`trust.models.about.${settings.model}`)}
        </p>
        <p className="muted small">{t('loading.advanced.help')}</p>
      </Disclosure>
    </div>
  );
}
