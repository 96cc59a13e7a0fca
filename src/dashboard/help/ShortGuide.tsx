import type { ReactElement } from 'react';
import { t } from '../../messages/catalogue.ts';
import type { Place } from './contents.ts';
import { ExampleFiles } from './ExampleFiles.tsx';
import { PlaceLink } from './PlaceLink.tsx';

const STEPS = ['load', 'read', 'check', 'choose', 'share'] as const;
const TERMS = [
  'lifeExpectancy',
  'raw',
  'smoothed',
  'interval',
  'worst',
  'personYears',
  'region',
  'draw',
  'converged',
  'covariate',
] as const;

/** The steps and the words, in the reader's language. `here` is the manual's place for the view on screen. */
export function ShortGuide({ here }: { here: Place }): ReactElement {
  return (
    <div>
      <h3 tabIndex={-1}>{t('help.short.title')}</h3>
      <p>
        <PlaceLink to={here}>{t('help.short.thisView')}</PlaceLink>
      </p>
      <ol>
        {STEPS.map((step) => (
          <li key={step}>{t(`help.short.steps.${step}`)}</li>
        ))}
      </ol>
      <ExampleFiles />
      <h4>{t('help.glossary.title')}</h4>
      <dl>
        {TERMS.map((term) => (
          <div key={term}>
            <dt>{t(`help.glossary.${term}.term`)}</dt>
            <dd>{t(`help.glossary.${term}.meaning`)}</dd>
          </div>
        ))}
      </dl>
    </div>
  );
}
