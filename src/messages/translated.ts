import { language, t, type MessageKey } from './catalogue.ts';
import { english } from './en/english.ts';

/** What every report says of its translation. Empty in English. */
export function translationNotice(): string {
  return language() === 'en' ? '' : t('languages.notice');
}

const EXAMPLE_CAUSES = new Map<string, MessageKey>([
  [english.languages.example.cause, 'languages.example.cause'],
  [english.languages.example.otherCauses, 'languages.example.otherCauses'],
]);

/** A cause as it is shown. The example's have translations, while their names in settings and tables stay the same. */
export function causeLabel(cause: string): string {
  const key = EXAMPLE_CAUSES.get(cause);
  return key ? t(key) : cause;
}
