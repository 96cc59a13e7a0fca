import { useMemo, useState, type ReactElement } from 'react';
import { colourOf, neutralScale } from '../../../../charts/parts/colours.ts';
import { changeCells, whatIfTable } from '../../../../charts/explain/mediationFigures.ts';
import { savedWords, whatIfSentence } from '../../../../charts/sentences/mediationSentences.ts';
import { FIGURE_WIDTH } from '../../../../charts/parts/Sheet.tsx';
import { smallMapsLayout } from '../../../../charts/maps/smallMaps.ts';
import { SmallMapsChart } from '../../../../charts/maps/SmallMapsChart.tsx';
import type { Mediation } from '../../../../measures/results/mediationResults.ts';
import { t } from '../../../../messages/catalogue.ts';
import type { Drawing } from '../../../export/savedFigure.ts';
import { SaveFigure } from '../../../export/SaveFigure.tsx';
import { AreaMap } from '../../../map/AreaMap.tsx';
import { Legend } from '../../../map/Legend.tsx';
import { useDashboard } from '../../../store.ts';
import { Select } from '../../../ui/Select.tsx';
import { FigureTable } from '../../figures/FigureTable.tsx';
import { ValuesTable } from '../../figures/ValuesTable.tsx';
import { TableDownload } from './TableDownload.tsx';

const SAVED_HEIGHT = 420;

/** Where deaths would fall if a risk factor did. */
export function WhatIfMap({ result }: { result: Mediation }): ReactElement {
  const study = useDashboard((state) => state.study);
  const { whatIfs, factors } = result;
  const [chosen, setChosen] = useState({ factor: whatIfs[0].factor, target: whatIfs[0].target });
  const whatIf =
    whatIfs.find(({ factor, target }) => factor === chosen.factor && target === chosen.target) ?? whatIfs[0];
  const { falls, scale, fills } = useMemo(() => {
    const falls = whatIf.areas.map((change) => 100 * (change?.fall.estimate ?? NaN));
    const scale = neutralScale(falls);
    return { falls, scale, fills: falls.map((fall) => colourOf(scale, fall)) };
  }, [whatIf]);
  const [title, legend] = [t('records.whatIf.title'), t('records.whatIf.legend', { age: result.ages[0] })];
  const [sentence, fifths] = [whatIfSentence(result, whatIf), whatIfTable(result, whatIf, 'fifth')];
  const describe = (area: number): string[] => {
    const [avoided, fall] = changeCells(whatIf.areas[area]);
    return [t('records.whatIf.fallOf', { value: fall }), t('records.whatIf.avoidedOf', { value: avoided })];
  };
  const saved: Drawing = () => {
    const estimate = Float64Array.from(falls);
    const panels = [{ ratio: { estimate, lower: estimate, upper: estimate } }];
    const layout = smallMapsLayout(study, 1, FIGURE_WIDTH, 0, SAVED_HEIGHT);
    const figure = <SmallMapsChart layout={layout} panels={panels} scale={scale} title={legend} />;
    return { figure, ...savedWords(result, `${sentence} ${t('records.whatIf.caption')}`) };
  };
  return (
    <section className="result-section behaviour-columns">
      <div>
        <h3 className="result-lead">{title}</h3>
        <div className="button-row">
          <Select
            label={t('records.whatIf.factor')}
            value={whatIf.factor ?? -1}
            options={[t('records.all'), ...factors].map((label, k) => ({ value: k - 1, label }))}
            onChange={(factor) => setChosen({ ...chosen, factor: factor < 0 ? null : factor })}
          />
          <Select
            label={t('records.whatIf.target')}
            value={whatIf.target}
            options={[...new Set(whatIfs.map(({ target }) => target))].map((value) => ({
              value,
              label: t(`records.whatIf.targets.${value}`),
            }))}
            onChange={(target) => setChosen({ ...chosen, target })}
          />
        </div>
        <p className="result-lead" aria-live="polite" data-testid="what-if-lead">
          {sentence}
        </p>
        <p className="muted small">{t('records.whatIf.caption')}</p>
        <ValuesTable title={t('records.whatIf.fifth')} table={fifths} />
        <div className="behaviour-table">
          <FigureTable title={title} table={() => whatIfTable(result, whatIf, 'area')} />
          <TableDownload result={result} table="what-if" title={title} />
        </div>
      </div>
      {study.areas.some(({ geometry }) => geometry) && (
        <div className="with-save">
          <Legend title={legend} scale={scale} hatched={fills.includes(null)} />
          <div className="behaviour-map">
            <AreaMap label={legend} fills={fills} describe={describe} />
          </div>
          <SaveFigure title={title} draw={saved} />
        </div>
      )}
    </section>
  );
}
