// Builds the parts of dist/ whose sources have changed: node scripts/build.js [node] [app] [types]
import { createHash } from 'node:crypto';
import {
  chmodSync,
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { notices, recordPackages } from './notices.js';
import { root } from './npm.js';
import { buildWasm } from './wasm.js';

const SOURCES = [
  'src',
  'docs',
  'public',
  'scripts',
  'index.html',
  'package.json',
  'package-lock.json',
  'tsconfig.json',
];
const CONFIGS = ['vite.config.ts', 'vite.node.config.ts'];
const NOTICES = 'THIRD-PARTY-NOTICES.txt';

function fingerprint() {
  const hash = createHash('sha256');
  const add = (path) => {
    if (!statSync(path).isDirectory()) return hash.update(path).update(readFileSync(path));
    for (const name of readdirSync(path).sort()) add(join(path, name));
  };
  [...SOURCES, ...CONFIGS].filter(existsSync).forEach(add);
  return hash.digest('hex');
}

/** Runs Vite, and returns the names of the files that it wrote. */
async function bundle(options) {
  // Vite would otherwise ship React's development build when a test runner has set this.
  process.env.NODE_ENV = 'production';
  const { build } = await import('vite');
  const { output } = await build({ logLevel: 'warn', ...options });
  return output.map((file) => file.fileName);
}

const targets = {
  node: {
    product: 'dist/cli.js',
    async build() {
      const packages = new Set();
      const plugins = [recordPackages(packages)];
      const files = await bundle({ configFile: 'vite.node.config.ts', plugins, build: { license: false } });
      const leftOver = readdirSync('dist').filter((name) => name.endsWith('.js') && !files.includes(name));
      for (const name of leftOver) rmSync(join('dist', name));
      chmodSync('dist/cli.js', 0o755);
      writeFileSync(join('dist', NOTICES), notices(packages));
    },
  },
  app: {
    product: 'dist/app/index.html',
    async build() {
      await Promise.all([bundle({}), bundle({ mode: 'one-file', build: { outDir: 'dist' } })]);
      // The served app offers it for download.
      copyFileSync('dist/lifemap.html', 'dist/app/lifemap.html');
    },
  },
  types: {
    product: 'dist/types/index.d.ts',
    build: async () => (await import('./declarations.js')).writeDeclarations('src/index.ts', 'dist/types'),
  },
};

process.chdir(root);
const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(targets);
await buildWasm();
const current = fingerprint();
for (const name of names) {
  if (!Object.hasOwn(targets, name)) throw new Error(`No target "${name}". Choose from: ${Object.keys(targets)}.`);
  const stamp = `dist/.built-${name}`;
  if ([stamp, targets[name].product].every(existsSync) && readFileSync(stamp, 'utf8') === current) continue;
  console.error(`Building ${name}…`);
  mkdirSync('dist', { recursive: true });
  rmSync(stamp, { force: true });
  await targets[name].build();
  writeFileSync(stamp, current);
}
