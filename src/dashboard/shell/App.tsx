import { lazy, useEffect, useState, type ReactElement } from 'react';
import { t } from '../../messages/catalogue.ts';
import { useLanguage } from '../language/languageStore.ts';
import { openData } from '../project/opening.ts';
import { ProjectNotices } from '../project/ProjectNotices.tsx';
import { useDashboard } from '../store.ts';
import { SkipLink } from '../ui/SkipLink.tsx';
import { views } from '../views/views.ts';
import { goTo, LOADING, useAddress } from './address.ts';
import { ControlBar } from './ControlBar.tsx';
import { useDroppedFiles } from './droppedFiles.ts';
import { Header } from './Header.tsx';
import { Results } from './Results.tsx';
import { Safeguard } from './Safeguard.tsx';
import './shell.css';

const LoadData = lazy(async () => ({ default: (await import('../loading/LoadData.tsx')).LoadData }));

export function App(): ReactElement {
  const address = useAddress();
  const language = useLanguage((state) => state.language);
  const title = useDashboard((state) => state.title);
  const dropped = useDroppedFiles();
  const loading = address === LOADING;
  const [lastView, setLastView] = useState(views[0]);
  const view = loading ? lastView : (views.find(({ id }) => id === address) ?? views[0]);
  if (view !== lastView) setLastView(view);
  // Once opened, the loading page is only hidden, so that the files and choices on it are there to come back to.
  const [opened, setOpened] = useState(false);
  if (loading && !opened) setOpened(true);

  useEffect(() => {
    document.title = t('dashboard.pageTitle', { view: t(loading ? 'dashboard.ownData' : view.name), title });
  }, [loading, view, title, language]);

  return (
    <div className="app">
      {!loading && <SkipLink to="results" />}
      {!loading && <Header current={view} />}
      {!loading && <ControlBar view={view.id} />}
      {!loading && (
        <main className="app-main" id="results" tabIndex={-1}>
          {/* Views keep text that they have worked out, so another language draws them afresh. */}
          <Results key={language} view={view} />
        </main>
      )}
      {opened && (
        <div className="app-view" hidden={!loading}>
          <Safeguard>
            <LoadData
              dropped={dropped}
              onClose={() => goTo(view.id)}
              onEstimate={(...loaded) => void openData(...loaded)}
            />
          </Safeguard>
        </div>
      )}
      <ProjectNotices />
    </div>
  );
}
