import { CRITICAL_PRESSURE, criticalPressureRatio, upstream } from "../../correlations/cavitation";
import { circleArea, pressureLoss, reynolds } from "../../correlations/pipe-flow";
import { BAR, RATING_DENSITY } from "../../correlations/valve-rating";
import { abs } from "../../math";
import { liquidAtInlet, pressuresPaired, recoveryFits, turbulentRating, WITH_PRESSURE } from "../../model/common-rules";
import {
  density,
  flow,
  inletPressure,
  input,
  needing,
  optional,
  output,
  pipeDiameter,
  ratio,
  recoveryFactor,
  sections,
  vapourPressure,
  viscosity,
} from "../../model/quantities";
import { distrust, note } from "../../model/rules";
import { component } from "../component";

/** That of a globe valve. */
const USUAL_RECOVERY = 0.9;
const ASSUMED_RECOVERY = `FL is not given: it was taken as ${USUAL_RECOVERY}, as for a globe valve, and a ball or butterfly valve chokes sooner`;
/** No valve chokes while it uses less than this share of the loss at which a globe valve would. */
const SAFE_SHARE = 0.3;

export const valve = component({
  id: "VALVE",
  title: "Valve",
  method: "The definition of Kv: m³/h of water at 15 °C for a loss of 1 bar",
  guide: {
    group: "Pipe, fittings and valves",
    summary: "Pressure loss in Pa of a valve with a known Kv or Cv.",
    use: "A valve with a known Kv or Cv.",
    example: { Q: 0.005, d: 0.0703, Kv: 40 },
    keywords: "Kv Kvs Cv control strainer balancing",
    assumptions: [
      "The flow is turbulent and not choked.",
      "The valve is the size of the pipe, with no reducers.",
      "Choking is found with the critical pressure of water.",
    ],
    answer: ["dP", "dH", "K", "V", "dPchoked"],
  },
  inputs: {
    Q: flow,
    d: pipeDiameter,
    Kv: input("Flow coefficient", "valveCoefficient"),
    rho: density,
    nu: viscosity,
    p1: inletPressure,
    pv: vapourPressure,
    FL: { ...optional(recoveryFactor), blankMeans: String(USUAL_RECOVERY) },
  },
  outputs: {
    ...sections(""),
    sigma: needing("p1", ratio("Cavitation index")),
    dPchoked: needing("p1", output("Loss at which it chokes", "pressureDifference", "IEC 60534-2-1")),
    Xchoked: needing("p1", ratio("Loss over that at which it chokes")),
  },
  K: { on: "V" },
  ends: ["d", "d"],
  compute({ Q, d, Kv, rho, nu, p1, pv, FL }) {
    const A = circleArea(d);
    const V = Q / A;
    const Re = reynolds(V, d, nu);
    const K = ((2 * BAR) / RATING_DENSITY) * ((3600 * A) / Kv) ** 2;
    const dP = pressureLoss(K, rho, V);
    const dPstatic = dP;
    const sigma = (upstream(Q, p1, dP) - pv) / abs(dP);
    const dPchoked =
      (FL > 0 ? FL : USUAL_RECOVERY) ** 2 * (upstream(Q, p1, dP) - criticalPressureRatio(pv, CRITICAL_PRESSURE) * pv);
    const Xchoked = abs(dP) / dPchoked;
    return { A, V, Re, K, dP, dPstatic, sigma, dPchoked, Xchoked };
  },
  refusals: [liquidAtInlet, recoveryFits],
  validity: [
    turbulentRating,
    {
      ...distrust(
        "valve-choked",
        "the valve is choked, and cannot pass this flow",
        ["Xchoked", ">=", 1],
        WITH_PRESSURE,
      ),
      lead: ["the loss reaches dPchoked = ", { quantity: "dPchoked" }, ": "],
    },
    note("assumed-FL", ASSUMED_RECOVERY, ["FL", "=", 0], ["Xchoked", ">", SAFE_SHARE], WITH_PRESSURE),
    {
      ...note("assumed-FL", ASSUMED_RECOVERY, ["FL", "=", 0], ["Xchoked", "<=", SAFE_SHARE], WITH_PRESSURE),
      onlyAlone: true,
    },
    ...pressuresPaired,
  ],
});
