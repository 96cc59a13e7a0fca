import * as v from 'valibot';
import { Analysis } from '../../analysis/analysis.ts';
import type { Fit } from '../../analysis/sampling/fit.ts';
import { checkProjectSize } from '../../export/project/manifest.ts';
import type { Project } from '../../export/project/project.ts';
import { readProject } from '../../export/project/readProject.ts';
import { stateSchema, viewSchema } from '../../export/project/schema.ts';
import { withoutCounts } from '../../export/project/withoutCounts.ts';
import { projectPieces } from '../../export/project/writeProject.ts';
import type { Estimates } from '../../measures/results/estimates.ts';
import { offeredMeasure } from '../../measures/measures.ts';
import { InputError } from '../../messages/problems.ts';
import type { Problem } from '../../study/problem.ts';

// All of this runs in the coordinator's worker. The draws stay there, and the page has the rest of a project.

export type PageProject = Omit<Project, 'fit'>;

/** What changes often. It is kept beside the file, so that typing a note does not write the draws again. */
export type Changes = Pick<Project, 'view' | 'state'>;

export interface Opened {
  project: PageProject;
  /** Absent where the fit had not finished. */
  results?: { estimates: Estimates; warnings: Problem[] };
}

/** An `InputError` loses its problems on the way out of a worker, so they travel as a value. */
export type Refusable<Value> = { value: Value } | { problems: readonly Problem[] };

async function refusable<Value>(work: () => Value | Promise<Value>): Promise<Refusable<Value>> {
  try {
    return { value: await work() };
  } catch (error) {
    if (error instanceof InputError) return { problems: error.problems };
    throw error;
  }
}

export function packProject(page: PageProject, fit: Fit | undefined, counts: boolean): Promise<Refusable<Blob>> {
  const project = { ...page, fit };
  return refusable(() => {
    const pieces = projectPieces(counts ? project : withoutCounts(project));
    return new Blob(pieces as Uint8Array<ArrayBuffer>[], { type: 'application/octet-stream' });
  });
}

export function unpackProject(
  file: Blob,
  name: string,
  changes: Changes | undefined,
  adopt: (analysis: Analysis) => void,
): Promise<Refusable<Opened>> {
  return refusable(async () => {
    checkProjectSize(name, file.size);
    const { fit, ...project } = readProject({ name, bytes: new Uint8Array(await file.arrayBuffer()) });
    if (changes) project.state = v.parse(stateSchema, changes.state);
    if (changes && v.is(viewSchema, changes.view)) project.view = changes.view;
    if (!fit) return { project };
    const analysis = new Analysis(project.study, project.settings, fit);
    const { measures, sex, worst } = project.view;
    const estimates = analysis.estimates({
      measure: measures.find((id) => offeredMeasure(analysis, id)),
      sex: analysis.sexes.find((known) => known === sex),
      worst,
    });
    adopt(analysis);
    return { project, results: { estimates, warnings: analysis.warnings } };
  });
}
