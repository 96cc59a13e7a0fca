import type { ComponentProps, ReactElement } from 'react';
import { AreaMap } from '../../map/AreaMap.tsx';
import { useDashboard } from '../../store.ts';

interface Props extends Pick<ComponentProps<typeof AreaMap>, 'label' | 'fills' | 'describe'> {
  onPick: (area: number) => void;
  legend: readonly { colour: string; label: string }[];
  hint: string;
}

/** A map on which choosing an area, by pointer or keyboard, acts on it in place of opening its panel. */
export function PickingMap({ legend, hint, ...map }: Props): ReactElement | null {
  const drawn = useDashboard((state) => state.study.areas).some((area) => area.geometry);
  if (!drawn) return null;
  return (
    <div className="picking-map">
      <div>
        <AreaMap {...map} />
      </div>
      <ul className="small">
        {legend.map(({ colour, label }) => (
          <li key={colour}>
            <i style={{ background: colour }} />
            {label}
          </li>
        ))}
      </ul>
      <p className="muted small">{hint}</p>
    </div>
  );
}
