import { sharpEdgeLoss, sharpJetRatio } from "../../correlations/jet";
import { circleArea, pressureLoss, reynolds, staticDifference } from "../../correlations/pipe-flow";
import { boreFits, turbulentFlow } from "../../model/common-rules";
import { density, viscosity } from "../../model/quantities";
import { component } from "../component";
import { orificeInputs, orificeJet, orificeSections, RENNELS, THIN_PLATE } from "../families";

export const orificeSharp = component({
  id: "ORIFICE_SHARP",
  title: "Sharp-edged orifice",
  method: `${RENNELS}, ch. 13`,
  guide: {
    group: "Orifices",
    summary: "Pressure loss in Pa of a thin sharp-edged orifice.",
    use: "A thin restriction plate in turbulent flow, when the pipes on its two sides may differ. Not for metering.",
    example: { Q: 0.005, d0: 0.035, d1: 0.0703, d2: 0.0703 },
    keywords: "RO square edge hole",
    shape: THIN_PLATE,
    assumptions: ["The flow has settled upstream.", "The plate is thin and its inlet edge is sharp."],
  },
  inputs: { ...orificeInputs, rho: density, nu: viscosity },
  outputs: { ...orificeSections, ...orificeJet("ch. 13", "ch. 13") },
  K: { on: "V1" },
  ends: ["d1", "d2"],
  jet: "Vc",
  compute({ Q, d0, d1, d2, rho, nu }) {
    const beta = d0 / d1;
    const beta2 = d0 / d2;
    const A0 = circleArea(d0);
    const A1 = circleArea(d1);
    const A2 = circleArea(d2);
    const V0 = Q / A0;
    const V1 = Q / A1;
    const V2 = Q / A2;
    const Re0 = reynolds(V0, d0, nu);
    const Re1 = reynolds(V1, d1, nu);
    const Re2 = reynolds(V2, d2, nu);
    const lambda = sharpJetRatio(beta);
    const Ac = A0 / lambda;
    const Vc = lambda * V0;
    const K0 = sharpEdgeLoss(beta, lambda) + (lambda - beta2 ** 2) ** 2;
    const K = K0 * (A1 / A0) ** 2;
    const dP = pressureLoss(K, rho, V1);
    const dPstatic = staticDifference(dP, rho, V1, V2);
    return { beta, beta2, A0, A1, A2, V0, V1, V2, Re0, Re1, Re2, lambda, Ac, Vc, K0, K, dP, dPstatic };
  },
  refusals: boreFits,
  validity: [turbulentFlow("Re0")],
});
