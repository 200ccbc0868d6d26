import { chokedFlow, jetDrop, thinPlateLevels } from "../../correlations/cavitation";
import { sharpJetRatio, thinPlateLoss } from "../../correlations/jet";
import { circleArea, pressureLoss, reynolds, staticDifference } from "../../correlations/pipe-flow";
import { boreFits, liquidAtInlet, pressuresPaired, turbulentFlow } from "../../model/common-rules";
import { density, viscosity } from "../../model/quantities";
import { component } from "../component";
import { orificeInputs, orificeJet, orificeSections, RENNELS, THIN_PLATE } from "../families";
import {
  boilingJet,
  cavitationIndex,
  chokingOutputs,
  jetPressureOutput,
  levelOutputs,
  LEVELS_ASSUMPTION,
  LEVELS_GAUGE,
  pressures,
  remedy,
  thinPlateRules,
} from "./cavitation";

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
    assumptions: [
      "The flow has settled upstream.",
      "The plate is thin and its inlet edge is sharp.",
      LEVELS_ASSUMPTION,
    ],
    answer: ["dP", "dH", "K", "V1", "sigma", "sigmaMargin"],
  },
  inputs: { ...orificeInputs, rho: density, nu: viscosity, ...pressures },
  outputs: {
    ...orificeSections,
    ...orificeJet("ch. 13", "ch. 13"),
    ...jetPressureOutput,
    ...cavitationIndex,
    ...chokingOutputs,
    ...levelOutputs,
  },
  gauge: LEVELS_GAUGE,
  remedy,
  K: { on: "V1" },
  ends: ["d1", "d2"],
  jet: "Vc",
  compute({ Q, d0, d1, d2, rho, nu, p1, pv }) {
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
    const K0 = thinPlateLoss(beta, beta2, lambda);
    const K = K0 * (A1 / A0) ** 2;
    const dP = pressureLoss(K, rho, V1);
    const dPstatic = staticDifference(dP, rho, V1, V2);
    const Kvc = jetDrop(beta, lambda);
    const Pvc = p1 - pressureLoss(Kvc, rho, V0);
    const sigma = (p1 - pv) / dP;
    const sigmaChoking = Kvc / K0;
    const Qchoked = chokedFlow(A0, Kvc, rho, p1, pv);
    const { sigmaDamage, sigmaCritical, sigmaIncipient } = thinPlateLevels(beta, d1, rho, p1 - pv, sigmaChoking);
    const sigmaMargin = sigma / sigmaCritical;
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
      lambda,
      Ac,
      Vc,
      K0,
      K,
      dP,
      dPstatic,
      Kvc,
      Pvc,
      sigma,
      sigmaChoking,
      Qchoked,
      sigmaDamage,
      sigmaCritical,
      sigmaIncipient,
      sigmaMargin,
    };
  },
  refusals: [...boreFits, liquidAtInlet],
  validity: [turbulentFlow("Re0"), ...thinPlateRules, boilingJet, ...pressuresPaired],
});
