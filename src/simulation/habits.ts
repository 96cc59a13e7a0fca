import { range, sum } from 'd3';
import { hasFactor, type BehaviourTruth } from '../study/behaviour.ts';

export const EDUCATION = ['low', 'medium', 'high'];

/**
 * The odds ratios are those of Jonker (2016), Table 7.5, and the prevalences are near those of its Table 7.9. The rest are log odds:
 * for men, for each older age group, for each poorer fifth, for each lower level of education, and for a careless way of life.
 */
export const RISK_FACTORS = [
  { name: 'no_alcohol', oddsRatio: 1.17, usual: 0.22, male: -0.5, age: 0.2, fifth: 0.2, school: 0.4, careless: -0.2 },
  { name: 'heavy_drinking', oddsRatio: 1.22, usual: 0.23, male: 0.3, age: -0.3, fifth: 0, school: -0.1, careless: 0.6 },
  { name: 'smoking', oddsRatio: 3.17, usual: 0.23, male: 0.3, age: -0.4, fifth: 0.06, school: 0.35, careless: 0.6 },
  { name: 'obesity', oddsRatio: 2.07, usual: 0.15, male: -0.2, age: 0.1, fifth: 0.1, school: 0.4, careless: 0.2 },
  { name: 'inactivity', oddsRatio: 1.91, usual: 0.4, male: -0.1, age: 0.3, fifth: 0.02, school: 0.2, careless: 0.4 },
];

/** The odds ratio of each combination. */
export const COMBINATION_ODDS = range(2 ** RISK_FACTORS.length).map((k) =>
  RISK_FACTORS.reduce((odds, { oddsRatio }, j) => (hasFactor(k, j) ? odds * oddsRatio : odds), 1),
);

export function educationShares(fifth: number, chance: number): number[] {
  const odds = Math.exp(0.35 * (2 - fifth) + 0.3 * chance);
  return [odds, 1, 1 / odds].map((part) => part / (odds + 1 + 1 / odds));
}

interface Place {
  male: boolean;
  band: number;
  fifth: number;
  /** The area's own log odds, for each risk factor. */
  leanings: readonly number[];
}

/** The share with each combination. A hidden way of life ties all the habits together, so no tree describes them exactly. */
export function habitMix({ male, band, fifth, leanings }: Place, education: number): number[] {
  const ways = [-1, 1].map((way) =>
    RISK_FACTORS.map((factor, j) => {
      const person = (male ? 0.5 : -0.5) * factor.male + (band - 1) * factor.age + (1 - education) * factor.school;
      const tilt = Math.exp(person + (2 - fifth) * factor.fifth + way * factor.careless + leanings[j]);
      return (factor.usual * tilt) / (1 + factor.usual * (tilt - 1));
    }),
  );
  return COMBINATION_ODDS.map((_, k) => {
    const chanceOf = (chances: number[]): number =>
      chances.reduce((product, usual, j) => {
        // Nobody both abstains and drinks heavily.
        const chance = j === 1 && hasFactor(k, 0) ? 0 : usual;
        return product * (hasFactor(k, j) ? chance : 1 - chance);
      }, 1);
    return sum(ways, chanceOf) / ways.length;
  });
}

interface Stratum {
  weight: number;
  poorest: readonly number[];
  richest: readonly number[];
  direct: number;
}

/** The mediated shares in closed form, from the true mixes of each sex and age group. */
export function trueShares(strata: readonly Stratum[]): Pick<BehaviourTruth, 'share' | 'shares'> {
  const odds = (mix: readonly number[], counts: (k: number) => boolean = () => true): number =>
    sum(mix, (share, k) => (counts(k) ? share * COMBINATION_ODDS[k] : 0));
  const over = (value: (stratum: Stratum) => number): number => sum(strata, (one) => one.weight * value(one));
  const mediated = over(({ poorest, richest }) => Math.log(odds(poorest) / odds(richest)));
  const total = mediated + over(({ direct }) => direct);
  const alone = RISK_FACTORS.map(({ oddsRatio }, j) =>
    over(({ poorest, richest }) => {
      const [now, then] = [poorest, richest].map((mix) => sum(mix, (share, k) => (hasFactor(k, j) ? share : 0)));
      const exposed = odds(poorest, (k) => hasFactor(k, j));
      const change =
        then < now
          ? (1 - then / now) * exposed * (1 / oddsRatio - 1)
          : ((then - now) / (1 - now)) * (odds(poorest) - exposed) * (oddsRatio - 1);
      return -Math.log(1 + change / odds(poorest));
    }),
  );
  return { share: mediated / total, shares: alone.map((effect) => effect / total) };
}
