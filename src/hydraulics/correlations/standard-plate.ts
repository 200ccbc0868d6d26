// The orifice plate of ISO 5167-2:2003, for a liquid and for a gas.
import { INCH } from "../constants";
import { max } from "../math";
import { dischargeCoefficient } from "./discharge-coefficient";

/** §5.3.1. */
export const plateLeastReynolds = (taps: string, beta: number, d1: number): number =>
  taps === "flange" ? max(5000, 170000 * beta ** 2 * d1) : beta <= 0.56 ? 5000 : 16000 * beta ** 2;

export const smallPipeTerm = (beta: number, d1: number): number =>
  d1 < 0.07112 ? (0.75 - beta) * (2.8 - d1 / INCH) : 0;

/** §5.3.2.1, where s is the small pipe's term. */
export function plateCoefficient(taps: string, beta: number, d1: number, Re: number, s: number): number {
  /** Upstream tap distance, in diameters */
  const L1 = taps === "flange" ? INCH / d1 : taps === "corner" ? 0 : 1;
  /** Downstream tap distance, in diameters */
  const L2 = taps === "flange" ? INCH / d1 : taps === "corner" ? 0 : 0.47;
  return dischargeCoefficient(beta, Re, L1, L2) + 0.011 * s;
}

/** §5.3.3.1, in %. */
export const plateUncertainty = (beta: number, Re1: number, s: number): number =>
  (beta < 0.2 ? 0.7 - beta : beta <= 0.6 ? 0.5 : 1.667 * beta - 0.5) + 0.9 * s + (beta > 0.5 && Re1 < 1e4 ? 0.5 : 0);
