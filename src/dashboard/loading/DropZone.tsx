import { useEffect, useRef, useState, type ReactElement } from 'react';
import { t } from '../../messages/catalogue.ts';

/** Takes files from its picker, and files or cells pasted anywhere on the page. It lights up for a drop, which the app takes. */
export function DropZone({ compact, onFiles }: { compact: boolean; onFiles: (files: File[]) => void }): ReactElement {
  const [over, setOver] = useState(false);
  const zone = useRef<HTMLLabelElement>(null);
  const pasted = useRef(0);
  useEffect(() => {
    const paste = ({ target, clipboardData }: ClipboardEvent): void => {
      const typing = target instanceof Element && target.matches('textarea, input:not([type="file"])');
      if (typing || !clipboardData || !zone.current?.offsetParent) return;
      // A spreadsheet offers a picture of the cells as well, so the text comes first.
      const text = clipboardData.getData('text/plain');
      if (/[\t,;].*[\r\n]+./.test(text.slice(0, 100_000))) {
        onFiles([new File([text], t('loading.drop.pasted', { number: ++pasted.current }))]);
      } else if (clipboardData.files.length > 0) onFiles([...clipboardData.files]);
    };
    window.addEventListener('paste', paste);
    return () => window.removeEventListener('paste', paste);
  }, [onFiles]);
  useEffect(() => {
    const follow = ({ type, dataTransfer }: DragEvent): void =>
      setOver(type === 'dragover' && Boolean(dataTransfer?.types.includes('Files')));
    const types = ['dragover', 'dragleave', 'drop'] as const;
    types.forEach((type) => window.addEventListener(type, follow));
    return () => types.forEach((type) => window.removeEventListener(type, follow));
  }, []);
  return (
    <label ref={zone} className="load-drop" data-over={over} data-compact={compact}>
      <input
        className="visually-hidden"
        data-testid="file-input"
        type="file"
        multiple
        onChange={({ target }) => {
          onFiles([...(target.files ?? [])]);
          // So that choosing the same file again, once mended, is a change.
          target.value = '';
        }}
      />
      {!compact && (
        <svg viewBox="0 0 24 24" aria-hidden="true">
          <path d="M12 15V4m-4.5 4.5L12 4l4.5 4.5M4 14v6h16v-6" />
        </svg>
      )}
      <span>{t(compact ? 'loading.drop.more' : 'loading.drop.first')}</span>
      <span className={compact ? 'button quiet' : 'button primary'}>{t('loading.drop.choose')}</span>
      {!compact && <span className="muted small">{t('loading.drop.paste')}</span>}
    </label>
  );
}
