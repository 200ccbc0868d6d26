import { circleArea } from "../correlations/pipe-flow";
import type { Inputs, NumberParameter, Output, Values, Warning } from "../model/calculator";
import { attempt, HydraulicsError, noSolution } from "../model/errors";
import { describe } from "../model/kinds";
import { input } from "../model/quantities";
import { chooseRoot, OTHER_ROOTS, type Choice } from "../solvers/choose-root";
import { gridFor } from "../solvers/grid";
import { basisParameter, solvedOutputs } from "../solvers/inverse";
import { solvePowerLaw } from "../solvers/power-law";
import { scan } from "../solvers/scan";
import { LINE, NO_REVERSE_FLOW, oneWayStage, type Line } from "./line";
import { inletVelocity, outletVelocity } from "./profile";

const TARGETS: Record<string, string> = { loss: "dP", static: "dPstatic" };
const [FLOW, ...OTHERS] = LINE.parameters as NumberParameter[];

/** What is known of LINE_FLOW without a table. */
export const LINE_FLOW = {
  id: "LINE_FLOW",
  title: "Flow through a line",
  method: LINE.method,
  forward: LINE.id,
  unknown: FLOW.name,
  targets: TARGETS,
  parameters: [
    { name: "dP", ...input("Pressure difference", "pressureDifference", "any") },
    basisParameter(TARGETS),
    ...OTHERS,
  ],
  outputs: solvedOutputs(FLOW, LINE.outputs),
  warningCodes: [...LINE.warningCodes, OTHER_ROOTS],
};

function runAt(line: Line, inputs: Inputs, Q: number): Values {
  inputs.Q = Q;
  return line.run(inputs);
}

/** 1 m/s in the narrowest section. */
const usualFlow = ({ narrowest = 1 }: Line): number => circleArea(narrowest);

/** The gain in the square of the velocity from inlet to outlet, at unit flow. */
const speedUp = ({ stages }: Line): number =>
  outletVelocity(stages[stages.length - 1], 1) ** 2 - inletVelocity(stages[0], 1) ** 2;

/** The flow at which a curve that rises with the flow meets the target. */
function risingFlow(line: Line, inputs: Inputs, output: Output): Choice {
  const { dP: target, rho } = inputs as Values;
  const atRest = runAt(line, inputs, 0)[output.name];
  const drive = target - atRest;
  if (Math.abs(drive) <= 1e-13 * Math.abs(atRest)) return { x: 0, warnings: [] };
  const failure = (reason: string): Error =>
    noSolution(`no flow gives ${output.name} = ${describe(output.kind, target)}: ${reason}`);
  const least = describe(output.kind, atRest);
  const oneWay = oneWayStage(line.stages);
  if (drive < 0 && oneWay) {
    throw failure(`the least that can be reached is ${least} at zero flow, since ${oneWay.place} ${NO_REVERSE_FLOW}`);
  }
  // The rise is left out of the sum, where it would swamp the last digits of a small flow's loss.
  const inertia = output.name === "dP" ? 0 : (rho * speedUp(line)) / 2;
  const sign = Math.sign(drive);
  const ratio = (Q: number): number => (runAt(line, inputs, sign * Q).dP + inertia * Q ** 2) / drive;
  const Q = solvePowerLaw(ratio, { scale: usualFlow(line), exponent: 2 });
  if (!Q) throw failure(`it stays at ${least}, since the line loses nothing`);
  return { x: sign * Q, warnings: [] };
}

/** The flow on a curve of any shape. */
function scannedFlow(line: Line, inputs: Inputs, output: Output): Choice {
  const target = inputs.dP as number;
  // Lets out the refusals that no flow would cure.
  runAt(line, inputs, 0);
  const curve = (Q: number): number => {
    const values = attempt(() => runAt(line, inputs, Q));
    return values instanceof HydraulicsError ? NaN : values[output.name];
  };
  const unknown: NumberParameter = { ...FLOW, domain: oneWayStage(line.stages) ? "nonNegative" : "any" };
  const found = scan(curve, target, gridFor(unknown, usualFlow(line), [], inputs));
  const isValid = (Q: number): boolean => !line.warnings(inputs, runAt(line, inputs, Q)).length;
  return chooseRoot(found, { unknown, output, target }, isValid);
}

export function lineFlowOf(line: Line, basis: string): Line {
  const output = LINE.outputs.find(({ name }) => name === TARGETS[basis]) as Output;
  // Where the liquid leaves more slowly than it enters, the static pressure that it regains may outgrow the losses.
  const rises = basis === "loss" || speedUp(line) === 0 || (speedUp(line) > 0 && oneWayStage(line.stages));
  const otherRoots = new WeakMap<Values, Warning[]>();
  return {
    ...line,
    ...LINE_FLOW,
    cost: line.cost * (rises ? 8 : 400),
    run(inputs) {
      const { x, warnings } = (rises ? risingFlow : scannedFlow)(line, inputs, output);
      const values = runAt(line, inputs, x);
      otherRoots.set(values, warnings);
      return values;
    },
    warnings: (inputs, values) => [...line.warnings(inputs, values), ...(otherRoots.get(values) ?? [])],
  };
}
