import { useCallback, useState, type RefCallback } from 'react';
import { useDashboard } from '../store.ts';
import type { LinkedCamera } from './camera.ts';
import type { Boundaries, Drawing } from './drawing.ts';
import { suitsWebGl } from './graphics.ts';
import type { Label } from './labels.ts';
import { SvgDrawing } from './svgDrawing.ts';

interface MountedMap {
  mount: RefCallback<HTMLElement>;
  drawing: Drawing | null;
  labels: Label[];
}

/** Starting WebGL would slow a short fit, so it waits for the end. It hardly slows one that lasts longer than this. */
const SHORT_FIT_MILLISECONDS = 4000;
/** Lets the SVG reach the screen first. */
const PAUSE_MILLISECONDS = 100;

/** Returns the function that calls it off. */
function afterShortFit(start: () => void): () => void {
  const running = (): boolean => useDashboard.getState().run.status === 'running';
  let timer: number;
  const startIn = (milliseconds: number): void => {
    clearTimeout(timer);
    timer = window.setTimeout(() => {
      unsubscribe();
      start();
    }, milliseconds);
  };
  const unsubscribe = useDashboard.subscribe((now, before) => {
    if (now.run !== before.run && !running()) startIn(PAUSE_MILLISECONDS);
  });
  startIn(running() ? SHORT_FIT_MILLISECONDS : PAUSE_MILLISECONDS);
  return () => {
    unsubscribe();
    clearTimeout(timer);
  };
}

/** Keeps a map alive in an element, for as long as the boundaries stay the same: SVG at once, then WebGL if it can. */
export function useDrawing({ areas, links, outlines, titles }: Boundaries, camera?: LinkedCamera): MountedMap {
  const [drawing, setDrawing] = useState<Drawing | null>(null);
  const [labels, setLabels] = useState<Label[]>([]);
  const mount = useCallback(
    (container: HTMLElement | null) => {
      if (!container) return;
      const boundaries = { areas, links, outlines, titles };
      const svg = new SvgDrawing(container, boundaries);
      const alive = new Set<Drawing>([svg]);
      let leave: (() => void) | undefined;
      const show = (shown: Drawing): void => {
        leave?.();
        leave = camera?.join(shown);
        shown.on('move', () => setLabels(shown.labels()));
        setLabels(shown.labels());
        setDrawing(shown);
      };
      const changeToWebGl = async (): Promise<void> => {
        if (!suitsWebGl(areas.length)) return;
        const { WebGlDrawing } = await import('./webGlDrawing.ts');
        if (alive.size === 0) return;
        const webGl = new WebGlDrawing(container, boundaries);
        alive.add(webGl);
        await webGl.copy(svg);
        if (!alive.delete(svg)) return;
        svg.remove();
        show(webGl);
      };
      show(svg);
      // Without WebGL, or without the server to fetch MapLibre from, the SVG stays.
      const callOff = afterShortFit(() => void changeToWebGl().catch(() => {}));
      const observer = new ResizeObserver(() => {
        for (const each of alive) each.resize({ width: container.clientWidth, height: container.clientHeight });
      });
      observer.observe(container);
      return () => {
        callOff();
        observer.disconnect();
        leave?.();
        for (const each of alive) each.remove();
        alive.clear();
        setDrawing(null);
        setLabels([]);
      };
    },
    [areas, links, outlines, titles, camera],
  );
  return { mount, drawing, labels };
}
