import type { ReactElement } from 'react';
import { t } from '../../messages/catalogue.ts';
import { HelpButton } from '../help/HelpButton.tsx';
import { LanguageMenu } from '../language/LanguageMenu.tsx';
import { PresentButton } from '../present/PresentButton.tsx';
import { ProjectMenu } from '../project/ProjectMenu.tsx';
import { useWork } from '../project/work.ts';
import { useDashboard } from '../store.ts';
import { Button } from '../ui/Button.tsx';
import { Explain } from '../ui/Explain.tsx';
import { views, type View } from '../views/views.ts';
import { goTo, LOADING } from './address.ts';
import { Offline } from './Offline.tsx';

export function Header({ current }: { current: View }): ReactElement {
  const title = useDashboard((state) => state.title);
  const simulated = useDashboard((state) => state.study.simulated !== undefined);
  const example = useWork((state) => state.example);
  return (
    <header className="app-header">
      <div className="app-brand">
        <div>
          <h1>{t('dashboard.name')}</h1>
          <Offline />
        </div>
        <div>
          <span className="app-title" title={title}>
            {title}
          </span>
          {simulated && (
            <span className="badge">
              <Explain term={t('example.simulated')}>{t('example.meaning')}</Explain>
            </span>
          )}
        </div>
      </div>
      <nav aria-label={t('dashboard.views.label')}>
        {views.map((view) => (
          <a key={view.id} href={`#${view.id}`} aria-current={view === current ? 'page' : undefined}>
            {t(view.name)}
          </a>
        ))}
      </nav>

      <div className="app-study">
        <LanguageMenu />
        <HelpButton />
        <ProjectMenu />
        <PresentButton primary={!example} />
        <Button variant={example ? 'primary' : undefined} onClick={() => goTo(LOADING)}>
          {t('dashboard.ownData')}
        </Button>
      </div>
    </header>
  );
}
