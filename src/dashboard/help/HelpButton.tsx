import { lazy, useState, type ReactElement } from 'react';
import { t } from '../../messages/catalogue.ts';
import { Safeguard } from '../shell/Safeguard.tsx';
import { Button } from '../ui/Button.tsx';

const HelpDialog = lazy(async () => ({ default: (await import('./HelpDialog.tsx')).HelpDialog }));

/** Opens the manual at the page for the view on screen. */
export function HelpButton(): ReactElement {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button aria-haspopup="dialog" onClick={() => setOpen(true)}>
        {t('help.open')}
      </Button>
      {open && (
        <Safeguard>
          <HelpDialog onClose={() => setOpen(false)} />
        </Safeguard>
      )}
    </>
  );
}
