// Models take their functions from here, which is how the equation tool knows them.
export const { abs, atan, exp, log, log10, max, min, sin, sqrt, tan, PI } = Math;

/** `x ** exponent`, for x ≥ 0. V8's own operator takes several times as long, except for squares. */
export function pow(x: number, exponent: number): number {
  if (exponent === 3) return x * x * x;
  if (exponent === 4) return x * x * (x * x);
  if (exponent === 5) return x * x * (x * x) * x;
  if (exponent === 8) return (x * x * (x * x)) ** 2;
  return exponent === 0 ? 1 : exp(exponent * log(x));
}

export const radians = (degrees: number): number => (PI * degrees) / 180;
export const degrees = (radians: number): number => (180 * radians) / PI;
