import type { Translation } from '../translation.ts';
import { access } from './access.ts';
import { agePatterns } from './agePatterns.ts';
import { analysis } from './analysis.ts';
import { boundaries } from './boundaries.ts';
import { causes } from './causes.ts';
import { change } from './change.ts';
import { charts } from './charts.ts';
import { cli } from './cli.ts';
import { dashboard } from './dashboard.ts';
import { documents } from './documents.ts';
import { example } from './example.ts';
import { explain } from './explain.ts';
import { exporting } from './exports.ts';
import { formats } from './formats.ts';
import { geography } from './geography.ts';
import { groups } from './groups.ts';
import { help } from './help.ts';
import { homes } from './homes.ts';
import { hybrid } from './hybrid.ts';
import { impact } from './impact.ts';
import { inequality } from './inequality.ts';
import { intake } from './intake.ts';
import { journeys } from './journeys.ts';
import { languages } from './languages.ts';
import { loading } from './loading.ts';
import { mediation } from './mediation.ts';
import { models } from './models.ts';
import { priorities } from './priorities.ts';
import { project } from './project.ts';
import { rates } from './rates.ts';
import { records } from './records.ts';
import { story } from './story.ts';
import { survey } from './survey.ts';
import { tables } from './tables.ts';
import { terms } from './terms.ts';
import { traditional } from './traditional.ts';
import { trust } from './trust.ts';
import { validation } from './validation.ts';
import { views } from './views.ts';

/** Translated from the English by a language model. */
export const spanish: Translation = {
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
