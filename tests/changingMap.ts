import { createRandom } from '../src/sampler/random.ts';
import { overYears } from './town.ts';

/**
 * A simulated study of one year, followed for several. The region's rates fall by 1.5% a year, and those from 65 are 15% higher in
 * the year at position `epidemic`. A third of the areas drift steadily, with an SD of 20% over ten years, and a sixth jump once by 20%.
 */
export function changingMap(study, years, seed, epidemic = -1) {
  const random = createRandom(seed, 3);
  const courses = study.areas.map(() => {
    const [kind, slope, jump] = [random.uniform(), 0.02 * random.normal(), random.uniform() < 0.5 ? 0.2 : -0.2];
    const from = 1 + Math.floor(random.uniform() * (years.length - 1));
    return (year) => (kind < 1 / 3 ? slope * year : kind < 1 / 2 && year >= from ? jump : 0);
  });
  const shock = (year, band) => (year === epidemic && study.counts.ages[band] >= 65 ? Math.log(1.15) : 0);
  return overYears(
    study,
    years,
    ({ year, band, area }) => courses[area](year) - 0.015 * year + shock(year, band),
    seed,
  );
}
