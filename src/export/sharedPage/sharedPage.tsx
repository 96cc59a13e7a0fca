import { sha256 } from '@noble/hashes/sha2.js';
import { renderToStaticMarkup } from 'react-dom/server';
import { wordingOf } from '../../measures/wording.ts';
import { locale, t } from '../../messages/catalogue.ts';
import { translationNotice } from '../../messages/translated.ts';
import { hiddenNote } from '../disclosure/caveats.ts';
import type { Export } from '../exportInput.ts';
import { methodsText } from '../text/methodsText.ts';
import { sharedTables, sharedThreshold, sharedView, sharesCounts, type SharedResults } from './content.ts';
import scriptFile from './script.js?raw';
import { SharedBody } from './SharedBody.tsx';
import styleFile from './style.css?raw';

// A browser hashes what it has parsed, and its parser drops the carriage returns of a Windows checkout.
const [script, style] = [scriptFile, styleFile].map((text) => text.replaceAll('\r', ''));

const allowed = (text: string): string =>
  `'sha256-${btoa(String.fromCharCode(...sha256(new TextEncoder().encode(text))))}'`;

/** One HTML file that needs nothing else, and whose policy lets it run its own script and load nothing. */
export const sharedPage: Export = async (input, onProgress) => {
  const { analysis, query, source, title } = input;
  const tables = sharedTables(input);
  onProgress?.(0.5);
  const results: SharedResults = {
    names: analysis.study.areas.map(({ name }) => name),
    views: tables.map((estimates) => sharedView(estimates, sharesCounts(input))),
    first: query.sex ? analysis.sexes.indexOf(query.sex) : tables.length - 1,
    noMatch: t('documents.shared.noMatch'),
  };
  const estimates = tables[results.first] ?? analysis.estimates(query);
  const { basis, meaning } = wordingOf(estimates);
  const about = [
    meaning,
    t(`dashboard.headline.meaning.${basis}`),
    source && t('documents.source', { source }),
    hiddenNote(tables, sharedThreshold(input)),
    methodsText(analysis, estimates.worst, sharedThreshold(input), estimates.measure),
    translationNotice(),
  ].filter((paragraph): paragraph is string => Boolean(paragraph));
  const policy = `default-src 'none'; script-src ${allowed(script)}; style-src ${allowed(style)}; base-uri 'none'; form-action 'none'`;
  const page = [
    `<!doctype html><html lang="${locale()}"><head><meta charset="utf-8">`,
    `<meta http-equiv="Content-Security-Policy" content="${policy}">`,
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    renderToStaticMarkup(<title>{title}</title>),
    `<style>${style}</style></head><body>`,
    renderToStaticMarkup(<SharedBody input={input} estimates={estimates} results={results} about={about} />),
    `<script type="application/json" id="results">${JSON.stringify(results).replaceAll('<', '\\u003c')}</script>`,
    `<script type="module">${script}</script></body></html>\n`,
  ];
  onProgress?.(1);
  return new TextEncoder().encode(page.join('\n'));
};
