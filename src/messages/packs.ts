import { applyPack } from './catalogue.ts';
import { InputError, problem } from './problems.ts';
import { languageCodes, languageOf, type Language, type LanguagePack } from './translation.ts';

/** Fetches a language when it is first wanted. No worker imports this file, or each would carry every translation. */
export async function loadPack(language: Language): Promise<LanguagePack> {
  if (language === 'nl') return { language, messages: (await import('./nl/dutch.ts')).dutch };
  if (language === 'es') return { language, messages: (await import('./es/spanish.ts')).spanish };
  return { language };
}

/** Sets the language of later messages and reports: `en`, which is the default, `nl` or `es`. */
export async function setLanguage(tag: string): Promise<void> {
  const language = languageOf(tag);
  if (!language) throw new InputError(problem('error', 'languages.unknown', { tag, known: languageCodes.join(', ') }));
  applyPack(await loadPack(language));
}
