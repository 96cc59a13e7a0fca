import { useMemo, useState, type ReactElement } from 'react';
import { homeCorrection, type HomeSettings } from '../../../../analysis/nursingHomes/homeShares.ts';
import { isError } from '../../../../messages/refusal.ts';
import { t } from '../../../../messages/catalogue.ts';
import { isExtensible } from '../../../../models/models.ts';
import { homeColumns, homeProblems } from '../../../loading/homeChoice.ts';
import { HomeFields } from '../../../loading/HomeFields.tsx';
import { withoutFlags } from '../../../loading/pageProblems.ts';
import { refit } from '../../../run/estimation.ts';
import { useDashboard } from '../../../store.ts';
import { Button } from '../../../ui/Button.tsx';
import { Notices } from '../../../ui/Notice.tsx';
import { Correction } from './Correction.tsx';
import './homes.css';
import { OldestAges } from './OldestAges.tsx';

/** Signs of nursing homes, the choice of a correction, and what it changes. */
export function NursingHomes(): ReactElement {
  const study = useDashboard((state) => state.study);
  const settings = useDashboard((state) => state.settings);
  const { nursingHomes, nursingHomesAs } = settings;
  const [chosen, setChosen] = useState<HomeSettings>({ nursingHomes, nursingHomesAs });
  const correction = homeCorrection(study, settings);
  const columns = homeColumns(study);
  const model = chosen.nursingHomes === undefined || isExtensible(settings.model) ? settings.model : 'standard';
  const problems = useMemo(
    () => (study.residents ? [] : homeProblems(study, { ...settings, ...chosen, model }).map(withoutFlags)),
    [study, settings, chosen, model],
  );
  const unchanged = chosen.nursingHomes === nursingHomes && chosen.nursingHomesAs === nursingHomesAs;
  return (
    <div className="result-section" data-testid="nursing-homes">
      <header>
        <h3>{t('homes.title')}</h3>
        <p className="muted">{t(correction ? `homes.meaning.${correction}` : 'homes.help')}</p>
      </header>
      {!correction && <OldestAges />}
      {!correction && columns.length === 0 && <p className="muted small">{t('homes.choice.needs')}</p>}
      {columns.length > 0 && (
        <div className="homes-choice">
          <HomeFields columns={columns} value={chosen} onChange={(value) => setChosen(value)} />
          <Button disabled={unchanged || problems.some(isError)} onClick={() => refit({ ...chosen, model })}>
            {t('homes.choice.apply')}
          </Button>
        </div>
      )}
      <Notices problems={problems} />
      {correction && <Correction />}
    </div>
  );
}
