import { createContext, use, type ComponentProps, type ReactElement } from 'react';
import type { Place } from './contents.ts';

export const GoToPlace = createContext<(place: Place) => void>(() => {});

/** Turns to a place in the manual. The address, which names the view behind the manual, stays as it is. */
export function PlaceLink({ to, ...rest }: { to: Place } & ComponentProps<'a'>): ReactElement {
  const go = use(GoToPlace);
  return (
    <a
      href="#"
      onClick={(event) => {
        event.preventDefault();
        go(to);
      }}
      {...rest}
    />
  );
}
