// Crane TP-410, Darby's 3-K and Hooper's 2-K, as the fluids library tabulates them, and compared with reprints.

/** How a reduced seat is reached: between two cones, or by a sudden step each way. */
export const CONES = 1;
export const SEAT = 2;

export interface Constants {
  /** Crane's K is n·fT. Where it falls with the size, `n10` is for 10 to 14 in and `n16` from 16 in. */
  n?: number;
  n10?: number;
  n16?: number;
  /** The laminar term. Darby's is the same, unless `darbyK1` says otherwise. */
  K1?: number;
  darbyK1?: number;
  /** Darby's. */
  Ki?: number;
  Kd?: number;
  /** Hooper's. */
  Kinf?: number;
  /** This project's fit of the Hydraulic Institute's chart: K at 1 in, and the power of the size. */
  Kfit?: number;
  power?: number;
  /** A check valve is fully open from this over the root of the density, in SI units. */
  lift?: number;
  port?: number;
  needsSeat?: boolean;
  /** Whether K1 is that of a like fitting. */
  borrowed?: boolean;
  /** Whether n was found in only one source. */
  oneSource?: boolean;
  /** In degrees. */
  turn?: number;
}

const TABLE = {
  "gate valve": { n: 8, K1: 300, Ki: 0.037, Kd: 3.9, Kinf: 0.1, port: CONES },
  "globe valve": { n: 340, K1: 1500, Ki: 1.7, Kd: 3.6, Kinf: 4, port: SEAT },
  "Y globe valve": { n: 55, K1: 1000, Ki: 0.25, Kd: 4, Kinf: 2, darbyK1: 950, port: SEAT },
  "angle valve": { n: 150, K1: 1000, Ki: 0.69, Kd: 4, Kinf: 2, port: SEAT },
  "full bore ball valve": { n: 3, K1: 300, Ki: 0.017, Kd: 3.5, Kinf: 0.1, port: CONES },
  "reduced bore ball valve": { n: 3, K1: 300, port: CONES, needsSeat: true },
  "plug valve": { n: 18, K1: 300, Ki: 0.084, Kd: 3.9, Kinf: 0.1 },
  "3-way plug run": { n: 30, K1: 300, Ki: 0.14, Kd: 4 },
  "3-way plug branch": { n: 90, K1: 500, Ki: 0.41, Kd: 4 },
  "butterfly valve": { n: 45, n10: 35, n16: 25, K1: 800, Kinf: 0.25 },
  "double offset butterfly": { n: 74, n10: 52, n16: 43, K1: 800, borrowed: true, oneSource: true },
  "triple offset butterfly": { n: 218, n10: 96, n16: 55, K1: 800, borrowed: true, oneSource: true },
  "weir diaphragm valve": { n: 149, K1: 1000, Ki: 0.69, Kd: 4.9, Kinf: 2, oneSource: true },
  "straight-through diaphragm valve": { n: 39, K1: 1000, borrowed: true, oneSource: true },
  "swing check": { n: 100, K1: 1500, Ki: 0.46, Kd: 4, Kinf: 1.5, lift: 45 },
  "clearway swing check": { n: 50, K1: 1500, lift: 75, borrowed: true },
  "lift check": { n: 600, K1: 2000, Ki: 2.85, Kd: 3.8, Kinf: 10, lift: 50, port: SEAT },
  "angled lift check": { n: 55, K1: 2000, lift: 170, port: SEAT, borrowed: true },
  "tilting disc check 5": { n: 40, n10: 30, n16: 20, K1: 1000, Kinf: 0.5, lift: 100, oneSource: true },
  "tilting disc check 15": { n: 120, n10: 90, n16: 60, K1: 1000, Kinf: 0.5, lift: 40 },
  "globe stop check": { n: 400, K1: 2000, lift: 70, port: SEAT, borrowed: true, oneSource: true },
  "angle stop check": { n: 200, K1: 2000, lift: 95, port: SEAT, borrowed: true, oneSource: true },
  "guided Y stop check": { n: 300, K1: 2000, lift: 75, port: SEAT, borrowed: true, oneSource: true },
  "guided angle stop check": { n: 350, K1: 2000, lift: 75, port: SEAT, borrowed: true, oneSource: true },
  "clearway Y stop check": { n: 55, K1: 2000, lift: 170, port: SEAT, borrowed: true, oneSource: true },
  "poppet foot valve": { n: 420, K1: 2000, lift: 20, borrowed: true },
  "hinged foot valve": { n: 75, K1: 1500, lift: 45, borrowed: true },
  "threaded elbow": { n: 30, K1: 800, Ki: 0.14, Kd: 4, Kinf: 0.4, turn: 90 },
  "threaded LR elbow": { n: 16, K1: 800, Ki: 0.071, Kd: 4.2, Kinf: 0.2, turn: 90 },
  "SR elbow": { n: 20, K1: 800, Ki: 0.091, Kd: 4, Kinf: 0.25, turn: 90 },
  "LR elbow": { n: 14, K1: 800, Ki: 0.071, Kd: 4.2, Kinf: 0.2, turn: 90 },
  "bend r/d 2": { n: 12, K1: 800, Ki: 0.056, Kd: 3.9, turn: 90 },
  "bend r/d 3": { n: 12, K1: 800, borrowed: true, turn: 90 },
  "bend r/d 4": { n: 14, K1: 800, Ki: 0.066, Kd: 3.9, turn: 90 },
  "bend r/d 6": { n: 17, K1: 800, Ki: 0.075, Kd: 4.2, turn: 90 },
  "bend r/d 8": { n: 24, K1: 800, borrowed: true, turn: 90 },
  "bend r/d 10": { n: 30, K1: 800, borrowed: true, turn: 90 },
  "threaded 45": { n: 16, K1: 500, Ki: 0.071, Kd: 4.2, Kinf: 0.2, turn: 45 },
  "45 LR elbow": { K1: 500, Ki: 0.052, Kd: 4, Kinf: 0.15, turn: 45 },
  "1-weld mitre": { n: 60, K1: 1000, Ki: 0.27, Kd: 4, Kinf: 1.15, turn: 90 },
  "mitre 45": { n: 15, K1: 500, Ki: 0.086, Kd: 4, Kinf: 0.25, turn: 45 },
  "2-weld mitre": { K1: 800, Ki: 0.068, Kd: 4.1, Kinf: 0.35, turn: 90 },
  "3-weld mitre": { K1: 800, Ki: 0.035, Kd: 4.2, Kinf: 0.3, turn: 90 },
  "close return": { n: 50, K1: 1000, Ki: 0.23, Kd: 4, turn: 180 },
  "SR return": { K1: 1000, Ki: 0.12, Kd: 4, Kinf: 0.35, turn: 180 },
  "LR return": { K1: 1000, Ki: 0.1, Kd: 4, Kinf: 0.3, turn: 180 },
  "tee run": { n: 20, K1: 200, Ki: 0.091, Kd: 4, Kinf: 0.1 },
  "tee branch": { n: 60, K1: 500, Ki: 0.274, Kd: 4, Kinf: 0.7 },
  "welded tee run": { K1: 150, Ki: 0.05, Kd: 4 },
  "welded tee branch": { K1: 800, Ki: 0.28, Kd: 4, Kinf: 0.8 },
  "stub-in branch": { K1: 1000, Ki: 0.34, Kd: 4, Kinf: 1 },
  coupling: { Kfit: 0.09, power: -0.65 },
  "suction basket": { Kfit: 2.2, power: -0.52 },
} satisfies Record<string, Constants>;

export type FittingType = keyof typeof TABLE;

export const FITTINGS: Record<FittingType, Constants> = TABLE;
export const FITTING_TYPES = Object.keys(TABLE) as FittingType[];

export const typesWhere = (test: (constants: Constants) => unknown): FittingType[] =>
  FITTING_TYPES.filter((type) => test(FITTINGS[type]));
