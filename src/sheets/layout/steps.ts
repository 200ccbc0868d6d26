import { literal } from "../../formula/write";
import { evaluateSteps } from "../../equations/evaluate";
import { stepsOf } from "../../equations/steps";
import type { Step } from "../../equations/tree";
import { outputOfStep } from "../../equations/working";
import { BEYOND_THE_MODEL, type Component } from "../../hydraulics/components/component";
import type { Equations } from "../../hydraulics/model/equations";
import type { Inputs } from "../../hydraulics/model/parameters";
import { PASSED, type Fault } from "../formulas/checks";
import { excelFormula, type Addresses } from "../formulas/expression";
import type { Context } from "./context";

/** Nothing is worked out from impossible inputs. "n/a" marks a value that does not exist, such as f at zero flow. */
export const onlyIf = (condition: string, formula: string): string => `IF(${condition},IFERROR(${formula},"n/a"),"")`;

export const passes = (check: string): string => `${check}=${PASSED}`;

export interface ModelCase {
  model: Equations;
  /** The values now. */
  inputs: Inputs;
  /** Their cells. */
  addresses: Addresses["inputs"];
  /** A formula that says whether those can be worked with. */
  when: string;
}

function formulaOfStep(
  { model, addresses: inputs }: Pick<ModelCase, "model" | "addresses">,
  step: Step,
  steps: Addresses["steps"],
): string {
  const formula = excelFormula(step.expression, { inputs, steps });
  const { needs } = outputOfStep(model, step);
  return needs ? `IF(${inputs[needs]}=0,"",${formula})` : formula;
}

/** A row for each step of a model, in the order in which it is worked out. */
export function stepRows({ page }: Context, modelCase: ModelCase, omit: string[] = []): Addresses {
  const { model, inputs, addresses, when } = modelCase;
  const steps = stepsOf(model).filter(({ name }) => !omit.includes(name));
  const values = evaluateSteps(steps, inputs);
  const cells: Addresses["steps"] = {};
  for (const step of steps) {
    const formula = onlyIf(when, formulaOfStep(modelCase, step, cells));
    cells[step.name] = page.value(outputOfStep(model, step), { formula, now: values[step.name] });
  }
  return { inputs: addresses, steps: cells };
}

/** Each step as one formula of the inputs, for steps that have no rows of their own. */
export function stepFormulas(modelCase: Pick<ModelCase, "model" | "addresses">): Record<string, string> {
  const formulas: Record<string, string> = {};
  for (const step of stepsOf(modelCase.model)) formulas[step.name] = `(${formulaOfStep(modelCase, step, formulas)})`;
  return formulas;
}

/** A component's steps that `requirePhysical` would refuse. */
export const unphysical = ({ mayGain }: Component, { steps: { dP, K } }: Addresses): Fault => ({
  when: mayGain ? `NOT(ISNUMBER(${dP}))` : `OR(NOT(ISNUMBER(${dP})),${K}<0)`,
  says: literal(BEYOND_THE_MODEL),
});
