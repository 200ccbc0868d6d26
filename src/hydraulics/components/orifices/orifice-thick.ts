import { chokedFlow, jetDrop } from "../../correlations/cavitation";
import { frictionFactor } from "../../correlations/friction";
import { boreFriction, sharpJetRatio, thicknessCoefficient, thickPlateLoss } from "../../correlations/jet";
import { circleArea, pressureLoss, reynolds, staticDifference } from "../../correlations/pipe-flow";
import {
  boreFits,
  chartedRoughness,
  liquidAtInlet,
  pressuresPaired,
  roughnessFits,
  turbulentFlow,
} from "../../model/common-rules";
import { KINDS } from "../../model/kinds";
import {
  density,
  frictionOutputs,
  frictionPart,
  optional,
  plateThickness,
  ratio,
  viscosity,
  wallRoughness,
} from "../../model/quantities";
import { times } from "../../model/rules";
import { component } from "../component";
import { blankRoughness, orificeInputs, orificeJet, orificeSections, RENNELS } from "../families";
import {
  boilingJet,
  cavitationIndex,
  CHOKING_ASSUMPTION,
  CHOKING_GAUGE,
  chokingOutputs,
  chokingRule,
  jetPressureOutput,
  jetShare,
  pressures,
  remedy,
  unchartedOnset,
} from "./cavitation";

export const orificeThick = component({
  id: "ORIFICE_THICK",
  title: "Thick orifice",
  method: `${RENNELS}, ch. 13`,
  guide: {
    group: "Orifices",
    summary: "Pressure loss in Pa of a sharp-edged orifice in a thick plate.",
    use: "A sharp-edged hole through a thick plate, such as a let-down plate or a drilled plug.",
    example: { Q: 0.005, d0: 0.035, d1: 0.0703, d2: 0.0703, t: 0.02 },
    keywords: "RO restriction restrictor long hole choke",
    assumptions: [
      "The flow has settled upstream.",
      "The inlet edge is sharp and the bore is a cylinder.",
      "Roughness counts only in a bore more than 1.4 diameters long.",
      CHOKING_ASSUMPTION,
    ],
    answer: ["dP", "dH", "K", "V1", "sigma", "sigmaChoking"],
  },
  inputs: {
    ...orificeInputs,
    t: plateThickness,
    rho: density,
    nu: viscosity,
    roughness: { ...optional(wallRoughness), description: `Bore roughness ${KINDS.roughness.hint}.` },
    ...pressures,
  },
  outputs: {
    ...orificeSections,
    tRel: ratio("Relative thickness"),
    Cth: ratio("Thickness coefficient", "ch. 13"),
    ...frictionOutputs,
    Kfriction: frictionPart,
    ...orificeJet("ch. 13", "eq. 13.13"),
    ...jetPressureOutput,
    ...jetShare,
    ...cavitationIndex,
    ...chokingOutputs,
  },
  gauge: CHOKING_GAUGE,
  remedy,
  K: { on: "V1" },
  ends: ["d1", "d2"],
  jet: "Vc",
  blanks: [blankRoughness(["t", ">", times(1.4, "d0")])],
  compute({ Q, d0, d1, d2, t, rho, nu, roughness, p1, pv }) {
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
    const tRel = t / d0;
    const Cth = thicknessCoefficient(tRel);
    const eRel = roughness / d0;
    const f = frictionFactor(Re0, eRel);
    const Kfriction = boreFriction(f, tRel);
    const lambda = sharpJetRatio(beta);
    const Ac = A0 / lambda;
    const Vc = lambda * V0;
    const K0 = thickPlateLoss(beta, beta2, lambda, Cth) + Kfriction;
    const K = K0 * (A1 / A0) ** 2;
    const dP = pressureLoss(K, rho, V1);
    const dPstatic = staticDifference(dP, rho, V1, V2);
    const Kvc = jetDrop(beta, lambda);
    const Pvc = p1 - pressureLoss(Kvc, rho, V0);
    const Xvc = (p1 - Pvc) / (p1 - pv);
    const sigma = (p1 - pv) / dP;
    const sigmaChoking = Kvc / K0;
    const Qchoked = chokedFlow(A0, Kvc, rho, p1, pv);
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
      tRel,
      Cth,
      eRel,
      f,
      Kfriction,
      lambda,
      Ac,
      Vc,
      K0,
      K,
      dP,
      dPstatic,
      Kvc,
      Pvc,
      Xvc,
      sigma,
      sigmaChoking,
      Qchoked,
    };
  },
  refusals: [...boreFits, roughnessFits("d0"), liquidAtInlet],
  validity: [turbulentFlow("Re0"), chartedRoughness, unchartedOnset, chokingRule, boilingJet, ...pressuresPaired],
});
