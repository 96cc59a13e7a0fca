import type { ReactElement } from 'react';
import { I18nProvider } from 'react-aria-components';
import { LANGUAGES } from '../../messages/translation.ts';
import { App } from '../shell/App.tsx';
import { useLanguage } from './languageStore.ts';

/** Draws the whole app again when the language changes. */
export function TranslatedApp(): ReactElement {
  const language = useLanguage((state) => state.language);
  return (
    <I18nProvider locale={LANGUAGES[language].locale}>
      <App />
    </I18nProvider>
  );
}
