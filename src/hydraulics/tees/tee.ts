// What tees that join and tees that split declare alike.
import { circleArea, reynolds } from "../correlations/pipe-flow";
import { LIQUID } from "../fluids/role";
import { fastFlow, turbulentFlow } from "../model/common-rules";
import type { Guide } from "../model/guide";
import { lossOutputs } from "../model/losses";
import { choice } from "../model/parameters";
import { density, diameterOfPipe, input, output, ratio, viscosity } from "../model/quantities";
import { refuse, warn, type Rule } from "../model/rules";

const PATH = choice("Path", "TeePath", {
  run: {
    name: "Run",
    meaning: "Between the run and the combined leg.",
    spellings: /^(straight|through|thru|line|main|header)$/,
  },
  branch: { name: "Branch", meaning: "Between the branch and the combined leg.", spellings: /^(side|lateral)$/ },
});

export const teeInputs = {
  Q: input("Combined flow", "flow", "nonNegative"),
  Qbranch: input("Flow in the branch", "flow", "nonNegative"),
  d: diameterOfPipe("Diameter of the run"),
  dBranch: { ...diameterOfPipe("Diameter of the branch"), isPartial: true },
  angle: input("Angle of the branch", "angle"),
  path: { ...PATH, varies: true },
  rho: density,
  nu: viscosity,
};

export const teeOutputs = {
  ...lossOutputs("the combined leg's velocity V"),
  A: output("Area of the run", "area"),
  V: output("Velocity in the combined leg", "velocity"),
  Re: ratio("Reynolds number in the combined leg"),
  areaRatio: ratio("Area of the branch over that of the run"),
  q: ratio("Share of the flow in the branch"),
  w: ratio("Velocity in the branch over V"),
  Qpath: output("Flow along the path", "flow"),
  Vpath: output("Velocity in the path's own leg", "velocity"),
  Krun: ratio("Loss coefficient of the run", "Idelchik ch. 7"),
  Kbranch: ratio("Loss coefficient of the branch", "Idelchik ch. 7"),
};

export function teeFlows(
  Q: number,
  Qbranch: number,
  d: number,
  dBranch: number,
  path: string,
  nu: number,
): Record<"A" | "V" | "Re" | "areaRatio" | "q" | "w" | "Qpath" | "Vpath", number> {
  const A = circleArea(d);
  const V = Q / A;
  const Re = reynolds(V, d, nu);
  const areaRatio = (dBranch / d) ** 2;
  const q = Qbranch / Q;
  const w = q / areaRatio;
  const Qpath = path === "branch" ? Qbranch : Q - Qbranch;
  const Vpath = path === "branch" ? Qpath / (areaRatio * A) : Qpath / A;
  return { A, V, Re, areaRatio, q, w, Qpath, Vpath };
}

export const teeTraits = {
  method: "Idelchik, Handbook of Hydraulic Resistance, ch. 7, as in Crane TP-410 (2009)",
  fluid: LIQUID,
  reynolds: "Re",
  refusals: [
    refuse("the branch cannot carry more than the combined flow", ["Qbranch", ">", "Q"]),
    refuse("the branch must not be larger than the run", ["dBranch", ">", "d"]),
    refuse("the angle is that between the branch and the run, 90° for a tee", ["angle", ">", 90]),
  ],
};

export const teeValidity = [
  turbulentFlow("Re"),
  warn("branch-angle", "the branch is flatter than the correlation covers", ["angle", "<", 30]),
  ...(fastFlow("V", "d", false) as Rule<"V">[]),
  ...(fastFlow("Vpath", "dBranch", false) as Rule<"Vpath">[]),
];

export const teeGuide = {
  group: "Tees",
  example: { Q: 0.01, Qbranch: 0.004, d: 0.0703, dBranch: 0.0525, angle: 90, path: "branch" },
  answer: ["dP", "dH", "K", "dPstatic"],
  outputHints: ["dP bar", "dH", "K"],
  remarks: [
    "`Q` is the combined flow, and both K are on its velocity. A K may be negative, since one stream drives the other.",
    "It cannot be a row of a line, which has one flow. There, use `tee run` or `tee branch`.",
  ],
} satisfies Partial<Guide>;

export const TEE_ASSUMPTIONS = [
  "The run and the combined leg have one bore, and the branch has sharp edges.",
  "The coefficients step where the source changes its formula: by up to 6 % with the split, and by far more with the branch's size.",
];
