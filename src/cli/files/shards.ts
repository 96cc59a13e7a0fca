import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { version } from '../../../package.json';
import { firstFew, refuse } from '../../messages/refusal.ts';
import type { Design, Score, Shard } from '../../simulation/validation/validate.ts';
import type { Study } from '../../study/study.ts';

interface ShardRecord {
  /** Of the version, the data and the design, which all shards of one study share. */
  study: string;
  design: Design;
  shard: Shard;
  scores: Score[];
}

const hash = (value: unknown): string => createHash('sha256').update(JSON.stringify(value)).digest('hex');

/** One line, so that shards can be gathered in one file. JSON keeps every number to the last bit. */
export function shardLine({ counts, links }: Study, design: Design, shard: Shard, scores: Score[]): string {
  const record: ShardRecord = { study: hash([version, counts, links, design, shard.of]), design, shard, scores };
  return `${JSON.stringify({ checksum: hash(record), record })}\n`;
}

function parse(line: string): ShardRecord | undefined {
  try {
    const { checksum, record } = JSON.parse(line);
    return checksum === hash(record) ? record : undefined;
  } catch {
    return undefined;
  }
}

function linesOf(file: string): string[] {
  try {
    return readFileSync(file === '-' ? 0 : file, 'utf8')
      .trim()
      .split('\n');
  } catch (error) {
    return refuse('validation.merge.unreadable', { reason: (error as NodeJS.ErrnoException).code ?? '' }, { file });
  }
}

/** Refuses anything but each shard of one study, whole and once. */
export function readShards(files: readonly string[]): { design: Design; scores: Score[] } {
  const records = new Map<number, ShardRecord>();
  let first: ShardRecord | undefined;
  for (const file of files) {
    for (const [k, line] of linesOf(file).entries()) {
      const place = { file, row: k + 1 };
      const record = parse(line) ?? refuse('validation.merge.notShard', {}, place);
      first ??= record;
      if (record.study !== first.study) refuse('validation.merge.otherStudy', {}, place);
      if (records.has(record.shard.number)) refuse('validation.merge.twice', { ...record.shard }, place);
      records.set(record.shard.number, record);
    }
  }
  const { design, shard } = first!;
  const missing = Array.from({ length: shard.of }, (_, k) => k + 1).filter((number) => !records.has(number));
  if (missing.length > 0) refuse('validation.merge.missing', { of: shard.of, numbers: firstFew(missing) });
  return { design, scores: [...records.values()].flatMap((record) => record.scores) };
}
