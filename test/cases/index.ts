// Every outside value that the tests hold HC to. docs/verification.md is written from these.
import { outputsOf, WATER, type Case, type Given } from "./case";
import { HYDRAUCALC } from "./hydraucalc";
import SWEEPS from "./other-programs.json";
import { PIPE_FLOW_EXPERT } from "./pipe-flow-expert";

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

const SEPARATE = "A separate program";
const PLATE = [0.035, 0.0703, ...WATER];
const PRESSURES = [null, 200000, 2339.21, 0.2];
const LUBE_OIL = [0.005, 0.05461, 0.0779272, 858.6, 4.658746797111577e-5];
const ROUND = "The HydrauCalc example, solved backwards";

/** Worked out from the same equations, and not by HC's code. They catch slips, but not a wrong equation. */
export const RECOMPUTED: Case[] = [
  ...outputsOf(
    SEPARATE,
    "ORIFICE_ISO",
    [0.005, ...PLATE],
    {
      C: 0.6064022409009866,
      K: 30.49733156916104,
      dP: 25257.537292167257,
      dPtap: 34404.77737258593,
      Vvc: 8.401938405220855,
      Pvc: 163637.41109456634,
      Hvc: 6.565516807833896,
      Xf: 0.1277822338571411,
    },
    1e-9,
    PRESSURES,
  ),
  ...outputsOf(
    `${SEPARATE}, reverse flow`,
    "ORIFICE_ISO",
    [-0.005, ...PLATE],
    { dP: -25257.537292167257, Pvc: 190852.75991958135, Xf: 0 },
    1e-9,
    PRESSURES,
  ),
  ...outputsOf(`${SEPARATE}, oil below ReMin`, "ORIFICE_ISO", LUBE_OIL, { C: 0.6484869234283255 }, 1e-9),
  ...outputsOf(
    `${SEPARATE}, plate in a 16 mm tube`,
    "ORIFICE_ISO",
    ["10 L/min", "8 mm", "16 mm", 1000, "1 cP"],
    { K: 28.158663 },
    1e-6,
    ["corner"],
  ),
  ...outputsOf(`${SEPARATE}, laminar oil`, "ORIFICE_CRANE", LUBE_OIL, { C: 0.8195348600645516 }, 1e-9),
  ...outputsOf(
    `${SEPARATE}, from its loss`,
    "ORIFICE_ISO_BORE",
    [0.005, 25257.537292167257, "loss", 0.0703, ...WATER],
    { d0: 0.035 },
    1e-9,
  ),
  ...outputsOf(
    `${SEPARATE}, from its differential`,
    "ORIFICE_ISO_BORE",
    [0.005, 34404.77737258593, "tap", 0.0703, ...WATER],
    { d0: 0.035 },
    1e-9,
  ),
  ...outputsOf(
    `${SEPARATE}, r above d2`,
    "CONTRACTION_ROUND",
    [0.005, 0.2, 0.02, 0.08, ...WATER],
    { K: 0.0269973 },
    1e-9,
  ),
  ...outputsOf(
    `${SEPARATE}, rough pipe`,
    "PIPE",
    ["10 m3/h", "120 mm", 50, "2 mm", 998, "1.022 cSt"],
    { f: 0.046881933 },
    1e-7,
  ),
  ...outputsOf("The definition of Kv", "VALVE", ["10 m3/h", 0.05, 10, 999.1, 1e-6], { "dP bar": 1 }, 1e-9),
  ...outputsOf(`${SEPARATE}, MEG`, "GLYCOL", ["MEG", 0.3, 20], { rho: 1038.046, "mu cP": 2.16645 }, 3e-6),
  ...outputsOf(`${SEPARATE}, MPG`, "GLYCOL", ["MPG", 0.3, 20], { rho: 1023.785, "mu cP": 2.96498 }, 3e-6),
  ...outputsOf(`${SEPARATE}, MEG`, "GLYCOL", ["MEG", 0.3, 20], { "Tfreeze K": 258.57 }, 2e-5),
  ...outputsOf(`${SEPARATE}, MPG`, "GLYCOL", ["MPG", 0.3, 20], { "Tfreeze K": 260.36 }, 2e-5),
  ...outputsOf(SEPARATE, "SEAWATER", [35, 20], { rho: 1024.934, "mu cP": 1.07661 }, 5e-6),
  ...outputsOf(`${SEPARATE}, line in two sizes`, "LINE", [0.008, ...RESERVOIR_LINE], { dP: 29588.82237152026 }, 1e-9),
  one(
    ROUND,
    "d0 mm",
    "SOLVE",
    ["ORIFICE_ROUND", "dP", 5240.612513085119, 0.005, "? mm", 0.0703, 0.0431, 0.005, ...WATER],
    35,
    1e-9,
  ),
  one(
    ROUND,
    "Q at four times the loss",
    "SOLVE",
    ["ORIFICE_ROUND", "dP", 20962.450052340475, "?", 0.035, 0.0703, 0.0431, 0.005, ...WATER],
    0.01,
    1e-9,
  ),
];
