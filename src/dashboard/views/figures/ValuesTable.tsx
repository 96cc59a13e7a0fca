import { useState, type ReactElement } from 'react';
import type { ChartTable } from '../../../charts/parts/scatterTable.ts';
import { t } from '../../../messages/catalogue.ts';
import { Button } from '../../ui/Button.tsx';
import './figureTable.css';

const PAGE = 100;

interface Props {
  title: string;
  table: ChartTable;
  /** Makes each row's name a button. */
  onChoose?: (row: number) => void;
}

/** The values of a chart or map, drawn a page at a time. */
export function ValuesTable({ title, table: { caption, headings, rows }, onChoose }: Props): ReactElement {
  const [length, setLength] = useState(PAGE);
  return (
    <div className="figure-table" role="region" aria-label={title} tabIndex={0}>
      <table>
        {caption && <caption>{caption}</caption>}
        <thead>
          <tr>
            {headings.map((heading, column) => (
              <th key={column} scope="col">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.slice(0, length).map(([name, ...cells], row) => (
            <tr key={row}>
              <th scope="row">
                {onChoose ? (
                  <Button variant="quiet" onClick={() => onChoose(row)}>
                    {name}
                  </Button>
                ) : (
                  name
                )}
              </th>
              {cells.map((cell, column) => (
                <td key={column}>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {length < rows.length && (
        <Button variant="quiet" onClick={() => setLength(length + PAGE)}>
          {t('traditional.chart.more', { left: rows.length - length })}
        </Button>
      )}
    </div>
  );
}
