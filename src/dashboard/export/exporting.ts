import { transfer } from 'comlink';
import { create } from 'zustand';
import type { Exporter } from '../../export/exporters.ts';
import { fileName } from '../../export/fileName.ts';
import { problem } from '../../messages/problems.ts';
import type { Problem } from '../../study/problem.ts';
import { inPageLanguage } from '../language/workerLanguage.ts';
import { useStory } from '../present/storyStore.ts';
import { ask } from '../run/estimation.ts';
import { useDashboard } from '../store.ts';
import { download } from '../ui/download.ts';
import { useShortlist } from '../views/priorities/shortlist/shortlistStore.ts';
import type { ExportEvent, ExportRequest } from './export.worker.ts';
import ExportWorker from './export.worker.ts?worker';
import { useExportChoices } from './exportChoices.ts';

export type Exporting =
  | { status: 'idle' }
  | { status: 'working'; exporter: Exporter; fraction?: number }
  | { status: 'saved'; file: string }
  | { status: 'failed'; problems: readonly Problem[] };

export const useExporting = create<Exporting>()(() => ({ status: 'idle' }));

let worker: Worker | undefined;

function end(outcome: Exporting): void {
  worker?.terminate();
  worker = undefined;
  useExporting.setState(outcome, true);
}

export function cancelExport(): void {
  end({ status: 'idle' });
}

useDashboard.subscribe(({ run }, before) => {
  if (run.status !== 'finished' && before.run.status === 'finished') cancelExport();
});

/** Makes a file on a worker of its own, so that the views go on answering and Cancel ends it at once. */
export function startExport(exporter: Exporter): void {
  const { study, title, estimates, measure, sex, worst, reading } = useDashboard.getState();
  if (!estimates) return;
  end({ status: 'working', exporter });
  const parts = [exporter.id === exporter.extension ? '' : exporter.id, exporter.everySex || sex === 'all' ? '' : sex];
  const file = fileName(parts, { ...estimates, measure }, exporter.extension);
  const own = (worker = inPageLanguage(new ExportWorker({ name: 'lifemap-export' })));
  const fail = (cause: string): void => {
    if (own === worker) end({ status: 'failed', problems: [problem('error', 'exports.menu.failed', { cause })] });
  };
  own.onerror = (event) => fail(event.message ?? event.type);
  own.onmessage = ({ data }: MessageEvent<ExportEvent>) => {
    if (own !== worker) return;
    if ('fraction' in data) return useExporting.setState({ status: 'working', exporter, ...data }, true);
    if ('cause' in data) return fail(data.cause);
    if ('problems' in data) return end({ status: 'failed', ...data });
    download(file, data.bytes, exporter.mediaType);
    end({ status: 'saved', file });
  };
  const story = useStory.getState().story ?? undefined;
  const shortlist = useShortlist.getState().options;
  const query = { ...reading, measure, sex, worst };
  const request: ExportRequest = {
    id: exporter.id,
    study,
    title,
    query,
    story,
    shortlist,
    ...useExportChoices.getState(),
  };
  const { port1, port2 } = new MessageChannel();
  own.postMessage(request, [port1]);
  void ask((fit) => fit.sendFit(transfer(port2, [port2]))).then((cause) => cause && fail(cause));
}
