import { memo, type CSSProperties, type ReactElement } from 'react';
import { isWithheld, starred } from '../../../charts/sentences/ruleSentences.ts';
import type { AreaEstimate } from '../../../measures/results/estimates.ts';
import { t } from '../../../messages/catalogue.ts';
import { formatChance, formatNumber } from '../../../messages/numbers.ts';
import { useDashboard } from '../../store.ts';
import { ownFlags } from './rankingOrder.ts';

interface Props {
  area: AreaEstimate;
  /** In the study. */
  position: number;
  rowIndex: number;
  height: number;
  /** Where a value lies across the column of intervals. */
  percent: (value: number) => number;
  figure: (value: number) => string;
  number: (value: number) => string;
  region: number;
  showTruth: boolean;
  showFlags: boolean;
  showMethod: boolean;
}

export const RankingRow = memo(function RankingRow({
  area,
  position,
  rowIndex,
  height,
  percent,
  figure,
  number,
  region,
  showTruth,
  showFlags,
  showMethod,
}: Props): ReactElement {
  const selected = useDashboard((state) => state.selected === position);
  const hovered = useDashboard((state) => state.hovered === position);
  const select = useDashboard((state) => state.select);
  const hover = useDashboard((state) => state.hover);
  const { smoothed, raw } = area;
  const missing = t('views.ranking.missing');
  const range = (lower: string, upper: string): string =>
    lower === upper ? lower : t('views.ranking.range', { lower, upper });
  const flags = ownFlags(area);
  return (
    <tr
      data-area-id={area.id}
      data-selected={selected}
      data-hovered={hovered}
      aria-rowindex={rowIndex}
      style={{ height }}
      onClick={() => select(position)}
      onPointerEnter={() => hover(position)}
    >
      <td data-column="rank">{smoothed ? formatNumber(smoothed.rank) : missing}</td>
      <th scope="row" data-column="name">
        <button type="button" title={area.name} aria-current={selected}>
          {area.name}
        </button>
      </th>
      <td data-column="estimate">
        {smoothed ? figure(smoothed.estimate) : isWithheld(area) ? t('hybrid.rule.withheld') : missing}
        <span className="ranking-stars">{starred(area, '')}</span>
      </td>
      <td data-column="interval">
        {smoothed && (
          <div className="ranking-drawn">
            <span style={{ '--characters': 2 * number(2 * region).length + 1 } as CSSProperties}>
              {range(number(smoothed.lower), number(smoothed.upper))}
            </span>
            <svg aria-hidden height={height}>
              <line className="region" x1={`${percent(region)}%`} x2={`${percent(region)}%`} y2="100%" />
              <line x1={`${percent(smoothed.lower)}%`} x2={`${percent(smoothed.upper)}%`} y1="50%" y2="50%" />
              <circle cx={`${percent(smoothed.estimate)}%`} cy="50%" r="0.22em" />
            </svg>
          </div>
        )}
      </td>
      <td data-column="sd">{smoothed && number(smoothed.sd)}</td>
      <td data-column="rankInterval">
        {smoothed && range(formatNumber(smoothed.rankLower), formatNumber(smoothed.rankUpper))}
      </td>
      <td data-column="pWorst">
        {smoothed && (
          <div className="ranking-drawn">
            <span>{formatChance(smoothed.pWorst)}</span>
            <i aria-hidden>
              <i style={{ width: `${100 * smoothed.pWorst}%` }} />
            </i>
          </div>
        )}
      </td>
      {showMethod && <td data-column="method">{area.method && t(`hybrid.name.${area.method}`)}</td>}
      <td data-column="raw">{raw ? figure(raw.estimate) : missing}</td>
      {showTruth && <td data-column="truth">{smoothed && area.truth !== undefined ? figure(area.truth) : missing}</td>}
      <td data-column="personYears">{formatNumber(area.personYears)}</td>
      {showFlags && (
        <td data-column="flags" title={flags.map((flag) => t(`flag.${flag}`)).join('\n')}>
          {flags.map((flag) => (
            <span key={flag} data-flag={flag}>
              {t(`views.ranking.flag.${flag}`)}{' '}
            </span>
          ))}
        </td>
      )}
    </tr>
  );
});
