import type { english } from './en/english.ts';

/** Each language with its number format. `name` and `byModel` are in its own words, for the menu that offers it. */
export const LANGUAGES = {
  en: { name: 'English', locale: 'en-GB', decimalMark: '.', byModel: '' },
  nl: { name: 'Nederlands', locale: 'nl-NL', decimalMark: ',', byModel: 'Vertaald door een AI-model' },
  es: { name: 'Español', locale: 'es-ES', decimalMark: ',', byModel: 'Traducido por un modelo de IA' },
} as const;

export type Language = keyof typeof LANGUAGES;
export const languageCodes = Object.keys(LANGUAGES) as Language[];

type Reworded<Messages> = {
  readonly [Key in keyof Messages]: Messages[Key] extends string ? string : Reworded<Messages[Key]>;
};

/** Every key of the English catalogue, with other words. */
export type Translation = Reworded<typeof english>;

/** A language with its messages, as plain data that a worker can be sent. English is built in, and needs none. */
export interface LanguagePack {
  language: Language;
  messages?: Translation;
}

/** The language of a tag such as `nl`, `nl-BE` or `es_ES`, if it is one of ours. */
export function languageOf(tag: string | null | undefined): Language | undefined {
  const code = tag?.trim().toLowerCase().split(/[-_]/)[0];
  return languageCodes.find((known) => known === code);
}
