import { useMemo, useState, type ReactElement } from 'react';
import type { ChartTable } from '../../../charts/scatterTable.ts';
import { t } from '../../../messages/catalogue.ts';
import { Button } from '../../ui/Button.tsx';
import './figureTable.css';

const PAGE = 100;

/** A chart's values. Nothing is worked out until it is opened, and then it is drawn a page at a time. */
export function FigureTable({ title, table }: { title: string; table: () => ChartTable }): ReactElement {
  const [open, setOpen] = useState(false);
  const [length, setLength] = useState(PAGE);
  const shown = useMemo(() => (open ? table() : null), [open, table]);
  return (
    <details className="disclosure figure-fold" onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary aria-label={t('traditional.chart.tableOf', { title })}>{t('traditional.chart.table')}</summary>
      {shown && (
        <div className="figure-table" role="region" aria-label={title} tabIndex={0}>
          <table>
            {shown.caption && <caption>{shown.caption}</caption>}
            <thead>
              <tr>
                {shown.headings.map((heading, column) => (
                  <th key={column} scope="col">
                    {heading}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {shown.rows.slice(0, length).map(([name, ...cells], row) => (
                <tr key={row}>
                  <th scope="row">{name}</th>
                  {cells.map((cell, column) => (
                    <td key={column}>{cell}</td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
          {length < shown.rows.length && (
            <Button variant="quiet" onClick={() => setLength(length + PAGE)}>
              {t('traditional.chart.more', { left: shown.rows.length - length })}
            </Button>
          )}
        </div>
      )}
    </details>
  );
}
