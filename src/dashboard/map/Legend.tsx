import type { ReactElement } from 'react';
import type { ClassScale } from '../../charts/parts/colours.ts';
import { t } from '../../messages/catalogue.ts';
import { Explain } from '../ui/Explain.tsx';
import './map.css';

interface Props {
  title: string;
  scale: ClassScale;
  /** Whether the map has hatched areas. */
  hatched?: boolean;
  /** What hatching means, if not that there is no estimate. */
  hatching?: string;
  /** Whether the map has links that were added to join islands. */
  addedLinks?: boolean;
}

export function Legend({ title, scale, hatched, hatching, addedLinks }: Props): ReactElement {
  return (
    <div className="legend" role="group" aria-label={title} data-testid="legend">
      <div>
        <p className="legend-title">{title}</p>
        <ol>
          {scale.colours.map((colour, index) => (
            <li key={index} style={{ background: colour }}>
              {index > 0 && <span>{scale.labels[index - 1]}</span>}
            </li>
          ))}
        </ol>
      </div>
      {hatched && (
        <p className="legend-key">
          <i className="legend-hatch" />
          {hatching ?? t('dashboard.map.noEstimate')}
        </p>
      )}
      {addedLinks && (
        <p className="legend-key">
          <i className="legend-link" />
          <Explain term={t('dashboard.map.addedLink')}>{t('dashboard.map.addedLinkMeaning')}</Explain>
        </p>
      )}
    </div>
  );
}
