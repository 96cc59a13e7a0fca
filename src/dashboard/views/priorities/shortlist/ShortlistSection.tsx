import { useMemo, type ReactElement } from 'react';
import * as says from '../../../../charts/sentences/prioritySentences.ts';
import { placeOf, shortlistColours } from '../../../../charts/maps/shortlistColours.ts';
import { shortlistCsv } from '../../../../export/csv/prioritiesCsv.ts';
import type { Shortlist, ShortlistArea } from '../../../../measures/results/priorityResults.ts';
import { t } from '../../../../messages/catalogue.ts';
import { formatChance } from '../../../../messages/numbers.ts';
import { ExportButton } from '../../../export/ExportButton.tsx';
import { useDashboard } from '../../../store.ts';
import { Button } from '../../../ui/Button.tsx';
import { Notice, Notices } from '../../../ui/Notice.tsx';
import { CsvButton } from '../CsvButton.tsx';
import { PickingMap } from '../PickingMap.tsx';
import { ShortlistControls } from './ShortlistControls.tsx';
import { act, actionOn, setOptions, useShortlist } from './shortlistStore.ts';
import { ShortlistTable } from './ShortlistTable.tsx';

function ShortlistMap({ list }: { list: Shortlist }): ReactElement {
  const count = useDashboard((state) => state.study.areas.length);
  const { fills, legend } = useMemo(() => shortlistColours(list, count), [list, count]);
  const rowOf = (area: number): ShortlistArea | undefined => list.areas.find((row) => row.area === area);
  return (
    <PickingMap
      label={t('priorities.shortlist.map')}
      hint={t('priorities.shortlist.hint')}
      fills={fills}
      legend={legend}
      describe={(area) => {
        const row = rowOf(area);
        if (!row) return [t('views.area.noEstimate')];
        return [
          placeOf(row).label,
          t('priorities.shortlist.tip', { heading: says.chanceHeading(list), value: formatChance(row.chance) }),
          t(`priorities.shortlist.clicks.${actionOn(row)}`),
        ];
      }}
      onPick={(area) => {
        const row = rowOf(area);
        if (row) act(actionOn(row), row.id);
      }}
    />
  );
}

function UndoButton(): ReactElement | null {
  const { pin = [], drop = [] } = useShortlist((state) => state.options);
  if (pin.length + drop.length === 0) return null;
  return (
    <Button variant="quiet" onClick={() => setOptions({ pin: [], drop: [] })}>
      {t('priorities.shortlist.clear')}
    </Button>
  );
}

export function ShortlistSection(): ReactElement {
  const answer = useShortlist((state) => state.answer);
  const { pin = [] } = useShortlist((state) => state.options);
  const { value: list, problems } = answer;
  return (
    <>
      <div
        className="priority-lead"
        aria-live={list?.state === 'running' ? 'off' : 'polite'}
        data-testid="shortlist-lead"
      >
        <h2>
          {list
            ? says.heldSentence(list)
            : t(problems.length > 0 ? 'priorities.shortlist.refused' : 'priorities.working')}
        </h2>
        {list?.areas[0].chosen && (
          <p className="result-lead">{[says.gainSentence(list), ...says.budgetSentences(list)].join(' ')}</p>
        )}
      </div>
      <div className="priority-controls">
        <ShortlistControls />
        <div className="export-buttons">
          {list && <ExportButton id="brief" />}
          <CsvButton answer={answer} name={t('priorities.shortlist.file')} write={shortlistCsv} />
        </div>
      </div>
      {problems.length > 0 && (
        <div>
          <Notices problems={problems} />
          {pin.length > 0 && (
            <Button variant="quiet" onClick={() => act('release', pin.at(-1)!)}>
              {t('priorities.shortlist.undoPin')}
            </Button>
          )}
          <UndoButton />
        </div>
      )}
      {list && (
        <div className="priority-columns">
          <ShortlistMap list={list} />
          <div className="priority-details" tabIndex={0} role="region" aria-label={t('priorities.shortlist.map')}>
            <div role="status" className="priority-change">
              {list.change && (
                <Notice>
                  {says.changeSentences(list)} <UndoButton />
                </Notice>
              )}
            </div>
            <ShortlistTable list={list} />
            <p>
              {says.sureSentence(list)}{' '}
              {!list.change && list.areas.some(({ chosen, inSureList }) => chosen !== inSureList) && (
                <Button
                  variant="quiet"
                  onClick={() => setOptions({ rule: 'worst', size: list.sureSize, budget: undefined, cost: undefined })}
                >
                  {t('priorities.shortlist.useSure')}
                </Button>
              )}
            </p>
            <p>{says.rawSentence(list)}</p>
            <p className="muted small">
              {[
                says.ruleSentence(list),
                t(list.gainInDeaths ? 'rates.gain.footnote' : 'priorities.shortlist.meaning'),
                ...says.assumedSentences(list),
              ].join(' ')}
            </p>
          </div>
        </div>
      )}
    </>
  );
}
