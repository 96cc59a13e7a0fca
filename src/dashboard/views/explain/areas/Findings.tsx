import { useCallback, useMemo, useState, type ReactElement } from 'react';
import {
  explanationScatter,
  plottable,
  residualMap,
  residualTable,
} from '../../../../charts/explain/explanationFigures.ts';
import { coefficientTable, predictorName } from '../../../../charts/sentences/explanationSentences.ts';
import { coefficientsCsv, residualsCsv } from '../../../../export/csv/explanationCsv.ts';
import { fileName } from '../../../../export/fileName.ts';
import type { AreaRegression, Explanation } from '../../../../measures/results/explanation.ts';
import { t } from '../../../../messages/catalogue.ts';
import { AreaMap } from '../../../map/AreaMap.tsx';
import { Legend } from '../../../map/Legend.tsx';
import { useDashboard } from '../../../store.ts';
import { Button } from '../../../ui/Button.tsx';
import { download } from '../../../ui/download.ts';
import { Select } from '../../../ui/Select.tsx';
import { FigureTable } from '../../figures/FigureTable.tsx';
import { ScatterFigure } from '../../figures/ScatterFigure.tsx';

interface Props {
  explanation: Explanation;
  regression: AreaRegression;
}

function save(explanation: Explanation, table: 'coefficients' | 'residuals'): void {
  const parts = [
    t(`explain.section.files.${table}`),
    explanation.form === 'two-step' ? t('explain.section.files.twoStep') : '',
  ];
  download(fileName(parts, explanation, 'csv'), (table === 'residuals' ? residualsCsv : coefficientsCsv)(explanation));
}

function Coefficients({ explanation, regression }: Props): ReactElement {
  const { headings, rows } = coefficientTable(explanation, regression);
  return (
    <div className="regression-table" role="region" aria-label={t('explain.table.title')} tabIndex={0}>
      <table data-testid="coefficients">
        <thead>
          <tr>
            {headings.map((heading) => (
              <th key={heading} scope="col">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(([name, ...cells], row) => (
            <tr key={row}>
              <th scope="row">{name}</th>
              {cells.map((cell, column) => (
                <td key={column}>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function Dots({ explanation, regression }: Props): ReactElement {
  const offered = plottable(explanation);
  // −1 stands for what all the covariates suggest.
  const [across, setAcross] = useState(offered[0] ?? -1);
  const scatter = useMemo(
    () => explanationScatter(explanation, regression, across < 0 ? undefined : across),
    [explanation, regression, across],
  );
  return (
    <>
      <ScatterFigure scatter={scatter} height={300} />
      {offered.length > 0 && explanation.by.length > 1 && (
        <Select
          label={t('explain.scatter.across')}
          value={across}
          options={[
            ...offered.map((value) => ({ value, label: predictorName(explanation.by[value]) })),
            { value: -1, label: t('explain.scatter.expected') },
          ]}
          onChange={setAcross}
        />
      )}
    </>
  );
}

function Left({ explanation, regression }: Props): ReactElement {
  const { areas, links } = useDashboard((state) => state.study);
  const { scale, caption, ...map } = useMemo(() => residualMap(explanation, regression), [explanation, regression]);
  const table = useCallback(() => residualTable(explanation, regression), [explanation, regression]);
  const title = t('explain.left.title');
  return (
    <>
      <div>
        <h3>{title}</h3>
        <p className="muted small">{caption}</p>
      </div>
      {areas.some((area) => area.geometry) && (
        <>
          <div className="regression-map">
            <AreaMap label={title} {...map} />
          </div>
          <Legend
            title={t('explain.left.legend')}
            scale={scale}
            hatched={map.fills.includes(null) || map.flagged.includes(true)}
            hatching={map.flagged.includes(true) ? t('explain.left.hatching') : undefined}
            addedLinks={links.some((link) => link.kind === 'added')}
          />
        </>
      )}
      <FigureTable title={title} table={table} />
    </>
  );
}

export function Findings(props: Props): ReactElement {
  return (
    <div className="regression-columns">
      <div>
        <Coefficients {...props} />
        <Dots {...props} />
        <p className="muted small">{t('explain.table.note')}</p>
      </div>
      <div>
        <Left {...props} />
        <div className="regression-downloads">
          <Button onClick={() => save(props.explanation, 'coefficients')}>
            {t('explain.section.downloadCoefficients')}
          </Button>
          <Button onClick={() => save(props.explanation, 'residuals')}>{t('explain.section.downloadResiduals')}</Button>
        </div>
      </div>
    </div>
  );
}
