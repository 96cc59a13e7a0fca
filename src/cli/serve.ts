import { fileURLToPath } from 'node:url';
import type { AddressInfo } from 'node:net';
import { Command } from 'commander';
import { refuse } from '../messages/refusal.ts';
import { language, t } from '../messages/catalogue.ts';
import { wholeBetween } from './options/values.ts';
import { print, say } from './terminal.ts';

/** A browser keeps what a page stores by port, so the same one is used whenever it is free. */
const USUAL_PORT = 4747;

interface ServeOptions {
  port?: number;
  open: boolean;
  lang?: string;
}

async function listen(chosen: number | undefined): Promise<string> {
  const { serveApp } = await import('./server.ts');
  const folder = fileURLToPath(new URL('app', import.meta.url));
  const server = await serveApp(folder, chosen ?? USUAL_PORT).catch((error: NodeJS.ErrnoException) => {
    if (error.syscall !== 'listen') throw error;
    if (chosen === undefined) return serveApp(folder, 0);
    const code = error.code === 'EADDRINUSE' ? 'cli.serve.portBusy' : 'cli.serve.portDenied';
    refuse(code, { port: chosen });
  });
  const { address, port } = server.address() as AddressInfo;
  return `http://${address}:${port}/`;
}

async function openBrowser(url: string): Promise<void> {
  const { spawn } = await import('node:child_process');
  const openers: Partial<Record<NodeJS.Platform, string[]>> = {
    darwin: ['open'],
    win32: ['rundll32', 'url.dll,FileProtocolHandler'],
  };
  const [program, ...leading] = openers[process.platform] ?? ['xdg-open'];
  spawn(program, [...leading, url], { stdio: 'ignore', detached: true })
    .on('error', () => say(t('cli.serve.notOpened')))
    .on('exit', (code) => code && say(t('cli.serve.notOpened')))
    .unref();
}

async function serve(options: ServeOptions, command: Command): Promise<void> {
  if (command.args.length > 0) {
    const names = command.commands.map((known) => known.name()).join(', ');
    refuse('cli.serve.unknownCommand', { name: command.args[0], names });
  }
  const url = (await listen(options.port)) + (options.lang === undefined ? '' : `?lang=${language()}`);
  print(`${t('cli.serve.listening', { url })}\n`);
  say(t('cli.serve.stop'));
  if (options.open) await openBrowser(url);
}

export function serveCommand(): Command {
  return new Command('lifemap')
    .description(t('cli.serve.summary'))
    .option('--port <number>', t('cli.serve.port', { port: USUAL_PORT }), wholeBetween(0, 65_535))
    .option('--no-open', t('cli.serve.noOpen'))
    .allowExcessArguments()
    .action(serve);
}
