import { useMemo, type ReactElement } from 'react';
import { formatRatio, withRange, type PickedArea } from '../../../charts/ages/ageFigures.ts';
import type { ClassScale } from '../../../charts/parts/colours.ts';
import { ink } from '../../../charts/parts/ink.ts';
import { KEY_HEIGHT } from '../../../charts/maps/MapKey.tsx';
import { hatchingKey, isImprecise } from '../../../charts/sentences/ruleSentences.ts';
import { FIGURE_WIDTH } from '../../../charts/parts/Sheet.tsx';
import { smallMapsLayout, type Panel, type SmallMapsLayout } from '../../../charts/maps/smallMaps.ts';
import { SmallMapsChart, SmallMapsMarks } from '../../../charts/maps/SmallMapsChart.tsx';
import { t } from '../../../messages/catalogue.ts';
import { formatList } from '../../../messages/numbers.ts';
import type { Study } from '../../../study/study.ts';
import type { Drawing } from '../../export/savedFigure.ts';
import { useEstimates } from '../../results.ts';
import { useDashboard } from '../../store.ts';
import { Figure } from '../figures/Figure.tsx';
import { AreaTable } from './AreaTable.tsx';
import { Pointing } from './Pointing.tsx';

interface Props {
  title: string;
  caption: string;
  legend: string;
  /** What the figure shows, in place of the measure, when it is saved. */
  subject: string;
  /** Keep it the same object between renders. */
  panels: readonly Panel[];
  scale: ClassScale;
  picks: readonly PickedArea[];
}

function layoutOf(study: Study, panels: readonly Panel[], width: number): SmallMapsLayout {
  return smallMapsLayout(study, panels.length, width, panels[0].title ? 38 : 0, 270);
}

/** The areas that the Map view hatches, and why. */
function useHatching(): { flagged: boolean[]; meaning: string } {
  const estimates = useEstimates();
  return useMemo(() => ({ flagged: estimates.areas.map(isImprecise), meaning: hatchingKey(estimates) }), [estimates]);
}

function Maps({ width, panels, picks, legend, scale }: Props & { width: number }): ReactElement {
  const study = useDashboard((state) => state.study);
  const layout = useMemo(() => layoutOf(study, panels, width), [study, panels, width]);
  const hatching = useHatching();
  const chart = useMemo(
    () => <SmallMapsChart layout={layout} panels={panels} scale={scale} title={legend} {...hatching} />,
    [layout, panels, scale, legend, hatching],
  );
  return (
    <Pointing
      width={width}
      height={layout.height + KEY_HEIGHT}
      picks={picks}
      marks={(shown) => <SmallMapsMarks layout={layout} picks={shown} />}
      at={(point) => {
        const found = layout.at(point);
        if (!found) return null;
        const { area, panel } = found;
        const figure = withRange(panels[panel].ratio, area, formatRatio) || t('dashboard.map.noEstimate');
        return { area, text: t('agePatterns.maps.pointed', { name: study.areas[area].name, figure }) };
      }}
    >
      {chart}
    </Pointing>
  );
}

/** Maps of ratios on shared breaks, with their table. */
export function RatioMaps(props: Props): ReactElement {
  const { title, caption, legend, subject, panels, scale, picks } = props;
  const study = useDashboard((state) => state.study);
  const hatching = useHatching();
  const saved: Drawing = () => {
    const layout = layoutOf(study, panels, FIGURE_WIDTH);
    const figure = (
      <SmallMapsChart layout={layout} panels={panels} scale={scale} title={legend} {...hatching}>
        <SmallMapsMarks layout={layout} picks={picks.map((pick) => ({ ...pick, colour: ink.text }))} />
      </SmallMapsChart>
    );
    const outlined = t('agePatterns.maps.outlined', { names: formatList(picks.map(({ name }) => name)) });
    return { figure, subject, caption: picks.length > 0 ? `${caption} ${outlined}` : caption };
  };
  return (
    <div className="ages-figure">
      <Figure title={title} caption={caption} saved={saved}>
        {(width) => <Maps {...props} width={width} />}
      </Figure>
      <AreaTable
        title={title}
        note={t('agePatterns.table.ranges', { what: legend })}
        headings={panels.map((panel) => panel.title ?? t('agePatterns.split.allAges'))}
        cell={(area, panel) => withRange(panels[panel].ratio, area, formatRatio)}
        picks={picks}
      />
    </div>
  );
}
