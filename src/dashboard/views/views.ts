import { lazy, type ComponentType } from 'react';
import type { MessageKey } from '../../messages/catalogue.ts';
import { MapView } from './map/MapView.tsx';

const RankingView = lazy(async () => ({ default: (await import('./ranking/RankingView.tsx')).RankingView }));
const ComparisonView = lazy(async () => ({
  default: (await import('./comparison/ComparisonView.tsx')).ComparisonView,
}));
const AgesView = lazy(async () => ({ default: (await import('./ages/AgesView.tsx')).AgesView }));
const PrioritiesView = lazy(async () => ({
  default: (await import('./priorities/PrioritiesView.tsx')).PrioritiesView,
}));
const ExplainView = lazy(async () => ({ default: (await import('./explain/ExplainView.tsx')).ExplainView }));
const ChecksView = lazy(async () => ({ default: (await import('./checks/ChecksView.tsx')).ChecksView }));

export interface View {
  /** Its name in the address, after the `#`. */
  id: string;
  name: MessageKey;
  Content: ComponentType;
  /** Whether it has something to show before there are estimates. */
  early?: boolean;
}

/** In the order of the tabs. The page opens on the first. */
export const views: readonly View[] = [
  { id: 'map', name: 'dashboard.views.map', Content: MapView, early: true },
  { id: 'ranking', name: 'dashboard.views.ranking', Content: RankingView },
  { id: 'comparison', name: 'dashboard.views.comparison', Content: ComparisonView },
  { id: 'ages', name: 'agePatterns.view', Content: AgesView },
  { id: 'priorities', name: 'priorities.view', Content: PrioritiesView },
  { id: 'explain', name: 'explain.view', Content: ExplainView },
  { id: 'checks', name: 'dashboard.views.checks', Content: ChecksView },
];
