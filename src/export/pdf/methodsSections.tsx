import { RHAT_LIMIT } from '../../analysis/sampling/stopping.ts';
import { checkedName } from '../../charts/checks/checkScatters.ts';
import { ink } from '../../charts/parts/ink.ts';
import { TraceChart } from '../../charts/checks/TraceChart.tsx';
import { misfit, verdictOf } from '../../charts/checks/verdict.ts';
import { t } from '../../messages/catalogue.ts';
import { formatList, formatNumber } from '../../messages/numbers.ts';
import { describeProblem } from '../../messages/problems.ts';
import { shortened } from '../drawing/typeface.ts';
import { methodsText } from '../text/methodsText.ts';
import type { Report } from './report.ts';

export function methods({ pages, input, estimates }: Report): void {
  pages.section(t('documents.methods.title'), 220);
  pages.text(methodsText(input.analysis, estimates.worst, input.disclosure.threshold, estimates.measure));
}

/** Observed deaths are not plotted against expected, since small counts could be read off the chart. */
export function checks({ pages, input, estimates }: Report): void {
  const { analysis } = input;
  const { warnings, settings, study } = analysis;
  const found = analysis.checks();
  const { chains, draws, divergences, largestRhat, leastBulkEss, leastTailEss } = found.diagnostics;
  const ess = Math.floor(Math.min(leastBulkEss, leastTailEss));

  pages.section(t('documents.report.checks'), 260);
  pages.text(verdictOf(estimates.state === 'running' ? null : found, warnings.length).text, 'lead');
  if (study.survey) pages.text(t('views.checks.deathsOnly'), 'note');
  for (const warning of warnings) {
    // This warning quotes a count, which is nearly always small.
    const counted = warning.code === 'analysis.deathsWithoutPeople';
    pages.text(counted ? t('documents.report.deathsWithoutPeople') : describeProblem(warning));
  }

  pages.text(t('views.checks.settled'), 'heading');
  pages.text(t('views.checks.settledHelp', { chains, draws }));
  const rows = [
    ['rhat', formatNumber(largestRhat, 3), formatNumber(RHAT_LIMIT, 2), largestRhat <= RHAT_LIMIT],
    ['ess', formatNumber(ess), settings.ess, ess >= settings.ess],
    ['divergences', formatNumber(divergences), '', !warnings.some(({ code }) => code === 'analysis.divergences')],
  ] as const;
  pages.table({
    head: (['check', 'value', 'result', 'meaning'] as const).map((name) => t(`documents.columns.${name}`)),
    rows: rows.map(([name, value, limit, passed]) => [
      t(`views.checks.${name}`),
      value,
      t(passed ? 'views.checks.pass' : 'views.checks.fail'),
      t(`views.checks.${name}Help`, { limit }),
    ]),
  });

  pages.need(180);
  pages.text(t('views.checks.traces'), 'heading');
  pages.text(t('views.checks.tracesHelp'), 'note');
  pages.figures(
    found.traces.map((trace) => (width, height) => {
      const name = shortened(checkedName(study.areas, trace), width, { size: ink.fontSize });
      return <TraceChart {...{ width, height, name }} measure={trace.measure} chains={trace.chains} />;
    }),
    110,
  );

  pages.text(t('views.checks.fit'), 'heading');
  if (found.countsRemoved) return void pages.text(t('flag.counts-removed'));
  const [byArea, byAge] = [found.deathsByArea, found.deathsByBand].map(misfit);
  const sentences = [
    t('documents.report.fitByArea', { outside: byArea.outside, total: byArea.total }),
    t('documents.report.fitByAge', { outside: byAge.outside, total: byAge.total }),
    t('documents.report.fitHelp'),
  ];
  pages.text(sentences.join(' '));
}

/** Names the characters that a reader may fail to show, so that none goes missing unremarked. */
export function missingCharacters({ pages }: Report): void {
  if (pages.pen.missing.size === 0) return;
  const characters = [...pages.pen.missing].map((character) => {
    const codes = [...character].map((c) => `U+${c.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}`);
    return t('documents.report.character', { character, code: codes.join(' ') });
  });
  pages.text(t('documents.report.characters'), 'heading');
  pages.text(t('documents.report.charactersHelp', { characters: formatList(characters) }), 'note');
}
