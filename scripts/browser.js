import { existsSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from '@playwright/test';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe'];

/** MapLibre needs WebGL, which a headless browser draws in software. The rest of the page need not go through that. */
const args = [
  '--use-angle=swiftshader',
  '--enable-unsafe-swiftshader',
  '--disable-gpu-compositing',
  '--disable-background-networking',
];

function onPath(commands, env) {
  const folders = (env.PATH ?? '').split(delimiter).filter(Boolean);
  return commands.flatMap((command) => folders.map((folder) => join(folder, command)));
}

function installedBrowsers(env) {
  // The installers for macOS and Windows leave the PATH alone.
  const windows = [env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA].filter(Boolean);
  return [
    ...onPath(COMMANDS, env),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    ...windows.map((folder) => join(folder, 'Google/Chrome/Application/chrome.exe')),
    ...windows.map((folder) => join(folder, 'Microsoft/Edge/Application/msedge.exe')),
  ];
}

/** The Chromium that comes as an npm package, with the system libraries and fonts that a bare machine lacks. */
async function packagedBrowser(env) {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('No browser found. Install Chrome, run "npx playwright install chromium" or set LIFEMAP_BROWSER.');
  }
  const entry = import.meta.resolve('@sparticuz/chromium');
  const { default: packaged } = await import(entry);
  // The package unpacks its libraries only on AWS Lambda, and does not export the function that does it.
  const { inflate } = await import(new URL('lambdafs.js', entry).href);
  const archive = new URL('../../bin/al2023.tar.br', entry);
  const [executablePath, libraries] = await Promise.all([packaged.executablePath(), inflate(fileURLToPath(archive))]);
  const LD_LIBRARY_PATH = [join(libraries, 'lib'), env.LD_LIBRARY_PATH].filter(Boolean).join(delimiter);
  // The package's own font settings look in /tmp, wherever the fonts were unpacked. Without fonts, text has no size.
  const fonts = join(tmpdir(), 'fonts');
  const FONTCONFIG_FILE = join(fonts, 'lifemap.conf');
  writeFileSync(FONTCONFIG_FILE, `<fontconfig><dir>${fonts}</dir><cachedir>${fonts}-cache</cachedir></fontconfig>`);
  return { executablePath, args, env: { ...env, FONTCONFIG_FILE, LD_LIBRARY_PATH } };
}

/** Playwright's launch options for the first of: LIFEMAP_BROWSER, an installed browser, Playwright's, the packaged. */
export async function findBrowser(env = process.env) {
  const chosen = env.LIFEMAP_BROWSER;
  if (chosen === 'packaged') return packagedBrowser(env);
  if (chosen && !existsSync(chosen)) throw new Error(`LIFEMAP_BROWSER is ${chosen}, but there is no such file.`);
  const executablePath = chosen || [...installedBrowsers(env), chromium.executablePath()].find(existsSync);
  return executablePath ? { executablePath, args } : packagedBrowser(env);
}

/** The same browser as on a locked-down desktop, where the map stays SVG. */
export function withoutWebGl(options) {
  const kept = options.args.filter((arg) => !arg.includes('swiftshader'));
  return { ...options, args: [...kept, '--disable-gpu', '--disable-software-rasterizer', '--disable-webgl'] };
}

/** The path of LIFEMAP_FIREFOX or of an installed Firefox, if there is one. */
export function findFirefox(env = process.env) {
  const chosen = env.LIFEMAP_FIREFOX;
  if (chosen && !existsSync(chosen)) throw new Error(`LIFEMAP_FIREFOX is ${chosen}, but there is no such file.`);
  const installed = [
    ...onPath(['firefox-esr', 'firefox'], env),
    '/Applications/Firefox.app/Contents/MacOS/firefox',
    ...(env.PROGRAMFILES ? [join(env.PROGRAMFILES, 'Mozilla Firefox/firefox.exe')] : []),
  ];
  return chosen || installed.find(existsSync);
}
