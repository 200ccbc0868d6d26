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
 * Substance.
 * @customenum {string}
 */
enum BrineKind {
  /** Calcium chloride. */
  CalciumChloride = "MCA",
  /** Sodium chloride. */
  SodiumChloride = "MNA",
  /** Potassium acetate. */
  PotassiumAcetate = "MKA",
  /** Potassium formate. */
  PotassiumFormate = "MKF",
  /** Methanol. */
  Methanol = "MMA",
  /** Ethanol. */
  Ethanol = "MEA",
  /** Glycerol. */
  Glycerol = "MGL",
}

/**
 * Kind of oil.
 * @customenum {string}
 */
enum OilGroup {
  /** A refined product, such as a fuel. */
  Product = "product",
  /** A crude oil. */
  Crude = "crude",
  /** A lubricating oil. */
  Lube = "lube",
}

/**
 * Correlation.
 * @customenum {string}
 */
enum FittingCorrelation {
  /** Crane, with a laminar term below Re 10,000. */
  Default = "default",
  /** Crane TP-410, with no laminar term. */
  Crane = "Crane",
  /** Darby's 3-K method. */
  Darby = "Darby",
  /** Hooper's 2-K method. */
  Hooper = "Hooper",
}

/**
 * Form.
 * @customenum {string}
 */
enum HazenWilliamsForm {
  /** The waterworks form, as in EPANET. */
  Water = "water",
  /** The form of NFPA 13. */
  Fire = "fire",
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
 * Density in kg/m³, viscosity, freezing point or vapour pressure of glycol in water.
 * @customfunction GLYCOL
 * @param kind "MEG" for ethylene glycol or "MPG" for propylene glycol.
 * @param fraction Fraction of glycol in kg/kg, or text such as "30 %" by mass or "30 vol%".
 * @param T Temperature in °C, or text such as "68 °F".
 * @param [output] What to give, such as "rho" (default), "mu", "nu", "Tfreeze", "check" or "all".
 * @param [by] Fraction by: "mass" (default) or "volume".
 */
export function glycol(kind: GlycolKind, fraction: any[][], T: any[][], output?: any[][], by?: any[][]): any[][] {
  return respond("GLYCOL", [kind, fraction, T, output, by]);
}

/**
 * Density in kg/m³, viscosity or vapour pressure of seawater.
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
 * @param [p1] Inlet pressure, absolute, in Pa, or text such as "2.5 barg".
 * @param [pv] Vapour pressure in Pa, or text such as "2.5 barg".
 */
export function orificeBevel(Q: any[][], d0: any[][], d1: any[][], d2: any[][], L: any[][], angle: any[][], rho: any[][], nu: any[][], output?: any[][], p1?: any[][], pv?: any[][]): any[][] {
  return respond("ORIFICE_BEVEL", [Q, d0, d1, d2, L, angle, rho, nu, output, p1, pv]);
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
 * @param [p1] Inlet pressure, absolute, in Pa, or text such as "2.5 barg".
 * @param [pv] Vapour pressure in Pa, or text such as "2.5 barg".
 */
export function orificeCrane(Q: any[][], d0: any[][], d1: any[][], rho: any[][], nu: any[][], output?: any[][], C?: any[][], p1?: any[][], pv?: any[][]): any[][] {
  return respond("ORIFICE_CRANE", [Q, d0, d1, rho, nu, output, C, p1, pv]);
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
 * @param [p1] Inlet pressure, absolute, in Pa, or text such as "2.5 barg".
 * @param [pv] Vapour pressure in Pa, or text such as "2.5 barg".
 */
export function orificeRound(Q: any[][], d0: any[][], d1: any[][], d2: any[][], r: any[][], rho: any[][], nu: any[][], output?: any[][], p1?: any[][], pv?: any[][]): any[][] {
  return respond("ORIFICE_ROUND", [Q, d0, d1, d2, r, rho, nu, output, p1, pv]);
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
 * @param [p1] Inlet pressure, absolute, in Pa, or text such as "2.5 barg".
 * @param [pv] Vapour pressure in Pa, or text such as "2.5 barg".
 */
export function orificeSharp(Q: any[][], d0: any[][], d1: any[][], d2: any[][], rho: any[][], nu: any[][], output?: any[][], p1?: any[][], pv?: any[][]): any[][] {
  return respond("ORIFICE_SHARP", [Q, d0, d1, d2, rho, nu, output, p1, pv]);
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
 * @param [p1] Inlet pressure, absolute, in Pa, or text such as "2.5 barg".
 * @param [pv] Vapour pressure in Pa, or text such as "2.5 barg".
 */
export function orificeThick(Q: any[][], d0: any[][], d1: any[][], d2: any[][], t: any[][], rho: any[][], nu: any[][], output?: any[][], roughness?: any[][], p1?: any[][], pv?: any[][]): any[][] {
  return respond("ORIFICE_THICK", [Q, d0, d1, d2, t, rho, nu, output, roughness, p1, pv]);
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
 * @param [p1] Inlet pressure, absolute, in Pa, or text such as "2.5 barg".
 * @param [pv] Vapour pressure in Pa, or text such as "2.5 barg".
 * @param [FL] Liquid pressure recovery factor, with no unit.
 */
export function valve(Q: any[][], d: any[][], Kv: any[][], rho: any[][], nu: any[][], output?: any[][], p1?: any[][], pv?: any[][], FL?: any[][]): any[][] {
  return respond("VALVE", [Q, d, Kv, rho, nu, output, p1, pv, FL]);
}

/**
 * Inside diameter in m of a steel, copper or plastic pipe, by its size and its schedule or series.
 * @customfunction PIPE_ID
 * @param size Nominal size, such as "DN50", "NPS 2" or "1 1/2". A bare size is NPS, in inches.
 * @param schedule Schedule or series, such as 40, "10S", "XS", "medium", "type L" or "SDR11".
 * @param [unit] Unit of the result, such as "mm" or "in". By default m.
 */
export function pipeId(size: any[][], schedule: any[][], unit?: any[][]): any[][] {
  return respond("PIPE_ID", [size, schedule, unit]);
}

/**
 * The input at which an output of a component or a line meets a target. It needs no starting guess.
 * @customfunction SOLVE
 * @param component The component's function name, such as "ORIFICE_ROUND", or that of a line.
 * @param output The output that must meet the target, such as "dP".
 * @param target The value to meet, in SI units or as text such as "0.1 bar".
 * @param args The component's inputs in its own order and units, with "?" or "? mm" for the unknown.
 */
export function solve(component: string, output: any[][], target: any[][], args: any[][][]): any[][] {
  return respond("SOLVE", [component, output, target, ...(Array.isArray(args) ? args : [])]);
}

/**
 * Density in kg/m³, viscosity or freezing point of a salt, an alcohol or glycerol in water.
 * @customfunction BRINE
 * @param kind The substance by name, formula or code, such as "CaCl2", "sodium chloride" or "methanol".
 * @param fraction Mass fraction in kg/kg, or text such as "30 %".
 * @param T Temperature in °C, or text such as "68 °F".
 * @param [output] What to give, such as "rho" (default), "mu", "nu", "Tfreeze", "check" or "all".
 */
export function brine(kind: BrineKind, fraction: any[][], T: any[][], output?: any[][]): any[][] {
  return respond("BRINE", [kind, fraction, T, output]);
}

/**
 * Throat in m of the ISO 5167 nozzle, venturi, cone, wedge or eccentric plate that gives a differential.
 * @customfunction METER_BORE
 * @param Q Volume flow in m³/s, or text such as "18 m3/h".
 * @param dP Pressure difference in Pa, or text such as "0.5 bar" or "12 ft".
 * @param basis What dP stands for: "loss" (permanent) or "tap" (what a transmitter reads).
 * @param d1 Pipe inside diameter in m, or text such as "35 mm" or "DN50 sch 40".
 * @param type Such as "ISA 1932", "long radius", "venturi nozzle", "venturi machined", "cone", "wedge" or "eccentric".
 * @param rho Density in kg/m³, or text such as "0.85 SG".
 * @param nu Kinematic viscosity in m²/s, or text such as "1 cSt" or "1.1 cP".
 * @param [output] What to give, such as "d0" (default), "d0 mm", "beta", "dP", "check" or "all".
 * @param [C] Calibrated discharge coefficient, with no unit.
 * @param [angle] Full angle of a venturi's outlet cone in degrees.
 */
export function meterBore(Q: any[][], dP: any[][], basis: PlateBasis, d1: any[][], type: any[][], rho: any[][], nu: any[][], output?: any[][], C?: any[][], angle?: any[][]): any[][] {
  return respond("METER_BORE", [Q, dP, basis, d1, type, rho, nu, output, C, angle]);
}

/**
 * Flow in m³/s through an ISO 5167 nozzle, venturi, cone, wedge or eccentric plate, from its differential.
 * @customfunction METER_FLOW
 * @param dP Pressure difference in Pa, or text such as "0.5 bar" or "12 ft".
 * @param basis What dP stands for: "loss" (permanent) or "tap" (what a transmitter reads).
 * @param d0 Throat, or the cone's diameter or the wedge's gap, in m, or text such as "35 mm" or "DN50 sch 40".
 * @param d1 Pipe inside diameter in m, or text such as "35 mm" or "DN50 sch 40".
 * @param type Such as "ISA 1932", "long radius", "venturi nozzle", "venturi machined", "cone", "wedge" or "eccentric".
 * @param rho Density in kg/m³, or text such as "0.85 SG".
 * @param nu Kinematic viscosity in m²/s, or text such as "1 cSt" or "1.1 cP".
 * @param [output] What to give, such as "Q" (default), "Q m3/h", "C", "check" or "all".
 * @param [C] Calibrated discharge coefficient, with no unit.
 * @param [angle] Full angle of a venturi's outlet cone in degrees.
 */
export function meterFlow(dP: any[][], basis: PlateBasis, d0: any[][], d1: any[][], type: any[][], rho: any[][], nu: any[][], output?: any[][], C?: any[][], angle?: any[][]): any[][] {
  return respond("METER_FLOW", [dP, basis, d0, d1, type, rho, nu, output, C, angle]);
}

/**
 * Density in kg/m³ or viscosity of a petroleum oil at a temperature, from its data sheet.
 * @customfunction OIL
 * @param rho60 Density at 60 °F in kg/m³, or text such as "0.85 SG".
 * @param nu1 Kinematic viscosity at T1, in m²/s, or text such as "46 cSt" or "VG 46".
 * @param nu2 Kinematic viscosity at T2 in m²/s, or text such as "1 cSt" or "1.1 cP".
 * @param T Temperature in °C, or text such as "68 °F".
 * @param [output] What to give, such as "rho" (default), "nu", "mu", "nu cSt", "check" or "all".
 * @param [T1] Temperature of nu1, in °C, or text such as "100 °F". By default 40 °C; write "0 °C" for zero.
 * @param [T2] Temperature of nu2, in °C, or text such as "100 °F". By default 100 °C; write "0 °C" for zero.
 * @param [group] Kind of oil: "product" (default), "crude" or "lube".
 */
export function oil(rho60: any[][], nu1: any[][], nu2: any[][], T: any[][], output?: any[][], T1?: any[][], T2?: any[][], group?: OilGroup): any[][] {
  return respond("OIL", [rho60, nu1, nu2, T, output, T1, T2, group]);
}

/**
 * The number of plates in series, and their bores, that drop a pressure clear of the estimated onset of cavitation.
 * @customfunction ORIFICE_STAGES
 * @param Q Volume flow in m³/s, or text such as "18 m3/h".
 * @param d1 Pipe inside diameter in m, or text such as "35 mm" or "DN50 sch 40".
 * @param p1 Inlet pressure, absolute, in Pa, or text such as "2.5 barg".
 * @param p2 Outlet pressure, absolute, in Pa, or text such as "2.5 barg".
 * @param rho Density in kg/m³, or text such as "0.85 SG".
 * @param nu Kinematic viscosity in m²/s, or text such as "1 cSt" or "1.1 cP".
 * @param pv Vapour pressure in Pa, or text such as "2.5 barg".
 * @param [output] What to give, such as "n" (default), "marginReached", "d0", "check" or "all".
 * @param [level] The level to stay clear of: "critical" (default), "incipient", "damage" or "choking". Or your own sigma.
 * @param [margin] Least ratio of sigma to its limit, with no unit.
 * @param [sigmaOwn] Your own limit of sigma = (p1 - pv)/dP, with no unit. It takes the place of the level's.
 */
export function orificeStages(Q: any[][], d1: any[][], p1: any[][], p2: any[][], rho: any[][], nu: any[][], pv: any[][], output?: any[][], level?: any[][], margin?: any[][], sigmaOwn?: any[][]): any[][] {
  return respond("ORIFICE_STAGES", [Q, d1, p1, p2, rho, nu, pv, output, level, margin, sigmaOwn]);
}

/**
 * Pressure loss in Pa along the run or the branch of a tee or wye in which two flows join.
 * @customfunction TEE_JOIN
 * @param Q Combined flow in m³/s, or text such as "18 m3/h".
 * @param Qbranch Flow in the branch in m³/s, or text such as "18 m3/h".
 * @param d Diameter of the run in m, or text such as "35 mm" or "DN50 sch 40".
 * @param dBranch Diameter of the branch in m, or text such as "35 mm" or "DN50 sch 40".
 * @param angle Angle of the branch in degrees.
 * @param path Path: "run" or "branch".
 * @param rho Density in kg/m³, or text such as "0.85 SG".
 * @param nu Kinematic viscosity in m²/s, or text such as "1 cSt" or "1.1 cP".
 * @param [output] What to give, such as "dP" (default), "dP bar", "dH", "K", "check" or "all".
 */
export function teeJoin(Q: any[][], Qbranch: any[][], d: any[][], dBranch: any[][], angle: any[][], path: any[][], rho: any[][], nu: any[][], output?: any[][]): any[][] {
  return respond("TEE_JOIN", [Q, Qbranch, d, dBranch, angle, path, rho, nu, output]);
}

/**
 * Pressure loss in Pa along the run or the branch of a tee or wye in which a flow splits.
 * @customfunction TEE_SPLIT
 * @param Q Combined flow in m³/s, or text such as "18 m3/h".
 * @param Qbranch Flow in the branch in m³/s, or text such as "18 m3/h".
 * @param d Diameter of the run in m, or text such as "35 mm" or "DN50 sch 40".
 * @param dBranch Diameter of the branch in m, or text such as "35 mm" or "DN50 sch 40".
 * @param angle Angle of the branch in degrees.
 * @param path Path: "run" or "branch".
 * @param rho Density in kg/m³, or text such as "0.85 SG".
 * @param nu Kinematic viscosity in m²/s, or text such as "1 cSt" or "1.1 cP".
 * @param [output] What to give, such as "dP" (default), "dP bar", "dH", "K", "check" or "all".
 */
export function teeSplit(Q: any[][], Qbranch: any[][], d: any[][], dBranch: any[][], angle: any[][], path: any[][], rho: any[][], nu: any[][], output?: any[][]): any[][] {
  return respond("TEE_SPLIT", [Q, Qbranch, d, dBranch, angle, path, rho, nu, output]);
}

/**
 * The Kv that a control valve needs for a liquid's duty, by IEC 60534-2-1.
 * @customfunction VALVE_KV
 * @param Q Volume flow in m³/s, or text such as "18 m3/h".
 * @param p1 Inlet pressure, absolute, in Pa, or text such as "2.5 barg".
 * @param p2 Outlet pressure, absolute, in Pa, or text such as "2.5 barg".
 * @param rho Density in kg/m³, or text such as "0.85 SG".
 * @param nu Kinematic viscosity in m²/s, or text such as "1 cSt" or "1.1 cP".
 * @param pv Vapour pressure in Pa, or text such as "2.5 barg".
 * @param FL Liquid pressure recovery factor, with no unit.
 * @param [output] What to give, such as "Kv" (default), "Cv", "dPchoked bar", "check" or "all".
 * @param [d] Valve size, in m, or text such as "DN50". Blank for no reducers.
 * @param [d1] Upstream pipe diameter in m, or text such as "35 mm" or "DN50 sch 40".
 * @param [d2] Downstream pipe diameter in m, or text such as "35 mm" or "DN50 sch 40".
 * @param [pc] Critical pressure, absolute, in Pa, or text such as "2.5 barg".
 */
export function valveKv(Q: any[][], p1: any[][], p2: any[][], rho: any[][], nu: any[][], pv: any[][], FL: any[][], output?: any[][], d?: any[][], d1?: any[][], d2?: any[][], pc?: any[][]): any[][] {
  return respond("VALVE_KV", [Q, p1, p2, rho, nu, pv, FL, output, d, d1, d2, pc]);
}

/**
 * Pressure loss in Pa of equipment whose maker quotes a loss, at a rated flow or at any.
 * @customfunction EQUIPMENT
 * @param Q Volume flow in m³/s, or text such as "18 m3/h".
 * @param d Pipe inside diameter in m, or text such as "35 mm" or "DN50 sch 40".
 * @param dPrated Quoted loss in Pa, or text such as "0.5 bar" or "12 ft".
 * @param rho Density in kg/m³, or text such as "0.85 SG".
 * @param nu Kinematic viscosity in m²/s, or text such as "1 cSt" or "1.1 cP".
 * @param [output] What to give, such as "dP" (default), "dP bar", "dH", "K", "check" or "all".
 * @param [Qrated] Flow at which it is quoted in m³/s, or text such as "18 m3/h".
 */
export function equipment(Q: any[][], d: any[][], dPrated: any[][], rho: any[][], nu: any[][], output?: any[][], Qrated?: any[][]): any[][] {
  return respond("EQUIPMENT", [Q, d, dPrated, rho, nu, output, Qrated]);
}

/**
 * Pressure loss in Pa of a fully open valve, an elbow or a tee, by its name.
 * @customfunction FITTING_NAMED
 * @param Q Volume flow in m³/s, or text such as "18 m3/h".
 * @param d Pipe inside diameter in m, or text such as "35 mm" or "DN50 sch 40".
 * @param type The fitting's name, such as "gate valve", "LR elbow", "swing check" or "tee branch".
 * @param rho Density in kg/m³, or text such as "0.85 SG".
 * @param nu Kinematic viscosity in m²/s, or text such as "1 cSt" or "1.1 cP".
 * @param [output] What to give, such as "dP" (default), "dP bar", "dH", "K", "check" or "all".
 * @param [seat] Bore of a reduced seat in m, or text such as "35 mm" or "DN50 sch 40".
 * @param [angleIn] Full angle of the inlet cone in degrees.
 * @param [angleOut] Full angle of the outlet cone in degrees.
 * @param [correlation] Correlation: "default" (default), "Crane", "Darby" or "Hooper".
 */
export function fittingNamed(Q: any[][], d: any[][], type: any[][], rho: any[][], nu: any[][], output?: any[][], seat?: any[][], angleIn?: any[][], angleOut?: any[][], correlation?: FittingCorrelation): any[][] {
  return respond("FITTING_NAMED", [Q, d, type, rho, nu, output, seat, angleIn, angleOut, correlation]);
}

/**
 * Permanent loss in Pa of an ISO 5167 nozzle, venturi, cone, wedge or eccentric plate, with its differential.
 * @customfunction METER
 * @param Q Volume flow in m³/s, or text such as "18 m3/h".
 * @param d0 Throat, or the cone's diameter or the wedge's gap, in m, or text such as "35 mm" or "DN50 sch 40".
 * @param d1 Pipe inside diameter in m, or text such as "35 mm" or "DN50 sch 40".
 * @param type Such as "ISA 1932", "long radius", "venturi nozzle", "venturi machined", "cone", "wedge" or "eccentric".
 * @param rho Density in kg/m³, or text such as "0.85 SG".
 * @param nu Kinematic viscosity in m²/s, or text such as "1 cSt" or "1.1 cP".
 * @param [output] What to give, such as "dP" (default), "dP bar", "dPtap", "C", "check" or "all".
 * @param [C] Calibrated discharge coefficient, with no unit.
 * @param [angle] Full angle of a venturi's outlet cone in degrees.
 */
export function meter(Q: any[][], d0: any[][], d1: any[][], type: any[][], rho: any[][], nu: any[][], output?: any[][], C?: any[][], angle?: any[][]): any[][] {
  return respond("METER", [Q, d0, d1, type, rho, nu, output, C, angle]);
}

/**
 * Pressure loss in Pa of a plate with several sharp-edged holes, as an estimate.
 * @customfunction ORIFICE_PERFORATED
 * @param Q Volume flow in m³/s, or text such as "18 m3/h".
 * @param d0 Bore of one hole in m, or text such as "35 mm" or "DN50 sch 40".
 * @param holes Number of holes, with no unit.
 * @param d1 Pipe inside diameter in m, or text such as "35 mm" or "DN50 sch 40".
 * @param t Plate thickness in m, or text such as "20 mm".
 * @param rho Density in kg/m³, or text such as "0.85 SG".
 * @param nu Kinematic viscosity in m²/s, or text such as "1 cSt" or "1.1 cP".
 * @param [output] What to give, such as "dP" (default), "dP bar", "dH", "K", "check" or "all".
 * @param [roughness] Roughness of the holes in m, or text such as "0.045 mm" or "steel".
 * @param [p1] Inlet pressure, absolute, in Pa, or text such as "2.5 barg".
 * @param [pv] Vapour pressure in Pa, or text such as "2.5 barg".
 */
export function orificePerforated(Q: any[][], d0: any[][], holes: any[][], d1: any[][], t: any[][], rho: any[][], nu: any[][], output?: any[][], roughness?: any[][], p1?: any[][], pv?: any[][]): any[][] {
  return respond("ORIFICE_PERFORATED", [Q, d0, holes, d1, t, rho, nu, output, roughness, p1, pv]);
}

/**
 * Pressure loss in Pa of a straight water pipe, by Hazen-Williams.
 * @customfunction PIPE_HW
 * @param Q Volume flow in m³/s, or text such as "18 m3/h".
 * @param d Pipe inside diameter in m, or text such as "35 mm" or "DN50 sch 40".
 * @param L Length in m, or text such as "10 ft".
 * @param C Hazen-Williams coefficient, with no unit, or a material such as "steel".
 * @param rho Density in kg/m³, or text such as "0.85 SG".
 * @param nu Kinematic viscosity in m²/s, or text such as "1 cSt" or "1.1 cP".
 * @param [output] What to give, such as "dP" (default), "dP bar", "dH", "gradient psi/100ft", "check" or "all".
 * @param [form] Form: "water" (default) or "fire".
 */
export function pipeHw(Q: any[][], d: any[][], L: any[][], C: any[][], rho: any[][], nu: any[][], output?: any[][], form?: HazenWilliamsForm): any[][] {
  return respond("PIPE_HW", [Q, d, L, C, rho, nu, output, form]);
}

/**
 * The smallest pipe of a schedule or series that has at least a given bore, as text that any diameter accepts.
 * @customfunction PIPE_SIZE
 * @param d The least bore, in m, or text such as "65 mm".
 * @param schedule Schedule or series, such as 40, "10S", "XS", "medium", "type L" or "SDR11".
 * @param [output] What to give: "size" (default), or the bore as "d" or "d mm".
 */
export function pipeSize(d: any[][], schedule: any[][], output?: any[][]): any[][] {
  return respond("PIPE_SIZE", [d, schedule, output]);
}

/**
 * Density in kg/m³, compressibility, isentropic exponent or viscosity of steam, air, a pure gas or a mixture.
 * @customfunction GAS
 * @param gas "air", "steam", "CO2", "methane 90 %, ethane 10 %" or "M 17.4, Z 1, kappa 1.3, mu 0.011 cP". Or two columns of them.
 * @param p Pressure, absolute, in Pa, or text such as "2.5 barg".
 * @param T Temperature in °C, or text such as "68 °F", or "sat" for dry saturated steam.
 * @param [output] What to give, such as "rho" (default), "Z", "kappa", "mu cP", "T", "check" or "all".
 */
export function gas(gas: any[][], p: any[][], T: any[][], output?: any[][]): any[][] {
  return respond("GAS", [gas, p, T, output]);
}

/**
 * Permanent loss in Pa of an ISO 5167 plate, nozzle, venturi, cone or wedge in a gas, with its differential.
 * @customfunction GAS_METER
 * @param G Mass flow in kg/s, or text such as "900 kg/h", "3800 Nm3/h" (0 °C) or "100 SCFM" (60 °F).
 * @param d0 Bore, or the cone's diameter or the wedge's gap, in m, or text such as "35 mm" or "DN50 sch 40".
 * @param d1 Pipe inside diameter in m, or text such as "35 mm" or "DN50 sch 40".
 * @param type A plate's taps ("flange", "corner", "D-D/2"), or such as "ISA 1932", "venturi machined", "cone" or "wedge".
 * @param gas "air", "steam", "CO2", "methane 90 %, ethane 10 %" or "M 17.4, Z 1, kappa 1.3, mu 0.011 cP". Or two columns of them.
 * @param p1 Inlet pressure, absolute, in Pa, or text such as "2.5 barg".
 * @param T1 Inlet temperature in °C, or text such as "68 °F", or "sat" for dry saturated steam.
 * @param [output] What to give, such as "dP" (default), "dPtap mbar", "C", "eps", "check" or "all".
 * @param [C] Calibrated discharge coefficient, with no unit.
 * @param [angle] Full angle of a venturi's outlet cone in degrees.
 */
export function gasMeter(G: any[][], d0: any[][], d1: any[][], type: any[][], gas: any[][], p1: any[][], T1: any[][], output?: any[][], C?: any[][], angle?: any[][]): any[][] {
  return respond("GAS_METER", [G, d0, d1, type, gas, p1, T1, output, C, angle]);
}

/**
 * Bore in m of the ISO 5167 plate, nozzle, venturi, cone or wedge that gives a differential in a gas.
 * @customfunction GAS_METER_BORE
 * @param G Mass flow in kg/s, or text such as "900 kg/h", "3800 Nm3/h" (0 °C) or "100 SCFM" (60 °F).
 * @param dP Pressure difference in Pa, or text such as "0.5 bar" or "12 ft".
 * @param basis What dP stands for: "loss" (permanent) or "tap" (what a transmitter reads).
 * @param d1 Pipe inside diameter in m, or text such as "35 mm" or "DN50 sch 40".
 * @param type A plate's taps ("flange", "corner", "D-D/2"), or such as "ISA 1932", "venturi machined", "cone" or "wedge".
 * @param gas "air", "steam", "CO2", "methane 90 %, ethane 10 %" or "M 17.4, Z 1, kappa 1.3, mu 0.011 cP". Or two columns of them.
 * @param p1 Inlet pressure, absolute, in Pa, or text such as "2.5 barg".
 * @param T1 Inlet temperature in °C, or text such as "68 °F", or "sat" for dry saturated steam.
 * @param [output] What to give, such as "d0" (default), "d0 mm", "beta", "dP", "check" or "all".
 * @param [C] Calibrated discharge coefficient, with no unit.
 * @param [angle] Full angle of a venturi's outlet cone in degrees.
 */
export function gasMeterBore(G: any[][], dP: any[][], basis: PlateBasis, d1: any[][], type: any[][], gas: any[][], p1: any[][], T1: any[][], output?: any[][], C?: any[][], angle?: any[][]): any[][] {
  return respond("GAS_METER_BORE", [G, dP, basis, d1, type, gas, p1, T1, output, C, angle]);
}

/**
 * Mass flow in kg/s of a gas through an ISO 5167 plate, nozzle, venturi, cone or wedge, from its differential.
 * @customfunction GAS_METER_FLOW
 * @param dP Pressure difference in Pa, or text such as "0.5 bar" or "12 ft".
 * @param basis What dP stands for: "loss" (permanent) or "tap" (what a transmitter reads).
 * @param d0 Bore, or the cone's diameter or the wedge's gap, in m, or text such as "35 mm" or "DN50 sch 40".
 * @param d1 Pipe inside diameter in m, or text such as "35 mm" or "DN50 sch 40".
 * @param type A plate's taps ("flange", "corner", "D-D/2"), or such as "ISA 1932", "venturi machined", "cone" or "wedge".
 * @param gas "air", "steam", "CO2", "methane 90 %, ethane 10 %" or "M 17.4, Z 1, kappa 1.3, mu 0.011 cP". Or two columns of them.
 * @param p1 Inlet pressure, absolute, in Pa, or text such as "2.5 barg".
 * @param T1 Inlet temperature in °C, or text such as "68 °F", or "sat" for dry saturated steam.
 * @param [output] What to give, such as "G" (default), "G kg/h", "G Nm3/h", "G SCFM", "eps", "check" or "all".
 * @param [C] Calibrated discharge coefficient, with no unit.
 * @param [angle] Full angle of a venturi's outlet cone in degrees.
 */
export function gasMeterFlow(dP: any[][], basis: PlateBasis, d0: any[][], d1: any[][], type: any[][], gas: any[][], p1: any[][], T1: any[][], output?: any[][], C?: any[][], angle?: any[][]): any[][] {
  return respond("GAS_METER_FLOW", [dP, basis, d0, d1, type, gas, p1, T1, output, C, angle]);
}

/**
 * Pressure loss in Pa of a gas at a thin or thick restriction orifice. HC's own model, to about 5 %: not for relief sizing.
 * @customfunction GAS_ORIFICE
 * @param G Mass flow in kg/s, or text such as "900 kg/h", "3800 Nm3/h" (0 °C) or "100 SCFM" (60 °F).
 * @param d0 Bore diameter in m, or text such as "35 mm" or "DN50 sch 40".
 * @param d1 Pipe inside diameter in m, or text such as "35 mm" or "DN50 sch 40".
 * @param t Plate thickness in m, or text such as "20 mm".
 * @param gas "air", "steam", "CO2", "methane 90 %, ethane 10 %" or "M 17.4, Z 1, kappa 1.3, mu 0.011 cP". Or two columns of them.
 * @param p1 Inlet pressure, absolute, in Pa, or text such as "2.5 barg".
 * @param T1 Inlet temperature in °C, or text such as "68 °F", or "sat" for dry saturated steam.
 * @param [output] What to give, such as "dP" (default), "p2 barg", "Gchoked", "check" or "all".
 * @param [Cd] Discharge coefficient of a thick plate, choked, with no unit.
 */
export function gasOrifice(G: any[][], d0: any[][], d1: any[][], t: any[][], gas: any[][], p1: any[][], T1: any[][], output?: any[][], Cd?: any[][]): any[][] {
  return respond("GAS_ORIFICE", [G, d0, d1, t, gas, p1, T1, output, Cd]);
}

/**
 * Bore in m of the restriction orifice that passes a flow of gas. HC's own model, to about 5 %: not for relief sizing.
 * @customfunction GAS_ORIFICE_BORE
 * @param G Mass flow in kg/s, or text such as "900 kg/h", "3800 Nm3/h" (0 °C) or "100 SCFM" (60 °F).
 * @param d1 Pipe inside diameter in m, or text such as "35 mm" or "DN50 sch 40".
 * @param t Plate thickness in m, or text such as "20 mm".
 * @param gas "air", "steam", "CO2", "methane 90 %, ethane 10 %" or "M 17.4, Z 1, kappa 1.3, mu 0.011 cP". Or two columns of them.
 * @param p1 Inlet pressure, absolute, in Pa, or text such as "2.5 barg".
 * @param T1 Inlet temperature in °C, or text such as "68 °F", or "sat" for dry saturated steam.
 * @param p2 Outlet pressure, absolute, in Pa, or text such as "2.5 barg".
 * @param [output] What to give, such as "d0" (default), "d0 mm", "beta", "check" or "all".
 * @param [Cd] Discharge coefficient of a thick plate, choked, with no unit.
 */
export function gasOrificeBore(G: any[][], d1: any[][], t: any[][], gas: any[][], p1: any[][], T1: any[][], p2: any[][], output?: any[][], Cd?: any[][]): any[][] {
  return respond("GAS_ORIFICE_BORE", [G, d1, t, gas, p1, T1, p2, output, Cd]);
}

/**
 * Mass flow in kg/s of a gas through a restriction orifice. HC's own model, to about 5 %: not for relief sizing.
 * @customfunction GAS_ORIFICE_FLOW
 * @param d0 Bore diameter in m, or text such as "35 mm" or "DN50 sch 40".
 * @param d1 Pipe inside diameter in m, or text such as "35 mm" or "DN50 sch 40".
 * @param t Plate thickness in m, or text such as "20 mm".
 * @param gas "air", "steam", "CO2", "methane 90 %, ethane 10 %" or "M 17.4, Z 1, kappa 1.3, mu 0.011 cP". Or two columns of them.
 * @param p1 Inlet pressure, absolute, in Pa, or text such as "2.5 barg".
 * @param T1 Inlet temperature in °C, or text such as "68 °F", or "sat" for dry saturated steam.
 * @param p2 Outlet pressure, absolute, in Pa, or text such as "2.5 barg".
 * @param [output] What to give, such as "G" (default), "G kg/h", "G Nm3/h", "G SCFM", "check" or "all".
 * @param [Cd] Discharge coefficient of a thick plate, choked, with no unit.
 */
export function gasOrificeFlow(d0: any[][], d1: any[][], t: any[][], gas: any[][], p1: any[][], T1: any[][], p2: any[][], output?: any[][], Cd?: any[][]): any[][] {
  return respond("GAS_ORIFICE_FLOW", [d0, d1, t, gas, p1, T1, p2, output, Cd]);
}

/**
 * Pressure loss in Pa of a gas in a pipe and its fittings, at constant temperature.
 * @customfunction GAS_PIPE
 * @param G Mass flow in kg/s, or text such as "900 kg/h", "3800 Nm3/h" (0 °C) or "100 SCFM" (60 °F).
 * @param d Pipe inside diameter in m, or text such as "35 mm" or "DN50 sch 40".
 * @param L Length in m, or text such as "10 ft".
 * @param roughness Wall roughness in m, or text such as "0.045 mm" or "steel".
 * @param gas "air", "steam", "CO2", "methane 90 %, ethane 10 %" or "M 17.4, Z 1, kappa 1.3, mu 0.011 cP". Or two columns of them.
 * @param p1 Inlet pressure, absolute, in Pa, or text such as "2.5 barg".
 * @param T1 Inlet temperature in °C, or text such as "68 °F", or "sat" for dry saturated steam.
 * @param [output] What to give, such as "dP" (default), "dP bar", "p2", "Mach", "check" or "all".
 * @param [K] Loss coefficient of the fittings, with no unit.
 */
export function gasPipe(G: any[][], d: any[][], L: any[][], roughness: any[][], gas: any[][], p1: any[][], T1: any[][], output?: any[][], K?: any[][]): any[][] {
  return respond("GAS_PIPE", [G, d, L, roughness, gas, p1, T1, output, K]);
}

/**
 * Mass flow in kg/s of a gas through a pipe and its fittings between two pressures, at constant temperature.
 * @customfunction GAS_PIPE_FLOW
 * @param d Pipe inside diameter in m, or text such as "35 mm" or "DN50 sch 40".
 * @param L Length in m, or text such as "10 ft".
 * @param roughness Wall roughness in m, or text such as "0.045 mm" or "steel".
 * @param gas "air", "steam", "CO2", "methane 90 %, ethane 10 %" or "M 17.4, Z 1, kappa 1.3, mu 0.011 cP". Or two columns of them.
 * @param p1 Inlet pressure, absolute, in Pa, or text such as "2.5 barg".
 * @param T1 Inlet temperature in °C, or text such as "68 °F", or "sat" for dry saturated steam.
 * @param p2 Outlet pressure, absolute, in Pa, or text such as "2.5 barg".
 * @param [output] What to give, such as "G" (default), "G kg/h", "G Nm3/h", "G SCFM", "Mach", "check" or "all".
 * @param [K] Loss coefficient of the fittings, with no unit.
 */
export function gasPipeFlow(d: any[][], L: any[][], roughness: any[][], gas: any[][], p1: any[][], T1: any[][], p2: any[][], output?: any[][], K?: any[][]): any[][] {
  return respond("GAS_PIPE_FLOW", [d, L, roughness, gas, p1, T1, p2, output, K]);
}

/**
 * The Kv that a control valve needs for a duty of gas or steam, by IEC 60534-2-1.
 * @customfunction GAS_VALVE_KV
 * @param G Mass flow in kg/s, or text such as "900 kg/h", "3800 Nm3/h" (0 °C) or "100 SCFM" (60 °F).
 * @param gas "air", "steam", "CO2", "methane 90 %, ethane 10 %" or "M 17.4, Z 1, kappa 1.3, mu 0.011 cP". Or two columns of them.
 * @param p1 Inlet pressure, absolute, in Pa, or text such as "2.5 barg".
 * @param T1 Inlet temperature in °C, or text such as "68 °F", or "sat" for dry saturated steam.
 * @param p2 Outlet pressure, absolute, in Pa, or text such as "2.5 barg".
 * @param xT Pressure differential ratio factor, with no unit.
 * @param [output] What to give, such as "Kv" (default), "Cv", "Y", "Fp", "check" or "all".
 * @param [d] Valve size, in m, or text such as "DN50". Blank for no reducers.
 * @param [d1] Upstream pipe diameter in m, or text such as "35 mm" or "DN50 sch 40".
 * @param [d2] Downstream pipe diameter in m, or text such as "35 mm" or "DN50 sch 40".
 */
export function gasValveKv(G: any[][], gas: any[][], p1: any[][], T1: any[][], p2: any[][], xT: any[][], output?: any[][], d?: any[][], d1?: any[][], d2?: any[][]): any[][] {
  return respond("GAS_VALVE_KV", [G, gas, p1, T1, p2, xT, output, d, d1, d2]);
}

/**
 * Flows and pressures in a network of pipes, pumps, valves and tanks, and the plates that balance it.
 * @customfunction NETWORK
 * @param links A line's table with the columns link, from and to. A row with those blank goes on with the link above.
 * @param nodes A header row (node, z [m], p, demand [m3/h]), then a row for each node. Write "atm" under p for an open tank.
 * @param rho Density in kg/m³, or text such as "0.85 SG".
 * @param nu Kinematic viscosity in m²/s, or text such as "1 cSt" or "1.1 cP".
 * @param [output] What to give, such as "links" (default), "nodes metric", "Q m3/h", "p barg", "d0 mm", "nodes", "pumps", "check" or "all".
 * @param [of] The name of the link or the node that output asks about, or a range of names.
 * @param [pv] Vapour pressure in Pa, or text such as "2.5 barg".
 * @param [curves] The pumps' curves: a column curve with each one's name, then Q [m3/h], H [m], efficiency [%] and NPSHr [m].
 */
export function network(links: any[][], nodes: any[][], rho: any[][], nu: any[][], output?: any[][], of?: any[][], pv?: any[][], curves?: any[][]): any[][] {
  return respond("NETWORK", [links, nodes, rho, nu, output, of, pv, curves]);
}

/**
 * Head in m of a pump at a flow, read from its curve at any speed, with its efficiency, power and NPSHr.
 * @customfunction PUMP
 * @param Q Volume flow in m³/s, or text such as "18 m3/h".
 * @param curve A header row (Q [m3/h], H [m] and, if known, efficiency [%] and NPSHr [m]), then a row for each point.
 * @param rho Density in kg/m³, or text such as "0.85 SG".
 * @param [output] What to give, such as "H" (default), "efficiency", "Wshaft kW", "NPSHr", "check" or "all".
 * @param [speed] Speed or impeller diameter over that of the curve, with no unit, or text such as "95 %".
 */
export function pump(Q: any[][], curve: any[][], rho: any[][], output?: any[][], speed?: any[][]): any[][] {
  return respond("PUMP", [Q, curve, rho, output, speed]);
}

/**
 * Head in m that a pump must give to send a flow through a line, with its power and the NPSH available.
 * @customfunction PUMP_DUTY
 * @param Q Volume flow in m³/s, or text such as "18 m3/h".
 * @param table A line's table, from the source to the destination, with one row whose component is PUMP.
 * @param p1 Pressure at the inlet or over the tank, absolute, in Pa, or text such as "atm" or "2 barg".
 * @param p2 Pressure at the outlet or over the tank, absolute, in Pa, or text such as "atm" or "2 barg".
 * @param rho Density in kg/m³, or text such as "0.85 SG".
 * @param nu Kinematic viscosity in m²/s, or text such as "1 cSt" or "1.1 cP".
 * @param [output] What to give, such as "H" (default), "NPSHa", "Wshaft kW", "pDischarge barg", "rows", "check" or "all".
 * @param [pv] Vapour pressure in Pa, or text such as "2.5 barg".
 * @param [efficiency] The pump's efficiency in %, or as a fraction up to 1.
 */
export function pumpDuty(Q: any[][], table: any[][], p1: any[][], p2: any[][], rho: any[][], nu: any[][], output?: any[][], pv?: any[][], efficiency?: any[][]): any[][] {
  return respond("PUMP_DUTY", [Q, table, p1, p2, rho, nu, output, pv, efficiency]);
}

/**
 * Flow in m³/s at which a pump runs in a line, with its head, its power and its margin of NPSH.
 * @customfunction PUMP_FLOW
 * @param curve A header row (Q [m3/h], H [m] and, if known, efficiency [%] and NPSHr [m]), then a row for each point.
 * @param table A line's table, from the source to the destination, with one row whose component is PUMP.
 * @param p1 Pressure at the inlet or over the tank, absolute, in Pa, or text such as "atm" or "2 barg".
 * @param p2 Pressure at the outlet or over the tank, absolute, in Pa, or text such as "atm" or "2 barg".
 * @param rho Density in kg/m³, or text such as "0.85 SG".
 * @param nu Kinematic viscosity in m²/s, or text such as "1 cSt" or "1.1 cP".
 * @param [output] What to give, such as "Q" (default), "Q m3/h", "H", "Wshaft kW", "NPSHmargin", "rows", "check" or "all".
 * @param [pv] Vapour pressure in Pa, or text such as "2.5 barg".
 * @param [speed] Speed or impeller diameter over that of the curve, with no unit, or text such as "95 %".
 * @param [count] Number of pumps in parallel, with no unit.
 */
export function pumpFlow(curve: any[][], table: any[][], p1: any[][], p2: any[][], rho: any[][], nu: any[][], output?: any[][], pv?: any[][], speed?: any[][], count?: any[][]): any[][] {
  return respond("PUMP_FLOW", [curve, table, p1, p2, rho, nu, output, pv, speed, count]);
}
