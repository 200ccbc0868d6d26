// Published problems of pumps and networks. The books' examples come through others' workings of them.
import { outputsOf, type Case, type Given } from "./case";

const flows = (
  source: string,
  tables: Given[],
  unit: string,
  published: Record<string, number>,
  tolerance: number,
  curves: Given = null,
): Case[] =>
  Object.entries(published).map(([link, expected]) => ({
    source,
    quantity: `Q of ${link}, ${unit}`,
    call: "NETWORK",
    args: [...tables, `Q ${unit}`, link, null, curves],
    expected,
    tolerance,
  }));

const THREE_RESERVOIRS = flows(
  "Lingireddy and Wood, Surge Analysis and the Wave Plan Method, problem A0.49",
  [
    [
      ["link", "from", "to", "component", "d [mm]", "L [m]", "C"],
      ["AJ", "A", "J", "PIPE_HW", 500, 200, 100],
      ["JB", "J", "B", "PIPE_HW", 500, 2000, 100],
      ["JC", "J", "C", "PIPE_HW", 200, 400, 140],
    ],
    [
      ["node", "H [m]"],
      ["A", 200],
      ["B", 180],
      ["C", 185],
      ["J", ""],
    ],
    998.2,
    1e-6,
  ],
  "m3/s",
  { AJ: 0.433, JB: 0.346, JC: 0.087 },
  0.005,
);

/** The problem fixes each pipe's f, so it is a K. */
const parallel = (name: string, d: number, L: number, f: number, K: number): (string | number)[] => [
  name,
  "A",
  "B",
  "FITTING",
  d,
  K + (f * 12 * L) / d,
];

const PARALLEL_PIPES = flows(
  "Course CEIE 230 (2008), assignment 8, problem 2",
  [
    [
      ["link", "from", "to", "component", "d [in]", "K"],
      parallel("1", 2, 90, 0.02, 3),
      parallel("2", 3, 120, 0.025, 5),
      parallel("3", 2.5, 180, 0.022, 1),
    ],
    [
      ["node", "p", "demand [cfs]"],
      ["A", "", -0.35],
      ["B", "atm", ""],
    ],
    998.2,
    1e-6,
  ],
  "cfs",
  { 1: 0.081, 2: 0.164, 3: 0.105 },
  0.002,
);

const FIXED_POWER = flows(
  "Cengel and Cimbala, Fluid Mechanics, example 8-7",
  [
    [
      ["link", "from", "to", "component", "d [mm]", "L [m]", "roughness [mm]", "power [kW]"],
      ["pump", "A", "J", "PUMP", "", "", "", 5.6],
      ["1", "J", "B", "PIPE", 40, 36, 0.045, ""],
      ["2", "J", "B", "PIPE", 80, 36, 0.045, ""],
    ],
    [
      ["node", "z [m]", "p"],
      ["A", 5, "atm"],
      ["J", 0, ""],
      ["B", 13, "atm"],
    ],
    998,
    "1.002 cP",
  ],
  "m3/s",
  { pump: 0.03, 1: 0.00415, 2: 0.0259 },
  0.002,
);

/** The source takes Haaland's friction factor. `more` has further rows of a link. */
function twoLoops(
  variant: string,
  published: number[],
  tolerance: number,
  more: Record<number, (string | number)[][]> = {},
  head = 0,
): Case[] {
  const pipes = [
    ["A", "B", 12, 2000],
    ["D", "B", 8, 2000],
    ["E", "D", 6, 3000],
    ["A", "E", 6, 4000],
    ["A", "F", 8, 1000],
    ["F", "C", 8, 3000],
    ["B", "C", 8, 2000],
  ];
  const links = pipes.flatMap(([from, to, d, L], i) => [
    [i + 1, from, to, "PIPE", d, L, 0.00015, "", ""],
    ...(more[i + 1] ?? []).map(([component, ...rating]) => ["", "", "", component, "", "", "", ...rating]),
  ]);
  return flows(
    `Two loops, ${variant}: example 1.11 as worked in the msu_esd library`,
    [
      [["link", "from", "to", "component", "d [in]", "L [ft]", "roughness [ft]", "dP", "Qrated"], ...links],
      [
        ["node", "H [m]", "demand [cfs]"],
        ["A", 100, ""],
        ["B", "", ""],
        ["C", "", 2],
        ["D", "", 1],
        ["E", "", ""],
        ["F", "", ""],
      ],
      999.8,
      "1.6e-5 ft2/s",
    ],
    "cfs",
    Object.fromEntries(published.map((Q, i) => [i + 1, Q])),
    tolerance,
    head
      ? [
          ["Q [cfs]", "H [ft]"],
          [0, head],
          [20, head],
        ]
      : null,
  );
}

const BOOSTER = ["PUMP", "", ""];

const LOOPS = [
  ...twoLoops("plain", [1.86619, -0.76215, 0.23785, 0.23785, 0.89596, 0.89596, 1.10404], 0.001),
  ...twoLoops(
    "with an exchanger and a booster",
    [2.00002, -0.81295, 0.18705, 0.18705, 0.81293, 0.81293, 1.18707],
    0.002,
    { 1: [["EQUIPMENT", "50 ft", "1 cfs"], BOOSTER] },
    203.5,
  ),
  ...twoLoops(
    "with a booster that turns the flow",
    [-4.92433, -1.2496, -0.2496, -0.2496, 8.17394, 8.17394, -6.17394],
    0.011,
    { 6: [BOOSTER] },
    1000,
  ),
];

const COURSE = "Course notes, Pump Theory and Performance, problem 3 (author not identified)";
const HEADS = [207, 204, 200, 195, 189, 182, 174, 165, 152];
const EFFICIENCIES = [0, 23, 41, 54, 65, 72, 77, 80, 79];
const COURSE_PUMP: Given[] = [
  [["Q [m3/h]", "H [m]", "efficiency [%]"], ...HEADS.map((H, i) => [250 * i, H, EFFICIENCIES[i]])],
  [
    ["component", "d [mm]", "L [m]", "roughness [mm]", "K"],
    ["PUMP", "", "", "", ""],
    ["PIPE", 202.74, 200, 0.6, ""],
    ["FITTING", "", "", "", 20],
  ],
  "atm",
  "atm",
  998.2,
  1.0034e-6,
];

const CRANE = (example: string): string => `Crane TP-410 example ${example}, as the fluids library works it`;

/** A curve through one published point. */
const through = (Q: number, H: number, efficiency = 0): Given => [
  ["Q [gpm]", "H [ft]", "efficiency"],
  [Q / 2, 1.2 * H, efficiency],
  [Q, H, efficiency],
  [2 * Q, H / 2, efficiency],
];

/** The efficiency that the example's 17.5 hp implies. */
const AFFINITY_EFFICIENCY = (998 * 9.80665 * 400 * 6.30901964e-5 * 126 * 0.3048) / (17.5 * 745.69987);

const PUMPS: Case[] = [
  ...outputsOf(
    `${COURSE}: one pump`,
    "PUMP_FLOW",
    COURSE_PUMP,
    { "Q m3/h": 1042.7, H: 187.87, "Wshaft kW": 802 },
    0.001,
  ),
  ...outputsOf(
    `${COURSE}: two in parallel`,
    "PUMP_FLOW",
    COURSE_PUMP,
    { "Q m3/h": 1074, H: 199.32, "Wshaft kW": 1349 / 2 },
    0.001,
    [null, null, 2],
  ),
  ...outputsOf(
    CRANE("7-32"),
    "PUMP_DUTY",
    [
      "100 gpm",
      [
        ["component", "d [in]", "dP [ft]", "dz [ft]"],
        ["EQUIPMENT", 100, 6, 25],
        ["PUMP", "", "", ""],
      ],
      "5 psig",
      "50 psig",
      "62.364 lb/ft3",
      1e-6,
    ],
    { "NPSHa ft": 13.887 },
    1e-3,
    ["0.256 psia"],
  ),
  ...outputsOf(
    CRANE("7-33"),
    "PUMP",
    ["194.29 gpm", through(400, 126, AFFINITY_EFFICIENCY), 998],
    { "H ft": 29.726, "Wshaft hp": 2.0053 },
    1e-4,
    [1700 / 3500],
  ),
  ...outputsOf(
    CRANE("7-34"),
    "PUMP",
    ["700 gpm", through(700, 428, 0.707), "62.364 lb/ft3"],
    { "Wshaft hp": 107.056 },
    1e-4,
  ),
  ...outputsOf(
    "Hydraulic Institute, Engineering Data Library, calculation 1.B.7: a trim",
    "PUMP",
    ["2000 gpm", through(2100, 89), 998],
    { "H ft": 81 },
    0.005,
    [10.12 / 10.625],
  ),
];

export const NETWORKS: Case[] = [...THREE_RESERVOIRS, ...PARALLEL_PIPES, ...FIXED_POWER, ...LOOPS, ...PUMPS];

/** The source fits a parabola, and holds f at its value for 1 cfs. With f at the true flow, the flow is 9 % more. */
export const FROZEN_FRICTION: Case[] = outputsOf(
  "Maurer, vignette of the R package hydraulics, section 6",
  "PUMP_FLOW",
  [
    [
      ["Q [gpm]", "H [ft]"],
      [0, 81],
      [5000, 60],
      [7850, 20],
    ],
    [
      ["component", "d [in]", "L [ft]", "roughness [ft]", "dz [ft]"],
      ["PUMP", "", "", "", ""],
      ["PIPE", 20, 3884, 0.0005, 30],
    ],
    "atm",
    "atm",
    999,
    "1.23e-5 ft2/s",
  ],
  { "Q cfs": 12.051 },
  0,
);
