import type { ReactElement } from 'react';
import { colourChoices } from '../../charts/maps/mapColouring.ts';
import type { Estimates } from '../../measures/results/estimates.ts';
import { t } from '../../messages/catalogue.ts';
import { caveats } from '../disclosure/caveats.ts';
import type { ExportInput } from '../exportInput.ts';
import { hasMap } from '../story/defaultStory.ts';
import { COLOURINGS, type SharedResults } from './content.ts';
import { SharedMap } from './SharedMap.tsx';

function Choice(props: { name: string; legend: string; labels: string[]; chosen: number }): ReactElement {
  return (
    <fieldset>
      <legend>{props.legend}</legend>
      {props.labels.map((label, k) => (
        <label key={k}>
          <input type="radio" name={props.name} value={k} defaultChecked={k === props.chosen} autoComplete="off" />
          <span>{label}</span>
        </label>
      ))}
    </fieldset>
  );
}

interface Props {
  input: ExportInput;
  estimates: Estimates;
  results: SharedResults;
  /** Paragraphs on where the figures come from. */
  about: string[];
}

/** The page as it opens. It can be read without its script, as in the preview of an email's attachment. */
export function SharedBody({ input, estimates, results: { views, first }, about }: Props): ReactElement {
  const { study } = input.analysis;
  const view = views[first];
  const mapped = hasMap(study.areas);
  const choices = colourChoices(estimates, false);
  const colourings = COLOURINGS.map((by) => choices.find(({ value }) => value === by)!.label);
  return (
    <main>
      {caveats(estimates).length > 0 && (
        <p className="caveat" role="note">
          {caveats(estimates).join(' ')}
        </p>
      )}
      <h1>{input.title}</h1>
      <p id="subtitle" className="muted">
        {view.subtitle}
      </p>
      <p id="headline">{view.headline}</p>
      <noscript>
        <p className="muted">{t('documents.shared.noScript')}</p>
      </noscript>
      <div id="explorer" className={mapped ? 'mapped' : undefined}>
        <div id="controls" hidden>
          {views.length > 1 && (
            <Choice name="sex" legend={t('documents.shared.sex')} labels={views.map((v) => v.label)} chosen={first} />
          )}
          {mapped && <Choice name="map" legend={t('documents.shared.colourBy')} labels={colourings} chosen={0} />}
          <div role="search">
            <label htmlFor="search">{t('documents.shared.search')}</label>
            <input id="search" type="search" autoComplete="off" />
            <div id="matches" aria-live="polite" />
          </div>
        </div>
        {mapped && <SharedMap study={study} view={view} />}
        <div id="area" role="status" hidden>
          <p className="muted">{t('documents.shared.prompt')}</p>
        </div>
      </div>
      <h2>{t('views.ranking.title')}</h2>
      <p id="ranking">{view.ranking}</p>
      <p className="muted">{t('documents.reading')}</p>
      <div className="scrolls" role="region" aria-label={t('documents.shared.table')} tabIndex={0}>
        <table>
          <thead>
            <tr>
              {view.head.map((heading) => (
                <th key={heading} scope="col">
                  {heading}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {view.order.map((area) => (
              <tr key={area} data-area={area}>
                {view.areas[area].cells.map((cell, k) =>
                  k === 1 ? (
                    <th key={k} scope="row">
                      <button type="button">{cell}</button>
                    </th>
                  ) : (
                    <td key={k}>{cell}</td>
                  ),
                )}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <h2>{t('documents.shared.about')}</h2>
      {about.map((paragraph) => (
        <p key={paragraph}>{paragraph}</p>
      ))}
    </main>
  );
}
