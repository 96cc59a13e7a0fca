import { useEffect, useState } from 'react';
import { takeProject } from '../project/opening.ts';
import { goTo, LOADING } from './address.ts';

/** The files last dropped anywhere on the page, unless a part of it took them for itself. They open the loading page. */
export function useDroppedFiles(): readonly File[] | undefined {
  const [dropped, setDropped] = useState<readonly File[]>();
  useEffect(() => {
    const follow = (event: DragEvent): void => {
      if (event.defaultPrevented || !event.dataTransfer?.types.includes('Files')) return;
      // Left alone, the browser would show the file in place of the dashboard.
      event.preventDefault();
      const files = [...event.dataTransfer.files];
      if (event.type !== 'drop' || takeProject(files)) return;
      setDropped(files);
      goTo(LOADING);
    };
    const types = ['dragover', 'drop'] as const;
    types.forEach((type) => window.addEventListener(type, follow));
    return () => types.forEach((type) => window.removeEventListener(type, follow));
  }, []);
  return dropped;
}
