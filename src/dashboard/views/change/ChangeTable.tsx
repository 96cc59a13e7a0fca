import { useState, type ReactElement } from 'react';
import { writtenChange, writtenEnds } from '../../../charts/sentences/changeSentences.ts';
import { ruleCaveat, starred } from '../../../charts/sentences/ruleSentences.ts';
import type { AreaChanges } from '../../../measures/results/changeResults.ts';
import { wordingOf } from '../../../measures/wording.ts';
import { t } from '../../../messages/catalogue.ts';
import { formatChance } from '../../../messages/numbers.ts';
import { useEstimates } from '../../results.ts';
import { useDashboard } from '../../store.ts';
import { Button } from '../../ui/Button.tsx';

const FIRST_ROWS = 100;

/** Every area's change, those most likely to have fallen behind first. */
export function ChangeTable({ changes }: { changes: AreaChanges }): ReactElement {
  const select = useDashboard((state) => state.select);
  const revealTruth = useDashboard((state) => state.revealTruth);
  const { rule } = useEstimates();
  const [all, setAll] = useState(false);
  const { figure, signed } = wordingOf(changes);
  const ends = writtenEnds(changes);
  const rows = changes.areas
    .flatMap(({ name, movement, truth, flags }, area) =>
      movement ? [{ area, name: starred({ flags }, name), truth, ...movement }] : [],
    )
    .sort((a, b) => a.pImprovedMore - b.pImprovedMore);
  const named = (['change', 'range', 'chance', 'truth'] as const).filter((name) => revealTruth || name !== 'truth');
  return (
    <div className="change-areas">
      <table className="priority-table" data-testid="change-table">
        <caption>
          <h3>{t('change.section.areasTitle', ends)}</h3>
        </caption>
        <thead>
          <tr>
            <th scope="col">{t('change.table.area')}</th>
            {[ends.from, ends.to, ...named.map((name) => t(`change.table.${name}`))].map((heading) => (
              <th key={heading} scope="col" className="number">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.slice(0, all ? undefined : FIRST_ROWS).map((row) => {
            const { change, lower, upper } = writtenChange(changes, row.change);
            const cells = [figure(row.before.estimate), figure(row.after.estimate), change];
            cells.push(t('change.table.span', { lower, upper }), formatChance(row.pImprovedMore));
            if (revealTruth) cells.push(row.truth === undefined ? '' : signed(row.truth));
            return (
              <tr key={row.area}>
                <th scope="row">
                  <Button variant="quiet" onClick={() => select(row.area)}>
                    {row.name}
                  </Button>
                </th>
                {cells.map((cell, k) => (
                  <td key={k} className="number">
                    {cell}
                  </td>
                ))}
              </tr>
            );
          })}
        </tbody>
      </table>
      {rule && <p className="muted small">{ruleCaveat(rule)}</p>}
      {!all && rows.length > FIRST_ROWS && (
        <Button onClick={() => setAll(true)}>{t('change.section.showAll', { count: rows.length })}</Button>
      )}
    </div>
  );
}
