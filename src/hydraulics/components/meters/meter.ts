import { tapDifferential } from "../../correlations/discharge-coefficient";
import { circleArea, reynolds } from "../../correlations/pipe-flow";
import { max, NO_VALUE, pow, sqrt } from "../../math";
import {
  density,
  diameterRatio,
  forwardFlow,
  input,
  jetVelocity,
  optional,
  output,
  pipeDiameter,
  ratio,
  sections,
  viscosity,
} from "../../model/quantities";
import { isOneOf, note, refuse, warn } from "../../model/rules";
import { component } from "../component";
import { OUT_OF_SCOPE, SAME_READING } from "../families";
import {
  leastReynolds,
  lostShare,
  meterRatio,
  mostReynolds,
  standardCoefficient,
  standardUncertainty,
  USUAL_ANGLE,
} from "./meter-coefficients";
import { METER_TYPE, METERS, SCOPE_RULES, VENTURIS } from "./meter-types";

export const METER_OPTIONS = {
  C: optional(input("Calibrated discharge coefficient", "number")),
  angle: { ...optional(input("Full angle of a venturi's outlet cone", "angle")), blankMeans: String(USUAL_ANGLE) },
};

export const throat = { ...input("Throat, or the cone's diameter or the wedge's gap", "diameter"), isPartial: true };

const NOT_CALIBRATED = ["C", "=", 0] as const;
const VENTURI = isOneOf("type", VENTURIS);
const UNUSUAL_CONE = "the standard has an outlet cone of 7° to 15°";

export const meter = component({
  id: "METER",
  title: "Nozzle, venturi, cone or wedge meter",
  method: "ISO 5167-3 to -6 and ISO/TR 15377; a venturi's permanent loss is HC's own estimate",
  guide: {
    group: "Meters",
    summary:
      "Permanent loss in Pa of an ISO 5167 nozzle, venturi, cone, wedge or eccentric plate, with its differential.",
    use: "A differential-pressure meter other than the standard plate.",
    example: { Q: 0.02, d0: 0.06, d1: 0.1023, type: "ISA 1932" },
    keywords: "flow element transmitter differential DP ISA 1932 long radius V-cone eccentric tube",
    variants: "type",
    sameDuty: SAME_READING,
    answer: ["dP", "dPtap", "beta", "C", "uC"],
    outputHints: ["dP bar", "dPtap", "C"],
    tasks: [
      {
        title: "Flow from a nozzle, venturi, cone or wedge",
        summary: "The flow that such a meter's differential stands for.",
        goal: { unknown: "Q", output: "dPtap", target: 2.5e4 },
        answer: ["dPtap", "C", "uC", "dP", "G"],
      },
      {
        title: "Size a nozzle, venturi, cone or wedge",
        summary: "The throat that gives a transmitter its span, and what each type would lose.",
        goal: { unknown: "d0", output: "dPtap", target: 2.5e4 },
        answer: ["beta", "C", "uC", "dP"],
      },
    ],
    remarks: [
      "For a cone `d0` is its largest diameter, and for a wedge the gap under it.",
      "`uC` has no value for a calibrated C, nor for the venturi nozzle and the cone, whose figures could not be confirmed.",
    ],
    assumptions: [
      "The meter, its taps and the straight runs meet the standard.",
      "The eccentric plate, and the permanent loss of the cone and the wedge, rest on one source.",
    ],
  },
  inputs: {
    Q: forwardFlow,
    d0: throat,
    d1: pipeDiameter,
    type: {
      ...METER_TYPE,
      varies: true,
      description:
        'Such as "ISA 1932", "long radius", "venturi nozzle", "venturi machined", "cone", "wedge" or "eccentric".',
    },
    rho: density,
    nu: viscosity,
    ...METER_OPTIONS,
  },
  outputs: {
    beta: diameterRatio,
    ...sections("0", "1"),
    ReMin: ratio("Lowest Reynolds number in scope"),
    ReMax: ratio("Highest Reynolds number in scope"),
    C: ratio("Discharge coefficient"),
    uC: output("Uncertainty of C", "percent"),
    dPtap: output("Differential at the taps", "pressureDifference", "ISO 5167-1, eq. 1"),
    R: ratio("Share of the differential that is lost"),
    Vvc: jetVelocity,
  },
  K: { on: "V1" },
  ends: ["d1", "d1"],
  jet: "Vvc",
  compute({ Q, d0, d1, type, rho, nu, C: calibrated, angle }) {
    const beta = meterRatio(type, d0, d1);
    const A1 = circleArea(d1);
    const A0 = beta ** 2 * A1;
    const V0 = Q / A0;
    const V1 = Q / A1;
    const Re0 = reynolds(V0, beta * d1, nu);
    const Re1 = reynolds(V1, d1, nu);
    /** Lowest Reynolds number of this type */
    const ReLow = METERS[type].ReMin;
    /** Highest Reynolds number of this type */
    const ReHigh = METERS[type].ReMax;
    const ReMin = leastReynolds(type, beta, ReLow);
    const ReMax = mostReynolds(type, beta, ReHigh);
    /** Reynolds number at which C is taken */
    const ReC = max(Re1, ReMin);
    const C = calibrated > 0 ? calibrated : standardCoefficient(type, beta, ReC);
    const uC = calibrated > 0 ? NO_VALUE : standardUncertainty(type, beta);
    const dPtap = tapDifferential(beta, C, rho, V0);
    /** The differential, in velocity heads of the pipe */
    const Ktap = (1 - pow(beta, 4)) / (C ** 2 * pow(beta, 4));
    const R = lostShare(type, beta, C, Ktap, angle);
    const K = R * Ktap;
    const dP = R * dPtap;
    const dPstatic = dP;
    const Vvc = sqrt((2 * dPtap) / rho + V1 ** 2);
    return { beta, A0, A1, V0, V1, Re0, Re1, ReMin, ReMax, C, uC, dPtap, R, K, dP, dPstatic, Vvc };
  },
  refusals: [
    refuse("the meter must be smaller than its pipe", ["d0", ">=", "d1"]),
    refuse("the estimate of a venturi's loss does not hold for so wide a cone", ["angle", ">", 20], VENTURI),
  ],
  validity: [
    ...SCOPE_RULES,
    warn(
      "low-reynolds",
      "the Reynolds number is out of scope, and C is held at ReMin",
      ["Re1", "<", "ReMin"],
      NOT_CALIBRATED,
    ),
    warn("high-reynolds", OUT_OF_SCOPE, ["Re1", ">", "ReMax"], NOT_CALIBRATED),
    warn("cone-angle", UNUSUAL_CONE, ["angle", "<", 7], ["angle", ">", 0], VENTURI),
    warn("cone-angle", UNUSUAL_CONE, ["angle", ">", 15], VENTURI),
    note("coefficient", "no meter has such a discharge coefficient, so it may be a flow coefficient", ["C", ">", 1.05]),
    note(
      "estimate",
      "a venturi's permanent loss is HC's own estimate, and likely to be high; its differential is the standard's",
      VENTURI,
    ),
  ],
});
