import { useMemo, type ReactElement } from 'react';
import { zoneColumns, zonesBy } from '../../../../analysis/priorities/zoning.ts';
import { withInterval } from '../../../../charts/sentences/prioritySentences.ts';
import { zonesCsv } from '../../../../export/csv/prioritiesCsv.ts';
import type { Zone, Zones } from '../../../../measures/results/priorityResults.ts';
import { wordingOf } from '../../../../measures/wording.ts';
import { t } from '../../../../messages/catalogue.ts';
import { formatNumber, formatSigned } from '../../../../messages/numbers.ts';
import { useDashboard } from '../../../store.ts';
import { Button } from '../../../ui/Button.tsx';
import { Notices } from '../../../ui/Notice.tsx';
import { Select } from '../../../ui/Select.tsx';
import { useAnswer, type Question } from '../answers.ts';
import { CsvButton } from '../CsvButton.tsx';
import { ZoneEditor } from './ZoneEditor.tsx';
import { setZoning, useZones, withNewZone } from './zonesStore.ts';

const question: Question<Zone[], Zones> = (fit, zones, query) => fit.zones(zones, query);

/** The zones, with their figures and the means to make them. */
export function ZoneList(): ReactElement {
  const study = useDashboard((state) => state.study);
  const { by, zones } = useZones((state) => state.zoning);
  const editing = useZones((state) => state.editing);
  const columns = useMemo(() => zoneColumns(study), [study]);
  const answer = useAnswer(question, zones);
  const figures = new Map(answer.value?.zones.map((zone) => [zone.name, zone]));
  const wording = answer.value && wordingOf(answer.value);
  return (
    <section className="result-section" data-testid="zones">
      <div className="priority-controls">
        <h3>{t('priorities.zones.title')}</h3>
        {columns.length > 0 && (
          <Select
            label={t('priorities.zones.by')}
            value={by === undefined ? -1 : columns.indexOf(by)}
            options={[
              { value: -1, label: t('priorities.zones.byHand') },
              ...columns.map((column, value) => ({ value, label: t('priorities.zones.byColumn', { column }) })),
            ]}
            onChange={(chosen) => {
              // Zones made by hand are work, so a column's are added to them.
              const kept = by === undefined ? zones : [];
              const made = chosen < 0 ? [] : zonesBy(study, columns[chosen]);
              const fresh = made.filter(({ name }) => !kept.some((zone) => zone.name === name));
              setZoning({ by: kept.length > 0 ? undefined : columns[chosen], zones: [...kept, ...fresh] }, null);
            }}
          />
        )}
        <Button onClick={() => setZoning({ by: undefined, zones: withNewZone(zones) }, zones.length)}>
          {t('priorities.zones.add')}
        </Button>
        {zones.length > 0 && <CsvButton answer={answer} name={t('priorities.zones.file')} write={zonesCsv} />}
      </div>
      {editing !== null && <ZoneEditor key={editing} at={editing} />}
      <Notices problems={answer.problems} />
      {zones.length === 0 ? (
        <p className="muted">{t('priorities.zones.empty')}</p>
      ) : (
        <table className="priority-table">
          <thead>
            <tr>
              <th scope="col">{t('priorities.zones.columns.zone')}</th>
              <th scope="col" className="number">
                {t('priorities.zones.columns.areas')}
              </th>
              <th scope="col" className="number">
                {wording?.name}
              </th>
              <th scope="col" className="number">
                {t('priorities.zones.columns.difference')}
              </th>
              <th scope="col">
                <span className="visually-hidden">{t('priorities.shortlist.columns.change')}</span>
              </th>
            </tr>
          </thead>
          <tbody>
            {zones.map(({ name, areas }, at) => {
              const { smoothed, difference, flag } = figures.get(name) ?? {};
              return (
                <tr key={at} data-chosen={at === editing}>
                  <th scope="row">{flag === 'imprecise' ? t('hybrid.rule.starred', { text: name }) : name}</th>
                  <td className="number">{formatNumber(areas.length)}</td>
                  <td className="number">
                    {smoothed ? withInterval(smoothed, wording!.figure) : flag && t('hybrid.rule.withheld')}
                  </td>
                  <td className="number">{difference && withInterval(difference, formatSigned)}</td>
                  <td className="number">
                    <Button
                      variant="quiet"
                      aria-label={t('priorities.zones.compareZone', { zone: name })}
                      disabled={!smoothed}
                      onClick={() => setZoning({ a: { kind: 'zone', id: name } }, null)}
                    >
                      {t('priorities.compare.a')}
                    </Button>
                    <Button
                      variant="quiet"
                      aria-label={t('priorities.zones.editZone', { zone: name })}
                      onClick={() => setZoning({}, at)}
                    >
                      {t('priorities.zones.edit')}
                    </Button>
                  </td>
                </tr>
              );
            })}
          </tbody>
        </table>
      )}
    </section>
  );
}
