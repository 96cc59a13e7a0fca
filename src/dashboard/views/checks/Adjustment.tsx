import { useState, type ReactElement } from 'react';
import { modelData } from '../../../analysis/input/modelData.ts';
import { t } from '../../../messages/catalogue.ts';
import { InputError } from '../../../messages/problems.ts';
import { takesCovariates } from '../../../models/models.ts';
import type { Problem } from '../../../study/problem.ts';
import { refit } from '../../run/estimation.ts';
import { useDashboard } from '../../store.ts';
import { Button } from '../../ui/Button.tsx';
import { Checkbox } from '../../ui/Checkbox.tsx';
import { Notices } from '../../ui/Notice.tsx';

/** Chooses covariates for the model. One that would be refused is refused here, and the results stay. */
export function Adjustment(): ReactElement | null {
  const study = useDashboard((state) => state.study);
  const settings = useDashboard((state) => state.settings);
  const inUse = settings.adjust ?? [];
  const [chosen, setChosen] = useState(inUse);
  const [problems, setProblems] = useState<readonly Problem[]>([]);
  const names = (study.covariates ?? [])
    .filter(({ values }) => values.some((value) => typeof value === 'number'))
    .map(({ name }) => name);
  if (names.length === 0) return null;

  const toggle = (name: string, on: boolean): void => {
    setChosen(names.filter((other) => (other === name ? on : chosen.includes(other))));
    setProblems([]);
  };
  const apply = (): void => {
    const adjust = chosen.length > 0 ? chosen : undefined;
    try {
      modelData(study, { ...settings, adjust });
      refit({ adjust, model: takesCovariates(settings.model) ? settings.model : 'standard' });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      setProblems(error.problems);
    }
  };
  const unchanged = chosen.length === inUse.length && chosen.every((name) => inUse.includes(name));
  return (
    <>
      <header>
        <h4 id="adjust-title">{t('trust.adjust.title')}</h4>
        <p className="muted">{t('trust.adjust.help')}</p>
      </header>
      <div className="checks-copy" role="group" aria-labelledby="adjust-title">
        {names.map((name) => (
          <Checkbox key={name} label={name} checked={chosen.includes(name)} onChange={(on) => toggle(name, on)} />
        ))}
        <Button disabled={unchanged} onClick={apply}>
          {t('trust.adjust.apply')}
        </Button>
      </div>
      <Notices problems={problems} />
    </>
  );
}
