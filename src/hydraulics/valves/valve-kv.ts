import { CV_PER_KV } from "../constants";
import { CRITICAL_PRESSURE, criticalPressureRatio } from "../correlations/cavitation";
import { ratingFor } from "../correlations/valve-rating";
import { LIQUID } from "../fluids/role";
import { max, pow, sqrt } from "../math";
import { callableCalculation } from "../model/callable";
import { blankVapourPressure, liquidAtInlet, pressureFalls, recoveryFits } from "../model/common-rules";
import {
  density,
  input,
  main,
  optional,
  outletPressure,
  output,
  ratio,
  recoveryFactor,
  requiredVapourPressure,
  viscosity,
} from "../model/quantities";
import { note, refuse, warn } from "../model/rules";
import {
  blankSize,
  GEOMETRY_OUTPUTS,
  largeEnough,
  N2,
  RATING_OUTPUTS,
  REDUCER_OUTPUTS,
  reducers,
  sizesFit,
  TINY,
  VALVE_SIZES,
} from "./reducers";

/** The style modifier of a single-ported globe valve. */
const Fd = 0.46;

export const valveKv = callableCalculation({
  id: "VALVE_KV",
  title: "Control valve sizing",
  method: "IEC 60534-2-1 for a liquid in turbulent flow, as in Fisher's Control Valve Sourcebook (2013)",
  guide: {
    group: "Pipe, fittings and valves",
    summary: "The Kv that a control valve needs for a liquid's duty, by IEC 60534-2-1.",
    use: "Sizes a control valve, with choking, flashing and reducers.",
    example: { Q: 0.005, p1: 6e5, p2: 4e5, pv: 2339, FL: 0.9 },
    keywords: "Cv Kv sizing control valve choked flashing ISA 75.01",
    outputHints: ["Cv", "dPchoked bar"],
    tasks: [
      {
        title: "Size a control valve",
        summary: "The Kv for a flow between two pressures, and whether it chokes.",
        answer: ["Kv", "Cv", "dP", "dPchoked", "sigma"],
      },
    ],
    remarks: ["Give `Q`, `p1` and `p2` as columns for the minimum, normal and maximum flow in one call."],
    assumptions: [
      "FL is the maker's, at the travel in question. Fp and FLP are taken at the Kv that is found, and not at the valve's rated one.",
      "A valve cavitates well before it chokes: compare σ with the maker's limit.",
      "The valve's Reynolds number is for a style modifier Fd of 0.46.",
    ],
  },
  inputs: {
    // There may be no diameter to judge a bare flow by.
    Q: { ...input("Volume flow", "flow"), doubted: () => ({ high: 1 }) },
    p1: input("Inlet pressure, absolute", "pressure"),
    p2: outletPressure,
    rho: density,
    nu: viscosity,
    pv: requiredVapourPressure,
    FL: recoveryFactor,
    ...VALVE_SIZES,
    pc: { ...optional(input("Critical pressure, absolute", "pressure")), blankMeans: "water's" },
  },
  outputs: {
    ...RATING_OUTPUTS,
    dP: main(output("Pressure loss", "pressureDifference")),
    dPchoked: main(output("Loss at which it chokes", "pressureDifference")),
    sigma: main(ratio("Cavitation index")),
    FF: ratio("Liquid critical pressure ratio factor"),
    ...REDUCER_OUTPUTS,
    KvFree: output("Flow coefficient, if it does not choke", "valveCoefficient"),
    KvChoked: output("Flow coefficient, if it chokes", "valveCoefficient"),
    ...GEOMETRY_OUTPUTS,
    FLP: ratio("Recovery factor with the reducers"),
    Rev: ratio("Valve Reynolds number"),
  },
  fluid: LIQUID,

  compute({ Q, p1, p2, rho, nu, pv, FL, d, d1, d2, pc }) {
    const dP = p1 - p2;
    const sigma = (p1 - pv) / dP;
    const FF = criticalPressureRatio(pv, pc > 0 ? pc : CRITICAL_PRESSURE);
    const { Dup, Ddown, zetaIn, zeta, s } = reducers(d, d1, d2);
    /** Kv times Fp */
    const Cfree = ratingFor(Q, rho, dP);
    /** Kv times FLP */
    const Cchoked = ratingFor(Q, rho, p1 - FF * pv);
    const KvFree = Cfree / sqrt(max(TINY, 1 - (zeta * (Cfree * s) ** 2) / N2));
    const KvChoked = Cchoked / (FL * sqrt(max(TINY, 1 - (zetaIn * (Cchoked * s) ** 2) / N2)));
    const Kv = max(KvFree, KvChoked);
    const Cv = CV_PER_KV * Kv;
    const Krel = Kv * s;
    const Fp = 1 / sqrt(max(TINY, 1 + (zeta * Krel ** 2) / N2));
    const FLP = FL / sqrt(1 + (FL ** 2 * zetaIn * Krel ** 2) / N2);
    const dPchoked = (FLP / Fp) ** 2 * (p1 - FF * pv);
    /** Effect of the velocity in the pipe */
    const Fv = Dup > 0 ? pow(1 + (FL * Kv) ** 2 / (N2 * pow(1000 * Dup, 4)), 0.25) : 1;
    const Rev = (0.0707 * Fd * 3600 * Q * Fv) / (nu * sqrt(Kv * FL));
    return { dP, sigma, FF, Dup, Ddown, zetaIn, zeta, KvFree, KvChoked, Kv, Cv, Krel, Fp, FLP, dPchoked, Rev };
  },
  refusals: [
    pressureFalls,
    liquidAtInlet,
    recoveryFits,
    ...sizesFit,
    refuse("a vapour pressure lies below the critical pressure", ["pv", ">", "pc"], ["pc", ">", 0]),
  ],
  impossible: largeEnough,
  validity: [
    warn("valve-choked", "the flow is choked, so the valve cavitates or flashes, and Kv is that for choked flow", [
      "dP",
      ">=",
      "dPchoked",
    ]),
    warn("flashing", "the liquid flashes, and leaves the valve partly as vapour", ["p2", "<=", "pv"]),
    warn("low-reynolds", "the flow is not turbulent, and the valve needs a larger Kv than this", ["Rev", "<", 1e4]),
    blankVapourPressure,
    blankSize,
    note(
      "assumed-pc",
      "pc is not given: it was taken as water's, and a lower one would raise dPchoked",
      ["pc", "=", 0],
      ["dP", ">=", "dPchoked"],
      ["rho", "<", 800],
    ),
  ],
});
