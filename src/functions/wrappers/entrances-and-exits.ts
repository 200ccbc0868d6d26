import { respond } from "../respond";

/**
 * Pressure loss in Pa of a pipe entrance that projects into the vessel.
 * @customfunction ENTRANCE_PROJECTING
 * @param Q Volume flow in m³/s, or text such as "18 m3/h".
 * @param d Pipe inside diameter in m, or text such as "35 mm" or "DN50 sch 40".
 * @param t Pipe wall thickness in m, or text such as "20 mm".
 * @param rho Density in kg/m³, or text such as "0.85 SG".
 * @param nu Kinematic viscosity in m²/s, or text such as "1 cSt" or "1.1 cP".
 * @param [output] What to give, such as "dP" (default), "dP bar", "dH", "K", "check" or "all".
 */
export function entranceProjecting(
  Q: any[][],
  d: any[][],
  t: any[][],
  rho: any[][],
  nu: any[][],
  output?: any[][],
): any[][] {
  return respond("ENTRANCE_PROJECTING", [Q, d, t, rho, nu, output]);
}

/**
 * Pressure loss in Pa of a flush pipe entrance with a rounded edge.
 * @customfunction ENTRANCE_ROUND
 * @param Q Volume flow in m³/s, or text such as "18 m3/h".
 * @param d Pipe inside diameter in m, or text such as "35 mm" or "DN50 sch 40".
 * @param r Edge radius in m, or text such as "5 mm".
 * @param rho Density in kg/m³, or text such as "0.85 SG".
 * @param nu Kinematic viscosity in m²/s, or text such as "1 cSt" or "1.1 cP".
 * @param [output] What to give, such as "dP" (default), "dP bar", "dH", "K", "check" or "all".
 */
export function entranceRound(
  Q: any[][],
  d: any[][],
  r: any[][],
  rho: any[][],
  nu: any[][],
  output?: any[][],
): any[][] {
  return respond("ENTRANCE_ROUND", [Q, d, r, rho, nu, output]);
}

/**
 * Pressure loss in Pa of a flush pipe entrance with a sharp edge.
 * @customfunction ENTRANCE_SHARP
 * @param Q Volume flow in m³/s, or text such as "18 m3/h".
 * @param d Pipe inside diameter in m, or text such as "35 mm" or "DN50 sch 40".
 * @param rho Density in kg/m³, or text such as "0.85 SG".
 * @param nu Kinematic viscosity in m²/s, or text such as "1 cSt" or "1.1 cP".
 * @param [output] What to give, such as "dP" (default), "dP bar", "dH", "K", "check" or "all".
 */
export function entranceSharp(Q: any[][], d: any[][], rho: any[][], nu: any[][], output?: any[][]): any[][] {
  return respond("ENTRANCE_SHARP", [Q, d, rho, nu, output]);
}

/**
 * Pressure loss in Pa of a pipe's exit into a vessel.
 * @customfunction EXIT_SHARP
 * @param Q Volume flow in m³/s, or text such as "18 m3/h".
 * @param d Pipe inside diameter in m, or text such as "35 mm" or "DN50 sch 40".
 * @param rho Density in kg/m³, or text such as "0.85 SG".
 * @param nu Kinematic viscosity in m²/s, or text such as "1 cSt" or "1.1 cP".
 * @param [output] What to give, such as "dP" (default), "dP bar", "dH", "K", "check" or "all".
 */
export function exitSharp(Q: any[][], d: any[][], rho: any[][], nu: any[][], output?: any[][]): any[][] {
  return respond("EXIT_SHARP", [Q, d, rho, nu, output]);
}
