import { useRef, useState, type ReactElement } from 'react';
import { Dialog, DialogTrigger, Popover, Button as Trigger } from 'react-aria-components';
import { attempt, attemptAsync } from '../../messages/refusal.ts';
import { findMeasure, type MeasureSource } from '../../measures/measures.ts';
import { rateId, type RateChoice } from '../../measures/rates/rateChoice.ts';
import { t } from '../../messages/catalogue.ts';
import type { Problem } from '../../study/problem.ts';
import { useDashboard } from '../store.ts';
import { Button } from '../ui/Button.tsx';
import { Explain } from '../ui/Explain.tsx';
import { Notices } from '../ui/Notice.tsx';
import { Select } from '../ui/Select.tsx';
import { rateOptions } from './measureChoices.ts';
import { MergeControl } from './MergeControl.tsx';
import './rateOptions.css';

/** The ages and the standard population of a rate, neither of which needs another fit, and a cause's young bands. */
export function RateOptions({ source }: { source: MeasureSource }): ReactElement | null {
  const measure = useDashboard((state) => state.measure);
  const setMeasure = useDashboard((state) => state.setMeasure);
  const [problems, setProblems] = useState<Problem[]>([]);
  const input = useRef<HTMLInputElement>(null);
  const options = rateOptions(source, measure);
  const mergeUnder = useDashboard((state) => state.settings.mergeUnder);
  const merges = useDashboard(
    ({ study, settings }) => !study.countsRemoved && (settings.cause ?? study.counts.cause ?? mergeUnder) !== undefined,
  );
  if (!options)
    return merges ? (
      <Explain term={t('change.bar.ages')}>
        <MergeControl />
      </Explain>
    ) : null;
  const { choice, range, firstAges, lastAges, standard, standards } = options;
  const label =
    mergeUnder === undefined ? options.label : t('change.bar.merged', { options: options.label, age: mergeUnder });

  const change = (part: Partial<RateChoice>): void => {
    const found: Problem[] = [];
    attempt(found, () => setMeasure(findMeasure(source, rateId({ ...choice, ...part })).id));
    setProblems(found);
  };
  const upload = async (file: File): Promise<void> => {
    const { readStandardPopulation } = await import('../../intake/standardPopulation.ts');
    const found: Problem[] = [];
    const bytes = new Uint8Array(await file.arrayBuffer());
    const own = await attemptAsync(found, () => readStandardPopulation({ name: file.name, bytes }));
    if (own) change({ standard: own });
    else setProblems(found);
  };
  return (
    <DialogTrigger onOpenChange={() => setProblems([])}>
      <Trigger
        className="term rate-options-button"
        aria-label={t('rates.bar.buttonLabel', { choice: label })}
        data-testid="rate-options"
      >
        {label}
      </Trigger>
      <Popover className="popover rate-options" placement="bottom start">
        <Dialog aria-label={t(standards ? 'rates.bar.options' : 'rates.bar.ages')}>
          <div className="rate-options-ages">
            <Select
              stacked
              label={t('rates.bar.from')}
              value={range.from}
              options={firstAges}
              onChange={(from) => change({ range: { ...range, from } })}
            />
            <Select
              stacked
              label={t('rates.bar.to')}
              value={range.to}
              options={lastAges}
              onChange={(to) => change({ range: { ...range, to } })}
            />
          </div>
          {standards && (
            <>
              <Select
                stacked
                label={t('rates.bar.standard')}
                value={standard}
                options={standards}
                onChange={(name) => name !== 'own' && change({ standard: name })}
              />
              <div>
                <Button onClick={() => input.current?.click()}>{t('rates.bar.upload')}</Button>
                <p className="muted small">{t('rates.bar.uploadHint')}</p>
              </div>
              <input
                ref={input}
                type="file"
                hidden
                data-testid="standard-file"
                onChange={({ target }) => {
                  const [chosen] = target.files ?? [];
                  if (chosen) void upload(chosen);
                  target.value = '';
                }}
              />
            </>
          )}
          {merges && <MergeControl />}
          <Notices problems={problems} />
        </Dialog>
      </Popover>
    </DialogTrigger>
  );
}
