import { create } from 'zustand';
import { usualKind } from '../../../../analysis/explain/predictors.ts';
import { usableCovariates } from '../../../../analysis/input/ordering.ts';
import { savedExplanation, type SavedExplanation } from '../../../../export/project/savedExplanation.ts';
import type { Predictor } from '../../../../measures/results/explanation.ts';
import type { Covariate } from '../../../../study/study.ts';
import { registerSavedState } from '../../../project/savedState.ts';
import { sideJob } from '../../../run/sideJob.ts';
import { useDashboard } from '../../../store.ts';

export const useExplain = create<SavedExplanation>()(() => ({}));

export const explainJob = sideJob('explain');

export const usualPredictor = (covariate: Covariate): Predictor => ({ name: covariate.name, as: usualKind(covariate) });

/** The user's choice, less any covariate that has gone. Before they choose, it is the first usable number. */
export function currentPredictors(): Predictor[] {
  const { study, settings } = useDashboard.getState();
  const { by } = useExplain.getState();
  const known = (name: string): boolean => Boolean(study.covariates?.some((covariate) => covariate.name === name));
  if (by) return by.filter(({ name, of = name }) => known(name) && known(of));
  const names = usableCovariates(study, settings).filter((name) => name !== settings.nursingHomes);
  return names.slice(0, 1).map((name) => ({ name, as: 'number' }));
}

/** The ways in which a covariate can be used. It can be a share of any column of counts that is nowhere smaller. */
export function usesOf(covariate: Covariate, all: readonly Covariate[]): Predictor[] {
  const { name, values } = covariate;
  if (usualKind(covariate) === 'categories') return [{ name, as: 'categories' }];
  const counted = (column: Covariate): boolean =>
    !column.percent && column.values.every((value) => value === null || typeof value === 'number');
  const merged = new Set(useDashboard.getState().study.mergedParts?.map(({ area }) => area));
  const holds = (asked: Covariate): boolean =>
    values.every((yes, area) => {
      const pair = [Number(yes), Number(asked.values[area])];
      return merged.has(area) || (pair.every(Number.isInteger) && pair[0] >= 0 && pair[0] <= pair[1]);
    });
  const totals = counted(covariate) ? all.filter((other) => other !== covariate && counted(other) && holds(other)) : [];
  return [
    ...(['number', 'fifths', 'categories'] as const).map((as) => ({ name, as })),
    ...totals.map((total) => ({ name, as: 'share' as const, of: total.name })),
  ];
}

registerSavedState({
  ...savedExplanation,
  get() {
    const state = useExplain.getState();
    return state.by || state.form ? state : undefined;
  },
  set: (saved) => useExplain.setState(saved ?? {}, true),
  subscribe: useExplain.subscribe,
});
