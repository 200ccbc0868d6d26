import { diffuserRatio } from "../../correlations/diffuser";
import { coneFriction, frictionFactor } from "../../correlations/friction";
import { circleArea, pressureLoss, reynolds, staticDifference } from "../../correlations/pipe-flow";
import { atan, degrees } from "../../math";
import { chartedRoughness, roughnessFits, turbulentFlow, widens } from "../../model/common-rules";
import { density, frictionOutputs, frictionPart, viscosity, wallRoughness } from "../../model/quantities";
import { component } from "../component";
import { blankRoughness, coneLength, coneShape, RENNELS, transitionInputs, transitionSections } from "../families";

export const expansionCone = component({
  id: "EXPANSION_CONE",
  title: "Conical expansion",
  method: `${RENNELS}, ch. 11`,
  guide: {
    group: "Changes of diameter",
    summary: "Pressure loss in Pa of a conical expansion.",
    use: "A straight-walled diffuser, with its own wall friction.",
    example: { Q: 0.005, d1: 0.0431, d2: 0.0703, L: 0.09, roughness: 4.5e-5 },
    keywords: "reducer expander increaser enlargement enlarger taper gradual",
    assumptions: [
      "The flow has settled upstream.",
      "The pipe downstream is long enough for the pressure to recover.",
      "The friction factor is that of the small end.",
    ],
  },
  inputs: { ...transitionInputs, L: coneLength, roughness: wallRoughness, rho: density, nu: viscosity },
  outputs: { ...transitionSections, ...coneShape, ...frictionOutputs, Kfriction: frictionPart },
  K: { on: "V1", source: "ch. 11" },
  ends: ["d1", "d2"],
  blanks: [blankRoughness()],
  compute({ Q, d1, d2, L, roughness, rho, nu }) {
    const beta = d1 / d2;
    const areaRatio = beta ** 2;
    const A1 = circleArea(d1);
    const A2 = circleArea(d2);
    const V1 = Q / A1;
    const V2 = Q / A2;
    const Re1 = reynolds(V1, d1, nu);
    const Re2 = reynolds(V2, d2, nu);
    const LRel = L / d1;
    const alpha = degrees(2 * atan((d2 - d1) / (2 * L)));
    const eRel = roughness / d1;
    const f = frictionFactor(Re1, eRel);
    const Kfriction = alpha <= 60 ? coneFriction(f, beta, alpha) : 0;
    /** Loss relative to a sharp expansion */
    const Ce = diffuserRatio(beta, alpha);
    const K = Ce * (1 - beta ** 2) ** 2 + Kfriction;
    const dP = pressureLoss(K, rho, V1);
    const dPstatic = staticDifference(dP, rho, V1, V2);
    return { beta, areaRatio, A1, A2, V1, V2, Re1, Re2, LRel, alpha, eRel, f, Kfriction, K, dP, dPstatic };
  },
  refusals: [widens, roughnessFits("d1")],
  validity: [turbulentFlow("Re1"), chartedRoughness],
});
