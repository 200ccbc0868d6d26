export type Curve = (x: number) => number;

/** Two points at which a curve has opposite signs, or a zero. */
export interface Bracket {
  a: number;
  fa: number;
  b: number;
  fb: number;
}

const EPSILON = Number.EPSILON;
const MOST_STEPS = 200;

/**
 * Brent's method (Algorithms for Minimization without Derivatives, 1973, ch. 4). It narrows the bracket to the last
 * digits, or until |f| is `closeEnough`. The sign may have changed at a step, so callers test what they get.
 */
export function findRoot(f: Curve, { a, fa, b, fb }: Bracket, closeEnough = 0): number {
  if (!(fa * fb <= 0)) throw new RangeError(`[${a}, ${b}] brackets no root`);
  // b is the best point so far, a the one before it, and the root lies between b and c.
  let c = a;
  let fc = fa;
  let step = b - a;
  let previousStep = step;
  for (let count = 0; count < MOST_STEPS; count++) {
    if (Math.abs(fc) < Math.abs(fb)) {
      a = b;
      fa = fb;
      b = c;
      fb = fc;
      c = a;
      fc = fa;
    }
    const tolerance = 2 * EPSILON * Math.abs(b) + 1e-300;
    const half = (c - b) / 2;
    if (Math.abs(half) <= tolerance || Math.abs(fb) <= closeEnough) break;

    const trial = a === c ? (fb * (a - b)) / (fb - fa) : inverseQuadraticStep(a - b, c - b, fa, fb, fc);
    const converging =
      Math.abs(previousStep) >= tolerance &&
      Math.abs(fa) > Math.abs(fb) &&
      Math.abs(trial) < Math.abs(previousStep) / 2;
    const interpolate = converging && trial / half > 0 && trial / half < 1.5;
    previousStep = interpolate ? step : half;
    step = interpolate ? trial : half;

    a = b;
    fa = fb;
    b += Math.abs(step) > tolerance ? step : half > 0 ? tolerance : -tolerance;
    fb = f(b);
    if (fb > 0 === fc > 0) {
      c = a;
      fc = fa;
      step = previousStep = b - a;
    }
  }
  return b;
}

const inverseQuadraticStep = (toA: number, toC: number, fa: number, fb: number, fc: number): number =>
  (fb / (fa - fc)) * ((toA * fc) / (fa - fb) - (toC * fa) / (fc - fb));

/** Walks from `start` until a rising curve changes sign, going no higher than `highest`. `slope` is a typical one. */
export function bracketRising(f: Curve, start: number, slope: number, highest = Infinity): Bracket | undefined {
  let a = start;
  let fa = f(a);
  // Each step overshoots by more than the one before.
  for (let reach = 1.02; reach < 1e6; reach *= 2) {
    const b = Math.min(highest, a - Math.max(-40, Math.min(40, (reach * fa) / slope)));
    const fb = f(b);
    if (fa * fb <= 0) return { a, fa, b, fb };
    if (b === highest || !Number.isFinite(fb)) return undefined;
    a = b;
    fa = fb;
  }
  return undefined;
}
