import { literal } from "../../cells/formula/write";
import { evaluateSteps } from "../../equations/evaluate";
import type { Step } from "../../equations/tree";
import { outputOfStep } from "../../equations/working";
import STEPS from "../../generated/steps.json";
import type { Inputs } from "../../hydraulics/model/calculator";
import { BEYOND_THE_MODEL, type Component } from "../../hydraulics/model/component";
import { PASSED, type Fault } from "../formulas/checks";
import { excelFormula, type Places } from "../formulas/expression";
import type { Context } from "./context";
import { spilledValue } from "./live-call";

/** Nothing is worked out from impossible inputs. "n/a" marks a value that does not exist, such as f at zero flow. */
export const gated = (gate: string, formula: string): string => `IF(${gate}=${PASSED},IFERROR(${formula},"n/a"),"")`;

export interface ModelCase {
  model: Component;
  /** The values now. */
  inputs: Inputs;
  /** Their cells. */
  places: Places["inputs"];
  /** The cell of the input check. */
  gate: string;
}

/** A row for each step of a model, in the order in which it is worked out. */
export function stepRows(
  context: Context,
  { model, inputs, places: inputPlaces, gate }: ModelCase,
  omit: string[] = [],
): Places {
  const steps = (STEPS as Record<string, Step[]>)[model.id].filter(({ name }) => !omit.includes(name));
  const values = evaluateSteps(steps, inputs);
  const places: Places = { inputs: inputPlaces, steps: {} };
  for (const step of steps) {
    const output = outputOfStep(model, step);
    // The add-in returns outputs, and not the working steps between them.
    if (context.live && !model.outputs.includes(output)) continue;
    const own = (): string => {
      const formula = excelFormula(step.expression, places);
      return gated(gate, output.needs ? `IF(${inputPlaces[output.needs]}=0,"",${formula})` : formula);
    };
    const formula = context.live ? spilledValue(context, step.name) : own();
    places.steps[step.name] = context.page.value(output, { formula, now: values[step.name] });
  }
  return places;
}

export const unphysical = ({ steps: { dP, K } }: Places): Fault => ({
  when: `OR(NOT(ISNUMBER(${dP})),${K}<0)`,
  says: literal(BEYOND_THE_MODEL),
});
