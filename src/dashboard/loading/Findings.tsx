import type { ReactElement, ReactNode } from 'react';
import type { Choices } from '../../intake/choices.ts';
import type { Reading } from '../../intake/readStudy.ts';
import { isError } from '../../messages/refusal.ts';
import { t } from '../../messages/catalogue.ts';
import type { Problem } from '../../study/problem.ts';
import { Disclosure } from '../ui/Disclosure.tsx';
import { Notices } from '../ui/Notice.tsx';
import { BoundaryFileSection } from './boundaries/BoundaryFileSection.tsx';
import { BoundariesSection } from './BoundariesSection.tsx';
import { isShownOtherwise, topicOf, withoutFlags, type Topic } from './pageProblems.ts';
import { Strays } from './Strays.tsx';
import { SurveySection } from './SurveySection.tsx';
import { TablesSection } from './tables/TablesSection.tsx';

interface Props {
  reading?: Reading;
  problems: readonly Problem[];
  choices: Choices;
  onChange: (choices: Choices) => void;
  /** What comes between the questions and the folded details. */
  children: ReactNode;
}

/** What needs an answer, first and with its control beside it. Every other guess is folded away below. */
export function Findings({ reading, problems, choices, onChange, children }: Props): ReactElement {
  const shown = problems.filter((found) => !isShownOtherwise(found));
  const [errors, warnings, notes] = (['error', 'warning', 'note'] as const).map((kind) =>
    shown.filter(({ severity }) => severity === kind),
  );
  const unsure = problems.some(({ code }) => /^intake\.id\.(namesakes|ambiguous|rowNumbers)$/.test(code));
  const choosing = { choices, onChange };
  const controls: Record<Topic, ReactNode> = {
    other: null,
    boundaryFile: reading?.boundaryFile && <BoundaryFileSection reading={reading.boundaryFile} {...choosing} />,
    tables: reading && reading.layouts.length > 0 && (
      <TablesSection reading={{ ...reading.tables, layouts: reading.layouts }} {...choosing} />
    ),
    identifier: reading?.boundaries && <BoundariesSection layout={reading.boundaries} unsure={unsure} {...choosing} />,
    strays: reading && <Strays reading={reading} {...choosing} />,
    survey: null,
  };
  const asked = (Object.keys(controls) as Topic[]).filter((topic) => errors.some((found) => topicOf(found) === topic));
  const folded = (topic: Topic): ReactNode => !asked.includes(topic) && controls[topic];
  return (
    <>
      {asked
        .filter((topic) => topic !== 'survey' || !reading?.surveyLayout)
        .map((topic) => (
          <div key={topic} className="load-question">
            <Notices problems={errors.filter((found) => topicOf(found) === topic).map(withoutFlags)} />
            {controls[topic]}
          </div>
        ))}
      {/* It keeps one place whether or not it is a question, so that a tick does not move it or take the focus. */}
      {reading?.surveyLayout && (
        <SurveySection layout={reading.surveyLayout} areas={reading.areas} problems={problems} {...choosing} />
      )}
      <Notices problems={warnings.map(withoutFlags)} />
      {children}
      <div className="load-folds">
        {notes.length > 0 && (
          <Disclosure title={t('loading.folds.notes', { count: notes.length })}>
            <Notices problems={notes.map(withoutFlags)} />
          </Disclosure>
        )}
        {folded('tables') && <Disclosure title={t('loading.folds.tables')}>{controls.tables}</Disclosure>}
        {(folded('identifier') || folded('boundaryFile')) && (
          <Disclosure
            title={t('loading.folds.boundaries')}
            open={
              !problems.some(isError) &&
              warnings.some((found) => ['identifier', 'boundaryFile'].includes(topicOf(found)))
            }
          >
            <div className="load-editor">
              {folded('identifier')}
              {folded('boundaryFile')}
            </div>
          </Disclosure>
        )}
      </div>
    </>
  );
}
