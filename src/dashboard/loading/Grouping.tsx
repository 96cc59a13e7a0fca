import type { ReactElement } from 'react';
import type { Choices } from '../../intake/choices.ts';
import type { Reading } from '../../intake/readStudy.ts';
import { t } from '../../messages/catalogue.ts';
import { Button } from '../ui/Button.tsx';
import { Disclosure } from '../ui/Disclosure.tsx';
import { Select } from '../ui/Select.tsx';

interface Props {
  /** Among the questions goes the offer to group a map in distant parts; among the folds, the whole choice. */
  place: 'question' | 'fold';
  reading: Reading;
  choices: Choices;
  onChange: (choices: Choices) => void;
}

export function Grouping({ place, reading: { groupOffer, groups }, choices, onChange }: Props): ReactElement | null {
  if (!groupOffer) return null;
  const { columns, suggested, byFile } = groupOffer;
  if (place === 'question') {
    return suggested === undefined ? null : (
      <div>
        <Button onClick={() => onChange({ ...choices, group: suggested })}>
          {t('groups.page.accept', { column: suggested })}
        </Button>
      </div>
    );
  }
  const chosen = choices.group ?? (byFile ? undefined : '');
  const options = [...new Set(['', ...(byFile ? [undefined] : []), ...columns, chosen])];
  if (options.length < 2) return null;
  return (
    <div className="load-folds">
      <Disclosure title={t('groups.page.title')} open={chosen !== ''}>
        <div className="load-controls">
          <Select
            stacked
            label={t('groups.page.label')}
            value={options.indexOf(chosen)}
            options={options.map((column, value) => ({
              value,
              label: column || t(column === '' ? 'groups.page.none' : 'groups.page.byFile'),
            }))}
            onChange={(position) => onChange({ ...choices, group: options[position] })}
          />
        </div>
        {groups && (
          <p className="small">
            {groups.map(({ name, areas }) => t('groups.sized', { name, count: areas.length })).join(', ')}
          </p>
        )}
        <p className="muted small">{t('groups.page.help')}</p>
      </Disclosure>
    </div>
  );
}
