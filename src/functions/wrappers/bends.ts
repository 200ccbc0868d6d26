import { respond } from "../respond";

/**
 * Pressure loss in Pa of a mitre bend.
 * @customfunction BEND_MITRE
 * @param Q Volume flow in m³/s, or text such as "18 m3/h".
 * @param d Pipe inside diameter in m, or text such as "35 mm" or "DN50 sch 40".
 * @param angle Bend angle in degrees.
 * @param rho Density in kg/m³, or text such as "0.85 SG".
 * @param nu Kinematic viscosity in m²/s, or text such as "1 cSt" or "1.1 cP".
 * @param [output] What to give, such as "dP" (default), "dP bar", "dH", "K", "check" or "all".
 */
export function bendMitre(
  Q: any[][],
  d: any[][],
  angle: any[][],
  rho: any[][],
  nu: any[][],
  output?: any[][],
): any[][] {
  return respond("BEND_MITRE", [Q, d, angle, rho, nu, output]);
}

/**
 * Pressure loss in Pa of a round bend.
 * @customfunction BEND_ROUND
 * @param Q Volume flow in m³/s, or text such as "18 m3/h".
 * @param d Pipe inside diameter in m, or text such as "35 mm" or "DN50 sch 40".
 * @param r Centre-line radius in m, or text such as "20 mm".
 * @param angle Bend angle in degrees.
 * @param roughness Wall roughness in m, or text such as "0.045 mm" or "steel".
 * @param rho Density in kg/m³, or text such as "0.85 SG".
 * @param nu Kinematic viscosity in m²/s, or text such as "1 cSt" or "1.1 cP".
 * @param [output] What to give, such as "dP" (default), "dP bar", "dH", "K", "check" or "all".
 */
export function bendRound(
  Q: any[][],
  d: any[][],
  r: any[][],
  angle: any[][],
  roughness: any[][],
  rho: any[][],
  nu: any[][],
  output?: any[][],
): any[][] {
  return respond("BEND_ROUND", [Q, d, r, angle, roughness, rho, nu, output]);
}
