import { accessSync, constants, existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { refuse } from '../../messages/refusal.ts';
import { t } from '../../messages/catalogue.ts';
import { formatList } from '../../messages/numbers.ts';
import { say } from '../terminal.ts';

function inFolder(folder: string, write: () => void): void {
  try {
    write();
  } catch (error) {
    const reason = (error as NodeJS.ErrnoException).code ?? String(error);
    refuse('cli.cannotWrite', { reason }, { file: folder });
  }
}

/** Called before a long run, so that a folder which cannot be used is refused at once. */
export function prepareFolder(folder: string): void {
  inFolder(folder, () => {
    mkdirSync(folder, { recursive: true });
    accessSync(folder, constants.W_OK);
  });
}

/** Every file is written in full under another name before any takes its place, so none is ever left half written. */
export function writeFiles(folder: string, files: Record<string, string | Uint8Array>): void {
  // With a listener, Ctrl+C waits until the code below has finished.
  process.once('SIGINT', () => process.kill(process.pid, 'SIGINT'));
  const names = Object.keys(files);
  const draft = (name: string): string => join(folder, `.${name}.${process.pid}.tmp`);
  inFolder(folder, () => {
    try {
      for (const name of names) writeFileSync(draft(name), files[name], { flush: true });
      for (const name of names) renameSync(draft(name), join(folder, name));
    } finally {
      for (const name of names) rmSync(draft(name), { force: true });
    }
  });
}

export function writeAndSay(folder: string, files: Record<string, string>): void {
  prepareFolder(folder);
  writeFiles(folder, files);
  say(t('records.cli.written', { files: formatList(Object.keys(files)), folder }));
}

/** A template or example that has since been edited must not be written over. */
export function writeNew(folder: string, files: Record<string, string>): void {
  const taken = Object.keys(files).find((name) => existsSync(join(folder, name)));
  if (taken) refuse('records.cli.exists', {}, { file: join(folder, taken) });
  writeAndSay(folder, files);
}

export function writeFile(file: string, content: string | Uint8Array): void {
  writeFiles(dirname(file), { [basename(file)]: content });
}
