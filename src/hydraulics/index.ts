// The library. Every number is SI, but for °C, degrees of angle, Kv in m³/h and salinity in g/kg.
export * from "./components";
export type { LineRow } from "./line/stage";
export { line, lineFlow, type LineResult } from "./line/library";
export type { RowResult } from "./line/profile";
export { glycol } from "./liquids/glycol";
export { seawater } from "./liquids/seawater";
export { water } from "./liquids/water";
export type { Warning } from "./model/calculator";
export { HydraulicsError, type ErrorCode } from "./model/errors";
export { ROUGHNESS } from "./pipes/materials";
export { pipeId, type NominalSize } from "./pipes/pipe-id";
export { orificeIsoBore, orificeIsoFlow } from "./solvers/orifice-iso-inverses";
export { solve, type Problem } from "./solvers/solve";
