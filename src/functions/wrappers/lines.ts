import { respond } from "../respond";

/**
 * What a line's pressure difference stands for.
 * @customenum {string}
 */
enum LineBasis {
  /** The sum of the losses. */
  Loss = "loss",
  /** Inlet less outlet static pressure, with the rise and the change in velocity. */
  Static = "static",
}

/**
 * Pressure loss in Pa of components in series, listed in a table.
 * @customfunction LINE
 * @param Q Volume flow in m³/s, or text such as "18 m3/h".
 * @param table A header row (component, d [mm], L [m] and so on), then a row for each component in the order of flow.
 * @param rho Density in kg/m³, or text such as "0.85 SG".
 * @param nu Kinematic viscosity in m²/s, or text such as "1 cSt" or "1.1 cP".
 * @param [output] What to give, such as "dP" (default), "dP bar", "dHstatic", "p2", "check" or "all".
 * @param [p1] Inlet pressure, absolute, in Pa, or text such as "2.5 barg".
 * @param [pv] Vapour pressure in Pa, or text such as "2.5 barg".
 */
export function line(
  Q: any[][],
  table: any[][],
  rho: any[][],
  nu: any[][],
  output?: any[][],
  p1?: any[][],
  pv?: any[][],
): any[][] {
  return respond("LINE", [Q, table, rho, nu, output, p1, pv]);
}

/**
 * Flow in m³/s at which components in series have a given loss or static pressure difference.
 * @customfunction LINE_FLOW
 * @param dP Pressure difference in Pa, or text such as "0.5 bar" or "12 ft".
 * @param basis What dP stands for: "loss" or "static".
 * @param table A header row (component, d [mm], L [m] and so on), then a row for each component in the order of flow.
 * @param rho Density in kg/m³, or text such as "0.85 SG".
 * @param nu Kinematic viscosity in m²/s, or text such as "1 cSt" or "1.1 cP".
 * @param [output] What to give, such as "Q" (default), "Q m3/h", "p2", "check" or "all".
 * @param [p1] Inlet pressure, absolute, in Pa, or text such as "2.5 barg".
 * @param [pv] Vapour pressure in Pa, or text such as "2.5 barg".
 */
export function lineFlow(
  dP: any[][],
  basis: LineBasis,
  table: any[][],
  rho: any[][],
  nu: any[][],
  output?: any[][],
  p1?: any[][],
  pv?: any[][],
): any[][] {
  return respond("LINE_FLOW", [dP, basis, table, rho, nu, output, p1, pv]);
}
