import { useEffect, useState, type ReactElement } from 'react';
import { healthYearsTable } from '../../../charts/parts/chartTables.ts';
import { healthYears } from '../../../charts/areas/healthYears.ts';
import { HealthYearsChart } from '../../../charts/areas/HealthYearsChart.tsx';
import type { Estimates } from '../../../measures/results/estimates.ts';
import { t } from '../../../messages/catalogue.ts';
import { useEstimates } from '../../results.ts';
import { ask } from '../../run/estimation.ts';
import { Figure } from '../figures/Figure.tsx';

/** The area's healthy and unhealthy years, whichever measure is shown. Only for a study whose survey gives them. */
export function HealthYearsFigure({ position }: { position: number }): ReactElement | null {
  const shown = useEstimates();
  const [parts, setParts] = useState<Estimates[] | null>(null);
  const { sex, state } = shown;
  useEffect(() => {
    // Two more measures at every preview would slow the run.
    if (state === 'running') return;
    let wanted = true;
    void ask((fit) => Promise.all(['hle', 'unhealthy-years'].map((measure) => fit.estimates({ measure, sex })))).then(
      (answers) => wanted && setParts(answers?.filter((answer) => answer !== null) ?? null),
    );
    return () => void (wanted = false);
  }, [sex, state]);
  if (parts?.length !== 2 || parts[0].sex !== sex || state === 'running') return null;
  const rows = healthYears(parts[0], parts[1], position);
  const title = t('charts.healthYears.title');
  const age = parts[0].fromAge;
  return (
    <Figure
      title={title}
      table={() => healthYearsTable(rows)}
      savedTitle={t('exports.figure.ofArea', { area: shown.areas[position].name, title })}
      caption={t(age === 0 ? 'charts.healthYears.fromBirth' : 'charts.healthYears.fromAge', { age })}
    >
      {(width) => <HealthYearsChart width={width} rows={rows} />}
    </Figure>
  );
}
