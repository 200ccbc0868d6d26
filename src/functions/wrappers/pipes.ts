import { respond } from "../respond";

/**
 * Pressure loss in Pa of a fitting with a known loss coefficient.
 * @customfunction FITTING
 * @param Q Volume flow in m³/s, or text such as "18 m3/h".
 * @param d Pipe inside diameter in m, or text such as "35 mm" or "DN50 sch 40".
 * @param K Loss coefficient, with no unit.
 * @param rho Density in kg/m³, or text such as "0.85 SG".
 * @param nu Kinematic viscosity in m²/s, or text such as "1 cSt" or "1.1 cP".
 * @param [output] What to give, such as "dP" (default), "dP bar", "dH", "K", "check" or "all".
 */
export function fitting(Q: any[][], d: any[][], K: any[][], rho: any[][], nu: any[][], output?: any[][]): any[][] {
  return respond("FITTING", [Q, d, K, rho, nu, output]);
}

/**
 * Pressure loss in Pa of a straight pipe, by Darcy-Weisbach and Colebrook.
 * @customfunction PIPE
 * @param Q Volume flow in m³/s, or text such as "18 m3/h".
 * @param d Pipe inside diameter in m, or text such as "35 mm" or "DN50 sch 40".
 * @param L Length in m, or text such as "10 ft".
 * @param roughness Wall roughness in m, or text such as "0.045 mm" or "steel".
 * @param rho Density in kg/m³, or text such as "0.85 SG".
 * @param nu Kinematic viscosity in m²/s, or text such as "1 cSt" or "1.1 cP".
 * @param [output] What to give, such as "dP" (default), "dP bar", "dH", "K", "check" or "all".
 */
export function pipe(
  Q: any[][],
  d: any[][],
  L: any[][],
  roughness: any[][],
  rho: any[][],
  nu: any[][],
  output?: any[][],
): any[][] {
  return respond("PIPE", [Q, d, L, roughness, rho, nu, output]);
}

/**
 * Pressure loss in Pa of a valve with a known Kv or Cv.
 * @customfunction VALVE
 * @param Q Volume flow in m³/s, or text such as "18 m3/h".
 * @param d Pipe inside diameter in m, or text such as "35 mm" or "DN50 sch 40".
 * @param Kv Flow coefficient in Kv (m³/h), or text such as "120 Cv".
 * @param rho Density in kg/m³, or text such as "0.85 SG".
 * @param nu Kinematic viscosity in m²/s, or text such as "1 cSt" or "1.1 cP".
 * @param [output] What to give, such as "dP" (default), "dP bar", "dH", "K", "check" or "all".
 */
export function valve(Q: any[][], d: any[][], Kv: any[][], rho: any[][], nu: any[][], output?: any[][]): any[][] {
  return respond("VALVE", [Q, d, Kv, rho, nu, output]);
}

/**
 * Inside diameter in m of a steel pipe to ASME B36.10M or B36.19M.
 * @customfunction PIPE_ID
 * @param size Nominal size, such as "DN50", "NPS 2" or "1 1/2". A bare size is NPS, in inches.
 * @param schedule Schedule, such as 40, "10S", "STD" or "XS".
 * @param [unit] Unit of the result, such as "mm" or "in". By default m.
 */
export function pipeId(size: any[][], schedule: any[][], unit?: any[][]): any[][] {
  return respond("PIPE_ID", [size, schedule, unit]);
}
