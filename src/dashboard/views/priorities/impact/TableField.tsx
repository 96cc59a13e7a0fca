import { useRef, useState, type ReactElement } from 'react';
import type { Scenario } from '../../../../analysis/impact/scenario.ts';
import { attemptAsync } from '../../../../messages/refusal.ts';
import { t } from '../../../../messages/catalogue.ts';
import { problem } from '../../../../messages/problems.ts';
import type { Problem } from '../../../../study/problem.ts';
import { Button } from '../../../ui/Button.tsx';
import { Notices } from '../../../ui/Notice.tsx';

/** These tables have a few dozen rows. The limit keeps a wrong file from holding up the page. */
const MOST_BYTES = 500_000;

interface Props {
  kind: 'causes' | 'factors';
  loaded: boolean;
  onLoad: (change: Scenario) => void;
  onRemove: () => void;
}

/** Loads a table of causes or of impact factors. */
export function TableField({ kind, loaded, onLoad, onRemove }: Props): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  const [problems, setProblems] = useState<Problem[]>([]);
  const load = async (chosen: File): Promise<void> => {
    if (chosen.size > MOST_BYTES)
      return setProblems([problem('error', 'impact.table.large', {}, { file: chosen.name })]);
    const { readCauses, readFactors } = await import('../../../../intake/scenarioTables.ts');
    const file = { name: chosen.name, bytes: new Uint8Array(await chosen.arrayBuffer()) };
    const found: Problem[] = [];
    await attemptAsync(found, async () =>
      onLoad(kind === 'causes' ? { causes: await readCauses(file) } : { factors: await readFactors(file) }),
    );
    setProblems(found);
  };
  return (
    <div className="impact-table-field">
      <Button onClick={loaded ? onRemove : () => input.current?.click()}>
        {t(`impact.field.${kind}.${loaded ? 'remove' : 'load'}`)}
      </Button>
      <span className="muted small">{t(`impact.field.${kind}.hint`)}</span>
      <input
        ref={input}
        type="file"
        hidden
        data-testid={`impact-${kind}`}
        onChange={({ target }) => {
          const [chosen] = target.files ?? [];
          if (chosen) void load(chosen);
          target.value = '';
        }}
      />
      <Notices problems={problems} />
    </div>
  );
}
