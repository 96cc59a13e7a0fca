import type { Sampled } from '../../sampler/target.ts';
import { mediationJob } from '../mediation/mediationJob.ts';
import { mortalityJob } from './mortalityJob.ts';

/** What chains can sample. Each is built in its worker, from plain data. */
const kinds = {
  mortality: mortalityJob,
  mediation: mediationJob,
};

export type JobKind = keyof typeof kinds;
export type LayoutOf<Kind extends JobKind> = ReturnType<(typeof kinds)[Kind]>['layout'];

export interface Job<Kind extends JobKind = JobKind> {
  kind: Kind;
  input: Parameters<(typeof kinds)[Kind]>[0];
  seed: number;
}

export function build({ kind, input }: Job): Sampled<unknown> {
  return kinds[kind](input as never);
}
