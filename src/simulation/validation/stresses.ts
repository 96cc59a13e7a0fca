import { mean, range, shuffler, sum } from 'd3';
import type { Random } from '../../sampler/random.ts';
import { cellPlace, type Counts } from '../../study/counts.ts';
import { ofSex, poolAreas } from '../../study/regroup.ts';
import type { Group, Link } from '../../study/study.ts';

/** The same map with the areas dealt onto it at random within their groups, so that neighbours say nothing of each other. */
export function shuffledLinks(
  links: readonly Link[],
  areas: number,
  random: Random,
  groups?: readonly Group[],
): Link[] {
  const dealt = range(areas);
  for (const members of groups?.map((group) => group.areas) ?? [range(areas)])
    shuffler(random.uniform)([...members]).forEach((area, k) => (dealt[members[k]] = area));
  return links.map(({ a, b, kind }) => ({ a: Math.min(dealt[a], dealt[b]), b: Math.max(dealt[a], dealt[b]), kind }));
}

/** Multiplies the deaths of one area: the inhabited one whose neighbours have the fewest deaths for their ages. */
export function plantEnclave(
  counts: Counts,
  links: readonly Link[],
  ratio: number,
): { counts: Counts; enclave: number } {
  const { deaths, population } = ofSex(counts, 'all');
  const region = poolAreas(ofSex(counts, 'all'));
  const ratios = counts.areas.map((_, area) => {
    const cells = counts.ages.map((_, band) => band * counts.areas.length + area);
    const expected = sum(cells, (cell, band) => (population[cell] * region.deaths[band]) / region.population[band]);
    return sum(cells, (cell) => deaths[cell]) / expected;
  });
  const around = counts.areas.map((): number[] => []);
  for (const { a, b } of links) {
    around[a].push(ratios[b]);
    around[b].push(ratios[a]);
  }
  const surroundings = around.map((values, area) =>
    Number.isNaN(ratios[area]) ? Infinity : (mean(values) ?? Infinity),
  );
  const enclave = surroundings.reduce((best, value, area) => (value < surroundings[best] ? area : best), 0);
  const planted = counts.deaths.map((count, cell) =>
    cellPlace(counts, cell).area === enclave ? count * ratio : count,
  );
  return { counts: { ...counts, deaths: planted }, enclave };
}
