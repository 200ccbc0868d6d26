import { applies, type Inputs, type Named, type Output } from "../hydraulics/model/parameters";
import { pathsOf, stepsIn } from "./branches";
import { evaluateExpression, evaluateSteps } from "./evaluate";
import type { Branch, Expression, Step, TypesetStep } from "./tree";

export interface WorkedStep {
  output: Output;
  value: number;
  branch: Branch;
}

/** Working steps are all ratios. */
export const outputOfStep = (model: Named, { name, label = name }: Step): Output =>
  model.outputs.find((output) => output.name === name) ?? { name, label, kind: "number" };

/** The steps that one case goes through, each with the branch that it takes. */
export function working(model: Named, steps: TypesetStep[], inputs: Inputs): WorkedStep[] {
  const values = evaluateSteps(steps, inputs);
  const needed = new Set(model.outputs.filter((output) => applies(output, inputs)).map(({ name }) => name));
  const worked: WorkedStep[] = [];
  for (const step of [...steps].reverse()) {
    if (!needed.has(step.name)) continue;
    const branch = step.branches.find(({ when }) => when.every((test) => evaluateExpression(test, inputs, values)));
    if (!branch) continue;
    for (const name of branch.uses) needed.add(name);
    worked.unshift({ output: outputOfStep(model, step), value: values[step.name], branch });
  }
  return worked;
}

const readsTable = (expression: Expression): boolean =>
  "table" in expression || ("args" in expression && expression.args.some(readsTable));

/**
 * The steps that lead to an output which applies, by any branch. In a model of many types most branches are those of
 * other types, so there only the ones that are taken count.
 */
export function takenSteps(model: Named, steps: Step[], inputs: Inputs): Step[] {
  const needed = new Set(
    steps
      .map(({ name }) => name)
      .filter((name) => model.outputs.some((output) => output.name === name && applies(output, inputs))),
  );
  const values = steps.some(({ expression }) => readsTable(expression)) && evaluateSteps(steps, inputs);
  for (const { name, expression } of [...steps].reverse()) {
    const taken =
      values && pathsOf(expression).find(({ when }) => when.every((test) => evaluateExpression(test, inputs, values)));
    if (needed.has(name)) for (const used of stepsIn(taken ? taken.expression : expression)) needed.add(used);
  }
  return steps.filter(({ name }) => needed.has(name));
}
