import type { ReactElement } from 'react';
import { fileName } from '../../../export/fileName.ts';
import type { Subject } from '../../../measures/results/priorityResults.ts';
import { t } from '../../../messages/catalogue.ts';
import { Button } from '../../ui/Button.tsx';
import { download } from '../../ui/download.ts';
import type { Answer } from './answers.ts';

interface Props<Value> {
  answer: Answer<Value>;
  name: string;
  write: (value: Value) => string;
}

/** Saves an answer as the command line prints it, once it is that of the finished fit and the controls as they stand. */
export function CsvButton<Value extends Subject>({
  answer: { value, current },
  name,
  write,
}: Props<Value>): ReactElement {
  return (
    <Button
      disabled={!value || !current || value.state === 'running'}
      data-testid={`download-${name}`}
      onClick={() => value && download(fileName([name], value, 'csv'), write(value))}
    >
      {t('priorities.download')}
    </Button>
  );
}
