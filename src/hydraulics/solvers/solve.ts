import { componentById } from "../catalogue";
import {
  isNumeric,
  valueOf,
  type Calculator,
  type DensityPowers,
  type Inputs,
  type NumberParameter,
  type Output,
  type Values,
  type Warning,
} from "../model/calculator";
import { calculate, type ResultOf } from "../model/callable";
import { tryCase, type Component } from "../model/component";
import { enforce } from "../model/enforce";
import { invalid } from "../model/errors";
import type { Kind } from "../model/kinds";
import { input } from "../model/quantities";
import { involves, isBroken } from "../model/rules";
import { chooseRoot } from "./choose-root";
import { gridFor } from "./grid";
import { solvedOutputs } from "./inverse";
import { scan } from "./scan";

/** Where the search looks most closely. It reaches eleven orders of magnitude to either side. */
function usualSize({ kind }: NumberParameter, model: Component, inputs: Inputs): number {
  const known = model.parameters.filter((item) => item.kind === "diameter").map(({ name }) => inputs[name] as number);
  const d = Math.min(...known.filter(Boolean), 1);
  const sizes: Partial<Record<Kind, number>> = {
    flow: d * d,
    diameter: d,
    size: d,
    edgeRadius: d,
    density: 1e3,
    viscosity: 1e-5,
    pressure: 1e5,
  };
  return sizes[kind] ?? 1;
}

function numericInput(model: Component, name: string): NumberParameter {
  const numeric = model.parameters.filter(isNumeric);
  const found = numeric.find((parameter) => parameter.name === name);
  if (found) return found;
  const names = numeric.map((parameter) => parameter.name).join(", ");
  throw invalid("unknown", `${name} cannot be solved for: the unknown must be one of ${names}`);
}

/** `model` solved for the input `unknownName`. Its first parameter is `target`: the value that `output` must have. */
export function solverFor(model: Component, unknownName: string, output: Output): Calculator {
  const unknown = numericInput(model, unknownName);
  const settled = model.refusals.filter((rule) => !involves(rule, unknownName));
  const otherRoots = new WeakMap<Values, Warning[]>();

  function run(inputs: Inputs, densityPowers: DensityPowers = {}): Values {
    if (output.needs && output.needs !== unknownName && !inputs[output.needs]) {
      throw invalid(output.needs, `${output.name} needs ${output.needs}`);
    }
    enforce(settled, model, inputs);
    const { target: targetPower = 0, ...inputPowers } = densityPowers;
    const coupled = Object.entries(inputPowers).map(([name, power]) => ({ name, power, base: inputs[name] as number }));
    const at = (x: number): Values | undefined => {
      inputs[unknownName] = x;
      for (const { name, power, base } of coupled) inputs[name] = base * x ** power;
      return tryCase(model, inputs);
    };
    const curve = (x: number): number => {
      const values = at(x);
      const y = values ? valueOf(output, inputs, values) / (targetPower ? x ** targetPower : 1) : NaN;
      return Number.isFinite(y) ? y : NaN;
    };
    const isValid = (x: number): boolean => {
      const values = at(x);
      return !model.validity.some((rule) => isBroken(rule, inputs, values));
    };
    const target = inputs.target as number;
    inputs[unknownName] = 0;
    const found = scan(curve, target, gridFor(unknown, usualSize(unknown, model, inputs), model.refusals, inputs));
    const { x, warnings } = chooseRoot(found, { unknown, output, target }, isValid);
    at(x);
    const values = model.run(inputs);
    otherRoots.set(values, warnings);
    return values;
  }

  return {
    id: "SOLVE",
    title: model.title,
    method: model.method,
    parameters: [
      { name: "target", ...input(output.label, output.kind, "any") },
      ...model.parameters.filter((parameter) => parameter !== unknown),
    ],
    outputs: solvedOutputs(unknown, model.outputs),
    cost: unknown.domain === "any" ? 500 : 320,
    run,
    warnings: (inputs, values) => [...model.warnings(inputs, values), ...(otherRoots.get(values) ?? [])],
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
export function solve({ component, output, target, unknown, inputs }: Problem): ResultOf<Values> {
  const model = componentById(component);
  const goal = model.outputs.find(({ name }) => name === output);
  if (!goal) throw invalid("output", `${model.id} has no output ${output}`);
  return calculate(solverFor(model, unknown, goal), { ...inputs, target });
}
