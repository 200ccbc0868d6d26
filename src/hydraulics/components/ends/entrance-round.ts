import { rounding } from "../../correlations/jet";
import { circleArea, fromRest, pressureLoss, reynolds } from "../../correlations/pipe-flow";
import { turbulentFlow } from "../../model/common-rules";
import {
  density,
  edgeRadius,
  forwardFlow,
  jetRatio,
  output,
  pipeDiameter,
  relativeEdgeRadius,
  sections,
  viscosity,
} from "../../model/quantities";
import { component } from "../component";
import { RENNELS } from "../families";

export const entranceRound = component({
  id: "ENTRANCE_ROUND",
  title: "Rounded entrance",
  method: `${RENNELS}, §9.2`,
  guide: {
    group: "Entrances and exits",
    summary: "Pressure loss in Pa of a flush pipe entrance with a rounded edge.",
    use: "From a vessel into a pipe that is flush with the wall, over a rounded edge.",
    example: { Q: 0.005, d: 0.0703, r: 0.005 },
    keywords: "inlet intake entry bellmouth bell mouth",
    assumptions: ["The liquid starts at rest in a large vessel."],
  },
  inputs: { Q: forwardFlow, d: pipeDiameter, r: edgeRadius, rho: density, nu: viscosity },
  outputs: {
    Dhyd: output("Hydraulic diameter", "diameter"),
    ...sections(""),
    rRel: relativeEdgeRadius,
    lambda: jetRatio("eq. 9.2"),
  },
  K: { on: "V", source: "eq. 9.2" },
  ends: ["d", "d"],
  vessel: "inlet",
  compute({ Q, d, r, rho, nu }) {
    const Dhyd = d;
    const A = circleArea(d);
    const V = Q / A;
    const Re = reynolds(V, d, nu);
    const rRel = r / d;
    const lambda = rRel < 1 ? 1 + 0.622 * rounding(rRel) : 1;
    const K = rRel < 1 ? 0.0696 * (1 - 0.569 * rRel) * lambda ** 2 + (lambda - 1) ** 2 : 0.03;
    const dP = pressureLoss(K, rho, V);
    const dPstatic = fromRest(dP, rho, V);
    return { Dhyd, A, V, Re, rRel, lambda, K, dP, dPstatic };
  },
  validity: [turbulentFlow("Re")],
});
