// How much less a gas passes than a liquid of its inlet density, where the pressure at a throat is lower by the share x.
import { abs, exp, log, max, pow, sqrt } from "../math";

/** The forms below divide by κ − 1. Heavy vapours pass through 1, where this changes them by less than 1e-5. */
export const awayFromOne = (kappa: number): number => (abs(kappa - 1) < 1e-5 ? 1.00001 : kappa);

export const plateExpansionTerm = (beta: number): number => 0.351 + 0.256 * pow(beta, 4) + 0.93 * pow(beta, 8);

/** ISO 5167-2 §5.3.2.2. */
export const plateExpansibility = (beta: number, kappa: number, x: number): number =>
  1 - plateExpansionTerm(beta) * (1 - pow(1 - x, 1 / kappa));

/** ISO 5167-3 and -4. For a small x the last factor is its series, which rounding would otherwise swamp. */
export function nozzleExpansibility(beta: number, kappa: number, x: number): number {
  /** Square of the density ratio at the throat */
  const q = pow(1 - x, 2 / kappa);
  /** Work of the expansion, over that of a liquid */
  const W =
    x < 1e-4
      ? 1 + (x / (2 * kappa)) * (1 + ((1 + 1 / kappa) * x) / 3)
      : (kappa * (1 - pow(1 - x, (kappa - 1) / kappa))) / ((kappa - 1) * x);
  return sqrt((q * W * (1 - pow(beta, 4))) / (1 - pow(beta, 4) * q));
}

/** ISO 5167-5. */
export const coneExpansibility = (beta: number, kappa: number, x: number): number =>
  1 - ((0.649 + 0.696 * pow(beta, 4)) * x) / kappa;

/** The pressure ratio at which an ideal nozzle chokes. */
export const sonicRatio = (kappa: number): number => pow(2 / (kappa + 1), kappa / (kappa - 1));

/** One step of Newton's method towards the pressure ratio at which a plate's ε·√x is greatest. */
function towardsPlatePeak(r: number, a: number, n: number): number {
  return (
    r *
    exp(
      -log((pow(r, 1 - n) * (1 - a + a * pow(r, n))) / (2 * a * n * (1 - r))) /
        (1 - n + r / (1 - r) + (a * n * pow(r, n)) / (1 - a + a * pow(r, n))),
    )
  );
}

/** The x at which a thin plate passes most. Below κ = 1 there may be none, so that of κ = 1 is taken. */
export function platePeak(beta: number, kappa: number): number {
  /** Expansibility's term in β @iteration */
  const aP = plateExpansionTerm(beta);
  /** The inverse of κ @iteration */
  const nP = 1 / max(kappa, 1);
  /** Pressure ratio of the greatest flow, step 1 @iteration */
  const r1 = towardsPlatePeak(0.6, aP, nP);
  /** Step 2 @iteration */
  const r2 = towardsPlatePeak(r1, aP, nP);
  /** Step 3 @iteration */
  const r3 = towardsPlatePeak(r2, aP, nP);
  /** Step 4 @iteration */
  const r4 = towardsPlatePeak(r3, aP, nP);
  /** Step 5 @iteration */
  const r5 = towardsPlatePeak(r4, aP, nP);
  /** Step 6 @iteration */
  const r6 = towardsPlatePeak(r5, aP, nP);
  /** Step 7 @iteration */
  const r7 = towardsPlatePeak(r6, aP, nP);
  /** Pressure ratio at which ε·√x of a thin plate is greatest @solves atPlatePeak */
  const rthin = towardsPlatePeak(r7, aP, nP);
  return 1 - rthin;
}

/** That pressure ratio is this. */
export function atPlatePeak(r: number, a: number, n: number): number {
  return 1 - (1 - a + a * pow(r, n)) / (2 * a * n * pow(r, n - 1));
}

/** The pressure ratio at which a nozzle in a pipe chokes is this. */
function atNozzlePeak(r: number, beta: number, kappa: number): number {
  return pow((kappa + 1 - (kappa - 1) * pow(beta, 4) * pow(r, 2 / kappa)) / 2, kappa / (1 - kappa));
}

/** One step of Newton's method on that equation. */
const towardsNozzlePeak = (r: number, beta: number, kappa: number): number =>
  r - (r - atNozzlePeak(r, beta, kappa)) / (1 - pow(beta, 4) * pow(r, (1 + kappa) / kappa));

/** The x at which a nozzle passes most. */
export function nozzlePeak(beta: number, kappa: number): number {
  /** Pressure ratio at which a nozzle chokes, step 1 @iteration */
  const n1 = towardsNozzlePeak(sonicRatio(kappa), beta, kappa);
  /** Step 2 @iteration */
  const n2 = towardsNozzlePeak(n1, beta, kappa);
  /** Step 3 @iteration */
  const n3 = towardsNozzlePeak(n2, beta, kappa);
  /** Pressure ratio at which a nozzle in this pipe chokes @solves atNozzlePeak */
  const rthick = towardsNozzlePeak(n3, beta, kappa);
  return 1 - rthick;
}
