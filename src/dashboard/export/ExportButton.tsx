import type { ReactElement } from 'react';
import { exporters } from '../../export/exporters.ts';
import { t } from '../../messages/catalogue.ts';
import { useDashboard } from '../store.ts';
import { Button } from '../ui/Button.tsx';
import { startExport, useExporting } from './exporting.ts';

/** One entry of the Export menu, beside what it exports. The menu shows its progress, and any failure. */
export function ExportButton({ id }: { id: string }): ReactElement {
  const exporter = exporters.find((each) => each.id === id)!;
  const finished = useDashboard((state) => state.run.status === 'finished');
  const working = useExporting((state) => state.status === 'working');
  return (
    <Button
      disabled={!finished}
      aria-disabled={working}
      title={t(exporter.description)}
      onClick={() => working || startExport(exporter)}
    >
      {t(exporter.name)}
    </Button>
  );
}
