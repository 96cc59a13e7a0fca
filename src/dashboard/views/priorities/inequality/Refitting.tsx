import { useEffect, useMemo, type ReactElement } from 'react';
import { t } from '../../../../messages/catalogue.ts';
import { takesCovariates } from '../../../../models/models.ts';
import { useEstimates } from '../../../results.ts';
import { useDashboard } from '../../../store.ts';
import { Notice } from '../../../ui/Notice.tsx';
import { JobControl } from '../../checks/JobControl.tsx';
import { refitJob } from './inequalityStore.ts';

/** Says that the slope is flattened, and fits again with the covariate. It starts by itself, once, unless that would change the model. */
export function Refitting({ by }: { by: string }): ReactElement {
  const run = useDashboard((state) => state.run);
  const published = useDashboard((state) => !takesCovariates(state.settings.model));
  const canFit = useDashboard((state) => !state.study.countsRemoved) && run.status === 'finished';
  const { measure } = useEstimates();
  const request = useMemo(() => (measure.includes(':') ? { by, measure } : by), [by, measure]);

  useEffect(() => {
    const asked = JSON.stringify(refitJob.useJob.getState().input) === JSON.stringify(request);
    if (canFit && !published && !asked) void refitJob.start(request);
  }, [canFit, published, request, run]);

  return (
    <Notice severity="warning">
      <div className="inequality-refit">
        <p>{t(published ? 'inequality.section.published' : 'inequality.section.provisional', { by })}</p>
        {canFit && (
          <JobControl
            job={refitJob}
            label={t(published ? 'inequality.section.startStandard' : 'inequality.section.start', { by })}
            onStart={() => void refitJob.start(request)}
          />
        )}
      </div>
    </Notice>
  );
}
