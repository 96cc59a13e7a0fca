import { useMemo, useState, type ReactElement } from 'react';
import { starred } from '../../../charts/sentences/ruleSentences.ts';
import type { PickedArea } from '../../../charts/ages/ageFigures.ts';
import { t } from '../../../messages/catalogue.ts';
import { useEstimates } from '../../results.ts';
import { useDashboard } from '../../store.ts';
import { Button } from '../../ui/Button.tsx';

interface Props {
  title: string;
  note: string;
  headings: readonly string[];
  cell: (area: number, column: number) => string;
  picks: readonly PickedArea[];
}

const PAGE = 100;

/** A figure's values, with the picked areas first. Nothing is drawn until it is opened, and then a page at a time. */
export function AreaTable({ title, note, headings, cell, picks }: Props): ReactElement {
  const { areas } = useEstimates();
  const select = useDashboard((state) => state.select);
  const [open, setOpen] = useState(false);
  const [length, setLength] = useState(PAGE);
  const order = useMemo(() => [...new Set([...picks.map(({ area }) => area), ...areas.keys()])], [areas, picks]);
  return (
    <details className="disclosure ages-fold" onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary aria-label={t('agePatterns.table.showOf', { title })}>{t('agePatterns.table.show')}</summary>
      {open && (
        <div>
          <p className="muted small">{note}</p>
          <div className="ages-scroll" role="region" aria-label={title} tabIndex={0}>
            <table className="ages-table">
              <thead>
                <tr>
                  {[t('agePatterns.table.area'), ...headings].map((heading) => (
                    <th key={heading} scope="col">
                      {heading}
                    </th>
                  ))}
                </tr>
              </thead>
              <tbody>
                {order.slice(0, length).map((area) => (
                  <tr key={area}>
                    <th scope="row">
                      <Button variant="quiet" onClick={() => select(area)}>
                        {starred(areas[area], areas[area].name)}
                      </Button>
                    </th>
                    {headings.map((heading, column) => (
                      <td key={heading}>{cell(area, column)}</td>
                    ))}
                  </tr>
                ))}
              </tbody>
            </table>
            {length < order.length && (
              <Button variant="quiet" onClick={() => setLength(length + PAGE)}>
                {t('agePatterns.table.more', { left: order.length - length })}
              </Button>
            )}
          </div>
        </div>
      )}
    </details>
  );
}
