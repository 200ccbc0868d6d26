import { chokedFlow, thinPlateChoking, thinPlateLevels, upstream } from "../../correlations/cavitation";
import { blendedFlowCoefficient } from "../../correlations/flow-coefficient";
import { circleArea, pressureLoss, reynolds } from "../../correlations/pipe-flow";
import { abs, pow, sqrt } from "../../math";
import { liquidAtInlet, plateFits, pressuresPaired } from "../../model/common-rules";
import {
  areaRatio,
  bore,
  density,
  diameterRatio,
  flow,
  input,
  jetVelocity,
  optional,
  pipeDiameter,
  ratio,
  sections,
  viscosity,
} from "../../model/quantities";
import { warn } from "../../model/rules";
import { component } from "../component";
import { THIN_PLATE } from "../families";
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

const NO_READING = ["C", "=", 0] as const;
const OFF_CHART = "C is extrapolated beyond Crane's chart";

export const orificeCrane = component({
  id: "ORIFICE_CRANE",
  title: "Orifice, Crane method",
  method: "Crane TP-410 (1999), A-20; unless C is given, HC's approximation of the chart",
  guide: {
    group: "Orifices",
    summary: "Pressure loss in Pa of a square-edged orifice by Crane TP-410, in laminar or turbulent flow.",
    use: "A thin square-edged plate in viscous or laminar flow, or where the job calls for Crane TP-410.",
    example: { Q: 0.005, d0: 0.035, d1: 0.0703 },
    keywords: "restriction RO viscous oil",
    shape: THIN_PLATE,
    assumptions: [
      "The flow has settled upstream.",
      "Crane calls the orifice 1 and the pipe 2; here they are 0 and 1, as for every other plate.",
      "Unless a chart reading is given, C is an approximation of Crane's chart, not the chart itself.",
      LEVELS_ASSUMPTION,
    ],
    answer: ["dP", "dH", "K", "V1", "sigma", "sigmaMargin"],
  },
  inputs: {
    Q: flow,
    d0: bore,
    d1: pipeDiameter,
    rho: density,
    nu: viscosity,
    C: optional(input("Flow coefficient read from the chart", "number")),
    ...pressures,
  },
  outputs: {
    beta: diameterRatio,
    areaRatio,
    ...sections("0", "1"),
    C: ratio("Flow coefficient", "A-20, or approximated"),
    Vvc: jetVelocity,
    ...jetPressureOutput,
    ...cavitationIndex,
    ...chokingOutputs,
    ...levelOutputs,
  },
  gauge: LEVELS_GAUGE,
  remedy,
  K: { on: "V1", source: "A-20" },
  ends: ["d1", "d1"],
  jet: "Vvc",
  compute({ Q, d0, d1, rho, nu, C: reading, p1, pv }) {
    const beta = d0 / d1;
    const areaRatio = beta ** 2;
    const A0 = circleArea(d0);
    const A1 = circleArea(d1);
    const V0 = Q / A0;
    const V1 = Q / A1;
    const Re0 = reynolds(V0, d0, nu);
    const Re1 = reynolds(V1, d1, nu);
    const C = reading > 0 ? reading : blendedFlowCoefficient(beta, Re1);
    const Vvc = V0 === 0 ? 0 : sqrt((V0 / C) ** 2 + V1 ** 2);
    const K = (1 - beta ** 2) / (C ** 2 * pow(beta, 4));
    const dP = pressureLoss(K, rho, V1);
    const dPstatic = dP;
    const Pvc = upstream(Q, p1, dP) - (rho * (Vvc ** 2 - V1 ** 2)) / 2;
    const sigma = (upstream(Q, p1, dP) - pv) / abs(dP);
    const { Kvc, sigmaChoking } = thinPlateChoking(beta);
    const Qchoked = chokedFlow(A0, Kvc, rho, upstream(Q, p1, dP), pv);
    const { sigmaDamage, sigmaCritical, sigmaIncipient } = thinPlateLevels(
      beta,
      d1,
      rho,
      upstream(Q, p1, dP) - pv,
      sigmaChoking,
    );
    const sigmaMargin = sigma / sigmaCritical;
    return {
      beta,
      areaRatio,
      A0,
      A1,
      V0,
      V1,
      Re0,
      Re1,
      C,
      Vvc,
      K,
      dP,
      dPstatic,
      Pvc,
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
    warn("extrapolated", OFF_CHART, ["C", ">", 2]),
    warn("estimate", "C is an estimate here, good to about ±20 % in dP", ["Re1", "<", 1e4], NO_READING),
    warn("extrapolated", OFF_CHART, ["Re1", "<", 3], NO_READING),
    warn("extrapolated", OFF_CHART, ["Re1", ">", 2e6], NO_READING),
    warn("extrapolated", OFF_CHART, ["beta", "<", 0.2], NO_READING),
    warn("extrapolated", OFF_CHART, ["beta", ">", 0.8], ["Re1", "<=", 1e4], NO_READING),
    warn("extrapolated", OFF_CHART, ["beta", ">", 0.75], ["Re1", ">", 1e4], NO_READING),
    ...thinPlateRules,
    boilingJet,
    ...pressuresPaired,
  ],
});
