import { solvePowerLaw } from "../../numerics/power-law";
import { scan } from "../../numerics/scan";
import { circleArea } from "../correlations/pipe-flow";
import { HydraulicsError, noSolution, orRefusal } from "../model/errors";
import { withInput, type Inputs, type NumberParameter, type Output, type Values } from "../model/parameters";
import { flow, forwardFlow } from "../model/quantities";
import { note, warningsFrom } from "../model/rules";
import { outputOf, type Calculator, type Solution } from "../model/subject";
import type { Tables } from "../model/table";
import { chooseRoot, OTHER_ROOTS, ranksRoots, withOtherRoots, type ChosenRoot } from "../solve/choose-root";
import { gridFor } from "../solve/grid";
import { inverse, PERMANENT_LOSS } from "../solve/inverse";
import { amount, say, type Message } from "../wording/message";
import { rowName } from "../wording/remarks";
import { staticDrop } from "./balance";
import { LINE, LineCalculator } from "./line";
import { firstOneWay, NO_REVERSE_FLOW, type Series } from "./series";

const BASES = {
  loss: { ...PERMANENT_LOSS, meaning: "The sum of the losses." },
  static: {
    name: "Static",
    output: "dPstatic",
    meaning: "Inlet less outlet static pressure, with the rise and the change in velocity.",
  },
};

type Search = (line: LineCalculator, series: Series, inputs: Inputs, output: Output) => ChosenRoot;

/** 1 m/s in the narrowest section. */
const usualFlow = ({ narrowest }: LineCalculator): number => circleArea(narrowest);

/** The flow at which a curve that rises with the flow meets the target. */
const risingFlow: Search = (line, series, inputs, output) => {
  const { dP: target, rho } = inputs as Values;
  const atRest = line.solve(series, { ...inputs, Q: 0 }).values[output.name];
  const drive = target - atRest;
  if (Math.abs(drive) <= 1e-13 * Math.abs(atRest)) return { x: 0, others: [] };
  const failure = (reason: Message): Error =>
    noSolution(say`no flow gives ${output.name} = ${amount(output.kind, target)}: ${reason}`);
  const least = amount(output.kind, atRest);
  const oneWay = firstOneWay(line.segments);
  if (drive < 0 && oneWay) {
    throw failure(
      say`the least that can be reached is ${least} at zero flow, since ${rowName(oneWay.place)} ${NO_REVERSE_FLOW}`,
    );
  }
  const sign = Math.sign(drive);
  function ratio(Q: number): number {
    const { loss, Vin, Vout } = series.at(sign * Q);
    // The rise is left out of the sum, where it would swamp the last digits of a small flow's loss.
    return (output.name === "dP" ? loss : staticDrop(loss, rho, 0, Vin, Vout)) / drive;
  }
  const Q = solvePowerLaw(ratio, { scale: usualFlow(line), exponent: 2 });
  if (!Q) throw failure(say`it stays at ${least}, since the line loses nothing`);
  return { x: sign * Q, others: [] };
};

/** The flow on a curve of any shape. */
const scannedFlow: Search = (line, series, inputs, output) => {
  const target = inputs.dP as number;
  const solutionAt = (Q: number): Solution => line.solve(series, { ...inputs, Q });
  // Lets out the refusals that no flow would cure.
  solutionAt(0);
  const curve = (Q: number): number => {
    const solution = orRefusal(() => solutionAt(Q));
    return solution instanceof HydraulicsError ? NaN : solution.values[output.name];
  };
  const unknown: NumberParameter = { ...(firstOneWay(line.segments) ? forwardFlow : flow), name: "Q" };
  const found = scan(curve, target, gridFor(unknown, usualFlow(line), [], inputs));
  return chooseRoot(found, { unknown, output, target }, (Q) => !solutionAt(Q).warnings().some(ranksRoots));
};

/** Where the liquid leaves more slowly than it enters, the static pressure that it regains may outgrow the losses. */
function staticDifferenceRises({ segments }: LineCalculator): boolean {
  const [first, last] = [segments[0], segments[segments.length - 1]];
  const inlet = first.model.vessel === "inlet" ? Infinity : first.inlet;
  const outlet = last.model.vessel === "outlet" ? Infinity : last.outlet;
  return outlet === inlet || (outlet < inlet && firstOneWay(segments) !== undefined);
}

const BACKWARDS = note("backwards", "the flow runs backwards, from the outlet to the inlet", ["Q", "<", 0]);

function calculator({ table }: Tables, { basis }: Inputs): Calculator {
  const line = new LineCalculator(table);
  const output = outputOf(LINE, BASES[basis as keyof typeof BASES].output) as Output;
  const isRegular = !line.segments.some(({ model, inputs }) => model.isIrregular?.(inputs));
  const rises = isRegular && (basis === "loss" || staticDifferenceRises(line));

  return {
    cost: line.cost * (rises ? 8 : 400),
    checkCost: line.checkCost,
    narrowest: line.narrowest,
    run(inputs) {
      const series = line.seriesFor(inputs);
      const root = (rises ? risingFlow : scannedFlow)(line, series, inputs, output);
      const solution = withOtherRoots(line.solve(series, withInput(inputs, "Q", root.x)), root);
      return {
        ...solution,
        warnings: () => [...solution.warnings(), ...warningsFrom([BACKWARDS], LINE, solution.inputs)],
      };
    },
  };
}

export const LINE_FLOW = inverse(LINE, {
  id: "LINE_FLOW",
  title: "Flow through a line",
  guide: {
    summary: "Flow in m³/s at which components in series have a given loss or static pressure difference.",
    use: "The flow that a difference of level or pressure drives through a line.",
    example: { dP: 4e4, basis: "loss" },
    outputHints: ["Q m3/h", "p2"],
  },
  unknown: "Q",
  domain: "any",
  basis: { listId: "LineBasis", description: 'What dP stands for: "loss" or "static".', options: BASES },
  validity: [BACKWARDS],
  warningCodes: [OTHER_ROOTS],
  calculator,
});
