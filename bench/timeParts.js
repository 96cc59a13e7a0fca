import { sharedStudy } from '../tests/sharedStudy.ts';

export { analyse } from '../src/analysis/analyse.ts';
export { changingMap } from '../tests/changingMap.ts';

/** Bavaria's districts at their rates over all years, shrunk to this many person-years of each sex. */
export function bavaria(personYears) {
  const study = sharedStudy('bavaria-districts');
  const { counts } = study;
  const [bands, areas] = [counts.ages.length, counts.areas.length];
  const totalOf = (cell) => {
    const first = Math.floor(cell / (bands * areas)) * bands * areas + (cell % areas);
    return counts.ages.reduce((total, _, band) => total + counts.population[first + band * areas], 0);
  };
  const rates = counts.deaths.map((deaths, cell) => deaths / counts.population[cell]);
  const population = counts.population.map((people, cell) => (people * personYears) / totalOf(cell));
  return { ...study, counts: { ...counts, population }, simulated: { rates } };
}
