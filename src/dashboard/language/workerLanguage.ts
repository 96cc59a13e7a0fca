import { applyPack, currentPack } from '../../messages/catalogue.ts';
import type { LanguagePack } from '../../messages/translation.ts';

/** On the page: sends a worker the page's language, which holds for every message that is sent after it. */
export function inPageLanguage(worker: Worker): Worker {
  worker.postMessage({ languagePack: currentPack() });
  return worker;
}

/** In a worker, before it listens for anything else: takes the language that the page sends. */
export function followPageLanguage(): void {
  addEventListener('message', (event: MessageEvent<{ languagePack?: LanguagePack }>) => {
    if (!event.data.languagePack) return;
    event.stopImmediatePropagation();
    applyPack(event.data.languagePack);
  });
}
