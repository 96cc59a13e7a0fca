import { wrap } from 'comlink';
import { useEffect, useState } from 'react';
import type { Choices } from '../../intake/choices.ts';
import type { InputFile } from '../../intake/inputFile.ts';
import type { Language } from '../../messages/translation.ts';
import { useLanguage } from '../language/languageStore.ts';
import { inPageLanguage } from '../language/workerLanguage.ts';
import type { Outcome, Read } from './reading.worker.ts';
import ReadingWorker from './reading.worker.ts?worker';

export interface Request {
  files: readonly InputFile[];
  /** Absent until the user changes something: any choices saved among the files then apply. */
  choices?: Choices;
  /** The files that the latest ones took the place of, which the user may want back. */
  replaced?: readonly InputFile[];
}

export interface Answer extends Partial<Outcome> {
  request: Request;
  /** Of its notes. Another language has the files read again. */
  language?: Language;
  /** The worker itself broke down, as when memory runs out. */
  failed?: boolean;
}

export const NO_FILES: Request = { files: [] };

/** Reads in a worker, and gives the latest answer. A new request stops the one under way. */
export function useReading(request: Request): Answer {
  const [answer, setAnswer] = useState<Answer>({ request: NO_FILES });
  const language = useLanguage((state) => state.language);
  const answered = answer.request === request && answer.language === language;
  useEffect(() => {
    if (answered || request.files.length === 0) return;
    const worker = inPageLanguage(new ReadingWorker());
    const fail = (): void => setAnswer({ request, language, failed: true });
    worker.addEventListener('error', fail);
    wrap<Read>(worker)(request.files, request.choices).then(
      (outcome) => setAnswer({ request, language, ...outcome }),
      fail,
    );
    return () => worker.terminate();
  }, [request, language, answered]);
  if (request.files.length === 0 && !answered) setAnswer({ request, language });
  return answer;
}
