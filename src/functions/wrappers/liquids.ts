import { respond } from "../respond";

/**
 * The glycol in the mixture.
 * @customenum {string}
 */
enum GlycolKind {
  /** Ethylene glycol. */
  Ethylene = "MEG",
  /** Propylene glycol. */
  Propylene = "MPG",
}

/**
 * Density in kg/m³, viscosity or vapour pressure of liquid water, by IAPWS.
 * @customfunction WATER
 * @param T Temperature in °C, or text such as "68 °F".
 * @param [output] What to give, such as "rho" (default), "mu", "nu", "pv", "mu cP", "check" or "all".
 * @param [p] Pressure, absolute, in Pa, or text such as "2.5 barg". By default 101325 Pa.
 */
export function water(T: any[][], output?: any[][], p?: any[][]): any[][] {
  return respond("WATER", [T, output, p]);
}

/**
 * Density in kg/m³, viscosity or freezing point of glycol in water.
 * @customfunction GLYCOL
 * @param kind "MEG" for ethylene glycol or "MPG" for propylene glycol.
 * @param fraction Mass fraction of glycol in kg/kg, or text such as "30 %".
 * @param T Temperature in °C, or text such as "68 °F".
 * @param [output] What to give, such as "rho" (default), "mu", "nu", "Tfreeze", "check" or "all".
 */
export function glycol(kind: GlycolKind, fraction: any[][], T: any[][], output?: any[][]): any[][] {
  return respond("GLYCOL", [kind, fraction, T, output]);
}

/**
 * Density in kg/m³ or viscosity of seawater.
 * @customfunction SEAWATER
 * @param salinity Salinity in g/kg; the ocean has 35.
 * @param T Temperature in °C, or text such as "68 °F".
 * @param [output] What to give, such as "rho" (default), "mu", "nu", "mu cP", "check" or "all".
 */
export function seawater(salinity: any[][], T: any[][], output?: any[][]): any[][] {
  return respond("SEAWATER", [salinity, T, output]);
}
