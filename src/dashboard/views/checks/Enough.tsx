import type { ReactElement } from 'react';
import { measureName, wordingOf } from '../../../measures/wording.ts';
import { t } from '../../../messages/catalogue.ts';
import { outlooks, simulatedMeasure } from '../../../simulation/enough.ts';
import { sideJob } from '../../run/sideJob.ts';
import { useEstimates } from '../../results.ts';
import { useMeasureSource } from '../../run/offered.ts';
import { useDashboard } from '../../store.ts';
import { JobControl } from './JobControl.tsx';
import { averageText, enoughSentences, sizeLabel, yearsCovered } from './wording.ts';

const job = sideJob('enough');
const { useJob } = job;
const COLUMNS = ['size', 'found', 'foundAll', 'rawFound', 'width'] as const;

export function Enough(): ReactElement {
  const shown = useEstimates();
  const years = useDashboard(({ study, settings }) => yearsCovered(study, settings));
  const source = useMeasureSource();
  const { input, result = [], running } = useJob();
  const question = { measure: simulatedMeasure(source, shown.measure), sex: shown.sex, worst: shown.worst };
  // The results are those of the question as it was asked, whatever the controls say now.
  const { measure, sex, worst } = { ...question, ...input };
  const rows = outlooks(result, worst);
  const start = (): void => void job.start(question);
  return (
    <div className="result-section" data-testid="enough">
      <header>
        <h3>{t('trust.enough.title')}</h3>
        <p className="muted">
          {t('trust.enough.help')}{' '}
          {question.measure !== shown.measure &&
            t('trust.enough.standIn', { measure: measureName(question.measure, source.counts.ages[0], shown.cause) })}
        </p>
      </header>
      <JobControl job={job} label={t('trust.enough.start')} onStart={start} />
      <p className="checks-answer" aria-live={running ? 'off' : 'polite'}>
        {rows.length > 0 && enoughSentences(rows, worst, years).join(' ')}
      </p>
      {rows.length > 0 && (
        <>
          <table className="checks-table">
            <caption>
              {t('trust.enough.caption', {
                measure: measureName(measure, source.counts.ages[0], shown.cause),
                sex: t(`sex.${sex}`),
                count: rows[0].rounds,
              })}
            </caption>
            <thead>
              <tr>
                {COLUMNS.map((column) => (
                  <th key={column} scope="col">
                    {t(`trust.enough.column.${column}`, { worst })}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {rows.map((row) => (
                <tr key={row.factor}>
                  <th scope="row">{sizeLabel(row.factor, years)}</th>
                  <td>{averageText(row.found)}</td>
                  <td>{t('trust.enough.outOf', { all: row.foundAll, rounds: row.rounds })}</td>
                  <td>{averageText(row.rawFound)}</td>
                  <td>{wordingOf({ measure }).difference(row.width)}</td>
                </tr>
              ))}
            </tbody>
          </table>
          <p className="muted small checks-methods">{t('trust.enough.footnote')}</p>
        </>
      )}
    </div>
  );
}
