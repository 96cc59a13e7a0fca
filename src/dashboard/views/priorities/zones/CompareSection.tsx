import { useMemo, type ReactElement } from 'react';
import { pairOf, type Pair, type Zoning } from '../../../../analysis/priorities/zoning.ts';
import { intervalsTable } from '../../../../charts/parts/chartTables.ts';
import { COLOURS } from '../../../../charts/parts/colours.ts';
import { bandOrHealth, GapByAgeChart } from '../../../../charts/priorities/GapByAgeChart.tsx';
import { comparisonSentences } from '../../../../charts/sentences/prioritySentences.ts';
import { comparisonCsv } from '../../../../export/csv/prioritiesCsv.ts';
import type { Comparison } from '../../../../measures/results/priorityResults.ts';
import { t } from '../../../../messages/catalogue.ts';
import { formatSigned } from '../../../../messages/numbers.ts';
import { useEstimates } from '../../../results.ts';
import { useDashboard } from '../../../store.ts';
import { Notices } from '../../../ui/Notice.tsx';
import { Select } from '../../../ui/Select.tsx';
import { Figure } from '../../figures/Figure.tsx';
import { useAnswer, type Question } from '../answers.ts';
import { CsvButton } from '../CsvButton.tsx';
import { PickingMap } from '../PickingMap.tsx';
import { ZoneList } from './ZoneList.tsx';
import { setZoning, useZones, withAreaToggled } from './zonesStore.ts';

const question: Question<Pair, Comparison> = (fit, pair, query) => fit.compare(pair, query);

const [FIRST, SECOND, NEITHER] = [COLOURS.accent, '#a9c6dd', '#eeede9'];

function SideSelect({ side, value }: { side: 'a' | 'b'; value: Zoning['a'] }): ReactElement {
  const { areas } = useEstimates();
  const zones = useZones((state) => state.zoning.zones);
  const sides = [
    ...(side === 'b' ? [{ label: t('priorities.compare.region'), side: undefined }] : []),
    ...zones.map(({ name }) => ({
      label: t('priorities.compare.zone', { zone: name }),
      side: { kind: 'zone', id: name } as const,
    })),
    ...areas
      .toSorted((a, b) => a.name.localeCompare(b.name))
      .map(({ id, name }) => ({ label: name, side: { kind: 'area', id } as const })),
  ];
  return (
    <Select
      label={t(`priorities.compare.${side}`)}
      value={Math.max(
        0,
        sides.findIndex((each) => each.side?.kind === value?.kind && each.side?.id === value?.id),
      )}
      options={sides.map(({ label }, place) => ({ value: place, label }))}
      onChange={(place) => setZoning({ [side]: sides[place].side })}
    />
  );
}

export function CompareSection(): ReactElement {
  const { areas } = useEstimates();
  const study = useDashboard((state) => state.study);
  const zoning = useZones((state) => state.zoning);
  const editing = useZones((state) => state.editing);
  const pair = useMemo(() => pairOf(study, zoning), [study, zoning]);
  const answer = useAnswer(question, pair);
  const { value: comparison, problems } = answer;
  const [lead, ...rest] = comparison
    ? comparisonSentences(comparison)
    : [t(problems.length > 0 ? 'priorities.compare.refused' : 'priorities.working')];

  const worst = areas.find(({ smoothed }) => smoothed?.rank === 1)!;
  const edited = editing === null ? undefined : zoning.zones[editing];
  const first = edited ?? pair.a ?? { name: worst.name, areas: [worst.id] };
  const second = edited ? undefined : pair.b;
  const [inFirst, inSecond] = [new Set(first.areas), new Set(second?.areas)];
  return (
    <>
      <div
        className="priority-lead"
        aria-live={comparison?.state === 'running' ? 'off' : 'polite'}
        data-testid="compare-lead"
      >
        <h2>{lead}</h2>
        <p className="result-lead">{rest.join(' ')}</p>
      </div>
      <div className="priority-controls">
        <SideSelect side="a" value={pair.a ? zoning.a : { kind: 'area', id: worst.id }} />
        <SideSelect side="b" value={zoning.b} />
        <CsvButton answer={answer} name={t('priorities.compare.file')} write={comparisonCsv} />
      </div>
      <div className="priority-columns">
        <PickingMap
          label={t('priorities.zones.map')}
          hint={edited ? t('priorities.zones.hint', { zone: edited.name }) : t('priorities.zones.pairHint')}
          fills={areas.map(({ id }) => (inFirst.has(id) ? FIRST : inSecond.has(id) ? SECOND : NEITHER))}
          legend={[{ colour: FIRST, label: first.name }, ...(second ? [{ colour: SECOND, label: second.name }] : [])]}
          describe={(area) => [
            ...(!edited && inFirst.has(areas[area].id) ? [t('access.map.first')] : []),
            ...(inSecond.has(areas[area].id) ? [t('access.map.second')] : []),
            ...zoning.zones
              .filter((zone) => zone.areas.includes(areas[area].id))
              .map(({ name }) => t('priorities.zones.inZone', { zone: name })),
          ]}
          onPick={(area) => {
            const { id } = areas[area];
            setZoning(
              editing === null
                ? { a: { kind: 'area', id } }
                : { by: undefined, zones: withAreaToggled(zoning.zones, editing, id) },
            );
          }}
        />
        <div className="priority-details">
          <Notices problems={problems} />
          {comparison && comparison.difference.sd > 0 && comparison.ages.length > 0 && (
            <Figure
              title={t('priorities.compare.byAge')}
              caption={t('priorities.compare.caption')}
              table={() =>
                intervalsTable(
                  t('charts.age'),
                  bandOrHealth(comparison),
                  (part) => formatSigned(part, 2),
                  t('priorities.compare.axis'),
                )
              }
              savedTitle={t('priorities.compare.saved', { a: comparison.a.name, b: comparison.b.name })}
            >
              {(width) => <GapByAgeChart comparison={comparison} width={width} height={230} />}
            </Figure>
          )}
          <ZoneList />
        </div>
      </div>
    </>
  );
}
