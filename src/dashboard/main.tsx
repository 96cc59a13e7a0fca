import './theme.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { latestYears } from '../analysis/input/periodChoices.ts';
import { t } from '../messages/catalogue.ts';
import { withEarlierYears } from '../simulation/cityPast.ts';
import { exampleCity } from '../simulation/exampleCity.ts';
import { onLanguageChange, showLanguage } from './language/languageStore.ts';
import { preferredLanguage } from './language/preference.ts';
import { TranslatedApp } from './language/TranslatedApp.tsx';
import { protectWork } from './project/keeping.ts';
import { openStudy } from './run/estimation.ts';
import { useDashboard } from './store.ts';

function openExample(): void {
  const example = withEarlierYears(exampleCity());
  let title = t('example.title');
  openStudy(example, { years: latestYears(example.counts.years, 3) }, [], title);
  onLanguageChange(() => {
    const shown = useDashboard.getState().title === title;
    title = t('example.title');
    if (shown) useDashboard.setState({ title });
  });
}

// The fit starts while the language is on its way.
openExample();
void showLanguage(preferredLanguage()).then(() => {
  protectWork();
  createRoot(document.getElementById('root')!).render(
    <StrictMode>
      <TranslatedApp />
    </StrictMode>,
  );
});
