import { useRef, type ReactElement } from 'react';
import { REGRESSION_FORMS, type Predictor, type RegressionForm } from '../../../../measures/results/explanation.ts';
import { t } from '../../../../messages/catalogue.ts';
import type { Covariate } from '../../../../study/study.ts';
import { Button } from '../../../ui/Button.tsx';
import { Select } from '../../../ui/Select.tsx';
import { useExplain, usesOf, usualPredictor } from './explainStore.ts';

interface Props {
  covariates: readonly Covariate[];
  by: readonly Predictor[];
  form: RegressionForm;
}

export function Choices({ covariates, by, form }: Props): ReactElement {
  const box = useRef<HTMLDivElement>(null);
  const unused = covariates.filter(({ name }) => !by.some((chosen) => chosen.name === name || chosen.of === name));
  const choose = (next: Predictor[]): void => useExplain.setState({ by: next });
  // The control that had the focus may go with the change.
  const chooseAndStay = (next: Predictor[]): void => {
    box.current?.focus();
    choose(next);
  };
  return (
    <div ref={box} className="regression-choices" role="group" aria-label={t('explain.section.by')} tabIndex={-1}>
      <span className="muted">{t('explain.section.by')}</span>
      {by.map((predictor, k) => {
        const { name } = predictor;
        const uses = usesOf(
          covariates.find((covariate) => covariate.name === name)!,
          covariates,
        );
        return (
          <div key={name} className="regression-predictor">
            <b>{name}</b>
            <Select
              hideLabel
              label={t('explain.section.use', { name })}
              value={uses.findIndex(({ as, of }) => as === predictor.as && of === predictor.of)}
              options={uses.map(({ as = 'number', of }, value) => ({
                value,
                label: t(`explain.section.as.${as}`, { of: of ?? '' }),
                group: of === undefined ? undefined : t('explain.section.survey'),
              }))}
              onChange={(use) => choose(by.with(k, uses[use]))}
            />
            <Button
              variant="quiet"
              aria-label={t('explain.section.remove', { name })}
              onClick={() => chooseAndStay(by.toSpliced(k, 1))}
            >
              ×
            </Button>
          </div>
        );
      })}
      {unused.length > 0 && (
        <Select<number>
          hideLabel
          label={t('explain.section.add')}
          value={-1}
          options={[
            { value: -1, label: t('explain.section.adding') },
            ...unused.map(({ name }, value) => ({ value, label: name })),
          ]}
          onChange={(added) =>
            added >= 0 && (unused.length > 1 ? choose : chooseAndStay)([...by, usualPredictor(unused[added])])
          }
        />
      )}
      <Select
        label={t('explain.section.form')}
        value={form}
        options={REGRESSION_FORMS.map((value) => ({ value, label: t(`explain.section.forms.${value}`) }))}
        onChange={(chosen) => useExplain.setState({ form: chosen })}
      />
    </div>
  );
}
