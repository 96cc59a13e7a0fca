import { Analysis } from '../../analysis/analysis.ts';
import type { ExportInput } from '../../export/exportInput.ts';
import { loadExporter } from '../../export/loadExporter.ts';
import { InputError } from '../../messages/problems.ts';
import type { Problem } from '../../study/problem.ts';
import type { Study } from '../../study/study.ts';
import { followPageLanguage } from '../language/workerLanguage.ts';
import type { Snapshot } from '../run/coordinator.ts';

/** The fit arrives on the port that comes with the request. The study is the page's, which has the boundaries. */
export interface ExportRequest extends Omit<ExportInput, 'analysis'> {
  id: string;
  study: Study;
}

export type ExportEvent =
  { fraction: number } | { bytes: Uint8Array<ArrayBuffer> } | { problems: readonly Problem[] } | { cause: string };

const send = (event: ExportEvent, transfer: Transferable[] = []): void => postMessage(event, { transfer });

followPageLanguage();
addEventListener('message', ({ data: { id, study, ...choices }, ports: [port] }: MessageEvent<ExportRequest>) => {
  port.onmessage = async ({ data: { settings, fit } }: MessageEvent<Omit<Snapshot, 'study'>>) => {
    try {
      const make = await loadExporter(id);
      const input = { ...choices, analysis: new Analysis(study, settings, fit).withReading(choices.query) };
      const bytes = (await make(input, (fraction) => send({ fraction }))) as Uint8Array<ArrayBuffer>;
      send({ bytes }, [bytes.buffer]);
    } catch (error) {
      if (error instanceof InputError) send({ problems: error.problems });
      else send({ cause: error instanceof Error ? error.message : String(error) });
    }
  };
});
