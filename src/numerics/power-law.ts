import { bracketRising, findRoot, type Curve } from "./find-root";

/** A root must give its target back to this relative error. */
export const ROOT_TOLERANCE = 1e-10;
const CLOSE_ENOUGH = 1e-11;

export interface PowerLaw {
  /** A value of the usual size. It affects only the number of steps. */
  scale: number;
  /** The power that the curve roughly follows. */
  exponent: number;
  /** Where the search ends, on the side of the smallest results. Only for a falling curve. */
  largest?: number;
}

/**
 * The x > 0 at which `ratio`, a result over its target, is 1. The curve must be monotonic. On logarithmic axes it is
 * then nearly straight, and a few steps do.
 */
export function solvePowerLaw(ratio: Curve, { scale, exponent, largest = Infinity }: PowerLaw): number | undefined {
  const direction = exponent > 0 ? 1 : -1;
  let lastAt = NaN;
  let miss = NaN;
  function rising(logX: number): number {
    lastAt = logX;
    miss = direction * Math.log(ratio(Math.exp(logX)));
    return miss;
  }
  const bracket = bracketRising(rising, Math.log(scale), Math.abs(exponent), Math.log(largest));
  if (!bracket) return undefined;
  const root = findRoot(rising, bracket, CLOSE_ENOUGH);
  if (root !== lastAt) rising(root);
  return Math.abs(miss) <= ROOT_TOLERANCE ? Math.exp(root) : undefined;
}
