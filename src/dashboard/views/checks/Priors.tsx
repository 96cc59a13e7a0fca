import type { ReactElement, Ref } from 'react';
import { priorsInUse } from '../../../export/text/priorsInUse.ts';
import { t } from '../../../messages/catalogue.ts';
import { useDashboard } from '../../store.ts';
import './priors.css';

/** The model that was fitted, with every prior. */
export function Priors({ heading }: { heading: Ref<HTMLHeadingElement> }): ReactElement {
  const study = useDashboard((state) => state.study);
  const settings = useDashboard((state) => state.settings);
  return (
    <div className="result-section" data-testid="priors">
      <header>
        <h3 className="checks-priors-title" ref={heading} tabIndex={-1}>
          {t('journeys.model.title')}
        </h3>
        <p className="muted">{t('journeys.model.about', { model: settings.model })}</p>
      </header>
      {priorsInUse(study, settings).map(({ part, lines }) => (
        <table key={part} className="checks-priors">
          <caption>{t(`journeys.model.parts.${part}`)}</caption>
          <tbody>
            {lines.map(([term, notation]) => (
              <tr key={term}>
                <th scope="row">{t(`journeys.model.terms.${term}`)}</th>
                <td>{notation}</td>
              </tr>
            ))}
          </tbody>
        </table>
      ))}
    </div>
  );
}
