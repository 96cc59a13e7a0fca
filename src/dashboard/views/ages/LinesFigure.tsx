import { useMemo, type ReactElement } from 'react';
import type { PickedArea } from '../../../charts/ages/ageFigures.ts';
import { ageLinesLayout, type AgeLines } from '../../../charts/ages/ageLines.ts';
import { AgeLinesChart, AgeLinesMarks } from '../../../charts/ages/AgeLinesChart.tsx';
import { bandLabel } from '../../../study/ages.ts';
import { CHART_WIDTH } from '../../export/drawings.tsx';
import type { Disclosed, Drawing } from '../../export/savedFigure.ts';
import { Figure } from '../figures/Figure.tsx';
import { AreaTable } from './AreaTable.tsx';
import { Pointing } from './Pointing.tsx';

interface Props {
  /** Keep it the same object between renders. */
  lines: AgeLines;
  subject: string;
  picks: readonly PickedArea[];
  cell: (area: number, band: number) => string;
  note?: string;
  /** The lines as they may be saved, where that is not as they are shown. */
  disclose?: (disclosed: Disclosed) => { lines: AgeLines; hides: boolean };
}

const HEIGHT = 330;

function Lines({ lines, picks, width }: Pick<Props, 'lines' | 'picks'> & { width: number }): ReactElement {
  const layout = useMemo(() => ageLinesLayout(lines, { width, height: HEIGHT }), [lines, width]);
  const chart = useMemo(() => <AgeLinesChart lines={lines} layout={layout} />, [lines, layout]);
  return (
    <Pointing
      width={width}
      height={HEIGHT}
      picks={picks}
      marks={(shown) => <AgeLinesMarks lines={lines} layout={layout} picks={shown} />}
      at={(point) => {
        const area = layout.at(point);
        return area === null ? null : { area };
      }}
    >
      {chart}
    </Pointing>
  );
}

/** Every area's line over age, with its table. */
export function LinesFigure({ lines, subject, picks, cell, note = lines.axis, disclose }: Props): ReactElement {
  const { title, caption, ages } = lines;
  const saved: Drawing = (disclosed) => {
    const { lines: shown, hides } = disclose?.(disclosed) ?? { lines, hides: false };
    const layout = ageLinesLayout(shown, { width: CHART_WIDTH, height: 380 });
    const figure = (
      <AgeLinesChart lines={shown} layout={layout}>
        <AgeLinesMarks lines={shown} layout={layout} picks={picks} />
      </AgeLinesChart>
    );
    return { figure, caption, subject, hides };
  };
  const headings = ages.map((_, band) => bandLabel(ages, band).replace('-', '–'));
  return (
    <div className="ages-figure">
      <Figure title={title} caption={caption} saved={saved}>
        {(width) => <Lines lines={lines} picks={picks} width={width} />}
      </Figure>
      <AreaTable title={title} note={note} headings={headings} cell={cell} picks={picks} />
    </div>
  );
}
