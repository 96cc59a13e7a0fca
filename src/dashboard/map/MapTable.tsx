import { useState, type ReactElement } from 'react';
import { Button, Dialog, DialogTrigger, Popover } from 'react-aria-components';
import { t } from '../../messages/catalogue.ts';
import { useDashboard } from '../store.ts';
import { ValuesTable } from '../views/figures/ValuesTable.tsx';

interface Props {
  title: string;
  describe: (area: number) => readonly string[];
  onChoose: (area: number) => void;
}

function Rows({ title, describe, onChoose }: Props): ReactElement {
  const areas = useDashboard((state) => state.study.areas);
  const byName = [...areas.keys()].sort((a, b) => areas[a].name.localeCompare(areas[b].name));
  const table = {
    headings: [t('traditional.chart.area'), t('access.map.shows')],
    rows: byName.map((area) => [areas[area].name, describe(area).join('\n') || '–']),
  };
  return <ValuesTable title={title} table={table} onChoose={(row) => onChoose(byName[row])} />;
}

/** What a map says of each area, without colour. An area too small to point at can be chosen here. */
export function MapTable({ title, describe, onChoose }: Props): ReactElement {
  const [open, setOpen] = useState(false);
  const label = t('traditional.chart.tableOf', { title });
  const choose = (area: number): void => {
    setOpen(false);
    onChoose(area);
  };
  return (
    <DialogTrigger isOpen={open} onOpenChange={setOpen}>
      <Button aria-label={label} data-testid="map-table">
        <svg viewBox="0 0 16 16" aria-hidden>
          <path d="M2 3h12v10H2zM2 8h12M6.5 3v10" />
        </svg>
      </Button>
      <Popover className="popover map-table" placement="bottom end">
        <Dialog aria-label={label}>
          <Rows title={title} describe={describe} onChoose={choose} />
        </Dialog>
      </Popover>
    </DialogTrigger>
  );
}
