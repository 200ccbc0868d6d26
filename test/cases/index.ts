// Every outside value that the tests hold HC to. docs/verification.md is written from these.
import { outputsOf, type Case, type Given } from "./case";
import { GASES } from "./gas";
import { HYDRAUCALC } from "./hydraucalc";
import { NETWORKS } from "./networks";
import SWEEPS from "./other-programs.json";
import { PIPE_FLOW_EXPERT } from "./pipe-flow-expert";
import { REAL_LINES } from "./real-lines";
import RECOMPUTATIONS from "./recomputed.json";
import { RESTRICTION } from "./restriction";

const RESERVOIR_LINE: Given[] = [
  [
    ["component", "d [mm]", "d2 [mm]", "L [ft]", "roughness", "angle", "K"],
    ["ENTRANCE_SHARP", 77.9272, "", "", "", "", ""],
    ["BEND_MITRE", "", "", "", "", 90, ""],
    ["FITTING", "", "", "", "", "", 0.144],
    ["PIPE", "", "", 10, "0.0018 in", "", ""],
    ["CONTRACTION_SHARP", "", 52.5018, "", "", "", ""],
    ["PIPE", "", "", 20, "0.0018 in", "", ""],
    ["EXIT_SHARP", "", "", "", "", "", ""],
  ],
  998.97545,
  1.1011281608572062e-6,
];

const one = (
  source: string,
  quantity: string,
  call: string,
  args: Given[],
  expected: number,
  tolerance: number,
): Case => ({ source, quantity, call, args, expected, tolerance });

/** Crane reads charts and has its own K values, so its examples agree only to a few per cent. */
const CRANE: Case[] = [
  ...outputsOf(
    "Crane TP-410 example 7.29",
    "ORIFICE_ISO_FLOW",
    ["17 kPa", "tap", "50 mm", "73.66 mm", 999.135, "1.138095 cP"],
    { "Q L/min": 476.777 },
    0.002,
  ),
  ...outputsOf(
    "Crane TP-410 example 7.13",
    "PIPE",
    ["2 gal/s", "2 in sch 40", "100 ft", "0.0018 in", "0.815 SG", "2.7 cSt"],
    { dP: 66500 },
    0.02,
  ),
  ...outputsOf(
    "Crane TP-410 example 7.19",
    "LINE_FLOW",
    ["11.5 ft", "loss", ...RESERVOIR_LINE],
    { "Q gpm": 137 },
    0.025,
  ),
];

const IF97 = "IAPWS-IF97 check value, as the iapws library quotes it";

export const PUBLISHED: Case[] = [
  ...HYDRAUCALC,
  ...PIPE_FLOW_EXPERT,
  ...CRANE,
  ...REAL_LINES,
  ...RESTRICTION,
  ...NETWORKS,
  ...GASES,
  ...outputsOf("The definition of Kv", "VALVE", ["10 m3/h", 0.05, 10, 999.1, 1e-6], { "dP bar": 1 }, 1e-9),
  one(IF97, "rho at 300 K and 3 MPa", "WATER", ["300 K", "rho", "3 MPa"], 1 / 0.00100215168, 5e-9),
  one(IF97, "pv at 500 K", "WATER", ["500 K", "pv MPa"], 2.63889776, 5e-9),
  {
    ...one("ASME B36.19M, as a DWSIM report quotes it", "NPS 5 10S, in", "PIPE_ID", [5, "10S", "in"], 5.295, 0.002),
    absolute: true,
  },
];

/** One group for each correlation, over its whole range. */
export const OTHER_PROGRAMS: Case[][] = SWEEPS.map(({ call, output, program, tolerance, cases }) =>
  (cases as [Given[], number][]).map(([args, expected]) => one(program, output, call, args, expected, tolerance)),
);

/** Stands in a recomputed case's arguments for the name of each output in turn. */
const OUTPUT = "@";
/** recompute.py prints twelve digits. */
const RECOMPUTED_TOLERANCE = 1e-10;

/** From tools/verification/recompute.py, a group for each topic, which is its `source`. They catch slips, but not a wrong equation. */
export const RECOMPUTED: Case[][] = RECOMPUTATIONS.map(({ call, topic, outputs, cases }) =>
  (cases as [Given[], number[]][]).flatMap(([args, values]) =>
    outputs.map((output, i) => {
      const named = args.map((arg) => (arg === OUTPUT ? output : arg));
      return one(topic, output, call, named, values[i], RECOMPUTED_TOLERANCE);
    }),
  ),
);
