import { proxy, transfer, wrap, type Endpoint, type Remote } from 'comlink';
import { CHAINS } from '../../analysis/sampling/fit.ts';
import type { Settings } from '../../analysis/input/settings.ts';
import type { Problem } from '../../study/problem.ts';
import type { Study } from '../../study/study.ts';
import { onLanguageChange } from '../language/languageStore.ts';
import { inPageLanguage } from '../language/workerLanguage.ts';
import ChainsWorker from './chains.worker.ts?worker';
import type { Coordinator, JobOutcome, JobReport, RunEvent, Snapshot } from './coordinator.ts';
import CoordinatorWorker from './coordinator.worker.ts?worker';
import type { JobName } from './jobs.ts';

/**
 * Comlink holds on to a worker until its proxy is collected. The worker's listeners lead back to that proxy, and through
 * any unanswered call to the study, so neither would ever be freed unless the listeners end with the session.
 */
function listenedToUntil(signal: AbortSignal, worker: Worker): Endpoint {
  return {
    postMessage: (message, transferred = []) => worker.postMessage(message, transferred),
    addEventListener: (type, listener) => worker.addEventListener(type, listener, { signal }),
    removeEventListener: (type, listener) => worker.removeEventListener(type, listener),
  };
}

/** The workers of one fit or side job. The page starts them all itself, so that it can end them all. */
export class Session {
  readonly coordinator: Remote<Coordinator>;

  onDeath: (cause: string) => void;

  private readonly workers = new Set<Worker>();
  /** Aborted with null by `close`, and with an error when a worker dies. */
  private readonly life = new AbortController();

  constructor(onDeath: (cause: string) => void) {
    this.onDeath = onDeath;
    const worker = this.watch(inPageLanguage(new CoordinatorWorker({ name: 'lifemap-coordinator' })));
    const stopFollowing = onLanguageChange(() => inPageLanguage(worker));
    this.life.signal.addEventListener('abort', stopFollowing);
    this.coordinator = wrap<Coordinator>(listenedToUntil(this.life.signal, worker));
  }

  run(study: Study, settings: Settings, report: (event: RunEvent) => void): Promise<readonly Problem[]> {
    // Boundaries are large and play no part in a fit.
    const areas = study.areas.map(({ id, name }) => ({ id, name }));
    return this.withChains((ports) => this.coordinator.run({ ...study, areas }, settings, ports, proxy(report)));
  }

  runJob(name: JobName, snapshot: Snapshot, input: unknown, report: JobReport): Promise<JobOutcome> {
    return this.withChains<JobOutcome>((ports) => this.coordinator.runJob(name, snapshot, input, ports, proxy(report)));
  }

  private async withChains<Result>(work: (ports: MessagePort[]) => Promise<Result>): Promise<Result> {
    const length = Math.min(CHAINS, navigator.hardwareConcurrency || 2);
    const chains = Array.from({ length }, () => this.watch(new ChainsWorker({ name: 'lifemap-chains' })));
    const ports = chains.map((worker) => {
      const { port1, port2 } = new MessageChannel();
      worker.postMessage(null, [port1]);
      return port2;
    });
    try {
      return await work(transfer(ports, ports));
    } finally {
      for (const worker of chains) worker.terminate();
    }
  }

  /** A call to a worker that has ended never settles. This gives null after `close` or an abort, and rejects if one dies. */
  unlessEnded<Answer>(call: Promise<Answer>, wanted?: AbortSignal): Promise<Answer | null> {
    const { signal } = this.life;
    const settled = new AbortController();
    return new Promise<Answer | null>((resolve, reject) => {
      const end = (): void => (signal.reason instanceof Error ? reject(signal.reason) : resolve(null));
      for (const cause of wanted ? [signal, wanted] : [signal]) {
        if (cause.aborted) end();
        cause.addEventListener('abort', end, { signal: settled.signal });
      }
      call.then(resolve, reject);
    }).finally(() => settled.abort());
  }

  close(): void {
    this.life.abort(null);
    for (const worker of this.workers) worker.terminate();
  }

  private watch(worker: Worker): Worker {
    this.workers.add(worker);
    const die = (cause: string): void => {
      this.life.abort(new Error(cause));
      this.onDeath(cause);
    };
    const { signal } = this.life;
    worker.addEventListener('error', (event) => die(event.message ?? event.type), { signal });
    worker.addEventListener('messageerror', (event) => die(event.type), { signal });
    return worker;
  }
}
