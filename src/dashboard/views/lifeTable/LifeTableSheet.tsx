import type { ReactElement } from 'react';
import { caveats } from '../../../export/disclosure/caveats.ts';
import { fileName } from '../../../export/fileName.ts';
import type { AreaLifeTable } from '../../../measures/results/methodResults.ts';
import { t } from '../../../messages/catalogue.ts';
import { useExportChoices } from '../../export/exportChoices.ts';
import type { Refusable } from '../../project/projectTransfer.ts';
import { ask } from '../../run/estimation.ts';
import { Button } from '../../ui/Button.tsx';
import { download } from '../../ui/download.ts';
import { RawMethodControl } from '../comparison/RawMethodControl.tsx';
import '../figures/figureTable.css';
import { useAnswer, type Question } from '../priorities/answers.ts';
import { borrowsRate, columnGroups } from './lifeTableColumns.ts';

const question: Question<number, AreaLifeTable | null> = (fit, area, query) => fit.lifeTable(area, query);

export function LifeTableSheet({ position }: { position: number }): ReactElement {
  const { value: table, current } = useAnswer(question, position);
  const disclosure = useExportChoices((state) => state.disclosure);
  if (!table) return <progress aria-label={t('traditional.chart.waiting')} />;

  const { sex, period, name, rows } = table;
  const counted = !table.flags.includes('counts-removed');
  const groups = columnGroups(table);
  const columns = groups.flatMap((group) => group.columns);
  const whose = t(`sex.${sex}`);
  const subject =
    period === 'all' ? whose : t('traditional.table.subjectInPeriod', { sex: whose, period: period.replace('-', '–') });
  const notes = [
    ...caveats({ ...table, measure: 'le0' }),
    ...table.flags.map((flag) => t(`flag.${flag}`)),
    ...(rows.some(borrowsRate) ? [t('traditional.table.borrowed')] : []),
  ];
  const { threshold } = disclosure;
  const save = async (): Promise<void> => {
    const reply = await ask<Refusable<string | null> | null>((fit) => fit.lifeTableCsv(position, { sex }, disclosure));
    const parts = [t('traditional.table.file'), name, sex === 'all' ? '' : sex];
    if (reply && 'value' in reply && reply.value)
      download(fileName(parts, { ...table, measure: '' }, 'csv'), reply.value);
  };
  return (
    <>
      <p>
        <strong>{subject}.</strong> {t('traditional.table.lead')}
      </p>
      {counted && <RawMethodControl />}
      <div
        className="figure-table"
        role="region"
        aria-label={t('traditional.table.title', { area: name })}
        tabIndex={0}
      >
        <table>
          {[1, ...groups.map((group) => group.columns.length)].map((span, k) => (
            <colgroup key={k} span={span} />
          ))}
          <thead>
            <tr>
              <th scope="col" rowSpan={2}>
                {t('traditional.table.age')}
              </th>
              {groups.map((group) => (
                <th key={group.title} scope="colgroup" colSpan={group.columns.length}>
                  {group.title}
                </th>
              ))}
            </tr>
            <tr>
              {columns.map(({ heading }, k) => (
                <th key={k} scope="col">
                  {t(`traditional.table.${heading}`)}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((row) => (
              <tr key={row.age}>
                <th scope="row">{row.age.replace('-', '–')}</th>
                {columns.map(({ heading, cell }, k) => (
                  <td key={k}>{heading === 'expectancy' ? <strong>{cell(row)}</strong> : cell(row)}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {notes.length > 0 && <p className="muted small">{notes.join(' ')}</p>}
      <footer>
        <Button disabled={!current || table.state === 'running'} onClick={() => void save()}>
          {t('traditional.table.download')}
        </Button>
        {counted && threshold > 0 && <p className="muted small">{t('traditional.table.hidden', { threshold })}</p>}
      </footer>
    </>
  );
}
