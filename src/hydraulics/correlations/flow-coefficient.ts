import { PI, pow, sqrt } from "../math";
import { dischargeCoefficient } from "./discharge-coefficient";

/**
 * HC's approximation of the flow coefficient that Crane TP-410 gives only as a chart: a blend of ISO 5167's value and
 * creeping flow. Its constants (1850, 1.5, 0.62, 3.1) were fitted to Hollingshead (2011) and to Wu, Burton and
 * Schoenau (2002). No Crane value went into the fit, and none may be used to scale it.
 */
export function blendedFlowCoefficient(beta: number, Re1: number): number {
  /** Reynolds number for the inertial limit */
  const Rei = sqrt(Re1 ** 2 + (1850 * pow(beta, 1.5)) ** 2);
  /** Inertial limit, from ISO 5167 with D and D/2 taps */
  const Ci = dischargeCoefficient(beta, Rei, 1, 0.47) / sqrt(1 - pow(beta, 4));
  /** Creeping flow limit */
  const Cv = sqrt(Re1 / (12 * PI * beta * (1 - 0.62 * pow(beta, 3))));
  return Re1 === 0 ? 0 : pow(pow(Ci, -3.1) + pow(Cv, -3.1), -1 / 3.1);
}
