import type { MouseEvent, ReactElement } from 'react';
import { isWithheld, starred } from '../../../charts/sentences/ruleSentences.ts';
import { wordingOf } from '../../../measures/wording.ts';
import { t } from '../../../messages/catalogue.ts';
import { useEstimates } from '../../results.ts';
import { useDashboard } from '../../store.ts';
import { neighboursOf } from './neighbours.ts';

export function NeighbourList({ position }: { position: number }): ReactElement {
  const estimates = useEstimates();
  const { areas } = estimates;
  const { figure } = wordingOf(estimates);
  const links = useDashboard((state) => state.study.links);
  const select = useDashboard((state) => state.select);
  const hover = useDashboard((state) => state.hover);
  const neighbours = neighboursOf(position, links, areas);
  const visit = (event: MouseEvent, area: number): void => {
    // This button is about to go, so the reader is taken to the new area's name.
    const heading = event.currentTarget.closest('section')?.querySelector('h2');
    heading?.focus({ preventScroll: true });
    heading?.closest('section')?.scrollTo({ top: 0 });
    hover(null);
    select(area);
  };
  return (
    <div className="area-part">
      <h3>{t('views.area.neighbours')}</h3>
      {areas[position].smoothed && <p className="muted small">{t('views.area.neighboursHelp')}</p>}
      <ul className="area-neighbours" onPointerLeave={() => hover(null)}>
        {neighbours.map(({ area, added }) => {
          const { name, smoothed } = areas[area];
          return (
            <li key={area}>
              <button type="button" onClick={(event) => visit(event, area)} onPointerEnter={() => hover(area)}>
                <span>{name}</span> {added && <small>{t('views.area.added')}</small>}{' '}
                <b>
                  {smoothed
                    ? starred(areas[area], figure(smoothed.estimate))
                    : t(isWithheld(areas[area]) ? 'hybrid.rule.withheld' : 'views.area.noEstimate')}
                </b>
              </button>
            </li>
          );
        })}
      </ul>
      {neighbours.some(({ added }) => added) && <p className="muted small">{t('views.area.addedHelp')}</p>}
    </div>
  );
}
