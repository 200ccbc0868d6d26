// Models take their functions from here, which is how the equation tool knows them.
export const { abs, atan, exp, log, log10, max, min, sin, sqrt, tan, PI } = Math;

/** The last x, exponent and result for each of 64 groups of exponents. */
const lastPowers = new Float64Array(64 * 3).fill(NaN);

/** A sweep or a solver asks for the same powers of a component's geometry case after case. */
function fractionalPower(x: number, exponent: number): number {
  const slot = 3 * ((10 * exponent) & 63);
  if (lastPowers[slot] !== x || lastPowers[slot + 1] !== exponent) {
    lastPowers[slot] = x;
    lastPowers[slot + 1] = exponent;
    lastPowers[slot + 2] = exponent === 0 ? 1 : exp(exponent * log(x));
  }
  return lastPowers[slot + 2];
}

/** `x ** exponent`, for x ≥ 0. V8's own operator takes several times as long, except for squares. */
export function pow(x: number, exponent: number): number {
  const fourth = x * x * (x * x);
  return exponent === 4
    ? fourth
    : exponent === 5
      ? fourth * x
      : exponent === 8
        ? fourth * fourth
        : fractionalPower(x, exponent);
}

export const radians = (degrees: number): number => (PI * degrees) / 180;
export const degrees = (radians: number): number => (180 * radians) / PI;
