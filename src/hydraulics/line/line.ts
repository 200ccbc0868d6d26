import { g } from "../constants";
import { circleArea } from "../correlations/pipe-flow";
import {
  isNumeric,
  named,
  type Calculator,
  type Inputs,
  type Output,
  type Values,
  type Warning,
} from "../model/calculator";
import { liquidAtInlet, pressuresPaired } from "../model/common-rules";
import { enforce, warningsFrom } from "../model/enforce";
import { invalid } from "../model/errors";
import { describe } from "../model/kinds";
import { lossOutputs } from "../model/measures";
import { density, flow, inletPressure, needing, output, vapourPressure, viscosity } from "../model/quantities";
import { inletOf, type Stage } from "./stage";
import { inletVelocity, outletVelocity, profile, runStage } from "./profile";

export interface Line extends Calculator {
  stages: Stage[];
  /** What is doubtful about the table as a whole. */
  notes: Warning[];
}

const OUTPUTS: Output[] = [
  ...lossOutputs("the first pipe's velocity"),
  { name: "dHstatic", ...output("Static head difference", "length"), main: true },
  { name: "p2", ...needing("p1", output("Outlet pressure, absolute", "pressure")), main: true },
];

/** What is known of LINE without a table. */
export const LINE = {
  id: "LINE",
  title: "Line of components",
  method: "Components in series, each by its own method",
  parameters: named({ Q: flow, rho: density, nu: viscosity, p1: inletPressure, pv: vapourPressure }),
  outputs: OUTPUTS,
  /** Besides those of its components. */
  warningCodes: [
    "joint",
    "diameter-step",
    "rise",
    "zero",
    "vapour-pressure",
    ...pressuresPaired.map(({ code }) => code),
  ],
};

export const LINE_REFUSALS = [liquidAtInlet];
export const NO_REVERSE_FLOW = "takes no reverse flow";

/** The first row that takes no reverse flow. */
export const oneWayStage = (stages: Stage[]): Stage | undefined =>
  stages.find(({ model }) =>
    model.parameters.filter(isNumeric).some(({ name, domain }) => name === "Q" && domain !== "any"),
  );

export function lineOf(stages: Stage[], notes: Warning[] = []): Line {
  const [first, last] = [stages[0], stages[stages.length - 1]];
  const oneWay = oneWayStage(stages);
  const rise = stages.reduce((sum, { dz }) => sum + dz, 0);
  const diameters = stages.flatMap(({ model, inputs }) =>
    model.parameters.filter(({ kind }) => kind === "diameter").map(({ name }) => inputs[name] as number),
  );

  function run(inputs: Inputs): Values {
    const { Q, rho, nu, p1 } = inputs as Values;
    enforce(LINE_REFUSALS, LINE, inputs);
    if (Q < 0 && oneWay) {
      throw invalid("Q", `Q is ${describe("flow", Q)}, but ${oneWay.place}, ${oneWay.model.id}, ${NO_REVERSE_FLOW}`);
    }
    let dP = 0;
    for (const stage of stages) dP += stage.n * runStage(stage, Q, rho, nu).dP;
    const dPstatic = dP + rho * g * rise + (rho * (outletVelocity(last, Q) ** 2 - inletVelocity(first, Q) ** 2)) / 2;
    const K = Math.abs(dP) / ((rho * (Q / circleArea(inletOf(first))) ** 2) / 2);
    return { dP, K, dPstatic, dHstatic: dPstatic / (rho * g), p2: p1 - dPstatic };
  }

  const warnings = (inputs: Inputs, values: Values): Warning[] => [
    ...profile(stages, inputs, values.dP).flatMap((row, i) =>
      row.warnings.map(({ code, message }) => ({ code, message: `${stages[i].place}: ${message}` })),
    ),
    ...warningsFrom(pressuresPaired, LINE, inputs, values),
    ...notes,
  ];

  const cost = stages.length;
  return { ...LINE, stages, notes, run, warnings, cost, checkCost: 20 * cost, narrowest: Math.min(...diameters) };
}
