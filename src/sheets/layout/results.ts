import { literal } from "../../cells/formula/write";
import { goalOutput, type Goal } from "../../cells/job/job";
import { valueOf, type Output } from "../../hydraulics/model/calculator";
import type { Fault } from "../formulas/checks";
import type { Context } from "./context";
import { COLUMN } from "./page";

/** The main results, and for a portable sheet that was solved, how far it now is from its target. */
export function resultRows(context: Context, formulaOf: (output: Output) => string, target?: string): void {
  const { page, job, outcome, live } = context;
  const { calculator, inputs, values } = outcome;
  page.heading("Results");
  const row = (output: Output): string =>
    page.value(
      { ...output, source: "" },
      { formula: formulaOf(output), now: valueOf(output, inputs, values), style: "result" },
    );
  const places = new Map(calculator.outputs.filter(({ main }) => main).map((output) => [output.name, row(output)]));
  if (job.goal && !live)
    missRow(context, job.goal, places.get(job.goal.output) ?? row(goalOutput(job, job.goal)), target as string);
}

function missRow({ page, job }: Context, goal: Goal, result: string, target: string): void {
  const { label, kind } = goalOutput(job, goal);
  const source = `Goal Seek ${page.address(COLUMN.si)} to 0 by ${goal.unknown}`;
  const miss: Output = {
    name: "",
    label: `${label}, less its target`,
    kind: kind === "pressure" ? "pressureDifference" : kind,
    source,
  };
  // Goal Seek could take an empty text for 0, and stop at an impossible input.
  page.value(miss, { formula: `IF(ISNUMBER(${result}),${result}-${target},NA())`, now: 0, style: "result" });
}

/** Only the add-in can find a goal's other solutions. A portable sheet names them while it holds the one found. */
export function otherSolutions({ job, outcome }: Context, places: Record<string, string>): Fault[] {
  const unknown = job.goal?.unknown ?? "";
  const found = outcome.inputs[unknown] as number;
  return outcome.warnings
    .filter(({ code }) => code === "other-roots")
    .map(({ message }) => ({
      when: `ABS(${places[unknown]}-${literal(found)})<=${literal(1e-9 * Math.abs(found))}`,
      says: literal(message),
    }));
}

/** `lines` is the room for its warnings. */
export function checkRows({ page }: Context, formula: string, lines: number): void {
  page.heading("Validity");
  page.statement("Validity check", { formula, style: "check" }, lines);
}
