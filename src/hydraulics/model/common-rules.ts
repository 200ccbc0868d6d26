import { note, refuse, times, warn, type Rule } from "./rules";

export const turbulentFlow = <Name extends string>(Re: Name): Rule<Name> =>
  warn("low-reynolds", "the correlation needs turbulent flow", [Re, "<", 1e4]);

export const turbulentRating = warn("low-reynolds", "a rated coefficient understates the loss in viscous flow", [
  "Re",
  "<",
  4000,
]);

export const edgeFits = warn("edge-radius", "the rounding does not fit on the face", ["r", ">=", "rMax"]);

export const chartedRoughness = warn("roughness", "rougher than Colebrook's equation covers", ["eRel", ">", 0.05]);

export const roughnessFits = <Name extends string>(d: Name): Rule<Name | "roughness"> =>
  refuse<Name | "roughness">("the roughness would fill the pipe", ["roughness", ">=", times(0.5, d)]);

export const boreFits = [
  refuse("the bore must be smaller than the upstream pipe", ["d0", ">=", "d1"]),
  refuse("the bore must not be larger than the downstream pipe", ["d0", ">", "d2"]),
];

/** Above this diameter ratio the equation for a plate's discharge coefficient is no longer physical. */
export const LARGEST_BETA = 0.95;
export const plateFits = refuse("the method does not hold for so large a bore", ["d0", ">", times(LARGEST_BETA, "d1")]);

export const narrows = refuse("a contraction must end smaller than it starts", ["d2", ">=", "d1"]);
export const widens = refuse("an expansion must end larger than it starts", ["d2", "<=", "d1"]);

export const liquidAtInlet = refuse("the liquid would boil at the inlet", ["p1", "<", "pv"], ["p1", ">", 0]);

export const pressuresPaired = [
  note("no-vapour-pressure", "pv is not given: the vapour pressure was taken as 0", ["pv", "=", 0], ["p1", ">", 0]),
  note("no-inlet-pressure", "p1 is not given: cavitation was not checked", ["p1", "=", 0], ["pv", ">", 0]),
].map((rule) => ({ ...rule, onlyAlone: true }));

/** The cause of every warning that a liquid has reached its vapour pressure. */
export const FLASHING = "flashing";

/** m/s. */
const FASTEST_IN_A_PIPE = 30;

export const fastFlow = (V: string, d: string, eitherWay: boolean): Rule[] =>
  (
    [
      [">", FASTEST_IN_A_PIPE],
      ["<", -FASTEST_IN_A_PIPE],
    ] as const
  )
    .slice(0, eitherWay ? 2 : 1)
    .map(([relation, limit]) => ({
      ...note("fast-flow", 'check the unit of each, and write it out, as in "18 m³/h" and "50 mm"', [
        V,
        relation,
        limit,
      ]),
      lead: [
        `${V} = `,
        { quantity: V },
        " is too fast for a liquid in a pipe, with Q = ",
        { quantity: "Q" },
        ` and ${d} = `,
        { quantity: d },
        ": ",
      ],
      cause: "fast-flow",
    }));

export const recoveryFits = refuse(
  "no valve has such a factor; it is about 0.9 for a globe valve and 0.6 for a ball valve",
  ["FL", ">", 1],
);
export const pressureFalls = refuse("the pressure must fall from inlet to outlet", ["p2", ">=", "p1"]);
export const blankVapourPressure = note("no-vapour-pressure", "pv is blank or 0: the vapour pressure was taken as 0", [
  "pv",
  "=",
  0,
]);

/** The test of a rule that holds only where the inlet pressure is given. */
export const WITH_PRESSURE = ["p1", ">", 0] as const;
