// What the equations of a meter in a gas share with its solvers.
import { lostShare } from "../../components/meters/meter-coefficients";
import { plateLoss } from "../../correlations/discharge-coefficient";
import { coneExpansibility, nozzleExpansibility, plateExpansibility } from "../../correlations/expansibility";
import { circleArea } from "../../correlations/pipe-flow";
import { pow, sqrt } from "../../math";

export const isPlate = (type: string): boolean => type === "flange" || type === "corner" || type === "D-D/2";

export const expansibility = (type: string, beta: number, kappa: number, x: number): number =>
  isPlate(type) || type === "eccentric"
    ? plateExpansibility(beta, kappa, x)
    : type === "cone"
      ? coneExpansibility(beta, kappa, x)
      : nozzleExpansibility(beta, kappa, x);

/** The share of the differential that is lost. */
export function shareLost(type: string, beta: number, C: number, angle: number): number {
  /** The differential, in velocity heads of the pipe */
  const Ktap = (1 - pow(beta, 4)) / (C ** 2 * pow(beta, 4));
  return isPlate(type) ? plateLoss(beta, C) / Ktap : lostShare(type, beta, C, Ktap, angle);
}

/** ISO 5167-1, eq. 1. */
export const meterMassFlow = (C: number, eps: number, beta: number, d1: number, rho: number, dPtap: number): number =>
  C * eps * beta ** 2 * circleArea(d1) * sqrt((2 * rho * dPtap) / (1 - (beta ** 2) ** 2));
