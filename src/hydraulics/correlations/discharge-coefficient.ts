import { abs, exp, pow, sqrt } from "../math";

/** Reader-Harris and Gallagher, ISO 5167-2:2003 §5.3.2.1, without the term for small pipes. */
export function dischargeCoefficient(beta: number, Re: number, L1: number, L2: number): number {
  /** Reynolds number term */
  const A = pow((19000 * beta) / Re, 0.8);
  /** Downstream tap distance term */
  const M = (2 * L2) / (1 - beta);
  /** C for corner taps at infinite Re */
  const Cinf = 0.5961 + 0.0261 * beta ** 2 - 0.216 * pow(beta, 8);
  /** Rise of C at finite Re */
  const Cslope = 0.000521 * pow((1e6 * beta) / Re, 0.7) + (0.0188 + 0.0063 * A) * pow(beta, 3.5) * pow(1e6 / Re, 0.3);
  /** Upstream tap correction */
  const Cup =
    (0.043 + 0.08 * exp(-10 * L1) - 0.123 * exp(-7 * L1)) * (1 - 0.11 * A) * (pow(beta, 4) / (1 - pow(beta, 4)));
  /** Downstream tap correction */
  const Cdown = 0.031 * (M - 0.8 * pow(M, 1.1)) * pow(beta, 1.3);
  return Cinf + Cslope + Cup - Cdown;
}

/** The loss coefficient of a plate or a nozzle on the pipe's velocity, by ISO 5167-2 §5.4. */
export const plateLoss = (beta: number, C: number): number =>
  (sqrt(1 - pow(beta, 4) * (1 - C ** 2)) / (C * beta ** 2) - 1) ** 2;

/** ISO 5167-1, eq. 1, for the velocity V0 in the throat. */
export const tapDifferential = (beta: number, C: number, rho: number, V0: number): number =>
  ((1 - pow(beta, 4)) * rho * V0 * abs(V0)) / (2 * C ** 2);
