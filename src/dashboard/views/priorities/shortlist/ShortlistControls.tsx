import { mean } from 'd3';
import type { ReactElement } from 'react';
import { costColumns, defaultMargin, SHORTLIST_RULES } from '../../../../analysis/priorities/shortlistOptions.ts';
import { wordingOf } from '../../../../measures/wording.ts';
import { t } from '../../../../messages/catalogue.ts';
import { useEstimates } from '../../../results.ts';
import { useDashboard } from '../../../store.ts';
import { NumberField } from '../../../ui/NumberField.tsx';
import { Select } from '../../../ui/Select.tsx';
import { AmountField } from './AmountField.tsx';
import { setOptions, useShortlist } from './shortlistStore.ts';

const COST = 'cost:';

export function ShortlistControls(): ReactElement {
  const study = useDashboard((state) => state.study);
  const setWorst = useDashboard((state) => state.setWorst);
  const worst = useDashboard((state) => state.worst);
  const estimates = useEstimates();
  const ranked = estimates.areas.filter((area) => area.smoothed).length;
  const {
    rule = 'worst',
    margin = defaultMargin(estimates),
    size,
    budget,
    cost,
  } = useShortlist((state) => state.options);
  const columns = [...new Set([...costColumns(study), ...(cost === undefined ? [] : [cost])])];
  const limit = budget === undefined ? 'size' : cost === undefined ? 'people' : 'cost';

  const inDeaths = useShortlist((state) => state.answer.value?.gainInDeaths);
  /** A new kind of budget starts at about what k ordinary areas would take. */
  const setLimit = (kind: string): void => {
    if (kind === 'size') return setOptions({ budget: undefined, cost: undefined });
    const column = kind.startsWith(COST) ? kind.slice(COST.length) : undefined;
    const amounts =
      column === undefined
        ? useShortlist.getState().answer.value?.areas.map(({ people }) => people)
        : study.covariates?.find(({ name }) => name === column)?.values.filter((value) => typeof value === 'number');
    const typical = Math.abs(mean(amounts ?? []) ?? 0) || 10_000;
    setOptions({ size: undefined, cost: column, budget: Number((typical * worst).toPrecision(2)) });
  };
  return (
    <>
      <Select
        label={t('priorities.shortlist.rule')}
        value={rule}
        options={SHORTLIST_RULES.map((value) => ({
          value,
          label: t(value === 'gain' && inDeaths ? 'rates.gain.name' : `priorities.shortlist.rules.${value}`),
        }))}
        onChange={(chosen) => setOptions({ rule: chosen })}
      />
      {rule === 'margin' && (
        <AmountField
          label={t(`priorities.shortlist.margin.${wordingOf(estimates).unit}`)}
          value={margin}
          digits={3}
          onChange={(value) => setOptions({ margin: value })}
        />
      )}
      <NumberField
        label={t('priorities.shortlist.worst')}
        value={Math.min(worst, ranked)}
        min={1}
        max={ranked}
        onChange={setWorst}
      />
      <Select
        label={t('priorities.shortlist.limit')}
        value={limit === 'cost' ? COST + cost : limit}
        options={[
          { value: 'size', label: t('priorities.shortlist.limits.size') },
          { value: 'people', label: t('priorities.shortlist.limits.people') },
          ...columns.map((column) => ({
            value: COST + column,
            label: t('priorities.shortlist.limits.cost', { column }),
          })),
        ]}
        onChange={setLimit}
      />
      {budget === undefined ? (
        <NumberField
          label={t('priorities.shortlist.amounts.size')}
          value={Math.min(size ?? worst, ranked)}
          min={1}
          max={ranked}
          onChange={(value) => setOptions({ size: value })}
        />
      ) : (
        <AmountField
          label={t(`priorities.shortlist.amounts.${limit}`)}
          value={budget}
          digits={8}
          onChange={(value) => setOptions({ budget: value })}
        />
      )}
    </>
  );
}
