import { respond } from "../respond";

/**
 * Where the pressure is tapped.
 * @customenum {string}
 */
enum Taps {
  /** One diameter upstream and half a diameter downstream. */
  DAndHalfD = "D-D/2",
  /** At the faces of the plate. */
  Corner = "corner",
  /** 25.4 mm either side of the plate. */
  Flange = "flange",
}

/**
 * What a plate's pressure difference stands for.
 * @customenum {string}
 */
enum PlateBasis {
  /** The permanent loss, for a restriction plate. */
  Loss = "loss",
  /** The differential that a transmitter reads. */
  Tap = "tap",
}

/**
 * Pressure loss in Pa of an ISO 5167 orifice plate, with its tap differential and cavitation check.
 * @customfunction ORIFICE_ISO
 * @param Q Volume flow in m³/s, or text such as "18 m3/h".
 * @param d0 Bore diameter in m, or text such as "35 mm" or "DN50 sch 40".
 * @param d1 Pipe inside diameter in m, or text such as "35 mm" or "DN50 sch 40".
 * @param rho Density in kg/m³, or text such as "0.85 SG".
 * @param nu Kinematic viscosity in m²/s, or text such as "1 cSt" or "1.1 cP".
 * @param [output] What to give, such as "dP" (default), "dP bar", "dH", "K", "check" or "all".
 * @param [taps] Pressure taps: "D-D/2" (default), "corner" or "flange".
 * @param [p1] Inlet pressure, absolute, in Pa, or text such as "2.5 barg".
 * @param [pv] Vapour pressure in Pa, or text such as "2.5 barg".
 * @param [dz] Rise from side 1 to side 2 in m, or text such as "10 ft".
 */
export function orificeIso(
  Q: any[][],
  d0: any[][],
  d1: any[][],
  rho: any[][],
  nu: any[][],
  output?: any[][],
  taps?: Taps,
  p1?: any[][],
  pv?: any[][],
  dz?: any[][],
): any[][] {
  return respond("ORIFICE_ISO", [Q, d0, d1, rho, nu, output, taps, p1, pv, dz]);
}

/**
 * Flow in m³/s through an ISO 5167 orifice plate, from its loss or its tap differential.
 * @customfunction ORIFICE_ISO_FLOW
 * @param dP Pressure difference in Pa, or text such as "0.5 bar" or "12 ft".
 * @param basis What dP stands for: "loss" (permanent) or "tap" (what a transmitter reads).
 * @param d0 Bore diameter in m, or text such as "35 mm" or "DN50 sch 40".
 * @param d1 Pipe inside diameter in m, or text such as "35 mm" or "DN50 sch 40".
 * @param rho Density in kg/m³, or text such as "0.85 SG".
 * @param nu Kinematic viscosity in m²/s, or text such as "1 cSt" or "1.1 cP".
 * @param [output] What to give, such as "Q" (default), "Q m3/h", "C", "check" or "all".
 * @param [taps] Pressure taps: "D-D/2" (default), "corner" or "flange".
 * @param [p1] Inlet pressure, absolute, in Pa, or text such as "2.5 barg".
 * @param [pv] Vapour pressure in Pa, or text such as "2.5 barg".
 * @param [dz] Rise from side 1 to side 2 in m, or text such as "10 ft".
 */
export function orificeIsoFlow(
  dP: any[][],
  basis: PlateBasis,
  d0: any[][],
  d1: any[][],
  rho: any[][],
  nu: any[][],
  output?: any[][],
  taps?: Taps,
  p1?: any[][],
  pv?: any[][],
  dz?: any[][],
): any[][] {
  return respond("ORIFICE_ISO_FLOW", [dP, basis, d0, d1, rho, nu, output, taps, p1, pv, dz]);
}

/**
 * Bore in m of the ISO 5167 orifice plate that gives a loss or a tap differential.
 * @customfunction ORIFICE_ISO_BORE
 * @param Q Volume flow in m³/s, or text such as "18 m3/h".
 * @param dP Pressure difference in Pa, or text such as "0.5 bar" or "12 ft".
 * @param basis What dP stands for: "loss" (permanent) or "tap" (what a transmitter reads).
 * @param d1 Pipe inside diameter in m, or text such as "35 mm" or "DN50 sch 40".
 * @param rho Density in kg/m³, or text such as "0.85 SG".
 * @param nu Kinematic viscosity in m²/s, or text such as "1 cSt" or "1.1 cP".
 * @param [output] What to give, such as "d0" (default), "d0 mm", "beta", "check" or "all".
 * @param [taps] Pressure taps: "D-D/2" (default), "corner" or "flange".
 * @param [p1] Inlet pressure, absolute, in Pa, or text such as "2.5 barg".
 * @param [pv] Vapour pressure in Pa, or text such as "2.5 barg".
 * @param [dz] Rise from side 1 to side 2 in m, or text such as "10 ft".
 */
export function orificeIsoBore(
  Q: any[][],
  dP: any[][],
  basis: PlateBasis,
  d1: any[][],
  rho: any[][],
  nu: any[][],
  output?: any[][],
  taps?: Taps,
  p1?: any[][],
  pv?: any[][],
  dz?: any[][],
): any[][] {
  return respond("ORIFICE_ISO_BORE", [Q, dP, basis, d1, rho, nu, output, taps, p1, pv, dz]);
}
