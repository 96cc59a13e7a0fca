import type { ReactElement } from 'react';
import type { Choices } from '../../intake/choices.ts';
import { isError } from '../../messages/refusal.ts';
import type { Answer } from '../../intake/survey/answers.ts';
import type { SurveyChoices } from '../../intake/survey/choices.ts';
import type { SurveyLayout } from '../../intake/survey/readSurvey.ts';
import { t } from '../../messages/catalogue.ts';
import { bandLabel } from '../../study/ages.ts';
import type { Problem } from '../../study/problem.ts';
import type { Area } from '../../study/study.ts';
import { kindsIn } from '../../study/survey.ts';
import { Checkbox } from '../ui/Checkbox.tsx';
import { Disclosure } from '../ui/Disclosure.tsx';
import { Notices } from '../ui/Notice.tsx';
import { topicOf, withoutFlags } from './pageProblems.ts';
import { SurveyDetails } from './SurveyDetails.tsx';

interface Props {
  layout: SurveyLayout;
  areas: readonly Area[];
  problems: readonly Problem[];
  choices: Choices;
  onChange: (choices: Choices) => void;
}

/** What was read from the survey, and the question of which answers count as healthy. */
export function SurveySection({ layout, areas, problems, choices, onChange }: Props): ReactElement {
  const own = choices.survey ?? {};
  const change = (changed: SurveyChoices): void => onChange({ ...choices, survey: { ...own, ...changed } });
  const answers = layout.answers.filter(({ plain }) => !plain);
  // The choices are ahead of the reading, unless they came as one text from the command line.
  const meaning = (key: 'healthy' | 'noAnswer', meant: Answer['meaning']): string[] =>
    own[key]?.every((label) => answers.some((answer) => answer.label === label))
      ? own[key]
      : answers.filter((answer) => answer.meaning === meant).map(({ label }) => label);
  const ticked = { healthy: meaning('healthy', 'healthy'), noAnswer: meaning('noAnswer', 'none') };
  const tick = (key: keyof typeof ticked, label: string, checked: boolean): void => {
    const others = (labels: string[] = []): string[] => labels.filter((other) => other !== label);
    const next = { healthy: others(ticked.healthy), noAnswer: others(own.noAnswer) };
    if (checked) next[key].push(label);
    change({ ...next, ...(key === 'noAnswer' && next.healthy.length === 0 && { healthy: undefined }) });
  };
  const errors = problems.filter((found) => isError(found) && topicOf(found) === 'survey');
  const stuck = errors.some(({ code }) => code !== 'survey.answers.ask');
  const { ages } = layout;
  return (
    <section className="load-editor load-survey">
      <h2>{t('survey.page.title')}</h2>
      {ages && (
        <ul className="load-bands small" aria-label={t('survey.page.bands')}>
          {ages.map((start, band) => (
            <li key={start}>{bandLabel(ages, band).replace('-', '–')}</li>
          ))}
        </ul>
      )}
      {answers.length > 0 &&
        (['healthy', 'noAnswer'] as const).map((key) => (
          <fieldset key={key}>
            <legend>{t(`survey.page.${key}`)}</legend>
            {answers.map(({ label }) => (
              <Checkbox
                key={label}
                label={label}
                checked={ticked[key].includes(label)}
                onChange={(checked) => tick(key, label, checked)}
              />
            ))}
          </fieldset>
        ))}
      {/* Below the boxes, which would otherwise jump under the pointer at the first tick. */}
      <Notices problems={errors.map(withoutFlags)} />
      {kindsIn(layout.respondents).map(([kind, count]) => (
        <p key={kind}>{t(`survey.page.${kind}`, { count })}</p>
      ))}
      {(own.poolSexes || errors.some(({ code }) => code === 'survey.sex.lacking')) && (
        <Checkbox
          label={t('survey.page.poolSexes')}
          checked={own.poolSexes ?? false}
          onChange={(poolSexes) => change({ poolSexes })}
        />
      )}
      <Disclosure title={t('survey.page.details')} open={stuck || layout.strangers.length > 0}>
        <SurveyDetails layout={layout} areas={areas} choices={own} onChange={change} />
      </Disclosure>
    </section>
  );
}
