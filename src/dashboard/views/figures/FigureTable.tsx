import { useMemo, useState, type ReactElement } from 'react';
import type { ChartTable } from '../../../charts/parts/scatterTable.ts';
import { t } from '../../../messages/catalogue.ts';
import { ValuesTable } from './ValuesTable.tsx';

/** A chart's values, folded beneath it. Nothing is worked out until it is opened. */
export function FigureTable({ title, table }: { title: string; table: () => ChartTable }): ReactElement {
  const [open, setOpen] = useState(false);
  const shown = useMemo(() => (open ? table() : null), [open, table]);
  return (
    <details className="disclosure figure-fold" onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary aria-label={t('traditional.chart.tableOf', { title })}>{t('traditional.chart.table')}</summary>
      {shown && <ValuesTable title={title} table={shown} />}
    </details>
  );
}
