import type { ReactElement } from 'react';
import { fileName } from '../../../../export/fileName.ts';
import { mediationCsv, type MediationTable } from '../../../../export/csv/mediationCsv.ts';
import type { Mediation } from '../../../../measures/results/mediationResults.ts';
import { t } from '../../../../messages/catalogue.ts';
import { Button } from '../../../ui/Button.tsx';
import { download } from '../../../ui/download.ts';

/** Saves a table as the command line prints it. */
export function TableDownload(props: { result: Mediation; table: MediationTable; title: string }): ReactElement {
  const { result, table, title } = props;
  return (
    <Button
      variant="quiet"
      aria-label={t('records.view.downloadOf', { title })}
      data-testid={`download-${table}`}
      onClick={() => download(fileName([table], { ...result, measure: '' }, 'csv'), mediationCsv(result, table))}
    >
      {t('records.view.download')}
    </Button>
  );
}
