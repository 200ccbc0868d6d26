import { sharpEdgeLoss, sharpJetRatio } from "../../correlations/jet";
import { circleArea, pressureLoss, reynolds, staticDifference } from "../../correlations/pipe-flow";
import { narrows, turbulentFlow } from "../../model/common-rules";
import { density, jetRatio, viscosity } from "../../model/quantities";
import { component } from "../component";
import { RENNELS, transitionInputs, transitionSections } from "../families";

export const contractionSharp = component({
  id: "CONTRACTION_SHARP",
  title: "Sharp contraction",
  method: `${RENNELS}, ch. 10`,
  guide: {
    group: "Changes of diameter",
    summary: "Pressure loss in Pa of a sharp contraction.",
    use: "A sudden step down in diameter, over a square edge.",
    example: { Q: 0.005, d1: 0.0703, d2: 0.0431 },
    keywords: "reducer sudden abrupt bush bushing",
    assumptions: ["The flow has settled upstream."],
  },
  inputs: { ...transitionInputs, rho: density, nu: viscosity },
  outputs: { ...transitionSections, lambda: jetRatio("ch. 10") },
  K: { on: "V2", source: "ch. 10" },
  ends: ["d1", "d2"],
  compute({ Q, d1, d2, rho, nu }) {
    const beta = d2 / d1;
    const areaRatio = beta ** 2;
    const A1 = circleArea(d1);
    const A2 = circleArea(d2);
    const V1 = Q / A1;
    const V2 = Q / A2;
    const Re1 = reynolds(V1, d1, nu);
    const Re2 = reynolds(V2, d2, nu);
    const lambda = sharpJetRatio(beta);
    const K = sharpEdgeLoss(beta, lambda) + (lambda - 1) ** 2;
    const dP = pressureLoss(K, rho, V2);
    const dPstatic = staticDifference(dP, rho, V1, V2);
    return { beta, areaRatio, A1, A2, V1, V2, Re1, Re2, lambda, K, dP, dPstatic };
  },
  refusals: [narrows],
  validity: [turbulentFlow("Re2")],
});
