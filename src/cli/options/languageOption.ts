import type { Command } from 'commander';
import { t } from '../../messages/catalogue.ts';
import { setLanguage } from '../../messages/packs.ts';
import { languageCodes } from '../../messages/translation.ts';

const FLAG = '--lang';

/** Sets the language before any command is made, since their help is in it too. The environment plays no part. */
export async function applyLanguageOption(words: readonly string[]): Promise<void> {
  const at = words.findLastIndex((word) => word === FLAG || word.startsWith(`${FLAG}=`));
  const tag = words[at] === FLAG ? words[at + 1] : words[at]?.slice(FLAG.length + 1);
  if (tag !== undefined) await setLanguage(tag);
}

export function addLanguageOption(command: Command): Command {
  return command.option(`${FLAG} <language>`, t('languages.option', { known: languageCodes.join(', ') }));
}
