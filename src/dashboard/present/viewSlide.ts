import type { Slide, SlideKind } from '../../export/story/story.ts';
import { useDashboard, type Dashboard } from '../store.ts';
import { useChange } from '../views/change/changeStore.ts';
import { currentSection } from '../views/priorities/sections.ts';

/** The views that always make one kind of slide. */
const KINDS = new Map<string, SlideKind>([
  ['ranking', 'worst'],
  ['comparison', 'smoothing'],
  ['checks', 'checks'],
]);

export function hasSlide(view: string): boolean {
  return KINDS.has(view) || view === 'map' || view === 'priorities';
}

type Shown = Pick<Dashboard, 'measure' | 'sex' | 'worst' | 'colourBy' | 'selected' | 'study'>;

/** A view as it stands. The map with an area open becomes a slide about that area. */
export function viewSlide(view: string, { measure, sex, worst, colourBy, selected, study }: Shown): Omit<Slide, 'id'> {
  const { slide, slideSettings } = currentSection();
  if (view === 'priorities' && slide) return { kind: slide, measure, sex, worst, ...slideSettings?.() };
  const area = selected === null ? undefined : study.areas[selected].id;
  const { colour, pair } = useChange.getState();
  if (view === 'map' && colour && area === undefined && useDashboard.getState().settings.periods)
    return { kind: 'change', measure, sex, worst, change: pair };
  const kind = KINDS.get(view) ?? (area === undefined ? 'map' : 'area');
  return { kind, measure, sex, worst, colourBy, ...(area !== undefined && { area }) };
}
