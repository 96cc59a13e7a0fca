import { useCallback, useMemo, useState, type KeyboardEvent, type ReactElement } from 'react';
import { nextDot, type Dot, type Scatter } from '../../../charts/parts/scatter.ts';
import { ScatterChart } from '../../../charts/parts/ScatterChart.tsx';
import { scatterTable } from '../../../charts/parts/scatterTable.ts';
import { disclosedScatter } from '../../../export/disclosure/disclosedMarks.ts';
import { t } from '../../../messages/catalogue.ts';
import { CHART_WIDTH } from '../../export/drawings.tsx';
import type { Drawing } from '../../export/savedFigure.ts';
import { useDashboard } from '../../store.ts';
import { Figure } from './Figure.tsx';

interface Props {
  scatter: Scatter;
  height?: number;
  /** Whether it has dots for each sex, whichever is chosen. */
  sexless?: boolean;
  /** For dots that rest on other counts than the estimates': the further areas to leave out when it is saved. */
  alsoHidden?: (threshold: number) => ReadonlySet<string>;
}

/** A scatter chart and its table. It shares the dashboard's hover and selection. Keep `scatter` the same object between renders. */
export function ScatterFigure({ scatter, height = 270, sexless, alsoHidden }: Props): ReactElement {
  const areas = useDashboard((state) => state.study.areas);
  const hovered = useDashboard((state) => state.hovered);
  const selected = useDashboard((state) => state.selected);
  const pointing = useMemo(() => {
    const positions = new Map<string | null, number>(areas.map(({ id }, area) => [id, area]));
    const { hover, select } = useDashboard.getState();
    return {
      onHover: (id: string | null) => hover(positions.get(id) ?? null),
      onSelect: (id: string) => select(positions.get(id) ?? null),
    };
  }, [areas]);
  const marked = [hovered, selected].map((area) => (area === null ? null : areas[area].id));
  const table = useCallback(() => {
    const names = new Map(areas.map(({ id, name }) => [id, name]));
    return scatterTable(scatter, (id) => names.get(id) ?? id);
  }, [scatter, areas]);

  const [position, setPosition] = useState<number | null>(null);
  const focused: Dot | undefined = position === null ? undefined : scatter.dots[position];
  const press = (event: KeyboardEvent): void => {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const next = nextDot(scatter.dots, focused, event.key);
    if (next) {
      setPosition(scatter.dots.indexOf(next));
      pointing.onHover(next.id);
    } else if (focused && (event.key === 'Enter' || event.key === ' ')) pointing.onSelect(focused.id);
    else return;
    event.preventDefault();
  };
  const leave = (): void => {
    if (focused) pointing.onHover(null);
    setPosition(null);
  };

  const saved: Drawing = ({ estimates, everySex, threshold }) => {
    const shown = disclosedScatter(scatter, sexless ? everySex : [estimates], alsoHidden?.(threshold));
    const figure = <ScatterChart scatter={shown} width={CHART_WIDTH} height={380} marked={marked.slice(1)} />;
    return { figure, caption: shown.description, sexless, hides: shown !== scatter };
  };
  return (
    <Figure title={scatter.title} caption={scatter.description} saved={saved} table={table}>
      {(width) => (
        <>
          <div
            role="application"
            tabIndex={0}
            aria-label={scatter.title}
            aria-description={t('traditional.chart.keys')}
            onKeyDown={press}
            onBlur={leave}
          >
            <ScatterChart scatter={scatter} width={width} height={height} marked={marked} {...pointing} />
          </div>
          <p className="visually-hidden" aria-live="polite">
            {focused?.text}
          </p>
        </>
      )}
    </Figure>
  );
}
