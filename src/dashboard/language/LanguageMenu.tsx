import type { ReactElement } from 'react';
import { Button, Menu, MenuItem, MenuTrigger, Popover, Text } from 'react-aria-components';
import { t } from '../../messages/catalogue.ts';
import { languageCodes, LANGUAGES, type Language } from '../../messages/translation.ts';
import './language.css';
import { showLanguage, useLanguage } from './languageStore.ts';
import { rememberLanguage } from './preference.ts';

function choose(language: Language): void {
  rememberLanguage(language);
  void showLanguage(language);
}

/** Each language is offered in its own words, for those who cannot read the one on view. */
export function LanguageMenu(): ReactElement {
  const { language, failed } = useLanguage();
  const code = language.toUpperCase();
  return (
    <>
      <MenuTrigger>
        <Button className="language-button" aria-label={t('languages.current', { code, ...LANGUAGES[language] })}>
          <svg viewBox="0 0 16 16" aria-hidden="true">
            <circle cx="8" cy="8" r="7" />
            <ellipse cx="8" cy="8" rx="3" ry="7" />
            <path d="M1 8h14" />
          </svg>
          {code}
        </Button>
        <Popover className="popover" placement="bottom start">
          <Menu className="language-menu" selectionMode="single" selectedKeys={[language]}>
            {languageCodes.map((id) => {
              const { name, locale, byModel } = LANGUAGES[id];
              return (
                <MenuItem key={id} id={id} lang={locale} textValue={name} onAction={() => choose(id)}>
                  <Text slot="label">{name}</Text>
                  {byModel && <Text slot="description">{byModel}</Text>}
                </MenuItem>
              );
            })}
          </Menu>
        </Popover>
      </MenuTrigger>
      {failed && (
        <span className="language-failed" role="alert">
          {t('languages.failed')}
        </span>
      )}
    </>
  );
}
