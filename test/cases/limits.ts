// Cases on, just inside and just outside each limit of a model, for the library's functions.
import SWEEPS from "./other-programs.json";

type Inputs = Record<string, unknown>;

/** The codes of the warnings, or the input that is refused, or `{ refused: "no-solution" }`. */
export type Outcome = string[] | { refused: string };

export interface LimitCase {
  /** Who sets the limit. */
  source: string;
  /** The name of an export of the library. */
  call: string;
  args: unknown[];
  expected: Outcome;
}

/** What the library makes of a case, in the form of `expected`. The library is passed in so that a mutant can be. */
export function verdictOf(library: object, { call, args }: LimitCase): Outcome {
  const functions = library as Record<string, (...args: unknown[]) => { warnings?: { code: string }[] }>;
  try {
    return (functions[call](...args).warnings ?? []).map(({ code }) => code).sort();
  } catch (error) {
    const { code, input } = error as { code?: string; input?: string };
    if (!code) throw error;
    return { refused: code === "invalid-input" ? (input ?? "") : code };
  }
}

/** How far "just" is: relative to the limit, or absolute where that is 0. */
const STEP = 1e-6;

const refused = (input: string): Outcome => ({ refused: input });

/** A name stands for the one input that is varied. */
type Varied = string | ((value: number) => Inputs);
type Limit = (varied: Varied, limit: number, outside: Outcome, inside?: Outcome) => LimitCase[];

interface Limits extends Record<"atLeast" | "atMost" | "above" | "below", Limit> {
  gives(inputs: Inputs, expected: Outcome): LimitCase[];
}

/** Ways to state where `call` is inside its range, starting from the `usual` inputs. */
function limitsOf(source: string, call: string, usual: Inputs, state: (limits: Limits) => LimitCase[][]): LimitCase[] {
  const gives: Limits["gives"] = (inputs, expected) => [
    {
      source,
      call,
      args: [{ ...usual, ...inputs }],
      expected: Array.isArray(expected) ? [...expected].sort() : expected,
    },
  ];
  const sided =
    (inward: number, limitIsInside: boolean): Limit =>
    (varied, limit, outside, inside = []) => {
      const at = typeof varied === "string" ? (value: number): Inputs => ({ [varied]: value }) : varied;
      const step = inward * STEP * (Math.abs(limit) || 1);
      return [
        ...gives(at(limit + step), inside),
        ...gives(at(limit), limitIsInside ? inside : outside),
        ...gives(at(limit - step), outside),
      ];
    };
  const [atLeast, atMost, above, below] = [sided(1, true), sided(-1, true), sided(1, false), sided(-1, false)];
  return state({ gives, atLeast, atMost, above, below }).flat();
}

const RENNELS = "Rennels and Hudson (2012)";
const ISO = "ISO 5167-2:2003";
const WANDA = "Deltares' WANDA";
const CRANE = "Crane TP-410, chart A-20";
const OWN = "HC's own rule, as its documentation states it";

/** The smallest section of most cases, m. */
const D = 0.05;
const LIQUID = { rho: 1000, nu: 1e-6 };
const flowAt = (Re: number, d = D): number => (Re * LIQUID.nu * Math.PI * d) / 4;
const byReynolds = (Re: number): Inputs => ({ Q: flowAt(Re) });
const byRelativeRoughness = (eRel: number): Inputs => ({ roughness: eRel * D });
const TURBULENT = { Q: flowAt(1e5), ...LIQUID };

const ORIFICE = { d0: D, d1: 0.2, d2: 0.2 };
const SHAPES: Record<string, Inputs> = {
  entranceSharp: { d: D },
  entranceRound: { d: D, r: 0.005 },
  entranceProjecting: { d: D, t: 0.001 },
  exitSharp: { d: D },
  contractionSharp: { d1: 0.1, d2: D },
  contractionRound: { d1: 0.1, d2: D, r: 0 },
  contractionCone: { d1: 0.1, d2: D, L: 0.1, roughness: 0 },
  expansionSharp: { d1: D, d2: 0.1 },
  expansionCone: { d1: D, d2: 0.1, L: 0.1, roughness: 0 },
  orificeSharp: ORIFICE,
  orificeRound: { ...ORIFICE, r: 0 },
  orificeBevel: { ...ORIFICE, L: 0.005, angle: 45 },
  orificeThick: { ...ORIFICE, t: 0.1 },
  bendRound: { d: D, r: 0.1, angle: 90, roughness: 0 },
  bendMitre: { d: D, angle: 90 },
  pipe: { d: D, L: 10, roughness: 0 },
  fitting: { d: D, K: 2 },
  valve: { d: D, Kv: 40 },
  orificeIso: { d0: 0.025, d1: D },
  orificeCrane: { d0: 0.025, d1: D },
};

/** The same limits for each component whose name matches. */
const each = (source: string, names: RegExp, state: (limits: Limits) => LimitCase[][]): LimitCase[] =>
  Object.entries(SHAPES)
    .filter(([call]) => names.test(call))
    .flatMap(([call, shape]) => limitsOf(source, call, { ...TURBULENT, ...shape }, state));

const ONE_WAY = /^(entrance|exit|contraction|expansion|orifice(?!Iso|Crane))/;
const WITH_FRICTION = /pipe|bendRound|Cone|Thick/;

const COMPONENTS = [
  ...each(RENNELS, ONE_WAY, ({ atLeast }) => [atLeast(byReynolds, 1e4, ["low-reynolds"])]),
  ...each(RENNELS, /^bend/, ({ atLeast }) => [atLeast(byReynolds, 1e4, ["low-reynolds"])]),
  ...each(OWN, ONE_WAY, ({ atLeast }) => [atLeast("Q", 0, refused("Q"), ["low-reynolds"])]),
  ...each(OWN, /fitting|valve/, ({ atLeast }) => [atLeast(byReynolds, 4000, ["low-reynolds"])]),
  ...each("Moody's chart (1944)", WITH_FRICTION, ({ atMost }) => [atMost(byRelativeRoughness, 0.05, ["roughness"])]),
  ...each(OWN, WITH_FRICTION, ({ below }) => [below(byRelativeRoughness, 0.5, refused("roughness"), ["roughness"])]),
  ...each(OWN, /pipe/, ({ atLeast, atMost }) => [
    atMost(byReynolds, 2000, ["transition"]),
    atLeast(byReynolds, 4000, ["transition"]),
  ]),
  ...each(OWN, /^contraction/, ({ below }) => [below("d2", 0.1, refused("d2"))]),
  ...each(OWN, /^expansion/, ({ above }) => [above("d2", D, refused("d2"))]),
  ...each(RENNELS, /orifice(Sharp|Round|Thick)/, ({ above }) => [above("d1", D, refused("d0"))]),
  ...each(RENNELS, /orifice(?!Iso|Crane)/, ({ atLeast }) => [atLeast("d2", D, refused("d0"))]),
  ...each(RENNELS, /orificeRound/, ({ below }) => [below("r", 0.075, ["edge-radius"])]),
  ...each(RENNELS, /contractionRound/, ({ below }) => [below("r", 0.025, ["edge-radius"])]),
  ...each(RENNELS, /orificeBevel/, ({ atLeast, atMost }) => [
    atMost("L", D, ["bevel-length"]),
    atLeast("d1", 0.06, ["bevel-fit"]),
  ]),
  ...each(OWN, /orificeBevel/, ({ above, atMost }) => [
    above("d1", D, refused("d0"), ["bevel-fit"]),
    atMost("angle", 90, refused("angle"), ["bevel-fit"]),
  ]),
  ...each(RENNELS, /bendRound/, ({ atLeast, atMost }) => [
    atMost("angle", 180, ["bend-angle"]),
    atLeast("r", D / 2, ["bend-radius"]),
  ]),
  ...each(OWN, /bendRound/, ({ below }) => [below("angle", 360, refused("angle"), ["bend-angle"])]),
  ...each(RENNELS, /bendMitre/, ({ atMost }) => [atMost("angle", 150, ["bend-angle"])]),
  ...each(OWN, /bendMitre/, ({ atMost }) => [atMost("angle", 180, refused("angle"), ["bend-angle"])]),
];

const plate = (beta: number, d1: number, Re: number, taps?: string): Inputs => ({
  Q: flowAt(Re, d1),
  d0: beta * d1,
  d1,
  taps,
});
const chart = (beta: number, Re: number): Inputs => ({ Q: flowAt(Re), d0: beta * D });

const PLATES = [
  ...each(ISO, /orificeIso/, ({ atLeast, atMost }) => [
    atLeast("d0", 0.0125, ["small-bore"]),
    atLeast("d1", 0.05, ["small-pipe"]),
    atMost((d1) => plate(0.5, d1, 1e6), 1, ["large-pipe"]),
    atLeast((beta) => plate(beta, 0.2, 1e5), 0.1, ["small-beta"]),
    atMost((beta) => plate(beta, 0.2, 1e5), 0.75, ["large-beta"]),
    ...["D-D/2", "corner", "flange"].map((taps) => atLeast((Re) => plate(0.5, 0.1, Re, taps), 5000, ["low-reynolds"])),
    ...["D-D/2", "corner"].map((taps) => atLeast((Re) => plate(0.7, 0.1, Re, taps), 7840, ["low-reynolds"])),
    atLeast((Re) => plate(0.7, 0.5, Re, "flange"), 41650, ["low-reynolds"]),
  ]),
  // At zero flow the vena contracta is at p1.
  ...each(WANDA, /orificeIso/, ({ above, atLeast, gives }) => [
    above((p1) => ({ Q: 0, p1, pv: 2000 }), 52000, ["degassing", "low-reynolds"], ["low-reynolds"]),
    gives({ Q: 0, p1: 2000.002, pv: 2000 }, ["degassing", "low-reynolds"]),
    gives({ Q: 0, p1: 2000, pv: 2000 }, ["choking", "low-reynolds"]),
    gives({ Q: 0, p1: 1999.998, pv: 2000 }, refused("p1")),
    atLeast("Q", 0, ["reverse-flow", "low-reynolds"], ["low-reynolds"]),
    gives({ p1: 5e5, pv: STEP }, []),
    gives({ p1: 5e5 }, ["no-vapour-pressure"]),
  ]),
  // A pressure counts as given however small it is.
  ...each(OWN, /orificeIso/, ({ gives }) => [
    gives({ pv: STEP }, ["no-inlet-pressure"]),
    gives({ p1: STEP }, ["no-vapour-pressure", "choking", "cavitation-choking"]),
    gives({ p1: STEP, pv: 2000 }, refused("p1")),
    gives({ Q: 0, p1: 2 * STEP, pv: STEP }, ["degassing", "low-reynolds"]),
  ]),
  ...each(OWN, /fitting/, ({ atLeast, atMost }) => [
    atMost((V) => ({ Q: (V * Math.PI * D ** 2) / 4 }), 30, ["fast-flow"]),
    atLeast((V) => ({ Q: (V * Math.PI * D ** 2) / 4 }), -30, ["fast-flow"]),
    atLeast("rho", 100, ["gas"]),
    atLeast("nu", 5e-8, ["thin-liquid"]),
  ]),
  ...each(OWN, /orificeIso/, ({ atMost }) => [atMost("d0", 0.95 * D, refused("d0"), ["large-beta"])]),
  ...each(CRANE, /orificeCrane/, ({ atLeast, atMost }) => [
    atLeast(byReynolds, 3, ["estimate", "extrapolated"], ["estimate"]),
    atMost(byReynolds, 2e6, ["extrapolated", "fast-flow"], ["fast-flow"]),
    atLeast((beta) => chart(beta, 1e5), 0.2, ["extrapolated"]),
    atMost((beta) => chart(beta, 1e5), 0.75, ["extrapolated"]),
    atMost((beta) => chart(beta, 5000), 0.8, ["estimate", "extrapolated"], ["estimate"]),
  ]),
  // The chart's two halves meet at Re1 = 10⁴, and only the lower one covers β from 0.75 to 0.8.
  ...each(CRANE, /orificeCrane/, ({ gives }) => [
    gives(chart(0.78, 1e4), []),
    gives(chart(0.78, 10000.01), ["extrapolated"]),
    gives(chart(0.85, 1e4), ["extrapolated"]),
    gives(chart(0.85, 10000.01), ["extrapolated"]),
  ]),
  ...each(OWN, /orificeCrane/, ({ atLeast, atMost, gives }) => [
    atLeast(byReynolds, 1e4, ["estimate"]),
    atMost("C", 2, ["extrapolated"]),
    atMost("d0", 0.95 * D, refused("d0"), ["extrapolated"]),
    gives({ ...chart(0.1, 1), C: 0.3 }, []),
  ]),
];

const LIQUIDS = [
  ...limitsOf("IAPWS-IF97, region 1", "water", { T: 20, p: 2e7 }, ({ atLeast, atMost, gives }) => [
    atLeast("T", 0, refused("T")),
    atMost("T", 350, refused("T")),
    atMost("p", 1e8, refused("p")),
    // IF97's check value for pv at 500 K is 2.63889776 MPa.
    gives({ T: 226.85, p: 2638898 }, []),
    gives({ T: 226.85, p: 2638897 }, refused("p")),
    // At 101325 Pa, the default, water boils at 99.974 °C.
    gives({ T: 99.97, p: undefined }, []),
    gives({ T: 99.98, p: undefined }, refused("p")),
  ]),
  // At a mass fraction of 0.3 they freeze at 258.57 K and 260.36 K.
  ...Object.entries({ MEG: -14.58, MPG: -12.79 }).flatMap(([kind, freezing]) =>
    limitsOf("Melinder (2010)", "glycol", { kind, fraction: 0.3, T: 20 }, ({ atLeast, atMost, gives }) => [
      atLeast("fraction", 0, refused("fraction")),
      atMost("fraction", 0.6, refused("fraction")),
      atMost("T", 100, refused("T")),
      gives({ T: freezing + 0.01 }, []),
      gives({ T: freezing - 0.01 }, refused("T")),
    ]),
  ),
  ...limitsOf("Sharqawy, Lienhard and Zubair (2010)", "seawater", { salinity: 35, T: 20 }, ({ atLeast, atMost }) => [
    atLeast("salinity", 0, refused("salinity")),
    atMost("salinity", 150, refused("salinity")),
    atLeast("T", 0, refused("T")),
    atMost("T", 180, refused("T")),
  ]),
];

/** Every pairing of a size and a schedule for which fluids has no pipe. */
function missingPipes(): LimitCase[] {
  const [{ program, cases }] = SWEEPS.filter(({ call, output }) => call === "PIPE_ID" && output === "bore");
  const pipes = cases.map(([args]) => args as string[]);
  const [sizes, schedules] = [0, 1].map((i) => [...new Set(pipes.map((pipe) => pipe[i]))]);
  return sizes.flatMap((size) =>
    schedules
      .filter((schedule) => !pipes.some((pipe) => pipe[0] === size && pipe[1] === schedule))
      .map((schedule) => ({
        source: program,
        call: "pipeId",
        args: [{ nps: Number(size.replace("NPS", "")) }, schedule],
        expected: refused("schedule"),
      })),
  );
}

const FITTING = { component: "FITTING", d: D, K: 2 };
const ENTRANCE = { component: "ENTRANCE_SHARP", d: D };
const EXIT = { component: "EXIT_SHARP" };
const THICK = { component: "ORIFICE_THICK", d: 0.1, d0: D };
const rows = (...items: Inputs[]): Inputs => ({ rows: items });

/** At the usual 2 m/s in D, Pa. */
const VELOCITY_PRESSURE = 2000;
const PV = 3000;
/** Rennels and Hudson's jet velocity ratio behind a sharp edge, at β = 0.5. */
const JET_RATIO = 1 + 0.622 * (1 - 0.215 / 4 - 0.785 / 32);

const LINES = [
  ...limitsOf(OWN, "line", TURBULENT, ({ atLeast, atMost, gives }) => [
    gives(rows(FITTING, { ...FITTING, d: D * 1.00499 }), []),
    gives(rows(FITTING, { ...FITTING, d: D * 1.00501 }), ["diameter-step"]),
    gives(rows(FITTING, { ...FITTING, d: D * 0.99501 }), []),
    gives(rows(FITTING, { ...FITTING, d: D * 0.99499 }), ["diameter-step"]),
    gives(rows({ component: "EXPANSION_SHARP", d: D, d2: 0.1, n: 1 }), []),
    gives(rows({ component: "EXPANSION_SHARP", d: D, d2: 0.1, n: 2 }), ["diameter-step"]),
    gives(rows({ ...FITTING, n: 1, dz: 1 }), []),
    gives(rows({ ...FITTING, n: 2, dz: 1 }), ["rise"]),
    gives(rows({ ...FITTING, n: 1.5 }), refused("n")),
    gives(rows(FITTING, EXIT, ENTRANCE), []),
    gives(rows(FITTING, EXIT, FITTING), ["joint"]),
    gives(rows(FITTING, ENTRANCE), ["joint"]),
    gives(rows({ component: "ORIFICE_ISO", d: D, d0: 0.025 }), []),
    gives(rows({ ...FITTING, K: 0 }), ["zero"]),
    gives(rows({ ...FITTING, K: STEP }), []),
    atMost((x) => rows({ ...THICK, t: x * D }), 1.4, ["zero"]),
    atLeast((Q) => ({ Q, ...rows(ENTRANCE) }), 0, refused("Q"), ["low-reynolds"]),
    gives(rows(...Array(1000).fill(FITTING)), []),
    gives(rows(...Array(1001).fill(FITTING)), refused("rows")),
    gives({ p1: PV * (1 - STEP), pv: PV, ...rows(FITTING) }, refused("p1")),
  ]),
  // Each line's lowest pressure is so many Pa below its inlet's.
  ...(
    [
      [[FITTING], 2 * VELOCITY_PRESSURE],
      [[{ ...FITTING, dz: 1 }], 2 * VELOCITY_PRESSURE + 9806.65],
      [[ENTRANCE], 1.57 * VELOCITY_PRESSURE],
      [
        [{ component: "ORIFICE_SHARP", d: D, d0: D / 2 }],
        (16 * JET_RATIO ** 2 - 1) * VELOCITY_PRESSURE,
        ["cavitation-choking", "choking"],
      ],
    ] as [Inputs[], number, string[]?][]
  ).flatMap(([items, fall, earlier = []]) =>
    limitsOf("Bernoulli's equation", "line", { ...TURBULENT, rows: items, pv: PV }, ({ gives }) => [
      gives({ p1: (PV + fall) * (1 + STEP) }, earlier),
      gives({ p1: (PV + fall) * (1 - STEP) }, [...earlier, "vapour-pressure"]),
    ]),
  ),
  // A line that takes no reverse flow needs at least the pressure of its rise.
  ...limitsOf(OWN, "lineFlow", { ...LIQUID, basis: "static", ...rows({ ...ENTRANCE, dz: 1 }) }, ({ atLeast }) => [
    atLeast("dP", 9806.65, refused("no-solution"), ["low-reynolds"]),
  ]),
];

const SCOPES: Record<string, number[]> = {
  "ISA 1932": [0.05, 0.5, 0.3, 0.8, 2e4, 1e7],
  "long radius": [0.05, 0.63, 0.2, 0.8, 1e4, 1e7],
  "venturi nozzle": [0.065, 0.5, 0.316, 0.775, 1.5e5, 2e6],
  "venturi cast": [0.1, 0.8, 0.3, 0.75, 2e5, 2e6],
  "venturi machined": [0.05, 0.25, 0.4, 0.75, 2e5, 1e6],
  "venturi welded": [0.2, 1.2, 0.4, 0.7, 2e5, 2e6],
  cone: [0.05, 0.5, 0.45, 0.75, 8e4, 1.2e7],
  wedge: [0.05, 0.6, 0, 0, 1e4, 9e6],
  eccentric: [0.1, 1, 0.46, 0.84, 2e5 * 0.7 ** 2, 1e6 * 0.7],
};

const METERS = Object.entries(SCOPES).flatMap(([type, [smallest, largest, lowest, highest, slowest, fastest]]) => {
  const always = type.startsWith("venturi") ? ["estimate"] : [];
  const shaped = (beta: number, d1 = 0.24, Re = 5e5): Inputs => ({
    d0: d1 * (type === "cone" ? Math.sqrt(1 - beta ** 2) : type === "wedge" ? 0.4 : beta),
    d1,
    Q: flowAt(Re, d1) / 10,
  });
  // The smallest venturi nozzle needs nearly its largest throat.
  const usual = type === "venturi nozzle" ? 0.772 : 0.7;
  return limitsOf(
    "ISO 5167-3 to -6 and ISO/TR 15377",
    "meter",
    { type, rho: 1000, nu: 1e-7 },
    ({ atLeast, atMost }) => [
      atLeast((d1) => shaped(usual, d1), smallest, [...always, "small-pipe"], always),
      atMost((d1) => shaped(usual, d1), largest, [...always, "large-pipe"], always),
      atLeast((Re) => shaped(usual, 0.24, Re), slowest, [...always, "low-reynolds"], always),
      atMost((Re) => shaped(usual, 0.24, Re), fastest, [...always, "high-reynolds"], always),
      ...(lowest
        ? [
            atLeast((beta) => shaped(beta, 0.24, 4e5), lowest, [...always, "small-beta"], always),
            atMost(shaped, highest, [...always, "large-beta"], always),
          ]
        : []),
    ],
  );
});

const TEE = { ...TURBULENT, Qbranch: 0, d: D, dBranch: D, angle: 45, path: "run" };
const OIL = { rho60: 850, nu1: 30e-6, nu2: 20e-6, T: 50, T1: 40, T2: 60 };

const REAL_LINES = [
  ...limitsOf(
    "Crane TP-410",
    "fittingNamed",
    { ...TURBULENT, d: D, type: "gate valve" },
    ({ atLeast, atMost, gives }) => [
      atLeast("d", 0.015, ["small-pipe"]),
      atMost((d) => ({ d, Q: 1 }), 0.9, ["large-pipe"]),
      atLeast(byReynolds, 1e4, ["estimate"]),
      atLeast((Re) => ({ ...byReynolds(Re), correlation: "Crane" }), 1e4, ["low-reynolds"]),
      atLeast((V) => ({ type: "swing check", Q: (V * Math.PI * D ** 2) / 4 }), 45 / Math.sqrt(1000), ["full-lift"]),
      atLeast((d) => ({ type: "butterfly valve", d }), 0.045, ["small-pipe"]),
      atMost("seat", D, refused("seat")),
      atMost("angleIn", 180, refused("angleIn")),
      atMost("angleOut", 180, refused("angleOut")),
      gives({ type: "LR elbow", seat: 0.04 }, refused("seat")),
      gives({ type: "lift check", Q: -1e-3 }, refused("Q")),
      gives({ type: "butterfly valve", correlation: "Darby" }, refused("correlation")),
      gives({ type: "coupling" }, ["estimate"]),
    ],
  ),
  ...limitsOf(OWN, "pipeHw", { ...TURBULENT, d: D, L: 10, C: 120 }, ({ atLeast, atMost, gives }) => [
    atLeast("nu", 0.8e-6, ["not-water"]),
    atMost("nu", 1.6e-6, ["not-water"]),
    atLeast("C", 60, ["coefficient"]),
    atMost("C", 150, ["coefficient"]),
    atLeast("d", 0.05, ["small-pipe"]),
    atMost(byReynolds, 1.5e5, ["high-velocity"]),
    gives({ d: 0.025, form: "fire" }, []),
  ]),
  ...["teeJoin", "teeSplit"].flatMap((call) =>
    limitsOf("Idelchik", call, TEE, ({ atLeast, atMost }) => [
      atLeast("angle", 30, ["branch-angle"]),
      atMost("angle", 90, refused("angle")),
      atMost("dBranch", D, refused("dBranch")),
      atMost("Qbranch", TEE.Q, refused("Qbranch")),
    ]),
  ),
  ...limitsOf(OWN, "orificePerforated", { Q: 0.05, ...LIQUID, holes: 10, d1: 0.1, t: 0.002 }, ({ atMost }) => [
    atMost((phi) => ({ d0: 0.1 * Math.sqrt(phi / 10) }), 0.6, ["open-area"]),
    atMost((phi) => ({ d0: 0.1 * Math.sqrt(phi / 10) }), 0.9, refused("phi"), ["open-area"]),
  ]),
  ...limitsOf("API MPMS 11.1, and HC's own rule", "oil", OIL, ({ atLeast, atMost, gives }) => [
    atLeast("rho60", 610.6, refused("rho60")),
    atMost("rho60", 1163.5, refused("rho60")),
    atLeast("T", 20, ["extrapolated"]),
    atMost("T", 80, ["extrapolated"]),
    atLeast("T", -50, refused("T"), ["extrapolated"]),
    atMost("T", 150, refused("T"), ["extrapolated"]),
    gives({ T2: 40 }, refused("T2")),
    gives({ nu2: 40e-6 }, refused("nu2")),
  ]),
  ...Object.entries({ MCA: 0.3, MNA: 0.23, MKA: 0.45, MKF: 0.48, MMA: 0.6, MEA: 0.6, MGL: 0.6 }).flatMap(
    ([kind, strongest]) =>
      limitsOf("Melinder (2010)", "brine", { kind, fraction: 0.1, T: 20 }, ({ atMost }) => [
        atMost("fraction", strongest, refused("fraction")),
        atMost("T", 40, refused("T")),
      ]),
  ),
];

export const LIMITS: LimitCase[] = [
  ...COMPONENTS,
  ...PLATES,
  ...LIQUIDS,
  ...missingPipes(),
  ...LINES,
  ...METERS,
  ...REAL_LINES,
];
