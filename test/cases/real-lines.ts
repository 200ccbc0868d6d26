// Published lines, fittings, junctions and liquids.
import { outputsOf, WATER, type Case, type Given } from "./case";

const crane = (example: string): string => `Crane TP-410 (2009) example ${example}, as the fluids library restates it`;

const COLUMNS = ["component", "d", "L", "roughness", "n", "K", "seat", "angleIn", "angleOut", "d2", "d0"];
type Cells = Record<string, number | string>;
const table = (...rows: [string, Cells?][]): (number | string)[][] => [
  COLUMNS,
  ...rows.map(([component, cells]) => COLUMNS.map((name) => ({ component, ...cells })[name as "component"] ?? "")),
];
const steel = (L: number, more: Cells = {}): [string, Cells] => ["pipe", { L, roughness: "steel", ...more }];
const EXIT: [string] = ["exit"];

/** Crane reads f from a chart, and older examples have an older fT. The known deviations say more. */
const BOOK = 0.06;

const LINES: Case[] = [
  ...outputsOf(
    crane("7.5"),
    "LINE",
    [0.005, table(["lift check", { d: 0.0779, seat: 0.0627 }]), 998.2, "1.002 cP"],
    { dP: 14450 },
    BOOK,
  ),
  ...outputsOf(
    crane("7.6"),
    "LINE_FLOW",
    [
      "7 m",
      "loss",
      table(
        ["entrance", { d: 0.0779, K: 0.5 }],
        steel(60),
        ["threaded elbow", { n: 6 }],
        ["RB ball", { seat: 0.06, angleIn: 16, angleOut: 30 }],
        EXIT,
      ),
      999.1,
      "1.138 cP",
    ],
    { "Q L/min": 781 },
    BOOK,
  ),
  ...outputsOf(
    crane("7.8"),
    "LINE",
    ["600 bbl/h", table(steel(60, { d: 0.2027174 }), ["globe valve"]), 869.2, "130 cP"],
    { dP: 6382 },
    BOOK,
  ),
  {
    source: crane("7.12"),
    quantity: "d0 in",
    call: "SOLVE",
    args: [
      "LINE",
      "dH",
      "12 ft",
      0.22010779664822203,
      table(
        ["projecting entrance, by its K", { d: 0.3032252, K: 0.78 }],
        ["gate valve"],
        steel(18.288),
        ["ORIFICE_ISO", { d0: "? in" }],
        EXIT,
      ),
      998.97545,
      "1.1 cP",
    ],
    expected: 7.94,
    tolerance: BOOK,
  },
  ...outputsOf(
    crane("7.15"),
    "LINE",
    [
      "100 gpm",
      table(
        ["lift check", { d: 0.0779272, seat: 0.0627126 }],
        ["gate valve"],
        ["threaded elbow", { n: 4 }],
        steel(152.4),
        EXIT,
      ),
      997.91823,
      "0.95 cP",
    ],
    { "dH ft": 21 },
    BOOK,
  ),
  ...outputsOf(
    crane("7.19"),
    "LINE_FLOW",
    [
      "11.5 ft",
      "loss",
      table(
        ["entrance", { d: 0.0779272, K: 0.5 }],
        ["mitre 90"],
        ["gate valve"],
        steel(3.048),
        ["reducer", { d2: 0.0525018 }],
        steel(6.096),
        EXIT,
      ),
      998.97545,
      "1.1 cP",
    ],
    { "Q gpm": 137 },
    BOOK,
  ),
  ...outputsOf(
    "Hydraulic Institute, Engineering Data Library, system curve, with its f of 0.02 as a K",
    "LINE",
    [
      "300 gpm",
      table(
        ["FITTING", { d: 0.1022604, K: (0.02 * 382.524) / 0.1022604 }],
        ["SR elbow", { n: 2 }],
        ["swing check"],
        ["gate valve"],
        EXIT,
      ),
      998.97545,
      "1.1 cP",
    ],
    { "dH ft": 69.75 },
    0.01,
  ),
];

/** Crane's K is a multiple of a rounded or an older fT, which moves it by up to 5 %. */
const fitting = (example: string, d: number, name: string, K: number, seat: Given[] = [], tolerance = 0.05): Case[] =>
  outputsOf(`${crane(example)}, ${name}`, "FITTING_NAMED", [0.05, d, name, ...WATER], { K }, tolerance, seat);

const FITTINGS: Case[] = [
  ...fitting("7.3", 0.0972, "angle valve", 2.475),
  // No reason was found for this one's gap.
  ...fitting("7.4", 0.146, "gate valve", 1.22, [0.1, 13.115, 13.115], 0.07),
  ...fitting("7.5", 0.0779, "lift check", 26.3, [0.0627]),
  ...fitting("7.10", 0.146, "Y globe valve", 1.44, [0.9 * 0.146]),
  ...fitting("7.10", 0.146, "LR elbow", 0.63 / 3),
  ...[
    [15.76, 0.026],
    [20.96, 0.024],
    [26.64, 0.022],
    [52.48, 0.019],
    [77.92, 0.017],
    [154, 0.015],
    [254.46, 0.013],
    [381, 0.012],
    [875.9, 0.011],
  ].map(([d, fT]) => ({
    ...outputsOf(
      `Crane TP-410 (2009), table of fT, ${d} mm`,
      "FITTING_NAMED",
      [1e-3, d / 1000, "gate valve", ...WATER],
      { fT },
      0.0005,
    )[0],
    absolute: true,
  })),
];

const tee = (example: string, call: string, [Q, Qbranch, angle]: number[], path: string, K: number): Case[] =>
  outputsOf(
    `${crane(example)}, ${path}`,
    call,
    [`${Q} L/min`, `${Qbranch} L/min`, 0.1, 0.1, angle, path, ...WATER],
    { K },
    0.002,
  );

const TEES: Case[] = [
  ...tee("7.35", "TEE_JOIN", [1515, 380, 90], "branch", -0.04026),
  ...tee("7.35", "TEE_JOIN", [1515, 380, 90], "run", 0.3258),
  ...tee("7.36", "TEE_SPLIT", [2465, 950, 45], "branch", 0.464),
  ...tee("7.36", "TEE_SPLIT", [2465, 950, 45], "run", -0.06809),
];

const HAZEN_WILLIAMS: Case[] = [
  ...[
    [563.65, 4.026, 29.21, 2.61],
    [280.25, 4.026, 64.36, 1.6],
    [708.38, 6.065, 29.05, 0.54],
  ].map(([Q, d, L, dP]) => ({
    ...outputsOf(
      "A printout of Sprinkler-CALC 7.2",
      "PIPE_HW",
      [`${Q} gpm`, `${d} in`, `${L} ft`, 120, ...WATER],
      { "dP psi": dP },
      0.02,
      ["fire"],
    )[0],
    absolute: true,
  })),
  ...outputsOf(
    "EPANET 2.2 manual, the coefficient in feet",
    "PIPE_HW",
    ["1 cfs", "1 ft", "1 ft", 1, ...WATER],
    { "dH ft": 4.727 },
    2e-4,
  ),
];

const viscosity = (source: string, [nu1, T1, nu2, T2, T]: number[], nu: number, tolerance: number): Case[] =>
  outputsOf(source, "OIL", [850, `${nu1} cSt`, `${nu2} cSt`, T], { "nu cSt": nu }, tolerance, [`${T1} °C`, `${T2} °C`]);

/** The standard's shift of the temperature scale is left out, which is worth 2e-5. */
const density = (example: string, rho60: Given, F: number, group: string, rho: number): Case[] =>
  outputsOf(`API MPMS 11.1 (2004), ${example}`, "OIL", [rho60, "300 cSt", "20 cSt", `${F} °F`], { rho }, 2e-5, [
    null,
    null,
    group,
  ]);

const OILS: Case[] = [
  ...viscosity("API Technical Data Book 11A4.4, example B, at second hand", [1.644, 0, 0.925, 40, 20], 1.201, 5e-4),
  ...viscosity(
    "API Technical Data Book 11A4.2, example A, at second hand",
    [5.94, 37.7778, 1.88, 98.8889, 60],
    3.57,
    2e-3,
  ),
  ...viscosity("A published ASTM D341 worksheet", [32, 40, 5.4, 100, 80], 8.5, 6e-3),
  ...density("11.1.6.1 example 1, at 60 °F", "17.785 API", 60, "crude", 946.918739324112),
  ...density("11.1.6.1 example 1", "17.785 API", -27.7, "crude", 946.918739324112 * 1.033011591958),
  ...density("11.1.6.1 example 2", 1163.463078, 301.93, "crude", 1163.463078 * 0.938051116886),
  ...density("11.1.6.1 example 3", 936.784387, 48.04, "product", 936.784387 * 1.00485806899),
  ...density("11.1.6.2 example 1", 832.048516184234, 80.3, "crude", 823.7),
  ...[
    [40, 4.3],
    [60, 10.3],
    [100, 20.6],
    [200, 43.2],
    [1000, 220],
  ].flatMap(([seconds, cSt]) =>
    outputsOf(
      `Hydraulic Institute's table, ${seconds} SSU`,
      "OIL",
      [850, `${seconds} SSU`, null, 40],
      { "nu cSt": cSt },
      0.02,
    ),
  ),
];

/** Of water by IF97, Pa. */
const PV = { 20: 2339.2148, 100: 101417.98 };
const LANGE = "Lange's Handbook, 15th edition, table 5.13";

const MIXTURES: Case[] = [
  ...(
    [
      ["MEG", 0.277, 0.3],
      ["MEG", 0.375, 0.4],
      ["MPG", 0.294, 0.3],
      ["MPG", 0.396, 0.4],
    ] as const
  ).flatMap(([kind, share, x]) =>
    outputsOf(`ASHRAE's table, ${kind} at ${share} by volume`, "GLYCOL", [kind, share, 20], { x }, 0.02, ["volume"]),
  ),
  ...(
    [
      [20, 0.7761],
      [100, 0.7798],
    ] as const
  ).flatMap(([T, share]) =>
    outputsOf(
      `MEGlobal's curve for half MEG, over water's, at ${T} °C`,
      "GLYCOL",
      ["MEG", 0.5, T],
      { pv: share * PV[T] },
      0.01,
    ),
  ),
  ...(
    [
      [40, 20, 0.9765],
      [120, 100, 0.9275],
    ] as const
  ).flatMap(([S, T, share]) =>
    outputsOf(
      `MIT's table (2010), over water's, at ${S} g/kg and ${T} °C`,
      "SEAWATER",
      [S, T],
      { pv: share * PV[T] },
      0.01,
    ),
  ),
  ...outputsOf(`${LANGE}, glycerol`, "BRINE", ["glycerol", 0.4, 20], { rho: 1099.4 }, 1e-3),
  ...outputsOf(`${LANGE}, glycerol`, "BRINE", ["glycerol", 0.4, 20], { "Tfreeze K": 273.15 - 15.5 }, 0.005),
  ...outputsOf(`${LANGE}, ethanol`, "BRINE", ["ethanol", 0.299, 20], { rho: 954 }, 1e-3),
  ...outputsOf(`${LANGE}, ethanol`, "BRINE", ["ethanol", 0.299, 20], { "Tfreeze K": 273.15 - 18.9 }, 0.005),
  ...(
    [
      ["CaCl2", 0.209, 0, 0.00328],
      ["NaCl", 0.212, 20, 0.00155],
      ["methanol", 0.3, 0, 0.00368],
    ] as const
  ).flatMap(([kind, x, T, mu]) => outputsOf(`VDI Heat Atlas, ${kind}`, "BRINE", [kind, x, T], { mu }, 0.06)),
  ...(
    [
      ["MCA", 1180.567, 1.91314, 254.89],
      ["MNA", 1147.76, 1.53193, 256.69],
      ["MEA", 968.916, 2.16476, 262.03],
      ["MMA", 966.785, 1.5979, 258.07],
      ["MGL", 1046.822, 1.74632, 267.6],
      ["MKF", 1121.992, 1.36418, 261.52],
      ["MKA", 1101.311, 1.66402, 261.94],
    ] as const
  ).flatMap(([kind, rho, mu, freezing]) =>
    outputsOf(
      `CoolProp, ${kind} at 20 % and 20 °C`,
      "BRINE",
      [kind, 0.2, 20],
      { rho, "mu cP": mu, "Tfreeze K": freezing },
      2e-5,
    ),
  ),
];

export const REAL_LINES: Case[] = [...LINES, ...FITTINGS, ...TEES, ...HAZEN_WILLIAMS, ...OILS, ...MIXTURES];
