/** The rounding error of a × b, by Dekker's split of each into two halves whose products are exact. */
function errorOfProduct(a: number, b: number): number {
  const high = (x: number): number => 134217729 * x - (134217729 * x - x);
  const [a1, b1] = [high(a), high(b)];
  const [a2, b2] = [a - a1, b - b1];
  return a1 * b1 - a * b + a1 * b2 + a2 * b1 + a2 * b2;
}

/**
 * x³, rounded once. Engines round `x ** 3` differently and `x * x * x` rounds twice, while a raw standard error must
 * be the same to its last digit in the dashboard, the command and a reopened project.
 */
export function cube(x: number): number {
  const square = x * x;
  const lost = errorOfProduct(square, x) + errorOfProduct(x, x) * x;
  return square * x + (Number.isFinite(lost) ? lost : 0);
}
