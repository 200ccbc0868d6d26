import { circleArea, fromRest, pressureLoss, reynolds } from "../../correlations/pipe-flow";
import { min, pow } from "../../math";
import { turbulentFlow } from "../../model/common-rules";
import { density, forwardFlow, input, pipeDiameter, ratio, sections, viscosity } from "../../model/quantities";
import { component } from "../component";
import { RENNELS } from "../families";

export const entranceProjecting = component({
  id: "ENTRANCE_PROJECTING",
  title: "Projecting entrance",
  method: `${RENNELS}, ch. 9`,
  guide: {
    group: "Entrances and exits",
    summary: "Pressure loss in Pa of a pipe entrance that projects into the vessel.",
    use: "From a vessel into a pipe that sticks into it.",
    example: { Q: 0.005, d: 0.0703, t: 0.002 },
    keywords: "inlet intake entry re-entrant reentrant Borda inward",
    assumptions: ["The liquid starts at rest in a large vessel.", "The pipe projects by at least half its diameter."],
  },
  inputs: {
    Q: forwardFlow,
    d: pipeDiameter,
    t: input("Pipe wall thickness", "size", "nonNegative"),
    rho: density,
    nu: viscosity,
  },
  outputs: { ...sections(""), tRel: ratio("Relative wall thickness") },
  K: { on: "V", source: "ch. 9" },
  ends: ["d", "d"],
  vessel: "inlet",
  compute({ Q, d, t, rho, nu }) {
    const A = circleArea(d);
    const V = Q / A;
    const Re = reynolds(V, d, nu);
    const tRel = t / d;
    /** Relative thickness that counts */
    const x = min(tRel, 0.05);
    const K = 1.12 - 22 * x + 216 * x ** 2 + 80 * pow(x, 3);
    const dP = pressureLoss(K, rho, V);
    const dPstatic = fromRest(dP, rho, V);
    return { A, V, Re, tRel, K, dP, dPstatic };
  },
  validity: [turbulentFlow("Re")],
});
