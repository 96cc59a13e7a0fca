import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { lexer, walkTokens } from 'marked';
import { beforeAll, describe, expect, test } from 'vitest';
import { chapters } from '../../src/dashboard/help/contents.ts';
import { readPage } from '../../src/dashboard/help/page.ts';
import { writeManualTown } from '../manualTown.ts';
import { builtCli, scratchFolder } from './command.ts';

const docs = readdirSync('docs').filter((name) => name.endsWith('.md'));
const pages = new Map(
  ['README.md', ...docs.map((name) => join('docs', name))].map((path) => [path, readFileSync(path, 'utf8')]),
);

function tokensOf(path, ...types) {
  const found = [];
  walkTokens(lexer(pages.get(path)), (token) => void (types.includes(token.type) && found.push(token)));
  return found;
}

const blocksOf = (path, language) =>
  tokensOf(path, 'code').flatMap(({ lang, text }) => (lang === language ? [text] : []));
const linesOf = (path, language) =>
  blocksOf(path, language).flatMap((text) => text.replaceAll('\\\n', ' ').split('\n'));

const folder = scratchFolder();

function runInTurn(calls) {
  const options = { cwd: folder, input: JSON.stringify(calls), maxBuffer: 1e8 };
  return JSON.parse(execFileSync(process.execPath, [resolve('tests/cli/runInTurn.js'), builtCli], options));
}

/** The words of a shell line, without its comment or its redirection. */
function wordsOf(line) {
  const words = line.replace(/\s+[#>].*/, '').match(/"[^"]*"|\S+/g);
  return words.map((word) => word.replaceAll('"', ''));
}

describe('the examples', () => {
  const commands = [...pages.keys()].flatMap((path) => linesOf(path, 'sh').map((line) => ({ path, line })));
  const scripts = [...pages.keys()].filter((path) => blocksOf(path, 'js').length > 0);
  let results;

  beforeAll(() => {
    writeManualTown(folder);
    const library = pathToFileURL(join(dirname(builtCli), 'index.js'));
    const addresses = scripts.map((path, k) => {
      const file = join(folder, `example-${k}.mjs`);
      writeFileSync(file, blocksOf(path, 'js').join('\n').replace("'lifemap'", `'${library}'`));
      return pathToFileURL(file);
    });
    const saving = wordsOf(
      'fit --areas areas.geojson --counts counts.csv --covariates covariates.csv --save city.lifemap',
    );
    results = runInTurn([saving, ...commands.map(({ line }) => wordsOf(line).slice(1)), ...addresses]).slice(1);
  }, 300_000);

  test.each(commands.map(({ path, line }, k) => [path, line, k]))('%s: %s', (_, line, k) => {
    const [program, ...args] = wordsOf(line);
    expect(program, 'A block that cannot run here is fenced as “sh not-run”.').toBe('lifemap');
    const { status, stdout, stderr } = results[k];
    expect(status, stderr).toBe(0);
    if (args[0] === 'report')
      expect(readFileSync(join(folder, args[args.indexOf('--out') + 1])).length).toBeGreaterThan(1000);
    else if (args[0] === 'example') expect(readdirSync(join(folder, args[1]))).toHaveLength(3);
    else expect(stdout).toMatch(/^\w+(,\w+)+\r?\n.+/);
  });

  test.each(scripts)('%s: its JavaScript', (path) => {
    const { status, stdout, stderr } = results[commands.length + scripts.indexOf(path)];
    expect(status, stderr).toBe(0);
    expect(stdout).toContain('area,');
    expect(stdout).not.toMatch(/undefined|NaN|\[object/);
  });

  test('are all of a kind that is run, or marked as not run', () => {
    const kinds = new Set([...pages.keys()].flatMap((path) => tokensOf(path, 'code').map(({ lang }) => lang)));
    expect([...kinds].sort()).toEqual(['', 'csv', 'js', 'json', 'python', 'r', 'sh', 'sh not-run']);
  });
});

describe('the command line', () => {
  const flagsIn = (text) => text.match(/(?<![\w-])--[a-z][a-z-]*/g) ?? [];
  const flags = new Map();

  beforeAll(() => {
    const [options, commands] = runInTurn([['--help']])[0].stdout.split('Commands:');
    flags.set('', flagsIn(options));
    const names = [...commands.matchAll(/^ {2}([a-z-]+)/gm)].map(([, name]) => name).filter((name) => name !== 'help');
    runInTurn(names.map((name) => [name, '--help'])).forEach(({ stdout }, k) => {
      flags.set(names[k], flagsIn(stdout.match(/^ {2}-\S+( --\S+)?/gm).join(' ')));
    });
  });

  test('has no command or flag that the manual leaves out', () => {
    expect(flags.get('fit')).toContain('--areas');
    const reference = pages.get(join('docs', 'command-line.md'));
    expect([...flags.keys()].filter((name) => name && !reference.includes(`[\`lifemap ${name}\`]`))).toEqual([]);
    const described = new Set(flagsIn(reference + pages.get(join('docs', 'validation.md'))));
    expect([...flags.values()].flat().filter((flag) => !described.has(flag))).toEqual([]);
  });

  test('has every flag of the examples that are not run', () => {
    const calls = [...pages.keys()].flatMap((path) =>
      linesOf(path, 'sh not-run').flatMap((line) => [...line.matchAll(/\blifemap ([a-z-]+) (.*)/g)]),
    );
    expect(calls.length).toBeGreaterThan(0);
    for (const [line, name, rest] of calls)
      expect(flags.get(name), line).toEqual(expect.arrayContaining(flagsIn(rest)));
  });
});

describe('the pages', () => {
  test.each([...pages.keys()])('%s has no broken link', (path) => {
    const leadsNowhere = ({ href }) => {
      const [file, anchor] = href.split('#');
      const target = file ? join(dirname(path), file) : path;
      if (!anchor || !pages.has(target)) return !existsSync(target);
      return !readPage(target, pages.get(target)).sections.some((section) => section.anchor === anchor);
    };
    const relative = tokensOf(path, 'link', 'image').filter(({ href }) => !/^https?:/.test(href));
    expect(relative.filter(leadsNowhere).map(({ href }) => href)).toEqual([]);
  });

  test.each([...pages.keys()])('%s names no source file that is gone', (path) => {
    const named = pages.get(path).match(/(?<![\w/])(src|tests|bench|scripts)\/[\w/.]*\.(tsx?|js)\b/g) ?? [];
    expect(named.filter((file) => !existsSync(file))).toEqual([]);
  });

  test('are all listed in the README and in Help', () => {
    expect(
      chapters
        .flat()
        .map((name) => `${name}.md`)
        .sort(),
    ).toEqual([...docs].sort());
    expect(docs.filter((name) => !pages.get('README.md').includes(`(docs/${name})`))).toEqual([]);
  });
});
