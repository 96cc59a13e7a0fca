import { useMemo, useState, type ReactElement } from 'react';
import { agreementScatter, sidesOf, type Side } from '../../../charts/checks/agreement.ts';
import { DEFAULT_RAW_METHOD, type MethodComparison } from '../../../measures/results/methodResults.ts';
import { t } from '../../../messages/catalogue.ts';
import { Select } from '../../ui/Select.tsx';
import { ScatterFigure } from '../figures/ScatterFigure.tsx';

/** Any two methods, area by area. At first they are the smoothed estimate and the raw figure on view. */
export function AgreementFigure({ comparison }: { comparison: MethodComparison }): ReactElement {
  const { estimates } = comparison;
  const sides = useMemo(() => sidesOf(comparison), [comparison]);
  const [chosen, setChosen] = useState<{ one?: Side['method']; other?: Side['method'] }>({});
  const { one, other, others, scatter } = useMemo(() => {
    const one = sides.find(({ method }) => method === chosen.one) ?? sides[0];
    const others = sides.filter((side) => side !== one);
    const wanted = chosen.other ?? estimates.rawMethod ?? DEFAULT_RAW_METHOD;
    const other = others.find(({ method }) => method === wanted) ?? others[0];
    return { one, other, others, scatter: agreementScatter(estimates, one, other) };
  }, [estimates, sides, chosen]);
  const choice = (part: 'one' | 'other', side: Side, among: Side[]): ReactElement => (
    <Select
      label={t(`traditional.agreement.${part}`)}
      value={side.method}
      options={among.map(({ method }) => ({ value: method, label: t(`traditional.method.${method}`) }))}
      onChange={(method) => setChosen({ ...chosen, [part]: method })}
    />
  );
  return (
    <div className="comparison-agreement">
      {sides.length > 2 && (
        <div className="comparison-pair">
          {choice('one', one, sides)}
          {choice('other', other, others)}
        </div>
      )}
      {scatter ? <ScatterFigure scatter={scatter} height={320} /> : <p>{t('traditional.agreement.tooFew')}</p>}
    </div>
  );
}
