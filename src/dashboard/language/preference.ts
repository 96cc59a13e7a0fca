import { languageOf, type Language } from '../../messages/translation.ts';

const PARAMETER = 'lang';
const STORAGE_KEY = 'lifemap-language';

function remembered(): string | null {
  try {
    return localStorage.getItem(STORAGE_KEY);
  } catch {
    // A browser that forbids storage has remembered nothing.
    return null;
  }
}

/** The first that is one of ours: the address's `?lang=`, the last choice from the menu, the browser's languages. */
export function preferredLanguage(): Language {
  const tags = [new URLSearchParams(location.search).get(PARAMETER), remembered(), ...navigator.languages];
  return tags.map(languageOf).find(Boolean) ?? 'en';
}

/** Makes a choice from the menu outlast a reload, as far as the browser allows. */
export function rememberLanguage(language: Language): void {
  try {
    const address = new URL(location.href);
    if (address.searchParams.has(PARAMETER)) {
      address.searchParams.set(PARAMETER, language);
      history.replaceState(history.state, '', address);
    }
    localStorage.setItem(STORAGE_KEY, language);
  } catch {
    // The choice still holds for this visit.
  }
}
