/** `coefficient` · x^i · y^j. */
export type Term = [i: number, j: number, coefficient: number];

/** Coefficients in rising powers. */
export const polynomial = (coefficients: number[], x: number): number =>
  coefficients.reduceRight((sum, coefficient) => sum * x + coefficient, 0);
