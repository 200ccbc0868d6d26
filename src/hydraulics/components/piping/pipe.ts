import { frictionFactor } from "../../correlations/friction";
import { circleArea, LAMINAR_LIMIT, pressureLoss, reynolds, TURBULENT_LIMIT } from "../../correlations/pipe-flow";
import { chartedRoughness, roughnessFits } from "../../model/common-rules";
import {
  density,
  flow,
  frictionOutputs,
  pipeDiameter,
  pipeLength,
  pressureGradient,
  ratio,
  sections,
  viscosity,
  wallRoughness,
} from "../../model/quantities";
import { warn } from "../../model/rules";
import { component } from "../component";
import { blankMeans, blankRoughness } from "../families";

export const pipe = component({
  id: "PIPE",
  title: "Straight pipe",
  method: "Darcy-Weisbach, with the friction factor of Colebrook (1939)",
  guide: {
    group: "Pipe, fittings and valves",
    summary: "Pressure loss in Pa of a straight pipe, by Darcy-Weisbach and Colebrook.",
    use: "Wall friction in a straight run, in laminar or turbulent flow.",
    example: { Q: 0.005, d: 0.0703, L: 25, roughness: 4.5e-5 },
    keywords: "friction Darcy Weisbach Colebrook Moody tube hose duct run major loss",
    answer: ["dP", "dH", "V", "f", "gradient"],
    assumptions: [
      "The flow is fully developed along the whole length.",
      "Between Re 2000 and 4000, f is a straight line from the laminar value to the turbulent one.",
    ],
  },
  inputs: {
    Q: flow,
    d: pipeDiameter,
    L: pipeLength,
    roughness: wallRoughness,
    rho: density,
    nu: viscosity,
  },
  outputs: { ...sections(""), LRel: ratio("Length in diameters"), ...frictionOutputs, gradient: pressureGradient },
  K: { on: "V", source: "Darcy-Weisbach" },
  ends: ["d", "d"],
  blanks: [blankMeans("L", "the pipe loses nothing"), blankRoughness()],
  compute({ Q, d, L, roughness, rho, nu }) {
    const A = circleArea(d);
    const V = Q / A;
    const Re = reynolds(V, d, nu);
    const LRel = L / d;
    const eRel = roughness / d;
    const f = frictionFactor(Re, eRel);
    const K = f * LRel;
    const dP = pressureLoss(K, rho, V);
    const dPstatic = dP;
    const gradient = pressureLoss(f / d, rho, V);
    return { A, V, Re, LRel, eRel, f, K, dP, dPstatic, gradient };
  },
  refusals: [roughnessFits("d")],
  validity: [
    warn(
      "transition",
      "the flow is in transition, and f is interpolated",
      ["Re", "<", TURBULENT_LIMIT],
      ["Re", ">", LAMINAR_LIMIT],
    ),
    chartedRoughness,
  ],
});
