import { useCallback, useEffect, useId, useMemo, useRef, useState, type ReactElement } from 'react';
import type { HomeSettings } from '../../analysis/nursingHomes/homeShares.ts';
import { completeSettings, type Settings } from '../../analysis/input/settings.ts';
import type { Inputs } from '../../export/project/project.ts';
import { CHOICES_FILE, type NamedFile } from '../../export/text/repeatCommand.ts';
import { choicesJson, type Choices } from '../../intake/choices.ts';
import { keptFiles } from '../../intake/inputFile.ts';
import { isError } from '../../messages/refusal.ts';
import { t } from '../../messages/catalogue.ts';
import { formatList } from '../../messages/numbers.ts';
import { problem } from '../../messages/problems.ts';
import type { Problem } from '../../study/problem.ts';
import type { Study } from '../../study/study.ts';
import { HelpButton } from '../help/HelpButton.tsx';
import { LanguageMenu } from '../language/LanguageMenu.tsx';
import { takeProject } from '../project/opening.ts';
import { ProjectStart } from '../project/ProjectStart.tsx';
import { Button } from '../ui/Button.tsx';
import { Disclosure } from '../ui/Disclosure.tsx';
import { download } from '../ui/download.ts';
import { Notice } from '../ui/Notice.tsx';
import { Advanced, type ModelSettings } from './Advanced.tsx';
import { CausesSection } from './CausesSection.tsx';
import { openChosen, titleFrom } from './chosenFiles.ts';
import { CountsSection } from './CountsSection.tsx';
import { DropZone } from './DropZone.tsx';
import { EditList } from './EditList.tsx';
import { editsIn } from './edits.ts';
import { FileGuide } from './FileGuide.tsx';
import { FileList } from './FileList.tsx';
import { Findings } from './Findings.tsx';
import { Grouping } from './Grouping.tsx';
import { homeProblems, homesWithin } from './homeChoice.ts';
import { HomesSection } from './HomesSection.tsx';
import './loading.css';
import './files.css';
import './findings.css';
import './previewMap.css';
import { MapPane } from './MapPane.tsx';
import { overviewOf, periodWithin, type Period } from './overview.ts';
import { withoutFlags } from './pageProblems.ts';
import { RawLifeTables } from './RawLifeTables.tsx';
import { adding, keepingBoth, removing, withRole } from './request.ts';
import { Totals } from './Totals.tsx';
import { NO_FILES, useReading } from './useReading.ts';

interface Props {
  /** Each new list is added to the files. */
  dropped?: readonly File[];
  onEstimate: (
    study: Study,
    settings: Partial<Settings>,
    problems: Problem[],
    title: string,
    inputs: Inputs,
    files: readonly NamedFile[],
  ) => void;
  onClose: () => void;
}

/** The page that takes the user's files, shows how they were read, and starts the estimation. */
export function LoadData({ dropped, onEstimate, onClose }: Props): ReactElement {
  const [request, setRequest] = useState(NO_FILES);
  const [unopened, setUnopened] = useState<Problem[]>([]);
  const [chosenPeriod, setPeriod] = useState<Period>({});
  const [model, setModel] = useState<ModelSettings>(() => {
    const { model, seed, ess } = completeSettings();
    return { model, seed, ess };
  });
  const [chosenHomes, setHomes] = useState<HomeSettings>({});
  const [typedTitle, setTitle] = useState<string>();
  const titleId = useId();
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus(), []);

  const { files } = request;
  const { reading, preview, failed, request: answered } = useReading(request);
  const busy = answered !== request;
  const choices = request.choices ?? reading?.choices ?? {};
  // An area that was merged or left out is gone from the reading, but its name is still wanted.
  const [names, setNames] = useState(new Map<string, string>());
  const choose = (changed: Choices): void => {
    const known = [...(reading?.areas ?? []), ...(reading?.strays ?? [])];
    setNames(new Map([...names, ...known.map(({ id, name }) => [id, name] as const)]));
    setRequest({ files, choices: changed });
  };
  const edits = editsIn(choices, (id) => names.get(id) ?? id);
  const period = useMemo(() => (reading ? periodWithin(reading, chosenPeriod) : {}), [reading, chosenPeriod]);
  const overview = useMemo(() => reading && overviewOf(reading, period), [reading, period]);
  const problems = [
    ...unopened,
    ...(failed ? [problem('error', 'loading.failed')] : []),
    ...(reading?.problems ?? []),
    ...(overview?.problems ?? []),
  ];
  const homes = homesWithin(reading?.study, chosenHomes);
  const ofHomes = reading?.study ? homeProblems(reading.study, { ...model, ...period, ...homes }) : [];
  const study = busy || overview?.problems.some(isError) || ofHomes.some(isError) ? undefined : reading?.study;
  const status = busy ? 'busy' : study ? 'ready' : [...problems, ...ofHomes].some(isError) ? 'faulty' : 'incomplete';
  const used = answered.files.filter(
    (_, position) => reading?.roles[position] && reading.roles[position] !== 'choices',
  );
  const cities = reading?.groupOffer?.byFile && reading.groups && formatList(reading.groups.map(({ name }) => name));
  const suggestedTitle =
    (choices.group === undefined && cities) || (titleFrom(used.map(({ name }) => name)) ?? t('loading.defaultTitle'));
  const started = files.length > 0;
  const roles = answered.files === files ? (reading?.roles ?? []) : undefined;
  const lacking = status === 'incomplete' ? reading?.missing[0] : undefined;
  const rawTables =
    !problems.some(isError) && reading?.tables?.quantities.length === 2 && reading.tables.counts.cause === undefined
      ? reading.tables
      : undefined;

  const addFiles = useCallback(async (chosen: readonly File[]) => {
    if (takeProject(chosen)) return;
    const opened = await openChosen(chosen);
    setUnopened(opened.problems);
    if (opened.files.length > 0) setRequest((held) => adding(held, opened.files));
  }, []);
  useEffect(() => void (dropped && Promise.resolve(dropped).then(addFiles)), [dropped, addFiles]);

  return (
    <main className="load" data-started={started}>
      <header>
        <h1 ref={heading} tabIndex={-1}>
          {t(started ? 'loading.titleRead' : 'loading.title')}
        </h1>
        <p className="muted">{t('loading.private')}</p>
        <LanguageMenu />
        <HelpButton />
        <Button variant="quiet" onClick={onClose}>
          {t('loading.close')}
        </Button>
      </header>
      <div className="load-body">
        <div className="load-details">
          <div>
            {started && (
              <FileList
                files={files}
                roles={roles}
                onRole={(file, role) => choose(withRole(choices, file, role))}
                onRemove={(file) => setRequest(removing(request, file, roles?.[files.indexOf(file)]))}
              />
            )}
            <DropZone compact={started} onFiles={addFiles} />
            {!started && <ProjectStart onInputs={setRequest} />}
          </div>
          {request.replaced && (
            <Notice severity="warning">
              {t('journeys.loading.replaced', { files: formatList(request.replaced.map(({ name }) => name)) })}{' '}
              <Button variant="quiet" onClick={() => setRequest(keepingBoth(request))}>
                {t('journeys.loading.keepBoth')}
              </Button>
            </Notice>
          )}
          {lacking && <Notice>{t(`loading.missing.${lacking}`)}</Notice>}
          <Findings reading={reading} problems={problems} choices={choices} onChange={choose}>
            {reading && <Grouping place="question" reading={reading} choices={choices} onChange={choose} />}
            {overview && <Totals overview={overview} />}
            {overview && reading?.tables && (
              <CountsSection tables={reading.tables} bands={overview.bands} period={period} onChange={setPeriod} />
            )}
            {reading?.tables && (
              <CausesSection tables={reading.tables} period={period} choices={choices} onChange={choose} />
            )}
            {reading && reading.covariates.length > 0 && homes.nursingHomes === undefined && (
              <p className="small muted">
                {t('loading.covariates', { names: reading.covariates.map(({ name }) => name).join(', ') })}
              </p>
            )}
            {edits.length > 0 && <EditList edits={edits} onChange={choose} />}
          </Findings>
          {reading && <Grouping place="fold" reading={reading} choices={choices} onChange={choose} />}
          {reading && (
            <HomesSection
              reading={reading}
              choices={choices}
              value={homes}
              problems={ofHomes}
              onChoose={choose}
              onChange={setHomes}
            />
          )}
          {reading?.study && <Advanced settings={model} onChange={setModel} />}
          {!started && <FileGuide />}
          {reading && !reading.study && (
            <Disclosure title={t('loading.guide.title')} open={lacking !== undefined && !rawTables}>
              <FileGuide />
            </Disclosure>
          )}
        </div>
        {started && (
          <section className="load-preview" aria-label={t('loading.preview')}>
            {preview && reading ? (
              <MapPane reading={reading} preview={preview} choices={choices} onChange={choose} />
            ) : rawTables ? (
              <RawLifeTables tables={rawTables} period={period} />
            ) : (
              <p className="load-no-map muted">{t(busy ? 'loading.role.reading' : 'loading.map.none')}</p>
            )}
          </section>
        )}
      </div>
      {started && (
        <footer>
          {busy && <progress aria-label={t('loading.status.busy')} />}
          <p role="status">{t(`loading.status.${status}`)}</p>
          {failed && !busy && <Button onClick={() => setRequest({ ...request })}>{t('access.retry')}</Button>}
          {busy && <Button onClick={() => setRequest(answered)}>{t('loading.cancel')}</Button>}
          {Object.keys(choices).length > 0 && (
            <Button variant="quiet" onClick={() => download(CHOICES_FILE, choicesJson(choices), 'application/json')}>
              {t('loading.saveChoices')}
            </Button>
          )}
          <div className="field">
            <label htmlFor={titleId}>{t('loading.studyTitle')}</label>
            <input
              id={titleId}
              value={typedTitle ?? suggestedTitle}
              onChange={({ target }) => setTitle(target.value)}
            />
          </div>
          <Button
            variant="primary"
            disabled={!study}
            onClick={() =>
              study &&
              onEstimate(
                study,
                { ...model, ...period, ...homes },
                reading!.problems.map(withoutFlags),
                typedTitle?.trim() || suggestedTitle,
                { files: keptFiles(files, reading!), choices: reading!.choices },
                files.map(({ name }, position) => ({ name, role: reading!.roles[position] })),
              )
            }
          >
            {t('loading.estimate')}
          </Button>
        </footer>
      )}
    </main>
  );
}
