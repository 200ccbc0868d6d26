// The library. Every number is SI, but for °C, degrees of angle, Kv in m³/h and salinity in g/kg.
// A subject that is exported here is in the catalogue, and so has its cell function, form, sheets and reference page.
export * from "./components";
export { orificeIsoBore, orificeIsoFlow } from "./components/orifices/orifice-iso-inverses";
export { glycol } from "./fluids/glycol";
export { seawater } from "./fluids/seawater";
export { water } from "./fluids/water";
export { line, lineFlow, type LineResult, type LineRow, type RowResult } from "./line/library";
export type { WordedWarning as Warning } from "./model/callable";
export { HydraulicsError, type ErrorCode } from "./model/errors";
export { ROUGHNESS } from "./pipes/materials";
export { pipeId, type NominalSize } from "./pipes/pipe-id";
export { solve, type Problem } from "./solve/solve";

export { meterBore, meterFlow } from "./components/meters/meter-inverses";
export { brine } from "./fluids/brine";
export { oil } from "./fluids/oil";
export { gas } from "./gas/gas";
export { gasPipe, gasPipeFlow } from "./gas/gas-pipe";
export { gasValveKv } from "./gas/gas-valve";
export { gasMeter } from "./gas/meters/gas-meter";
export { gasMeterBore, gasMeterFlow } from "./gas/meters/gas-meter-inverses";
export { gasOrifice } from "./gas/orifices/gas-orifice";
export { gasOrificeBore, gasOrificeFlow } from "./gas/orifices/gas-orifice-inverses";
export { network, type LinkRow, type NodeRow } from "./network/library";
export { pipeSize } from "./pipes/pipe-size";
export { pump, type CurvePoint } from "./pumps/pump";
export { pumpDuty } from "./pumps/pump-duty";
export { pumpFlow } from "./pumps/pump-flow";
export { orificeStages } from "./stages/orifice-stages";
export { teeJoin } from "./tees/tee-join";
export { teeSplit } from "./tees/tee-split";
export { valveKv } from "./valves/valve-kv";
