import type { ReactElement } from 'react';
import type { HomeSettings } from '../../analysis/nursingHomes/homeShares.ts';
import type { Choices } from '../../intake/choices.ts';
import type { Reading } from '../../intake/readStudy.ts';
import { mayNameHomes } from '../../intake/labels/homeLabels.ts';
import { t } from '../../messages/catalogue.ts';
import type { Problem } from '../../study/problem.ts';
import { Disclosure } from '../ui/Disclosure.tsx';
import { Notices } from '../ui/Notice.tsx';
import { homeColumns } from './homeChoice.ts';
import { HomeFields } from './HomeFields.tsx';
import './homesSection.css';
import { withoutFlags } from './pageProblems.ts';

interface Props {
  reading: Reading;
  choices: Choices;
  value: HomeSettings;
  problems: readonly Problem[];
  onChoose: (choices: Choices) => void;
  onChange: (value: HomeSettings) => void;
}

export function HomesSection({ reading, choices, value, problems, onChoose, onChange }: Props): ReactElement | null {
  const columns = homeColumns(reading.study);
  const excluded = choices.excludeResidents || (reading.residentMark && false);
  if (columns.length === 0 && excluded === undefined) return null;
  return (
    <div className="load-folds">
      <Disclosure title={t('homes.title')} open={excluded !== undefined || columns.some(mayNameHomes)}>
        <div className="load-homes">
          <div className="load-controls">
            <HomeFields
              columns={columns}
              value={value}
              excluded={excluded}
              onChange={(changed, exclude) => {
                onChange(changed);
                if (exclude !== Boolean(excluded)) onChoose({ ...choices, excludeResidents: exclude || undefined });
              }}
            />
          </div>
          <Notices problems={problems.map(withoutFlags)} />
          <p className="muted small">{t('homes.help')}</p>
        </div>
      </Disclosure>
    </div>
  );
}
