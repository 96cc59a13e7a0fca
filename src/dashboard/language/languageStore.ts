import { create } from 'zustand';
import { applyPack, locale } from '../../messages/catalogue.ts';
import { loadPack } from '../../messages/packs.ts';
import type { Language } from '../../messages/translation.ts';

interface LanguageState {
  language: Language;
  /** Whether the last language asked for could not be fetched. */
  failed: boolean;
}

export const useLanguage = create<LanguageState>()(() => ({ language: 'en', failed: false }));

let wanted: Language | undefined;

/** Puts the page in a language. The data, the fit and the story stay as they are. */
export async function showLanguage(language: Language): Promise<void> {
  wanted = language;
  const pack = await loadPack(language).catch(() => undefined);
  if (wanted !== language) return;
  if (!pack) return useLanguage.setState({ failed: true });
  applyPack(pack);
  document.documentElement.lang = locale();
  useLanguage.setState({ language, failed: false });
}

/** For whatever keeps text that it made earlier. Returns the way to stop listening. */
export function onLanguageChange(listener: () => void): () => void {
  return useLanguage.subscribe((now, before) => now.language !== before.language && listener());
}
