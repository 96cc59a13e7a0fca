import type { Settings } from '../../analysis/input/settings.ts';
import type { Area, Study } from '../../study/study.ts';
import type { SlideKind, Story } from './story.ts';

const OPENING: readonly { kind: SlideKind; needsMap?: boolean; needsGroups?: boolean }[] = [
  { kind: 'headline' },
  { kind: 'map', needsMap: true },
  { kind: 'groups', needsGroups: true },
  { kind: 'smoothing' },
  { kind: 'worst' },
  { kind: 'draws', needsMap: true },
  { kind: 'area' },
];

export function hasMap(areas: readonly Area[]): boolean {
  return areas.some(({ geometry }) => geometry);
}

/** The story that a study begins with. Its slides follow whichever measure, sex and k are asked for. */
export function defaultStory(
  { areas, groups }: Pick<Study, 'areas' | 'groups'>,
  settings?: Pick<Settings, 'periods'>,
): Story {
  const kinds = OPENING.filter(({ needsMap, needsGroups }) => (!needsMap || hasMap(areas)) && (!needsGroups || groups));
  if (settings?.periods) kinds.push({ kind: 'change' });
  return { slides: kinds.map(({ kind }) => ({ id: `${kind}-1`, kind })) };
}
