// Small EPANET files of our own, between them with all that acts at time zero.
const TOWN = {
  JUNCTIONS: ["A 10 5", "B 12 8 day", "C 8 4", "D 5 6", "E 6 0", "F 3 2"],
  RESERVOIRS: ["R 20"],
  TANKS: ["T 50 4 1 8 10 0"],
  PIPES: [
    "1 A B 400 200 120 2",
    "2 B C 300 150 110",
    "3 A C 500 150 100 0 Open",
    "4 C T 200 200 130",
    "5 E D 250 100 120",
    "6 D F 150 80 120 0 CV",
  ],
  PUMPS: ["P R A HEAD one"],
  VALVES: ["V C E 100 PRV 25 1"],
  CURVES: [
    "one 40 42",
    "three 0 60",
    "three 30 48",
    "three 60 20",
    "many 0 55",
    "many 20 52",
    "many 40 41",
    "many 70 15",
    "short 0 70",
    "short 10 68",
    "short 20 63",
    "stub 5 70",
    "stub 20 62",
  ],
  PATTERNS: ["day 0.5 1.5", "day 2", "1 1.2 0.7", "slow 0.9"],
  OPTIONS: ["UNITS LPS"],
};

/** A section under a name with "+" is added to. */
export function fileOf(changes = {}) {
  const sections = { ...TOWN };
  for (const [name, lines] of Object.entries(changes))
    sections[name.replace("+", "")] = name.includes("+") ? [...TOWN[name.slice(1)], ...lines] : lines;
  return (
    Object.entries(sections)
      .flatMap(([name, lines]) => [`[${name}]`, ...lines])
      .join("\n") + "\n[END]\n"
  );
}

/** The same network has much smaller losses where its bores are inches. */
const inUS = (units, demand) => ({
  OPTIONS: [`UNITS ${units}`, `DEMAND MULTIPLIER ${demand}`],
  PIPES: [
    "1 A B 400 6 120 2",
    "2 B C 300 4 110",
    "3 A C 500 4 100",
    "4 C T 200 6 130",
    "5 E D 250 3 120",
    "6 D F 150 2.5 120 0 CV",
  ],
  VALVES: ["V C E 4 PRV 15 1"],
  CURVES: [`one ${40 * demand} 42`],
});
const inSI = (units, demand) => ({
  OPTIONS: [`UNITS ${units}`, `DEMAND MULTIPLIER ${demand}`],
  CURVES: [`one ${40 * demand} 42`],
});

export const VARIANTS = {
  "the plain town": {},
  "a curve of three points": { PUMPS: ["P R A HEAD three"] },
  "a curve of many points, at a speed": { PUMPS: ["P R A HEAD many SPEED 0.95"] },
  "a speed from a pattern": { PUMPS: ["P R A HEAD three PATTERN slow"] },
  "a speed from a status": { PUMPS: ["P R A HEAD three"], STATUS: ["P 1.1", "3 CLOSED"] },
  "a pump past its three points": { PUMPS: ["P R A HEAD short"] },
  "a pump past its straight line": { PUMPS: ["P R A HEAD stub"] },
  "a pump of fixed power": { ...inUS("GPM", 8), PUMPS: ["P R A POWER 4 SPEED 0.9"] },
  "a later period": { TIMES: ["PATTERN TIMESTEP 30 MIN", "PATTERN START 1:00"] },
  "another default pattern": { "+OPTIONS": ["PATTERN slow"], RESERVOIRS: ["R 22 slow"] },
  "several demands": { DEMANDS: ["A 1 day", "A 2", "D -1 slow"] },
  "an empty tank": { TANKS: ["T 70 1 1 8 10 0"] },
  "a full tank": { TANKS: ["T 30 8 1 8 10 0"] },
  "a full tank that overflows": { TANKS: ["T 40 8 1 8 10 0 * YES"] },
  "a sustaining valve": {
    "+JUNCTIONS": ["G 0 0"],
    "+RESERVOIRS": ["S 10"],
    "+PIPES": ["7 G S 100 200 120"],
    "+VALVES": ["W B G 150 PSV 38"],
  },
  "a flow valve": { "+VALVES": ["W B D 100 FCV 3"] },
  "a flow valve that runs backwards": { "+VALVES": ["W D B 50 FCV 3 40"] },
  "a throttle valve": { VALVES: ["V C E 100 TCV 60 1"] },
  "a valve that is fixed open": { STATUS: ["V OPEN"] },
  "a heavy liquid": { "+OPTIONS": ["SPECIFIC GRAVITY 1.2"], EMITTERS: ["F 0.5"] },
  "a heavy liquid in psi": {
    ...inUS("GPM", 8),
    OPTIONS: ["DEMAND MULTIPLIER 8", "SPECIFIC GRAVITY 1.2"],
    EMITTERS: ["F 3"],
  },
  "pressures in kPa": { "+OPTIONS": ["PRESSURE KPA"], VALVES: ["V C E 100 PRV 250"], EMITTERS: ["F 0.5"] },
  "emitters with an exponent": { "+OPTIONS": ["EMITTER EXPONENT 0.8"], EMITTERS: ["F 0.2", "B 0.3"] },
  "Chezy-Manning": {
    "+OPTIONS": ["HEADLOSS C-M"],
    PIPES: TOWN.PIPES.map((line) => line.replace(/^((\S+ ){5})\d+/, "$10.012")),
  },
  "a control on a tank": { CONTROLS: ["LINK P CLOSED IF NODE T ABOVE 3", "LINK 3 CLOSED IF NODE T BELOW 3"] },
  "controls on the time": {
    TIMES: ["START CLOCKTIME 6 PM"],
    CONTROLS: ["LINK 3 CLOSED AT TIME 0", "LINK V 20 AT CLOCKTIME 18:00", "LINK P CLOSED AT TIME 2"],
  },
  "a control on a pressure": { CONTROLS: ["LINK 3 CLOSED IF NODE B ABOVE 20"] },
  ...Object.fromEntries(
    Object.entries({ CFS: 0.02, GPM: 8, MGD: 0.01, IMGD: 0.01, AFD: 0.04 }).map(([units, demand]) => [
      units,
      inUS(units, demand),
    ]),
  ),
  ...Object.fromEntries(
    Object.entries({ LPM: 60, MLD: 0.08, CMH: 3.6, CMD: 80, CMS: 0.001 }).map(([units, demand]) => [
      units,
      inSI(units, demand),
    ]),
  ),
};
