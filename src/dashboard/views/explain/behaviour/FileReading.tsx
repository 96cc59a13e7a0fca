import { useState, type ReactElement } from 'react';
import { ROLES_OF, type BehaviourFile } from '../../../../intake/records/choices.ts';
import type { FileLayout } from '../../../../intake/records/layout.ts';
import type { Coding } from '../../../../intake/records/yesNo.ts';
import { excerpt } from '../../../../messages/refusal.ts';
import { t } from '../../../../messages/catalogue.ts';
import { Select } from '../../../ui/Select.tsx';
import { chooseWithin, useBehaviour } from './behaviourStore.ts';

function Codes({ kind, coding: { heading, role, codes } }: { kind: BehaviourFile; coding: Coding }): ReactElement {
  const meanings = role === 'sex' ? (['female', 'male'] as const) : (['yes', 'no'] as const);
  const options = [
    ...meanings.map((value) => ({ value, label: t(`records.view.meant.${value}`) })),
    { value: '', label: t('records.view.meant.none') },
  ];
  return (
    <fieldset>
      <legend>{heading}</legend>
      {codes.map(({ written, meant }) => (
        <Select<string>
          key={written}
          label={excerpt(written) || t('records.view.emptyCell')}
          value={meant ?? '?'}
          options={meant === undefined ? [{ value: '?', label: t('records.view.meant.ask') }, ...options] : options}
          onChange={(chosen) => {
            // A code of sex takes its meaning from the others, so those that were understood are held as they are.
            const held = codes.flatMap((code): [string, string, string][] =>
              role === 'sex' && code.meant ? [[heading, code.written, code.meant]] : [],
            );
            chooseWithin(kind, { codes: [...held, [heading, written, chosen]] });
          }}
        />
      ))}
    </fieldset>
  );
}

/** Which column is which, and what each code means. It opens by itself when one of them needs an answer. */
export function FileReading({ kind, layout }: { kind: BehaviourFile; layout: FileLayout }): ReactElement {
  const { headings, columns, codings } = layout;
  const asks = useBehaviour(({ reading }) =>
    Boolean(reading?.problems.some(({ severity, values }) => severity === 'error' && values.kind === kind)),
  );
  // A column that needed an answer stays at the top once it has one, so that nothing moves under the user's hand.
  const [asked, setAsked] = useState<string[]>([]);
  const isAsked = ({ heading }: Coding): boolean => asked.includes(heading);
  const fresh = codings.filter((coding) => !isAsked(coding) && coding.codes.some(({ meant }) => meant === undefined));
  if (fresh.length > 0) setAsked([...asked, ...fresh.map(({ heading }) => heading)]);
  const [open, setOpen] = useState(false);
  const options = [
    { value: '', label: t('records.view.noColumn') },
    ...[...new Set(headings)].filter(Boolean).map((value) => ({ value, label: excerpt(value) })),
  ];
  return (
    <details className="disclosure" open={open || asks} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>{t('records.view.how')}</summary>
      <div className="behaviour-reading">
        {codings.filter(isAsked).map((coding) => (
          <Codes key={coding.heading} kind={kind} coding={coding} />
        ))}
        <div className="button-row">
          {ROLES_OF[kind].map((role) => (
            <Select
              key={role}
              stacked
              label={t(`records.view.role.${role}`)}
              value={headings[columns[role] ?? -1] ?? ''}
              options={options}
              onChange={(heading) => chooseWithin(kind, { columns: [[role, heading]] })}
            />
          ))}
        </div>
        {codings
          .filter((coding) => !isAsked(coding))
          .map((coding) => (
            <Codes key={coding.heading} kind={kind} coding={coding} />
          ))}
      </div>
    </details>
  );
}
