import { availableParallelism } from 'node:os';
import type { Progress } from '../analysis/analyse.ts';
import type { SampleOptions } from '../analysis/sampling/sample.ts';
import { t } from '../messages/catalogue.ts';
import { formatPercent } from '../messages/numbers.ts';
import { say } from './terminal.ts';
import { withThreads } from './threads.ts';

const ERASE_LINE = '\r\x1b[K';

/** One line that rewrites itself in a terminal. A log gets a line for each fifth of the work. */
class ProgressLine {
  private fifths = -1;

  show({ stage, fraction, draws }: Progress): void {
    const fifths = Math.floor(5 * fraction);
    if (!process.stderr.isTTY && fifths === this.fifths) return;
    this.fifths = fifths;
    const line = t(`cli.fit.${stage}`, { percent: formatPercent(fraction), draws });
    if (process.stderr.isTTY) process.stderr.write(ERASE_LINE + line);
    else say(line);
  }

  clear(): void {
    if (process.stderr.isTTY) process.stderr.write(ERASE_LINE);
  }
}

/** Runs some sampling on this many threads, with its progress on standard error. */
export async function withProgress<Result>(
  threads: number | undefined,
  work: (options: Omit<SampleOptions, 'onPreview'>) => Promise<Result>,
): Promise<Result> {
  const line = new ProgressLine();
  try {
    return await withThreads(threads ?? availableParallelism(), (hosts) =>
      work({ hosts, onProgress: (now) => line.show(now) }),
    );
  } finally {
    line.clear();
  }
}
