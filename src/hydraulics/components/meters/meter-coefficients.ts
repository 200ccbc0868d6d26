// ISO 5167-3 to -6 and ISO/TR 15377, for a liquid and for a gas.
import { narrowDiffuserRatio } from "../../correlations/diffuser";
import { plateLoss } from "../../correlations/discharge-coefficient";
import { coneFriction } from "../../correlations/friction";
import { acos, max, NO_VALUE, PI, pow, sqrt } from "../../math";

/** The full angle of a venturi's outlet cone where none is given, and the friction factor that is taken in it. */
export const USUAL_ANGLE = 15;
const CONE_FRICTION = 0.015;

/** Of a wedge that leaves the share y of the diameter open. */
const wedgeRatio = (y: number): number => sqrt((acos(1 - 2 * y) - 2 * (1 - 2 * y) * sqrt(y - y ** 2)) / PI);

export function standardCoefficient(type: string, beta: number, Re: number): number {
  return type === "ISA 1932"
    ? 0.99 - 0.2262 * pow(beta, 4.1) - (0.00175 * beta ** 2 - 0.0033 * pow(beta, 4.15)) * pow(1e6 / Re, 1.15)
    : type === "long radius"
      ? 0.9965 - 0.00653 * sqrt((1e6 * beta) / Re)
      : type === "venturi nozzle"
        ? 0.9858 - 0.196 * pow(beta, 4.5)
        : type === "wedge"
          ? 0.77 - 0.09 * beta
          : type === "eccentric"
            ? 0.9355 - 1.6889 * beta + 3.0428 * beta ** 2 - 1.7989 * pow(beta, 3)
            : type === "cone"
              ? 0.82
              : type === "venturi cast"
                ? 0.984
                : type === "venturi machined"
                  ? 0.995
                  : 0.985;
}

/** In %. Those of the venturi nozzle and the cone could not be confirmed, and are left without a value. */
export function standardUncertainty(type: string, beta: number): number {
  return type === "ISA 1932"
    ? max(0.8, 2 * beta - 0.4)
    : type === "eccentric"
      ? beta > 0.75
        ? 2
        : 1
      : type === "long radius"
        ? 2
        : type === "wedge"
          ? 4
          : type === "venturi cast"
            ? 0.7
            : type === "venturi machined"
              ? 1
              : type === "venturi welded"
                ? 1.5
                : NO_VALUE;
}

/** HC's own estimate of the share of a venturi's differential that is lost: its inlet, and its outlet as a diffuser. */
function venturiShare(beta: number, angle: number): number {
  /** Full angle of a venturi's outlet cone, in degrees */
  const alpha = angle > 0 ? angle : USUAL_ANGLE;
  /** Loss coefficient of that cone */
  const Kd = narrowDiffuserRatio(alpha) * (1 - beta ** 2) ** 2 + coneFriction(CONE_FRICTION, beta, alpha);
  return 0.02 + Kd / (1 - pow(beta, 4));
}

export const meterRatio = (type: string, d0: number, d1: number): number =>
  type === "cone" ? sqrt(1 - (d0 / d1) ** 2) : type === "wedge" ? wedgeRatio(d0 / d1) : d0 / d1;

/** The ends of its scope, from the figures that METERS has for the type. */
export const leastReynolds = (type: string, beta: number, listed: number): number =>
  type === "eccentric" ? listed * beta ** 2 : type === "ISA 1932" && beta < 0.44 ? 7e4 : listed;
export const mostReynolds = (type: string, beta: number, listed: number): number =>
  type === "eccentric" ? listed * beta : listed;

/** Of the differential, which is Ktap velocity heads of the pipe. */
export const lostShare = (type: string, beta: number, C: number, Ktap: number, angle: number): number =>
  type === "cone"
    ? 1.09 - 0.813 * beta
    : type === "wedge"
      ? 1.09 - 0.79 * beta
      : type === "ISA 1932" || type === "long radius" || type === "eccentric"
        ? plateLoss(beta, C) / Ktap
        : venturiShare(beta, angle);
