import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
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

export const NO_BROWSER =
  'No browser found. Install Chromium, Chrome or Edge (on Debian, "apt-get install chromium"), or set LIFEMAP_BROWSER to its path.';

/** The path of the first of: LIFEMAP_BROWSER, an installed browser, Playwright's own. */
export function browserPath(env = process.env) {
  const chosen = env.LIFEMAP_BROWSER;
  if (chosen && !existsSync(chosen)) throw new Error(`LIFEMAP_BROWSER is ${chosen}, but there is no such file.`);
  return chosen || [...installedBrowsers(env), chromium.executablePath()].find(existsSync);
}

/** Playwright's launch options for that browser. */
export function findBrowser(env = process.env) {
  const executablePath = browserPath(env);
  if (!executablePath) throw new Error(NO_BROWSER);
  return { executablePath, args };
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
