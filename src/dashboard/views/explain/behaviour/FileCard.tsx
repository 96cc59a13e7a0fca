import { useRef, type DragEvent, type ReactElement } from 'react';
import { behaviourTemplates } from '../../../../export/examples/behaviourFiles.ts';
import type { BehaviourFile } from '../../../../intake/records/choices.ts';
import { t } from '../../../../messages/catalogue.ts';
import { formatPercent } from '../../../../messages/numbers.ts';
import { Button } from '../../../ui/Button.tsx';
import { download } from '../../../ui/download.ts';
import { chooseFile, useBehaviour } from './behaviourStore.ts';
import { FileReading } from './FileReading.tsx';

/** One of the files: what it should hold, a place to choose or drop it, and how it was read. */
export function FileCard({ kind }: { kind: BehaviourFile }): ReactElement {
  const { files, reading } = useBehaviour();
  const input = useRef<HTMLInputElement>(null);
  const [file, layout, title] = [files[kind], reading?.layouts[kind], t(`records.view.kind.${kind}`)];
  const drop = (event: DragEvent): void => {
    event.preventDefault();
    event.stopPropagation();
    const [dropped] = event.dataTransfer.files;
    if (dropped) void chooseFile(kind, dropped);
  };
  const { used = 0, deaths = 0, yeses } = layout ?? {};
  return (
    <section className="behaviour-file" aria-label={title} onDragOver={(event) => event.preventDefault()} onDrop={drop}>
      <h3>{title}</h3>
      {file ? (
        <p className="behaviour-name">{file.name}</p>
      ) : (
        <p className="muted small">{t(`records.view.hint.${kind}`)}</p>
      )}
      {file && kind !== 'make-up' && yeses && (
        <div className="small">
          <p>{t(`records.view.used.${kind}`, { used, deaths })}</p>
          <p className="muted">
            {yeses
              .map((count, k) =>
                t('records.view.has', { name: reading!.factors[k], share: formatPercent(count / used) }),
              )
              .join(', ')}
          </p>
        </div>
      )}
      <div className="button-row">
        <Button aria-label={t('records.view.chooseFor', { kind: title })} onClick={() => input.current?.click()}>
          {t('records.view.choose')}
        </Button>
        <Button
          variant="quiet"
          aria-label={
            file ? t('loading.removeFile', { file: file.name }) : t('records.view.templateFor', { kind: title })
          }
          onClick={() => (file ? void chooseFile(kind) : download(`${kind}-template.csv`, behaviourTemplates[kind]))}
        >
          {t(file ? 'loading.remove' : 'records.view.template')}
        </Button>
      </div>
      <input
        ref={input}
        type="file"
        hidden
        data-testid={`behaviour-${kind}`}
        onChange={({ target }) => {
          const [chosen] = target.files ?? [];
          if (chosen) void chooseFile(kind, chosen);
          target.value = '';
        }}
      />
      {file && layout && <FileReading kind={kind} layout={layout} />}
    </section>
  );
}
