import type { Command } from 'commander';
import { requireAccepted } from '../../intake/readStudy.ts';
import { behaviourFiles, ROLES_OF, type BehaviourChoices, type BehaviourFile } from '../../intake/records/choices.ts';
import { readBehaviour, type BehaviourFiles } from '../../intake/records/readBehaviour.ts';
import { refuse } from '../../messages/refusal.ts';
import { t } from '../../messages/catalogue.ts';
import type { Behaviour } from '../../study/behaviour.ts';
import type { Study } from '../../study/study.ts';
import { openFile } from '../files/inputs.ts';
import { listed, repeated, whole } from './values.ts';
import { report } from '../terminal.ts';

export interface BehaviourOptions {
  respondents?: string;
  records?: string;
  makeUp?: string;
  followUp?: number;
  riskFactors?: string[];
  ageGroups?: number[];
  heading?: string[];
  code?: string[];
  encoding?: string;
}

export function addBehaviourOptions(command: Command): Command {
  return command
    .option('--respondents <file>', t('records.cli.respondents'))
    .option('--records <file>', t('records.cli.records'))
    .option('--follow-up <years>', t('records.cli.followUp'), (text) => Number(text))
    .option('--make-up <file>', t('records.cli.makeUp'))
    .option('--risk-factors <columns>', t('records.cli.factors'), listed)
    .option('--age-groups <ages>', t('records.cli.ageGroups'), (text) => listed(text).map(whole))
    .option('--heading <file:role=heading>', t('records.cli.heading'), repeated)
    .option('--code <file:heading:code=meaning>', t('records.cli.code'), repeated);
}

const fileNamed = (name?: string): BehaviourFile | undefined => behaviourFiles.find((kind) => kind === name);

function behaviourChoices(options: BehaviourOptions): BehaviourChoices {
  const { riskFactors: factors, ageGroups, followUp, encoding } = options;
  const choices: BehaviourChoices = { factors, ageGroups, followUp, encoding };
  for (const text of options.heading ?? []) {
    const [, file, named, heading] = /^(.+?):(.+?)=(.*)$/s.exec(text) ?? [];
    const kind = fileNamed(file);
    const roles = ROLES_OF[kind ?? 'records'];
    const role = roles.find((one) => one === named);
    if (!kind || !role) refuse('records.cli.badHeading', { text, roles: roles.join(', ') });
    ((choices[kind] ??= {}).columns ??= []).push([role, heading]);
  }
  for (const text of options.code ?? []) {
    const [, file, heading, written, meant] = /^(.+?):(.+):(.*)=(.*)$/s.exec(text) ?? [];
    const kind = fileNamed(file) ?? refuse('records.cli.badCode', { text });
    ((choices[kind] ??= {}).codes ??= []).push([heading, written, meant]);
  }
  return choices;
}

/** Reads the files that the flags name, and reports how. */
export async function loadBehaviour(study: Study, options: BehaviourOptions): Promise<Behaviour> {
  const files: BehaviourFiles = {};
  for (const kind of behaviourFiles) {
    const path = options[kind === 'make-up' ? 'makeUp' : kind];
    if (path !== undefined) files[kind] = await openFile(path, kind);
  }
  const { behaviour, problems } = await readBehaviour(study, files, behaviourChoices(options));
  requireAccepted({ problems });
  report(problems);
  return behaviour!;
}
