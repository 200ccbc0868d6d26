// Published values for meters, choking and control valves.
import { outputsOf, WATER, type Case } from "./case";

const PIPE = 0.2;
const flowAt = (Re: number): number => (Re * 1e-6 * Math.PI * PIPE) / 4;

/** The tables print four digits, and that of the eccentric plate three. */
const coefficients = (source: string, type: string, tolerance: number, rows: number[][]): Case[] =>
  rows.map(([beta, Re, C]) => ({
    ...outputsOf(
      `${source}, as the fluids library quotes it: ${type}, β ${beta}, Re ${Re}`,
      "METER",
      [flowAt(Re), beta * PIPE, PIPE, type, 1000, 1e-6],
      { C },
      tolerance,
    )[0],
    absolute: true,
  }));

const NOZZLES = "ISO 5167-3's table";

const METERS: Case[] = [
  ...coefficients(NOZZLES, "ISA 1932", 5e-5, [
    [0.44, 2e4, 0.9616],
    [0.5, 1e5, 0.9733],
    [0.6, 1e6, 0.9619],
    [0.7, 5e4, 0.9343],
  ]),
  ...coefficients(NOZZLES, "long radius", 5e-5, [
    [0.2, 1e4, 0.9673],
    [0.5, 1e5, 0.9819],
    [0.6, 1e6, 0.9914],
  ]),
  ...coefficients(NOZZLES, "venturi nozzle", 5e-5, [
    [0.4, 1e6, 0.9826],
    [0.6, 1e6, 0.9661],
    [0.75, 1e6, 0.9321],
  ]),
  ...coefficients("ISO/TR 15377's table", "eccentric", 7e-4, [
    [0.46, 2e5, 0.627],
    [0.65, 2e5, 0.629],
    [0.84, 2e5, 0.597],
  ]),
  ...outputsOf(
    "Crane TP-410 (2009) examples 7.30 and 7.31, as the fluids library restates them",
    "METER_BORE",
    ["225 gpm", "4 ft", "tap", "6.065 in", "long radius", "62.364 lb/ft3", "1.1 cP"],
    { "d0 in": 2.4, "dP psi": 1.272 },
    0.003,
  ),
];

/** HC's limit is its own estimate, and claims 15 %. */
const CHOKING: Case[] = [
  [0.4, 1.191],
  [0.5, 1.42],
  [0.6, 1.46],
  [0.7, 1.678],
  [0.8, 2.489],
].flatMap(([beta, sigmaChoking]) =>
  outputsOf(
    `D. S. Miller's choking velocity, by a third party's fit of the chart, β ${beta}`,
    "ORIFICE_SHARP",
    [0.005, 0.076 * beta, 0.076, 0.076, ...WATER],
    { sigmaChoking },
    0.15,
  ),
);

const standard = (example: number, FL: number, values: Record<string, number>): Case[] =>
  outputsOf(
    `IEC 60534-2-1 example ${example}, as three programs quote it`,
    "VALVE_KV",
    [0.1, 680e3, 220e3, 965.4, 3.26e-7, 70.1e3, FL],
    values,
    1e-3,
    [null, null, null, 22.12e6],
  );

const FISHER = "Fisher's Control Valve Sourcebook (2013), chapter 3";
/** Of the book's 800 gpm of propane at 25 psi, with no reducers. */
const BARE_CV = 800 * Math.sqrt(0.5 / 25);

/** The book takes Fp at a trial Cv, and prints the Cv that this gives. HC's Fp is taken at the same trial. */
const trial = (size: number, Cv: number, needed: number): Case => ({
  source: `${FISHER}: ${size} in valve in 8 in pipe, at Cv ${Cv}`,
  quantity: "Fp",
  call: "SOLVE",
  args: [
    "VALVE_KV",
    "Cv",
    Cv,
    "? Fp",
    "314.7 psia",
    "289.7 psia",
    "0.5 SG",
    "0.2 cSt",
    "124.3 psia",
    0.82,
    `${size}.0 in`,
    "8.0 in",
  ],
  expected: BARE_CV / needed,
  tolerance: 0.005,
});

const VALVES: Case[] = [
  ...standard(1, 0.9, { Kv: 165, dPchoked: 497200, FF: 0.944 }),
  ...standard(2, 0.6, { Kv: 238, dPchoked: 221000, FF: 0.944 }),
  ...outputsOf(
    "An unsigned Chinese calculation sheet for power-plant orifices",
    "VALVE_KV",
    [0.01, 15.9e6, 9e6, 720, 1.2e-7, 8049637, 0.8],
    { dPchoked: 6095000 },
    1e-4,
    [null, null, null, 22.4e6],
  ),
  trial(3, 121, 125.7),
  trial(4, 203, 121.7),
  trial(4, 121.7, 116.2),
];

export const RESTRICTION: Case[] = [...METERS, ...CHOKING, ...VALVES];
