import { jetPressure } from "../../correlations/cavitation";
import { roundEdgeLoss, roundJetRatio } from "../../correlations/jet";
import { circleArea, pressureLoss, reynolds, staticDifference } from "../../correlations/pipe-flow";
import { pow } from "../../math";
import { boreFits, edgeFits, liquidAtInlet, pressuresPaired, turbulentFlow } from "../../model/common-rules";
import { density, edgeRadius, largestEdgeRadius, relativeEdgeRadius, viscosity } from "../../model/quantities";
import { component } from "../component";
import { orificeInputs, orificeJet, orificeSections, RENNELS } from "../families";
import {
  boilingJet,
  cavitationIndex,
  jetPressureOutput,
  jetShare,
  pressures,
  remedy,
  unchartedOnset,
} from "./cavitation";

export const orificeRound = component({
  id: "ORIFICE_ROUND",
  title: "Round-edged orifice",
  method: `${RENNELS}, §13.3`,
  guide: {
    group: "Orifices",
    summary: "Pressure loss in Pa of an orifice with a rounded inlet edge.",
    use: "A restriction with a rounded inlet edge. The pipes on its two sides may differ.",
    example: { Q: 0.005, d0: 0.035, d1: 0.0703, d2: 0.0431, r: 0.005 },
    keywords: "RO restriction radius nozzle",
    assumptions: ["The flow has settled upstream.", "The rounding is a circular arc that meets the bore smoothly."],
    answer: ["dP", "dH", "K", "V1", "sigma", "Pvc"],
  },
  inputs: { ...orificeInputs, r: edgeRadius, rho: density, nu: viscosity, ...pressures },
  outputs: {
    ...orificeSections,
    rRel: relativeEdgeRadius,
    rMax: largestEdgeRadius,
    ...orificeJet("eq. 13.7", "eq. 13.8, §13.3"),
    ...jetPressureOutput,
    ...jetShare,
    ...cavitationIndex,
  },
  remedy,
  K: { on: "V1" },
  ends: ["d1", "d2"],
  jet: "Vc",
  compute({ Q, d0, d1, d2, r, rho, nu, p1, pv }) {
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
    const rRel = r / d0;
    const rMax = (d1 - d0) / 2;
    const lambda = roundJetRatio(rRel, beta);
    const Ac = A0 / lambda;
    const Vc = lambda * V0;
    const K0 =
      rRel <= 1
        ? roundEdgeLoss(rRel, beta, lambda) + (lambda - beta2 ** 2) ** 2
        : 0.03 * (1 - beta) * (1 - pow(beta, 5)) + (1 - beta2 ** 2) ** 2;
    const K = K0 * (A1 / A0) ** 2;
    const dP = pressureLoss(K, rho, V1);
    const dPstatic = staticDifference(dP, rho, V1, V2);
    const Pvc = jetPressure(p1, dPstatic, rho, Vc, V2);
    const Xvc = (p1 - Pvc) / (p1 - pv);
    const sigma = (p1 - pv) / dP;
    return {
      beta,
      beta2,
      A0,
      A1,
      A2,
      V0,
      V1,
      V2,
      Re0,
      Re1,
      Re2,
      rRel,
      rMax,
      lambda,
      Ac,
      Vc,
      K0,
      K,
      dP,
      dPstatic,
      Pvc,
      Xvc,
      sigma,
    };
  },
  refusals: [...boreFits, liquidAtInlet],
  validity: [turbulentFlow("Re0"), edgeFits, unchartedOnset, boilingJet, ...pressuresPaired],
});
