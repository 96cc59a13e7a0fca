import { createHash } from 'node:crypto';
import { version } from '../../../package.json';
import type { Analysis } from '../../analysis/analysis.ts';
import type { Choices } from '../../intake/choices.ts';
import type { InputFile } from '../../intake/inputFile.ts';
import { describeProblem } from '../../messages/problems.ts';
import type { Problem } from '../../study/problem.ts';

/** The text of run.json: what someone needs to repeat a fit, and to judge it. Its keys are a public interface. */
export function runRecord(
  analysis: Analysis,
  chosen: Record<string, unknown>,
  files: readonly InputFile[],
  readingProblems: readonly Problem[],
  choices: Choices,
): string {
  const record = {
    version,
    seed: analysis.settings.seed,
    settings: { ...analysis.settings, ...analysis.reading, ...chosen },
    choices,
    inputs: files.map(({ role, name, bytes }) => ({
      role,
      name,
      sha256: createHash('sha256').update(bytes).digest('hex'),
    })),
    diagnostics: analysis.diagnostics,
    warnings: [...readingProblems, ...analysis.warnings].map((problem) => ({
      severity: problem.severity,
      code: problem.code,
      message: describeProblem(problem),
    })),
  };
  return `${JSON.stringify(record, null, 2)}\n`;
}
