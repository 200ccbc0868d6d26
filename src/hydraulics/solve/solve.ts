import { scan } from "../../numerics/scan";
import { componentNamed } from "../components/all";
import { runComponent, tryCase, type Component } from "../components/component";
import { resultOf, solutionOf, type ResultOf } from "../model/callable";
import { invalid } from "../model/errors";
import { kindEntry } from "../model/kinds";
import {
  isNumeric,
  requireRecord,
  requireText,
  smallestDiameter,
  type Inputs,
  type NumberParameter,
  type Output,
  type Values,
} from "../model/parameters";
import { input } from "../model/quantities";
import { enforce, involves, isBroken } from "../model/rules";
import { outputOf, type Calculator, type Subject } from "../model/subject";
import { chooseRoot, ranksRoots, withOtherRoots } from "./choose-root";
import { gridFor } from "./grid";
import { withUnknown } from "./inverse";

function numericInput(model: Component, name: string): NumberParameter {
  const numeric = model.parameters.filter(isNumeric);
  const found = numeric.find((parameter) => parameter.name === name);
  if (found) return found;
  const names = numeric.map((parameter) => parameter.name).join(", ");
  throw invalid("unknown", `${name} cannot be solved for: the unknown must be one of ${names}`);
}

export const SOLVE = "SOLVE";

/** The value that an output must have. */
export const targetFor = ({ label, kind }: Output): NumberParameter => ({
  name: "target",
  ...input(label, kind, "any"),
});

function solverOf(model: Component, unknown: NumberParameter, output: Output): Calculator["run"] {
  const settled = model.refusals.filter((rule) => !involves(rule, unknown.name));
  return (known, { target: targetPower = 0, ...inputPowers } = {}) => {
    if (output.needs && output.needs !== unknown.name && !known[output.needs]) {
      throw invalid(output.needs, `${output.name} needs ${output.needs}`);
    }
    enforce(settled, model, known);
    const coupled = Object.entries(inputPowers);
    const blank = { ...known, [unknown.name]: 0 };
    function inputsAt(x: number): Inputs {
      const inputs = { ...blank };
      inputs[unknown.name] = x;
      for (const [name, power] of coupled) inputs[name] = (known[name] as number) * x ** power;
      return inputs;
    }
    function curve(x: number): number {
      const y = (tryCase(model, inputsAt(x))?.[output.name] ?? NaN) / (targetPower ? x ** targetPower : 1);
      return Number.isFinite(y) ? y : NaN;
    }
    function isValid(x: number): boolean {
      const inputs = inputsAt(x);
      const values = tryCase(model, inputs);
      return !model.validity.some((rule) => ranksRoots(rule) && isBroken(rule, inputs, values));
    }
    const target = known.target as number;
    // The search reaches eleven orders of magnitude to either side of this.
    const usual = kindEntry(unknown.kind).usual?.(Math.min(1, smallestDiameter(model.parameters, known))) ?? 1;
    const root = chooseRoot(
      scan(curve, target, gridFor(unknown, usual, model.refusals, blank)),
      { unknown, output, target },
      isValid,
    );
    return withOtherRoots(runComponent(model, inputsAt(root.x)), root);
  };
}

/** `model` solved for the input `unknownName`. Its first parameter is the target of `output`. */
export function solvedFor(model: Component, unknownName: string, output: Output): Subject {
  const unknown = numericInput(model, unknownName);
  const solved = withUnknown(model, unknown, []);
  return {
    ...solved,
    id: SOLVE,
    parameters: [targetFor(output), ...solved.parameters],
    calculator: () => ({ cost: unknown.domain === "any" ? 500 : 320, run: solverOf(model, unknown, output) }),
  };
}

export interface Problem {
  /** A function's id, such as "ORIFICE_ROUND". */
  component: string;
  output: string;
  target: number;
  unknown: string;
  /** All but the unknown. */
  inputs: Inputs;
}

/** The input at which a component's output meets a target, with every output there. */
export function solve(problem: Problem): ResultOf<Values> {
  const given = requireRecord("the argument of solve", problem);
  const [name, output, unknown] = ["component", "output", "unknown"].map((key) => requireText(key, given[key]));
  const model = componentNamed(name);
  const goal = outputOf(model, output);
  if (!goal) throw invalid("output", `${model.id} has no output ${output}`);
  const solved = solvedFor(model, unknown, goal);
  return resultOf(solved, solutionOf(solved, { ...requireRecord("inputs", given.inputs), target: given.target }));
}
