import { useMemo, useState, type ReactElement } from 'react';
import { worstMoves } from '../../../../measures/priorities/worstMoves.ts';
import { correctionSentences } from '../../../../charts/sentences/homeSentences.ts';
import type { Estimates, Smoothed } from '../../../../measures/results/estimates.ts';
import { wordingOf } from '../../../../measures/wording.ts';
import { t } from '../../../../messages/catalogue.ts';
import { formatChance, formatNumber } from '../../../../messages/numbers.ts';
import { AreaMap } from '../../../map/AreaMap.tsx';
import { LinkedCamera } from '../../../map/camera.ts';
import { Legend } from '../../../map/Legend.tsx';
import { useEstimates } from '../../../results.ts';
import { sideJob } from '../../../run/sideJob.ts';
import { useDashboard } from '../../../store.ts';
import { JobControl } from '../JobControl.tsx';
import { correctionColours } from './correctionColours.ts';

const job = sideJob('uncorrected');
const { useJob } = job;
const SIDES = ['uncorrected', 'corrected'] as const;
const COLUMNS = ['area', 'move', ...SIDES, 'rank', 'chance'] as const;

/** The two fits can be compared only while they answer the same question. */
const subjectOf = ({ measure, sex, worst, period, rule }: Estimates): string =>
  JSON.stringify([measure, sex, worst, period, rule]);

interface Pair {
  corrected: Estimates;
  uncorrected: Estimates;
}

function Maps({ corrected, uncorrected }: Pair): ReactElement {
  const [camera] = useState(() => new LinkedCamera());
  const addedLinks = useDashboard((state) => state.study.links).some((link) => link.kind === 'added');
  const { scale, fills } = useMemo(() => correctionColours([uncorrected, corrected]), [uncorrected, corrected]);
  const { axis, figure } = wordingOf(corrected);
  const describe = (area: number): string[] =>
    SIDES.flatMap((side) => {
      const { smoothed } = { corrected, uncorrected }[side].areas[area];
      return smoothed ? [t(`homes.compare.value.${side}`, { value: figure(smoothed.estimate) })] : [];
    });
  return (
    <div className="homes-figure">
      <div className="homes-maps">
        {SIDES.map((side, k) => (
          <figure key={side}>
            <h4>{t(`homes.compare.${side}`)}</h4>
            <div>
              <AreaMap
                label={t(`homes.compare.${side}`)}
                fills={fills[k]}
                describe={describe}
                camera={camera}
                hideNames
              />
            </div>
          </figure>
        ))}
      </div>
      <Legend title={axis} scale={scale} hatched={fills.flat().includes(null)} addedLinks={addedLinks} />
      <p className="muted small">{t('homes.compare.sameScale')}</p>
    </div>
  );
}

function Moves({ corrected, uncorrected }: Pair): ReactElement {
  const moves = worstMoves(corrected, uncorrected);
  const { figure } = wordingOf(corrected);
  const cells = (area: number): string[] => {
    const both = (say: (figures: Smoothed) => string): { from: string; to: string } => {
      const [from, to] = [uncorrected, corrected].map(({ areas }) => areas[area].smoothed);
      return { from: from ? say(from) : '–', to: to ? say(to) : '–' };
    };
    const { from, to } = both(({ estimate }) => figure(estimate));
    const changes = [both(({ rank }) => formatNumber(rank)), both(({ pWorst }) => formatChance(pWorst))];
    return [from, to, ...changes.map((change) => t('homes.compare.fromTo', change))];
  };
  return (
    <table className="checks-table">
      <thead>
        <tr>
          {COLUMNS.map((column) => (
            <th key={column} scope="col">
              {t(`homes.compare.column.${column}`, { worst: corrected.worst })}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {(['enters', 'leaves', 'stays'] as const).flatMap((move) =>
          moves[move].map((area) => (
            <tr key={area}>
              <th scope="row">{corrected.areas[area].name}</th>
              <td className={move === 'stays' ? 'muted' : undefined}>{t(`homes.compare.move.${move}`)}</td>
              {cells(area).map((text, k) => (
                <td key={k}>{text}</td>
              ))}
            </tr>
          )),
        )}
      </tbody>
    </table>
  );
}

/** The corrected results beside those of a second fit with no correction. */
export function Correction(): ReactElement {
  const corrected = useEstimates();
  const { measure, worst } = corrected;
  const drawn = useDashboard((state) => state.study.areas.some((area) => area.geometry));
  const uncorrected = useJob((state) => state.result)?.find((one) => subjectOf(one) === subjectOf(corrected));
  return (
    <>
      <JobControl job={job} label={t('homes.compare.start')} onStart={() => void job.start({ measure, worst })} />
      <p className="checks-answer" role="status">
        {uncorrected && correctionSentences(corrected, uncorrected).join(' ')}
      </p>
      {uncorrected && drawn && <Maps corrected={corrected} uncorrected={uncorrected} />}
      {uncorrected && <Moves corrected={corrected} uncorrected={uncorrected} />}
    </>
  );
}
