import { circleArea, pressureLoss, reynolds } from "../../correlations/pipe-flow";
import { turbulentRating } from "../../model/common-rules";
import { density, flow, input, pipeDiameter, sections, viscosity } from "../../model/quantities";
import { component } from "../component";

/** Pa. */
const BAR = 1e5;
/** Water at 15 °C, kg/m³. */
const RATING_DENSITY = 999.1;

export const valve = component({
  id: "VALVE",
  title: "Valve",
  method: "The definition of Kv: m³/h of water at 15 °C for a loss of 1 bar",
  guide: {
    group: "Pipe, fittings and valves",
    summary: "Pressure loss in Pa of a valve with a known Kv or Cv.",
    use: "A valve with a known Kv or Cv.",
    example: { Q: 0.005, d: 0.0703, Kv: 40 },
    keywords: "Kv Kvs Cv control strainer balancing",
    assumptions: ["The flow is turbulent and not choked.", "The valve is the size of the pipe, with no reducers."],
  },
  inputs: { Q: flow, d: pipeDiameter, Kv: input("Flow coefficient", "valveCoefficient"), rho: density, nu: viscosity },
  outputs: { ...sections("") },
  K: { on: "V" },
  ends: ["d", "d"],
  compute({ Q, d, Kv, rho, nu }) {
    const A = circleArea(d);
    const V = Q / A;
    const Re = reynolds(V, d, nu);
    const K = ((2 * BAR) / RATING_DENSITY) * ((3600 * A) / Kv) ** 2;
    const dP = pressureLoss(K, rho, V);
    const dPstatic = dP;
    return { A, V, Re, K, dP, dPstatic };
  },
  validity: [turbulentRating],
});
