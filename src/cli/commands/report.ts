import { statSync } from 'node:fs';
import { dirname, extname } from 'node:path';
import { Command, Option } from 'commander';
import { periodCounts } from '../../analysis/input/period.ts';
import { chosenSex } from '../../analysis/input/settings.ts';
import { savedShortlist } from '../../analysis/priorities/shortlistOptions.ts';
import { exporters, type Exporter } from '../../export/exporters.ts';
import { loadExporter } from '../../export/loadExporter.ts';
import { DEFAULT_DISCLOSURE, type ExportInput } from '../../export/exportInput.ts';
import { stateOf } from '../../export/project/namedState.ts';
import { savedSource } from '../../export/project/savedSource.ts';
import { storySchema } from '../../export/story/story.ts';
import { refuse } from '../../messages/refusal.ts';
import { t } from '../../messages/catalogue.ts';
import { reportedSexes, type Sex } from '../../study/counts.ts';
import { addAnalysisOptions, type AnalysisOptions } from '../options/analysisOptions.ts';
import { sexOption, wholeBetween } from '../options/values.ts';
import { prepareFolder, writeFile } from '../files/outFolder.ts';
import { loadAnalysis } from '../projectAnalysis.ts';
import { say } from '../terminal.ts';

interface ReportOptions extends AnalysisOptions {
  out: string;
  format?: string;
  sex?: Sex;
  title?: string;
  source?: string;
  threshold?: number;
  includeCounts?: boolean;
  areaPages?: boolean;
}

const extensions = [...new Set(exporters.map(({ extension }) => `.${extension}`))].join(', ');

function exporterFor({ out, format }: ReportOptions): Exporter {
  const ending = extname(out).slice(1).toLowerCase();
  const found = exporters.find(({ id, extension }) => (format === undefined ? extension === ending : id === format));
  return found ?? refuse('exports.report.unknownEnding', { extensions }, { file: out });
}

/** What tells one file from another, however its path is spelt. Undefined where there is no file. */
function identity(path: string): string | undefined {
  try {
    const found = statSync(path, { bigint: true });
    return found.isDirectory() ? 'folder' : `${found.dev} ${found.ino}`;
  } catch {
    return undefined;
  }
}

/** Tables and boundaries have the same endings as some exports, so a slip could put the report in their place. */
function checkOut({ out, ...options }: ReportOptions): void {
  const held = identity(out);
  if (held === 'folder' || /[/\\]$/.test(out)) refuse('exports.report.isFolder', {}, { file: out });
  const named = Object.values({ ...options, title: undefined, source: undefined }).flat();
  if (held && named.some((value) => typeof value === 'string' && identity(value) === held))
    refuse('exports.report.isInput', {}, { file: out });
}

async function writeReport(options: ReportOptions): Promise<void> {
  const { out, sex, threshold = DEFAULT_DISCLOSURE.threshold, includeCounts = false, areaPages } = options;
  const exporter = exporterFor(options);
  checkOut(options);
  const { analysis, project } = await loadAnalysis(options, ({ study, settings }) => {
    if (exporter.needsBoundaries && !study.areas.some((area) => area.geometry))
      refuse('exports.report.noBoundaries', {}, { file: out });
    chosenSex(reportedSexes(periodCounts(study.counts, settings)), sex);
    prepareFolder(dirname(out));
  });
  const { view, state } = project;
  const input: ExportInput = {
    analysis,
    title: options.title ?? project.title,
    source: options.source ?? stateOf(state, savedSource, options.project) ?? '',
    query: { measure: view.measures[0], sex: sex ?? view.sex, worst: view.worst },
    disclosure: { threshold, includeCounts },
    story: stateOf(state, { name: 'story', schema: storySchema, holdsCounts: false }, options.project),
    areaPages,
    shortlist: stateOf(state, savedShortlist, options.project),
  };
  const make = await loadExporter(exporter.id);
  writeFile(out, await make(input));
  say(t('exports.report.written', { file: out }));
}

export function reportCommand(): Command {
  const formats = exporters.map(({ id }) => id);
  return addAnalysisOptions(new Command('report').description(t('exports.report.summary')))
    .requiredOption('--out <file>', t('exports.report.out', { extensions }))
    .addOption(new Option('--format <name>', t('exports.report.format')).choices(formats))
    .option('--measure <name>', t('exports.report.measure'))
    .addOption(sexOption(t('exports.report.sex')))
    .option('--title <text>', t('exports.report.title'))
    .option('--source <text>', t('exports.report.source'))
    .option(
      '--threshold <deaths>',
      t('exports.report.threshold', { threshold: DEFAULT_DISCLOSURE.threshold }),
      wholeBetween(0, 9999),
    )
    .option('--include-counts', t('exports.report.includeCounts'))
    .option('--area-pages', t('exports.report.areaPages'))
    .action(writeReport);
}
