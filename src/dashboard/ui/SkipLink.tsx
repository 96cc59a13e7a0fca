import type { MouseEvent, ReactElement } from 'react';
import { t } from '../../messages/catalogue.ts';

/** The keyboard's way past the header, to the element with this id. */
export function SkipLink({ to }: { to: string }): ReactElement {
  const skip = (event: MouseEvent): void => {
    // The address names the view, so it must stay as it is.
    event.preventDefault();
    document.getElementById(to)?.focus();
  };
  return (
    <a className="skip-link" href={`#${to}`} onClick={skip}>
      {t('access.skip')}
    </a>
  );
}
