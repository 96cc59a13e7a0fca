import { useId, type ReactElement } from 'react';
import { Dialog, DialogTrigger, Popover, Button as Trigger } from 'react-aria-components';
import { exporters } from '../../export/exporters.ts';
import { restsOnSurvey } from '../../measures/wording.ts';
import { t } from '../../messages/catalogue.ts';
import { useDashboard } from '../store.ts';
import { Button } from '../ui/Button.tsx';
import { Checkbox } from '../ui/Checkbox.tsx';
import { Notices } from '../ui/Notice.tsx';
import { NumberField } from '../ui/NumberField.tsx';
import './export.css';
import { useExportChoices } from './exportChoices.ts';
import { cancelExport, startExport, useExporting } from './exporting.ts';

function Formats(): ReactElement {
  const id = useId();
  const drawn = useDashboard((state) => state.study.areas.some((area) => area.geometry));
  const working = useExporting((state) => state.status === 'working');
  const offered = exporters.filter((exporter) => drawn || !exporter.needsBoundaries);
  return (
    <div className="export-formats">
      {(['documents', 'data'] as const).map((group) => (
        <div key={group} role="group" aria-labelledby={`${id}-${group}`}>
          <h3 id={`${id}-${group}`}>{t(`exports.menu.${group}`)}</h3>
          {offered
            .filter((exporter) => exporter.group === group)
            .map((exporter) => (
              <button
                key={exporter.id}
                type="button"
                data-exporter={exporter.id}
                aria-label={t(exporter.name)}
                aria-describedby={`${id}-${exporter.id}`}
                aria-disabled={working}
                onClick={() => working || startExport(exporter)}
              >
                <b>{t(exporter.name)}</b>
                <span id={`${id}-${exporter.id}`}>{t(exporter.description)}</span>
              </button>
            ))}
        </div>
      ))}
    </div>
  );
}

function Choices(): ReactElement {
  const { source, disclosure, areaPages } = useExportChoices();
  const counted = useDashboard((state) => !state.study.countsRemoved);
  const aboutHealth = useDashboard((state) => restsOnSurvey(state.measure));
  const choose = useExportChoices.setState;
  const id = useId();
  return (
    <div className="export-choices">
      <div className="field">
        <label htmlFor={id}>{t('exports.menu.source')}</label>
        <input
          id={id}
          value={source}
          maxLength={300}
          placeholder={t('exports.menu.sourceHint')}
          onChange={({ target }) => choose({ source: target.value })}
        />
      </div>
      {counted && (
        <>
          <NumberField
            label={t('exports.menu.threshold')}
            value={disclosure.threshold}
            min={0}
            max={9999}
            onChange={(threshold) => choose({ disclosure: { ...disclosure, threshold } })}
          />
          {!aboutHealth && (
            <Checkbox
              label={t('exports.menu.includeCounts')}
              checked={disclosure.includeCounts}
              onChange={(includeCounts) => choose({ disclosure: { ...disclosure, includeCounts } })}
            />
          )}
        </>
      )}
      <Checkbox label={t('exports.menu.areaPages')} checked={areaPages} onChange={(on) => choose({ areaPages: on })} />
    </div>
  );
}

function Outcome(): ReactElement {
  const now = useExporting();
  return (
    <div className="export-outcome" data-status={now.status}>
      <span role="status">
        {now.status === 'working' && t('exports.menu.working', { name: t(now.exporter.name) })}
        {now.status === 'saved' && t('exports.menu.saved', { file: now.file })}
        {now.status === 'idle' && t('exports.menu.figures')}
      </span>
      {now.status === 'working' && (
        <>
          <progress aria-label={t(now.exporter.name)} value={now.fraction} />
          <Button variant="quiet" onClick={cancelExport}>
            {t('exports.menu.cancel')}
          </Button>
        </>
      )}
      {now.status === 'failed' && <Notices problems={now.problems} />}
    </div>
  );
}

export function ExportMenu(): ReactElement {
  const finished = useDashboard((state) => state.run.status === 'finished');
  const status = useExporting((state) => state.status);
  return (
    <DialogTrigger>
      <Trigger className="button export-button" data-status={status} isDisabled={!finished}>
        {t(
          status === 'working'
            ? 'exports.menu.busy'
            : status === 'failed'
              ? 'exports.menu.stopped'
              : 'exports.menu.button',
        )}
      </Trigger>
      <Popover className="popover export-menu" placement="bottom end">
        <Dialog aria-label={t('exports.menu.button')}>
          <Formats />
          <Choices />
          <Outcome />
        </Dialog>
      </Popover>
    </DialogTrigger>
  );
}
