import { ATMOSPHERE, g } from "../../constants";
import { chokedFlow, thinPlateChoking, thinPlateLevels, upstream } from "../../correlations/cavitation";
import { plateLoss, tapDifferential } from "../../correlations/discharge-coefficient";
import { circleArea, pressureLoss, reynolds } from "../../correlations/pipe-flow";
import {
  plateCoefficient,
  plateLeastReynolds,
  plateUncertainty,
  smallPipeTerm,
} from "../../correlations/standard-plate";
import { abs, max, sqrt } from "../../math";
import { liquidAtInlet, plateFits, pressuresPaired } from "../../model/common-rules";
import { choice } from "../../model/parameters";
import {
  bore,
  density,
  diameterRatio,
  flow,
  inletPressure,
  input,
  jetVelocity,
  main,
  needing,
  optional,
  output,
  pipeDiameter,
  ratio,
  sections,
  vapourPressure,
  viscosity,
} from "../../model/quantities";
import { plus, warn } from "../../model/rules";
import { component } from "../component";
import { OUT_OF_SCOPE, SAME_READING, THIN_PLATE } from "../families";
import {
  boilingJet,
  cavitationIndex,
  chokingOutputs,
  levelOutputs,
  LEVELS_ASSUMPTION,
  LEVELS_GAUGE,
  remedy,
  thinPlateRules,
} from "./cavitation";

export const PLATE_SCOPE = [
  warn("small-bore", OUT_OF_SCOPE, ["d0", "<", 0.0125]),
  warn("small-pipe", OUT_OF_SCOPE, ["d1", "<", 0.05]),
  warn("large-pipe", OUT_OF_SCOPE, ["d1", ">", 1]),
  warn("small-beta", OUT_OF_SCOPE, ["beta", "<", 0.1]),
  warn("large-beta", OUT_OF_SCOPE, ["beta", ">", 0.75]),
];

export const TAPS = choice("Pressure taps", "Taps", {
  "D-D/2": {
    name: "DAndHalfD",
    meaning: "One diameter upstream and half a diameter downstream.",
    spellings: /^(d(and)?d2|radius)$/,
  },
  corner: { name: "Corner", meaning: "At the faces of the plate." },
  flange: { name: "Flange", meaning: "25.4 mm either side of the plate.", spellings: /^flanged$/ },
});

export const orificeIso = component({
  id: "ORIFICE_ISO",
  title: "ISO 5167 orifice plate",
  method: "ISO 5167-2:2003; vena contracta as in Deltares WANDA",
  guide: {
    group: "Orifices",
    summary: "Pressure loss in Pa of an ISO 5167 orifice plate, with its tap differential and cavitation check.",
    use: "A standard plate for metering or restriction: gives the tap differential and checks for cavitation.",
    example: { Q: 0.005, d0: 0.035, d1: 0.0703, p1: 3e5 },
    keywords: "RO FO FE restriction meter flow element transmitter differential DP beta square edge concentric",
    shape: THIN_PLATE,
    sameDuty: SAME_READING,
    answer: ["dP", "beta", "dPtap", "K", "sigmaMargin", "Pvc"],
    tasks: [
      {
        title: "Size a restriction plate",
        summary: "The bore that drops a given pressure, and whether it cavitates.",
        goal: { unknown: "d0", output: "dP", target: 1e5 },
        example: { p1: 6e5 },
        answer: ["beta", "dPtap", "sigmaMargin", "Pvc"],
      },
      {
        title: "Flow from a transmitter",
        summary: "The flow that a differential across a standard plate stands for.",
        goal: { unknown: "Q", output: "dPtap", target: 2.5e4 },
        example: { p1: 0 },
        answer: ["dPtap", "C", "uC", "dP", "G"],
      },
      {
        title: "Size a metering plate",
        summary: "The bore that gives a transmitter its span at full flow.",
        goal: { unknown: "d0", output: "dPtap", target: 2.5e4 },
        example: { p1: 0 },
        answer: ["beta", "C", "uC", "dP"],
      },
    ],
    assumptions: [
      "The plate, its taps and the straight runs meet ISO 5167-2.",
      "The pressure has recovered six pipe diameters downstream.",
      "The vena contracta is at the downstream tap. Heads are piezometric, from side 1's level and 101325 Pa.",
      "The uncertainty of C holds only inside the standard's scope.",
      LEVELS_ASSUMPTION,
    ],
  },
  inputs: {
    Q: flow,
    d0: bore,
    d1: pipeDiameter,
    rho: density,
    nu: viscosity,
    taps: optional(TAPS),
    p1: inletPressure,
    pv: vapourPressure,
    dz: optional(input("Rise from side 1 to side 2", "length", "any")),
  },
  outputs: {
    dPstatic: main(output("Static pressure difference, of a level plate", "pressureDifference")),
    beta: diameterRatio,
    ...sections("0", "1"),
    ReMin: ratio("Lowest Reynolds number in scope", "§5.3.1"),
    C: ratio("Discharge coefficient", "§5.3.2.1"),
    uC: output("Uncertainty of C", "percent", "§5.3.3.1"),
    dPtap: output("Differential at the taps", "pressureDifference", "eq. 1"),
    Vvc: jetVelocity,
    Hvc: needing("p1", output("Vena contracta head", "length", "WANDA")),
    Pvc: needing("p1", output("Vena contracta pressure, absolute", "pressure", "WANDA")),
    Xf: needing("p1", ratio("Cavitation pressure ratio", "WANDA")),
    ...cavitationIndex,
    ...chokingOutputs,
    ...levelOutputs,
  },
  gauge: LEVELS_GAUGE,
  remedy,
  K: { on: "V1", source: "§5.4" },
  ends: ["d1", "d1"],
  jet: "Vvc",
  compute({ Q, d0, d1, rho, nu, taps, p1, pv, dz }) {
    const beta = d0 / d1;
    const A0 = circleArea(d0);
    const A1 = circleArea(d1);
    const V0 = Q / A0;
    const V1 = Q / A1;
    const Re0 = reynolds(V0, d0, nu);
    const Re1 = reynolds(V1, d1, nu);
    const ReMin = plateLeastReynolds(taps, beta, d1);
    /** Reynolds number at which C is taken */
    const ReC = max(Re1, ReMin);
    /** Small pipe term */
    const s = smallPipeTerm(beta, d1);
    const C = plateCoefficient(taps, beta, d1, ReC, s);
    const uC = plateUncertainty(beta, Re1, s);
    const dPtap = tapDifferential(beta, C, rho, V0);
    const K = plateLoss(beta, C);
    const dP = pressureLoss(K, rho, V1);
    const dPstatic = dP;
    const Vvc = sqrt((2 * abs(dPtap)) / rho + V1 ** 2);
    const Hvc = (Q > 0 ? p1 - ATMOSPHERE - dPtap : p1 - ATMOSPHERE - dP - abs(dPtap)) / (rho * g);
    const Pvc = ATMOSPHERE + (Q > 0 ? Hvc - dz : Hvc) * rho * g;
    const Xf = Q > 0 ? dP / (p1 - pv) : 0;
    const sigma = (upstream(Q, p1, dP + rho * g * dz) - pv) / abs(dP);
    const { Kvc, sigmaChoking } = thinPlateChoking(beta);
    const Qchoked = chokedFlow(A0, Kvc, rho, upstream(Q, p1, dP + rho * g * dz), pv);
    const { sigmaDamage, sigmaCritical, sigmaIncipient } = thinPlateLevels(
      beta,
      d1,
      rho,
      upstream(Q, p1, dP + rho * g * dz) - pv,
      sigmaChoking,
    );
    const sigmaMargin = sigma / sigmaCritical;
    return {
      beta,
      A0,
      A1,
      V0,
      V1,
      Re0,
      Re1,
      ReMin,
      C,
      uC,
      dPtap,
      K,
      dP,
      dPstatic,
      Vvc,
      Hvc,
      Pvc,
      Xf,
      sigma,
      Kvc,
      sigmaChoking,
      Qchoked,
      sigmaDamage,
      sigmaCritical,
      sigmaIncipient,
      sigmaMargin,
    };
  },
  refusals: [plateFits, liquidAtInlet],
  validity: [
    ...PLATE_SCOPE,
    warn("low-reynolds", "the Reynolds number is out of scope, and C is held at ReMin", ["Re1", "<", "ReMin"]),
    warn("degassing", "degassing may occur", ["Pvc", "<=", plus("pv", 5e4)], ["Pvc", ">", "pv"], ["p1", ">", 0]),
    boilingJet,
    ...thinPlateRules,
    warn("reverse-flow", "reverse flow, unreliable if the plate is bevelled", ["Q", "<", 0]),
    ...pressuresPaired,
  ],
});
