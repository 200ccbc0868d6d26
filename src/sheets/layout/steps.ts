import { shownPaths, stepsReading, type Path } from "../../equations/branches";
import { evaluateExpression, evaluateSteps } from "../../equations/evaluate";
import { stepsOf } from "../../equations/steps";
import { equationText } from "../../equations/text";
import type { Expression, Step } from "../../equations/tree";
import { outputOfStep, takenSteps } from "../../equations/working";
import { literal } from "../../formula/write";
import { BEYOND_THE_MODEL, type Component } from "../../hydraulics/components/component";
import type { Equations } from "../../hydraulics/model/equations";
import type { Inputs } from "../../hydraulics/model/parameters";
import { outputOf } from "../../hydraulics/model/subject";
import type { Scales } from "../../hydraulics/wording/message";
import { firstFault, PASSED, ruleFaults, words, type Fault } from "../formulas/checks";
import { excelFormula, type Addresses } from "../formulas/expression";
import type { SheetCell } from "../sheet";
import type { Context } from "./context";
import { text } from "./page";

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
  /** On a live sheet, the formula that reads an output from the add-in's result. */
  fromCall?(name: string): string;
}

export function formulaOfStep(
  { model, addresses: inputs }: Pick<ModelCase, "model" | "addresses">,
  step: Step,
  steps: Addresses["steps"],
): string {
  const formula = excelFormula(step.expression, { inputs, steps });
  const { needs } = outputOfStep(model, step);
  return needs ? `IF(${inputs[needs]}=0,"",${formula})` : formula;
}

/** The equation of the branch that applies, which changes with the inputs, and its source. */
function equationCell(
  step: Step,
  source: string | undefined,
  cells: Addresses,
  holds: (test: Expression) => unknown,
): SheetCell {
  const paths = shownPaths(step);
  const textOf = (path: Path): string => equationText(step.name, path) + (source ? `  [${source}]` : "");
  const now = text(textOf(paths.find(({ when }) => when.every(holds)) ?? paths[0]), "equation");
  if (paths.length === 1) return now;
  const branches = paths.map((path) => ({
    when: `AND(${path.when.map((test) => excelFormula(test, cells))})`,
    says: words(textOf(path)),
  }));
  return { ...now, formula: `IFERROR(${firstFault(branches.slice(0, -1), branches[branches.length - 1].says)},"")` };
}

/** A row for each of these steps of a model. `earlier` has the cells of those that were written before. */
export function stepRows(
  { page }: Context,
  modelCase: ModelCase,
  steps = stepsOf(modelCase.model),
  earlier: Addresses["steps"] = {},
): Addresses {
  const { model, inputs, addresses, when, fromCall } = modelCase;
  const values = evaluateSteps(stepsOf(model), inputs);
  const cells = { inputs: addresses, steps: { ...earlier } };
  const shown = new Set(takenSteps(model, stepsOf(model), inputs).map(({ name }) => name));
  // What needs a component's inlet pressure is a block of its own, since both together may not fit on a page.
  const late = "ends" in model ? stepsReading(stepsOf(model), ["p1"]) : [];
  const firstLate = late.find(({ name }) => shown.has(name));
  for (const step of [
    ...steps.filter((each) => !late.includes(each)),
    ...steps.filter((each) => late.includes(each)),
  ]) {
    if (step === firstLate) page.heading("With its inlet pressure", "subheading");
    const output = outputOfStep(model, step);
    const formula =
      fromCall && outputOf(model, step.name)
        ? fromCall(step.name)
        : onlyIf(when, formulaOfStep(modelCase, step, cells.steps));
    const remark = equationCell(step, output.source, cells, (test) => evaluateExpression(test, inputs, values));
    const write = (): string => page.value(output, { formula, now: values[step.name], remark });
    cells.steps[step.name] = step.isIteration || !shown.has(step.name) ? page.aside("iterations", write) : write();
  }
  return cells;
}

/** Each step up to the `last` as one formula of the inputs, for steps that have no rows of their own. */
export function stepFormulas(modelCase: Pick<ModelCase, "model" | "addresses">, last?: string): Record<string, string> {
  const formulas: Record<string, string> = {};
  for (const step of stepsOf(modelCase.model)) {
    formulas[step.name] = `(${formulaOfStep(modelCase, step, formulas)})`;
    if (step.name === last) break;
  }
  return formulas;
}

/** The steps that the add-in would refuse. */
export function unphysical(model: Equations | Component, addresses: Addresses, scales: Scales): Fault[] {
  const { dP, K } = addresses.steps;
  const impossible = ruleFaults(model.impossible, model, addresses, scales).map(({ when, says }) => ({
    when: `AND(ISNUMBER(${dP}),${when})`,
    says,
  }));
  if (!("ends" in model)) return impossible;
  const when = model.mayGain ? `NOT(ISNUMBER(${dP}))` : `OR(NOT(ISNUMBER(${dP})),${K}<0)`;
  return [...impossible, { when, says: literal(BEYOND_THE_MODEL) }];
}
