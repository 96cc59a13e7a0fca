export * from './binomial.ts';
export * from './fields.ts';
export * from './mixture.ts';
export * from './poisson.ts';
export * from './rates.ts';
export * from './trajectory.ts';
export * from './triangular.ts';
export * from './vectors.ts';
