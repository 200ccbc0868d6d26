import { CV_PER_KV } from "../constants";
import { ratingFor } from "../correlations/valve-rating";
import { max, min, sqrt } from "../math";
import { pressureFalls } from "../model/common-rules";
import { input, outletPressure, output, ratio } from "../model/quantities";
import { refuse, warn } from "../model/rules";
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
} from "../valves/reducers";
import { atInlet, FLOW_ASSUMPTIONS, GAS_INLET, gasCalculation, INLET_OUTPUTS, massFlow } from "./gas-subject";

/** The standard's constant N5, for Kv and a size in mm. */
const N5 = 0.0018;

/** Kv·Fp of a valve that does not choke is this, where c is its value for Y = 1. */
function unchokedRating(u: number, c: number, q: number, e: number): number {
  return c / (1 - q * (1 + e * u ** 2));
}

/** One step of Newton's method towards it. */
const towardsRating = (u: number, c: number, q: number, e: number): number =>
  u - ((u - unchokedRating(u, c, q, e)) * (1 - q * (1 + e * u ** 2))) / (1 - q * (1 + 3 * e * u ** 2));

export const gasValveKv = gasCalculation({
  id: "GAS_VALVE_KV",
  title: "Control valve sizing for gas",
  method: "IEC 60534-2-1 for a gas in turbulent flow, as in Fisher's Control Valve Sourcebook (2013)",
  guide: {
    summary: "The Kv that a control valve needs for a duty of gas or steam, by IEC 60534-2-1.",
    use: "Sizes a control valve, with choking and reducers.",
    example: { G: 0.5, gas: "air", p1: 1e6, T1: 20, p2: 7e5, xT: 0.7 },
    keywords: "Cv Kv sizing control valve steam choked xT ISA 75.01",
    outputHints: ["Cv", "Y", "Fp"],
    tasks: [
      {
        title: "Size a control valve for gas",
        summary: "The Kv for a flow between two pressures, and whether it chokes.",
        answer: ["Kv", "Cv", "Y", "x", "xChoked"],
      },
    ],
    assumptions: [
      ...FLOW_ASSUMPTIONS,
      "xT is the maker's, at the travel in question. Fp and xTP are taken at the Kv that is found, and the flow is turbulent.",
      "The isentropic exponent stands for the standard's ratio of specific heats, and Y is taken with xTP, as Fisher has it.",
    ],
  },
  inputs: {
    G: { ...massFlow, domain: "positive" as const },
    ...GAS_INLET,
    p2: outletPressure,
    xT: input("Pressure differential ratio factor", "number"),
    ...VALVE_SIZES,
  },
  outputs: {
    ...RATING_OUTPUTS,
    Y: ratio("Expansion factor"),
    ...GEOMETRY_OUTPUTS,
    ...INLET_OUTPUTS,
    dP: output("Pressure loss", "pressureDifference"),
    x: ratio("Loss over the inlet pressure"),
    xChoked: ratio("The same at which it chokes"),
    xTP: ratio("xT with the reducers"),
    ...REDUCER_OUTPUTS,
  },
  presets: {},
  first: ["Kv", "Cv", "Y", "Fp"],

  compute({ G, p1, T1, p2, xT, d, d1, d2, M, Z, Ru, kappa }) {
    const { T, rho, Q1, Qn } = atInlet(G, p1, T1, M, Z, Ru);
    const dP = p1 - p2;
    const x = dP / p1;
    /** Specific heat ratio factor */
    const Fk = kappa / 1.4;
    const { Dup, Ddown, zetaIn, zeta, s } = reducers(d, d1, d2);
    /** Effect of the reducers on xT, for each (Kv·Fp)² */
    const e = s ** 2 * ((xT * zetaIn) / N5 - zeta / N2);
    /** Kv·Fp if it chokes, and xTP were xT */
    const Cbare = 1.5 * ratingFor(Q1, rho, Fk * xT * p1);
    /** Kv·Fp if it chokes */
    const Cchoked = Cbare / sqrt(max(TINY, 1 - e * Cbare ** 2));
    /** Kv·Fp for Y = 1 */
    const c = ratingFor(Q1, rho, dP);
    /** 1 − Y with no reducers */
    const q = x / (3 * Fk * xT);
    /** Kv·Fp if it does not choke, step 1 @iteration */
    const u1 = towardsRating(Cchoked, c, q, e);
    /** Step 2 @iteration */
    const u2 = towardsRating(u1, c, q, e);
    /** Step 3 @iteration */
    const u3 = towardsRating(u2, c, q, e);
    /** Step 4 @iteration */
    const u4 = towardsRating(u3, c, q, e);
    /** Step 5 @iteration */
    const u5 = towardsRating(u4, c, q, e);
    /** Kv·Fp if it does not choke @solves unchokedRating */
    const Cfree = towardsRating(u5, c, q, e);
    /** Kv·Fp */
    const u = 3 * q * (1 + e * Cchoked ** 2) >= 1 ? Cchoked : Cfree;
    const Kv = u / sqrt(max(TINY, 1 - (zeta * (u * s) ** 2) / N2));
    const Cv = CV_PER_KV * Kv;
    const Krel = Kv * s;
    const Fp = u / Kv;
    const xTP = xT / (1 + e * u ** 2);
    const xChoked = Fk * xTP;
    const Y = 1 - min(x, xChoked) / (3 * xChoked);
    return { T, rho, Q1, Qn, dP, x, Dup, Ddown, zetaIn, zeta, Kv, Cv, Krel, Fp, xTP, xChoked, Y };
  },

  refusals: [
    pressureFalls,
    refuse("no valve has such a factor; it is about 0.7 for a globe valve and 0.3 for a butterfly valve", [
      "xT",
      ">",
      1.2,
    ]),
    ...sizesFit,
  ],
  impossible: largeEnough,
  validity: [
    warn("valve-choked", "the flow is choked, so the valve is loud, and Kv is that for choked flow", [
      "x",
      ">=",
      "xChoked",
    ]),
    warn(
      "high-pressure",
      "a dense gas's isentropic exponent is far above its cp/cv as an ideal gas, with which the standard gives a larger Kv",
      ["p1", ">", 1e7],
    ),
    blankSize,
  ],
  cost: 8,
});
