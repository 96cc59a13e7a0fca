import { useMemo, useState, type ReactElement } from 'react';
import { neighboursCsv } from '../../export/csv/neighboursCsv.ts';
import { neighboursGal } from '../../export/tables/neighboursGal.ts';
import type { Choices } from '../../intake/choices.ts';
import type { Reading } from '../../intake/readStudy.ts';
import { t } from '../../messages/catalogue.ts';
import { Button } from '../ui/Button.tsx';
import { download } from '../ui/download.ts';
import { Select } from '../ui/Select.tsx';
import { withLink, withMerge, without } from './edits.ts';
import type { Preview } from './preview.ts';
import { PreviewMap } from './PreviewMap.tsx';

interface Props {
  reading: Reading;
  preview: Preview;
  choices: Choices;
  onChange: (choices: Choices) => void;
}

/** The preview map, with the means to link, part, merge and leave out areas: on the map, or from two lists. */
export function MapPane({ reading, preview, choices, onChange }: Props): ReactElement {
  const [editing, setEditing] = useState(false);
  const [ids, setIds] = useState(['', '']);
  const { areas, links } = reading;
  const [first, second] = ids.map((id) => areas.findIndex((area) => area.id === id));
  const around = new Set(links.flatMap(({ a, b }) => (a === first ? [b] : b === first ? [a] : [])));
  const options = useMemo(
    () => [
      { value: '', label: t('loading.editor.choose') },
      ...preview.areas.map(({ id, label }) => ({ value: id, label })).sort((p, q) => p.label.localeCompare(q.label)),
    ],
    [preview],
  );
  const pick = (id: string): void => {
    setEditing(true);
    setIds(id === ids[0] && editing ? ['', ''] : first < 0 || second >= 0 || !editing ? [id, ''] : [ids[0], id]);
  };
  const names = [...around].map((area) => areas[area].name).join(', ');
  return (
    <>
      <PreviewMap
        preview={preview}
        links={links}
        hasCounts={reading.tables !== undefined}
        editing={editing}
        picked={[first, second]}
        onPick={pick}
      />
      <details className="disclosure" open={editing} onToggle={({ currentTarget }) => setEditing(currentTarget.open)}>
        <summary>{t('loading.editor.title')}</summary>
        {editing && (
          <div className="load-editor">
            <div className="load-controls">
              <Select
                stacked
                label={t('loading.editor.first')}
                value={ids[0]}
                options={options}
                onChange={(id) => setIds([id, ''])}
              />
              <Select
                stacked
                label={t('loading.editor.second')}
                value={ids[1]}
                options={options.filter(({ value }) => !value || value !== ids[0])}
                onChange={(id) => setIds([ids[0], id])}
              />
            </div>
            <p className="small muted" aria-live="polite">
              {first < 0
                ? t('loading.editor.help')
                : t('loading.editor.neighbours', { name: areas[first].name, names })}
            </p>
            <div className="load-actions small">
              <Button
                disabled={first < 0 || second < 0}
                onClick={() => onChange(withLink(choices, [ids[0], ids[1]], !around.has(second)))}
              >
                {t(around.has(second) ? 'loading.editor.unlink' : 'loading.editor.link')}
              </Button>
              <Button disabled={first < 0 || second < 0} onClick={() => onChange(withMerge(choices, ids))}>
                {t('loading.editor.merge')}
              </Button>
              <Button disabled={first < 0 || second >= 0} onClick={() => onChange(without(choices, ids[0]))}>
                {t('loading.editor.leaveOut')}
              </Button>
              <Button variant="quiet" onClick={() => download('neighbours.csv', neighboursCsv(reading))}>
                {t('loading.editor.csv')}
              </Button>
              <Button variant="quiet" onClick={() => download('neighbours.gal', neighboursGal(reading), 'text/plain')}>
                {t('loading.editor.gal')}
              </Button>
            </div>
          </div>
        )}
      </details>
    </>
  );
}
