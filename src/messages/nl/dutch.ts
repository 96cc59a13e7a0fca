import type { Translation } from '../translation.ts';
import { access } from '../en/access.ts';
import { agePatterns } from '../en/agePatterns.ts';
import { analysis } from '../en/analysis.ts';
import { boundaries } from '../en/boundaries.ts';
import { causes } from '../en/causes.ts';
import { change } from '../en/change.ts';
import { charts } from '../en/charts.ts';
import { cli } from '../en/cli.ts';
import { dashboard } from '../en/dashboard.ts';
import { documents } from '../en/documents.ts';
import { example } from '../en/example.ts';
import { explain } from '../en/explain.ts';
import { exporting } from '../en/exports.ts';
import { formats } from '../en/formats.ts';
import { geography } from '../en/geography.ts';
import { groups } from '../en/groups.ts';
import { help } from '../en/help.ts';
import { homes } from '../en/homes.ts';
import { hybrid } from '../en/hybrid.ts';
import { impact } from '../en/impact.ts';
import { inequality } from '../en/inequality.ts';
import { intake } from '../en/intake.ts';
import { journeys } from '../en/journeys.ts';
import { languages } from './languages.ts';
import { loading } from '../en/loading.ts';
import { mediation } from '../en/mediation.ts';
import { models } from '../en/models.ts';
import { priorities } from '../en/priorities.ts';
import { project } from '../en/project.ts';
import { rates } from '../en/rates.ts';
import { records } from '../en/records.ts';
import { story } from '../en/story.ts';
import { survey } from '../en/survey.ts';
import { tables } from '../en/tables.ts';
import { terms } from '../en/terms.ts';
import { traditional } from '../en/traditional.ts';
import { trust } from '../en/trust.ts';
import { validation } from '../en/validation.ts';
import { views } from '../en/views.ts';

/** Translated from the English by a language model. */
export const dutch: Translation = {
  ...terms,
  analysis,
  charts,
  cli,
  dashboard,
  documents,
  example,
  exports: exporting,
  geography,
  inequality,
  impact,
  intake,
  loading,
  formats,
  tables,
  boundaries,
  trust,
  story,
  survey,
  priorities,
  project,
  validation,
  causes,
  groups,
  agePatterns,
  rates,
  models,
  homes,
  traditional,
  hybrid,
  change,
  explain,
  mediation,
  records,
  journeys,
  access,
  help,
  languages,
  views,
};
