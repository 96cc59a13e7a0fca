import type { ReactElement } from 'react';
import { t } from '../../messages/catalogue.ts';
import { Button } from '../ui/Button.tsx';
import { download } from '../ui/download.ts';
import './causes.css';
import { templates } from './templates.ts';

/** What the files must hold, with a template for each. */
export function FileGuide(): ReactElement {
  const { causes } = templates;
  return (
    <div className="load-guide">
      {(['areas', 'counts', 'survey'] as const).map((kind) => {
        const { name, text, type } = templates[kind];
        return (
          <section key={kind}>
            <h2>{t(`loading.guide.${kind}.title`)}</h2>
            <p>{t(`loading.guide.${kind}.text`)}</p>
            <p className="muted small">{t(`loading.guide.${kind}.detail`)}</p>
            {kind === 'counts' && (
              <p className="muted small load-causes-guide">
                {t('causes.page.guide')}{' '}
                <Button variant="quiet" onClick={() => download(causes.name, causes.text(), causes.type)}>
                  {t('causes.page.template')}
                </Button>
              </p>
            )}
            <Button onClick={() => download(name, text(), type)}>{t(`loading.guide.${kind}.template`)}</Button>
          </section>
        );
      })}
    </div>
  );
}
