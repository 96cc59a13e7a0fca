import { useVirtualizer } from '@tanstack/react-virtual';
import {
  useEffect,
  useId,
  useMemo,
  useRef,
  useState,
  type CSSProperties,
  type KeyboardEvent,
  type ReactElement,
} from 'react';
import type { Estimates } from '../../../measures/results/estimates.ts';
import { wordingOf } from '../../../measures/wording.ts';
import { t } from '../../../messages/catalogue.ts';
import { formatNumber } from '../../../messages/numbers.ts';
import { savedRanking } from '../../export/drawings.tsx';
import { SaveFigure } from '../../export/SaveFigure.tsx';
import { useDashboard } from '../../store.ts';
import { Explain } from '../../ui/Explain.tsx';
import { remPixels, useSize } from '../../ui/useSize.ts';
import { RankedMarks } from './RankedMarks.tsx';
import { rankedRows } from './rankedRows.ts';
import { figureLine } from './wording.ts';

const STEPS = new Map([
  ['ArrowUp', -1],
  ['ArrowDown', 1],
  ['PageUp', -15],
  ['PageDown', 15],
  ['Home', -Infinity],
  ['End', Infinity],
]);

/** Every area's estimate and interval, worst first. Only the rows in view are drawn. */
export function RankedChart({
  estimates,
  fills,
}: {
  estimates: Estimates;
  fills: readonly (string | null)[];
}): ReactElement {
  const { figure } = wordingOf(estimates);
  const selected = useDashboard((state) => state.selected);
  const hovered = useDashboard((state) => state.hovered);
  const revealTruth = useDashboard((state) => state.revealTruth);
  const select = useDashboard((state) => state.select);
  const hover = useDashboard((state) => state.hover);
  const chart = useMemo(() => rankedRows(estimates, revealTruth), [estimates, revealTruth]);
  const { rows, ticks, place } = chart;
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const [measure, { height }] = useSize();
  const [active, setActive] = useState<number | null>(null);

  // Rows close up a little where that brings the whole region into view, but not for a finger.
  const rem = useMemo(() => (height > 0 ? remPixels() : 16), [height]);
  const share = Math.floor(height / rows.length);
  const least = matchMedia('(pointer: coarse)').matches ? 1.5 : 0.9;
  const rowHeight = share >= least * rem ? Math.min(share, 2 * rem) : Math.round(1.5 * rem);
  // eslint-disable-next-line react-hooks/incompatible-library -- nothing that it returns is memoised
  const list = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
    overscan: 8,
  });
  useEffect(() => list.measure(), [list, rowHeight]);
  const selectedRow = rows.findIndex(({ area }) => area === selected);
  useEffect(() => {
    if (selectedRow >= 0) list.scrollToIndex(selectedRow);
  }, [list, selectedRow]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const step = STEPS.get(event.key);
    if (step !== undefined) {
      const next = Math.max(0, Math.min(rows.length - 1, (active ?? selectedRow) + step));
      setActive(next);
      hover(rows[next].area);
      list.scrollToIndex(next);
    } else if ((event.key === 'Enter' || event.key === ' ') && active !== null) select(rows[active].area);
    else return;
    event.preventDefault();
  };
  const leave = (): void => {
    setActive(null);
    hover(null);
  };

  const region = estimates.region.smoothed.estimate;
  // A rate can run to thousands, and the worst area's can have a digit more than the region's.
  const characters = figure(2 * region).length;
  const columns = characters > 5 ? { '--columns': `37% minmax(0, 1fr) ${0.46 * characters}rem` } : {};
  return (
    <section className="ranked" style={columns as CSSProperties} aria-labelledby={id} data-testid="ranked-chart">
      <div className="ranked-key with-save">
        <h3 id={id}>{t('dashboard.ranked.title')}</h3>
        {revealTruth ? (
          <p>
            <i className="ranked-dot" /> {t('dashboard.ranked.smoothed')} <i className="ranked-raw" />{' '}
            {t('dashboard.ranked.raw')} <i className="ranked-truth" /> {t('dashboard.ranked.truth')}
          </p>
        ) : (
          <p>
            <Explain term={t('dashboard.ranked.estimate')}>{t('journeys.terms.interval')}</Explain>
          </p>
        )}
        <SaveFigure title={t('exports.figure.ranked')} draw={(disclosed) => savedRanking(disclosed.estimates)} />
      </div>
      <div className="ranked-axis" aria-hidden>
        <div>
          <b style={{ left: place(region) }}>{t('dashboard.ranked.region', { value: figure(region) })}</b>
          {ticks.map((tick) => (
            <span key={tick} style={{ left: place(tick) }}>
              {formatNumber(tick, chart.tickDecimals)}
            </span>
          ))}
        </div>
      </div>
      <div className="ranked-body" ref={measure}>
        <div
          ref={scroller}
          role="listbox"
          tabIndex={0}
          aria-labelledby={id}
          aria-activedescendant={active === null ? undefined : `${id}-${active}`}
          onKeyDown={onKeyDown}
          onBlur={leave}
          onMouseLeave={() => hover(null)}
        >
          <div
            className="ranked-rows"
            style={{ height: list.getTotalSize(), fontSize: Math.min(0.875 * rem, 0.84 * rowHeight) }}
          >
            {list.getVirtualItems().map(({ index, start }) => {
              const row = rows[index];
              return (
                <div
                  key={row.area}
                  id={`${id}-${index}`}
                  role="option"
                  aria-selected={row.area === selected}
                  aria-posinset={index + 1}
                  aria-setsize={rows.length}
                  aria-label={t('dashboard.ranked.row', {
                    name: row.name,
                    figure: figureLine(estimates, row.smoothed),
                  })}
                  className={row.area === hovered ? 'ranked-row hovered' : 'ranked-row'}
                  style={{ top: start, height: rowHeight }}
                  onMouseMove={() => row.area !== hovered && hover(row.area)}
                  onClick={() => select(row.area)}
                >
                  <span title={row.name}>{row.name}</span>
                  <RankedMarks row={row} chart={chart} region={region} fill={fills[row.area]} withTruth={revealTruth} />
                  <span>{figure(row.smoothed.estimate)}</span>
                </div>
              );
            })}
          </div>
        </div>
      </div>
    </section>
  );
}
