// Cavitation at a sharp-edged orifice. The index σ is (p1 − pv)/dP, and falls as things get worse.
import { g } from "../constants";
import { max, min, pow, sqrt } from "../math";
import { sharpEdgeLoss, sharpJetRatio, thinPlateLoss } from "./jet";

/** Of water, Pa. */
export const CRITICAL_PRESSURE = 22.064e6;

/** IEC 60534-2-1: a choked jet is at this share of the vapour pressure. */
export const criticalPressureRatio = (pv: number, pc: number): number => 0.96 - 0.28 * sqrt(pv / pc);

/** The static pressure in a jet: that downstream, less what the jet regains in spreading (Borda and Carnot). */
export const jetPressure = (p1: number, dPstatic: number, rho: number, Vjet: number, V2: number): number =>
  p1 - dPstatic - rho * V2 * (Vjet - V2);

/** The drop from the pipe to the vena contracta, on the velocity in the bore. This project's use of Rennels and Hudson's jet. */
export const jetDrop = (beta: number, lambda: number): number =>
  lambda ** 2 + sharpEdgeLoss(beta, lambda) - pow(beta, 4);

export const chokedFlow = (A0: number, Kvc: number, rho: number, p1: number, pv: number): number =>
  A0 * sqrt((2 * (p1 - criticalPressureRatio(pv, CRITICAL_PRESSURE) * pv)) / (rho * Kvc));

/** The head above the vapour pressure and the pipe for which D. S. Miller's chart is drawn, m. */
const CHART_HEAD = 71.6;
const CHART_PIPE = 0.076;

/** The index at which the chart has the pipe velocity U. */
const charted = (K: number, U: number): number => (2 * g * CHART_HEAD) / (K * U ** 2);

/**
 * The levels of a thin plate, each raised to the worse ones. The cubics are a third party's fit of the chart in
 * D. S. Miller's Internal Flow Systems, and the effect of size is this project's own fit.
 */
export function thinPlateLevels(
  beta: number,
  d1: number,
  rho: number,
  pAbove: number,
  sigmaChoking: number,
): Record<"sigmaDamage" | "sigmaCritical" | "sigmaIncipient", number> {
  /** Diameter ratio, held to the range of the chart */
  const b = min(max(beta, 0.4), 0.8);
  /** Jet velocity ratio at b */
  const lambdaB = sharpJetRatio(b);
  /** Loss coefficient of a sharp orifice at b */
  const Kb = thinPlateLoss(b, b, lambdaB) / pow(b, 4);
  /** Effect of the pipe's size */
  const Fs = pow(max(1, d1 / CHART_PIPE), 0.4 * pow(Kb, -0.25));
  /** Effect of the pressure */
  const Fh = pow(max(pAbove, 0) / (rho * g * CHART_HEAD), 0.1);
  /** The chart's pipe velocity at damage, in m/s */
  const Ud = 44.71988 * pow(b, 3) - 26.4375 * b ** 2 + 12.55424 * b - 0.23091;
  /** The same at the critical level */
  const Uc = 58.9463 * pow(b, 3) - 56.82 * b ** 2 + 31.04066 * b - 4.06023;
  /** The same at inception */
  const Ui = 86.73617 * pow(b, 3) - 120.542 * b ** 2 + 68.5599 * b - 10.84779;
  const sigmaDamage = max(sigmaChoking, Fh * charted(Kb, Ud));
  const sigmaCritical = max(sigmaDamage, Fs * charted(Kb, Uc));
  const sigmaIncipient = max(sigmaCritical, Fs * charted(Kb, Ui));
  return { sigmaDamage, sigmaCritical, sigmaIncipient };
}

/** Where a plate chokes, for a method that has no jet of its own: as a thin sharp orifice in one pipe. */
export function thinPlateChoking(beta: number): Record<"Kvc" | "sigmaChoking", number> {
  /** Jet velocity ratio of a sharp orifice */
  const lambdaS = sharpJetRatio(beta);
  const Kvc = jetDrop(beta, lambdaS);
  const sigmaChoking = Kvc / thinPlateLoss(beta, beta, lambdaS);
  return { Kvc, sigmaChoking };
}

/** The pressure on the side that the flow comes from, where `drop` is that of side 1 less that of side 2. */
export const upstream = (Q: number, p1: number, drop: number): number => (Q < 0 ? p1 - drop : p1);
