import { useVirtualizer } from '@tanstack/react-virtual';
import { scaleLinear } from 'd3';
import { useEffect, useEffectEvent, useMemo, useRef, useState, type ReactElement } from 'react';
import { paddedSpan } from '../../../charts/parts/axes.ts';
import { wordingOf } from '../../../measures/wording.ts';
import { t } from '../../../messages/catalogue.ts';
import { useEstimates } from '../../results.ts';
import { useDashboard } from '../../store.ts';
import { remPixels } from '../../ui/useSize.ts';
import { nextOrder, ownFlags, sortAreas, type Order, type SortColumn } from './rankingOrder.ts';
import { RankingRow } from './RankingRow.tsx';

/** A table up to this long is all in the page, where the browser can search it. */
const WHOLE = 300;
const ROW_REMS = 2;
const COLUMNS = [
  'rank',
  'name',
  'estimate',
  'interval',
  'sd',
  'rankInterval',
  'pWorst',
  'method',
  'raw',
  'truth',
  'personYears',
  'flags',
] as const;

const sortable = (column: (typeof COLUMNS)[number]): column is SortColumn =>
  column !== 'interval' && column !== 'rankInterval' && column !== 'flags' && column !== 'method';

export function RankingTable(): ReactElement {
  const { areas, measure, fromAge, cause, region, worst } = useEstimates();
  const { name, figure, number } = useMemo(() => wordingOf({ measure, fromAge, cause }), [measure, fromAge, cause]);
  const selected = useDashboard((state) => state.selected);
  const hover = useDashboard((state) => state.hover);
  const showTruth = useDashboard((state) => state.revealTruth);
  const showFlags = useMemo(() => areas.some((area) => ownFlags(area).length > 0), [areas]);
  const showMethod = areas.some(({ method }) => method);
  const columns = COLUMNS.filter(
    (column) => ({ truth: showTruth, flags: showFlags, method: showMethod })[column as string] ?? true,
  );
  const [order, setOrder] = useState<Order>({ column: 'rank', descending: false });
  const sorted = useMemo(() => sortAreas(areas, order), [areas, order]);
  const percent = useMemo(() => {
    const ends = areas.flatMap(({ smoothed }) => (smoothed ? [smoothed.lower, smoothed.upper] : []));
    return scaleLinear(paddedSpan(ends, 0.02), [0, 100]);
  }, [areas]);

  const scroller = useRef<HTMLDivElement>(null);
  const rowHeight = Math.round(ROW_REMS * remPixels());
  // eslint-disable-next-line react-hooks/incompatible-library -- Nothing that the virtualiser returns is memoised.
  const virtualiser = useVirtualizer({
    count: sorted.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
    overscan: sorted.length <= WHOLE ? WHOLE : 8,
    // The sticky heading covers the top of the scrolling area.
    scrollPaddingEnd: 2 * rowHeight,
  });
  useEffect(() => virtualiser.measure(), [virtualiser, rowHeight]);
  const bringIntoView = useEffectEvent((area: number) => virtualiser.scrollToIndex(sorted.indexOf(area)));
  useEffect(() => {
    if (selected !== null) bringIntoView(selected);
  }, [selected]);

  // A table that goes from under the pointer is never told that the pointer has left.
  useEffect(() => () => hover(null), [hover]);

  const rows = virtualiser.getVirtualItems();
  const above = rows.at(0)?.start ?? 0;
  const below = virtualiser.getTotalSize() - (rows.at(-1)?.end ?? 0);
  const caption = t('views.ranking.caption', { measure: name });
  return (
    <div className="ranking-scroller" ref={scroller}>
      <table data-flags={showFlags} data-method={showMethod} aria-rowcount={sorted.length + 1}>
        <caption className="visually-hidden">{caption}</caption>
        <thead>
          <tr aria-rowindex={1}>
            {columns.map((column) => {
              const label = column === 'method' ? t('hybrid.column') : t(`views.ranking.${column}`, { count: worst });
              const direction = order.descending ? 'descending' : 'ascending';
              return (
                <th
                  key={column}
                  scope="col"
                  data-column={column}
                  aria-sort={column === order.column ? direction : undefined}
                >
                  {sortable(column) ? (
                    <button type="button" onClick={() => setOrder(nextOrder(order, column))}>
                      {label}
                    </button>
                  ) : (
                    label
                  )}
                </th>
              );
            })}
          </tr>
        </thead>
        <tbody onPointerLeave={() => hover(null)}>
          {above > 0 && <tr aria-hidden style={{ height: above }} />}
          {rows.map(({ index }) => (
            <RankingRow
              key={sorted[index]}
              position={sorted[index]}
              area={areas[sorted[index]]}
              rowIndex={index + 2}
              height={rowHeight}
              percent={percent}
              figure={figure}
              number={number}
              showTruth={showTruth}
              showFlags={showFlags}
              showMethod={showMethod}
              region={region.smoothed.estimate}
            />
          ))}
          {below > 0 && <tr aria-hidden style={{ height: below }} />}
        </tbody>
      </table>
    </div>
  );
}
