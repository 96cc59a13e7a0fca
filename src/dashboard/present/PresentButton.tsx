import { lazy, useEffect, useRef, useState, type ReactElement } from 'react';
import { t } from '../../messages/catalogue.ts';
import { Safeguard } from '../shell/Safeguard.tsx';
import { useDashboard } from '../store.ts';
import { Button } from '../ui/Button.tsx';
import { enterFullScreen, leaveFullScreen } from './fullScreen.ts';

const Presentation = lazy(async () => ({ default: (await import('./Presentation.tsx')).Presentation }));

/** Starts the presentation. It is `primary` where it is the likely next step. */
export function PresentButton({ primary }: { primary: boolean }): ReactElement {
  const ready = useDashboard((state) => state.estimates !== null);
  const [presenting, setPresenting] = useState(false);
  const button = useRef<HTMLButtonElement>(null);

  useEffect(() => {
    if (!presenting) return;
    const opener = button.current;
    return () => {
      leaveFullScreen();
      opener?.focus();
    };
  }, [presenting]);

  const present = (): void => {
    enterFullScreen();
    setPresenting(true);
  };
  return (
    <>
      <Button ref={button} variant={primary ? 'primary' : undefined} disabled={!ready} onClick={present}>
        {t('story.present.button')}
      </Button>
      {presenting && (
        <Safeguard>
          <Presentation onLeave={() => setPresenting(false)} />
        </Safeguard>
      )}
    </>
  );
}
