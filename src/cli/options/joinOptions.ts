import type { Command } from 'commander';
import type { Choices } from '../../intake/choices.ts';
import { refuse } from '../../messages/refusal.ts';
import { t } from '../../messages/catalogue.ts';
import { repeated } from './values.ts';

export interface JoinOptions {
  id?: string;
  name?: string;
  match?: string[];
  leaveOut?: string[];
  leaveOutUnmatched?: boolean;
  merge?: string[];
  link?: string[];
  unlink?: string[];
}

/** The flags that need boundaries or neighbours. */
export function addJoinOptions(command: Command): Command {
  return command
    .option('--id <property>', t('intake.option.id'))
    .option('--name <property>', t('intake.option.name'))
    .option('--match <counts=boundary>', t('intake.option.match'), repeated)
    .option('--leave-out-unmatched', t('intake.option.leaveOutUnmatched'))
    .option('--link <a,b>', t('intake.option.link'), repeated)
    .option('--unlink <a,b>', t('intake.option.unlink'), repeated);
}

/** The flags that change which areas there are, with or without a map. */
export function addEditOptions(command: Command): Command {
  return command
    .option('--leave-out <area>', t('intake.option.leaveOut'), repeated)
    .option('--merge <a+b>', t('intake.option.merge'), repeated);
}

function halves(text: string): [string, string] | undefined {
  const parts = /^([^=]+)=(.+)$/s.exec(text);
  return parts ? [parts[1].trim(), parts[2].trim()] : undefined;
}

export function joinChoices({
  id,
  name,
  match,
  leaveOut,
  leaveOutUnmatched,
  merge,
  link,
  unlink,
}: JoinOptions): Choices {
  return {
    id,
    name,
    matches: match?.map((text) => halves(text) ?? refuse('intake.flags.match', { text })),
    leaveOut,
    leaveOutUnmatched,
    merges: merge?.map((text) => {
      const [title, areas] = halves(text) ?? [undefined, text];
      return { areas: [areas], name: title };
    }),
    link: link?.map((text) => [text]),
    unlink: unlink?.map((text) => [text]),
  };
}
