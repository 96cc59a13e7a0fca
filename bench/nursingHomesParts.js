export { analyse } from '../src/analysis/analyse.ts';
export { oldestAgesExcess } from '../src/analysis/nursingHomes/oldestAges.ts';
export { createRandom } from '../src/sampler/random.ts';
export { simulateCity } from '../src/simulation/city.ts';
export { SIMULATED_HOMES, withNursingHomes } from '../src/simulation/nursingHomes.ts';
export { sharedStudy } from '../tests/sharedStudy.ts';
