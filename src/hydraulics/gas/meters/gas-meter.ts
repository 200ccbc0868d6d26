import { meter, METER_OPTIONS, throat } from "../../components/meters/meter";
import {
  leastReynolds,
  meterRatio,
  mostReynolds,
  standardCoefficient,
  standardUncertainty,
} from "../../components/meters/meter-coefficients";
import { METER_TYPE, METERS, type MeterType } from "../../components/meters/meter-types";
import { PLATE_SCOPE, TAPS } from "../../components/orifices/orifice-iso";
import { awayFromOne } from "../../correlations/expansibility";
import { circleArea } from "../../correlations/pipe-flow";
import {
  plateCoefficient,
  plateLeastReynolds,
  plateUncertainty,
  smallPipeTerm,
} from "../../correlations/standard-plate";
import { max, NO_VALUE } from "../../math";
import { plateFits } from "../../model/common-rules";
import { choice } from "../../model/parameters";
import { diameterRatio, output, pipeDiameter, ratio } from "../../model/quantities";
import { isOneOf, warn, type Rule } from "../../model/rules";
import {
  atInlet,
  FLOW_ASSUMPTIONS,
  GAS_INLET,
  GAS_LOSS_CHART,
  gasCalculation,
  INLET_OUTPUTS,
  massFlow,
} from "../gas-subject";
import { expansibility, isPlate, meterMassFlow, shareLost } from "./meter-laws";
import { differentialFinder } from "./solve-meter";

const plateWith = (taps: string): RegExp =>
  new RegExp(`^(iso(5167)?)?(orifice)?(plate)?(with)?(${taps})(tap(s|pings?)?)?(orifice)?(plate)?$`);

const TYPE = choice<string>("Type of meter", "GasMeterType", {
  flange: { ...TAPS.details.flange, spellings: plateWith("flanged?") },
  corner: { ...TAPS.details.corner, spellings: plateWith("corner") },
  "D-D/2": { ...TAPS.details["D-D/2"], spellings: plateWith("d(and)?d2|radius") },
  ...METER_TYPE.details,
});

const ofPlates = <Name extends string>(rule: Rule<Name>): Rule<Name | "type"> => ({
  ...rule,
  tests: [...rule.tests, ...warn("", "", isOneOf("type", TAPS.options)).tests],
});

export const gasMeter = gasCalculation({
  id: "GAS_METER",
  title: "Meter for gas or steam",
  method:
    "ISO 5167-2 to -6 and ISO/TR 15377, with their expansibility; a venturi's permanent loss is HC's own estimate",
  guide: {
    summary:
      "Permanent loss in Pa of an ISO 5167 plate, nozzle, venturi, cone or wedge in a gas, with its differential.",
    use: "A standard plate, or any other differential-pressure meter.",
    example: { G: 0.5, d0: 0.05, d1: 0.1023, type: "flange", gas: "air", p1: 7e5, T1: 20 },
    keywords: "orifice plate flow element transmitter differential DP nozzle venturi V-cone wedge expansion factor",
    variants: "type",
    answer: ["dP", "dPtap", "beta", "C", "eps"],
    outputHints: ["dPtap mbar", "C", "eps"],
    tasks: [
      {
        title: "Gas flow from a transmitter",
        summary: "The flow of gas or steam that a meter's differential stands for.",
        goal: { unknown: "G", output: "dPtap", target: 1e4 },
        answer: ["Qn", "C", "eps", "uC", "dP"],
      },
      {
        title: "Size a meter for gas",
        summary: "The bore that gives a transmitter its span at full flow.",
        goal: { unknown: "d0", output: "dPtap", target: 1e4 },
        answer: ["beta", "C", "eps", "uC", "dP"],
      },
    ],
    remarks: [
      "`type` is an ISO plate's taps, or one of `METER`'s types. C is the same as for a liquid.",
      "A differential above 40 % of p1 is #N/A. For a plate that drops more, use `GAS_ORIFICE`.",
      "`uEps` has a value only for the ISO plate and the ISA 1932 and long radius nozzles.",
    ],
    assumptions: [
      ...FLOW_ASSUMPTIONS,
      "The meter, its taps and the straight runs meet the standard, and p1 is the pressure at the upstream tap.",
    ],
  },
  inputs: {
    G: massFlow,
    d0: { ...throat, label: "Bore, or the cone's diameter or the wedge's gap" },
    d1: pipeDiameter,
    type: {
      ...TYPE,
      varies: true,
      description:
        'A plate\'s taps ("flange", "corner", "D-D/2"), or such as "ISA 1932", "venturi machined", "cone" or "wedge".',
    },
    ...GAS_INLET,
    ...METER_OPTIONS,
  },
  outputs: {
    dP: output("Pressure loss", "pressureDifference"),
    C: ratio("Discharge coefficient"),
    eps: ratio("Expansibility"),
    ...INLET_OUTPUTS,
    beta: diameterRatio,
    V1: output("Upstream velocity", "velocity"),
    Re1: ratio("Upstream Reynolds number"),
    ReMin: ratio("Lowest Reynolds number in scope"),
    ReMax: ratio("Highest Reynolds number in scope"),
    uC: output("Uncertainty of C", "percent"),
    x: ratio("Differential over the inlet pressure"),
    uEps: output("Uncertainty of the expansibility", "percent"),
    R: ratio("Share of the differential that is lost"),
    Gpass: output("Flow that the differential drives", "gasFlow", "ISO 5167-1, eq. 1"),
  },
  presets: { dPtap: output("Differential at the taps", "pressureDifference") },
  first: ["dP", "dPtap", "C", "eps"],
  iterated: { name: "dPtap", gives: "Gpass", needs: "G" },
  charts: [GAS_LOSS_CHART],

  compute({ G, d0, d1, type, p1, T1, C: calibrated, angle, M, Z, Ru, kappa, mu, dPtap }) {
    const { T, rho, Q1, Qn } = atInlet(G, p1, T1, M, Z, Ru);
    const beta = meterRatio(type, d0, d1);
    const V1 = Q1 / circleArea(d1);
    const Re1 = (rho * V1 * d1) / mu;
    /** Lowest Reynolds number of this type */
    const ReLow = isPlate(type) ? 0 : METERS[type as MeterType].ReMin;
    /** Highest Reynolds number of this type */
    const ReHigh = isPlate(type) ? 0 : METERS[type as MeterType].ReMax;
    const ReMin = isPlate(type) ? plateLeastReynolds(type, beta, d1) : leastReynolds(type, beta, ReLow);
    const ReMax = isPlate(type) ? NO_VALUE : mostReynolds(type, beta, ReHigh);
    /** Reynolds number at which C is taken */
    const ReC = max(Re1, ReMin);
    /** Small pipe term */
    const s = smallPipeTerm(beta, d1);
    const C =
      calibrated > 0
        ? calibrated
        : isPlate(type)
          ? plateCoefficient(type, beta, d1, ReC, s)
          : standardCoefficient(type, beta, ReC);
    const uC =
      calibrated > 0 ? NO_VALUE : isPlate(type) ? plateUncertainty(beta, Re1, s) : standardUncertainty(type, beta);
    const x = dPtap / p1;
    /** Isentropic exponent, kept off 1 */
    const k = awayFromOne(kappa);
    const eps = expansibility(type, beta, k, x);
    const uEps = isPlate(type) ? (3.5 * x) / k : type === "ISA 1932" || type === "long radius" ? 2 * x : NO_VALUE;
    const R = shareLost(type, beta, C, angle);
    const dP = R * dPtap;
    const Gpass = meterMassFlow(C, eps, beta, d1, rho, dPtap);
    return { T, rho, Q1, Qn, beta, V1, Re1, ReMin, ReMax, C, uC, x, eps, uEps, R, dP, Gpass };
  },

  refusals: [...(meter.model.refusals as Rule<"d0">[]), ofPlates(plateFits)],
  validity: [
    ...PLATE_SCOPE.map(ofPlates),
    ...(meter.model.validity.filter(({ code }) => code !== "fast-flow") as Rule<"d0">[]),
    warn("pressure-ratio", "the standard's expansibility holds only up to a quarter of the inlet pressure", [
      "x",
      ">",
      0.25,
    ]),
  ],
  cost: 10,
  finderFor: (_, first) => differentialFinder(first),
});
