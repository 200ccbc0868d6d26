import { coneFriction, frictionFactor } from "../../correlations/friction";
import { confinement, sharpEdgeLoss } from "../../correlations/jet";
import { circleArea, pressureLoss, reynolds, staticDifference } from "../../correlations/pipe-flow";
import { atan, degrees, pow, radians, sin } from "../../math";
import { chartedRoughness, narrows, roughnessFits, turbulentFlow } from "../../model/common-rules";
import { density, frictionOutputs, frictionPart, jetRatio, viscosity, wallRoughness } from "../../model/quantities";
import { component } from "../component";
import { blankRoughness, coneLength, coneShape, RENNELS, transitionInputs, transitionSections } from "../families";

export const contractionCone = component({
  id: "CONTRACTION_CONE",
  title: "Conical contraction",
  method: `${RENNELS}, ch. 10`,
  guide: {
    group: "Changes of diameter",
    summary: "Pressure loss in Pa of a conical contraction.",
    use: "A straight-walled reducer, with its own wall friction.",
    example: { Q: 0.005, d1: 0.0703, d2: 0.0431, L: 0.09, roughness: 4.5e-5 },
    keywords: "reducer concentric eccentric swage taper gradual nozzle",
    assumptions: ["The flow has settled upstream.", "The friction factor is that of the small end."],
  },
  inputs: { ...transitionInputs, L: coneLength, roughness: wallRoughness, rho: density, nu: viscosity },
  outputs: {
    ...transitionSections,
    ...coneShape,
    ...frictionOutputs,
    Kfriction: frictionPart,
    lambda: jetRatio("ch. 10"),
  },
  K: { on: "V2", source: "ch. 10" },
  ends: ["d1", "d2"],
  blanks: [blankRoughness()],
  compute({ Q, d1, d2, L, roughness, rho, nu }) {
    const beta = d2 / d1;
    const areaRatio = beta ** 2;
    const A1 = circleArea(d1);
    const A2 = circleArea(d2);
    const V1 = Q / A1;
    const V2 = Q / A2;
    const Re1 = reynolds(V1, d1, nu);
    const Re2 = reynolds(V2, d2, nu);
    const LRel = L / d2;
    const alpha = degrees(2 * atan((d1 - d2) / (2 * L)));
    const eRel = roughness / d2;
    const f = frictionFactor(Re2, eRel);
    const Kfriction = coneFriction(f, beta, alpha);
    const lambda = 1 + 0.622 * pow(alpha / 180, 0.8) * confinement(beta);
    const K = Kfriction + sharpEdgeLoss(beta, lambda) * sin(radians(alpha) / 2) + (lambda - 1) ** 2;
    const dP = pressureLoss(K, rho, V2);
    const dPstatic = staticDifference(dP, rho, V1, V2);
    return { beta, areaRatio, A1, A2, V1, V2, Re1, Re2, LRel, alpha, eRel, f, Kfriction, lambda, K, dP, dPstatic };
  },
  refusals: [narrows, roughnessFits("d2")],
  validity: [turbulentFlow("Re2"), chartedRoughness],
});
