import type { ReactElement } from 'react';
import { covariatesTemplate } from '../../export/examples/covariatesTemplate.ts';
import { t } from '../../messages/catalogue.ts';
import { goTo, LOADING } from '../shell/address.ts';
import { useDashboard } from '../store.ts';
import { Button } from '../ui/Button.tsx';
import { download } from '../ui/download.ts';

/** The way on from a view that needs a table of facts about each area. */
export function AddCovariates(): ReactElement {
  const areas = useDashboard((state) => state.study.areas);
  return (
    <div className="button-row">
      <Button onClick={() => goTo(LOADING)}>{t('inequality.section.addTable')}</Button>
      <Button variant="quiet" onClick={() => download(t('inequality.section.templateFile'), covariatesTemplate(areas))}>
        {t('inequality.section.template')}
      </Button>
    </div>
  );
}
