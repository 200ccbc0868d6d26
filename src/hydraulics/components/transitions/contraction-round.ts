import { roundEdgeLoss, roundJetRatio } from "../../correlations/jet";
import { circleArea, pressureLoss, reynolds, staticDifference } from "../../correlations/pipe-flow";
import { pow } from "../../math";
import { edgeFits, narrows, turbulentFlow } from "../../model/common-rules";
import {
  density,
  edgeRadius,
  jetRatio,
  largestEdgeRadius,
  relativeEdgeRadius,
  viscosity,
} from "../../model/quantities";
import { component } from "../component";
import { RENNELS, transitionInputs, transitionSections } from "../families";

export const contractionRound = component({
  id: "CONTRACTION_ROUND",
  title: "Rounded contraction",
  method: `${RENNELS}, eq. 10.6 to 10.8`,
  guide: {
    group: "Changes of diameter",
    summary: "Pressure loss in Pa of a rounded contraction.",
    use: "A sudden step down in diameter, over a rounded edge.",
    example: { Q: 0.005, d1: 0.0703, d2: 0.0431, r: 0.005 },
    keywords: "reducer",
    assumptions: ["The flow has settled upstream."],
  },
  inputs: { ...transitionInputs, r: edgeRadius, rho: density, nu: viscosity },
  outputs: { ...transitionSections, rRel: relativeEdgeRadius, rMax: largestEdgeRadius, lambda: jetRatio("eq. 10.7") },
  K: { on: "V2", source: "eq. 10.6, 10.8" },
  ends: ["d1", "d2"],
  compute({ Q, d1, d2, r, rho, nu }) {
    const beta = d2 / d1;
    const areaRatio = beta ** 2;
    const A1 = circleArea(d1);
    const A2 = circleArea(d2);
    const V1 = Q / A1;
    const V2 = Q / A2;
    const Re1 = reynolds(V1, d1, nu);
    const Re2 = reynolds(V2, d2, nu);
    const rRel = r / d2;
    const rMax = (d1 - d2) / 2;
    const lambda = roundJetRatio(rRel, beta);
    // The fourth power is as published, so K steps by up to 0.82 % at rRel = 1.
    const K =
      rRel <= 1 ? roundEdgeLoss(rRel, beta, lambda) + (lambda - 1) ** 2 : 0.03 * (1 - beta) * (1 - pow(beta, 4));
    const dP = pressureLoss(K, rho, V2);
    const dPstatic = staticDifference(dP, rho, V1, V2);
    return { beta, areaRatio, A1, A2, V1, V2, Re1, Re2, rRel, rMax, lambda, K, dP, dPstatic };
  },
  refusals: [narrows],
  validity: [turbulentFlow("Re2"), edgeFits],
});
