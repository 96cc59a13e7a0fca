import { useState, type ReactElement } from 'react';
import type { Scenario } from '../../../../analysis/impact/scenario.ts';
import { changedAreas, writtenGain } from '../../../../export/text/impactSentences.ts';
import type { ImpactFigures, SexImpact } from '../../../../measures/results/impactResults.ts';
import { t } from '../../../../messages/catalogue.ts';
import { useDashboard } from '../../../store.ts';
import { Button } from '../../../ui/Button.tsx';

export const FIGURES = ['lifeYearsGained', 'deathsPostponed', 'expectancyGain'] as const;

const FIRST_ROWS = 6;
const MORE_ROWS = 200;

function Row({ name, figures, total }: { name: string; figures: ImpactFigures; total?: boolean }): ReactElement {
  return (
    <tr data-chosen={total}>
      <th scope="row">{name}</th>
      {FIGURES.map((figure) => {
        const written = writtenGain(figure, figures[figure]);
        return (
          <td key={figure} className="number">
            {written.estimate} <span className="muted small">{t('impact.view.span', written)}</span>
          </td>
        );
      })}
    </tr>
  );
}

export function ImpactTable({ result, scenario }: { result: SexImpact; scenario: Scenario }): ReactElement {
  const areas = useDashboard((state) => state.study.areas);
  const [shown, setShown] = useState(FIRST_ROWS);
  const names = new Map(areas.map(({ id, name }) => [id, name]));
  const rows = changedAreas(result, scenario);
  const more = rows.length > shown;
  return (
    <div>
      <table className="priority-table impact-table" data-testid="impact-table">
        <caption className="visually-hidden">{t('impact.view.table')}</caption>
        <thead>
          <tr>
            <th scope="col">{t('impact.view.area')}</th>
            {FIGURES.map((figure) => (
              <th key={figure} scope="col" className="number">
                {t(`impact.figure.${figure}`)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          <Row name={t('impact.view.together')} figures={result.total} total />
          {rows.slice(0, shown).map((row) => (
            <Row key={row.id} name={names.get(row.id) ?? row.id} figures={row} />
          ))}
        </tbody>
      </table>
      {rows.length > FIRST_ROWS && (
        <Button variant="quiet" onClick={() => setShown(more ? shown + MORE_ROWS : FIRST_ROWS)}>
          {more ? t('impact.view.more', { count: Math.min(MORE_ROWS, rows.length - shown) }) : t('impact.view.fewer')}
        </Button>
      )}
      <p className="muted small">{t('impact.view.tableNote')}</p>
    </div>
  );
}
