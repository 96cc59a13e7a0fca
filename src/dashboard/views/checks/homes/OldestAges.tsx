import { useMemo, type ReactElement } from 'react';
import { oldestAgesExcess, type OldExcess } from '../../../../analysis/nursingHomes/oldestAges.ts';
import { t } from '../../../../messages/catalogue.ts';
import { formatNumber } from '../../../../messages/numbers.ts';
import { useDashboard } from '../../../store.ts';
import { Button } from '../../../ui/Button.tsx';
import { Disclosure } from '../../../ui/Disclosure.tsx';

const UNFOLDED = 5;
const ratio = ({ observed, expected }: OldExcess['old']): string => formatNumber(observed / expected, 1);

export function OldestAges(): ReactElement {
  const study = useDashboard((state) => state.study);
  const years = useDashboard((state) => state.settings.years);
  const select = useDashboard((state) => state.select);
  const found = useMemo(() => oldestAgesExcess(study, { years }), [study, years]);
  if (!found?.length) return <p>{t(found ? 'homes.oldest.none' : 'homes.oldest.cannot')}</p>;
  const list = (entries: OldExcess[]): ReactElement => (
    <ul className="checks-areas">
      {entries.map(({ area, from, under, old, young }) => (
        <li key={area}>
          <Button variant="quiet" onClick={() => select(area)}>
            {study.areas[area].name}
          </Button>
          {t('homes.oldest.figures', { from, under, old: ratio(old), young: ratio(young) })}
        </li>
      ))}
    </ul>
  );
  return (
    <>
      <p>{t('homes.oldest.found', { count: found.length })}</p>
      {list(found.slice(0, UNFOLDED))}
      {found.length > UNFOLDED && (
        <Disclosure title={t('homes.oldest.more', { count: found.length - UNFOLDED })}>
          {list(found.slice(UNFOLDED))}
        </Disclosure>
      )}
    </>
  );
}
