import type { ReactElement } from 'react';
import type { ChartTable } from '../../../charts/parts/scatterTable.ts';
import { t } from '../../../messages/catalogue.ts';
import { CHART_WIDTH } from '../../export/drawings.tsx';
import type { Drawing } from '../../export/savedFigure.ts';
import { SaveFigure } from '../../export/SaveFigure.tsx';
import { remPixels, useSize } from '../../ui/useSize.ts';
import './figures.css';
import { FigureTable } from './FigureTable.tsx';

interface Props {
  title?: string;
  caption?: string;
  /** Draws the chart at this width. */
  children: (width: number) => ReactElement;
  /** The title that it is saved under, where its own would not do away from the page. */
  savedTitle?: string;
  /** A chart that shows counts or raw figures must give this, to be saved without the small ones. */
  saved?: Drawing;
  /** The chart's values. Only a chart whose table stands elsewhere on the page goes without. */
  table?: () => ChartTable;
}

/** A chart with its heading and caption. It fills its column, and grows with the page's type, for a projector. */
export function Figure({ title, caption, children, savedTitle = title, saved, table }: Props): ReactElement {
  const [measure, { width }] = useSize();
  const name = savedTitle ?? t('exports.figure.chart');
  return (
    <figure className="figure with-save">
      {(title || caption) && (
        <figcaption>
          {title && <h3>{title}</h3>}
          {caption && <p className="muted small">{caption}</p>}
        </figcaption>
      )}
      <div ref={measure}>
        {width > 0 && children((width * 16) / remPixels())}
        {table && <FigureTable title={name} table={table} />}
      </div>
      <SaveFigure title={name} draw={saved ?? (() => ({ figure: children(CHART_WIDTH), caption }))} />
    </figure>
  );
}
