// Written by npm run update, from the declarations. The build appends the calls that associate these functions.
import { respond } from "./respond";

/**
 * Pressure taps.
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
 * What dP stands for.
 * @customenum {string}
 */
enum PlateBasis {
  /** The permanent loss, for a restriction plate. */
  Loss = "loss",
  /** The differential that a transmitter reads. */
  Tap = "tap",
}

/**
 * What dP stands for.
 * @customenum {string}
 */
enum LineBasis {
  /** The sum of the losses. */
  Loss = "loss",
  /** Inlet less outlet static pressure, with the rise and the change in velocity. */
  Static = "static",
}

/**
 * Glycol.
 * @customenum {string}
 */
enum GlycolKind {
  /** Ethylene glycol. */
  Ethylene = "MEG",
  /** Propylene glycol. */
  Propylene = "MPG",
}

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
export function bendMitre(Q: any[][], d: any[][], angle: any[][], rho: any[][], nu: any[][], output?: any[][]): any[][] {
  return respond("BEND_MITRE", [Q, d, angle, rho, nu, output]);
}

/**
 * Pressure loss in Pa of a round bend.
 * @customfunction BEND_ROUND
 * @param Q Volume flow in m³/s, or text such as "18 m3/h".
 * @param d Pipe inside diameter in m, or text such as "35 mm" or "DN50 sch 40".
 * @param r Centre-line radius in m, or text such as "76 mm", "1.5D" or "LR".
 * @param angle Bend angle in degrees.
 * @param roughness Wall roughness in m, or text such as "0.045 mm" or "steel".
 * @param rho Density in kg/m³, or text such as "0.85 SG".
 * @param nu Kinematic viscosity in m²/s, or text such as "1 cSt" or "1.1 cP".
 * @param [output] What to give, such as "dP" (default), "dP bar", "dH", "K", "check" or "all".
 */
export function bendRound(Q: any[][], d: any[][], r: any[][], angle: any[][], roughness: any[][], rho: any[][], nu: any[][], output?: any[][]): any[][] {
  return respond("BEND_ROUND", [Q, d, r, angle, roughness, rho, nu, output]);
}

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
export function contractionCone(Q: any[][], d1: any[][], d2: any[][], L: any[][], roughness: any[][], rho: any[][], nu: any[][], output?: any[][]): any[][] {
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
export function contractionRound(Q: any[][], d1: any[][], d2: any[][], r: any[][], rho: any[][], nu: any[][], output?: any[][]): any[][] {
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
export function contractionSharp(Q: any[][], d1: any[][], d2: any[][], rho: any[][], nu: any[][], output?: any[][]): any[][] {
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
export function expansionCone(Q: any[][], d1: any[][], d2: any[][], L: any[][], roughness: any[][], rho: any[][], nu: any[][], output?: any[][]): any[][] {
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
export function expansionSharp(Q: any[][], d1: any[][], d2: any[][], rho: any[][], nu: any[][], output?: any[][]): any[][] {
  return respond("EXPANSION_SHARP", [Q, d1, d2, rho, nu, output]);
}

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
export function entranceProjecting(Q: any[][], d: any[][], t: any[][], rho: any[][], nu: any[][], output?: any[][]): any[][] {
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
export function entranceRound(Q: any[][], d: any[][], r: any[][], rho: any[][], nu: any[][], output?: any[][]): any[][] {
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
export function orificeIso(Q: any[][], d0: any[][], d1: any[][], rho: any[][], nu: any[][], output?: any[][], taps?: Taps, p1?: any[][], pv?: any[][], dz?: any[][]): any[][] {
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
export function orificeIsoFlow(dP: any[][], basis: PlateBasis, d0: any[][], d1: any[][], rho: any[][], nu: any[][], output?: any[][], taps?: Taps, p1?: any[][], pv?: any[][], dz?: any[][]): any[][] {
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
export function orificeIsoBore(Q: any[][], dP: any[][], basis: PlateBasis, d1: any[][], rho: any[][], nu: any[][], output?: any[][], taps?: Taps, p1?: any[][], pv?: any[][], dz?: any[][]): any[][] {
  return respond("ORIFICE_ISO_BORE", [Q, dP, basis, d1, rho, nu, output, taps, p1, pv, dz]);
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
export function line(Q: any[][], table: any[][], rho: any[][], nu: any[][], output?: any[][], p1?: any[][], pv?: any[][]): any[][] {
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
export function lineFlow(dP: any[][], basis: LineBasis, table: any[][], rho: any[][], nu: any[][], output?: any[][], p1?: any[][], pv?: any[][]): any[][] {
  return respond("LINE_FLOW", [dP, basis, table, rho, nu, output, p1, pv]);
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
export function orificeBevel(Q: any[][], d0: any[][], d1: any[][], d2: any[][], L: any[][], angle: any[][], rho: any[][], nu: any[][], output?: any[][]): any[][] {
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
export function orificeCrane(Q: any[][], d0: any[][], d1: any[][], rho: any[][], nu: any[][], output?: any[][], C?: any[][]): any[][] {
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
export function orificeRound(Q: any[][], d0: any[][], d1: any[][], d2: any[][], r: any[][], rho: any[][], nu: any[][], output?: any[][]): any[][] {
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
export function orificeSharp(Q: any[][], d0: any[][], d1: any[][], d2: any[][], rho: any[][], nu: any[][], output?: any[][]): any[][] {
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
export function orificeThick(Q: any[][], d0: any[][], d1: any[][], d2: any[][], t: any[][], rho: any[][], nu: any[][], output?: any[][], roughness?: any[][]): any[][] {
  return respond("ORIFICE_THICK", [Q, d0, d1, d2, t, rho, nu, output, roughness]);
}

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
export function pipe(Q: any[][], d: any[][], L: any[][], roughness: any[][], rho: any[][], nu: any[][], output?: any[][]): any[][] {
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

/**
 * The input at which an output of a component meets a target. It needs no starting guess.
 * @customfunction SOLVE
 * @param component The component's function name, such as "ORIFICE_ROUND".
 * @param output The output that must meet the target, such as "dP".
 * @param target The value to meet, in SI units or as text such as "0.1 bar".
 * @param args The component's inputs in its own order and units, with "?" or "? mm" for the unknown.
 */
export function solve(component: string, output: any[][], target: any[][], args: any[][][]): any[][] {
  return respond("SOLVE", [component, output, target, ...(Array.isArray(args) ? args : [])]);
}
