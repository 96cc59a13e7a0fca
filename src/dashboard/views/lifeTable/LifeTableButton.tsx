import { useState, type ReactElement } from 'react';
import { Dialog, Heading, Modal, ModalOverlay } from 'react-aria-components';
import { givesAgeRates } from '../../../measures/measures.ts';
import { t } from '../../../messages/catalogue.ts';
import { useEstimates } from '../../results.ts';
import { useDashboard } from '../../store.ts';
import { Button } from '../../ui/Button.tsx';
import './lifeTable.css';
import { LifeTableSheet } from './LifeTableSheet.tsx';

/** Opens the full life table of the area at this position, where the fit has one. */
export function LifeTableButton({ position }: { position: number }): ReactElement | null {
  const { areas, cause } = useEstimates();
  const model = useDashboard((state) => state.settings.model);
  const [open, setOpen] = useState(false);
  if (cause !== undefined || !givesAgeRates(model) || !areas[position].smoothed) return null;
  return (
    <div>
      <Button aria-haspopup="dialog" onClick={() => setOpen(true)}>
        {t('traditional.table.open')}
      </Button>
      <ModalOverlay className="backdrop" isDismissable isOpen={open} onOpenChange={setOpen}>
        <Modal className="popover life-table">
          <Dialog data-testid="life-table">
            <header>
              <Heading slot="title">{t('traditional.table.title', { area: areas[position].name })}</Heading>
              <Button variant="quiet" onClick={() => setOpen(false)}>
                {t('traditional.table.close')}
              </Button>
            </header>
            <LifeTableSheet position={position} />
          </Dialog>
        </Modal>
      </ModalOverlay>
    </div>
  );
}
