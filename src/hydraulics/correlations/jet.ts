// The jet behind an edge, after Rennels and Hudson (2012), ch. 9, 10 and 13.
import { pow, sqrt } from "../math";

/** How a nearby pipe wall lessens the contraction. */
export const confinement = (beta: number): number => 1 - 0.215 * beta ** 2 - 0.785 * pow(beta, 5);

/** How a rounded edge lessens it. */
export const rounding = (rRel: number): number => pow(1 - 0.3 * sqrt(rRel) - 0.7 * rRel, 4);

export const sharpJetRatio = (beta: number): number => 1 + 0.622 * confinement(beta);

export const roundJetRatio = (rRel: number, beta: number): number =>
  rRel <= 1 ? 1 + 0.622 * rounding(rRel) * confinement(beta) : 1;

/** The loss on the way into the vena contracta behind a sharp edge. */
export const sharpEdgeLoss = (beta: number, lambda: number): number => 0.0696 * (1 - pow(beta, 5)) * lambda ** 2;

/** The same behind a rounded edge. */
export const roundEdgeLoss = (rRel: number, beta: number, lambda: number): number =>
  0.0696 * (1 - 0.569 * rRel) * (1 - beta * sqrt(rRel)) * (1 - pow(beta, 5)) * lambda ** 2;

/** The share of a thin plate's free jet that is left behind a plate `tRel` bores thick. */
export const thicknessCoefficient = (tRel: number): number =>
  tRel < 1.4 ? pow(1 - 0.5 * pow(tRel / 1.4, 2.5) - 0.5 * pow(tRel / 1.4, 3), 4.5) : 0;

export const boreFriction = (f: number, tRel: number): number => (tRel > 1.4 ? f * (tRel - 1.4) : 0);

/** The loss coefficients are on the velocity in the bore. */
export const thinPlateLoss = (beta: number, beta2: number, lambda: number): number =>
  sharpEdgeLoss(beta, lambda) + (lambda - beta2 ** 2) ** 2;

export function thickPlateLoss(beta: number, beta2: number, lambda: number, Cth: number): number {
  /** Loss of a jet that reattaches in the bore */
  const S = (lambda - 1) ** 2 + (1 - beta2 ** 2) ** 2;
  return sharpEdgeLoss(beta, lambda) + Cth * (lambda - beta2 ** 2) ** 2 + (1 - Cth) * S;
}
