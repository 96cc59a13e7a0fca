import { useState, type ReactElement } from 'react';
import { HYBRID_LIMIT } from '../../../analysis/estimates/hybrid.ts';
import { t } from '../../../messages/catalogue.ts';
import { refit } from '../../run/estimation.ts';
import { useDashboard } from '../../store.ts';
import { Button } from '../../ui/Button.tsx';
import { Disclosure } from '../../ui/Disclosure.tsx';
import { NumberField } from '../../ui/NumberField.tsx';

/** Offered only where there is a plain life expectancy for Chiang's method to stand in for. */
export function HybridChoice(): ReactElement | null {
  const { model, hybridLimit = HYBRID_LIMIT, periods, nursingHomes, cause } = useDashboard((state) => state.settings);
  const usable = useDashboard(({ study }) => !study.countsRemoved && study.counts.cause === undefined);
  const [limit, setLimit] = useState(hybridLimit);
  const inUse = model === 'hybrid';
  if (!inUse && (!usable || periods || nursingHomes !== undefined || cause !== undefined)) return null;
  return (
    <Disclosure title={t('hybrid.choice.title')} open={inUse}>
      <p className="muted">{t('hybrid.choice.help')}</p>
      <div className="checks-copy" style={{ marginTop: '0.6rem' }}>
        <NumberField label={t('hybrid.choice.limit')} value={limit} min={0} max={10_000_000} onChange={setLimit} />
        <Button
          disabled={inUse && limit === hybridLimit}
          onClick={() => refit({ model: 'hybrid', hybridLimit: limit, adjust: undefined })}
        >
          {t('hybrid.choice.use')}
        </Button>
        {inUse && (
          <Button variant="quiet" onClick={() => refit({ model: 'standard', hybridLimit: undefined })}>
            {t('hybrid.choice.leave')}
          </Button>
        )}
      </div>
    </Disclosure>
  );
}
