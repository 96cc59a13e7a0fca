import './theme.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { latestYears } from '../analysis/periodChoices.ts';
import { t } from '../messages/catalogue.ts';
import { withEarlierYears } from '../simulation/cityPast.ts';
import { exampleCity } from '../simulation/exampleCity.ts';
import { protectWork } from './project/keeping.ts';
import { openStudy } from './run/estimation.ts';
import { App } from './shell/App.tsx';

const example = withEarlierYears(exampleCity());
openStudy(example, { years: latestYears(example.counts.years, 3) }, [], t('example.title'));
protectWork();

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
