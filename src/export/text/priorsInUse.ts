import type { Settings } from '../../analysis/input/settings.ts';
import type { journeys } from '../../messages/en/journeys.ts';
import type { Study } from '../../study/study.ts';

type Words = (typeof journeys)['model'];
type Line = readonly [term: keyof Words['terms'], notation: string];

/** One part of a model, in notation that needs no translating. docs/methods.md gives the same in words. */
export interface ModelPart {
  part: keyof Words['parts'];
  lines: Line[];
}

const POISSON = 'y ~ Poisson(n·m)';
const FLAT = 'U(−∞, ∞)';
const walk = (name: string, sexes: number): string => `${name} ~ RW1(Ω), Ω ~ Wishart(I, ${sexes})`;
const bym2 = (name: string, median: number): string =>
  `${name} ~ BYM2(σ, φ), log σ ~ N(log ${median}, 0.8), φ ~ U(0, 1)`;
const noise = (name: string, scale: number): string => `${name} ~ N(0, τ), τ ~ N⁺(${scale})`;
const pair = (sexes: number, wider: number): Line[] =>
  sexes > 1 ? [['sexes', `log(σ♂/σ♀) ~ N(${wider}, 0.35), (ρ + 1)/2 ~ Beta(6, 1.5)`]] : [];

function standard(sexes: number): Line[] {
  const apart = sexes > 1 ? ' ± RW1(κ′), κ′ ~ N⁺(0.1·√(Δx/5))' : '';
  return [
    ['counts', `${POISSON}, log m[s,i,x] = μ[s,x] + u[s,i]·w[s,x] + g[i]·a[s,x]`],
    ['schedule', walk('μ', sexes)],
    ['level', bym2('u', 0.15)],
    ...pair(sexes, 0.3),
    ['loading', `log w = −0.6·a + RW1(κ)${apart}, κ ~ N⁺(0.3·√(Δx/5))`],
    ['tilt', `${noise('g', 0.1)}, a = (max(x, 50) − x̄)/20`],
  ];
}

function mortality(model: Settings['model'], sexes: number): Line[] {
  if (model === 'bym')
    return [
      ['counts', 'y ~ Poisson(E·r), log r[i] = α + u[i]'],
      ['region', `α ~ ${FLAT}`],
      ['level', 'u ~ BYM2(σ, φ), σ ~ N⁺(1), φ ~ U(0, 1)'],
    ];
  if (model.startsWith('age-'))
    return [
      ['counts', 'y ~ Binomial(n, m), logit m[i,x] = μ[x] + (Φ·M)[i,x]'],
      ['schedule', `μ ~ ${FLAT}`],
      ['ages', `Φ[·,x] ~ N(0, σ²(D − ${model === 'age-space' ? 'γ' : 'γ[x]'}·W)⁻¹), σ ~ U(0, 10), γ ~ U(1/λ₁, 1)`],
      ['bands', 'M = chol(AR1(ρ)), ρ ~ U(−1, 1)'],
    ];
  if (!model.startsWith('jonker-')) return standard(sexes);
  const loaded = model === 'jonker-2';
  return [
    ['counts', `${POISSON}, log m[s,i,x] = α[s] + β1[s,x] + β2[s,i]${loaded ? '·β3[s,x]' : ''}`],
    ['schedule', `α ~ ${FLAT}, ${walk('β1', sexes)}`],
    ['level', `β2 ~ ICAR(Λ), Λ ~ Wishart(I, ${sexes})`],
    ...(loaded ? [['loading', 'β3 ~ Gamma(1, 1), Σ β3 = 1'] as const] : []),
  ];
}

const TIME: Line[] = [
  ['region', 'δ[k,t] = b[k]·t + e[k,t], b ~ N(0, 0.4), e ~ t₂(0, {0.04, 0.03, 0.02})'],
  ['bands', `c[x]·t + f[x,t]; ${noise('c', 0.15)}; ${noise('f', 0.05)}`],
  ['trend', `${bym2('v', 0.07)}; + RW1(κ), κ ~ N⁺(0.03) (Δt = 0.1)`],
];

/** The likelihood and the priors of every part of the model that these settings fit. */
export function priorsInUse({ counts, survey }: Pick<Study, 'counts' | 'survey'>, settings: Settings): ModelPart[] {
  const sexes = counts.sexes.length;
  const adjusted = (sd: number): Line[] => (settings.adjust?.length ? [['coefficients', `β ~ N(0, ${sd})`]] : []);
  const parts: ModelPart[] = [{ part: 'mortality', lines: [...mortality(settings.model, sexes), ...adjusted(0.25)] }];
  if (settings.cause !== undefined && counts.cause === undefined)
    parts.push({ part: 'otherCauses', lines: [...standard(sexes), ...adjusted(0.25)] });
  if (settings.periods) {
    const apart: Line[] = sexes > 1 ? [['sexes', noise('(v♂ − v♀)/2', 0.03)]] : [];
    parts.push({ part: 'time', lines: [...TIME, ...apart] });
  }
  if (settings.nursingHomes !== undefined)
    parts.push({ part: 'homes', lines: [['coefficients', 'log m + β[s,x]·z[i], x ≥ 65, β ~ N(0, 1)']] });
  if (survey?.hle)
    parts.push({
      part: 'hle',
      lines: [
        ['counts', 'h ~ Binomial(n, p), logit p = β4[s] + β5[s,x] + β5²[s,x]·β6[i] + β7[s,i]'],
        ['schedule', `β4 ~ ${FLAT}, ${walk('β5', sexes)}`],
        ['level', bym2('β7', 0.35)],
        ...pair(sexes, 0),
        ['tilt', noise('β6', 0.2)],
        ...adjusted(0.5),
      ],
    });
  if (survey?.hale)
    parts.push({
      part: 'hale',
      lines: [
        ['counts', 'q ~ Beta(p·ψ, (1 − p)·ψ), logit p = ν[s,x] + l[s,i]·w[s,x] + g[i]·a[x]'],
        ['schedule', walk('ν', sexes)],
        ['level', `l = b[s]·ū + d·Δu + e; b[s] ~ N(b, 0.3), b ~ N(0, 1.5), d ~ N(0, 0.5); ${bym2('e', 0.2)}`],
        ...pair(sexes, 0),
        ['loading', 'w ~ Gamma(1, 1)'],
        ['tilt', noise('g', 0.1)],
        ['dispersion', `log ψ = RW1[s,x] + f[i] + c·log n; ${noise('f', 0.2)}; c ~ N(1, 0.5)`],
        ...adjusted(0.5),
      ],
    });
  return parts;
}
