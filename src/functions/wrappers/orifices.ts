import { respond } from "../respond";

/**
 * Pressure loss in Pa of an orifice with a bevelled inlet edge.
 * @customfunction ORIFICE_BEVEL
 * @param Q Volume flow in m³/s, or text such as "18 m3/h".
 * @param d0 Bore diameter in m, or text such as "35 mm" or "DN50 sch 40".
 * @param d1 Upstream pipe diameter in m, or text such as "35 mm" or "DN50 sch 40".
 * @param d2 Downstream pipe diameter in m, or text such as "35 mm" or "DN50 sch 40".
 * @param L Bevel length in m, or text such as "20 mm".
 * @param angle Bevel angle, from the axis, in degrees.
 * @param rho Density in kg/m³, or text such as "0.85 SG".
 * @param nu Kinematic viscosity in m²/s, or text such as "1 cSt" or "1.1 cP".
 * @param [output] What to give, such as "dP" (default), "dP bar", "dH", "K", "check" or "all".
 */
export function orificeBevel(
  Q: any[][],
  d0: any[][],
  d1: any[][],
  d2: any[][],
  L: any[][],
  angle: any[][],
  rho: any[][],
  nu: any[][],
  output?: any[][],
): any[][] {
  return respond("ORIFICE_BEVEL", [Q, d0, d1, d2, L, angle, rho, nu, output]);
}

/**
 * Pressure loss in Pa of a square-edged orifice by Crane TP-410, in laminar or turbulent flow.
 * @customfunction ORIFICE_CRANE
 * @param Q Volume flow in m³/s, or text such as "18 m3/h".
 * @param d0 Bore diameter in m, or text such as "35 mm" or "DN50 sch 40".
 * @param d1 Pipe inside diameter in m, or text such as "35 mm" or "DN50 sch 40".
 * @param rho Density in kg/m³, or text such as "0.85 SG".
 * @param nu Kinematic viscosity in m²/s, or text such as "1 cSt" or "1.1 cP".
 * @param [output] What to give, such as "dP" (default), "dP bar", "dH", "K", "check" or "all".
 * @param [C] Flow coefficient read from the chart, with no unit.
 */
export function orificeCrane(
  Q: any[][],
  d0: any[][],
  d1: any[][],
  rho: any[][],
  nu: any[][],
  output?: any[][],
  C?: any[][],
): any[][] {
  return respond("ORIFICE_CRANE", [Q, d0, d1, rho, nu, output, C]);
}

/**
 * Pressure loss in Pa of an orifice with a rounded inlet edge.
 * @customfunction ORIFICE_ROUND
 * @param Q Volume flow in m³/s, or text such as "18 m3/h".
 * @param d0 Bore diameter in m, or text such as "35 mm" or "DN50 sch 40".
 * @param d1 Upstream pipe diameter in m, or text such as "35 mm" or "DN50 sch 40".
 * @param d2 Downstream pipe diameter in m, or text such as "35 mm" or "DN50 sch 40".
 * @param r Edge radius in m, or text such as "5 mm".
 * @param rho Density in kg/m³, or text such as "0.85 SG".
 * @param nu Kinematic viscosity in m²/s, or text such as "1 cSt" or "1.1 cP".
 * @param [output] What to give, such as "dP" (default), "dP bar", "dH", "K", "check" or "all".
 */
export function orificeRound(
  Q: any[][],
  d0: any[][],
  d1: any[][],
  d2: any[][],
  r: any[][],
  rho: any[][],
  nu: any[][],
  output?: any[][],
): any[][] {
  return respond("ORIFICE_ROUND", [Q, d0, d1, d2, r, rho, nu, output]);
}

/**
 * Pressure loss in Pa of a thin sharp-edged orifice.
 * @customfunction ORIFICE_SHARP
 * @param Q Volume flow in m³/s, or text such as "18 m3/h".
 * @param d0 Bore diameter in m, or text such as "35 mm" or "DN50 sch 40".
 * @param d1 Upstream pipe diameter in m, or text such as "35 mm" or "DN50 sch 40".
 * @param d2 Downstream pipe diameter in m, or text such as "35 mm" or "DN50 sch 40".
 * @param rho Density in kg/m³, or text such as "0.85 SG".
 * @param nu Kinematic viscosity in m²/s, or text such as "1 cSt" or "1.1 cP".
 * @param [output] What to give, such as "dP" (default), "dP bar", "dH", "K", "check" or "all".
 */
export function orificeSharp(
  Q: any[][],
  d0: any[][],
  d1: any[][],
  d2: any[][],
  rho: any[][],
  nu: any[][],
  output?: any[][],
): any[][] {
  return respond("ORIFICE_SHARP", [Q, d0, d1, d2, rho, nu, output]);
}

/**
 * Pressure loss in Pa of a sharp-edged orifice in a thick plate.
 * @customfunction ORIFICE_THICK
 * @param Q Volume flow in m³/s, or text such as "18 m3/h".
 * @param d0 Bore diameter in m, or text such as "35 mm" or "DN50 sch 40".
 * @param d1 Upstream pipe diameter in m, or text such as "35 mm" or "DN50 sch 40".
 * @param d2 Downstream pipe diameter in m, or text such as "35 mm" or "DN50 sch 40".
 * @param t Plate thickness in m, or text such as "20 mm".
 * @param rho Density in kg/m³, or text such as "0.85 SG".
 * @param nu Kinematic viscosity in m²/s, or text such as "1 cSt" or "1.1 cP".
 * @param [output] What to give, such as "dP" (default), "dP bar", "dH", "K", "check" or "all".
 * @param [roughness] Bore roughness in m, or text such as "0.045 mm" or "steel".
 */
export function orificeThick(
  Q: any[][],
  d0: any[][],
  d1: any[][],
  d2: any[][],
  t: any[][],
  rho: any[][],
  nu: any[][],
  output?: any[][],
  roughness?: any[][],
): any[][] {
  return respond("ORIFICE_THICK", [Q, d0, d1, d2, t, rho, nu, output, roughness]);
}
