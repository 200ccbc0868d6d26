import { chartedPipe, LEVELS_ASSUMPTION } from "../components/orifices/cavitation";
import { circleArea } from "../correlations/pipe-flow";
import { LIQUID } from "../fluids/role";
import { callable, type ArgumentsOf, type ResultOf } from "../model/callable";
import { blankVapourPressure, fastFlow, pressureFalls } from "../model/common-rules";
import type { Inputs, Values } from "../model/parameters";
import {
  density,
  input,
  main,
  optional,
  outletPressure,
  output,
  pipeDiameter,
  ratio,
  requiredVapourPressure,
  viscosity,
} from "../model/quantities";
import { codesOf, refuse, warningsFrom } from "../model/rules";
import { subject, type Report, type ReportRow, type Solution, type TrainChart } from "../model/subject";
import { ofRow, type RowPlace } from "../wording/remarks";
import { designTrain, type Plate } from "./design";
import { LEVEL, OWN_LIMIT, PLATE } from "./plate";

export const USUAL_MARGIN = 1.15;
/** In pipe diameters. ISO 5167-2 takes the pressure as recovered there. */
export const SPACING = 6;

export interface TrainSolution extends Solution {
  plates: Plate[];
}

export const platePlace = (index: number): RowPlace => ({ table: "plates", index, number: index + 1, name: "" });

const BORE = { name: "d0", title: "Bore", kind: "diameter" } as const;
const REPORTS: Report[] = [
  {
    name: "all",
    title: "Each plate",
    columns: [
      { name: "plate", title: "Plate", kind: "text" },
      BORE,
      { name: "beta", title: "β", kind: "number" },
      { name: "pIn", title: "Inlet pressure", kind: "pressure" },
      { name: "dP", title: "Loss", kind: "pressureDifference" },
      { name: "sigma", title: "σ", kind: "number" },
      { name: "sigmaLimit", title: "Limit of σ, estimated", kind: "number" },
      { name: "pOut", title: "Outlet pressure", kind: "pressure" },
      { name: "check", title: "Check", kind: "check" },
    ],
  },
  { name: "d0", title: "The bores, in the order of flow", isList: true, columns: [BORE] },
];

const CHART: TrainChart = {
  title: "The train, and the pressure along it",
  train: (solution) => ({
    pipe: solution.inputs.d1 as number,
    vapourPressure: solution.inputs.pv as number,
    restrictions: (solution as TrainSolution).plates.map(({ d0, pIn, Pvc, pOut }) => ({
      bore: d0,
      pIn,
      pJet: Pvc,
      pOut,
    })),
  }),
};

function run(inputs: Inputs): TrainSolution {
  const { Q, d1, p1, p2, margin } = inputs as Values;
  const plates = designTrain(inputs, margin || USUAL_MARGIN);
  const n = plates.length;
  const marginReached = Math.min(...plates.map(({ sigmaMargin }) => sigmaMargin));
  const rowOf = (plate: Plate, i: number): ReportRow => {
    const { d0, beta, pIn, dP, sigma, sigmaLimit, pOut } = plate;
    return { about: [platePlace(i)], cells: { plate: i + 1, d0, beta, pIn, dP, sigma, sigmaLimit, pOut } };
  };
  return {
    inputs,
    values: { n, marginReached, dP: p1 - p2, L: SPACING * d1 * (n - 1), V1: Q / circleArea(d1) },
    plates,
    warnings: () =>
      plates.flatMap((plate, i) =>
        warningsFrom(PLATE.validity, PLATE, plate).map((each) => ofRow(platePlace(i), each)),
      ),
    report: () => plates.map(rowOf),
  };
}

const INPUTS = {
  Q: input("Volume flow", "flow"),
  d1: pipeDiameter,
  p1: input("Inlet pressure, absolute", "pressure"),
  p2: outletPressure,
  rho: density,
  nu: viscosity,
  pv: requiredVapourPressure,
  level: optional(LEVEL),
  margin: { ...optional(input("Least ratio of sigma to its limit", "number")), blankMeans: String(USUAL_MARGIN) },
  sigmaOwn: OWN_LIMIT,
};

const OUTPUTS = {
  n: main({ ...ratio("Number of plates"), whole: true }),
  marginReached: main(ratio("Margin reached over the limit, estimated")),
  dP: main(output("Pressure loss", "pressureDifference")),
  L: main(output("Least length from the first plate to the last", "length")),
  V1: main(output("Pipe velocity", "velocity")),
};

export const ORIFICE_STAGES = subject({
  id: "ORIFICE_STAGES",
  title: "Plates in series",
  method:
    "HC's own design of thin sharp plates in series; the limits of cavitation are estimates to about 15 %, from a third party's fit of D. S. Miller's chart",
  guide: {
    group: "Orifices",
    summary:
      "The number of plates in series, and their bores, that drop a pressure clear of the estimated onset of cavitation.",
    use: "A drop that is too large for one plate.",
    example: { Q: 0.0175, d1: 0.1023, p1: 4e6, p2: 2e5, pv: 2339 },
    keywords: "multistage multi-stage RO restriction let-down cavitation train minimum flow recirculation",
    outputHints: ["marginReached"],
    tasks: [
      {
        title: "Design plates in series",
        summary: "The fewest plates that drop a large pressure without cavitating, and their bores.",
        answer: ["n", "marginReached", "dP", "L"],
      },
    ],
    remarks: [
      "It works upstream from `p2`, and gives each plate the bore at which its σ is `margin` times its limit. That fixes their number. It then raises the margin until they lose just p1 − p2.",
      "Each plate is an `ORIFICE_SHARP` with β up to 0.8, so those bores in a `LINE` lose the same.",
      "No published design was found to check it against.",
    ],
    assumptions: [
      `The plates stand at least ${SPACING} pipe diameters apart. Closer, their losses do not add.`,
      `Unless a margin is given, each plate's σ is at least ${USUAL_MARGIN} times its limit.`,
      "The friction of the pipe between them is left out.",
      LEVELS_ASSUMPTION,
    ],
  },
  inputs: INPUTS,
  outputs: OUTPUTS,
  fluid: LIQUID,
  isOfEquations: true,
  reports: REPORTS,
  charts: [CHART],
  refusals: [
    pressureFalls,
    refuse("the liquid would flash at the outlet, and no plates can prevent that", ["p2", "<=", "pv"]),
    refuse("it is a factor on the limit, such as 1.15", ["margin", "<", 1], ["margin", ">", 0]),
    refuse(
      "sigma is (p1 − pv)/dP here, which is always above 1; add 1 to an index that has p2 in place of p1",
      ["sigmaOwn", "<=", 1],
      ["sigmaOwn", ">", 0],
    ),
  ],
  validity: [chartedPipe, blankVapourPressure, ...fastFlow("V1", "d1", false)],
  warningCodes: codesOf(PLATE.validity),
  calculator: () => ({ cost: 10_000, run }),
});

/** `d0` has the bores, and `all` a row for each plate. */
export const orificeStages = callable<
  ArgumentsOf<typeof INPUTS>,
  ResultOf<typeof OUTPUTS> & { d0: number[]; all: Values[] }
>(ORIFICE_STAGES);
