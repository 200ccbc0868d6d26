import { jetPressure } from "../../correlations/cavitation";
import { confinement } from "../../correlations/jet";
import { circleArea, pressureLoss, reynolds, staticDifference } from "../../correlations/pipe-flow";
import { pow, radians, sqrt, tan } from "../../math";
import { boreFits, liquidAtInlet, pressuresPaired, turbulentFlow } from "../../model/common-rules";
import { density, input, ratio, viscosity } from "../../model/quantities";
import { refuse, warn } from "../../model/rules";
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

export const orificeBevel = component({
  id: "ORIFICE_BEVEL",
  title: "Bevelled orifice",
  method: `${RENNELS}, ch. 13`,
  guide: {
    group: "Orifices",
    summary: "Pressure loss in Pa of an orifice with a bevelled inlet edge.",
    use: "A restriction whose inlet edge is chamfered.",
    example: { Q: 0.005, d0: 0.035, d1: 0.0703, d2: 0.0703, L: 0.007, angle: 45 },
    keywords: "RO restriction chamfer conical",
    assumptions: ["The flow has settled upstream.", "The bevel faces the flow and runs through the whole plate."],
    answer: ["dP", "dH", "K", "V1", "sigma", "Pvc"],
  },
  inputs: {
    ...orificeInputs,
    L: input("Bevel length", "size"),
    angle: input("Bevel angle, from the axis", "angle"),
    rho: density,
    nu: viscosity,
    ...pressures,
  },
  outputs: {
    ...orificeSections,
    LRel: ratio("Relative bevel length"),
    betaMax: ratio("Largest diameter ratio that fits"),
    Cb: ratio("Bevel coefficient", "ch. 13"),
    ...orificeJet("ch. 13", "ch. 13"),
    ...jetPressureOutput,
    ...jetShare,
    ...cavitationIndex,
  },
  remedy,
  K: { on: "V1" },
  ends: ["d1", "d2"],
  jet: "Vc",
  compute({ Q, d0, d1, d2, L, angle, rho, nu, p1, pv }) {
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
    const LRel = L / d0;
    const betaMax = 1 / (1 + 2 * LRel * tan(radians(angle)));
    const Cb = (1 - angle / 90) * pow(angle / 90, 1 / (2 + LRel));
    const lambda = 1 + 0.622 * (1 - Cb * pow(LRel, (1 - pow(LRel, 1 / 4)) / 2)) * confinement(beta);
    const Ac = A0 / lambda;
    const Vc = lambda * V0;
    const K0 =
      0.0696 * (1 - Cb * LRel) * (1 - 0.42 * beta ** 2 * sqrt(LRel)) * (1 - pow(beta, 5)) * lambda ** 2 +
      (lambda - beta2 ** 2) ** 2;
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
      LRel,
      betaMax,
      Cb,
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
  refusals: [...boreFits, refuse("a bevel lies between the axis and the face", ["angle", ">", 90]), liquidAtInlet],
  validity: [
    turbulentFlow("Re0"),
    warn("bevel-length", "the bevel is longer than the correlation covers", ["LRel", ">", 1]),
    warn("bevel-fit", "the bevel does not fit on the face", ["beta", ">", "betaMax"]),
    unchartedOnset,
    boilingJet,
    ...pressuresPaired,
  ],
});
