import { respond } from "../respond";

/**
 * Pressure loss in Pa of a conical contraction.
 * @customfunction CONTRACTION_CONE
 * @param Q Volume flow in m³/s, or text such as "18 m3/h".
 * @param d1 Upstream pipe diameter in m, or text such as "35 mm" or "DN50 sch 40".
 * @param d2 Downstream pipe diameter in m, or text such as "35 mm" or "DN50 sch 40".
 * @param L Cone length in m, or text such as "20 mm".
 * @param roughness Wall roughness in m, or text such as "0.045 mm" or "steel".
 * @param rho Density in kg/m³, or text such as "0.85 SG".
 * @param nu Kinematic viscosity in m²/s, or text such as "1 cSt" or "1.1 cP".
 * @param [output] What to give, such as "dP" (default), "dP bar", "dH", "K", "check" or "all".
 */
export function contractionCone(
  Q: any[][],
  d1: any[][],
  d2: any[][],
  L: any[][],
  roughness: any[][],
  rho: any[][],
  nu: any[][],
  output?: any[][],
): any[][] {
  return respond("CONTRACTION_CONE", [Q, d1, d2, L, roughness, rho, nu, output]);
}

/**
 * Pressure loss in Pa of a rounded contraction.
 * @customfunction CONTRACTION_ROUND
 * @param Q Volume flow in m³/s, or text such as "18 m3/h".
 * @param d1 Upstream pipe diameter in m, or text such as "35 mm" or "DN50 sch 40".
 * @param d2 Downstream pipe diameter in m, or text such as "35 mm" or "DN50 sch 40".
 * @param r Edge radius in m, or text such as "5 mm".
 * @param rho Density in kg/m³, or text such as "0.85 SG".
 * @param nu Kinematic viscosity in m²/s, or text such as "1 cSt" or "1.1 cP".
 * @param [output] What to give, such as "dP" (default), "dP bar", "dH", "K", "check" or "all".
 */
export function contractionRound(
  Q: any[][],
  d1: any[][],
  d2: any[][],
  r: any[][],
  rho: any[][],
  nu: any[][],
  output?: any[][],
): any[][] {
  return respond("CONTRACTION_ROUND", [Q, d1, d2, r, rho, nu, output]);
}

/**
 * Pressure loss in Pa of a sharp contraction.
 * @customfunction CONTRACTION_SHARP
 * @param Q Volume flow in m³/s, or text such as "18 m3/h".
 * @param d1 Upstream pipe diameter in m, or text such as "35 mm" or "DN50 sch 40".
 * @param d2 Downstream pipe diameter in m, or text such as "35 mm" or "DN50 sch 40".
 * @param rho Density in kg/m³, or text such as "0.85 SG".
 * @param nu Kinematic viscosity in m²/s, or text such as "1 cSt" or "1.1 cP".
 * @param [output] What to give, such as "dP" (default), "dP bar", "dH", "K", "check" or "all".
 */
export function contractionSharp(
  Q: any[][],
  d1: any[][],
  d2: any[][],
  rho: any[][],
  nu: any[][],
  output?: any[][],
): any[][] {
  return respond("CONTRACTION_SHARP", [Q, d1, d2, rho, nu, output]);
}

/**
 * Pressure loss in Pa of a conical expansion.
 * @customfunction EXPANSION_CONE
 * @param Q Volume flow in m³/s, or text such as "18 m3/h".
 * @param d1 Upstream pipe diameter in m, or text such as "35 mm" or "DN50 sch 40".
 * @param d2 Downstream pipe diameter in m, or text such as "35 mm" or "DN50 sch 40".
 * @param L Cone length in m, or text such as "20 mm".
 * @param roughness Wall roughness in m, or text such as "0.045 mm" or "steel".
 * @param rho Density in kg/m³, or text such as "0.85 SG".
 * @param nu Kinematic viscosity in m²/s, or text such as "1 cSt" or "1.1 cP".
 * @param [output] What to give, such as "dP" (default), "dP bar", "dH", "K", "check" or "all".
 */
export function expansionCone(
  Q: any[][],
  d1: any[][],
  d2: any[][],
  L: any[][],
  roughness: any[][],
  rho: any[][],
  nu: any[][],
  output?: any[][],
): any[][] {
  return respond("EXPANSION_CONE", [Q, d1, d2, L, roughness, rho, nu, output]);
}

/**
 * Pressure loss in Pa of a sharp expansion.
 * @customfunction EXPANSION_SHARP
 * @param Q Volume flow in m³/s, or text such as "18 m3/h".
 * @param d1 Upstream pipe diameter in m, or text such as "35 mm" or "DN50 sch 40".
 * @param d2 Downstream pipe diameter in m, or text such as "35 mm" or "DN50 sch 40".
 * @param rho Density in kg/m³, or text such as "0.85 SG".
 * @param nu Kinematic viscosity in m²/s, or text such as "1 cSt" or "1.1 cP".
 * @param [output] What to give, such as "dP" (default), "dP bar", "dH", "K", "check" or "all".
 */
export function expansionSharp(
  Q: any[][],
  d1: any[][],
  d2: any[][],
  rho: any[][],
  nu: any[][],
  output?: any[][],
): any[][] {
  return respond("EXPANSION_SHARP", [Q, d1, d2, rho, nu, output]);
}
