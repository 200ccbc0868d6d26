import { chokedFlow, jetDrop } from "../../correlations/cavitation";
import { frictionFactor } from "../../correlations/friction";
import { boreFriction, sharpJetRatio, thicknessCoefficient, thickPlateLoss } from "../../correlations/jet";
import { circleArea, pressureLoss, reynolds } from "../../correlations/pipe-flow";
import { sqrt } from "../../math";
import {
  chartedRoughness,
  liquidAtInlet,
  pressuresPaired,
  roughnessFits,
  turbulentFlow,
} from "../../model/common-rules";
import { KINDS } from "../../model/kinds";
import {
  density,
  forwardFlow,
  frictionOutputs,
  frictionPart,
  input,
  optional,
  pipeDiameter,
  plateThickness,
  ratio,
  sections,
  viscosity,
  wallRoughness,
} from "../../model/quantities";
import { refuse, times, warn } from "../../model/rules";
import { component } from "../component";
import { blankMeans, blankRoughness, orificeJet, RENNELS } from "../families";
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

export const orificePerforated = component({
  id: "ORIFICE_PERFORATED",
  title: "Perforated plate",
  method: `HC's own use of the thick orifice of ${RENNELS}, ch. 13, for each hole`,
  guide: {
    group: "Orifices",
    summary: "Pressure loss in Pa of a plate with several sharp-edged holes, as an estimate.",
    use: "A multi-hole restriction plate, or a flow distributor.",
    example: { Q: 0.005, d0: 0.008, holes: 19, d1: 0.0703, t: 0.005 },
    keywords: "multi-hole multihole RO restriction screen distributor",
    answer: ["dP", "dH", "K", "phi", "sigma", "sigmaChoking"],
    assumptions: [
      "The holes are alike, sharp-edged and spread evenly over the pipe's section.",
      "The model is HC's own. It is within 13 % of Idelchik's formula for thick plates, and no measured case was checked.",
      CHOKING_ASSUMPTION,
    ],
  },
  inputs: {
    Q: forwardFlow,
    d0: { ...input("Bore of one hole", "diameter"), isPartial: true },
    holes: { ...input("Number of holes", "number"), whole: true },
    d1: pipeDiameter,
    t: { ...plateThickness, domain: "nonNegative" },
    rho: density,
    nu: viscosity,
    roughness: { ...optional(wallRoughness), description: `Roughness of the holes ${KINDS.roughness.hint}.` },
    ...pressures,
  },
  outputs: {
    phi: ratio("Open share of the section"),
    beta: ratio("Equivalent diameter ratio"),
    ...sections("0", "1"),
    tRel: ratio("Thickness over one hole's bore"),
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
  ends: ["d1", "d1"],
  jet: "Vc",
  blanks: [blankMeans("t", "the plate was taken as thin"), blankRoughness(["t", ">", times(1.4, "d0")])],
  compute({ Q, d0, holes, d1, t, rho, nu, roughness, p1, pv }) {
    const phi = holes * (d0 / d1) ** 2;
    const beta = sqrt(phi);
    const A0 = holes * circleArea(d0);
    const A1 = circleArea(d1);
    const V0 = Q / A0;
    const V1 = Q / A1;
    const Re0 = reynolds(V0, d0, nu);
    const Re1 = reynolds(V1, d1, nu);
    const tRel = t / d0;
    const Cth = thicknessCoefficient(tRel);
    const eRel = roughness / d0;
    const f = frictionFactor(Re0, eRel);
    const Kfriction = boreFriction(f, tRel);
    const lambda = sharpJetRatio(beta);
    const Ac = A0 / lambda;
    const Vc = lambda * V0;
    const K0 = thickPlateLoss(beta, beta, lambda, Cth) + Kfriction;
    const K = K0 / phi ** 2;
    const dP = pressureLoss(K, rho, V1);
    const dPstatic = dP;
    const Kvc = jetDrop(beta, lambda);
    const Pvc = p1 - pressureLoss(Kvc, rho, V0);
    const Xvc = (p1 - Pvc) / (p1 - pv);
    const sigma = (p1 - pv) / dP;
    const sigmaChoking = Kvc / K0;
    const Qchoked = chokedFlow(A0, Kvc, rho, p1, pv);
    return {
      phi,
      beta,
      A0,
      A1,
      V0,
      V1,
      Re0,
      Re1,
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
  refusals: [refuse("a hole must be smaller than the pipe", ["d0", ">=", "d1"]), roughnessFits("d0"), liquidAtInlet],
  impossible: [refuse("so many holes do not fit in the pipe; d0 is the bore of one", ["phi", ">", 0.9])],
  validity: [
    turbulentFlow("Re0"),
    warn("open-area", "the plate is more open than the model was compared for", ["phi", ">", 0.6]),
    chartedRoughness,
    unchartedOnset,
    chokingRule,
    boilingJet,
    ...pressuresPaired,
  ],
});
