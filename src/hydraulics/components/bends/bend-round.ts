import { frictionFactor } from "../../correlations/friction";
import { circleArea, pressureLoss, reynolds } from "../../correlations/pipe-flow";
import { pow, radians, sin, sqrt } from "../../math";
import { chartedRoughness, roughnessFits, turbulentFlow } from "../../model/common-rules";
import type { Values } from "../../model/parameters";
import {
  density,
  flow,
  frictionOutputs,
  frictionPart,
  input,
  pipeDiameter,
  ratio,
  sections,
  viscosity,
  wallRoughness,
} from "../../model/quantities";
import { refuse, warn } from "../../model/rules";
import { component } from "../component";
import { blankRoughness, RENNELS } from "../families";

export const bendRound = component({
  id: "BEND_ROUND",
  title: "Round bend",
  method: `${RENNELS}, ch. 15`,
  guide: {
    group: "Bends",
    summary: "Pressure loss in Pa of a round bend.",
    use: "An elbow or a pulled bend, with the friction along its own length.",
    example: { Q: 0.005, d: 0.0703, r: 0.105, angle: 90, roughness: 4.5e-5 },
    keywords: "elbow ell radius LR SR return pulled",
    assumptions: ["The flow has settled upstream.", "No other bend is close enough to disturb the flow."],
  },
  inputs: {
    Q: flow,
    d: pipeDiameter,
    r: {
      ...input("Centre-line radius", "bendRadius"),
      doubted: ({ d, r }: Values) => (r >= 1 ? { high: 3 * d, guess: r <= 20 ? "r/d" : undefined } : {}),
    },
    angle: input("Bend angle", "angle"),
    roughness: wallRoughness,
    rho: density,
    nu: viscosity,
  },
  outputs: { ...sections(""), rRel: ratio("Relative bend radius"), ...frictionOutputs, Kfriction: frictionPart },
  K: { on: "V", source: "ch. 15" },
  ends: ["d", "d"],
  blanks: [blankRoughness()],
  compute({ Q, d, r, angle, roughness, rho, nu }) {
    const A = circleArea(d);
    const V = Q / A;
    const Re = reynolds(V, d, nu);
    const rRel = r / d;
    const eRel = roughness / d;
    const f = frictionFactor(Re, eRel);
    const Kfriction = f * radians(angle) * rRel;
    /** Sine of half the angle */
    const s = sin(radians(angle) / 2);
    const K = Kfriction + (0.1 + 2.4 * f) * s + (6.6 * f * (sqrt(s) + s)) / pow(rRel, angle / 45);
    const dP = pressureLoss(K, rho, V);
    const dPstatic = dP;
    return { A, V, Re, rRel, eRel, f, Kfriction, K, dP, dPstatic };
  },
  refusals: [refuse("that is a coil, not a bend", ["angle", ">=", 360]), roughnessFits("d")],
  validity: [
    turbulentFlow("Re"),
    warn("bend-angle", "the bend turns further than the correlation covers", ["angle", ">", 180]),
    warn("bend-radius", "no bend is this tight, so check that r is the centre-line radius", ["rRel", "<", 0.5]),
    chartedRoughness,
  ],
});
