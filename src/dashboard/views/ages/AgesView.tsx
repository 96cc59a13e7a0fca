import { useMemo, useState, type ReactElement } from 'react';
import {
  agePanel,
  extremes,
  hasFewDeaths,
  leadSentence,
  PICK_COLOURS,
  type PickedArea,
} from '../../../charts/ages/ageFigures.ts';
import { ratioScale } from '../../../charts/maps/smallMaps.ts';
import { ageRatesCsv } from '../../../export/csv/agePatternsCsv.ts';
import { fileName } from '../../../export/fileName.ts';
import type { AgePatterns } from '../../../measures/results/ageResults.ts';
import { t } from '../../../messages/catalogue.ts';
import { causeLabel } from '../../../messages/translated.ts';
import { givesAgeRates } from '../../../measures/measures.ts';
import { useEstimates } from '../../results.ts';
import { refit } from '../../run/estimation.ts';
import { useDashboard } from '../../store.ts';
import { Button } from '../../ui/Button.tsx';
import { download } from '../../ui/download.ts';
import { Notices } from '../../ui/Notice.tsx';
import { SegmentedControl } from '../../ui/SegmentedControl.tsx';
import '../figures/figures.css';
import { AreaSearch } from '../map/AreaSearch.tsx';
import './ages.css';
import { Curves } from './Curves.tsx';
import { dropPick, usePicks } from './picks.ts';
import { RatioMaps } from './RatioMaps.tsx';
import { Split } from './Split.tsx';
import { useAgePatterns } from './useAgePatterns.ts';

export interface SectionProps {
  patterns: AgePatterns;
  subject: string;
  picks: readonly PickedArea[];
}

/** Says what the model in use cannot show, and offers the one that can. */
function ModelNote(): ReactElement | null {
  const { model, adjust } = useDashboard((state) => state.settings);
  const countsRemoved = useDashboard((state) => state.study.countsRemoved);
  if (model.startsWith('age-space')) return null;
  return (
    <div className="ages-model">
      <p>
        {givesAgeRates(model)
          ? t(`agePatterns.limited.${model === 'standard' || model === 'hybrid' ? 'standard' : 'other'}`, { model })
          : t('agePatterns.noAgeRates', { model })}{' '}
        {Boolean(adjust?.length) && t('agePatterns.limited.unadjusted')}
      </p>
      {!countsRemoved && (
        <Button onClick={() => refit({ model: 'age-space', adjust: undefined })}>
          {t('agePatterns.limited.refit')}
        </Button>
      )}
    </div>
  );
}

function Patterns({ patterns }: { patterns: AgePatterns }): ReactElement {
  const { areas, bands, groups, split, cause, sex } = patterns;
  const estimates = useEstimates();
  const [detail, setDetail] = useState<'groups' | 'bands'>('groups');
  const chosen = usePicks((state) => state.slots);
  const slots = useMemo(() => chosen ?? extremes(split.place), [chosen, split]);
  const picks = useMemo(
    () =>
      slots.flatMap((area, slot) =>
        area === null ? [] : { area, name: areas[area].name, colour: PICK_COLOURS[slot] },
      ),
    [slots, areas],
  );
  const mapped = patterns[detail];
  const panels = useMemo(() => mapped.map(agePanel), [mapped]);
  // The colours keep their meaning between the wide groups and the bands.
  const scale = useMemo(() => ratioScale(bands.map(({ ratio }) => ratio.estimate)), [bands]);
  const subject =
    cause === undefined ? t('agePatterns.subject') : t('agePatterns.subjectOfCause', { cause: causeLabel(cause) });
  const caption = [
    t('agePatterns.maps.caption'),
    ...(mapped.some(hasFewDeaths) ? [t('agePatterns.maps.fewHelp')] : []),
  ];
  const save = (): void =>
    download(
      fileName([t('agePatterns.fileName'), sex === 'all' ? '' : sex], { ...estimates, measure: '' }, 'csv'),
      ageRatesCsv(patterns, { grouped: detail === 'groups', counts: false }),
    );
  return (
    <>
      <div className="ages-controls">
        {groups.length < bands.length && (
          <SegmentedControl
            hideLabel
            label={t('agePatterns.maps.detail')}
            value={detail}
            options={(['groups', 'bands'] as const).map((value) => ({ value, label: t(`agePatterns.maps.${value}`) }))}
            onChange={setDetail}
          />
        )}
        <AreaSearch />
        <div className="ages-picks" role="group" aria-label={t('agePatterns.chosen.label')}>
          {!chosen && <span className="muted small">{t('agePatterns.chosen.suggested')}</span>}
          {picks.map(({ area, name, colour }) => (
            <button
              key={area}
              type="button"
              style={{ color: colour }}
              aria-label={t('agePatterns.chosen.remove', { name })}
              onClick={() => dropPick(slots, area)}
            >
              <span>{name}</span>
            </button>
          ))}
        </div>
        <Button variant="quiet" title={t('agePatterns.downloadHint')} onClick={save}>
          {t('agePatterns.download')}
        </Button>
      </div>
      <RatioMaps
        title={t('agePatterns.maps.title')}
        caption={caption.join(' ')}
        legend={t('agePatterns.maps.key')}
        subject={subject}
        panels={panels}
        scale={scale}
        picks={picks}
      />
      <Curves patterns={patterns} subject={subject} picks={picks} />
      <Split patterns={patterns} subject={subject} picks={picks} />
    </>
  );
}

/** How areas compare at each age. */
export function AgesView(): ReactElement {
  const reply = useAgePatterns();
  const finished = useDashboard((state) => state.run.status === 'finished');
  const hasAges = useDashboard((state) => state.study.counts.ages.length > 1);
  const byAge = useDashboard((state) => givesAgeRates(state.settings.model)) || !hasAges;
  const patterns = reply && 'value' in reply ? reply.value : null;
  return (
    <section className="result-view ages-view" data-testid="ages">
      <header className="ages-head">
        <h2>{t('agePatterns.title')}</h2>
        <p className={patterns ? 'result-lead' : 'muted'} role="status">
          {patterns
            ? leadSentence(patterns.split)
            : byAge && !reply && t(finished ? 'agePatterns.working' : 'agePatterns.waiting')}
        </p>
        {byAge && reply && 'problems' in reply && <Notices problems={reply.problems} />}
        {hasAges && <ModelNote />}
      </header>
      {patterns && <Patterns patterns={patterns} />}
    </section>
  );
}
