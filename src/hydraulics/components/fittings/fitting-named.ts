import { INCH } from "../../constants";
import { circleArea, pressureLoss, reynolds } from "../../correlations/pipe-flow";
import { log10, NO_VALUE, pow, radians, sin, sqrt } from "../../math";
import { ASSUMED, choice, type ChoiceOption, type Chosen } from "../../model/parameters";
import {
  density,
  flow,
  input,
  optional,
  output,
  pipeDiameter,
  ratio,
  sections,
  viscosity,
} from "../../model/quantities";
import { isOneOf, note, refuse, warn, type Rule, type WrittenTest } from "../../model/rules";
import { component } from "../component";
import { FITTING_TYPES, FITTINGS, SEAT, typesWhere, type Constants, type FittingType } from "./constants";
import { findFitting, FITTING_NAMES, unknownName } from "./find-fitting";

/** Of clean steel, m. Crane's K rests on it, whatever the pipe is made of. */
const STEEL_ROUGHNESS = 4.5e-5;
const TURBULENT = 1e4;

const TYPE = {
  ...choice(
    "Type of fitting",
    "FittingType",
    Object.fromEntries(FITTING_TYPES.map((name) => [name, { name, meaning: name }])) as Record<
      FittingType,
      ChoiceOption
    >,
  ),
  description: 'The fitting\'s name, such as "gate valve", "LR elbow", "swing check" or "tee branch".',
  varies: true,
  named(name: string): Chosen<FittingType> {
    const found = findFitting(name, "type");
    if (!found)
      throw unknownName(
        "type",
        "fitting",
        name,
        FITTING_NAMES,
        "see the names in the reference, or give its K to FITTING",
      );
    return { option: found.type, assumption: found.assumption };
  },
};

const CORRELATION = choice("Correlation", "FittingCorrelation", {
  default: { name: "Default", meaning: "Crane, with a laminar term below Re 10,000." },
  Crane: { name: "Crane", meaning: "Crane TP-410, with no laminar term.", spellings: /^(crane)?tp410$/ },
  Darby: { name: "Darby", meaning: "Darby's 3-K method.", spellings: /^(darby)?3k$/ },
  Hooper: { name: "Hooper", meaning: "Hooper's 2-K method.", spellings: /^(hooper)?2k$/ },
});

/** Crane's cones, of full angle theta, on the velocity in the seat. */
const inletCone = (beta: number, theta: number): number =>
  theta <= 45 ? 0.8 * sin(radians(theta) / 2) * (1 - beta ** 2) : 0.5 * sqrt(sin(radians(theta) / 2)) * (1 - beta ** 2);
const outletCone = (beta: number, theta: number): number =>
  theta <= 45 ? 2.6 * sin(radians(theta) / 2) * (1 - beta ** 2) ** 2 : (1 - beta ** 2) ** 2;

const where = (test: (constants: Constants) => unknown): WrittenTest<"type"> => isOneOf("type", typesWhere(test));
const by = (...options: (typeof CORRELATION.options)[number][]): WrittenTest<"correlation"> =>
  isOneOf("correlation", options);

const ONE_WAY = where(({ lift }) => lift);
const LOW_REYNOLDS = [
  ["Re", "<", TURBULENT],
  ["Re", ">", 0],
] as const;
const OFF_TABLE = "outside the sizes that the source covers";
const NO_CONSTANTS = "that correlation has no constants for this fitting: leave it blank for the default";
const NOT_A_CONE = "it is the full angle of a cone, which is 180° for a sudden step";

const sizes = (low: number, high: number, types: WrittenTest<"type">): Rule<"d" | "type">[] => [
  warn("small-pipe", OFF_TABLE, ["d", "<", low], types),
  warn("large-pipe", OFF_TABLE, ["d", ">", high], types),
];

export const fittingNamed = component({
  id: "FITTING_NAMED",
  title: "Valve or fitting by name",
  method: "Crane TP-410 (2009), with Darby's and Hooper's laminar term; the joining of the two is HC's own",
  guide: {
    group: "Pipe, fittings and valves",
    summary: "Pressure loss in Pa of a fully open valve, an elbow or a tee, by its name.",
    use: "A gate, globe, ball, butterfly or check valve, an elbow or a tee, with its K from Crane's tables.",
    example: { Q: 0.005, d: 0.0703, type: "globe valve" },
    keywords:
      "gate globe ball butterfly plug diaphragm check NRV foot elbow tee union coupling Crane Darby Hooper 2-K 3-K",
    variants: "correlation",
    answer: ["dP", "dH", "K", "V", "Vlift"],
    remarks: [
      "Names are read whatever their letter case, punctuation and order of words. Where a name leaves the type open, the check says which was taken.",
      "A reduced `seat` is for gate, ball, globe and angle valves, and lift and stop checks. The cones of a gate or ball valve are sudden unless their angles are given.",
      "Real fittings scatter: the Hydraulic Institute gives ±25 to 35 % for most elbows, tees and globe valves, ±50 % for flanged gate valves, and +200/−80 % for flanged check valves.",
    ],
    assumptions: [
      "A valve is fully open, and K is on the velocity in the pipe. Real fittings differ from their table by 25 % or more.",
      "The friction factor fT is that of clean steel, whatever the pipe is made of. Darby's D is taken as the bore, not the nominal size.",
    ],
  },
  inputs: {
    Q: flow,
    d: pipeDiameter,
    type: TYPE,
    rho: density,
    nu: viscosity,
    seat: { ...optional(input("Bore of a reduced seat", "diameter")), blankMeans: "full bore" },
    angleIn: { ...optional(input("Full angle of the inlet cone", "angle")), blankMeans: "180" },
    angleOut: { ...optional(input("Full angle of the outlet cone", "angle")), blankMeans: "180" },
    correlation: optional(CORRELATION),
  },
  outputs: {
    ...sections(""),
    beta: ratio("Seat over the pipe's diameter"),
    fT: ratio("Friction factor of clean steel, fully turbulent", "Crane"),
    Kt: ratio("Loss coefficient in turbulent flow"),
    Vlift: output("Least velocity that opens a check valve fully", "velocity", "Crane"),
  },
  K: { on: "V" },
  ends: ["d", "d"],
  warningCodes: [ASSUMED],
  compute({ Q, d, type, rho, nu, seat, angleIn, angleOut, correlation }) {
    const A = circleArea(d);
    const V = Q / A;
    const Re = reynolds(V, d, nu);
    const beta = seat > 0 ? seat / d : 1;
    const fT = 0.25 / log10(STEEL_ROUGHNESS / (3.7 * d)) ** 2;
    /** Bore in inches */
    const D = d / INCH;
    /** Crane's multiple of fT */
    const N =
      d < 0.225
        ? (FITTINGS[type].n ?? 0)
        : d < 0.35
          ? (FITTINGS[type].n10 ?? FITTINGS[type].n ?? 0)
          : (FITTINGS[type].n16 ?? FITTINGS[type].n ?? 0);
    /** Darby's constant Ki */
    const Ki = FITTINGS[type].Ki ?? 0;
    /** Darby's constant Kd */
    const Kd = FITTINGS[type].Kd ?? 0;
    /** Hooper's constant */
    const Kinf = FITTINGS[type].Kinf ?? 0;
    /** K at 1 in, by HC's fit of the Hydraulic Institute's chart */
    const Kfit = FITTINGS[type].Kfit ?? 0;
    /** Power of the size in that fit */
    const m = FITTINGS[type].power ?? 0;
    /** Constant of laminar flow */
    const K1 = correlation === "Darby" ? (FITTINGS[type].darbyK1 ?? FITTINGS[type].K1 ?? 0) : (FITTINGS[type].K1 ?? 0);
    /** Kind of seat: 1 between cones, 2 between steps */
    const port = FITTINGS[type].port ?? 0;
    /** Full angle of the inlet cone, in degrees */
    const theta1 = angleIn > 0 ? angleIn : 180;
    /** Full angle of the outlet cone, in degrees */
    const theta2 = angleOut > 0 ? angleOut : 180;
    /** Loss coefficient of the reduced seat */
    const Ks =
      port === SEAT
        ? beta * (0.5 * (1 - beta ** 2) + (1 - beta ** 2) ** 2)
        : inletCone(beta, theta1) + outletCone(beta, theta2);
    const Kt =
      correlation === "Hooper"
        ? Kinf * (1 + 1 / D)
        : Kfit > 0
          ? Kfit * pow(D, m)
          : correlation === "Darby" || N === 0
            ? Ki * (1 + Kd / pow(D, 0.3))
            : seat > 0
              ? (N * fT + Ks) / pow(beta, 4)
              : N * fT;
    const K =
      correlation === "Crane"
        ? Kt
        : correlation === "default"
          ? Re < TURBULENT && K1 > 0
            ? Kt + (K1 * (1 / Re - 1 / TURBULENT)) / pow(beta, 3)
            : Kt
          : Kt + K1 / Re;
    const dP = pressureLoss(K, rho, V);
    const dPstatic = dP;
    /** Crane's constant for full lift */
    const Nlift = FITTINGS[type].lift ?? 0;
    const Vlift = Nlift > 0 ? (Nlift * beta ** 2) / sqrt(rho) : NO_VALUE;
    return { A, V, Re, beta, fT, Kt, K, dP, dPstatic, Vlift };
  },
  refusals: [
    refuse("a check or foot valve takes no reverse flow", ["Q", "<", 0], ONE_WAY),
    refuse("the seat must not be larger than the pipe", ["seat", ">", "d"]),
    refuse(
      "this fitting has no reduced seat",
      ["seat", ">", 0],
      where(({ port }) => !port),
    ),
    refuse(
      "seat is blank, but a reduced bore needs its seat's bore",
      ["seat", "=", 0],
      where(({ needsSeat }) => needsSeat),
    ),
    refuse("only the default and Crane's correlation take a reduced seat", ["seat", ">", 0], by("Darby", "Hooper")),
    refuse(NOT_A_CONE, ["angleIn", ">", 180]),
    refuse(NOT_A_CONE, ["angleOut", ">", 180]),
    refuse(
      NO_CONSTANTS,
      by("Crane"),
      where(({ n }) => !n),
    ),
    refuse(
      NO_CONSTANTS,
      by("Darby"),
      where(({ Ki }) => !Ki),
    ),
    refuse(
      NO_CONSTANTS,
      by("Hooper"),
      where(({ Kinf }) => !Kinf),
    ),
  ],
  validity: [
    warn(
      "estimate",
      "K is an estimate here, with the laminar term of Darby and Hooper",
      ...LOW_REYNOLDS,
      by("default"),
      where(({ K1, borrowed }) => K1 && !borrowed),
    ),
    warn(
      "estimate",
      "K is a rough estimate here, with a laminar term borrowed from a like fitting",
      ...LOW_REYNOLDS,
      by("default"),
      where(({ borrowed }) => borrowed),
    ),
    warn("low-reynolds", "this K is for turbulent flow, and understates the loss", ...LOW_REYNOLDS, by("Crane")),
    warn(
      "low-reynolds",
      "this K is for turbulent flow, and understates the loss",
      ...LOW_REYNOLDS,
      where(({ Kfit }) => Kfit),
    ),
    warn(
      "full-lift",
      "the valve is not fully open, so its disc may flutter, and it loses more than this",
      ["V", "<", "Vlift"],
      ["V", ">", 0],
      ONE_WAY,
    ),
    ...sizes(
      0.015,
      0.9,
      where(({ Kfit, n10 }) => !Kfit && !n10),
    ),
    ...sizes(
      0.045,
      0.9,
      where(({ n10 }) => n10),
    ),
    ...sizes(0.012, 0.11, isOneOf("type", ["coupling"])),
    ...sizes(0.035, 0.52, isOneOf("type", ["suction basket"])),
    note(
      "estimate",
      "K is an estimate to ±50 %, by HC's fit of the Hydraulic Institute's chart",
      where(({ Kfit }) => Kfit),
    ),
  ],
});
