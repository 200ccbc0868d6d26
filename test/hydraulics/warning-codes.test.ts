// The contract records the codes that are declared. These cases show that they are the ones given.
import fs from "node:fs";
import { line, lineFlow, solve } from "../../src/hydraulics";

const { unordered } = JSON.parse(fs.readFileSync("test/fixtures/contract.json", "utf8"));
const WATER = { rho: 998, nu: 1e-6 };
const FITTING = { component: "FITTING", d: 0.05, K: 1 };
const codesOf = ({ warnings }) => warnings.map(({ code }) => code);

const LINES = [
  ["joint", { rows: [FITTING, { component: "ENTRANCE_SHARP" }] }],
  ["diameter-step", { rows: [FITTING, { ...FITTING, d: 0.0503 }] }],
  ["diameter-step", { rows: [{ component: "CONTRACTION_SHARP", d: 0.06, d2: 0.05, n: 2 }] }],
  ["rise", { rows: [{ ...FITTING, n: 2, dz: 1 }] }],
  ["zero", { rows: [{ ...FITTING, K: 0 }] }],
  ["vapour-pressure", { rows: [FITTING], p1: 5000, pv: 2339 }],
  ["no-vapour-pressure", { rows: [FITTING], p1: 2e5 }],
  ["steep-pipe", { rows: [{ component: "PIPE", d: 0.05, L: 1, roughness: 1e-6, dz: 1.01 }] }],
  ["gas", { rows: [FITTING], rho: 1.2 }],
  ["thin-liquid", { rows: [FITTING], nu: 1e-12 }],
  ["gas", { rows: [FITTING], rho: 130, nu: 1.4e-7 }],
  ["heavy-liquid", { rows: [FITTING], rho: 998e3 }],
  ["assumed", { rows: [{ component: "elbow", d: 0.05 }] }],
  ["no-inlet-pressure", { rows: [FITTING], pv: 2339 }],
];

test.each(LINES)("a line warns of %s", (code, given) => {
  expect(codesOf(line({ Q: 0.005, ...WATER, ...given }))).toEqual([code]);
});

test("those are all of a line's own codes", () => {
  expect(new Set(LINES.map(([code]) => code))).toEqual(new Set(unordered["warning codes of LINE"]));
});

test("the solvers name other roots under the recorded code", () => {
  const inputs = { Q: 0.005, d1: 0.05, ...WATER };
  const bore = solve({ component: "EXPANSION_SHARP", output: "dPstatic", target: -1000, unknown: "d2", inputs });
  const rows = [
    { component: "PIPE", d: 0.02, L: 0.2, roughness: 1e-6 },
    { component: "EXPANSION_SHARP", d2: 0.03 },
  ];
  const flow = lineFlow({ dP: 0.1, basis: "static", rows, ...WATER });
  expect(codesOf(bore)).toEqual(unordered["warning codes of SOLVE"]);
  expect(codesOf(flow)).toContain("other-roots");
  expect(unordered["warning codes of LINE_FLOW"]).toContain("other-roots");
});
