import type { ReactElement } from 'react';
import { EXAMPLE_FILE_NAMES, EXAMPLE_ROLES, exampleFiles } from '../../export/examples/exampleFiles.ts';
import { locale, t } from '../../messages/catalogue.ts';
import { Button } from '../ui/Button.tsx';
import { download } from '../ui/download.ts';

/** Files to follow the guide with. */
export function ExampleFiles(): ReactElement {
  return (
    <div className="help-files" lang={locale()}>
      <p>{t('help.files.offer')}</p>
      {EXAMPLE_ROLES.map((role) => {
        const name = EXAMPLE_FILE_NAMES[role];
        const type = role === 'areas' ? 'application/geo+json' : undefined;
        return (
          <Button key={role} onClick={() => download(name, exampleFiles()[role], type)}>
            {t(`help.files.${role}`)}
          </Button>
        );
      })}
    </div>
  );
}
