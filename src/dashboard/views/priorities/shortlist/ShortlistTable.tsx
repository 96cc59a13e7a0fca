import { useState, type ReactElement } from 'react';
import {
  chanceHeading,
  gainFigure,
  gainHeading,
  withInterval,
} from '../../../../charts/sentences/prioritySentences.ts';
import { placeOf } from '../../../../charts/maps/shortlistColours.ts';
import type { Shortlist } from '../../../../measures/results/priorityResults.ts';
import { t } from '../../../../messages/catalogue.ts';
import { formatChance } from '../../../../messages/numbers.ts';
import { useDashboard } from '../../../store.ts';
import { Button } from '../../../ui/Button.tsx';
import { act, actionOn } from './shortlistStore.ts';

/** How many areas that miss the list are shown at first, and how many more at each asking. */
const RUNNERS_UP = 3;
const MORE = 100;

/** The list, and the areas that contend for it. */
export function ShortlistTable({ list }: { list: Shortlist }): ReactElement {
  const [extra, setExtra] = useState(RUNNERS_UP);
  const hover = useDashboard((state) => state.hover);
  const size = list.areas.filter(({ chosen }) => chosen).length;
  const shown = list.areas.filter((row, place) => place < size + extra || row.rawChosen || row.standing !== 'clear');
  const hidden = list.areas.length - shown.length;
  return (
    <div>
      <table className="priority-table" data-testid="shortlist-table">
        <thead>
          <tr>
            <th scope="col">{t('priorities.shortlist.columns.area')}</th>
            <th scope="col">{t('priorities.shortlist.columns.standing')}</th>
            <th scope="col" className="number">
              {chanceHeading(list)}
            </th>
            <th scope="col" className="number">
              {gainHeading(list)}
            </th>
            {list.raw && <th scope="col">{t('priorities.shortlist.columns.raw')}</th>}
            <th scope="col">
              <span className="visually-hidden">{t('priorities.shortlist.columns.change')}</span>
            </th>
          </tr>
        </thead>
        <tbody onPointerLeave={() => hover(null)}>
          {shown.map((row) => {
            const [action, place] = [actionOn(row), placeOf(row)];
            return (
              <tr key={row.id} data-area-id={row.id} data-chosen={row.chosen} onPointerEnter={() => hover(row.area)}>
                <th scope="row">{row.imprecise ? t('hybrid.rule.starred', { text: row.name }) : row.name}</th>
                <td>
                  <i style={{ background: place.colour }} />
                  {place.label}
                </td>
                <td className="number">{formatChance(row.chance)}</td>
                <td className="number">{withInterval(row.gain, gainFigure(list))}</td>
                {list.raw && <td>{row.rawChosen && t('priorities.shortlist.yes')}</td>}
                <td className="number">
                  <Button
                    variant="quiet"
                    aria-label={t(`priorities.shortlist.actionsOn.${action}`, { area: row.name })}
                    onClick={() => act(action, row.id)}
                  >
                    {t(`priorities.shortlist.actions.${action}`)}
                  </Button>
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
      {(hidden > 0 || extra > RUNNERS_UP) && (
        <Button variant="quiet" onClick={() => setExtra(hidden > 0 ? extra + MORE : RUNNERS_UP)}>
          {t(hidden > 0 ? 'priorities.shortlist.showMore' : 'priorities.shortlist.showFewer')}
        </Button>
      )}
    </div>
  );
}
