import { circleArea, pressureLoss, reynolds, staticDifference } from "../../correlations/pipe-flow";
import { turbulentFlow, widens } from "../../model/common-rules";
import { density, viscosity } from "../../model/quantities";
import { component } from "../component";
import { RENNELS, transitionInputs, transitionSections } from "../families";

export const expansionSharp = component({
  id: "EXPANSION_SHARP",
  title: "Sharp expansion",
  method: `${RENNELS}, ch. 11`,
  guide: {
    group: "Changes of diameter",
    summary: "Pressure loss in Pa of a sharp expansion.",
    use: "A sudden step up in diameter.",
    example: { Q: 0.005, d1: 0.0431, d2: 0.0703 },
    keywords: "reducer expander sudden abrupt enlargement Borda Carnot",
    assumptions: ["The flow has settled upstream.", "The pipe downstream is long enough for the pressure to recover."],
  },
  inputs: { ...transitionInputs, rho: density, nu: viscosity },
  outputs: { ...transitionSections },
  K: { on: "V1", source: "ch. 11" },
  ends: ["d1", "d2"],
  compute({ Q, d1, d2, rho, nu }) {
    const beta = d1 / d2;
    const areaRatio = beta ** 2;
    const A1 = circleArea(d1);
    const A2 = circleArea(d2);
    const V1 = Q / A1;
    const V2 = Q / A2;
    const Re1 = reynolds(V1, d1, nu);
    const Re2 = reynolds(V2, d2, nu);
    const K = (1 - beta ** 2) ** 2;
    const dP = pressureLoss(K, rho, V1);
    const dPstatic = staticDifference(dP, rho, V1, V2);
    return { beta, areaRatio, A1, A2, V1, V2, Re1, Re2, K, dP, dPstatic };
  },
  refusals: [widens],
  validity: [turbulentFlow("Re1")],
});
